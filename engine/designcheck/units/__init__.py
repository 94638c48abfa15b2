"""Parses, converts and displays numbers with units. The engine itself computes in SI base units."""
