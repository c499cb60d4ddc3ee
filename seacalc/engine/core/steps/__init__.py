"""The kinds of step, besides a formula, that a calc's working is made of."""
