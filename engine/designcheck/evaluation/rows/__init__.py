"""Evaluates formulas over sets of rows, such as the loads on a shaft."""
