"""Turns the outcome for one part into findings, results and warnings. Nothing here changes a status."""
