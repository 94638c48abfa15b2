"""Explains how a value was calculated, and which inputs change it.

`walk` turns a formula into a derivation tree. It alone decides which branch, row or table entry the part
took. The other modules are passes over that tree: `derivation` puts the numbers in, `concise` shortens the
result for a report, and `expansion` and `sensitivity` turn it into sympy expressions.
"""
