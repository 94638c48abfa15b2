"""Collects what a result shows of an evaluation: values, notes, defaults and diagrams."""
