"""One cycle of shaking: results against the instant, with the governing instant marked."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine.core.expression import parse
from seacalc.engine.core.scope import Scope, Steps, flattened
from seacalc.engine.core.steps.traced import Compiled
from seacalc.engine.core.units import superscripted, unit
from seacalc.engine.core.value import Value
from seacalc.engine.drawing.drawing import WIDE, Drawing
from seacalc.engine.drawing.sketch import INK, labelled

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_INSTANTS = np.linspace(0, 2 * math.pi, 181)
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7")


class Cycle:
    """The results of a calc's own steps at every instant. Make it once, beside those steps.

    Args:
        steps: the working at one instant `tau`.
        curves: each result to plot, with its words in the legend. They share a unit.
        axis: what they measure, such as "Thrust".
    """

    def __init__(self, steps: Steps, curves: Mapping[str, str], axis: str) -> None:
        self._compiled = Compiled("tau", flattened(steps), [*map(parse, curves)])
        self._curves, self._axis = curves, axis

    def drawing(
        self,
        scope: Scope,
        caption: str,
        *,
        marks: Mapping[str, tuple[Value, Value]] | None = None,
        levels: Mapping[str, Value] | None = None,
        ceiling: float = math.inf,
        live: bool = False,
    ) -> Drawing:
        """Both signs of `k_v` are drawn when the calc tries both.

        Args:
            scope: holds what the steps need, as `result.scope` does.
            marks: each curve's governing instant and value. Left out, they are `tau` and the results.
            levels: values to draw as level lines, by their words: {"Pseudo-static": value}.
            ceiling: the greatest value worth showing, in the curves' unit.
        """
        if marks is None:
            marks = {name: (scope.values["tau"], scope.values[name]) for name in self._curves}
        draw = partial(self._draw, scope, marks, levels or {}, ceiling)
        return Drawing(caption, draw, (WIDE[0], 2.6), chart=True, live=live)

    def _draw(
        self,
        scope: Scope,
        marks: Mapping[str, tuple[Value, Value]],
        levels: Mapping[str, Value],
        ceiling: float,
        axes: "Axes",
    ) -> None:
        kernel, results = self._compiled.compiled(scope, unit("deg"))
        shown_in, k_v = results[0].unit, scope.values["k_v"]
        both = scope.options.get("reverse_k_v") and float(k_v) != 0
        signed = [k_v, replace(k_v, number=-float(k_v))] if both else [k_v]
        numbers: dict[str, Any] = {name: each.number for name, each in scope.values.items()}
        heights = [float(each) / shown_in.factor for each in levels.values()]
        for value, dashes in zip(signed, ("-", "--"), strict=False):
            curves = kernel(numbers | {"k_v": value.number, "tau": _INSTANTS})
            for words, curve, colour in zip(self._curves.values(), curves, _COLOURS, strict=False):
                y = np.broadcast_to(curve, _INSTANTS.shape) / shown_in.factor
                label = f"{words}, {labelled('k_v', value)}" if both else words
                seen = np.where(y > ceiling, np.nan, y)  # The room above is the legend's.
                axes.plot(np.degrees(_INSTANTS), seen, dashes, color=colour, linewidth=1.2, label=label)
                heights += [*y[np.isfinite(y)]]
        for name, colour in zip(self._curves, _COLOURS, strict=False):
            if name in marks:
                x, y = (float(each) / each.unit.factor for each in marks[name])
                axes.plot([x], [y], "o", color=colour, markersize=5, clip_on=y > ceiling, zorder=5)
                axes.axvline(x, color=colour, linewidth=0.5)
        for (words, level), dashes in zip(levels.items(), (":", "-.", "-"), strict=False):
            y = float(level) / shown_in.factor
            axes.axhline(y, color=INK, linewidth=0.9, linestyle=dashes, label=words)
        low, high = min(*heights, ceiling / 2), min(max(heights), ceiling)
        span = (high - low) or abs(high) or 1.0
        axes.set_ylim(low - 0.08 * span, high + 0.4 * span)
        axes.set_xlim(0, 360)
        axes.set_xticks(range(0, 361, 90))
        axes.set_xlabel(r"Instant in the cycle, $\tau$ (deg); a dot marks the governing one")
        axes.set_ylabel(f"{self._axis} ({superscripted(shown_in.text)})" if shown_in.text else self._axis)
        axes.legend(loc="upper center", ncols=2, fontsize=6.5, framealpha=0.9, edgecolor="none")
