"""Evaluates a compiled rule set for given inputs, and judges its checks.

Read the modules in this order:

- `arrays.py` explains data, masks and axes.
- `scope.py` computes the value of a name on demand, and records its dependencies in a trace.
- `program.py` turns the formulas of a plan into functions that a scope can run.
- `checks.py` gives each check a status and a utilization.
- `evaluation.py` puts these together. It is what the rest of the engine calls.
"""
