"""A study of reliability, with its table and its sheet."""

import math

from seacalc.engine.explore import reliability_sheet
from seacalc.engine.explore.estimates import Estimates
from seacalc.engine.explore.study import Columns, Study
from seacalc.engine.sheet.document import Block


class Reliability(Estimates, Study):
    """As a cell's last line it shows its sheet.

    Attributes:
        probability, interval, beta: of the whole design, which fails when any check does.
        checks: the Monte Carlo estimate for each check, with the same three attributes.
        form: each check by FORM, or None where that finds no design point.
        samples, impossible, no_equilibrium: how many were drawn, and how many had no answer.
    """

    def columns(self) -> Columns:
        estimates = [*self.checks.values(), self.whole]
        forms = [*self.form.values(), None]
        return {
            "check": [*self.checks, "any check"],
            "failures": [each.failures for each in estimates],
            "probability": [each.probability for each in estimates],
            "95 % from": [each.interval[0] for each in estimates],
            "95 % to": [each.interval[1] for each in estimates],
            "beta": [each.beta for each in estimates],
            "FORM probability": [each.probability if each else math.nan for each in forms],
            "FORM beta": [each.beta if each else math.nan for each in forms],
        }

    def blocks(self, *, figures: bool) -> list[Block]:
        return reliability_sheet.blocks_of(self, self._shown, figures=figures)

    def __repr__(self) -> str:
        return "\n".join([super().__repr__(), *(f"Warning: {each}" for each in self.warnings)])
