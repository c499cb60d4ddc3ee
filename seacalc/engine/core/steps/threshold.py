"""The value up to which a condition holds. Unlike a root, it may lie at a jump."""

from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import apply, negation
from seacalc.engine.core.condition import Condition
from seacalc.engine.core.expression import parse
from seacalc.engine.core.lines import Stated
from seacalc.engine.core.scope import Scope, Step, Steps, flattened
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.trial import Trial, Try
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
        self._trial = Trial(variable, [*flattened(steps), _Truth(holds)], [parse("holds")])

    def defines(self) -> Iterable[str]:
        return (self.variable,)

    def run(self, scope: Scope) -> None:
        unit = read_unit(self.unit)
        answer = self._trial.solve(scope, unit, self._method, unit.factor, scope.evaluate(self.up_to))(0)
        scope.fail(negation(apply("finite", answer)), f"No solution: {self.fails}.")
        scope.define(self.variable, Value(answer, unit, self.description, typed=True))
        scope.write(Stated(self.variable, scope.values[self.variable], self.source))


def _last_holding(resolution: float, try_values: Try, factor: Any, end: Any) -> list[Any]:
    """In counts of the resolution, `low` holds and `high` does not. Zero itself is never tried."""
    step = resolution * factor
    low, high = np.zeros_like(step), np.maximum(np.round(end / step), 1)
    fails_at_all: Any = None
    for points in (_FIRST_SCAN, *[_RESCAN] * _MOST_RESCANS):
        fractions = np.linspace(0, 1, points).reshape(-1, *[1] * np.ndim(low))
        grid = np.maximum(np.round(low + (high - low) * fractions), low + 1)
        fails = np.broadcast_to(try_values(grid * step)[0], grid.shape) != 1
        fails_at_all = fails.any(axis=0) if fails_at_all is None else fails_at_all
        first = fails.argmax(axis=0)[None]
        high = np.take_along_axis(grid, first, axis=0)[0]
        low = np.where(first[0] == 0, low, np.take_along_axis(grid, first - 1, axis=0)[0])
        if not np.any(high - low > 1):
            break
    return [np.where(fails_at_all, low * step, np.nan)]
