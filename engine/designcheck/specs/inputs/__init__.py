"""Finds the rule sets that take an input, and parses its text into a value."""
