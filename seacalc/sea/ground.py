"""The ground along a line inland from the shore: points joined by straight lines."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seacalc.engine import (
    Input,
    Procedure,
    Scope,
    TableInput,
    Tabular,
    Tabulated,
    Unreadable,
    Value,
    apply,
    is_array,
    negation,
    quoted,
    unit,
)

_FARTHEST = 1e7  # Metres.


class Ground(Tabular):
    @property
    def x(self) -> NDArray[np.float64]:
        return self.cells["x"]

    @property
    def z(self) -> NDArray[np.float64]:
        return self.cells["z"]

    def listing(self) -> Tabulated:
        """A standard sheet samples a long survey. It states the points that its working uses."""
        return replace(super().listing(), essential=())

    def fault(self) -> str:
        """Why these points are no line inland, or nothing."""
        if len(self) < 2:
            return "it has only one point"
        if self.x[0] != 0:
            return f"its first distance is {self.x[0]:g} m, and must be 0, at the shore"
        if (back := np.diff(self.x) <= 0).any():
            at = back.argmax() + 1
            place = f"point {at + 1} is at {self.x[at]:g} m, after {self.x[at - 1]:g} m"
            return f"its distances must increase, but {place}"
        return ""

    def height_at(self, x: Any) -> Any:
        return np.interp(x, self.x, self.z)

    def ends(self) -> tuple[float, float, float]:
        """The height at the shore, the greatest height, and the last distance."""
        return self.z[0], self.z.max(), self.x[-1]

    def either_side_of(self, x: Any) -> tuple[Any, ...]:
        """The distance and the height of the point before this distance, then of the point after."""
        return self._stretch_up_to(np.searchsorted(self.x, x))

    def first_reaching(self, level: Any) -> tuple[Any, ...]:
        """Likewise, where the ground first rises to this level. Rounding alone does not top a ridge."""
        return self._stretch_up_to(np.searchsorted(np.maximum.accumulate(self.z), level - 1e-9 * abs(level)))

    def _stretch_up_to(self, position: Any) -> tuple[Any, ...]:
        after = np.clip(position, 1, len(self) - 1)
        return self.x[after - 1], self.z[after - 1], self.x[after], self.z[after]


class OverTheGround(Procedure):
    """Lengths from `function(ground, *inputs)`, by name and description. A point may be an array too."""

    def __init__(self, function: Callable[..., Sequence[Any]], inputs: Sequence[str], **lengths: str) -> None:
        results = {name: ("m", words) for name, words in lengths.items()}
        super().__init__(lambda *given: function(given[-1], *given[:-1]), inputs, results, options=["ground"])

    def run(self, scope: Scope) -> None:
        ground = scope.options["ground"]
        if not ground.varied:
            super().run(scope)
            return
        numbers = (scope.values[name].number for name in self.inputs)
        answers = ground.case_by_case(self._for_one_ground, len(self.results), *numbers)
        for (name, (_, words)), number in zip(self.results.items(), answers, strict=True):
            scope.define(name, Value(number, unit("m"), words))
        if not self.inputs:
            is_no_line = negation(apply("finite", answers[0]))
            scope.fail(is_no_line, "The ground's distances must start at 0 and increase.", impossible=True)

    def _for_one_ground(self, ground: Ground, *numbers: float) -> Sequence[float]:
        return [math.nan] * len(self.results) if ground.fault() else self.function(*numbers, ground)


class _GroundInput(TableInput):
    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return "two or more [distance, height] points, or a CSV or xlsx file with columns x (m) and z (m)"

    def tidied(self, rows: list[Mapping[Any, Any]]) -> list[Mapping[Any, Any]]:
        """A survey's other columns, such as its eastings, are passed over."""
        known = [heading for heading in rows[0] if self.column_of(heading)[0]]
        if len(known) < len(self.columns) or any(row.keys() != rows[0].keys() for row in rows):
            return rows
        _refuse_a_plan(rows)
        return [{heading: row[heading] for heading in known} for row in rows]

    def read(self, typed: Any) -> Tabular:
        if is_array(typed) and not hasattr(typed, "columns"):
            typed = [_named(each, number) for number, each in enumerate(typed, start=1)]
        table = super().read(typed)
        if isinstance(table, Ground):
            return table
        ground = Ground(**{each.name: getattr(table, each.name) for each in fields(table) if each.init})
        if fault := ground.fault():
            raise Unreadable(fault)
        return ground


def _refuse_a_plan(rows: Sequence[Mapping[Any, Any]]) -> None:
    """Beside a y that changes, x is an easting, and shorter than the distance along the line."""
    headings = {re.split(r"[\s(\[]", str(each).strip().lower())[0]: each for each in rows[0]}
    if {"x", "y"} <= headings.keys() and len({str(row[headings["y"]]) for row in rows}) > 1:
        raise Unreadable(
            "its x and y are places on a plan, so x is not the distance inland. Give a column of distance "
            "along the line in their place"
        )


def _named(point: Any, number: int) -> object:
    if isinstance(point, Mapping | str):
        return point
    if not (is_array(point) and len(point) == 2):
        raise Unreadable(f"point {number}, {quoted(point)}, is not a distance and a height")
    return {"x": point[0], "z": point[1]}


GROUND_PROFILE = _GroundInput(
    "ground",
    "Ground, from the shore inland",
    row="point",
    columns=[
        Input("x", "Distance inland", "m", at_least=0, at_most=_FARTHEST, slider=(0, 2000)),
        Input("z", "Height of the ground", "m", at_least=-_FARTHEST, at_most=_FARTHEST, slider=(0, 30)),
    ],
    headings={
        "x": ["distance", "chainage", "station", "dist"],
        "z": ["height", "elevation", "level", "ground level", "elev"],
    },
    group="Ground",
)
