"""Inputs that the calcs of one design code share."""

from seacalc.engine import Choice

INDIAN = "IS 1893"
EDITION = Choice("edition", "Edition, for the vertical coefficient", ["later", "1984"], group=INDIAN)
