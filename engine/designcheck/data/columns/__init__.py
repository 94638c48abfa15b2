"""What every reader returns: columns of numbers, with their names and units."""
