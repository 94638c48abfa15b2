"""Merges a rule file with the files that it includes."""
