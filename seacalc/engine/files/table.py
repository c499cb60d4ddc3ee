"""A table with a header, from text or from an xlsx workbook. Errors do not name the file."""

import io
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from seacalc.engine.core.errors import InputError
from seacalc.engine.files import workbook
from seacalc.engine.files.text import (
    SEPARATORS,
    Row,
    decoded,
    guessed_letters,
    number_in,
    read_bytes,
    rows_of,
)

MOST_ROWS = 200_000
MOST_COLUMNS = 200
LARGEST_FILE = 50_000_000
_ROWS_ABOVE_HEADER = 50
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")

IsWanted = Callable[[str], bool]


@dataclass
class Table:
    """`noun` is what a row's number counts, for messages: a line of text, or a row of a sheet."""

    header: Row
    rows: list[Row]
    noun: str = "row"
    separator: str = ""
    folder: Path | None = None
    warnings: list[str] = field(default_factory=list)

    def place(self, row: Row) -> str:
        return f"{self.noun} {row.line}"


def read_table(path: Path, is_wanted: IsWanted) -> Table:
    """The header is the row that has the most wanted headings. What stands above it is a title."""
    raw = read_bytes(path, LARGEST_FILE, "A table")
    if raw.startswith(_OLD_EXCEL):
        raise InputError("This is an old or a password-protected Excel file. Save it as .xlsx or as CSV.")
    table = _from_workbook(raw, is_wanted) if raw.startswith(workbook.MARK) else _from_text(raw, is_wanted)
    table.folder = path.parent
    return table


def table_of(records: Any) -> Table:
    """From mappings, one to a row, or from a pandas DataFrame."""
    records = records.to_dict("records") if hasattr(records, "to_dict") else records
    listed = list(itertools.islice(records, MOST_ROWS + 1))
    if not all(isinstance(each, Mapping) for each in listed):
        raise InputError("A table is a file's name, a DataFrame, or a list of rows such as {'b': '6 m'}.")
    keys = list(dict.fromkeys(itertools.chain.from_iterable(listed)))
    rows = [Row(n, [_text(each.get(key)) for key in keys]) for n, each in enumerate(listed, start=1)]
    return _checked(Table(Row(0, [str(key).strip() for key in keys]), rows))


def as_text(text: str) -> str:
    """With an apostrophe first, if a spreadsheet would take it for a formula."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) and number_in(text) is None else text


def _text(cell: Any) -> str:
    """pandas marks an empty cell as NaN, NaT or NA."""
    if hasattr(cell, "units"):
        return f"{cell.magnitude} {cell.units:~P}"
    is_empty = cell is None or (not isinstance(cell, str) and str(cell) in ("nan", "NaT", "<NA>"))
    return "" if is_empty else str(cell).strip()


def _from_text(raw: bytes, is_wanted: IsWanted) -> Table:
    text = decoded(raw)
    start = "".join(itertools.islice(filter(str.strip, io.StringIO(text[:100_000])), _ROWS_ABOVE_HEADER))
    separator = max(SEPARATORS, key=lambda each: _header_in(rows_of(start, each), is_wanted)[0])
    if (header := _header_in(rows_of(start, separator), is_wanted)[1]) and len(header.cells) == 1:
        separator = ";"  # With one column, a comma can only be a decimal one.
    rows = rows_of(text, separator)
    if "'" in text:
        rows = (Row(line, [*map(_unguarded, cells)]) for line, cells in rows)
    table = _below_header(rows, is_wanted, "line")
    table.separator, table.warnings = separator, [*filter(None, [guessed_letters(raw)])]
    for row in table.rows if '"' in text else ():
        if any(cell.count("\n") and cell.count(separator) >= len(table.header.cells) for cell in row.cells):
            raise InputError(f"line {row.line}: a quote is left open, and swallows the rows below it.")
    return table


def _unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and cell[1:].startswith(_FORMULA_STARTS) else cell


def _from_workbook(raw: bytes, is_wanted: IsWanted) -> Table:
    with workbook.sheets_in(raw, MOST_COLUMNS + 1) as sheets:
        scores = {name: _header_in(rows(), is_wanted)[0][0] for name, rows in sheets.items()}
        name, *others = [name for name, score in scores.items() if score] or [*sheets][:1]
        table = _below_header(sheets[name](), is_wanted, "row")
    table.warnings = [f"Only the sheet '{name}' was run, and not '{other}'." for other in others]
    return table


def _header_in(rows: Iterable[Row], is_wanted: IsWanted) -> tuple[tuple[int, ...], Row | None]:
    def score(row: Row) -> tuple[int, ...]:
        cells = row.cells[: MOST_COLUMNS + 1]
        return sum(map(is_wanted, cells)), all(number_in(cell) is None for cell in cells), len(cells)

    best = max(itertools.islice(rows, _ROWS_ABOVE_HEADER), key=score, default=None)
    return (score(best), best) if best else ((0,), None)


def _below_header(rows: Iterator[Row], is_wanted: IsWanted, noun: str) -> Table:
    start: Sequence[Row] = list(itertools.islice(rows, _ROWS_ABOVE_HEADER))
    if (header := _header_in(start, is_wanted)[1]) is None:
        raise InputError("The table is empty.")
    below = itertools.chain(start[start.index(header) + 1 :], rows)
    return _checked(Table(header, list(itertools.islice(below, MOST_ROWS + 1)), noun))


def _checked(table: Table) -> Table:
    if len(table.rows) > MOST_ROWS:
        raise InputError(f"A table may have {MOST_ROWS:,} rows at most.")
    if max(len(row.cells) for row in (table.header, *table.rows)) > MOST_COLUMNS:
        raise InputError(f"A table may have {MOST_COLUMNS} columns at most.")
    return table
