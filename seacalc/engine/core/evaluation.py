"""A calc run over arrays."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
import pint
from numpy.typing import NDArray

from seacalc.engine.core.arithmetic import all_of, any_of, apply, negation
from seacalc.engine.core.cells import Cell, parts_of
from seacalc.engine.core.definition import Arrays, Definition
from seacalc.engine.core.errors import InputError, UnknownResult, quoted, suggestion
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.steps.checks import all_passed
from seacalc.engine.core.table_by_table import run_table_by_table
from seacalc.engine.core.tabular import ReadWhole
from seacalc.engine.core.typed import MOST_VALUES
from seacalc.engine.core.units import registry
from seacalc.engine.core.value import Value


class Evaluation:
    """Results for arrays of inputs, by name, as pint arrays of the inputs' broadcast shape.

    A value is NaN where the inputs are impossible or give no equilibrium (see `valid` and
    `reason`), and where its own load case does not apply or has no equilibrium. The `outputs`
    are worked out at once, and anything else when it is first asked for.
    """

    def __init__(
        self, calc: Definition, typed: Mapping[str, object], outputs: Sequence[str] | None = None
    ) -> None:
        self.calc = calc
        self._arrays: Arrays = {}
        self.scope = calc.read(typed, self._arrays)
        try:
            self.shape = np.broadcast_shapes(*(each.shape for each in self._arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {each.shape}" for name, each in self._arrays.items())
            raise InputError(f"The arrays do not broadcast together: {shapes}.") from None
        self.given = self.scope.child()
        self.untraced: ReadWhole | None = None  # If set, its nodes hold for no other values of the cells.
        try:
            self.scope.run(calc.steps)
        except ReadWhole as refusal:
            self.untraced, self.scope = refusal, calc.read(typed, self._arrays)
            run_table_by_table(calc, typed, self.scope, self._arrays)
        self.is_valid = negation(any_of(*(failure.where for failure in self.scope.log.failures)))
        if outputs is None:
            usual = dict.fromkeys((*self.scope.log.verdicts, *calc.results))
            outputs = [name for name in usual if name in self.scope.values]
        self.outputs = [outputs] if isinstance(outputs, str) else list(outputs)
        try:
            *arrays, valid = self.run([*map(self.node_of, self.outputs), self.is_valid])
        except UnknownResult as error:
            raise InputError(str(error)) from None
        self._columns = dict(zip(self.outputs, arrays, strict=True))
        self.valid: NDArray[np.bool_] = valid

    def __getitem__(self, name: str) -> pint.Quantity[Any]:
        self._work_out([name])
        return registry().Quantity(self._columns[name], self.described(name).unit.quantity(1.0).units)  # type: ignore[no-any-return]

    def columns(self, names: Sequence[str]) -> dict[str, NDArray[np.float64]]:
        """Several results as bare numbers in their own units, worked out in one pass."""
        self._work_out(names)
        return {name: self._columns[name] for name in names}

    def _work_out(self, names: Sequence[str]) -> None:
        if missing := [name for name in names if name not in self._columns]:
            self._columns.update(zip(missing, self.run([*map(self.node_of, missing)]), strict=True))

    def __contains__(self, name: object) -> bool:
        if name in self.scope.holder_of(str(name)).values:
            return True
        with suppress(UnknownResult):
            return bool(parts_of(name) and self._in_table(str(name)))
        return False

    def __iter__(self) -> Iterator[str]:
        return iter(self.outputs)

    def __repr__(self) -> str:
        counts = f"{self.valid.sum()} of {self.valid.size} valid"
        return f"<{self.calc.name} over {self.shape}, {counts}: {', '.join(self.outputs)}>"

    @cached_property
    def passed(self) -> NDArray[np.bool_]:
        """Where the inputs are valid and every check passes."""
        return self.run([all_of(self.is_valid, all_passed(self.scope.log.verdicts.values()))])[0]

    @cached_property
    def impossible(self) -> NDArray[np.bool_]:
        """Where an input is impossible. The other elements that are not valid have no equilibrium."""
        return self.run([any_of(*(f.where for f in self.scope.log.failures if f.impossible))])[0]

    @cached_property
    def reason(self) -> NDArray[np.object_]:
        """Why each element is not valid, or an empty string where it is."""
        failures = sorted(self.scope.log.failures, key=lambda failure: not failure.impossible)
        first: Any = 0.0
        for position in range(len(failures), 0, -1):
            first = apply("where", failures[position - 1].where, float(position), first)
        reasons = np.array(["", *(failure.reason for failure in failures)], dtype=object)
        return np.asarray(reasons[self.run([first])[0].astype(int)], dtype=object)

    @cached_property
    def utilisation(self) -> dict[str, NDArray[np.float64]]:
        """Each check's utilisation, above 1 where it fails and NaN where it does not apply."""
        verdicts = self.scope.log.verdicts
        shown = [
            apply("where", all_of(self.is_valid, each.applies), each.utilisation, np.nan)
            for each in verdicts.values()
        ]
        return dict(zip(verdicts, self.run(shown), strict=True))

    @cached_property
    def fails(self) -> dict[str, NDArray[np.bool_]]:
        """Where each check is made on valid inputs, and fails."""
        verdicts = self.scope.log.verdicts
        failing = [all_of(self.is_valid, each.applies, negation(each.passed)) for each in verdicts.values()]
        return dict(zip(verdicts, self.run(failing), strict=True))

    def commonest_reason(self, where: NDArray[np.bool_]) -> str:
        """Why most of these elements are not valid."""
        return str(Counter(self.reason[where].tolist()).most_common(1)[0][0])

    def node_of(self, name: str) -> Any:
        """A result in its own unit, for a kernel to work out."""
        value = self.described(name)
        return apply("where", self.is_valid, apply("/", value.number, value.unit.factor), np.nan)

    def described(self, name: str) -> Value:
        """What holds a result's unit and description."""
        if value := self.scope.holder_of(name).values.get(name):
            return value
        if parts_of(name):
            return self._in_table(name)
        if name in {defined for step in self.calc.steps for defined in step.defines()}:
            raise UnknownResult(f"{name} is not worked out for these inputs.")
        hint = suggestion(str(name), self.scope.values)
        raise UnknownResult(f"{self.calc.name} has no result {quoted(name)}.{hint}")

    def _in_table(self, name: str) -> Value:
        try:
            cell = self.calc.field(name)
            value = cell.value_in(self.given) if isinstance(cell, Cell) else None
        except InputError as error:
            raise UnknownResult(str(error)) from None
        if value is None:
            raise UnknownResult(f"{name} is not one number: name a cell that holds one.")
        return value

    def run(self, outputs: Sequence[Any]) -> list[NDArray[Any]]:
        """The arrays that these nodes of the traced scope stand for."""
        if (count := math.prod(self.shape) * len(outputs)) > MOST_VALUES:
            raise InputError(
                f"Arrays of shape {self.shape} would give {count:,} values ({count * 8 / 1e9:,.1f} GB). The "
                f"limit is {MOST_VALUES:,}: use fewer elements at a time, or fewer outputs."
            )
        return Kernel(outputs).in_blocks(self._arrays, self.shape)
