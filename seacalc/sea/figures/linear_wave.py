"""A wave's speeds from shallow water to deep, with the present depth marked."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import Drawing, Outcome, labelled
from seacalc.sea.figures.wave_chart import BLUE, CHART, GREEN, GREY, legend, mark, plain_ticks, swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Speeds against depth, for this period."
    return [Drawing(caption, partial(_speeds, result), CHART, chart=True)]


def _speeds(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    h, T, L_0, C = (float(values[name]) for name in ("h", "T", "L_0", "C"))
    depths = np.geomspace(min(0.002 * L_0, h / 1.5), max(2 * L_0, 1.5 * h), 150)
    phase, group, eckart = swept(result, {"h": depths, "H": None, "H_s": None}, ["C", "C_g", "L_Eckart"])
    axes.plot(depths, phase, color=BLUE, label="Phase speed $C$")
    axes.plot(depths, eckart / T, color=GREY, linestyle="--", linewidth=0.9, label="By Eckart's length")
    axes.plot(depths, group, color=GREEN, linestyle="-.", label="Group speed $C_g$")
    top = 1.25 * L_0 / T
    axes.set(xscale="log", xlim=(depths[0], depths[-1]), ylim=(0, top))
    axes.set(xlabel="Still water depth, $h$ (m)", ylabel="Speed (m/s)")
    limits = [ratio * L_0 * np.tanh(2 * np.pi * ratio) for ratio in (0.05, 0.5)]
    axes.vlines(limits, 0, top, color=GREY, linestyle=":", linewidth=0.8)
    edges = [depths[0], *limits, depths[-1]]
    for name, low, high in zip(("Shallow", "Intermediate", "Deep"), edges, edges[1:], strict=False):
        axes.text(np.sqrt(low * high), top, name, ha="center", va="top", style="italic")
    mark(axes, h, C, f"{labelled('C', values['C'])}, {labelled('L', values['L'])}")
    plain_ticks(axes)
    legend(axes, "lower right")
