"""Writes findings as text, tables, pictures and documents. Nothing here computes a verdict."""
