"""Builds the lines that the commands print on a terminal."""
