"""Compiles a rule set into a plan that can be evaluated, and caches the plan."""
