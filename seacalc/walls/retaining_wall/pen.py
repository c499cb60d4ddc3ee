"""Printing one element of the arrays: the same steps are worked again for it, and rows become tables."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from seacalc.engine import (
    Briefly,
    Message,
    Scope,
    Stacked,
    Stated,
    Step,
    Tabulated,
    Value,
    message,
    unit,
)
from seacalc.walls.retaining_wall.geometry import Array, Arrays, is_zero
from seacalc.walls.retaining_wall.symbols import SYMBOLS

Row = tuple[str, Sequence[float]]


@dataclass
class Ledger:
    """What a sheet has printed so far, so that each formula and each table is printed once."""

    prefix: str = ""
    tables: dict[object, str] = field(default_factory=dict)
    said: set[object] = field(default_factory=set)
    trials: dict[str, int] = field(default_factory=dict)

    def aside(self, prefix: str) -> "Ledger":
        """For working that a standard sheet may leave out, and that nothing later can rely on."""
        return Ledger(prefix, {}, set(self.said))

    def is_new(self, key: object) -> bool:
        is_new = key not in self.said
        self.said.add(key)
        return is_new


class _OnDemand(dict[str, Value]):
    """Values that are fetched when a step first reads them."""

    fetch: Callable[[str], Value | None]

    def __missing__(self, name: str) -> Value:
        if (value := self.fetch(name)) is None:
            raise KeyError(name)
        self[name] = value
        return value

    def get(self, name: str, default: Any = None) -> Any:
        try:
            return self[name]
        except KeyError:
            return default


def value_of(name: str, number: Any, description: str = "") -> Value:
    return Value(number, _unit_of(name), description or SYMBOLS[name][1])


@cache
def _unit_of(name: str) -> Any:
    return unit(SYMBOLS[name][0])


def element(array: Array, part: int, trial: int, row: int = 0) -> float:
    if type(array) is float:
        return array
    parts, trials, rows, _ = array.shape
    return float(array.item(part * (parts > 1), trial * (trials > 1), row * (rows > 1), 0))


def cells_of(arrays: Arrays, columns: Sequence[str], part: int, trial: int) -> list[tuple[float, ...]]:
    """Every row of these columns, for one part in one trial."""
    found = []
    for name in columns:
        array = arrays[name]
        found.append(array[part * (len(array) > 1), trial * (array.shape[1] > 1), :, 0].tolist())
    count = max(map(len, found))
    return [*zip(*[each if len(each) == count else each * count for each in found], strict=True)]


def without_zeros(arrays: Arrays, columns: Sequence[str]) -> list[str]:
    return [name for name in columns if name in arrays and not is_zero(arrays[name])]


class Pen:
    """It states each value that a step reads, unless that is the one last given."""

    def __init__(self, outer: Scope, ledger: Ledger) -> None:
        self.outer, self.ledger, self.scope = outer.values, ledger, outer.child()
        self.lines = self.scope.log.lines
        self._last: dict[str, Value] = {}
        self._fetched: list[Stated] = []

    def at(self, arrays: Arrays, part: int = 0, trial: int = 0, row: int = 0) -> None:
        self._arrays, self._place, self._fetched = arrays, (part, trial, row), []
        values = _OnDemand()
        values.fetch = self._fetch
        self.scope.values, self.scope.zeros = values, frozenset()

    def _fetch(self, name: str) -> Value | None:
        if (array := self._arrays.get(name)) is None:
            return None
        if is_zero(array):
            self.scope.zeros |= {name}
            return value_of(name, 0.0)
        if math.isnan(number := element(array, *self._place)):
            return None
        value = self._last.get(name)
        if value is None or not math.isclose(float(value), number, rel_tol=1e-12):
            given = self.outer.get(name)
            value = given if given and given.number == number else value_of(name, number)
            self._fetched.append(Stated(name, value))
        return value

    def work(self, steps: Sequence[Step], also: Sequence[str] = ()) -> None:
        """What their lines use is stated ahead of them all, with the values that are named `also`."""
        start, used = len(self.lines), {*map(self.scope.values.get, also)}
        self.scope.run(steps)
        for line in self.lines[start:]:
            used.update(getattr(line, "operands", {}).values())
        stated = [each for each in self._fetched if each.value in used]
        self._fetched = [each for each in self._fetched if each.value not in used]
        self.lines[start:start] = stated
        for line in self.lines[start:]:
            if value := getattr(line, "result", None) or getattr(line, "value", None):
                self._last[getattr(line, "name", "")] = value

    def state(self, name: str, value: Value) -> None:
        self._last[name] = value
        self.lines.append(Stated(name, value))

    def table(
        self,
        caption: str,
        noun: str,
        columns: Sequence[str],
        rows: Sequence[Row],
        sums: Mapping[str, str],
        formulas: Sequence[Stacked],
    ) -> None:
        """The pen stands at one of the rows, which is worked in any of the `formulas` that are new.

        `sums` names the total of a column. A table that has been printed before gives its totals alone.
        """
        totals = {
            name: sum([cells[at] for _, cells in rows]) for at, name in enumerate(columns) if name in sums
        }
        if not (title := self.ledger.tables.get(key := (noun, *columns, *rows))):
            title = self.ledger.tables[key] = f"Table {self.ledger.prefix}{len(self.ledger.tables) + 1}"
            for each in formulas:
                self._introduce(each, columns)
            units = [*map(_unit_of, columns)]
            body: list[list[Message | Value | None]] = [
                [message(label), *map(Value, cells, units)] for label, cells in rows
            ]
            if totals and len(rows) > 1:
                body.append(
                    [message("Sum"), *(value_of(n, totals[n]) if n in totals else None for n in columns)]
                )
            self.lines.append(Tabulated(message(f"{title}. {caption}"), [*_header(noun, *columns)], body))
        for at, (name, number) in enumerate(totals.items()):
            words = SYMBOLS[sums[name]][1] + f", {title}" * (at == 0)
            self.state(sums[name], value_of(sums[name], number, words))

    def _introduce(self, formulas: Stacked, columns: Sequence[str]) -> None:
        zeros = [name for name in formulas.reads if is_zero(self._arrays.get(name))]
        if self.ledger.is_new((formulas, *zeros)):
            self.work([Briefly(formulas.steps)])
        self.work([], also=[name for name in formulas.reads if name not in columns])


@cache
def _header(noun: str, *columns: str) -> tuple[Message, ...]:
    return (message(noun), *(message(f"${name}$") for name in columns))
