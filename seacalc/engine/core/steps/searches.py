"""Steps whose answer is found by iteration. The sheet gives the answer, then the working at it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Number, apply, negation
from seacalc.engine.core.bracketing import at, changes_of_sign, grid, peak_near
from seacalc.engine.core.condition import Condition
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import Expr, names_in, parse, split
from seacalc.engine.core.lines import Compared, Stated
from seacalc.engine.core.message import message, quoted_in
from seacalc.engine.core.scope import Scope, Step, Steps, flattened
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.traced import Compiled, Try, answers_of
from seacalc.engine.core.units import unit as read_unit
from seacalc.engine.core.value import Value

_FIRST_SCAN = 65
_RESCAN = 17
_ROOT_RESCANS = 12  # Each narrows the bracket 16 times, which reaches the last bit of a float.
_PEAK_RESCANS = 7  # Each narrows it 8 times. A peak is flat, so its value converges twice as fast.
_JUMP = 1e-6  # A change of sign that leaves this much of the first gap is a jump, not a root.
_MOST_PASSES, _SETTLED, _GOOD_ENOUGH = 60, 1e-14, 1e-9


class _Iteration(Step):
    is_pure = True

    def __init__(
        self,
        variable: str,
        description: str,
        outputs: Sequence[Expr],
        between: Sequence[str],
        steps: Steps,
        unit: str,
        source: Source | None,
        fails: str,
    ) -> None:
        self.variable, self.description, self.source = variable, description, source
        self.between = [parse(end) for end in between]
        self.steps = flattened(steps)
        self.unit, self.fails, self._outputs = unit, fails, outputs
        self._compiled = Compiled(variable, self.steps, outputs)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def defines(self) -> Iterable[str]:
        return [self.variable, *super().defines()]

    def uses(self) -> Iterable[str]:
        return [name for each in (*self.between, *self._outputs) for name in names_in(each)]

    def reads(self) -> Iterable[str]:
        return (*self.uses(), *quoted_in(self.fails))

    def _settle(self, scope: Scope, method: Callable[..., Sequence[Any]]) -> None:
        unit = read_unit(self.unit)
        answer = self._compiled.solve(scope, unit, method, *map(scope.evaluate, self.between))(0)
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
        _substitute_back(self.variable, self.equation, scope, self.source)


class Iterate(_Iteration):
    """Repeat `steps` from `start`, each time with `variable` at `next`, until it settles.

    The sheet prints the last pass alone, and then `next` substituted back:
    `Iterate("L", "Wavelength", start="L_0", next="L_0 * tanh(2 * pi * h / L)", unit="m")`.
    """

    def __init__(
        self,
        variable: str,
        description: str,
        *,
        start: str,
        next: str,
        unit: str = "",
        steps: Steps = (),
        source: Source | str | None = None,
    ) -> None:
        self.equation = Condition(f"{variable} == {next}").expr
        fails = f"the passes for ${variable}$ do not settle"
        source = Source(source) if isinstance(source, str) else source
        super().__init__(variable, description, [parse(next)], [start], steps, unit, source, fails)

    def run(self, scope: Scope) -> None:
        self._settle(scope, _fixed_point)
        _substitute_back(self.variable, self.equation, scope, self.source)


def _substitute_back(variable: str, equation: Expr, scope: Scope, source: Source | None) -> None:
    scope.evaluate(equation)  # For its dimensions.
    conclusion = message(f"${variable}$ substituted back: the two sides agree")
    scope.write(Compared(equation, scope.operands(equation), conclusion, source))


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

    is_pure = True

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

    def reads(self) -> Iterable[str]:
        return self.inputs

    def run(self, scope: Scope) -> None:
        options = [scope.options[name] for name in self.options]
        numbers: list[Number] = [scope.values[name].number for name in self.inputs]
        answer = answers_of(lambda *given: self.function(*given, *options), numbers)
        for index, (name, (unit, description)) in enumerate(self.results.items()):
            value = Value(answer(index), read_unit(unit), description)
            scope.fail(negation(apply("finite", value.number)), f"No solution for ${name}$.")
            scope.define(name, value)
            scope.write(Stated(name, value, self.source))


def _least_root(try_values: Try, low: Any, high: Any) -> list[Any]:
    scans = (_FIRST_SCAN, *[_RESCAN] * _ROOT_RESCANS)
    first, *_, last = changes_of_sign(lambda x: np.subtract(*try_values(x)), low, high, scans)
    found, low, high, below, above = last
    is_root = found & (np.minimum(below, above) <= _JUMP * np.fmax(*first[3:]))
    return [np.where(is_root, np.where(below <= above, low, high), np.nan)]


def _highest_peak(try_values: Try, low: Any, high: Any) -> list[Any]:
    """Two peaks of nearly one height can change places as they are refined, so both are followed."""

    def height(x: Any) -> Any:
        found = np.broadcast_to(try_values(np.clip(x, *ends))[0], x.shape)
        return np.where(np.isfinite(found), found, -np.inf)

    ends, tried = (np.minimum(low, high), np.maximum(low, high)), grid(low, high, _FIRST_SCAN)
    heights = height(tried)
    best, beside = np.asarray(heights.argmax(axis=0)), np.full_like(heights[:1], -np.inf)
    is_peak = (heights >= np.concatenate([beside, heights[:-1]])) & (
        heights >= np.concatenate([heights[1:], beside])
    )
    is_rival = is_peak & (abs(np.arange(_FIRST_SCAN).reshape(-1, *[1] * best.ndim) - best) > 1)
    rival = np.asarray(np.where(is_rival, heights, -np.inf).argmax(axis=0))
    both = np.stack([at(tried, best), at(tried, rival)])
    places, heights = peak_near(height, both, tried[1] - tried[0], _PEAK_RESCANS)
    winner = np.asarray(heights.argmax(axis=0))
    return [np.where(np.isfinite(at(heights, winner)), np.clip(at(places, winner), *ends), np.nan)]


def _fixed_point(try_values: Try, start: Any) -> list[Any]:
    """One plain pass, and then secants, which also settle where plain passes would swing about."""
    old = np.array(start, dtype=float)
    old_gap = try_values(old)[0] - old
    new = old + old_gap
    for _ in range(_MOST_PASSES):
        gap = try_values(new)[0] - new
        is_open = abs(gap) > _SETTLED * abs(new)
        if not is_open.any():
            break
        step = np.where(gap == old_gap, gap, gap * (new - old) / (old_gap - gap))
        old, old_gap, new = new, gap, np.where(is_open, new + step, new)
    return [np.where(abs(gap) <= _GOOD_ENOUGH * abs(new), new, np.nan)]
