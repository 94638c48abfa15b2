"""Rule files to a validated model: expressions, dimensions, includes."""
