"""A batch's answers as a table, as a summary, and as a document."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from seacalc.engine.batches.cases import Cases
from seacalc.engine.batches.running import BAD_INPUT, FAILS, NO_SOLUTION, NOT_RUN, PASSES, Answers
from seacalc.engine.core.units import Unit, superscripted
from seacalc.engine.core.value import FIGURES, significant
from seacalc.engine.sheet.customary import customary
from seacalc.engine.sheet.document import Block, Bullets, Heading, Math, Paragraph, Strong, Table, Text
from seacalc.engine.sheet.fingerprint import short_hash
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.notation import symbol_latex
from seacalc.engine.sheet.text import utilisation_text

MOST_ROWS_PRINTED = 1000
_COLUMNS_ACROSS = 5
_LONGEST_CELL = 200
_COUNTED = {PASSES: "pass", FAILS: "FAIL", NO_SOLUTION: "with no solution", BAD_INPUT: "with bad input"}
_COUNTED[NOT_RUN] = "not run"


class Report:
    def __init__(self, cases: Cases, answers: Answers, layout: Layout) -> None:
        self.cases, self.answers, self.table = cases, answers, cases.table
        self._is_us = layout.units == "US"
        # A check comes before a main result, whichever a row gave first.
        self._names = sorted(answers.values, key=lambda name: name not in answers.checks)

    def columns(self) -> dict[str, Sequence[Any]]:
        """The table as it was given, then the answers. A given heading that is taken gets a mark."""
        answers = self.answers
        own: dict[str, Sequence[Any]] = {self._heading(name): self._numbers(name) for name in self._names}
        own["utilisation"] = answers.utilisation.tolist()
        own |= {
            name: getattr(answers, name).tolist() for name in ("verdict", "governing", "warnings", "reason")
        }
        given: dict[str, Sequence[Any]] = {}
        for heading, cells in self._given():
            while heading in own or heading in given:
                heading += " (given)"
            given[heading] = cells
        return given | own

    def headline(self) -> str:
        counts = Counter(self.answers.verdict.tolist())
        tally = ", ".join(
            f"{counts[verdict]:,} {words}" for verdict, words in _COUNTED.items() if counts[verdict]
        )
        return f"{len(self.cases):,} row{'s' * (len(self.cases) != 1)}: {tally}."

    def remarks(self) -> list[str]:
        answers, row = self.answers, self.answers.governing_row
        inputs = ", ".join(
            each.field.name + (each.unit and f" in {each.unit}") + self._set_in(each.field.name)
            for each in self.cases.columns
        )
        remarks = [f"From the table: {inputs}."]
        if row is not None and answers.governing[row]:
            among = " of those with an answer" * bool(answers.reason.any())
            remarks.append(
                f"The governing row{among} is {self.label(row)}: {answers.governing[row]}, "
                f"at a utilisation of {self._utilisation(row)}."
            )
        if warned := np.count_nonzero(answers.warnings):
            remarks.append(f"Rows with warnings: {warned:,}.")
        return remarks

    def _set_in(self, column: str) -> str:
        names = [each.name or each.calc.name for each in self.cases.parts if each.takes(column)]
        return f" (in {' and '.join(names)})" if len(self.cases.parts) > 1 and "." not in column else ""

    def label(self, row: int) -> str:
        """Its place in the file, and its first cell if that is a name rather than an input."""
        cells = self.table.rows[row].cells
        is_named = all(each.index for each in self.cases.columns) and cells[0]
        return self.table.place(self.table.rows[row]) + (f" ({cells[0][:_LONGEST_CELL]})" if is_named else "")

    def table_hash(self) -> str:
        return short_hash("\t".join(row.cells) for row in (self.table.header, *self.table.rows))

    def blocks(self) -> Iterator[Block]:
        answers, rows = self.answers, self._rows_printed()
        yield Paragraph([Strong(self.headline(), set(answers.verdict) - {NOT_RUN} == {PASSES})])
        yield Bullets([[each] for each in (*self.remarks(), *self.table.warnings)])
        if len(rows) < len(self.cases):
            yield Paragraph(
                [f"Only the worst {len(rows):,} rows are listed. A CSV or xlsx file holds them all."]
            )
        yield Heading(["Rows as given"])
        given = [([heading], [[cells[r][:_LONGEST_CELL]] for r in rows]) for heading, cells in self._given()]
        yield from self._tables(rows, given, "p")
        yield Heading(["Verdicts"])
        yield Table(
            [["Row"], ["Governing check"], ["Utilisation"], ["Verdict"]], [*map(self._verdict, rows)], "plrl"
        )
        if self._names:
            yield Heading(["Checks and results"])
            yield from self._tables(rows, [self._printed_column(name, rows) for name in self._names], "r")
        for title, said in (("Rows with no answer", answers.reason), ("Warnings", answers.warnings)):
            if remarked := [[f"{self.label(row)}: {said[row]}"] for row in rows if said[row]]:
                yield from (Heading([title]), Bullets([*remarked]))

    def _given(self) -> Iterator[tuple[str, list[str]]]:
        headings, rows = self.table.header.cells, self.table.rows
        width = len(headings) if self.table.separator == "," else max(len(row.cells) for row in rows)
        for index in range(max(width, len(headings))):
            heading = headings[index] if index < len(headings) else ""
            cells = [cells[index] if index < len(cells) else "" for _, cells in rows]
            if heading or any(cells):
                yield heading or f"column {index + 1}", cells

    def _unit(self, name: str) -> Unit:
        return customary(self.answers.units[name]) if self._is_us else self.answers.units[name]

    def _heading(self, name: str) -> str:
        return f"{name} [{self._unit(name).text}]" if self._unit(name).text else name

    def _numbers(self, name: str) -> list[float]:
        return (self.answers.values[name] / self._unit(name).factor).tolist()  # type: ignore[no-any-return]

    def _utilisation(self, row: int) -> str:
        return utilisation_text(float(self.answers.utilisation[row]), self.answers.verdict[row] == PASSES)

    def _rows_printed(self) -> list[int]:
        answers = self.answers
        severity = np.where(answers.reason != "", np.inf, np.nan_to_num(answers.utilisation))
        return sorted(np.argsort(-severity, kind="stable")[:MOST_ROWS_PRINTED].tolist())

    def _verdict(self, row: int) -> list[Text]:
        verdict, governing = self.answers.verdict[row], self.answers.governing[row]
        check: Text = _symbol(governing) if governing else ["–"]
        return [[self.label(row)], check, [self._utilisation(row)], [Strong(verdict, verdict == PASSES)]]

    def _printed_column(self, name: str, rows: Sequence[int]) -> tuple[Text, list[Text]]:
        shown_in, numbers = superscripted(self._unit(name).text), self._numbers(name)
        heading: Text = [*_symbol(name), f" ({shown_in})" if shown_in else ""]
        return heading, [[self._digits(numbers[row], row)] for row in rows]

    def _digits(self, number: float, row: int) -> str:
        """A row that only just fails takes more figures, so that no value seems to be at its limit."""
        figures = FIGURES
        if self.answers.verdict[row] == FAILS and self.answers.utilisation[row] < 1.001:
            figures = len(self._utilisation(row))
        return significant(number, max(figures, FIGURES)) if np.isfinite(number) else "–"

    def _tables(self, rows: Sequence[int], columns: Sequence[Any], align: str) -> Iterator[Table]:
        """A few columns to a table, each table keyed by the row's place in the file."""
        places: list[Text] = [[str(self.table.rows[row].line)] for row in rows]
        for start in range(0, len(columns), _COLUMNS_ACROSS):
            headings, cells = zip(*columns[start : start + _COLUMNS_ACROSS], strict=True)
            body = [list(each) for each in zip(places, *cells, strict=True)]
            yield Table([[self.table.noun.capitalize()], *headings], body, "r" + align * len(headings))


def _symbol(name: str) -> Text:
    """The name of a part is the user's own text, and stays text."""
    part, _, symbol = name.rpartition(".")
    return [f"{part}: " if part else "", Math(symbol_latex(symbol))]
