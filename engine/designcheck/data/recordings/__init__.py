"""Reads the binary formats in which measured signals are stored."""
