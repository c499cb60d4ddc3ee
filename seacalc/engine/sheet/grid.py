"""Checks arranged by what is checked and by load case, for the sheet and the dashboard alike."""

from collections.abc import Sequence
from typing import NamedTuple

from seacalc.engine.core.verdict import Verdict


class Grid(NamedTuple):
    """`others` are the checks of a case that shares none with another."""

    cases: list[str]
    rows: list[tuple[str, dict[str, Verdict]]]
    others: list[Verdict]


def grid_of(verdicts: Sequence[Verdict]) -> Grid:
    shared = {
        a.case
        for a in verdicts
        for b in verdicts
        if a.title == b.title and a.case and b.case not in (a.case, "")
    }
    rows: list[tuple[str, dict[str, Verdict]]] = []
    for each in verdicts:
        if each.case in shared:
            free = next((row for title, row in rows if title == each.title and each.case not in row), None)
            if free is None:
                rows.append((each.title, free := {}))
            free[each.case] = each
    cases = list(dict.fromkeys(each.case for each in verdicts if each.case in shared))
    return Grid(cases, rows, [each for each in verdicts if each.case not in shared])
