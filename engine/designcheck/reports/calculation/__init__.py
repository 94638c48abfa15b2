"""The calculation report.

`contents` joins the `sections` into one document of `blocks`, which `html` or `pdf` then writes.
"""
