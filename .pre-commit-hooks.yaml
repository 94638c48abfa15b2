- id: designcheck
  name: designcheck
  description: Check the project's mechanical parts against their rule sets.
  language: python
  entry: designcheck check
  # A changed rule file, setting or history can fail a spec that did not change, so all are checked.
  pass_filenames: false
  files: (?i)\.(ya?ml|json|toml|csv|tsv|txt|xlsx|parquet|npy)$
