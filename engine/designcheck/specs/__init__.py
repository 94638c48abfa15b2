"""Reads specs, a project's settings and the data that specs refer to, and binds the inputs to rule sets."""
