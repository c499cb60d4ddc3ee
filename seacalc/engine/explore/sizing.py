"""The least, or the greatest, value of one input at which every check passes.

No check is taken to be monotonic, so nothing is bisected: the multiples of the step are all tried
at once, as an array.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pint

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.core.evaluation import Evaluation
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.units import unit
from seacalc.engine.drawing.labels import check_label
from seacalc.engine.explore.varying import (
    Floats,
    Truths,
    laid_over,
    number_for,
    numeric_input,
    ordinary_size,
    possible_span,
    refuse_arrays,
    span_for,
    value_of,
)

MOST_TRIALS = 20_000  # At once. A finer step is strided over, and then filled in beside the answer.
_FILL_TRIALS = 200
_FINEST = 1e12  # Steps from zero, beyond which a float cannot tell one multiple from the next.
_FAR_TRIALS, _FAR = 700, 1000.0  # Past twice the ordinary range, trials are 1 % apart.
_COSTLY_TRIALS = 21, 6, 10  # In place of those three, where each trial is a search of its own.
_LENGTH_STEP = 0.1


class Scan:
    """Some multiples of the step, in the order of preference, and how each check fares at them."""

    def __init__(self, values: Floats, table: Evaluation) -> None:
        self.values, self.table = values, table
        self.verdicts = table.scope.log.verdicts

    def alone(self, check: str) -> Truths:
        return self.table.valid & ~self.table.fails[check]

    def first(self, where: Truths) -> int | None:
        return int(where.argmax()) if where.any() else None

    def answers(self) -> list[int]:
        """Where the whole, and each check alone, first passes."""
        found = map(self.first, [self.table.passed, *map(self.alone, self.verdicts)])
        return [each for each in found if each is not None]

    def worst_at(self, position: int) -> str | None:
        """The check that fails by most, if the trial has a solution."""
        failing = [name for name, fails in self.table.fails.items() if fails[position]]
        return max(failing, key=lambda name: self.table.utilisation[name][position], default=None)


@dataclass(frozen=True)
class Sizing:
    """How a value was sized. `step` and `number` are in the input's own unit."""

    field: Input
    greatest: bool
    step: float
    scan: Scan
    position: int
    inputs: Mapping[str, object]

    @property
    def number(self) -> float:
        return float(self.scan.values[self.position])

    @property
    def value(self) -> pint.Quantity[float]:
        return self._quantity(self.number)

    @property
    def governing(self) -> str | None:
        """The check that fails one step further on. None when something else sets the limit."""
        return self.scan.worst_at(self.position - 1) if self.position else None

    @property
    def needs(self) -> dict[str, pint.Quantity[float] | None]:
        """What each check would need alone; None for a check that sets no limit."""
        return {name: None if at is None else self._quantity(at) for name, at in self.limits.items()}

    @cached_property
    def limits(self) -> dict[str, float | None]:
        scan, found = self.scan, {}
        for name in scan.verdicts:
            at = int(scan.alone(name).argmax())
            if np.isfinite(scan.table.utilisation[name]).any() or scan.table.fails[name].any():
                found[name] = float(scan.values[at]) if scan.table.fails[name][:at].any() else None
        return found

    def failing_spans(self) -> list[tuple[float, float]]:
        """The runs of values that fail on the side that one would take to be safe."""
        table, values = self.scan.table, self.scan.values
        fails = ~table.passed & ~table.impossible & (np.arange(len(values)) > self.position)
        if self.field.usual and not self.greatest:
            fails &= values <= max(self.field.usual[1], 2 * self.number)
        edges = np.flatnonzero(np.diff(np.r_[False, fails, False])).reshape(-1, 2)
        return sorted((values[start:stop].min(), values[start:stop].max()) for start, stop in edges)

    def _quantity(self, number: float) -> pint.Quantity[float]:
        return unit(self.field.unit).quantity(float(value_of(self.field, number)))

    def __repr__(self) -> str:
        return f"<sizing: {self.field.name} = {value_of(self.field, self.number).text()}>"


def size(
    calc: Definition,
    name: str,
    inputs: Mapping[str, object],
    *,
    greatest: bool = False,
    step: object = None,
    between: Sequence[object] | None = None,
) -> Sizing:
    field = numeric_input(calc, name)
    name = field.name
    others = {each: typed for each, typed in calc.respelt(inputs).items() if each != name}
    refuse_arrays(calc, others)
    search = _Search(calc, field, others, _step_for(calc, field, step), bool(greatest), between)
    scan = search.settled()
    position = scan.first(scan.table.passed)
    if position is None:
        raise _why_none(field, scan)
    if search.runs_off(scan):
        end = value_of(field, scan.values[0]).text()
        word = "greatest" if greatest else "least"
        raise NoSolution(f"There is no {word} {name}: every check still passes at {name} = {end}.")
    sized = laid_over(calc, others, {name: float(scan.values[position])})
    return Sizing(field, bool(greatest), search.step, scan, position, sized)


