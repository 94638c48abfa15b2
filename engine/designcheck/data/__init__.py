"""Reads data files of every format into named columns with units. Start at `reader.read_table`.

This package knows nothing about rule sets. `specs/` decides which input each column gives.
"""
