"""Turns the text of one input into its value."""
