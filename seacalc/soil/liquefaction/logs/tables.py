"""A log as a table with headings: CSV, xlsx, a DataFrame or a dict of columns."""

import io
import itertools
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from seacalc.engine import SPACES, Input, Row, Unreadable, is_array, number_in, quoted, rows_of, workbook
from seacalc.soil.liquefaction.logs.columns import (
    CPT,
    SPT,
    Cells,
    Column,
    Kind,
    by_hole,
    factor_of,
    in_si,
    is_void,
)
from seacalc.soil.liquefaction.logs.log import LINE, Log

MOST_ROWS = 200_000
_MOST_COLUMNS, _ROWS_ABOVE_HEADINGS = 200, 500
_HOLE = "hole"
# Where a table has two of a column's spellings, the earlier is taken: z may be a level.
_SPELLINGS = {
    "z": ("depth", "z"),
    "N": ("sptn", "nvalue", "sptnvalue", "nspt", "blowcount", "n"),
    "FC": ("fc", "fines", "finescontent"),
    "clay": ("clay",),
    "ER": ("er", "energyratio"),
    "q_c": ("qc", "coneresistance", "coneresistanceqc"),
    "f_s": ("fs", "sleevefriction", "sleevefrictionfs"),
    "u_2": ("u2", "porepressureu2", "u", "porepressure"),
    "a_cone": ("acone",),
    _HOLE: (
        *(word + end for word in (_HOLE, "borehole", "boring", "bh") for end in ("", "id", "no", "no.")),
        *("locaid", "locationid", "cptid", "soundingid"),
    ),
}
_BRACKETED = re.compile(r"([^\[(]*)[\[(](.*)[\])]", re.DOTALL)
_AS_A_DECIMAL = r"(?m)^[-+−]?(?![1-9]\d{{0,2}}{0}\d{{3}}$)\d*{0}\d+(?:[eE][-+]?\d+)?$"
_DECIMAL_COMMA, _DECIMAL_POINT = (re.compile(_AS_A_DECIMAL.format(mark)) for mark in (",", r"\."))
_THOUSANDS_POINT, _THOUSANDS_COMMA = (re.compile(rf"-?[1-9]\d{{0,2}}{mark}\d{{3}}") for mark in (r"\.", ","))
_WITH_A_COMMA = re.compile(r"[-+]?\d*,\d+(?:[eE][-+]?\d+)?")
_STARTS_WITH_A_NUMBER = re.compile(r"[-+−]?[.,]?\d")
_NINES = (9999, 99999, 999999, 999.99, 999.999, 9999.99, 9999.999, 99999.99, 99999.999)
_LOGGERS_VOIDS = (-999, -999.25, -32768, *(sign * each for sign in (1, -1) for each in _NINES))
_NO_COUNT = 999


class _Heading(NamedTuple):
    rank: int
    position: int
    unit: str


def from_text(kind: Kind, text: str) -> Log:
    start = "".join(itertools.islice(io.StringIO(text), 4 * _ROWS_ABOVE_HEADINGS))[:200_000]
    separators = ("\t", ";", "|", ",", SPACES)
    for separator in separators:
        if _header_in(kind, _rows(start, separator)):
            cells, holes = _below_headings(kind, _rows(text, separator), "line", separator)
            return Log(kind, by_hole(cells, holes), counts="line")
    raise _no_headings(kind, [_rows(start, each) for each in separators])


def from_workbook(kind: Kind, raw: bytes) -> Log:
    """Each of several sheets that hold a log is a hole, unless it names its own."""
    with workbook.sheets_in(raw, _MOST_COLUMNS) as sheets:
        starts = {name: [*itertools.islice(rows(), _ROWS_ABOVE_HEADINGS)] for name, rows in sheets.items()}
        names = [name for name, start in starts.items() if _header_in(kind, iter(start))]
        every = ((name, row) for name in names for row in sheets[name]())
        rows = [*itertools.islice(every, MOST_ROWS + _ROWS_ABOVE_HEADINGS)]
    if not names:
        raise _no_headings(kind, [iter(each) for each in starts.values()])
    refuse_too_many(len(rows) - _ROWS_ABOVE_HEADINGS + 1)
    found: dict[str, Cells] = {}
    for name, group in itertools.groupby(rows, key=lambda each: each[0]):
        counts = f"sheet {quoted(name)}, row" if len(starts) > 1 else "row"
        cells, holes = _below_headings(kind, (row for _, row in group), counts, "")
        for hole, each in by_hole(cells, holes).items():
            label = hole or name * (len(names) > 1)
            found[f"{label} on {name}" if label in found else label] = each
    return Log(kind, found)


