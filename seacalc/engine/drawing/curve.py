"""Results against one input, with the present point and the required value marked."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from seacalc.engine.core.arithmetic import all_of, any_of, apply, negation
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.levels import Height, LevelInput, levels_of
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.scope import Scope
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.drawing.drawing import HALF, Backdrop, Drawing
from seacalc.engine.drawing.labels import (
    NO_ANSWER,
    check_label,
    colour,
    dashes,
    input_label,
    literal,
    with_unit,
)
from seacalc.engine.drawing.sketch import INK, math_label

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_POINTS, _FEW_POINTS = 81, 11
_MOST_UTILISED = 2.0


class _Line(NamedTuple):
    label: str
    colour: str
    dashes: str

    @property
    def style(self) -> dict[str, Any]:
        return {"color": self.colour, "linestyle": self.dashes, "linewidth": 1.2}


@dataclass(frozen=True)
class _Frame:
    """Everything on the chart that a small move of a slider leaves as it was."""

    x_span: tuple[float, float]
    y_span: tuple[float, float]
    x_label: str
    y_label: str
    lines: tuple[_Line, ...]
    has_limit: bool
    has_gap: bool
    legend_at: Any

    def draw(self, axes: "Axes") -> None:
        for line in self.lines:
            axes.plot([], [], label=line.label, **line.style)
        if self.has_limit:
            axes.plot([], [], color=INK, linewidth=0.8, label="Required")
        if self.has_gap:
            axes.fill([], [], facecolor=NO_ANSWER, label="No solution")
        axes.set(xlim=self.x_span, ylim=self.y_span, xlabel=self.x_label, ylabel=self.y_label)
        if axes.get_legend_handles_labels()[0]:
            axes.legend(
                loc=self.legend_at, fontsize=6.5, framealpha=0.85, edgecolor="none", labelspacing=0.25
            )


class _Compiled:
    """The calc traced with every number left open, so that a move only has to run the kernel."""

    def __init__(self, result: Outcome, varied: Sequence[str], names: Sequence[str] | None) -> None:
        inputs = in_heights(result) | {name: [1.0] for name in varied}
        self.scope = scope = result.calc.read(inputs, {})
        scope.run(result.calc.steps)
        self.is_valid = negation(any_of(*(failure.where for failure in scope.log.failures)))
        self.kernel = Kernel(
            [self.is_valid, *(self._utilisations() if names is None else self._values(names))]
        )

    def _utilisations(self) -> list[Any]:
        """Of each kind of check, the greatest in any load case. Then their limit."""
        worst: dict[str, Any] = {}
        for each in self.scope.log.verdicts.values():
            used = apply("where", each.applies, apply("min", each.severity, 1e3), -1.0)
            worst[each.title] = apply("max", worst.get(each.title, -1.0), used)
        self.unit = unit("")
        self.lines = {
            title: _Line(literal(title), colour(at), dashes(at // 9)) for at, title in enumerate(worst)
        }
        shown = ((all_of(self.is_valid, apply(">=", each, 0.0)), each) for each in worst.values())
        return [*(apply("where", where, each, math.nan) for where, each in shown), 1.0]

    def _values(self, names: Sequence[str]) -> list[Any]:
        verdicts = self.scope.log.verdicts
        plotted = {name: value for name in names if (value := _plotted(name, self.scope))}
        self.unit = next((each.unit for each in plotted.values()), unit(""))
        self.checks = {name: verdicts.get(name) for name, each in plotted.items() if each.unit is self.unit}
        cases, titles = (
            list(dict.fromkeys(getattr(each, key) for each in self.checks.values() if each))
            for key in ("case", "title")
        )
        self.lines = {
            name: _Line(
                literal(check_label(check)),
                colour(cases.index(check.case)),
                dashes(titles.index(check.title)),
            )
            if check and check.case
            else _Line(_label(name, check), colour(position), dashes(0))
            for position, (name, check) in enumerate(self.checks.items())
        }
        shown = [(self.is_valid, plotted[name]) for name in self.lines]
        shown += [(each.applies, each.limit) for each in self.checks.values() if each and each.limit]
        return [
            apply("where", where, apply("/", each.number, self.unit.factor), math.nan)
            for where, each in shown
        ]


def in_heights(result: Outcome) -> dict[str, object]:
    """Its inputs with no level among them, so that any height may vary."""
    if (levels := levels_of(result.calc)) is None:
        return result.inputs
    completed = levels.completed(result.inputs).items()
    return {
        name: float(each) if isinstance(each, Height) else each
        for name, each in completed
        if not isinstance(result.calc.field(name), LevelInput)
    }


def _plotted(name: str, scope: Scope) -> Value | None:
    """Of a check, the whole side that it compares with its limit."""
    check = scope.log.verdicts.get(name)
    return check.value if check and check.value else scope.holder_of(name).values.get(name)


def _label(name: str, check: Verdict | None) -> str:
    return literal(check.title) if check and name.startswith("check_") else math_label(name)


def _distinct(limits: Sequence[Any]) -> list[Any]:
    """A limit that never changes is drawn right across."""
    known = [y for y in limits if np.isfinite(y).any()]
    rows = [np.full_like(y, np.nanmax(y)) if np.nanmin(y) == np.nanmax(y) else y for y in known]
    return list({y.tobytes(): y for y in rows}.values())


class Curves:
    """Draws the curve of one result after another. It keeps the last one's compiled calc."""

    def __init__(self) -> None:
        self._key: object = None

    def of(
        self, result: Outcome, along: Input, span: tuple[float, float], names: Sequence[str] | None
    ) -> Drawing:
        """Results that do not share the first one's unit are left off. With no names, the utilisations."""
        numbers: dict[str, Any] = {
            name: float(result.given[name]) for name in in_heights(result) if name in result.given
        }
        numbers[along.name] = None
        options = [*map(str, result.scope.options.values())]  # That of a table or a record holds its hash.
        links = [id(each.result) for each in result.links.values()]
        if (key := (result.calc, options, links, set(numbers), names and list(names))) != self._key:
            self._compiled = _Compiled(result, list(numbers), names)
            self._key, self._links = key, result.links
        compiled = self._compiled
        x = np.linspace(*span, _FEW_POINTS if result.calc.costly else _POINTS)
        x = np.unique(np.round(x)) if along.whole else x
        numbers[along.name] = x * unit(along.unit).factor
        valid, *columns = (np.broadcast_to(each, x.shape) for each in compiled.kernel(numbers))
        curves = {name: y for name, y in zip(compiled.lines, columns, strict=False) if np.isfinite(y).any()}
        required = _distinct(columns[len(compiled.lines) :])

        given = result.given.get(along.name)
        here = float(given) / given.unit.factor if given else math.nan
        present = {name: _plotted(name, result.scope) for name in compiled.lines if given and names}
        dots = {name: float(each) / compiled.unit.factor for name, each in present.items() if each}
        for each in result.verdicts if names is None and given else ():
            dots[each.title] = max(min(each.severity, 1e3), dots.get(each.title, 0))  # type: ignore[type-var,assignment]
        verdicts = [each for each in result.verdicts if each.name in compiled.lines]
        limits = {float(end) for y in required for end in (np.nanmin(y), np.nanmax(y))}
        is_flat = all(np.nanmin(y) == np.nanmax(y) for y in required)
        if names is None:
            y_span = _rounded_out(
                [0, max(_MOST_UTILISED, min(1.1 * max(dots.values(), default=0), 10))], margin=0
            )
        elif limits and is_flat and all(">" in each.relation for each in verdicts) and max(limits) > 0:
            y_span = _rounded_out([0, max(5 * max(limits), 1.6 * min(dots.values(), default=0))], margin=0)
        else:
            y_span = _rounded_out(
                np.concatenate([*curves.values(), [*limits], [*dots.values()]]), margin=0.03
            )
            top = max(4 * max(limits, default=0), (1.6 if limits else 6) * max(dots.values(), default=0))
            # Beside a pole, the limit and the present value would lie on the axis.
            if (min(limits) > 0 if limits else y_span[0] >= 0) and 0 < top < y_span[1]:
                y_span = _rounded_out([min(y_span[0], 0), top], margin=0)
        is_factor = all(name.startswith("FS") for name in compiled.lines)
        frame = _Frame(
            (x[0], max(x[-1], x[0] + 1e-9)),
            y_span,
            input_label(along),
            "Utilisation"
            if names is None
            else with_unit("Factor of safety" if is_factor and curves else "Result", compiled.unit.text),
            tuple(compiled.lines[name] for name in curves),
            bool(limits),
            not valid.all(),
            "upper left" if names is None else "upper right",
        )
        strokes: list[tuple[Any, Any, dict[str, Any]]] = [
            (x, y, compiled.lines[n].style) for n, y in curves.items()
        ]
        strokes += [
            ([here], [y], compiled.lines[n].style | {"marker": "o", "markersize": 4}) for n, y in dots.items()
        ]
        strokes += [(x, y, {"color": INK, "linewidth": 0.8}) for y in required]
        edges = np.flatnonzero(np.diff(np.r_[False, ~valid, False])).reshape(-1, 2)
        gaps = [(x[max(start - 1, 0)], x[min(stop, len(x) - 1)]) for start, stop in edges]
        draw = partial(_draw, strokes, gaps, y_span)
        return Drawing(
            f"Results against ${along.name}$", draw, HALF, chart=True, backdrop=Backdrop(frame, frame.draw)
        )


def _draw(strokes: Sequence[Any], gaps: Sequence[Any], y_span: tuple[float, float], axes: "Axes") -> None:
    for left, right in gaps:
        axes.fill([left, left, right, right], [*y_span, *y_span[::-1]], facecolor=NO_ANSWER, linewidth=0)
    for x, y, style in strokes:
        axes.plot(x, y, **style)


def _rounded_out(values: Any, margin: float) -> tuple[float, float]:
    """Round limits that take in the values, so that the axis holds still as they move a little."""
    known = [each for each in values if math.isfinite(each)] or [0.0]
    low, high = min(known), max(known)
    size = high - low if high - low > 1e-9 * abs(high) else abs(high) or 1.0
    decade = 10.0 ** math.floor(math.log10(size / 4))
    step = decade * max(each for each in (1, 2, 5) if each * decade <= size / 4 * (1 + 1e-9))
    bottom = 0.0 if 0 <= low < step else math.floor((low - margin * size) / step) * step
    return bottom, max(math.ceil((high + margin * size) / step) * step, bottom + step)
