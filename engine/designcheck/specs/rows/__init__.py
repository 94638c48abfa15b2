"""Reads the rows and histories that a spec lists or takes from a file."""
