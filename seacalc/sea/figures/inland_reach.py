"""The reach of a tsunami over three kinds of ground, and the slowing of its tip."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import Drawing, Outcome, labelled
from seacalc.sea.figures.wave_chart import BLUE, CHART, GREEN, ORANGE, legend, mark, swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_GROUNDS = {0.015: ("Open", ORANGE, "--"), 0.03: ("Built up", BLUE, "-"), 0.07: ("Wooded", GREEN, "-.")}


def drawings(result: Outcome) -> list[Drawing]:
    charts = {"Reach over flat ground, for three roughnesses.": _reach}
    if "u_s" in result:
        charts["Speed of the bore's tip, up the slope."] = _tip
    return [Drawing(caption, partial(draw, result), CHART, chart=True) for caption, draw in charts.items()]


def _reach(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    H_s, x_i = float(values["H_s"]), float(values["x_i"])
    heights = np.linspace(0, 1.6 * H_s, 81)[1:]
    for n, (name, colour, dashes) in _GROUNDS.items():
        (reach,) = swept(result, {"H_s": heights, "n": n, "H_r": None, "cot_beta": None, "x": None}, ["x_i"])
        axes.plot(heights, reach, color=colour, linestyle=dashes, label=f"{name}, $n$ = {n}")
    axes.set(xlim=(0, heights[-1]), ylim=(0, max(axes.dataLim.ymax, 1.2 * x_i)))
    axes.set(xlabel="Wave height at the shore, $H_s$ (m)", ylabel="Reach, $x_i$ (m)")
    mark(axes, H_s, x_i, labelled("x_i", values["x_i"]))
    legend(axes, "upper left")


def _tip(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    x_tip, u_s = float(values["x_tip"]), float(values["u_s"])
    distances = x_tip * (1 - np.linspace(1, 0, 50) ** 2)
    axes.plot(distances, *swept(result, {"x": distances}, ["u_tip"]), color=BLUE)
    axes.set(xlim=(0, 1.03 * x_tip), ylim=(0, 1.2 * u_s))
    axes.set(xlabel="Distance inland, $x$ (m)", ylabel="Speed of the tip (m/s)")
    x, name = (float(values["x"]), "u_tip") if "x" in values else (0.0, "u_s")
    mark(axes, x, float(values[name]), labelled(name, values[name]))
