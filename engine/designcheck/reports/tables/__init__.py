"""Writes a table with its verdicts, as a data frame or as a file."""
