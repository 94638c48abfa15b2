"""A plan and its inputs to values and findings."""