def from_columns(kind: Kind, typed: Mapping[Any, Any]) -> Log:
    """Beside its columns, a case file gives the log's `name`, its `hole` and its `notes`."""
    columns = {key: each for key, each in typed.items() if is_array(each) and key != "notes"}
    headings, values = _headings_of(kind, [*map(str, columns)]), [*columns.values()]
    if missing := [name for name in kind.needed if name not in headings]:
        raise Unreadable(f"it has no column {' or '.join(missing)}")
    if len(lengths := {len(values[each.position]) for each in headings.values()}) > 1:
        raise Unreadable("its columns differ in length")
    refuse_too_many(count := lengths.pop())
    if not count:
        raise Unreadable("it has no rows")
    holes = headings.pop(_HOLE, None)
    cells = {
        name: in_si(
            kind.column(name), values[at], unit, lambda at: f"row {at + 1}" if at >= 0 else "a heading"
        )
        for name, (_, at, unit) in headings.items()
    }
    cells[LINE] = np.arange(1.0, count + 1)
    name, hole = (typed[key] if isinstance(typed.get(key), str) else "" for key in ("name", _HOLE))
    notes = [*map(str, typed["notes"])] if "name" in typed and isinstance(typed.get("notes"), list) else []
    found = by_hole(cells, _carried_down(values[holes.position])) if holes else {hole: cells}
    return Log(kind, found, name, notes=notes)


def refuse_too_many(rows: int) -> None:
    if rows > MOST_ROWS:
        raise Unreadable(f"a log may have {MOST_ROWS:,} rows at most")


def _rows(text: str, separator: str) -> Iterator[Row]:
    """Between spaces, a unit in brackets stays with its heading."""
    return rows_of(re.sub(r"(?<=\w) ([\[(])", r"\1", text) if separator == SPACES else text, separator)


def _header_in(kind: Kind, rows: Iterator[Row]) -> Row | None:
    for row in itertools.islice(rows, _ROWS_ABOVE_HEADINGS):
        named = {found[0] for cell in row.cells[:_MOST_COLUMNS] if (found := _meaning(kind.name, cell[:80]))}
        if named.issuperset(kind.needed[:2]):
            return row
    return None


def _no_headings(kind: Kind, tables: Sequence[Iterator[Row]]) -> Unreadable:
    other = SPT if kind is CPT else CPT
    if any(_header_in(other, rows) for rows in tables):
        return Unreadable(f"it is a {other.noun}, so give it as {other.name}")
    example = "Depth (m), qc (MPa), fs (kPa)" if kind is CPT else "Depth (m), N, FC (%)"
    return Unreadable(f"no row heads both a depth and {kind.needed[1]}, as '{example}' would")


@lru_cache(maxsize=4096)
def _meaning(kind_name: str, heading: str) -> tuple[str, int, str] | None:
    """The column that a heading names, the rank of its spelling, and its unit."""
    kind = SPT if kind_name == SPT.name else CPT
    heading = unicodedata.normalize("NFKC", heading).strip()
    bracketed = _BRACKETED.fullmatch(heading)
    readings = [(bracketed[1], bracketed[2])] if bracketed else [(heading, "")]
    readings += [(heading[: m.start()], heading[m.end() :]) for m in re.finditer(r"[_\s,/]+", heading)]
    for position, (words, unit_text) in enumerate(readings):
        spelt = re.sub(r"[\s_#'\"-]", "", words.lower())
        for column in (*kind.columns, None):
            has_unit = isinstance(column, Input) and column.unit and factor_of(column, unit_text)
            name = column.name if column else _HOLE
            # A laboratory's 'Clay (%)' is a fraction of the sample, and no verdict on it.
            if (
                spelt in _SPELLINGS[name]
                and (has_unit or not position)
                and (name, unit_text) != ("clay", "%")
            ):
                return name, _SPELLINGS[name].index(spelt), unit_text
    return None


def _headings_of(kind: Kind, headings: Sequence[str], place: str = "") -> dict[str, _Heading]:
    meanings = [(found, at) for at, each in enumerate(headings) if (found := _meaning(kind.name, each[:80]))]
    chosen: dict[str, _Heading] = {}
    for (name, rank, unit_text), at in sorted(meanings, key=lambda each: each[0][1]):
        if (
            first := chosen.setdefault(name, _Heading(rank, at, unit_text))
        ).rank == rank and first.position != at:
            both = f"{quoted(headings[first.position])} and {quoted(headings[at])}"
            raise Unreadable(f"{place}{both} both head {name}; rename or remove one")
    return chosen


