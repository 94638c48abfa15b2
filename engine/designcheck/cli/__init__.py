"""The command line. Each command reads its arguments, calls the engine and prints the result."""
