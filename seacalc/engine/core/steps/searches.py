"""Steps whose answer is found by iteration. The sheet gives the answer, then the working at it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Number, apply, negation
from seacalc.engine.core.condition import Condition
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import Expr, parse, split
from seacalc.engine.core.lines import Compared, Stated
from seacalc.engine.core.message import message
from seacalc.engine.core.scope import Scope, Step, Steps, flattened
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.trial import Trial, Try, answers_of
from seacalc.engine.core.units import unit as read_unit
from seacalc.engine.core.value import Value

_FIRST_SCAN = 65
_RESCAN = 17
_ROOT_RESCANS = 12  # Each narrows the bracket 16 times, which reaches the last bit of a float.
_PEAK_RESCANS = 7  # Each narrows it 8 times. A peak is flat, so its value converges twice as fast.
_JUMP = 1e-6  # A change of sign that leaves this much of the first gap is a jump, not a root.


class _Iteration(Step):
    def __init__(
        self,
        variable: str,
        description: str,
        outputs: Sequence[Expr],
        between: tuple[str, str],
        steps: Steps,
        unit: str,
        source: Source | None,
        fails: str,
    ) -> None:
        self.variable, self.description, self.source = variable, description, source
        self.between = [parse(end) for end in between]
        self.steps = flattened(steps)
        self.unit, self.fails = unit, fails
        self._trial = Trial(variable, self.steps, outputs)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def defines(self) -> Iterable[str]:
        return [self.variable, *super().defines()]

    def _settle(self, scope: Scope, method: Callable[..., Sequence[Any]]) -> None:
        unit = read_unit(self.unit)
        answer = self._trial.solve(scope, unit, method, *map(scope.evaluate, self.between))(0)
        scope.fail(negation(apply("finite", answer)), f"No solution: {self.fails}.")
        scope.define(self.variable, Value(answer, unit, self.description))
        scope.write(Stated(self.variable, scope.values[self.variable], self.source))
        scope.run(self.steps)


class Root(_Iteration):
    """The least `variable` in `between` for which an equation, "a == b", holds after `steps`."""

    def __init__(
        self,
        variable: str,
        description: str,
        equation: str,
        *,
        between: tuple[str, str],
        unit: str,
        steps: Steps = (),
        source: Source | None = None,
        fails: str = "",
    ) -> None:
        self.equation = Condition(equation).expr
        operator, sides = split(self.equation)
        if operator != "==":
            raise DefinitionError(f"A root needs an equation written with ==, not '{equation}'.")
        fails = fails or f"no ${variable}$ between {between[0]} and {between[1]} gives {equation}"
        super().__init__(variable, description, sides, between, steps, unit, source, fails)

    def run(self, scope: Scope) -> None:
        self._settle(scope, _least_root)
        conclusion = message(f"${self.variable}$ substituted back: the two sides agree")
        scope.write(Compared(self.equation, scope.operands(self.equation), conclusion, self.source))


class Search(_Iteration):
    """The `variable` in `between` at which a result of `steps` is `greatest`, or else `least`."""

    def __init__(
        self,
        variable: str,
        description: str,
        *,
        between: tuple[str, str],
        unit: str,
        steps: Steps,
        greatest: str = "",
        least: str = "",
        source: Source | None = None,
        fails: str = "",
    ) -> None:
        objective = parse(greatest or f"-({least})")
        fails = fails or f"no ${variable}$ between {between[0]} and {between[1]} gives equilibrium"
        super().__init__(variable, description, [objective], between, steps, unit, source, fails)

    def run(self, scope: Scope) -> None:
        self._settle(scope, _highest_peak)


class Procedure(Step):
    """Values from a numpy function, for work that no formula can show, such as a time integration.

    Args:
        function: takes the `inputs` in order (numbers or arrays in SI, then any `options`) and
            returns one value for each of the `results`.
        results: the unit and the description of each result, by name.
    """

    def __init__(
        self,
        function: Callable[..., Sequence[Any]],
        inputs: Sequence[str],
        results: Mapping[str, tuple[str, str]],
        *,
        options: Sequence[str] = (),
        source: Source | None = None,
    ) -> None:
        self.function, self.inputs, self.results = function, inputs, results
        self.options, self.source = options, source

    def defines(self) -> Iterable[str]:
        return self.results

    def run(self, scope: Scope) -> None:
        options = [scope.options[name] for name in self.options]
        numbers: list[Number] = [scope.values[name].number for name in self.inputs]
        answer = answers_of(lambda *given: self.function(*given, *options), numbers)
        for index, (name, (unit, description)) in enumerate(self.results.items()):
            value = Value(answer(index), read_unit(unit), description)
            scope.fail(negation(apply("finite", value.number)), f"No solution for ${name}$.")
            scope.define(name, value)
            scope.write(Stated(name, value, self.source))


def _grid(low: Any, high: Any, points: int) -> Any:
    """Trial values along a new first axis."""
    fractions = np.linspace(0, 1, points).reshape(-1, *[1] * np.ndim(low))
    return low * (1 - fractions) + high * fractions


def _at(grid: Any, index: Any) -> Any:
    return np.take_along_axis(grid, np.clip(index, 0, len(grid) - 1)[None], axis=0)[0]


def _least_root(try_values: Try, low: Any, high: Any) -> list[Any]:
    first_gap: Any = None
    for points in (_FIRST_SCAN, *[_RESCAN] * _ROOT_RESCANS):
        grid = _grid(low, high, points)
        gap = np.broadcast_to(np.subtract(*try_values(grid)), grid.shape)
        crosses = np.sign(gap[:-1]) * np.sign(gap[1:]) <= 0
        # With no crossing in sight, one may hide just short of where equilibrium ends.
        ends = np.isnan(gap[:-1]) != np.isnan(gap[1:])
        found = crosses.any(axis=0)
        index = np.where(found, crosses.argmax(axis=0), ends.argmax(axis=0))
        low, high = _at(grid, index), _at(grid, index + 1)
        below, above = abs(_at(gap, index)), abs(_at(gap, index + 1))
        first_gap = np.fmax(below, above) if first_gap is None else first_gap
    is_root = found & (np.minimum(below, above) <= _JUMP * first_gap)
    return [np.where(is_root, np.where(below <= above, low, high), np.nan)]


def _highest_peak(try_values: Try, low: Any, high: Any) -> list[Any]:
    """Two peaks of nearly one height can change places as they are refined, so both are followed."""
    grid, height = _scan(try_values, low, high, _FIRST_SCAN)
    best = np.asarray(height.argmax(axis=0))
    beside = np.full_like(height[:1], -np.inf)
    is_peak = (height >= np.concatenate([beside, height[:-1]])) & (
        height >= np.concatenate([height[1:], beside])
    )
    is_rival = is_peak & (abs(np.arange(_FIRST_SCAN).reshape(-1, *[1] * best.ndim) - best) > 1)
    index = np.stack([best, np.where(is_rival, height, -np.inf).argmax(axis=0)])
    grid = np.stack([grid, grid], axis=1)
    for _ in range(_PEAK_RESCANS):
        grid, height = _scan(try_values, _at(grid, index - 1), _at(grid, index + 1), _RESCAN)
        index = height.argmax(axis=0)
    places, heights = _at(grid, index), _at(height, index)
    winner = np.asarray(heights.argmax(axis=0))
    return [np.where(np.isfinite(_at(heights, winner)), _at(places, winner), np.nan)]


def _scan(try_values: Try, low: Any, high: Any, points: int) -> tuple[Any, Any]:
    grid = _grid(low, high, points)
    height = np.broadcast_to(try_values(grid)[0], grid.shape)
    return grid, np.where(np.isfinite(height), height, -np.inf)