def _below_headings(kind: Kind, rows: Iterator[Row], counts: str, separator: str) -> tuple[Cells, list[str]]:
    header = _header_in(kind, rows)
    assert header
    headings = _headings_of(kind, header.cells, f"{counts} {header.line}: ")
    holes = headings.pop(_HOLE, None)
    body = [*itertools.islice((row for row in rows if row.cells != header.cells), MOST_ROWS + 2)]

    def cell(row: Row, position: int) -> str:
        return row.cells[position] if position < len(row.cells) else ""

    def is_data(row: Row) -> bool:
        return any(
            _STARTS_WITH_A_NUMBER.match(cell(row, headings[name].position)) for name in kind.needed[:2]
        )

    units, units_line = {name: each.unit for name, each in headings.items()}, header.line
    if (
        body
        and not is_data(body[0])
        and any(cell(body[0], headings[name].position) for name in kind.needed[:2])
        and len(body[0].cells) > 1
    ):
        second = body.pop(0)
        for name, each in headings.items():
            if not each.unit and not is_void((text := cell(second, each.position)).strip("-:")):
                units[name], units_line = text, second.line
    refuse_too_many(len(body))
    if not body:
        raise Unreadable(f"{counts} {header.line} has headings, but no rows follow")
    if other := _header_in(kind, (row for row in body if not is_data(row))):
        raise Unreadable(
            f"{counts} {other.line} starts another table, with other headings. Give one table, with a column "
            "headed 'hole' if there are several holes"
        )
    names = _carried_down([cell(row, holes.position) if holes else "" for row in body])
    body = [row if is_data(row) else Row(row.line, []) for row in body]  # A remark counts as a void row.
    _refuse_ragged(body, len(header.cells), counts, separator)

    def place(position: int) -> str:
        return f"{counts} {body[position].line if position >= 0 else units_line}"

    texts = {name: [cell(row, each.position) for row in body] for name, each in headings.items()}
    cells = {LINE: np.array([float(row.line) for row in body])}
    for name, column in _with_points(texts, separator, place).items():
        cells[name] = in_si(kind.column(name), column, units[name], place)
        if name in ("f_s", "u_2"):
            cells[name] = _voided(cells[name], factor_of(kind.column(name), units[name]) or 1)
        elif name == "N":
            cells[name] = np.where(cells[name] == _NO_COUNT, np.nan, cells[name])
    tested = dict.fromkeys(name for name, row in zip(names, body, strict=True) if row.cells)
    return cells, [name if name in tested else next(iter(tested), "") for name in names]


def _refuse_ragged(body: Sequence[Row], width: int, counts: str, separator: str) -> None:
    """In text, a cell too many or too few would put its neighbours under the wrong headings."""
    for line, cells in body if separator else ():
        if len(cells) > width or (separator == SPACES and 0 < len(cells) < width):
            is_split = separator == "," and all(number_in(each) is not None for each in cells)
            hint = "; with decimal commas, separate the columns by semicolons" * is_split
            raise Unreadable(f"{counts} {line} has {len(cells)} cells under {width} headings{hint}")
        if any("\n" in each and each.count(separator) >= width for each in cells):
            raise Unreadable(f"{counts} {line}: a quote is left open, and swallows the rows below it")


def _with_points(texts: dict[str, list[str]], separator: str, place: Any) -> dict[str, list[str]]:
    """1,250 is read as the file's other numbers show that it must be. If they do not, it is refused."""
    every = "\n".join(itertools.chain(*texts.values()))
    if "," not in every:
        return texts
    has_commas, has_points = _DECIMAL_COMMA.search(every), _DECIMAL_POINT.search(every)
    if has_points and not has_commas and separator != ";":
        return {
            name: [each.replace(",", "") if _THOUSANDS_COMMA.fullmatch(each) else each for each in column]
            for name, column in texts.items()
        }
    if has_points or not (has_commas or separator == ";"):
        return texts
    for name, column in texts.items():
        if doubtful := next(filter(_THOUSANDS_POINT.fullmatch, column), None):
            raise Unreadable(
                f"{place(column.index(doubtful))}: {name} = {doubtful} is ambiguous among decimal commas; "
                f"write {doubtful.replace('.', '')} or {doubtful.replace('.', ',')}"
            )
    return {
        name: [each.replace(",", ".") if _WITH_A_COMMA.fullmatch(each) else each for each in column]
        for name, column in texts.items()
    }


def _voided(numbers: Column, factor: float) -> Column:
    return np.where(np.isin(numbers, np.multiply(_LOGGERS_VOIDS, factor)), np.nan, numbers)


def _carried_down(cells: Any) -> list[str]:
    """A hole is often named only on its first row."""
    names = ["" if is_void(each) else str(each).strip() for each in cells]
    for position in range(1, len(names)):
        names[position] = names[position] or names[position - 1]
    return names
