"""Finds rule files, and merges each with the files that it includes.

`rule_set` does the merging. Before that, `compatibility` adapts the files so that a user's rules, which may
have been written for an earlier release, still mean the same.
"""
