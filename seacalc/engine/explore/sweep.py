"""A sweep: a grid of results, with its charts and its sheet."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache

import numpy as np

from seacalc.engine.explore import sweep_charts
from seacalc.engine.explore.blocks import in_sections, number, other_inputs, symbol
from seacalc.engine.explore.chart import Chart
from seacalc.engine.explore.grid import Grid
from seacalc.engine.explore.study import Columns, Study, heading, plain
from seacalc.engine.sheet.document import Block, Figures, Paragraph, Table, Text

_ROWS_ON_A_SHEET, _RESULTS_IN_A_TABLE = 60, 4


class Sweep(Grid, Study):
    """`sweep["name"]` is a pint array, with an axis for each swept input in the order given.

    `passed`, `valid`, `governing` and `reason` are arrays of the same shape. As a cell's last line
    it shows a chart and its table.
    """

    def chart(self, *names: str) -> Chart:
        """Results against the input with more values, with a curve for each value of the other."""
        return sweep_charts.curves(self, names, self._shown)

    def map(self) -> Chart:
        """Where the design passes, and which check governs."""
        return sweep_charts.verdict_map(self, self._shown)

    def columns(self) -> Columns:
        grids = np.meshgrid(*(axis.values for axis in self.axes), indexing="ij")
        shown = self._shown
        columns = {
            heading(axis.field.name, shown.unit(axis.unit)): shown.numbers(grid, axis.unit)
            for axis, grid in zip(self.axes, grids, strict=True)
        }
        for table in self._parts.values():
            table.columns([name for name in self.outputs if name in table])
        for name in self.outputs:
            own = self.value_of(name).unit.text
            columns[heading(name, shown.unit(own))] = shown.numbers(self.numbers(name), own)
        if self.verdicts:
            columns |= {"passed": self.passed, "governing": self.governing}
        columns["reason"] = self.reason
        if shown.is_us:
            columns["reason"] = np.frompyfunc(cache(shown.text), 1, 1)(self.reason)
        return {title: each.ravel() for title, each in columns.items()}

    def blocks(self, *, figures: bool) -> list[Block]:
        first = next(iter(self._parts.values()))
        chart = sweep_charts.overview(self, self._shown) if figures else None
        swept = [axis.field.name for axis in self.axes]
        return in_sections(
            {
                "Figure": [Figures(chart.panels)] if chart else [],
                "Results": list(self._tables()),
                "Other inputs": other_inputs(self.calc, self._typed, first.given, swept, self._shown),
            }
        )

    def _tables(self) -> Iterator[Block]:
        """Several narrow tables, since one wide one would run off the page."""
        cells = [each[:_ROWS_ON_A_SHEET] for each in self.columns().values()]
        titles = [symbol(axis.field.name, self._shown.unit(axis.unit)) for axis in self.axes]
        titles += [symbol(name, self._shown.unit(self.value_of(name).unit.text)) for name in self.outputs]
        swept, results = range(len(self.axes)), range(len(self.axes), len(self.axes) + len(self.outputs))
        for start in range(0, len(results), _RESULTS_IN_A_TABLE):
            shown = [*swept, *results[start : start + _RESULTS_IN_A_TABLE]]
            rows = [[*map(_cell, row)] for row in zip(*(cells[at] for at in shown), strict=True)]
            yield Table([titles[at] for at in shown], rows, "r" * len(shown))
        verdicts = [*map(self._shown.text, sweep_charts.verdicts_in_words(self).ravel()[:_ROWS_ON_A_SHEET])]
        if any(verdicts):
            rows = [[*map(_cell, row)] for row in zip(*cells[: len(swept)], verdicts, strict=True)]
            yield Table([*titles[: len(swept)], ["Verdict"]], rows, "r" * len(swept) + "p")
        if (rows_in_all := math.prod(self.shape)) > _ROWS_ON_A_SHEET:
            yield Paragraph(
                [f"These are the first {_ROWS_ON_A_SHEET} of {rows_in_all:,} rows; CSV holds them all."]
            )


def _cell(cell: object) -> Text:
    return number(cell) if isinstance(cell, float) else [plain(cell)]
