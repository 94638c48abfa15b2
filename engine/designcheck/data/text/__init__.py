"""Reads text files, such as CSV files and the exports of data loggers. Start at `delimited.read`."""
