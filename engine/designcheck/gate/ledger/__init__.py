"""Makes sure that everything a spec states was used by a check."""
