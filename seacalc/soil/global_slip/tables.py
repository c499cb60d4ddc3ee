"""The inputs that are tables: lines of points, and layers whose tops are levels or lines."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from seacalc.common.inputs import SOIL
from seacalc.engine import (
    Input,
    Link,
    Message,
    TableInput,
    Tabular,
    Tabulated,
    Unreadable,
    is_array,
    message,
    quoted,
)
from seacalc.soil.global_slip.wall import Points

MOST_POINTS, MOST_POINTS_OF_A_TOP, MOST_LAYERS = 200, 50, 20
FURTHEST = 1e6

_POINT = re.compile(r"[(\[]([^()\[\],]+),([^()\[\],]+)[)\]]")
_COORDINATES = [
    Input(name, words, "m", at_least=-FURTHEST, at_most=FURTHEST, slider=(-50, 50, 0.1))
    for name, words in (("x", "Distance"), ("y", "Level"))
]


def _is_written_as_points(typed: object) -> bool:
    return isinstance(typed, str) and typed.lstrip()[:1] in ("(", "[")


@dataclass(frozen=True)
class LineInput(TableInput):
    """Besides what any table takes: pairs, as in `[[0, 0], [10, 5]]`, or the text "(0, 0) (10, 5)"."""

    @staticmethod
    def names_a_file(typed: object) -> bool:
        return TableInput.names_a_file(typed) and not _is_written_as_points(typed)

    def allowed(self, values: object = None) -> str:
        return f"a list of 2 to {self.most_rows} points [x, y] in m, from left to right"

    def read(self, typed: object) -> Tabular:
        if _is_written_as_points(typed):
            if _POINT.sub("", str(typed)).strip("()[],; \t\n"):
                raise Unreadable("it should be points, as in '(0, 0) (10, 5)'")
            typed = _POINT.findall(str(typed))
        elif is_array(typed) and not hasattr(typed, "columns") and not isinstance(typed, list | tuple):
            typed = list(typed[: self.most_rows + 1])  # type: ignore[index]
        table = super().read(typed)
        if problem := disorder_in(points_of(table)):
            raise Unreadable(problem)
        return table

    def _as_dict(self, row: Any, number: int) -> Mapping[Any, Any]:
        if not is_array(row):
            return super()._as_dict(row, number)
        if len(row) != 2:
            raise Unreadable(f"point {number}, {quoted(row)}, is not a pair [x, y]")
        return {"x": row[0], "y": row[1]}


def line_input(name: str, description: str, group: str, most: int = MOST_POINTS) -> LineInput:
    return LineInput(
        name, description, row="point", columns=_COORDINATES, optional=True, most_rows=most, group=group
    )


def points_of(table: Tabular) -> Points:
    return tuple(zip(table.cells["x"].tolist(), table.cells["y"].tolist(), strict=True))


def disorder_in(points: Points) -> str:
    """Why these points are no line, if they are not."""
    if len(points) < 2:
        return "a line needs two points"
    for number, (before, (x, y), after) in enumerate(
        zip(points, points[1:], [*points[2:], None], strict=False), start=2
    ):
        if x < before[0]:
            return f"point {number} is to the left of the one before it"
        if after and before[0] == x == after[0] and (y - before[1]) * (after[1] - y) < 0:
            return f"it doubles back at point {number}"
    return "" if points[-1][0] > points[0][0] else "it has no width"


@dataclass(frozen=True, eq=False)
class Strata(Tabular):
    """`lines` are the tops that are not level, by position. Their cells are blank."""

    lines: Mapping[int, Points] = field(default_factory=dict, kw_only=True)

    def as_typed(self) -> list[dict[str, object]]:
        rows = super().as_typed()
        for position, points in self.lines.items():
            rows[position] = {"top": " ".join(f"({x:.12g}, {y:.12g})" for x, y in points)} | rows[position]
        return rows

    def listing(self) -> Tabulated:
        listed = super().listing()
        if self.lines:
            listed.header.append(message("Top, as points ($x$, $y$)"))
            for position, row in enumerate(listed.rows):
                row.append(in_words(self.lines.get(position, ())))
        return listed


def in_words(points: Points) -> Message:
    length = _COORDINATES[0].value
    return Message(tuple(part for x, y in points for part in ("(", length(x), ", ", length(y), ") ")))


_TOP = line_input("top", "Top", "", MOST_POINTS_OF_A_TOP)


@dataclass(frozen=True)
class LayersInput(TableInput):
    def allowed(self, values: object = None) -> str:
        return (
            f"a list of up to {self.most_rows} layers from the top down, each a dict of {self.legend}, with "
            "either phi and c, or c_u. Each but the first has a top: a level, or a list of points [x, y]"
        )

    def read(self, typed: object) -> Tabular:
        typed = typed.resolved() if isinstance(typed, Link) else typed
        if isinstance(typed, Tabular):
            if isinstance(typed, Strata):
                return typed
            typed = self._shared_with(typed)
        columns, lines = self._by_heading(typed), {}
        for heading in [each for each in columns if self.column_of(each)[0] is self.columns[0]]:
            cells = columns[heading] = list(columns[heading])
            for position, cell in enumerate(cells):
                if is_array(cell) or _is_written_as_points(cell):
                    lines[position], cells[position] = self._top(cell, heading, position), None
        table = super().read(columns)
        strata = Strata(**{each.name: getattr(table, each.name) for each in fields(table)}, lines=lines)
        for position, row in enumerate(strata.as_typed()):
            if problem := _fault_of(row, is_first=position == 0):
                raise self._refusal(position, problem)
        return strata

    def _top(self, typed: object, heading: object, position: int) -> Points:
        if self.column_of(heading)[1] not in ("", "m"):
            raise self._refusal(position, f"under {quoted(heading)} each coordinate of a line is in doubt. "
                                "Take the unit from the heading, and put it on each number")  # fmt: skip
        try:
            return points_of(_TOP.read(typed))
        except Unreadable as error:
            raise self._refusal(position, f"top is no line: {error}") from None


def _fault_of(row: Mapping[str, object], *, is_first: bool) -> str:
    if is_first and "top" in row:
        return "top must be left out, since the first layer starts at the ground"
    if not is_first and "top" not in row:
        return "top is missing"
    if "phi" not in row and "c_u" not in row:
        return "there is no strength: give phi, with any c, or else c_u"
    return "c goes with phi, and not with c_u" if row.get("c") and "phi" not in row else ""


# fmt: off
LAYERS = LayersInput("layers", "Layers of soil", row="layer", most_rows=MOST_LAYERS, group=SOIL, columns=[
    Input("top", "Level of the top", "m", optional=True, at_least=-FURTHEST, at_most=FURTHEST,
          slider=(-20, 10, 0.1)),
    Input("gamma", "Unit weight", "kN/m3", above=0, at_most=100, usual=(10, 26), slider=(14, 24, 0.5)),
    Input("gamma_sat", "Saturated unit weight", "kN/m3", same_as="gamma", at_least="gamma", at_most=100,
          slider=(14, 24, 0.5)),
    Input("phi", "Friction angle", "deg", optional=True, at_least=0, below=90, usual=(0, 50),
          slider=(15, 45, 0.5)),
    Input("c", "Cohesion", "kPa", optional=True, at_least=0, at_most=1e6, slider=(0, 50, 1)),
    Input("c_u", "Undrained strength", "kPa", optional=True, above=0, at_most=1e6, slider=(10, 200, 5)),
    Input("r_u", "Excess pore pressure ratio", optional=True, at_least=0, at_most=1, slider=(0, 0.9, 0.05)),
])
# fmt: on
