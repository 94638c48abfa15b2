"""Searches a part's tolerances for the point at which each check is worst."""
