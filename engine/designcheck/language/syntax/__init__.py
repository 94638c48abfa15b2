"""Parses the text of a formula into a tree, and writes a tree as text."""
