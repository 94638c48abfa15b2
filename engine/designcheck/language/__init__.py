"""The rule language: reads rule files, parses their formulas, checks dimensions and merges includes."""
