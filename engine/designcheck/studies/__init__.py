"""Callers of evaluation: whole runs, sizing, sweeps, tolerances and revision diffs."""
