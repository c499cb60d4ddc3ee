"""How far a result moves as each input, one at a time, goes low and high."""

import math
import numbers
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from seacalc.engine.core.cells import Cell
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, UnknownResult, UnsolvedResult, quoted
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.scope import Scope
from seacalc.engine.core.supplying import Variant
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.units import superscripted
from seacalc.engine.core.value import significant
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.labels import axis_label, colour
from seacalc.engine.drawing.sketch import INK, math_label
from seacalc.engine.explore.blocks import (
    MOST_ROWS_STUDIED,
    bullets,
    in_sections,
    number,
    other_inputs,
    quantity,
    symbol,
)
from seacalc.engine.explore.chart import Chart
from seacalc.engine.explore.study import Columns, Study, heading
from seacalc.engine.explore.varying import laid_over, numeric_input, span_for
from seacalc.engine.sheet.document import Block, Figures, Table, Text

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_BARS = 15


@dataclass(frozen=True)
class Bar:
    """One input at its low and its high value. A result is NaN where `troubles` says why."""

    field: Input
    values: tuple[float, float]
    results: tuple[float, float]
    troubles: tuple[str, str]
    swing: float


class Tornado(Study):
    """As a cell's last line it shows its chart and table.

    Attributes:
        base: the result at the given inputs.
        swings: for each input, the greatest first, how far the result ranges, in its own unit.
        bars: the same inputs, with their `values`, `results` and `troubles`.
    """

    def __init__(
        self,
        calc: Definition,
        name: str,
        inputs: Mapping[str, object],
        change: object,
        ranges: Mapping[str, Sequence[object]] | None,
    ) -> None:
        if isinstance(change, bool) or not (isinstance(change, numbers.Real) and 0 < float(change) <= 1):
            raise InputError(
                f"change is a fraction above 0 and at most 1, such as 0.1, not {quoted(change)}."
            )
        if not isinstance(ranges or {}, Mapping):
            raise InputError("ranges maps inputs to a low and a high value, as in {'phi': (30, 38)}.")
        self.calc, self.name, self._inputs = calc, name, inputs
        self.title = f"{calc.title}: sensitivity of {name}"
        self._result = Outcome(calc, laid_over(calc, inputs, {}))
        self._given = Scope(self._result.given, self._result.scope.options)
        try:
            self.base = self._result[name]
        except UnsolvedResult:
            raise
        except UnknownResult as error:
            raise InputError(str(error)) from None
        if name not in self._result.scope.holder_of(name).values:
            raise InputError(f"{name} has a value for each row, and a tornado needs a single result.")
        self._value = self._result.scope.holder_of(name).values[name]
        spans = self._spans(float(change))
        for each, ends in (ranges or {}).items():
            field = numeric_input(calc, each)
            spans[field.name] = span_for(field, ends)
        self._at_zero = [each for each, (low, high) in spans.items() if low == high == 0]
        bars = [
            self._bar(numeric_input(calc, each), ends)
            for each, ends in spans.items()
            if each not in self._at_zero
        ]
        # Losing equilibrium is the greatest effect of all.
        self.bars = sorted(bars, key=lambda bar: ("no equilibrium" not in bar.troubles, -bar.swing))
        self.swings = {bar.field.name: bar.swing for bar in self.bars}

    def chart(self) -> Chart:
        caption = f"Sensitivity of {self.name} to one input at a time"
        size = (6.2, 1.0 + 0.22 * len(self._telling()[:_MOST_BARS]))
        return Chart(caption, [Drawing(f"{caption}.", self._draw, size, chart=True, fitted=True)])

    def columns(self) -> Columns:
        bars, own = [*map(self._restated, self.bars)], self._shown.unit(self._value.unit.text)
        return {
            "input": [heading(bar.field.name, self._shown.unit(bar.field.unit)) for bar in bars],
            "low": [bar.values[0] for bar in bars],
            "high": [bar.values[1] for bar in bars],
            heading(f"{self.name} at low", own): [bar.results[0] for bar in bars],
            heading(f"{self.name} at high", own): [bar.results[1] for bar in bars],
            heading("swing", own): [bar.swing for bar in bars],
            "reason": ["; ".join(filter(None, bar.troubles)) for bar in bars],
        }

    def blocks(self, *, figures: bool) -> list[Block]:
        telling, own = self._telling(), symbol(self.name, self._shown.unit(self._value.unit.text))
        rows: list[list[Text]] = [
            [
                symbol(bar.field.name),
                *(quantity(bar.field, each, self._shown) for each in bar.values),
                *(
                    [why] if why else number(each)
                    for each, why in zip(self._restated(bar).results, bar.troubles, strict=True)
                ),
                number(self._restated(bar).swing, 3),
            ]
            for bar in telling
        ]
        header: list[Text] = [["Input"], ["Low"], ["High"], [*own, " at low"], [*own, " at high"], ["Swing"]]
        remarks = {
            "No effect": [bar.field.name for bar in self.bars if bar not in telling],
            "Zero, and so not varied unless a range is given": self._at_zero,
            "These follow another input, except in their own row": [
                each.name
                for each in self.calc.numbers
                if self._follows(each) and each.name in self._result.given
            ],
        }
        said = [
            f"{words}: {', '.join(f'${n}$' for n in names)}." for words, names in remarks.items() if names
        ]
        base = f"At the given inputs, ${self.name}$ = {self._shown.value(self._value).text()}."
        return in_sections(
            {
                "Figure": [Figures(self.chart().panels)] if figures else [],
                "Results": [Table(header, rows, "lrrrrr"), *bullets([base, *said])],
                "Inputs": other_inputs(self.calc, self._inputs, self._given, (), self._shown),
            }
        )

    def _restated(self, bar: Bar) -> Bar:
        """With its numbers in the units that are shown."""
        low, high = (self._shown.numbers(each, bar.field.unit) for each in bar.values)
        a, b, swing = (self._shown.numbers(each, self._value.unit.text) for each in (*bar.results, bar.swing))
        return Bar(bar.field, (low, high), (a, b), bar.troubles, swing)

    def _follows(self, field: Input) -> bool:
        typed = self._inputs.get(field.name)
        return callable(typed) or (typed is None and bool(field.same_as))

    def _telling(self) -> list[Bar]:
        noise = 1e-9 * abs(self.base.magnitude)
        return [bar for bar in self.bars if bar.swing > noise or "no equilibrium" in bar.troubles]

    def _spans(self, change: float) -> dict[str, tuple[float, float]]:
        spans = {}
        variants = (each for each in self.calc.fields if isinstance(each, Variant))
        foreign = {name for each in variants for name in each.foreign_to(self._given.options[each.name])}
        for each in (*(each for each in self.calc.numbers if each.name not in foreign), *self._cells()):
            if (
                value := each.value_in(self._given)
                if isinstance(each, Cell)
                else self._given.values.get(each.name)
            ):
                centre = float(value) / value.unit.factor
                shift = max(1, round(abs(centre) * change)) if each.whole else abs(centre) * change
                spans[each.name] = (float(f"{centre - shift:.12g}"), float(f"{centre + shift:.12g}"))
        return spans

    def _cells(self) -> Iterator[Input]:
        """The cells and columns given by name, and the numbers that are written in each short table."""
        names = dict.fromkeys(name for name in self._result.given if self.calc.cell(name))
        for name, table in self._given.options.items():
            if isinstance(table, Tabular) and len(table) <= MOST_ROWS_STUDIED:
                names |= dict.fromkeys(
                    f"{name}.{position + 1}.{each.name}"
                    for position in range(len(table))
                    for each in table.columns
                    if isinstance(each, Input)
                    and table.given[each.name][position]
                    and f"{name}.{each.name}" not in self._result.given
                )
        return (numeric_input(self.calc, name) for name in names)

    def _bar(self, field: Input, ends: tuple[float, float]) -> Bar:
        (low, low_trouble), (high, high_trouble) = (self._at(field.name, end) for end in ends)
        known = [each for each in (low, self.base.magnitude, high) if math.isfinite(each)]
        return Bar(field, ends, (low, high), (low_trouble, high_trouble), max(known) - min(known))

    def _at(self, name: str, value: float) -> tuple[float, str]:
        try:
            result = Outcome(self.calc, laid_over(self.calc, self._inputs, {name: value}))
            return float(result[self.name].m_as(self.base.units)), ""
        except InputError:
            return math.nan, "impossible input"
        except NoSolution:
            return math.nan, "no equilibrium"
        except UnknownResult:
            return math.nan, "not worked out"

    def _draw(self, axes: "Axes") -> None:
        bars, value = [*map(self._restated, self._telling()[:_MOST_BARS])], self._shown.value(self._value)
        base = float(value) / value.unit.factor
        for side, words in enumerate(("Input low", "Input high")):
            shifts = [bar.results[side] - base for bar in bars]
            # Side by side, since both may go the same way.
            places = [row + 0.36 * (side - 0.5) for row in range(len(bars))]
            axes.barh(places, shifts, 0.36, left=base, color=colour(side), label=words)
            for place, bar in zip(places, bars, strict=True):
                if bar.troubles[side]:
                    points_left = bar.results[1 - side] >= base
                    words_at = {"ha": "right" if points_left else "left", "va": "center", "fontsize": 6.5}
                    axes.text(base, place, f" {bar.troubles[side]} ", color=colour(side), **words_at)  # type: ignore[arg-type]
        axes.axvline(base, color=INK, linewidth=0.8, label=f"As given: {value.digits()}")
        axes.set_yticks(range(len(bars)), [_row_label(bar, self._shown.unit(bar.field.unit)) for bar in bars])
        axes.use_sticky_edges = False
        axes.set(
            ylim=(max(len(bars), 1) - 0.4, -0.6),
            xlabel=axis_label(value.description, self.name, value.unit.text),
        )
        verdict = next((each for each in self._result.verdicts if each.name == self.name), None)
        if verdict and verdict.limit and verdict.value and float(verdict.value) == float(self._value):
            limit = float(verdict.limit) / value.unit.factor
            axes.axvline(
                limit, color=INK, linewidth=0.8, linestyle="--", label=f"Required: {significant(limit)}"
            )
        axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=7.5)


def _row_label(bar: Bar, unit_text: str) -> str:
    low, high = (f"{each:.4g}" for each in bar.values)
    return f"{math_label(bar.field.name)}: {low} to {high} {superscripted(unit_text)}".strip().replace(
        " deg", "°"
    )
