"""Turns evaluations into a status for each check."""
