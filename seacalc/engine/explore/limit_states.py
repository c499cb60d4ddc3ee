"""What counts as failure in each check, compiled once for any number of samples."""

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Number, Truth, all_of, any_of, apply, negation
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError
from seacalc.engine.core.evaluation import Evaluation
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.typed import read_array
from seacalc.engine.core.units import unit
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.explore.varying import Floats, Truths, laid_over, numeric_input, refuse_arrays


class LimitStates:
    """A factor of safety fails below 1, or below its `required` value. Other checks keep their limits."""

    def __init__(
        self, calc: Definition, fixed: Mapping[str, object], centre: Mapping[str, Floats], required: bool
    ) -> None:
        refuse_arrays(calc, fixed)
        self.calc, self.fixed = calc, fixed
        self.centre = table = Evaluation(calc, laid_over(calc, fixed, centre), [])
        if table.untraced:
            raise table.untraced
        self.given = table.given
        self.verdicts = {n: v for n, v in table.scope.log.verdicts.items() if v.applies is not False}
        if not self.verdicts:
            reason = str(table.reason.flat[0]) or "So nothing can fail."
            raise InputError(f"{calc.name} makes no check on these inputs. {reason}")
        self.at_one = {name for name, each in self.verdicts.items() if not required and _is_factor(each)}
        # Leaving out a sample whose phi fell below delta would leave out just the weak ones.
        is_sound = not table.impossible.any()
        self._held = [each for each in table.scope.log.failures if each.held and is_sound]
        failures = [each for each in table.scope.log.failures if not (each.held and is_sound)]
        self._impossible = any_of(*(each.where for each in failures if each.impossible))
        self._valid = negation(any_of(*(each.where for each in failures)))
        self._holding = Kernel([each.where for each in self._held])
        self._failing = Kernel([each.where for each in failures])
        self._reasons = [(each.impossible, each.reason) for each in failures]
        made = [all_of(self._valid, each.applies) for each in self.verdicts.values()]
        holds = map(self._holds, self.verdicts.values())
        fails = [all_of(where, negation(truth)) for where, truth in zip(made, holds, strict=True)]
        self._outcomes = Kernel([self._impossible, self._valid, *made, *fails])
        self._margins = Kernel([*map(self._margin, self.verdicts.values())])

    def outcomes(self, values: Mapping[str, Floats]) -> tuple[Truths, Truths, list[Truths], list[Truths]]:
        """Which samples are impossible, which have a solution, and which meet and which fail each check."""
        impossible, valid, *rest = self._run(self._outcomes, values)
        return impossible, valid, rest[: len(self.verdicts)], rest[len(self.verdicts) :]

    def margins(self, values: Mapping[str, Floats]) -> Floats:
        """A row for each check: negative in failure, and NaN where there is nothing to compare."""
        return np.array(self._run(self._margins, values), dtype=float)

    def reasons(self, values: Mapping[str, Floats], *, impossible: bool) -> list[str]:
        """The commonest reasons why these samples are impossible, or else have no equilibrium."""
        counts: Counter[str] = Counter()
        unexplained = np.ones(next(iter(values.values())).shape, dtype=bool)
        for (kind, reason), where in zip(self._reasons, self._run(self._failing, values), strict=True):
            if kind == impossible:
                counts[reason] += int(np.count_nonzero(where & unexplained))
                unexplained &= ~where
        return [reason for reason, count in counts.most_common(3) if count]

    def held(self, values: Mapping[str, Floats]) -> dict[str, int]:
        """How many samples were moved back to a bound that another input sets, by the rule broken."""
        found = zip(self._held, self._run(self._holding, values), strict=True)
        return {each.reason: int(np.count_nonzero(where)) for each, where in found}

    def _run(self, kernel: Kernel, values: Mapping[str, Floats]) -> list[Any]:
        typed = laid_over(self.calc, self.fixed, values)
        in_si = {
            name: read_array(typed[name], unit(numeric_input(self.calc, name).unit)) for name in kernel.inputs
        }
        return kernel.in_blocks(in_si, next(iter(values.values())).shape)

    def _holds(self, verdict: Verdict) -> Truth:
        if verdict.name in self.at_one and verdict.value:
            return apply(">=", verdict.value.number, 1.0)  # type: ignore[no-any-return]
        return verdict.passed

    def _margin(self, verdict: Verdict) -> Number:
        if verdict.name in self.at_one and verdict.value:
            margin = apply("-", verdict.value.number, 1.0)
        else:
            margin = apply("neg", verdict.shortfall)
        known = all_of(self._valid, verdict.applies, apply("finite", margin))
        return apply("where", known, margin, math.nan)  # type: ignore[no-any-return]


def _is_factor(verdict: Verdict) -> bool:
    """A plain number that must reach a limit of 1 or more, and is named as a factor."""
    value, limit = verdict.value, verdict.limit
    if not (value and limit) or ">" not in verdict.relation or value.unit.text:
        return False
    if isinstance(limit.number, float) and limit.number < 1:
        return False
    words = f"{verdict.name} {verdict.title} {value.description}".lower()
    return verdict.name.split("_")[0].upper() in ("F", "FS", "FOS", "SF") or (
        "factor" in words and "safety" in words
    )
