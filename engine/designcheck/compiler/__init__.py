"""A rule set's model to a dependency graph and an executable plan, and the plan's cache."""
