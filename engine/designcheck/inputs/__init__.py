"""Specs, quantities, tables and histories, as people type and save them."""
