"""The records that describe the outcome of a run, with their JSON and its schema."""
