"""One base case run for each row of a table."""
