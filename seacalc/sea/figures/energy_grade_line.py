"""The ground, the water surface and the energy line, from the shore to beyond the run-up."""

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine import BACKING, DRIVING, GROUND, INK, SEA, WATER_LINE, Drawing, Outcome, labelled
from seacalc.sea.figures.wave_chart import CHART, GREY, ORANGE
from seacalc.sea.formulas.energy_line import flow_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Section inland, with heights exaggerated. The water's surface joins the greatest depths."
    return [Drawing(caption, partial(_section, result), (CHART[0], 3.2), chart=True)]


def _section(result: Outcome, axes: "Axes") -> None:
    values, ground = result.scope.values, result.scope.options["ground"]
    R, x_R, x, z, h = (float(values[name]) for name in ("R", "x_R", "x", "z", "h_max"))
    flow, end = flow_of(values, ground), min(ground.x[-1], 1.15 * max(x_R, x))
    places = np.r_[ground.x[ground.x < end], end]
    heights = ground.height_at(places)
    floor = z + float(values["z_floor"]) if "z_floor" in values else z
    low, high = heights.min(), max(flow.E[-1], heights.max(), floor)
    low, high = low - 0.15 * (high - low), high + 0.22 * (high - low)
    axes.fill(np.r_[flow.x, flow.x[::-1]], np.r_[flow.z + flow.h, flow.z[::-1]], facecolor=SEA)
    axes.fill(np.r_[places, end, 0], np.r_[heights, low, low], facecolor=GROUND, alpha=0.35)
    axes.plot(flow.x, flow.E, color=ORANGE, linestyle="--", label="Energy line")
    axes.plot(flow.x, flow.z + flow.h, color=WATER_LINE, label="Water surface")
    axes.plot(places, heights, color=INK, linewidth=0.9, label="Ground")
    axes.plot([0, x_R], [R, R], color=GREY, linewidth=0.7, linestyle=":", label=labelled("R", values["R"]))
    axes.plot([x, x], [z, z + h], color=DRIVING, linewidth=1.6, marker="o", markersize=3, clip_on=False)
    if "z_floor" in values:
        axes.plot([x - end / 40, x + end / 40], [floor, floor], color=INK, linewidth=2.5, label="Floor")
    axes.set(xlim=(0, 1.02 * end), ylim=(low, high))
    axes.set(xlabel="Distance inland, $x$ (m)", ylabel="Height above the datum (m)")
    site = "\n".join(labelled(name, values[name]) for name in ("h_max", "u_max")) if h else "The site is dry"
    side, ha = (1, "left") if x < 0.6 * end else (-1, "right")
    style: dict[str, Any] = {"textcoords": "offset points", "bbox": BACKING, "annotation_clip": False}
    axes.annotate(site, (x, z + h / 2), (6 * side, 0), ha=ha, va="center", color=DRIVING, **style)
    axes.plot([x_R, x_R], [low, R], color=GREY, linewidth=0.7, linestyle=":")
    side, ha = (1, "left") if x_R < 0.5 * end else (-1, "right")
    axes.annotate(labelled("x_R", values["x_R"]), (x_R, low), (4 * side, 4), ha=ha, va="bottom", **style)
    axes.legend(loc="upper right", ncols=3, fontsize=7.5, frameon=False, borderaxespad=0, columnspacing=1)
