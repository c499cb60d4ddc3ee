"""A value inside a table, as an input like any other: `profile.2.phi`, or a whole column, `blocks.b`."""

import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from seacalc.engine.core.arithmetic import Node, Number, any_of, apply
from seacalc.engine.core.errors import InputError, quoted, suggestion
from seacalc.engine.core.inputs import Choice, Field, Input, Option, where_impossible
from seacalc.engine.core.link import Link, Linkable
from seacalc.engine.core.scope import Scope
from seacalc.engine.core.tabular import Place, Tabular
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

_NAME = re.compile(r"(\w+)(?:\.(-?[0-9]{1,9})|\[(-?[0-9]{1,9})\])?\.(\w+)")


class Cell:
    """What a cell's field has besides its column's unit and range. With no `row` it is the whole column."""

    name: str
    table: Option
    row: int | None
    column: Any

    def __post_init__(self) -> None:
        """Its column has been checked and tidied."""

    def __hash__(self) -> int:
        return hash(self.name)

    def read(self, typed: object) -> Any:
        return self.column.read(typed)

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return str(self.column.allowed())

    @property
    def is_stepped(self) -> bool:
        return self.row is None and self.column.name in self.table.stepped

    def positions_in(self, table: Tabular | None) -> range:
        if table is None:
            raise InputError(f"{self.name} is a value in the table {self.table.name}, which is not given.")
        if self.row is None:
            return range(len(table))
        if self.row > len(table):
            raise InputError(
                f"{self.name} cannot be used: there is no {table.noun} {self.row}, "
                f"as {self.table.name} has only {len(table)}."
            )
        return range(self.row - 1, self.row)

    def value_in(self, scope: Scope) -> Value | None:
        """None for a word, a column with a value for each row, or a blank that stands for no input."""
        table = scope.options[self.table.name]
        position = self.positions_in(table)[-1]
        if not (isinstance(self, Input) and (self.row is not None or self.is_stepped)):
            return scope.values.get(self.name)
        if not table.is_blank(self.column.name, position):
            return self.value(table.number(self.column.name, position))
        inherited = scope.values.get(self.table.inherits.get(self.column.name, ""))
        return inherited and self.value(inherited.number)


@dataclass(frozen=True, kw_only=True)
class NumberCell(Cell, Input):
    __hash__ = Cell.__hash__

    table: Option
    row: int | None
    column: Input


@dataclass(frozen=True, kw_only=True)
class ChoiceCell(Cell, Choice):
    __hash__ = Cell.__hash__

    table: Option
    row: int | None
    column: Choice


def parts_of(name: object) -> tuple[str, int | None, str] | None:
    """The table, row and column of a name that has a cell's form."""
    if not (isinstance(name, str) and "." in name and (parts := _NAME.fullmatch(name))):
        return None
    row = parts[2] or parts[3]
    return parts[1], None if row is None else int(row), parts[4]


def cell_of(table: Field, row: int | None, column_name: str) -> NumberCell | ChoiceCell:
    if isinstance(table, Input) or not table.columns:
        raise InputError(f"{table.name} is not a table, so it has no column {quoted(column_name)}.")
    columns = {each.name: each for each in table.columns}
    if (column := columns.get(column_name)) is None:
        hint = suggestion(column_name, columns) or f" It has {', '.join(columns)}."
        raise InputError(f"{table.name} has no column {quoted(column_name)}.{hint}")
    if row is not None and row < 1:
        raise InputError(f"{table.name} has no {table.row} {row}: its {table.row}s count from 1.")
    if row is not None:
        name, where = f"{table.name}.{row}.{column.name}", f"{table.row} {row}"
    elif column.name in table.stepped:
        name, where = f"{table.name}.{column.name}", f"last {table.row}, steps kept"
    else:
        name, where = f"{table.name}.{column.name}", f"every {table.row}"
    words = f"{column.description}, {where}"
    place: dict[str, Any] = {"table": table, "row": row, "column": column, "group": table.group}
    if isinstance(column, Choice):
        return ChoiceCell(name, words, column.choices, **place)
    kept = {key: getattr(column, key) for key in ("usual", "slider", "in_g", "whole")}
    for key in ("above", "at_least", "below", "at_most"):
        kept[key] = None if isinstance(limit := getattr(column, key), str) else limit
    return NumberCell(name, words, column.unit, optional=True, **kept, **place)


