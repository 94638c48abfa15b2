"""The calculation report: one document of blocks, written as HTML or as PDF."""
