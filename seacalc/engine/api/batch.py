"""One base case, run for each row of a table."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pint

from seacalc.engine.api.printable import Printable
from seacalc.engine.api.result import Result
from seacalc.engine.batches import running
from seacalc.engine.batches.cases import Cases
from seacalc.engine.batches.report import Report
from seacalc.engine.core.errors import UnknownResult, quoted, suggestion
from seacalc.engine.files.table_writing import TABLE_ENDINGS, csv_of, table_bytes
from seacalc.engine.sheet.build import blank_document, restated, sheet_of
from seacalc.engine.sheet.document import Document, Paragraph, Part


class Batch(Printable):
    """What `seacalc.batch` gives. Iterate over it for the rows of its table, as dictionaries.

    `batch["FS_sliding"]` is a check or a main result as a pint array, with NaN where a row has none.
    """

    _DATA_ENDINGS = TABLE_ENDINGS

    def __init__(self, cases: Cases, progress: bool | None) -> None:
        self._cases, self._answers = cases, running.Answers(cases, progress)

    @property
    def verdicts(self) -> list[str]:
        """For each row: 'passes', 'FAILS', 'no solution', 'bad input' or 'not run'."""
        return list(self._answers.verdict)

    @property
    def passed(self) -> bool:
        """Whether every row that was run passes. A footnote or a row of totals is not run."""
        return set(self.verdicts) - {running.NOT_RUN} == {running.PASSES}

    @property
    def warnings(self) -> list[str]:
        """Doubts about the table itself, such as a misspelt heading. Each row has its own besides."""
        return list(self._cases.table.warnings)

    @property
    def problems(self) -> list[str]:
        """The place and the reason of each row that has no answer."""
        table = self._cases.table
        return [
            f"{table.place(row)}: {'not run. ' * (verdict == running.NOT_RUN)}{why}"
            for row, verdict, why in zip(table.rows, self.verdicts, self._answers.reason, strict=True)
            if why
        ]

    @property
    def governing(self) -> Result | None:
        """The full result of the row with the greatest utilisation, if any row has an answer."""
        row = self._answers.governing_row
        return None if row is None else self._result(row, self._answers.governing[row].rpartition(".")[0])

    def result(self, row: int) -> Result:
        """One row's full result, with its sheet. Rows count from 0."""
        return self._result(row, "")

    def _result(self, row: int, part: str) -> Result:
        results = self._cases.results_of(range(len(self))[row], Result)
        result = results[part] if part else [*results.values()][-1]
        result.project, result.layout = self.project, self.layout
        return result

    def to_csv(self) -> str:
        """The table, as `save` writes it to a .csv file."""
        return csv_of(self._report.columns())

    def __len__(self) -> int:
        return len(self._cases)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        columns = self._report.columns()
        return (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))

    def __getitem__(self, name: str) -> pint.Quantity[Any]:
        if name not in (values := self._answers.values):
            hint = suggestion(str(name), values) or f" It has {', '.join(values) or 'none'}."
            raise UnknownResult(f"This batch has no result {quoted(name)}.{hint}")
        return self._answers.units[name].quantity(values[name])

    def __repr__(self) -> str:
        return "\n".join([self._cases.calc.title, self._report.headline(), *self._report.remarks()])

    @property
    def _report(self) -> Report:
        return Report(self._cases, self._answers, self.layout)

    def _data(self, ending: str, folder: Path) -> bytes:
        return table_bytes(self._report.columns(), ending)

    def _document(self, *, figures: bool) -> Document:
        report, row = self._report, self._answers.governing_row
        governing = self.governing
        fingerprint = f"{governing.inputs_hash if governing else 'none'}, table {report.table_hash()}"
        document = blank_document(self._cases.calc.title, self.project, fingerprint, self.layout)
        document.blocks += report.blocks()
        if governing is not None and row is not None:
            document.blocks += [
                Part(f"The governing row in full: {report.label(row)}", None),
                Paragraph(["An input that the table does not give is the same in every row."]),
                *sheet_of(restated(governing, self.layout), figures=figures, detail=self.layout.detail),
            ]
        return document
