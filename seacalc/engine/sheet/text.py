"""A result's summary as plain text, for a terminal."""

import math
import textwrap
from collections.abc import Sequence

from seacalc.engine.core.lines import Noted, Tabulated
from seacalc.engine.core.message import Message, message, uncapitalised
from seacalc.engine.core.outcome import Outcome, case_of, distinct
from seacalc.engine.core.value import Value, figures_to_tell_apart
from seacalc.engine.core.verdict import Verdict


def headline_of(result: Outcome) -> str:
    """The verdict in one sentence."""
    verdicts, governing = result.verdicts, result.governing
    if governing is None:
        return "This calc has no checks."
    failed = sum(not each.passed for each in verdicts)
    governs = f"{governing.title} ({uncapitalised(governing.case)})" if governing.case else governing.title
    if failed and len(verdicts) == 1:
        return f"The check FAILS. {governs} governs."
    if failed:
        return f"{failed} of {len(verdicts)} checks FAIL{'S' if failed == 1 else ''}. {governs} governs."
    return f"Every check passes. {governs} governs."


def utilisation_of(verdict: Verdict) -> str:
    return utilisation_text(verdict.utilisation, bool(verdict.passed))


def utilisation_text(utilisation: object, passed: bool) -> str:
    """Two decimals, or as many as it takes to show that a failing check is above 1."""
    if not isinstance(utilisation, float) or not math.isfinite(utilisation):
        return "–"
    if utilisation >= 1000:
        return "over 999"
    for decimals in range(2, 11):
        text = f"{utilisation:.{decimals}f}"
        if passed or float(text) > 1:
            return text
    return f"{utilisation:.2f}"


def summary_of(result: Outcome) -> str:
    lines = [result.calc.title]
    for line in result.scope.log.preface:
        if isinstance(line, Tabulated):
            lines += [
                str(line.caption),
                *aligned([[*map(str, line.header)], *([*map(_cell, row)] for row in line.rows)]),
                "",
            ]
        elif isinstance(line, Noted):
            lines.append(str(line.text))
    if result.verdicts:
        header = ("Check", "Case", "Value", "Required", "Utilisation", "Verdict")
        lines += [headline_of(result), "", *aligned([header, *map(_check_row, result.verdicts)])]
    values = result.scope.values
    if shown := result.described_results():
        lines += ["", *aligned([(n, values[n].text(), str(message(words))) for n, words in shown.items()])]
    if result.verdicts and (omissions := distinct(result.scope.log.omissions)):
        lines += ["", *textwrap.wrap(" ".join(["Not checked:", *map(str, omissions)]), 100)]
    if result.warnings:
        lines += ["", *(f"Warning: {warning}" for warning in result.warnings)]
    return "\n".join(lines)


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _cell(cell: Message | Value | None) -> str:
    return cell.text() if isinstance(cell, Value) else str(cell or "-")


def _check_row(verdict: Verdict) -> Sequence[str]:
    value = required = "-"
    if verdict.value and verdict.limit:
        figures = figures_to_tell_apart(verdict.value, verdict.limit)
        value, required = verdict.value.text(figures), f"{verdict.relation} {verdict.limit.text(figures)}"
    utilisation = utilisation_of(verdict).replace("–", "-")
    words = "passes" if verdict.passed else "FAILS"
    return verdict.title, str(case_of(verdict)), value, required, utilisation, words
