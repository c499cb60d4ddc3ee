"""The value up to which a condition holds. Unlike a root, it may lie at a jump."""

from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import apply, negation
from seacalc.engine.core.bracketing import changes_of_sign
from seacalc.engine.core.condition import Condition
from seacalc.engine.core.expression import parse
from seacalc.engine.core.lines import Stated
from seacalc.engine.core.scope import Scope, Step, Steps, flattened
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.traced import Compiled, Try
from seacalc.engine.core.units import unit as read_unit
from seacalc.engine.core.value import Value

_FIRST_SCAN, _RESCAN, _MOST_RESCANS = 129, 17, 12


class _Truth(Step):
    def __init__(self, condition: str) -> None:
        self.condition = Condition(condition)

    def run(self, scope: Scope) -> None:
        scope.define("holds", Value(apply("where", self.condition.holds(scope), 1.0, 0.0), read_unit("")))


class Threshold(Step):
    """The last multiple of `resolution`, counting from zero, before `holds` fails after `steps`.

    It fails too where there is no equilibrium. The steps add nothing to the sheet.

    Args:
        up_to: an expression for the end of the search.
        resolution: in `unit`.
        fails: why there is no solution when the condition holds to the end.
    """

    def __init__(
        self,
        variable: str,
        description: str,
        *,
        holds: str,
        steps: Steps,
        up_to: str,
        resolution: float,
        unit: str,
        fails: str,
        source: Source | None = None,
    ) -> None:
        self.variable, self.description, self.fails, self.source = variable, description, fails, source
        self.up_to, self.unit = parse(up_to), unit
        self._method = partial(_last_holding, resolution)
        self._compiled = Compiled(variable, [*flattened(steps), _Truth(holds)], [parse("holds")])

    def defines(self) -> Iterable[str]:
        return (self.variable,)

    def run(self, scope: Scope) -> None:
        unit = read_unit(self.unit)
        answer = self._compiled.solve(scope, unit, self._method, unit.factor, scope.evaluate(self.up_to))(0)
        scope.fail(negation(apply("finite", answer)), f"No solution: {self.fails}.")
        scope.define(self.variable, Value(answer, unit, self.description, typed=True))
        scope.write(Stated(self.variable, scope.values[self.variable], self.source))


def _last_holding(resolution: float, try_values: Try, factor: Any, end: Any) -> list[Any]:
    """In counts of the resolution. Zero itself is never tried, and is taken to hold."""

    def gap(counts: Any) -> Any:
        whole = np.floor(counts)
        return np.where((whole < 1) | (try_values(np.maximum(whole, 1) * step)[0] == 1), 1.0, -1.0)

    step = resolution * factor
    scans = (_FIRST_SCAN, *[_RESCAN] * _MOST_RESCANS)
    for bracket in changes_of_sign(gap, 0 * step, np.maximum(np.round(end / step), 1), scans):
        found, low, high, *_ = bracket
        if not np.any(found & (np.floor(high) - np.floor(low) > 1)):
            break
    return [np.where(found, np.floor(low) * step, np.nan)]
