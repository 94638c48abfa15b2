"""Turns the outcome into findings, results and warnings. Nothing here changes a status."""
