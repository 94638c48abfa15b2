"""Reads the results of finite-element programs."""
