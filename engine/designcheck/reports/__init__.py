"""Findings to text, JSON and documents. Nothing here does engineering."""
