"""Counts the cycles in a load history."""
