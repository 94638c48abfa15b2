"""Reads and writes files safely: text encodings, YAML with line numbers, project boundaries and git."""
