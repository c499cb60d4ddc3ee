"""The machinery, which knows no engineering."""
