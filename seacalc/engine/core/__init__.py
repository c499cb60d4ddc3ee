"""Formulas, steps, calcs and results. This layer knows no engineering and no display."""
