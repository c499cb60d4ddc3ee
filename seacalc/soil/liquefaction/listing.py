"""The tables of a log's rows, whose printed columns add up to the printed sums."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from seacalc.engine import Message, Scope, Stated, Step, Tabulated, Value, message, unit
from seacalc.soil.liquefaction.rows import SUMS, series_name

Cell = Message | Value | None

_BAND, _COARSE_BANDS, _MOST_COARSE = 0.5, (1.0, 2.0, 5.0, 10.0, 20.0), 10
_ADDED = [name for name in SUMS if name != "d_liquefied_H"]
_AS_LOGGED = ("z", "N", "FC", "q_c", "f_s", "u_2")
_EXEMPT = 999


class Listing(Step):
    """A boring has every row listed. A sounding has its worst row in each half metre, and sums by bands."""

    def __init__(self, columns: Sequence[str], *, whole: bool) -> None:
        self.columns, self.whole = ["z", *columns, "FS_row"], whole

    def reads(self) -> Iterable[str]:
        return ("FS_liquefaction", "z_critical", *_ADDED)

    def run(self, scope: Scope) -> None:
        if scope.writing:
            scope.write(self._factors(scope))
            scope.write(_by_rows(scope) if self.whole else _by_bands(scope))
            for name in self.reads():
                scope.write(Stated(name, scope.values[name]))

    def _factors(self, scope: Scope) -> Tabulated:
        z, factors = (scope.log.series[series_name(name)].numbers for name in ("z", "FS_row"))
        caption, rows = message("Every row"), list(range(len(z)))
        if not self.whole:
            caption = message(
                f"The worst row in each {{band}}, of {len(z):,} rows in all", {"band": _metres(_BAND)}
            )
            starts = _starts(z, _BAND)[0].tolist()
            rows = [a + int(factors[a:b].argmin()) for a, b in zip(starts, [*starts[1:], None], strict=True)]
        *columns, last = (_cells(scope, name, rows) for name in self.columns)
        exempt = _why_exempt(scope, rows)
        verdicts = [exempt.get(row, cell) for row, cell in zip(rows, last, strict=True)]
        return Tabulated(caption, _header(self.columns), [*map(list, zip(*columns, verdicts, strict=True))])


def _why_exempt(scope: Scope, rows: Sequence[int]) -> dict[int, Cell]:
    series, values = scope.log.series, scope.values
    z, factors = (series[series_name(name)].numbers for name in ("z", "FS_row"))
    name, limit = ("clay", 0.0) if "clay_rows" in series else ("I_c", float(values["I_c_limit"]))
    is_clay, water = series[series_name(name)].numbers > limit, float(values["z_w"]) * (1 - 1e-9)
    is_youd = scope.options["method"] == "youd"

    def why(row: int) -> str:
        is_dense = is_youd and series["N_1_60cs_rows"].numbers[row] >= 30
        return "dry" if z[row] < water else "clay" if is_clay[row] else "dense" * bool(is_dense)

    return {row: Value(float(_EXEMPT), unit(""), "", why(row)) for row in rows if factors[row] >= _EXEMPT}


def _by_rows(scope: Scope) -> Tabulated:
    sums = {SUMS[name][0]: scope.values[name] for name in _ADDED}
    names = ["z", "Delta_z", "Delta_d", "eps_v", "Delta_s", "Delta_LPI", "r_u_row", "Delta_P", "Delta_U"]
    every = range(len(scope.log.series["z_rows"].numbers))
    rows: list[list[Cell]] = [*map(list, zip(*(_cells(scope, name, every) for name in names), strict=True))]
    rows.append([message("Sum"), *map(sums.get, names[1:])])
    return Tabulated(message("What each row adds"), _header(names), rows)


def _by_bands(scope: Scope) -> Tabulated:
    z = scope.log.series["z_rows"].numbers
    band = next((each for each in _COARSE_BANDS if z[-1] <= each * _MOST_COARSE), _COARSE_BANDS[-1])
    starts, numbers = _starts(z, band)
    names = [SUMS[name][0] for name in _ADDED]
    columns: list[list[Cell]] = [[_metres(band * (each + 1)) for each in numbers.tolist()]]
    for name in names:
        series = scope.log.series[series_name(name)]
        columns.append(_values(np.add.reduceat(series.numbers, starts), series.unit))
    rows: list[list[Cell]] = [*map(list, zip(*columns, strict=True))]
    rows.append([message("Sum"), *(scope.values[name] for name in _ADDED)])
    return Tabulated(message("What the rows add, band by band"), [message("Down to"), *_header(names)], rows)


def _starts(z: np.ndarray, band: float) -> tuple[np.ndarray, np.ndarray]:
    """The first row of each band that has any, and the band's number. A band includes its base."""
    edges = np.arange(int(z[-1] / band) + 1)
    starts = np.searchsorted(z, edges * band * (1 + 1e-9), side="right")
    filled = starts < np.append(starts[1:], len(z))
    return starts[filled], edges[filled]


def _cells(scope: Scope, name: str, rows: Iterable[int]) -> list[Cell]:
    series = scope.log.series[series_name(name)]
    return _values(series.numbers[list(rows)], series.unit, typed=name in _AS_LOGGED)


def _values(numbers: np.ndarray, shown_in: Any, *, typed: bool = False) -> list[Cell]:
    """A ratio of 1e-21, from a factor of 999, would only widen its column, unless the sum is as small."""
    least = min(1e-7 * shown_in.factor, 1e-6 * np.abs(numbers).sum())
    return [Value(each if abs(each) > least else 0.0, shown_in, typed=typed) for each in numbers.tolist()]


def _header(names: Iterable[str]) -> list[Message]:
    return [message(f"${name}$") for name in names]


def _metres(length: float) -> Value:
    return Value(length, unit("m"))
