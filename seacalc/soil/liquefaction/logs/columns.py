"""The columns of a log, and how their cells and units are read."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seacalc.engine import Choice, Input, Unreadable, quoted, read_array, unit
from seacalc.seismic.profile import MEASURES

Column = NDArray[np.float64]
Cells = dict[str, Column]
Place = Callable[[int], str]

DEEPEST, HARDEST = 200, 150  # m, and MPa.
_VOIDS = {"", "-", "--", "–", "—", "nan", "na", "n/a", "#n/a", "<na>", "none", "null"}
_YES, _NO = ("yes", "true", "y", "x", "1", "1.0", "clay"), ("no", "false", "n", "0", "0.0")
_SANK = ("woh", "wor", "wh", "wr")
_BELOW_GROUND = re.compile(r"b\.?g\.?l\.?|bgs|bsf|below.*")
_NOT_THE_FIELD_COUNT = re.compile(
    r"60|(?<!un)corr|normali|(?:75|100|150) ?mm|(?:10|15|20) ?cm|\b6 ?in", re.IGNORECASE
)
# By their spelling in lower case, since files write Mpa, MPA and mpa. The ton is the short one.
_LENGTHS = {"m": 1, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "feet": 0.3048, "in": 0.0254}
_LENGTHS |= dict.fromkeys(("metre", "metres", "meter", "meters"), 1)
_STRESSES = {"mpa": 1e6, "mn/m2": 1e6, "n/mm2": 1e6, "kpa": 1e3, "kn/m2": 1e3, "pa": 1, "bar": 1e5}
_STRESSES |= {"kg/cm2": 98066.5, "kgf/cm2": 98066.5, "psi": 6894.757, "psf": 47.88026}
_STRESSES |= {"ksf": 47880.26, "tsf": 95760.52}
_UNITS: Mapping[str, Mapping[str, float]] = {
    "m": _LENGTHS,
    "MPa": _STRESSES,
    "kPa": _STRESSES,
    "%": dict.fromkeys(("%", "pct", "percent"), 0.01),
}


class _Blows(Input):
    def read(self, typed: object) -> float:
        """A refusal, such as 50/75mm, is the blows that were counted."""
        return 0.0 if str(typed).strip().lower() in _SANK else MEASURES["N"].read(typed)


class _YesOrNo(Choice):
    default = None  # type: ignore[assignment]

    def read(self, typed: object) -> str:
        if (word := str(typed).strip().lower()) in _YES + _NO:
            return self.choices[word in _YES]
        raise Unreadable("it is neither true nor false.")


# fmt: off
DEPTH = Input("z", "Depth", "m", above=0, at_most=DEEPEST)
BLOWS = _Blows("N", "Blow count", at_least=0, at_most=1000)
FINES = Input("FC", "Fines content", "%", optional=True, at_least=0, at_most=100, slider=(0, 60))
CLAY = _YesOrNo("clay", "Clay", ("no", "yes"))
ENERGY = Input("ER", "Energy ratio of the hammer", "%", optional=True)
TIP = Input("q_c", "Cone resistance", "MPa", above=0, at_most=HARDEST)
SLEEVE = Input("f_s", "Sleeve friction", "kPa")
PORE = Input("u_2", "Pore pressure behind the cone", "kPa", optional=True)
AREA = Input("a_cone", "Net area ratio of the cone", optional=True)
# fmt: on


@dataclass(frozen=True)
class Kind:
    """A boring or a sounding. Every row must have the first `needs` columns."""

    name: str
    noun: str
    columns: tuple[Input | Choice, ...]
    needs: int
    most_rows: int

    @property
    def needed(self) -> list[str]:
        return [each.name for each in self.columns[: self.needs]]

    def column(self, name: str) -> Input | Choice:
        return next(each for each in self.columns if each.name == name)


SPT = Kind("spt", "boring", (DEPTH, BLOWS, FINES, CLAY, ENERGY), 2, 500)
CPT = Kind("cpt", "sounding", (DEPTH, TIP, SLEEVE, PORE, AREA), 3, 200_000)


def factor_of(column: Input | Choice, unit_text: str) -> float | None:
    """What takes a bare number to SI, or None if that is no unit of this column. A count has none."""
    if not (isinstance(column, Input) and column.unit):
        return 1.0
    spelt = re.sub(r"[\s^*()\[\]]", "", unicodedata.normalize("NFKC", unit_text).lower())
    if not (spelt := _BELOW_GROUND.sub("", spelt).strip("-–,")):
        return unit(column.unit).factor
    return _UNITS[column.unit].get(spelt)


def in_si(column: Input | Choice, cells: Any, unit_text: str, place: Place) -> Column:
    """A void is NaN. `place` names the row at a position, and the units at -1."""
    if column is BLOWS and _NOT_THE_FIELD_COUNT.search(unit_text):
        raise Unreadable(
            f"{place(-1)}: N is marked {quoted(unit_text)}, but must be the blows for 300 mm as they were "
            "counted, with no correction"
        )
    if (factor := factor_of(column, unit_text)) is None:
        known = ", ".join([*_UNITS[getattr(column, "unit", "")]][:6])
        raise Unreadable(f"{place(-1)}: {quoted(unit_text)} is no unit of {column.name}, such as {known}")
    if isinstance(column, Input) and hasattr(cells, "units"):
        numbers = read_array(cells, unit(column.unit))
    elif isinstance(column, Input) and (plain := _plain(cells)) is not None:
        numbers = plain * factor
    else:
        numbers = np.array([_cell(column, each, factor, place, at) for at, each in enumerate(cells)])
    if numbers.ndim != 1:
        raise Unreadable(f"its column {column.name} is not one value to a row")
    if (endless := np.isinf(numbers)).any():
        raise Unreadable(f"{place(int(endless.argmax()))}: {column.name} is not a finite number")
    return numbers


def is_void(cell: object) -> bool:
    return str(cell).strip().lower() in _VOIDS


def _plain(cells: Any) -> Column | None:
    """The whole column at once, when it holds nothing but bare numbers and blanks."""
    if getattr(getattr(cells, "dtype", None), "kind", "") in ("f", "i", "u"):
        return read_array(cells, unit(""))
    kinds = {*map(type, cells)}
    if not (kinds <= {int, float} or (kinds == {str} and "_" not in "".join(cells))):
        return None
    try:
        return np.array([each if each != "" else "nan" for each in cells], dtype=float)
    except (ValueError, OverflowError):
        return None


def _cell(column: Input | Choice, cell: object, factor: float, place: Place, position: int) -> float:
    if is_void(cell):
        return np.nan
    try:
        if isinstance(column, Choice):
            return float(column.choices.index(column.read(cell)))
        is_bare = not re.search(r"[^-+−–\d\s.,eE]", str(cell))
        return column.read(cell) * (factor / unit(column.unit).factor if is_bare else 1)
    except Unreadable as error:
        raise Unreadable(f"{place(position)}: {column.name} = {quoted(cell)}: {error}") from None


def by_hole(cells: Cells, holes: Sequence[str]) -> dict[str, Cells]:
    """The rows of each hole, in the order of the file."""
    positions: dict[str, list[int]] = {}
    for position, name in enumerate(holes):
        positions.setdefault(name, []).append(position)
    return {name: {key: each[rows] for key, each in cells.items()} for name, rows in positions.items()}
