"""GEF files of cone soundings, as Dutch and Belgian investigators deliver them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from seacalc.engine import Input, Row, Unreadable, number_in, quoted
from seacalc.soil.liquefaction.logs.columns import CPT, DEPTH, PORE, SLEEVE, TIP, Column, Kind, in_si
from seacalc.soil.liquefaction.logs.log import LINE, Log
from seacalc.soil.liquefaction.logs.tables import refuse_too_many

_OPENING = re.compile(r"^[ \t]*#[ \t]*(?:GEFID|COLUMNINFO)[ \t]*=", re.MULTILINE | re.IGNORECASE)
_END = re.compile(r"^[ \t]*#[ \t]*EOH\b.*\n?", re.MULTILINE | re.IGNORECASE)
_LENGTH, _CORRECTED_DEPTH = 1, 11
_READINGS = {2: TIP, 3: SLEEVE, 6: PORE}
_AREA_RATIO, _DUG_OUT = 3, 13


class _Field(NamedTuple):
    """A column of the data, with the line that describes it."""

    position: int
    unit: str
    line: int


class _Header:
    def __init__(self, text: str) -> None:
        self._entries: dict[str, list[tuple[int, str]]] = {}
        for number, line in enumerate(text.split("\n"), start=1):
            key, _, value = line.partition("=")
            self._entries.setdefault("".join(key.split()).upper(), []).append((number, value.strip()))

    def text(self, key: str) -> str:
        return self._entries.get(f"#{key}", [(0, "")])[0][1]

    def numbered(self, key: str) -> Iterator[tuple[int, int, list[str]]]:
        """Each entry's line, its leading number, and the rest of it."""
        for line, value in self._entries.get(f"#{key}", ()):
            first, *rest = (each.strip() for each in value.rstrip(", \t").split(","))
            if not (re.fullmatch(r"\d{1,4}", first) and rest):
                raise Unreadable(f"line {line}: #{key} should give a number and then its values")
            yield line, int(first), rest

    def measured(self, number: int) -> float | None:
        entries = (each.split(",") for _, each in self._entries.get("#MEASUREMENTVAR", ()))
        return next((number_in(e[1]) for e in entries if len(e) > 1 and number_in(e[0]) == number), None)


def from_gef(kind: Kind, text: str) -> Log | None:
    """None if it is not a GEF file."""
    if not _OPENING.search(text):
        return None
    if not (end := _END.search(text)):
        raise Unreadable("its header has no end; the line #EOH is missing")
    header = _Header(text[: end.start()])
    if other := re.search(
        "GEF-(BORE|DISS|SIEVE)", (header.text("REPORTCODE") + header.text("PROCEDURECODE")).upper()
    ):
        raise Unreadable(f"it is a {other[0]} report, and only a GEF-CPT report is read")
    if kind is not CPT:
        raise Unreadable("it is a sounding, so give it as cpt")
    described = [*header.numbered("COLUMNINFO")]
    fields = {
        _number(line, rest[-1], "quantity"): _Field(at - 1, rest[0], line)
        for line, at, rest in described
        if at
    }
    if not fields.keys() & {_LENGTH, _CORRECTED_DEPTH} or 2 not in fields:
        raise Unreadable("no #COLUMNINFO gives a depth (quantity 1 or 11) or else the cone resistance (2)")
    width = max(*(at for _, at, _ in described), int(min(number_in(header.text("COLUMN")) or 0, 999)))
    rows = _records(text[end.end() :], text.count("\n", 0, end.start()) + 2, header, width)
    voids = {at - 1: _number(line, rest[0], "void value") for line, at, rest in header.numbered("COLUMNVOID")}

    def numbers(column: Input, source: _Field) -> Column:
        def place(position: int) -> str:
            return f"line {rows[position].line if position >= 0 else source.line}"

        texts, void = [row.cells[source.position].strip() for row in rows], voids.get(source.position)
        blank = {each for each in set(texts) if void is not None and number_in(each) == void}
        return in_si(column, ["" if each in blank else each for each in texts], source.unit, place)

    depths = [np.abs(numbers(DEPTH, fields[each])) for each in (_CORRECTED_DEPTH, _LENGTH) if each in fields]
    cells = {"z": next((each for each in depths if (each > 0).any()), depths[0])}
    cells |= {each.name: numbers(each, fields[at]) for at, each in _READINGS.items() if at in fields}
    cells["q_c"][cells["z"] < abs(header.measured(_DUG_OUT) or 0) - 1e-9] = np.nan
    if (ratio := header.measured(_AREA_RATIO)) is not None:
        cells["a_cone"] = np.full(len(rows), ratio)
    cells[LINE] = np.array([float(row.line) for row in rows])
    promised = number_in(header.text("LASTSCAN")) or 0
    short = f"The file's header promises {promised:,.0f} rows, but it has {len(rows):,}: it may be cut short."
    return Log(kind, {header.text("TESTID"): cells}, counts="line", notes=[short] * (promised > len(rows)))


def _number(line: int, text: str, what: str) -> float:
    if (number := number_in(text)) is None:
        raise Unreadable(f"line {line}: the {what} {quoted(text)} is not a number")
    return number


def _records(text: str, first: int, header: _Header, width: int) -> list[Row]:
    between, after = header.text("COLUMNSEPARATOR")[:1], header.text("RECORDSEPARATOR")[:1]
    has_remarks = (number_in(header.text("COLUMNTEXT").partition(",")[0]) or 0) > 0
    rows = []
    for number, line in enumerate(text.split("\n"), start=first):
        for record in line.split(after) if after else [line]:
            if not record.strip(f" \t{between}"):
                continue
            cells = record.strip().removesuffix(between).split(between or None)
            if len(cells) < width or (not has_remarks and any(each.strip() for each in cells[width:])):
                count = len([*filter(str.strip, cells)])
                raise Unreadable(
                    f"line {number} has {count} values, but the header describes {width} columns"
                )
            rows.append(Row(number, cells))
            refuse_too_many(len(rows))
    if not rows:
        raise Unreadable("no rows follow its header")
    return rows
