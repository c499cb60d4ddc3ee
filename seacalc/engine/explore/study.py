"""What the results of sweeps, tornadoes and reliability runs share: a table, and a sheet."""

import copy
import math
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Self

import numpy as np

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.value import significant
from seacalc.engine.explore.shown import Shown
from seacalc.engine.files.documented import Documented
from seacalc.engine.files.saving import ending_of, save_document, write_whole
from seacalc.engine.files.table_writing import TABLE_ENDINGS, csv_of, table_bytes
from seacalc.engine.sheet.build import blank_document
from seacalc.engine.sheet.customary import NOTE
from seacalc.engine.sheet.document import Block, Document, Paragraph
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.text import aligned

Columns = Mapping[str, Sequence[Any] | np.ndarray[Any, Any]]
_ROWS_SHOWN = 30


class Study(Documented):
    """A subclass gives its `columns`, and the `blocks` of its sheet."""

    calc: Definition
    title: str
    layout = Layout()

    def printed(self, *, units: str | None = None, paper: str | None = None) -> Self:
        """The same, with its sheet, charts and table in "SI" or "US" units, on "A4" or "Letter" paper."""
        printed = copy.copy(self)
        printed.layout = self.layout.changed(units=units, paper=paper)
        return printed

    @property
    def _shown(self) -> Shown:
        return Shown(self.layout.units == "US")

    def columns(self) -> Columns:
        """The table, by headings that carry the unit: "b [m]"."""
        raise NotImplementedError

    def blocks(self, *, figures: bool) -> list[Block]:
        raise NotImplementedError

    def to_pandas(self) -> Any:
        """The table as a DataFrame. This needs pandas."""
        try:
            import pandas
        except ImportError:
            raise ImportError(
                "to_pandas() needs pandas: pip install pandas. to_csv() needs nothing."
            ) from None
        return pandas.DataFrame(self.columns())

    def to_csv(self, path: str | os.PathLike[str] | None = None) -> str | None:
        """The table as CSV: written to `path`, or else returned. No value is an empty cell."""
        if path is not None:
            write_whole(Path(path).expanduser(), table_bytes(self.columns(), ".csv"))
            return None
        return csv_of(self.columns())

    def save(
        self, path: str | os.PathLike[str], *, units: str | None = None, paper: str | None = None
    ) -> None:
        """Write the table as .csv or .xlsx, or the sheet as .html, .pdf, .docx or .tex."""
        printed, target = self.printed(units=units, paper=paper), Path(path).expanduser()
        if (ending := ending_of(target, TABLE_ENDINGS)) in TABLE_ENDINGS:
            write_whole(target, table_bytes(printed.columns(), ending))
        else:
            save_document(printed._document(figures=True), path)

    def _document(self, *, figures: bool) -> Document:
        document = blank_document(self.title, self.project, layout=self.layout)
        document.blocks += [Paragraph([NOTE])] * self._shown.is_us
        document.blocks += self.blocks(figures=figures)
        return document

    def __repr__(self) -> str:
        columns = self.columns()
        left_out = len(next(iter(columns.values()))) - _ROWS_SHOWN
        lines = aligned([list(columns), *plain_rows(each[:_ROWS_SHOWN] for each in columns.values())])
        return "\n".join([self.title, *lines, *([f"and {left_out:,} more rows"] if left_out > 0 else [])])


def heading(name: str, unit_text: str) -> str:
    return f"{name} [{unit_text}]" if unit_text else name


def plain_rows(columns: Iterable[Any]) -> list[list[str]]:
    return [[*map(plain, row)] for row in zip(*columns, strict=True)]


def plain(cell: object) -> str:
    if isinstance(cell, bool | np.bool_):
        return "yes" if cell else "no"
    if isinstance(cell, float):
        return "-" if math.isnan(cell) else significant(cell)
    return str(cell)
