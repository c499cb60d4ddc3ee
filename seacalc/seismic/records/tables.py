"""A table of any width: channels side by side, other quantities beside them, or samples row after row."""

import itertools
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from seacalc.engine import Row, Unreadable, number_in, rows_of
from seacalc.seismic.records import header
from seacalc.seismic.records.accelerogram import Record, together
from seacalc.seismic.records.columns import LONGEST_HEADER, OtherColumns, columns
from seacalc.seismic.records.samples import Floats, counts_rows, run_of_numbers

_MOST_CHANNELS = 12
_FEWEST_ROWS = 20  # Fewer do not show which way their samples run.
_COUNT_AND_STEP = re.compile(
    r"\A((?:[^\d\s.+-].*\n|\s*\n){0,9})[ \t]*(\d{2,9})[ \t,]+(0?\.\d{1,9})[ \t]*\n[ \t]*(\S+)"
)
_DIRECTION = re.compile(
    r"(?<![a-z])(?:n-?s|e-?w|u-?d|up|down|vert(?:ical)?|[behs][ghln][enz]|[xyzneuv])(?![a-z])"
)
_ROW_BY_ROW = (
    "The record's {} columns were read as one series, row after row, which is how they run smoothest."
)


def table_of_samples(name: str, text: str) -> Record:
    text = _with_count_named(text)
    try:
        return columns(name, text)
    except OtherColumns as narrow_failure:
        rows = list(rows_of(text))
        first = next((at for at, row in enumerate(rows[:LONGEST_HEADER]) if _starts_the_numbers(row)), None)
        if first is None:
            raise
        above, body = rows[:first], rows[first:]
        if record := _side_by_side(name, text, above, body) or _row_after_row(name, text, body):
            return record
        raise narrow_failure from None


def _with_count_named(text: str) -> str:
    """A bare '11800 0.005' above the samples is their count and their step, and no sample itself."""
    if (found := _COUNT_AND_STEP.match(text)) and abs(number_in(found[4].split(",")[0]) or 0) < int(
        found[2]
    ) / 2:
        return f"{found[1]}NPTS={found[2]} DT={found[3]}\n{text[found.start(4) :]}"
    return text


def _starts_the_numbers(row: Row) -> bool:
    numeric = [number_in(cell) is not None for cell in row.cells]
    return len(numeric) > 2 and numeric[0] and sum(numeric) >= 2


def _side_by_side(name: str, text: str, above: Sequence[Row], body: Sequence[Row]) -> Record | None:
    """Each column of accelerations is set beside the times, and read as a file of two columns would be."""
    width = len(body[0].cells)
    headed = [row for row in above[-2:] if len(row.cells) == width]
    headings = [" ".join(row.cells[at] for row in headed) for at in range(width)]
    numeric = [at for at, cell in enumerate(body[0].cells) if number_in(cell) is not None]
    starts = {at: _numbers(body[: 5 * _FEWEST_ROWS], at) for at in numeric}
    rising = [at for at in numeric[:2] if len(body) > 2 and (np.diff(starts[at]) > 0).all()]
    times = [at for at in numeric if header.names_time(headings[at])]
    times = times or [at for at in rising if not counts_rows(starts[at]) and _is_even(starts[at])][:1]
    skipped = {*times, *(at for at in rising if counts_rows(starts[at]))}
    wanted = [at for at in numeric if at not in skipped and not header.names_other_quantity(headings[at])]
    named = [at for at in wanted if header.names_acceleration(headings[at]) or _direction(headings[at])]
    wanted = named or wanted
    if not (times or named) or not 0 < len(wanted) <= _MOST_CHANNELS:
        return None
    channels = [
        replace(
            columns(name, _narrowed(text, [*headed, *body], [*times[:1], at])),
            direction=_direction(headings[at]),
        )
        for at in wanted
    ]
    if len({each.unit for each in channels}) > 1:
        raise Unreadable("its columns of accelerations are in different units; give one of them")
    return together(channels)


def _narrowed(text: str, rows: Sequence[Row], kept: Sequence[int]) -> str:
    """The same lines, with these columns alone."""
    lines = [line.replace("\t", " ") for line in text.split("\n", rows[0].line - 1)[: rows[0].line - 1]]
    for line, cells in rows:
        lines += [""] * (line - 1 - len(lines))
        lines.append("\t".join(cells[at] for at in kept if at < len(cells)) or cells[0])
    return "\n".join(lines) + "\n"


def _row_after_row(name: str, text: str, body: Sequence[Row]) -> Record | None:
    """In one series each sample is nearest to the next, also from the end of a row to the row below."""
    width = len(body[0].cells)
    if len(body) < _FEWEST_ROWS or any(len(row.cells) != width for row in body[:-1]):
        return None
    samples = run_of_numbers("\n".join(" ".join(row.cells) for row in body), body[0].line, 0)
    table = samples[: len(samples) // width * width].reshape(-1, width)
    along = [*np.abs(np.diff(table, axis=1)).mean(axis=0), np.abs(table[1:, 0] - table[:-1, -1]).mean()]
    if max(along) >= 0.8 * np.abs(np.diff(table, axis=0)).mean():
        return None
    lines = text.split("\n", body[0].line)[: body[0].line - 1]
    dt, unit = header.count_and_step(lines)[1], header.acceleration_unit(lines)
    return Record(name, samples, dt, unit, remark=_ROW_BY_ROW.format(width))


def _numbers(rows: Sequence[Row], column: int) -> Floats:
    numbers = (number_in(row.cells[column]) if column < len(row.cells) else None for row in rows)
    return np.array(list(itertools.takewhile(lambda each: each is not None, numbers)))


def _is_even(times: Floats) -> bool:
    return len(times) > 2 and bool(np.ptp(steps := np.diff(times)) < 0.3 * steps.mean())


def _direction(heading: str) -> str:
    found = _DIRECTION.search(re.sub(r"[(\[].*", "", header.plain(heading)))
    return found[0].upper() if found else ""
