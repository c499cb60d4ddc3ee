"""One column of accelerations, or times beside them, as a spreadsheet or an editor saves them."""

import io
import itertools
import re
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from seacalc.engine import SPACES, Row, Unreadable, number_in, rows_of, separator_of
from seacalc.seismic.records import header
from seacalc.seismic.records.accelerogram import Record
from seacalc.seismic.records.samples import (
    MOST_SAMPLES,
    Floats,
    as_promised,
    counts_rows,
    number_at,
    refuse_cut_short,
    refuse_too_many,
    time_step,
)

LONGEST_HEADER = 1000
_LONGEST_RAMP = 20
_SAME_STEP = 0.05  # A header may round the step, as 1/128 s to 0.008.
_NO_VALUE = re.compile(r"[-+]?(?:nan|inf|infinity)|n/?a|null|none|#[a-z/0]+[!?]|#n/a", re.IGNORECASE)
_LINE_OF_NUMBERS = re.compile(r'^[ \t"]*[-+−]?[.,]?\d', re.MULTILINE)


class OtherColumns(Unreadable):
    """The table is not one of accelerations alone, or of times beside them."""


def columns(name: str, text: str) -> Record:
    separator = separator_of(text)
    words, first = _above_the_numbers(rows_of(text, separator))
    lines = [(", " if separator != SPACES else " ").join(row.cells) for row in words]
    raw = text.split("\n", words[-1].line)[: words[-1].line] if words else []
    header.refuse_scale_factor(raw)
    count, dt = header.count_and_step(raw)
    if first is None:
        refuse_cut_short(0, count or 0)
        raise OtherColumns("it holds no rows of numbers alone, in one column or two")
    if text.count("\n") >= MOST_SAMPLES:
        refuse_too_many(sum(1 for _ in _LINE_OF_NUMBERS.finditer(text)) - _numbered(raw))
    numeric = partial(_rows_from, text, separator, first.line)
    table = _quickly(text, separator, first)
    table = _cell_by_cell(numeric(), first, count) if table is None else table
    refuse_cut_short(len(table), count or 0)

    def place(index: int) -> str:
        return f"line {next(itertools.islice(numeric(), index, None)).line}"

    if table.shape[1] == 3:
        if not counts_rows(table[:, 0]) or (np.diff(table[:, 1:], axis=0) < 0).any(axis=0).all():
            raise _too_wide(first.line, 3)
        table = table[:, 1:]
    if table.shape[1] == 2:
        headings = _headings(words, 2) if len(first.cells) != 3 else _last_two_headings(words)
        time = int(header.names_time(headings[1]) and not header.names_time(headings[0]))
        seconds = header.seconds_in(headings[time] or " ".join(lines[-1:]))
        dt = _agreed(dt, time_step(table[:, time], place), seconds)
        table = table[:, [1 - time]]
    elif _only_times(table[:, 0], " ".join(lines[-1:])):
        raise Unreadable("it has a column of times, but none of accelerations")
    return Record(name, as_promised(table[:, 0], count), dt, header.acceleration_unit(lines))


def _agreed(stated: float | None, step: float | None, seconds: float) -> float | None:
    """From the header's step and that of the times. Whole milliseconds look like a count of the rows."""
    if step is None:
        return seconds if stated is None and seconds < 1 else stated
    if stated and abs(step * seconds - stated) > _SAME_STEP * stated:
        raise Unreadable(
            f"its header gives a time step of {stated:g} s, but its times go up by {step * seconds:g} s"
        )
    return step * seconds


def _too_wide(line: int, width: int) -> Unreadable:
    return OtherColumns(
        f"line {line} has {width} columns, and no heading or times say what they are; give one of "
        "accelerations, or times beside them"
    )