class _Search:
    """Trials are counted in steps from zero."""

    def __init__(
        self,
        calc: Definition,
        field: Input,
        inputs: Mapping[str, object],
        step: float,
        greatest: bool,
        between: Sequence[object] | None,
    ) -> None:
        self.calc, self.field, self.inputs, self.step, self.greatest = calc, field, inputs, step, greatest
        low, high = possible_span(field) if between is None else span_for(field, between)
        self.most, self.fill, self.far = (
            _COSTLY_TRIALS if calc.costly else (MOST_TRIALS, _FILL_TRIALS, _FAR_TRIALS)
        )
        finite = [
            abs(end) for end in (low, high) if math.isfinite(end) and (between is not None or not calc.costly)
        ]
        reach = max(2 * ordinary_size(calc, field) or 1000 * step, 10 * step, *finite)
        if reach / step > _FINEST / _FAR:
            raise InputError(f"A step of {step:g} is too fine for values of {field.name} up to {reach:g}.")
        self.low, self.high = np.ceil(low / step - 1e-9), np.floor(high / step + 1e-9)
        self.reach = math.ceil(reach / step)
        if self.low > self.high:
            raise InputError(f"No multiple of {step:g} lies between {low:g} and {high:g}.")

    def settled(self) -> Scan:
        counts = _spread(max(self.low, -self.reach), min(self.high, self.reach), self.most)
        scan = self._scan(counts)
        if not scan.table.passed.any() or self.runs_off(scan):
            far = np.round(np.geomspace(self.reach, _FAR * self.reach, self.far))
            far = np.concatenate([-far, far])
            counts = np.union1d(counts, far[(self.low <= far) & (far <= self.high)])
            scan = self._scan(counts)
        while len(more := np.union1d(counts, self._gaps(scan, counts))) > len(counts):
            counts, scan = more, self._scan(more)
        return scan

    def runs_off(self, scan: Scan) -> bool:
        """Whether the best trial passes, with no bound to stop there."""
        return bool(scan.table.passed[0]) and math.isinf(self.high if self.greatest else self.low)

    def _gaps(self, scan: Scan, counts: Floats) -> Floats:
        """Multiples that were strided over just before an answer."""
        ordered = counts[::-1] if self.greatest else counts
        pairs = [ordered[at - 1 : at + 1] for at in scan.answers() if at]
        gaps = [_spread(pair.min(), pair.max(), self.fill) for pair in pairs]
        return np.concatenate([counts[:1], *gaps])

    def _scan(self, counts: Floats) -> Scan:
        ordered = counts[::-1] if self.greatest else counts
        values = np.array([float(f"{each * self.step:.13g}") + 0.0 for each in ordered])
        table = Evaluation(self.calc, laid_over(self.calc, self.inputs, {self.field.name: values}), [])
        if not table.scope.log.verdicts and table.valid.any():
            raise InputError(
                f"{self.calc.name} makes no check on these inputs, so there is nothing to size for."
            )
        return Scan(values, table)


def _spread(low: float, high: float, most: int) -> Floats:
    return np.unique(np.round(np.linspace(low, high, int(min(high - low + 1, most)))))


def _step_for(calc: Definition, field: Input, typed: object) -> float:
    if typed is not None:
        step = number_for(field, typed, "The step")
        if step <= 0 or (field.whole and not step.is_integer()):
            kind = "a whole number" if field.whole else "a number"
            raise InputError(f"The step of {field.name} must be {kind} above 0, not {quoted(typed)}.")
        return step
    own, ordinary = unit(field.unit), ordinary_size(calc, field)
    if field.whole:
        return 1.0
    if own.measures_the_same_as(unit("m")) and (own.factor == 1 or ordinary * own.factor > 5):
        return _LENGTH_STEP / own.factor
    if field.slider:
        return field.slider[2]
    return 10.0 ** math.floor(math.log10((ordinary or 1.0) / 50))


def _why_none(field: Input, scan: Scan) -> Exception:
    table = scan.table
    possible = scan.values[~table.impossible]
    if not possible.size:
        return InputError(f"No value of {field.name} is possible: {table.commonest_reason(table.impossible)}")
    low, high = (value_of(field, each).text() for each in (possible.min(), possible.max()))
    opening = f"No {field.name} from {low} to {high} passes every check."
    if not table.valid.any():
        return NoSolution(f"{opening} {table.commonest_reason(~table.impossible)}")
    if never := [name for name in scan.verdicts if not scan.alone(name).any()]:
        return NoSolution(" ".join([opening, *(_never_met(scan, name) for name in never)]))
    clash = [f"{_named(scan, name)}, {_where_met(field, scan, name)}" for name in _clashing(scan)]
    return NoSolution(f"{opening} These can each be met, but not together: {'; '.join(clash)}.")


def _clashing(scan: Scan) -> list[str]:
    """Checks that no trial meets together, of which none can be spared. The easiest to meet are let go."""
    kept = list(scan.verdicts)
    for name in sorted(kept, key=lambda each: -scan.alone(each).sum()):
        rest = [each for each in kept if each != name]
        if rest and not np.all([*map(scan.alone, rest)], axis=0).any():
            kept = rest
    return kept


def _where_met(field: Input, scan: Scan, check: str) -> str:
    met, tried = scan.values[scan.alone(check)], scan.values[scan.table.valid]
    low, high = (value_of(field, each).text() for each in (met.min(), met.max()))
    if not scan.alone(check)[
        scan.table.valid & (met.min() <= scan.values) & (scan.values <= met.max())
    ].all():
        return f"at some values from {low} to {high}"
    if met.min() == tried.min():
        return f"up to {high}"
    return f"from {low}" if met.max() == tried.max() else f"from {low} to {high}"


def _named(scan: Scan, check: str) -> str:
    return f"{check_label(scan.verdicts[check])} ({check})"


def _never_met(scan: Scan, check: str) -> str:
    best = np.nanmin(scan.table.utilisation[check])
    how_near = f": its utilisation is never below {best:.3g}" if math.isfinite(best) else ""
    return f"{_named(scan, check)} cannot be met{how_near}."
