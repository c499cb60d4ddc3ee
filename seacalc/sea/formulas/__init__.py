"""This topic's formulas, a subject to a file."""