def links_in(typed: object) -> Iterator[tuple[int, Any, object]]:
    """The position and the heading of each link among rows, as they were typed."""
    if isinstance(typed, Mapping):
        columns = ((key, each) for key, each in typed.items() if isinstance(each, list | tuple))
        cells = ((at, key, cell) for key, each in columns for at, cell in enumerate(each))
    else:
        rows = enumerate(typed if isinstance(typed, list | tuple) else ())
        cells = ((at, key, cell) for at, row in rows if isinstance(row, Mapping) for key, cell in row.items())
    for position, heading, cell in cells:
        if isinstance(cell, Link | Linkable):
            yield position, heading, cell


def with_cells(typed: object, changed: Callable[[Any, Any], object]) -> object:
    """Rows or columns as they were typed, with `changed(heading, cell)` in place of each cell."""
    if isinstance(typed, Mapping):
        return {
            key: [changed(key, cell) for cell in each] if isinstance(each, list | tuple) else each
            for key, each in typed.items()
        }
    if not isinstance(typed, list | tuple):
        return typed
    return [
        {key: changed(key, cell) for key, cell in row.items()} if isinstance(row, Mapping) else row
        for row in typed
    ]


def amend(field: Option, given: Mapping[Cell, Number | str], scope: Scope) -> Tabular:
    """The table with these cells in place. Single values go through its own reader, and so meet its rules."""
    table: Tabular = scope.options[field.name]
    changes = _changes(table, given)
    traced_rows = {position for (_, position), each in changes.items() if isinstance(each, Node)}
    varied = {at: each for at, each in changes.items() if at[1] in traced_rows and not isinstance(each, str)}
    if fixed := {at: each for at, each in changes.items() if at not in varied}:
        try:
            table = field.read(_rows_with(table, fixed))
        except Unreadable as error:
            raise InputError(f"{_stated(given)} cannot be used: {str(error).rstrip('.')}.") from None
    if not varied:
        return table
    for column in table.columns:
        for position in traced_rows:
            followed = (getattr(column, "same_as", ""), position)
            if followed in varied and not table.given[column.name][position]:
                varied.setdefault((column.name, position), varied[followed])
    table = table.varying(varied, [each.name for each, new in given.items() if isinstance(new, Node)])
    for position in sorted(traced_rows):
        _check_row(table, position, scope)
    return table


def _changes(table: Tabular, given: Mapping[Cell, Number | str]) -> dict[Place, Any]:
    """A cell that is named by itself prevails over its column."""
    changes: dict[Place, Any] = {}
    bases: dict[Place, Cell] = {}
    for cell, new in sorted(given.items(), key=lambda each: each[0].row is not None):
        name, positions = cell.column.name, cell.positions_in(table)
        if other := bases.get((name, positions[0])):
            raise InputError(f"{other.name} and {cell.name} are the same value. Give only one of them.")
        if not cell.is_stepped:
            changes |= {(name, position): new for position in positions}
            continue
        bases[name, positions[-1]], old = cell, table.cells[name].tolist()
        if any(map(math.isnan, old)):
            raise InputError(f"{cell.name} moves every {table.noun} alike, so each needs its own {name}.")
        changes |= {(name, at): apply("+", new, float(f"{old[at] - old[-1]:.12g}")) for at in positions}
    return changes


def _rows_with(table: Tabular, changes: Mapping[Place, Any]) -> list[dict[str, object]]:
    rows = table.as_typed()
    factors = {each.name: unit(each.unit).factor for each in table.columns if isinstance(each, Input)}
    for (name, position), new in changes.items():
        rows[position][name] = float(f"{new / factors[name]:.12g}") if name in factors else new
    return rows


def _stated(given: Mapping[Cell, Number | str]) -> str:
    return " with ".join(
        f"{cell.name} = {cell.value(new).text() if isinstance(cell, Input) else quoted(new)}"  # type: ignore[arg-type]
        for cell, new in given.items()
        if not isinstance(new, Node)
    )


def _check_row(table: Tabular, position: int, scope: Scope) -> None:
    """The ranges that a table's reader applies, for a row that holds arrays."""
    numbers = [each for each in table.columns if isinstance(each, Input)]
    row = {each.name: value for each in numbers if (value := table.value(each.name, position))}
    whole: Collection[str] = {each.name for each in numbers if not each.optional}
    where = f"{table.noun} {position + 1}"
    for each in (each for each in numbers if each.name in row):
        known = {name: value for name, value in row.items() if name in whole or name == each.name}
        reason = f"In {where}, {each.name} must be {each.allowed()}."
        scope.fail(where_impossible(each, known), reason, impossible=True)
        if each.usual and (each.name, position) in table.varied:
            low, high = (end * unit(each.unit).factor for end in each.usual)
            unusual = any_of(apply("<", row[each.name].number, low), apply(">", row[each.name].number, high))
            scope.but(values=row).warn(unusual, f"{where.capitalize()}: {each.unusual}")
