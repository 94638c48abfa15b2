"""Text and YAML files, read with the place of everything in them."""
