"""What seacalc reads from and writes to disk."""