def _above_the_numbers(rows: Iterator[Row]) -> tuple[list[Row], Row | None]:
    words: list[Row] = []
    for row in itertools.islice(rows, LONGEST_HEADER):
        cells = [cell for cell in row.cells if cell]
        if all(number_in(cell) is not None or _NO_VALUE.fullmatch(cell) for cell in cells):
            if words and len(cells) == 2:
                _refuse_a_damaged_first_row(words[-1])
            return words, row
        words.append(row)
    return words, None


def _only_times(column: Floats, heading: str) -> bool:
    """No earthquake rises from its first sample to its last."""
    is_long = len(column) > _LONGEST_RAMP
    return (is_long or header.names_time(heading)) and bool((np.diff(column) > 0).all())


def _refuse_a_damaged_first_row(row: Row) -> None:
    """The last row above the numbers is one of them if it has a number, a digit in each cell and no word."""
    is_numeric = any(number_in(cell) is not None for cell in row.cells)
    looks_it = all(re.search(r"\d", cell) and not re.search(r"[^\W\d]{2}", cell) for cell in row.cells)
    if len(row.cells) == 2 and is_numeric and looks_it:
        for cell in row.cells:
            number_at(cell, row.line)


def _numbered(lines: Sequence[str]) -> int:
    return sum(bool(_LINE_OF_NUMBERS.match(line)) for line in lines)


def _headings(words: Sequence[Row], width: int) -> list[str]:
    """The words over each column, which may take two rows: the names, then their units."""
    rows = [cells for row in words[-2:] if len(cells := [*filter(None, row.cells)]) == width]
    return [" ".join(cells[column] for cells in rows) for column in range(width)]


def _last_two_headings(words: Sequence[Row]) -> list[str]:
    """The first of three columns counts the rows, and may have no heading."""
    return _headings([Row(row.line, row.cells[-2:]) for row in words if len(row.cells) == 3], 2)


def _rows_from(text: str, separator: str, line: int) -> Iterator[Row]:
    """The rows from this line on, without comments."""
    for row in rows_of(text, separator):
        is_comment = row.cells[0].startswith(("#", "%", "//")) and not _NO_VALUE.fullmatch(row.cells[0])
        if row.line >= line and not is_comment:
            yield row


def _quickly(text: str, separator: str, first: Row) -> Floats | None:
    """The table, when it is tidy enough for numpy to read."""
    body = text.split("\n", first.line - 1)[-1]
    if separator != "," and "." not in body:
        body = body.replace(",", ".")
    try:
        delimiter = None if separator == SPACES else separator
        table = np.loadtxt(io.StringIO(body), delimiter=delimiter, comments=None, quotechar='"', ndmin=2)
    except (ValueError, TypeError):
        return None
    return table if table.shape[1] <= 3 and np.isfinite(table).all() else None


def _cell_by_cell(rows: Iterator[Row], first: Row, promised: int | None) -> Floats:
    """Empty columns on the left are passed over, and so are closing words that hold no digit."""
    margin = next(index for index, cell in enumerate(first.cells) if cell)
    width = len(first.cells) - margin
    if width > 3:
        raise _too_wide(first.line, width)
    body = list(rows)
    while not any(re.search(r"\d", cell) or _NO_VALUE.fullmatch(cell) for cell in body[-1].cells):
        body.pop()
    refuse_cut_short(len(body), promised or 0)
    numbers: list[float] = []
    marks: list[dict[str, int]] = [{} for _ in range(width)]
    for line, cells in body:
        if len(cells) != margin + width or any(cells[:margin]):
            found = f"line {line} has {len([*filter(None, cells)])} and line {first.line} has {width}"
            raise Unreadable(f"its rows differ in their number of values: {found}")
        for cell, seen in zip(cells[margin:], marks, strict=True):
            numbers.append(number_at(cell, line))
            seen.setdefault("," if "," in cell else "." if "." in cell else "", line)
    for seen in marks:
        if "," in seen and "." in seen:
            raise Unreadable(f"line {seen[',']} has a decimal comma, but line {seen['.']} a decimal point")
    return np.array(numbers).reshape(-1, width)
