"""Turns the inputs, formulas and rows of a rule set into typed steps, in dependency order."""
