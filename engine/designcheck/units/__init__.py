"""Units and dimensions, without importing pint for the common ones."""
