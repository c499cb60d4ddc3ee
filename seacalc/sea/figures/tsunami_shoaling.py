"""The height of a wave along a sloping bed, from offshore to where it breaks."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import Drawing, Outcome, labelled
from seacalc.sea.figures.wave_chart import BLUE, CHART, GREY, ORANGE, legend, mark, plain_ticks, swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PROFILES = {
    "green": ("Green's law", BLUE, "-"),
    "constant_energy": ("Constant energy, as published: not for design", ORANGE, "--"),
}


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Height along the bed. The wave travels from left to right, and each line ends where it breaks."
    return [Drawing(caption, partial(_profile, result), CHART, chart=True)]


def _profile(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    H, d, H_b, d_b, cot_beta = (float(values[name]) for name in ("H", "d", "H_b", "d_b", "cot_beta"))
    km = cot_beta / 1000
    for profile, (label, colour, dashes) in _PROFILES.items():
        (breaks,) = swept(result, {"profile": profile, "d_x": None}, ["d_b"])
        depths = np.geomspace(d, float(breaks), 40)
        (heights,) = swept(result, {"profile": profile, "d_x": depths}, ["H_x"])
        axes.plot(km * depths, heights, color=colour, linestyle=dashes, label=label)
    axes.set(xscale="log", yscale="log")
    shallowest, highest = axes.dataLim.xmin / km / 3, 8 * axes.dataLim.ymax
    limit = np.array([shallowest, 1.2 * d])
    near = np.minimum(limit, 1.4 * axes.dataLim.ymax / 0.78)
    axes.plot(km * near, 0.78 * near, color=GREY, linestyle=":", label="Breaking, at 0.78 of the depth")
    axes.set(xlim=km * limit[::-1], ylim=(H / 2, highest))
    axes.set(xlabel="Distance from the shore (km)", ylabel="Wave height (m)")
    mark(axes, km * d_b, H_b, f"{labelled('H_b', values['H_b'])} in {labelled('d_b', values['d_b'])}")
    if "H_x" in values:
        words = f"{labelled('H_x', values['H_x'])}\nin {labelled('d_x', values['d_x'])}"
        mark(axes, km * float(values["d_x"]), float(values["H_x"]), words, below=True, side=1)
    plain_ticks(axes)
    legend(axes, "upper left")
