"""Reads text files, such as CSV files and the exports of data loggers."""
