"""One run of steps for every row of a log at once, and then for one row in full."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from seacalc.engine import (
    Compiled,
    Scope,
    Series,
    Stated,
    Step,
    Steps,
    Titled,
    Value,
    answers_of,
    apply,
    flattened,
    message,
    parse,
    unit,
)
from seacalc.soil.liquefaction.logs.columns import Cells
from seacalc.soil.liquefaction.site import CELLS, cells_in

# Each sum, with the column that it adds up, its unit and its description.
SUMS = {
    "d_liquefied": ("Delta_d", "m", "Thickness that liquefies"),
    "settlement": ("Delta_s", "mm", "Settlement"),
    "LPI": ("Delta_LPI", "", "Liquefaction potential index"),
    "P_eff": ("Delta_P", "kN/m", "Sum of the weights"),
    "U_excess": ("Delta_U", "kN/m", "Sum of the excess thrusts"),
    "d_liquefied_H": ("Delta_d_H", "m", "Thickness that liquefies in the depth that is averaged"),
}
_FOUND = {
    "FS_liquefaction": ("", "Least factor of safety"),
    "z_critical": ("m", "Depth of the least factor"),
    "FS_last": ("", "Factor of safety of the last row"),
    **{name: (unit_text, words) for name, (_, unit_text, words) in SUMS.items()},
}
_SUMMED = ["FS_row", *(column for column, _, _ in SUMS.values())]
_ROWS_AT_A_TIME, _CELLS_AT_A_TIME = 8192, 262_144  # The first keeps the work in the processor's cache.
_UNSAID = ("clay",)


def series_name(column: str) -> str:
    """Under which a result has the column as an array, since its own name is that of the worked row."""
    return f"{column.removesuffix('_row')}_rows"


class DownTheLog(Step):
    """The least factor and the sums; then the row nearest `z_row`, or else the critical one, as plain steps.

    A single case also keeps the `columns` of every row, with the log's own.
    """

    def __init__(self, steps: Steps, columns: Sequence[str]) -> None:
        self.steps, self.columns = flattened(steps), [*dict.fromkeys([*_SUMMED, *columns])]
        self._summing = Compiled("z", self.steps, [*map(parse, _SUMMED)])
        self._listing = Compiled("z", self.steps, [*map(parse, self.columns)])

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def defines(self) -> Iterable[str]:
        return (*_FOUND, *CELLS, *super().defines())

    def run(self, scope: Scope) -> None:
        cells = cells_in(scope)
        found = self._over_arrays(scope, cells) if scope.tracing else self._over_one(scope, cells)
        for (name, (unit_text, words)), number in zip(_FOUND.items(), found, strict=True):
            scope.define(name, Value(number, unit(unit_text), words))
        depth = scope.values.get("z_row") or scope.values["z_critical"]
        which = "The row nearest {z_row}" if "z_row" in scope.values else "The row with the least factor"
        scope.write(Titled(message(f"{which}, in full", scope.values)))
        self._work(scope, cells, depth.number)

    def _compiled(self, compiled: Compiled, scope: Scope, cells: Cells) -> tuple[Any, list[Value]]:
        """Neither the log nor the name of its hole shapes the working, so one kernel serves them all."""
        values = scope.values | {name: CELLS[name].value(0.0) for name in cells}
        options = {"profile": scope.options["profile"]}
        return compiled.compiled(Scope(values, options), unit("m"))

    def _over_one(self, scope: Scope, cells: Cells) -> list[float]:
        kernel, described = self._compiled(self._listing, scope, cells)
        numbers = {name: each.number for name, each in scope.values.items()}
        count = len(cells["z"])
        columns = np.empty((len(self.columns), count))
        for start in range(0, count, _ROWS_AT_A_TIME):
            some = slice(start, start + _ROWS_AT_A_TIME)
            block = kernel(numbers | {name: each[some] for name, each in cells.items()})
            for column, each in zip(columns, block, strict=True):
                column[some] = each
        for depth in cells["z"][np.isnan(columns[0])][:1].tolist():
            self._work(scope.child(), cells, depth)  # Alone, the row says what is wrong with it.
            scope.fail(True, f"No solution for the row at {depth:g} m.")
        for name, each in cells.items():
            scope.log.series[series_name(name)] = Series(each.copy(), unit(CELLS[name].unit))
        for name, column, value in zip(self.columns, columns, described, strict=True):
            scope.log.series[series_name(name)] = Series(column, value.unit)
        return [*map(float, _gathered(cells["z"], columns[: len(_SUMMED)]))]

    def _over_arrays(self, scope: Scope, cells: Cells) -> list[Any]:
        kernel, _ = self._compiled(self._summing, scope, cells)
        names = [name for name in kernel.inputs if name not in cells]
        numbers = [scope.values[name].number for name in names]
        found = [*map(answers_of(partial(_of_cases, kernel, cells, names), numbers), range(len(_FOUND)))]
        reason = "A row cannot be worked, most likely for want of effective stress. Run this case alone."
        scope.fail(apply("not", apply("finite", found[0])), reason, impossible=True)
        return found

    def _work(self, scope: Scope, cells: Cells, depth: Any) -> None:
        names = [name for name in CELLS if name in cells]
        nearest = answers_of(partial(_nearest, cells["z"], [cells[name] for name in names]), [depth])
        for position, name in enumerate(names):
            scope.define(name, CELLS[name].value(nearest(position)))
            if name not in _UNSAID:
                scope.write(Stated(name, scope.values[name]))
        scope.run(self.steps)


def _nearest(z: Any, columns: Sequence[Any], depth: Any) -> list[Any]:
    """Halfway between two rows, the upper."""
    position = np.searchsorted((z[:-1] + z[1:]) / 2, depth * (1 - 1e-9))
    return [each[position] for each in columns]


def _gathered(z: Any, columns: Any) -> list[Any]:
    factors, *parts = columns
    return [
        factors.min(axis=0),
        z[factors.argmin(axis=0)],
        factors[-1],
        *(each.sum(axis=0) for each in parts),
    ]


def _of_cases(kernel: Any, cells: Cells, names: Sequence[str], *numbers: Any) -> list[Any]:
    """With the rows along the first axis and the cases along the second, in memory that stays bounded."""
    shape, z = np.broadcast_shapes(*map(np.shape, numbers)), cells["z"]
    flat = [np.broadcast_to(each, shape).ravel() if np.ndim(each) else each for each in numbers]
    answers = np.empty((len(_FOUND), int(np.prod(shape))))
    at_a_time = max(_CELLS_AT_A_TIME // len(z), 1)
    for start in range(0, answers.shape[1], at_a_time):
        some = slice(start, start + at_a_time)
        given = {name: each[some] if np.ndim(each) else each for name, each in zip(names, flat, strict=True)}
        columns = kernel(given | {name: each[:, None] for name, each in cells.items()})
        size = (len(z), answers[:, some].shape[1])
        answers[:, some] = _gathered(z, [np.broadcast_to(each, size) for each in columns])
    return list(answers.reshape(len(_FOUND), *shape))
