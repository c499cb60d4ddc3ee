"""The design depth from the shore inland, across the zones, with the site marked."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import SEA, WATER_LINE, Drawing, Outcome, labelled
from seacalc.sea.figures.wave_chart import CHART, mark, swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Design depth across the zones, for this use, before any surveyed depth."
    return [Drawing(caption, partial(_zones, result), CHART, chart=True)]


def _zones(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    x, h, x_A, x_B = (float(values[name]) for name in ("x", "h", "x_A", "x_B"))
    edges = np.array([0, x_A, x_B, max(1.3 * x_B, 1.1 * x)])
    middles = (edges[:-1] + edges[1:]) / 2
    (depths,) = swept(result, {"x": middles, "h_survey": None}, ["h"])
    axes.stairs(depths, edges, fill=True, color=SEA)
    axes.stairs(depths, edges, color=WATER_LINE)
    top = 1.35 * max(depths.max(), h)
    for name, middle in zip(("Zone A", "Zone B", "Outside"), middles, strict=True):
        axes.text(middle, top, name, ha="center", va="top", style="italic")
    axes.vlines([x_A, x_B], 0, top, color="0.5", linestyle=":", linewidth=0.8)
    axes.set(xlim=(0, edges[-1]), ylim=(0, top), xlabel="Distance inland (m)", ylabel="Design depth (m)")
    mark(axes, x, h, f"Site: {labelled('x', values['x'])}, {labelled('h', values['h'])}")
