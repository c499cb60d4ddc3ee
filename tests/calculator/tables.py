"""A sheet's tables as a checker takes them: each column sums to its total, and each row repeats."""

import math
import re

from tests.calculator.reader import Amount, Misprint, Reader, alike, unit_of

TABLE = re.compile(r"\{\\small\\begin\{longtable\}(?s:.*?)\\end\{longtable\}\}")
ROUNDING = 5.1e-4  # Of a number that is printed to four figures.
_NUMBER = re.compile(r"\$(-?\d[\d.]*(?: \\times 10\^\{-?\d+\})?)\$")
_HEADING = re.compile(r"\$([^$]+)\$(?: \((.*)\))?")
# What is the same in every row of a numbered table, and is given above it.
_STEADY = {
    "k_{v}",
    r"\gamma_{w}",
    "z_{w}",
    *(rf"{a}_{{\text{{{b}}}}}" for a, b in (("f", "thrust"), ("f", "water"), ("z", "land"))),
}
_OF_A_TRIAL = ("e", r"\text{FS}_{\text{overturning}}")


def _read(table):
    """Its caption, its headings, and its rows, in which a cell that is no bare number is None."""
    opening, *lines, _ = table.splitlines()
    caption, header = opening.split(r"\hline")[:2]
    header, *rows = (
        [cell.strip() for cell in re.sub(r"\\\\\*?$", "", line).split(" & ")] for line in (header, *lines)
    )
    numbers = [[_number(cell) for cell in row] for row in rows]
    return caption, header, [row[0] for row in rows], numbers


def _number(cell):
    found = _NUMBER.fullmatch(cell)
    return found and float(found[1].replace(r" \times 10^{", "e").rstrip("}"))


def check_sums(table):
    caption, header, labels, rows = _read(table)
    is_partial = "those that govern" in caption or "are shown" in caption
    if labels[-1:] == ["Sum"] and not is_partial:
        for heading, (*terms, total) in zip(header, zip(*rows, strict=True), strict=True):
            terms = [each or 0 for each in terms]
            if total is not None and abs(sum(terms) - total) > ROUNDING * sum(map(abs, [*terms, total])):
                raise Misprint(f"the column {heading} sums to {sum(terms):.6g}, not {total:.6g}, in: {table}")


def check_rows(table, formulas, defined):
    """A numbered table must repeat by the formulas printed so far, and so must a table of trials.

    Returns how many cells were worked.
    """
    caption, header, labels, rows = _read(table)
    is_numbered = re.search(r"Table [A-Z]?\d+\. ", caption)
    if not (is_numbered or "The worst trials" in caption):
        return 0
    columns = {
        found[1]: (at, _unit(found[2]))
        for at, cell in enumerate(header)
        if (found := _HEADING.fullmatch(cell))
    }
    totals = rows.pop() if labels[-1] == "Sum" else [None] * len(header)
    cells = [
        {symbol: Amount(row[at]) * unit for symbol, (at, unit) in columns.items() if row[at] is not None}
        for row in rows
    ]
    steady = {symbol: Reader(defined[symbol][-1]).read() for symbol in _STEADY & defined.keys()}
    count = 0
    for symbol, (at, _) in columns.items():
        usable = [each for each in formulas.get(symbol, ()) if _is_of(each, columns, defined)]
        if is_numbered and (usable or totals[at] is not None):
            groups = [[steady | row for row in cells]]
        elif symbol in _OF_A_TRIAL and usable and "no factor on any load" not in caption:
            groups = [[row] for row in cells if symbol in row and row[symbol].size not in (0, 999)]
        else:
            continue
        for group in groups:
            if not any(all(_repeats(formula, symbol, row) for row in group) for formula in usable):
                raise Misprint(f"no formula on the sheet gives the column {symbol}, in: {table}")
            count += len(group)
    return count


def _unit(text):
    if not text:
        return Amount(1)
    text = re.sub(
        r"\\textsuperscript\{(\d)\}|\$\^\{?(\d)\}?\$|(³)", lambda m: f"^{{{m[1] or m[2] or 3}}}", text
    )
    return unit_of(r"\," + text)


def _is_of(formula, columns, defined):
    """Whether it needs some of the columns, and nothing else that could change from row to row."""
    symbols = {token for token in formula if token in columns or token in defined}
    return bool(symbols & columns.keys()) and symbols <= columns.keys() | _STEADY


def _repeats(formula, symbol, row):
    """Within what the rounding of its operands can account for."""
    try:
        worked, shown = Reader(formula, row).read(), row[symbol]
        alike(0, worked, shown)
        slack = ROUNDING * abs(shown.size) + 1e-9
        for name in row.keys() & set(formula):
            nudged = row | {name: row[name] * Amount(1 + ROUNDING)}
            slack += abs(Reader(formula, nudged).read().size - worked.size)
    except (Misprint, ArithmeticError):
        return False
    return math.isclose(worked.size, shown.size, rel_tol=0, abs_tol=slack)
