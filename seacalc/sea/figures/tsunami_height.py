"""Abe's heights against the distance from the epicentre, with the present coast marked."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import Drawing, Outcome, labelled
from seacalc.sea.figures.wave_chart import BLUE, CHART, GREEN, ORANGE, legend, mark, plain_ticks, swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Height against distance, for this magnitude."
    return [Drawing(caption, partial(_heights, result), CHART, chart=True)]


def _heights(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    R, R_lim = (float(values[name]) / 1000 for name in ("R", "R_lim"))
    distances = np.unique([*np.geomspace(min(5, R / 1.5, R_lim), 20040, 60), R_lim])
    mean, greatest = swept(result, {"R": distances, "source": "near_field"}, ["H_mean", "H_max"])
    far = float(values["H_far"])
    axes.plot(distances, greatest, color=ORANGE, linestyle="--", label="Near field, greatest")
    axes.plot(distances, mean, color=BLUE, label="Near field, mean")
    axes.axhline(far, color=GREEN, linestyle="-.", linewidth=1, label="Far field, mean")
    axes.set(xscale="log", yscale="log", xlim=(distances[0], distances[-1]))
    axes.set_ylim(min(mean[-1], far) / 3, 2 * max(greatest[0], far))
    axes.set(xlabel="Distance from the epicentre, $R$ (km)", ylabel="Height on the coast (m)")
    mark(axes, R, float(values["H_mean"]), labelled("H_mean", values["H_mean"]), below=True, side=-1)
    plain_ticks(axes)
    legend(axes, "lower left")
