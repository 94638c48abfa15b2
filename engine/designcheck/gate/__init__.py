"""Decides whether a part passes: for a spec, a folder of specs, or each row of a table."""
