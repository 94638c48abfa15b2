"""Decides the status of each check. `judge.py` does this for a spec and for a table alike."""
