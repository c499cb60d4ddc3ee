"""The steps that settle the section and the fill, and refuse what cannot be built, naming the row."""

from collections.abc import Iterable, Mapping
from functools import partial, reduce
from typing import Any

import numpy as np

from seacalc.common.sources import DEFINITION, GEOMETRY
from seacalc.engine import (
    Briefly,
    Formula,
    Given,
    If,
    Refuse,
    Scope,
    Select,
    Stated,
    Step,
    Steps,
    Tabular,
    Value,
    apply,
    over_cases,
    stacked_numbers,
    unit,
)
from seacalc.walls.retaining_wall import polygon, tables, weights
from seacalc.walls.retaining_wall.geometry import Arrays
from seacalc.walls.retaining_wall.model import Number, Section, column, section_numbers
from seacalc.walls.retaining_wall.pen import Pen, value_of
from seacalc.walls.retaining_wall.situation import NOTES, Notes
from seacalc.walls.retaining_wall.symbols import SYMBOLS


def length(number: Number) -> str:
    """For a message. An array has no one number to quote."""
    return f" {Value(number, unit('m')).text()}" if isinstance(number, float) else ""


def refuse(scope: Scope, where: Any, why: str) -> None:
    scope.fail(where, why, impossible=True)


def _needs(shape: str, **meanings: str) -> Steps:
    return [
        If(Given(name), [], Refuse(f"{name} is missing. shape = '{shape}' needs {meaning}."))
        for name, meaning in meanings.items()
    ]


class _FromATable(Step):
    """The height and the width of a wall that is given row by row."""

    table: str

    def defines(self) -> Iterable[str]:
        return ("H", "b")

    def run(self, scope: Scope) -> None:
        for name, number in zip(("H", "b"), self.measured(scope, scope.options[self.table]), strict=True):
            scope.define(name, value_of(name, number))
            scope.write(Stated(name, scope.values[name]))

    def measured(self, scope: Scope, table: Tabular) -> tuple[Number, Number]:
        raise NotImplementedError


class _Blocks(_FromATable):
    table = "blocks"

    def measured(self, scope: Scope, table: Tabular) -> tuple[Number, Number]:
        front, width = column(table, "x"), column(table, "b")
        rear = [apply("+", x, b) for x, b in zip(front, width, strict=True)]
        why = f"blocks: block {len(table)} is the lowest, so its front face is the toe, and its x must be 0."
        refuse(scope, apply("!=", front[-1], 0.0), why)
        for row in range(1, len(table)):
            apart = apply(
                "<=", apply("min", rear[row - 1], rear[row]), apply("max", front[row - 1], front[row])
            )
            if apart is not False:
                spans = " and ".join(f"x ={length(front[at])} to{length(rear[at])}" for at in (row - 1, row))
                spans = f" They span {spans}." if apart is True else ""
                refuse(
                    scope, apart, f"blocks: block {row} does not overlap block {row + 1}, under it.{spans}"
                )
        return reduce(partial(apply, "+"), column(table, "d")[::-1]), width[-1]


class _Polygon(_FromATable):
    table = "points"

    def measured(self, scope: Scope, table: Tabular) -> tuple[Number, Number]:
        refuse(scope, len(table) < 3, f"points: a section needs at least 3 points, and has {len(table)}.")
        x, y = column(table, "x"), column(table, "y")
        if len(table) > 3 and (x[0], y[0]) == (x[-1], y[-1]):  # It may close on its first point.
            x, y = x[:-1], y[:-1]
        found = over_cases(_fault, {"x": x, "y": y}, ("fault", "first", "second"), 4 * len(table) ** 2)
        for number, why in enumerate(polygon.FAULTS, start=1):
            rows = (
                round(each) if isinstance(each, float) else "n" for each in (found["first"], found["second"])
            )
            refuse(scope, apply("==", found["fault"], float(number)), f"points: {why.format(*rows)}.")
        H = reduce(partial(apply, "max"), y)
        is_low = [apply("<=", each, apply("*", H, 1e-9)) for each in y]
        return H, reduce(
            partial(apply, "max"), (apply("where", *each, 0.0) for each in zip(is_low, x, strict=True))
        )


def _fault(v: Arrays) -> Arrays:
    return polygon.fault_of(v["x"], v["y"])


