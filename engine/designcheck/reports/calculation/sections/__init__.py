"""The sections of a calculation report. Each module turns results into blocks."""
