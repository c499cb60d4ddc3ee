"""AGS4 files. Only the groups that are needed are read, for the others may be broken."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from seacalc.engine import Choice, Input, Unreadable, quoted
from seacalc.soil.liquefaction.logs.columns import AREA, BLOWS, CPT, SPT, Column, Kind, by_hole, in_si
from seacalc.soil.liquefaction.logs.log import LINE, Log
from seacalc.soil.liquefaction.logs.tables import refuse_too_many

_GROUP = re.compile(r'^[ \t]*"?GROUP"? *([,;\t]) *"?(\w+)"?[ \t,;"]*$', re.MULTILINE)
_HEADING = re.compile(r'^[ \t]*"?HEADING"? *[,;\t]', re.MULTILINE)
_VERSION_3 = re.compile(r'^[ \t]*"\*\*[A-Z?]', re.MULTILINE)
_GROUPS = {SPT.name: "ISPT", CPT.name: "SCPT"}
_FIELDS = {
    SPT.name: {"z": "ISPT_TOP", "N": "ISPT_NVAL", "ER": "ISPT_ERAT"},
    CPT.name: {"z": "SCPT_DPTH", "q_c": "SCPT_RES", "f_s": "SCPT_FRES", "u_2": "SCPT_PWP2"},
}


@dataclass
class _Group:
    """Every row of a group, which a file may give in several parts."""

    rows: list[dict[str, str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    units_line: int = 0

    def texts(self, heading: str) -> list[str]:
        return [row.get(heading, "") for row in self.rows]

    def numbers(self, heading: str, column: Input | Choice) -> Column:
        def place(position: int) -> str:
            return f"line {self.lines[position] if position >= 0 else self.units_line}, {heading}"

        return in_si(column, self.texts(heading), self.units.get(heading, ""), place)

    def pushes(self) -> Iterator[tuple[str, str]]:
        return zip(self.texts("LOCA_ID"), self.texts("SCPG_TESN"), strict=True)


def from_ags4(kind: Kind, text: str) -> Log | None:
    """None if it is not an AGS file."""
    if not (_GROUP.search(text) and _HEADING.search(text)):
        if _VERSION_3.search(text):
            raise Unreadable(
                "it is an AGS3 file, and only AGS4 is read. Convert it, or save the tests as CSV"
            )
        return None
    group = _group(text, _GROUPS[kind.name])
    if not group.rows:
        other = SPT if kind is CPT else CPT
        has_other = _GROUPS[other.name] in (found[2] for found in _GROUP.finditer(text))
        hint = f". It has a group {_GROUPS[other.name]}, which is read as {other.name}" * has_other
        raise Unreadable(f"it has no data in a group {_GROUPS[kind.name]}{hint}")
    fields = _FIELDS[kind.name]
    for heading in ("LOCA_ID", fields["z"]):
        if heading not in group.rows[0]:
            raise Unreadable(f"line {group.lines[0]}: its group has no heading {heading}")
    cells = {name: group.numbers(heading, kind.column(name)) for name, heading in fields.items()}
    if kind is SPT:
        cells["N"] = np.where(np.isnan(cells["N"]), group.numbers("ISPT_MAIN", BLOWS), cells["N"])
    else:
        general = _group(text, "SCPG")
        ratios = dict(zip(general.pushes(), general.numbers("SCPG_CAR", AREA), strict=True))
        cells["a_cone"] = np.array([ratios.get(each, np.nan) for each in group.pushes()])
    cells[LINE] = np.array(group.lines, dtype=float)
    return Log(kind, by_hole(cells, group.texts("LOCA_ID")), counts="line")


def _group(text: str, name: str) -> _Group:
    group, starts = _Group(), [*_GROUP.finditer(text)]
    for start, end in zip(starts, [*(each.start() for each in starts[1:]), len(text)], strict=True):
        if start[2] == name:
            refuse_too_many(len(group.rows) + text.count("DATA", start.end(), end))
            first = text.count("\n", 0, start.end()) + 1
            _add_part(group, text[start.end() : end].split("\n"), first, start[1])
    return group


def _add_part(group: _Group, lines: list[str], first: int, separator: str) -> None:
    headings: list[str] = []
    for number, (word, *cells) in _split(lines, first, separator):
        if word == "HEADING":
            headings = cells
        elif word not in ("UNIT", "TYPE", "DATA"):
            raise Unreadable(f"line {number} starts with {quoted(word)}, not HEADING, UNIT, TYPE or DATA")
        elif len(cells) < len([*filter(None, headings)]) or any(cells[len(headings) :]):
            raise Unreadable(f"line {number} has {len(cells)} fields under {len(headings)} headings")
        elif word == "DATA":
            group.rows.append(dict(zip(headings, cells, strict=False)))
            group.lines.append(number)
        elif word == "UNIT":
            for heading, unit_text in zip(headings, cells, strict=False):
                if group.units.setdefault(heading, unit_text) != unit_text:
                    raise Unreadable(
                        f"line {number}: the group is given again, with {heading} in another unit"
                    )
            group.units_line = number


def _split(lines: list[str], first: int, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader, number = csv.reader(lines, delimiter=separator, skipinitialspace=True), first
    try:
        for cells in reader:
            if any(cells := [each.strip() for each in cells]):
                yield number, cells
            number = first + reader.line_num
    except csv.Error:
        raise Unreadable(f"line {number}: a field is too long; a quote may have been left open") from None
