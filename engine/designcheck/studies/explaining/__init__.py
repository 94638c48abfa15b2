"""How a value came about, as reports and `explain` show it."""
