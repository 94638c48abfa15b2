"""Checks every row of a table of designs or of finite-element results."""
