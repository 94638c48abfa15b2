"""Compares two revisions of a project, for `designcheck diff`."""
