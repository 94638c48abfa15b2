"""Writes a run in the formats that CI services read."""