_SIZE = {"H": "the height H", "b": "the width b of the base"}
_ROOT = "Width of the body at its root"
# fmt: off
_between_the_projections: Steps = [
    Refuse("The toe and the heel leave no wall: b_toe + b_heel must be below b = {b}.",
           when="b_toe + b_heel >= b"),
    Briefly(Formula("b_root = b - b_toe - b_heel", _ROOT, source=GEOMETRY)),
]
_crest = If(Given("b_top"), [], [
    Refuse("b_batter = {b_batter} leaves no crest: it must be below {b_root}, unless b_top is given.",
           when="b_batter >= b_root"),
    Briefly(Formula("b_top = b_root - b_batter", "Width of the crest", source=GEOMETRY)),
])
OUTLINE = Select("shape", {
    "gravity": [
        _needs("gravity", **_SIZE),
        Refuse("A toe or a heel needs a slab: give t_base above 0.",
               when="t_base == 0 and b_toe + b_heel > 0"),
        _between_the_projections, _crest,
    ],
    "cantilever": [
        _needs("cantilever", **_SIZE, t_stem="the thickness t_stem of the stem at its root"),
        Refuse("A cantilever needs a slab: give t_base above 0.", when="t_base == 0"),
        Refuse("The toe and the stem are wider than the base: b_toe + t_stem must be at most b = {b}.",
               when="b_toe + t_stem > b"),
        Briefly(
            Formula("b_root = t_stem", _ROOT, source=DEFINITION),
            Formula("b_heel = max(b - b_toe - t_stem, 0)", "Projection of the heel", source=GEOMETRY),
        ),
        _crest,
    ],
    "caisson": [
        _needs("caisson", **_SIZE, t_wall="the thickness t_wall of each side wall"),
        Refuse("A caisson needs a slab: give t_base above 0.", when="t_base == 0"),
        _between_the_projections, _crest,
        Refuse("The side walls leave no cell: twice t_wall must be below the body's {b_root}.",
               when="2 * t_wall >= b_root"),
        Refuse("The slab and the cap leave no cell: t_base + t_cap must be below H = {H}.",
               when="t_base + t_cap >= H"),
    ],
    "blocks": [_needs("blocks", blocks="a table of blocks, each with its height d and width b"), _Blocks()],
    "polygon": [_needs("polygon", points="a table of points, each with its x and y"), _Polygon()],
})
# fmt: on


class Measured(Step):
    """The wall's own weight, its crest and its rearmost point. The sheet's tables start here."""

    _NAMES = ("W", "x_W", "y_W", "x_crest", "x_c", "x_m")

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return weights.PIECE.steps

    def introduces(self) -> Iterable[str]:
        return SYMBOLS

    def defines(self) -> Iterable[str]:
        return self._NAMES

    def run(self, scope: Scope) -> None:
        numbers, rows = section_numbers(scope), range(1, len(scope.options["loads"] or ()) + 1)
        names = [*self._NAMES, *(f"{where} {row}" for where in ("behind", "behind a part") for row in rows)]
        if scope.tracing:
            answers: Mapping[str, Any] = over_cases(partial(_measured, scope.options), numbers, names, 64)
        else:
            with np.errstate(all="ignore"):
                section = Section(scope.options, stacked_numbers(numbers))
                pieces = weights.of_the_wall(section)
                answers = {name: float(each.item()) for name, each in _measures(section, pieces).items()}
        for name in self._NAMES:
            scope.define(name, value_of(name, answers[name]))
        for row in rows:
            refuse(
                scope,
                apply("above", answers[f"behind {row}"], 0.0),
                f"loads: load {row} has F_v behind the rearmost point of the wall, x = {{x_m}}. A load on "
                "the fill is not offered: spread it into q or q_live.",
            )
            scope.warn(
                apply("above", answers[f"behind a part {row}"], 0.0),
                f"Load {row} stands behind {'an upper block' if scope.options['blocks'] else 'the stem'}. "
                "Its $F_v$ is left out there, and the thrust that it causes is missing.",
            )
        if scope.writing:
            is_shaken = bool(scope.values["k_h"].number)
            scope.options = {**scope.options, NOTES: (notes := Notes(is_shaken))}
            scope.log.lines += [Stated(name, scope.values[name]) for name in self._NAMES[3:]]
            tables.write_weights(
                pen := Pen(scope, notes.ledger), "Weight of the wall", pieces, 0, "c", shaken=is_shaken
            )
            scope.log.lines += pen.lines


def _measured(options: Mapping[str, Any], numbers: Arrays) -> Arrays:
    section = Section(options, numbers)
    return _measures(section, weights.of_the_wall(section))


def _measures(section: Section, pieces: list[weights.Pieces]) -> Arrays:
    parts, sums = section.parts, weights.sums_of(pieces + weights.of_the_cell(section), "c")
    W, M_x, M_y = (np.atleast_1d(each)[0] for each in sums.values())
    found = {"W": W, "x_W": M_x / W, "y_W": M_y / W, "x_crest": section.x_crest}
    found |= {"x_c": parts.x_c[0], "x_m": parts.x_m[0]}
    for row, behind in enumerate(
        section.loads["behind"][:, 0].swapaxes(0, 1) if section.loads else (), start=1
    ):
        found |= {f"behind {row}": behind[0], f"behind a part {row}": behind[1:].any(axis=0)}
    return found
