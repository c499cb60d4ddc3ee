"""A calc over every combination of the values of one or two inputs."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pint
from numpy.typing import NDArray

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, UnknownResult, quoted
from seacalc.engine.core.evaluation import Evaluation
from seacalc.engine.core.inputs import Choice, Field, Flag, Input
from seacalc.engine.core.typed import Unreadable, is_array
from seacalc.engine.core.value import Value
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.explore.varying import Floats, Truths, laid_over, numbers_for

MOST_CELLS = 25_000_000  # Rows times columns: 200 MB of numbers.


@dataclass(frozen=True)
class Axis:
    """A swept input. The `values` of a number are in its own unit."""

    field: Field
    values: NDArray[Any]

    @property
    def unit(self) -> str:
        return self.field.unit if isinstance(self.field, Input) else ""


class Grid:
    def __init__(self, calc: Definition, inputs: Mapping[str, object], outputs: Sequence[str] | None) -> None:
        self.calc, self._typed = calc, inputs
        swept = {name: typed for name, typed in inputs.items() if _is_swept(calc.field(name), typed)}
        if len(swept) not in (1, 2):
            found = (
                f"not {', '.join(swept)}; .evaluate() takes any number"
                if swept
                else "as in k_h=[0, 0.1, 0.2]"
            )
            raise InputError(f"A sweep needs a list of values for one or two inputs, {found}.")
        self.title = f"{calc.title}: sweep of {' and '.join(swept)}"
        self.shape = tuple(_count(typed) for typed in swept.values())
        self._refuse_if_too_large(columns=1)
        self.axes = [_axis(calc.field(name), typed) for name, typed in swept.items()]
        self._parts = dict(self._evaluations())
        self.verdicts: dict[str, Verdict] = {}
        for table in self._parts.values():
            self.verdicts |= table.scope.log.verdicts
        # Results that are worked only on request are left out.
        worked = {name for table in self._parts.values() for name in table.scope.values}
        usual = [name for name in dict.fromkeys((*self.verdicts, *calc.results)) if name in worked]
        self.outputs = [outputs] if isinstance(outputs, str) else list(outputs or usual or self._last_step())
        self._refuse_if_too_large(columns=len(self.outputs) + len(self.verdicts))
        try:
            for name in self.outputs:
                self.value_of(name)
        except UnknownResult as error:
            raise InputError(str(error)) from None

    def __getitem__(self, name: str) -> pint.Quantity[Any]:
        own = self.value_of(name).unit
        return own.quantity(self.numbers(name) * own.factor)

    def __contains__(self, name: object) -> bool:
        return any(name in table for table in self._parts.values())

    def numbers(self, name: str) -> Floats:
        """A result as bare numbers in its own unit."""
        self.value_of(name)
        return self.gathered(lambda table: table[name].magnitude if name in table else math.nan, float)

    def value_of(self, name: str) -> Value:
        """What holds a result's unit and description."""
        holders = [table for table in self._parts.values() if name in table] or [*self._parts.values()]
        return holders[0].described(name)

    @cached_property
    def valid(self) -> Truths:
        """Where the inputs are possible and there is equilibrium."""
        return self.gathered(lambda table: table.valid, bool)

    @cached_property
    def impossible(self) -> Truths:
        return self.gathered(lambda table: table.impossible, bool)

    @cached_property
    def passed(self) -> Truths:
        return self.gathered(lambda table: table.passed, bool)

    @cached_property
    def reason(self) -> NDArray[np.object_]:
        """Why each point is not valid, or an empty string."""
        return self.gathered(lambda table: table.reason, object)

    @cached_property
    def utilisation(self) -> dict[str, Floats]:
        return {
            name: self.gathered(lambda table, name=name: table.utilisation.get(name, math.nan), float)
            for name in self.verdicts
        }

    @cached_property
    def governing(self) -> NDArray[np.object_]:
        """The check with the greatest utilisation, a failing one first, or else an empty string."""
        names = np.full(self.shape, "", dtype=object)
        worst = np.full(self.shape, -np.inf)
        for name, utilisation in self.utilisation.items():
            fails = self.gathered(lambda table, name=name: table.fails.get(name, False), bool)
            governs = (utilisation > worst) & (fails | self.passed)
            names[governs], worst[governs] = name, utilisation[governs]
        return names

    def gathered(self, of_table: Any, kind: type) -> NDArray[Any]:
        whole: NDArray[Any] = np.empty(self.shape, dtype=kind)
        for picks, table in self._parts.items():
            place = tuple(slice(None) if pick is None else slice(pick, pick + 1) for pick in picks)
            whole[place] = of_table(table)
        return whole

    def _evaluations(self) -> Iterator[tuple[tuple[int | None, ...], Evaluation]]:
        """One for each combination of the swept choices; the numbers are arrays within it."""
        every = [[None] if isinstance(axis.field, Input) else range(len(axis.values)) for axis in self.axes]
        for picks in itertools.product(*every):
            grids = np.meshgrid(*(axis.values for axis in self.axes), indexing="ij", sparse=True)
            varied = {
                axis.field.name: grid if pick is None else axis.values[pick]
                for axis, grid, pick in zip(self.axes, grids, picks, strict=True)
            }
            yield picks, Evaluation(self.calc, laid_over(self.calc, self._typed, varied), [])

    def _last_step(self) -> list[str]:
        return list(next(iter(self._parts.values())).scope.values)[-1:]

    def _refuse_if_too_large(self, columns: int) -> None:
        columns += len(self.shape)
        if (cells := math.prod(self.shape) * columns) > MOST_CELLS:
            raise InputError(
                f"A sweep of {' by '.join(f'{each:,}' for each in self.shape)} points would hold at least "
                f"{cells:,} numbers ({cells * 8 / 1e6:,.0f} MB). The limit is {MOST_CELLS:,} "
                f"({MOST_CELLS * 8 / 1e6:.0f} MB): use fewer values or fewer outputs."
            )


def _is_swept(field: Field, typed: object) -> bool:
    return isinstance(field, Input | Choice | Flag) and is_array(typed)


def _count(typed: Any) -> int:
    if isinstance(typed, range):
        return max(0, -((typed.start - typed.stop) // typed.step))
    return len(typed)


def _axis(field: Field, typed: Any) -> Axis:
    if isinstance(field, Input):
        return Axis(field, numbers_for(field, typed))
    try:
        if not len(typed):
            raise Unreadable("it is empty")
        return Axis(field, np.array([field.read(each) for each in typed], dtype=object))
    except Unreadable as error:
        raise InputError(f"{field.name} = {quoted(typed)} cannot be used: {error}") from None
