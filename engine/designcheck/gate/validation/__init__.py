"""Finds the errors in a part's inputs that stop it from being checked."""
