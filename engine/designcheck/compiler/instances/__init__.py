"""Compiles `use`: copies the steps and checks of another rule set into this one, under new names.

The rule set that has the `use` is called the host.
"""
