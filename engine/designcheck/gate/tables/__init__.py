"""Checks many parts at once: a table of designs, the nodes of a model, or the candidates of a search."""
