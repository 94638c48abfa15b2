"""Decides which input each column of a table gives, and reads its cells."""
