"""The `Sheet` that every reader returns, and the parsing of column headings into names and units."""
