"""Finds roots, integrals and maxima of a formula."""
