"""The envelope of a standing wave on a slope, from the shore to beyond its first node."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import DRIVING, FUNCTIONS, SEA, WATER_LINE, Drawing, Outcome, labelled
from seacalc.sea.figures.wave_chart import CHART, mark

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FIRST_NODE, _LAST_PHASE = 2.4048, 3.6


def drawings(result: Outcome) -> list[Drawing]:
    caption = (
        "Highest and lowest water over the slope. The shore is on the right, and each red bar is a height."
    )
    return [Drawing(caption, partial(_envelope, result), CHART, chart=True)]


def _envelope(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    H, H_s, length, U = (float(values[name]) for name in ("H", "H_s", "l", "U"))
    phase = np.linspace(0, _LAST_PHASE, 80)
    km, level = length / 1000 * (phase / U) ** 2, H_s / 2 * FUNCTIONS["J0"].array(phase)
    axes.fill_between(km, -level, level, facecolor=SEA, edgecolor=WATER_LINE)
    axes.axhline(0, color=WATER_LINE, linestyle=":", linewidth=0.6)
    axes.set(xlim=(km[-1], 0), ylim=(-0.6 * H_s, 0.7 * H_s))
    axes.set(xlabel="Distance from the shore (km)", ylabel="Level above still water (m)")
    axes.text(
        length / 1000 * (_FIRST_NODE / U) ** 2, -0.06 * H_s, "Node", ha="center", va="top", style="italic"
    )
    spans = np.array([H_s, H]) / 2
    axes.vlines([0, length / 1000], -spans, spans, color=DRIVING, linewidth=1.6, clip_on=False, zorder=4)
    mark(axes, 0, H_s / 2, labelled("H_s", values["H_s"]))
    mark(
        axes,
        length / 1000,
        -H / 2,
        f"{labelled('H', values['H'])} in {labelled('d', values['d'])}",
        below=True,
    )
