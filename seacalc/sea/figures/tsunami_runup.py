"""Run-up against the wave's height, and Keller and Keller's curve (Figure 2 of Thurairajah, 2005)."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import GRAVITY, Drawing, Outcome, labelled
from seacalc.sea.figures.wave_chart import BLUE, CHART, GREEN, GREY, ORANGE, legend, mark, plain_ticks, swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_METHODS = {
    "solitary": ("Solitary wave", BLUE, "-"),
    "n_wave": ("N-wave", ORANGE, "--"),
    "keller": ("Periodic wave (Keller and Keller)", GREEN, "-."),
}
# Keller's ratio does not depend on the height, so a wave too low to break traces all of its curve.
_LOW_WAVE = {"method": "keller", "H": 1e-9, "d": 10.0, "T": 1000.0, "H_s": None}


def drawings(result: Outcome) -> list[Drawing]:
    periodic = result.scope.options["method"] == "keller"
    return [
        Drawing(
            "Run-up against the wave's height, for this depth and slope. A line ends where its wave breaks.",
            partial(_methods, result),
            CHART,
            chart=True,
        ),
        Drawing(
            "Keller and Keller's run-up of a periodic wave, after Thurairajah's Figure 2, without Togashi's "
            "empirical correction.",
            partial(_keller, result),
            CHART,
            chart=True,
            live=periodic,
            in_full=not periodic,
        ),
    ]


def _methods(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    H, H_r = float(values["H"]), float(values["H_r"])
    heights = np.linspace(0, 2 * H, 201)[1:]
    for method, (label, colour, dashes) in _METHODS.items():
        if method != "keller" or "T" in values:
            (runup,) = swept(result, {"method": method, "H": heights}, ["H_r"])
            axes.plot(heights, runup, color=colour, linestyle=dashes, label=label)
    axes.set(xlim=(0, 2 * H), ylim=(0, 1.1 * max(axes.dataLim.ymax, 1.2 * H_r)))
    axes.set(xlabel="Wave height offshore, $H$ (m)", ylabel="Run-up, $H_r$ (m)")
    solitary = result.scope.options["method"] == "solitary"
    mark(axes, H, H_r, labelled("H_r", values["H_r"]), below=solitary, side=1 if solitary else -1)
    legend(axes, "upper left")


def _keller(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    here = float(values["l"]) / float(values["L"]) if "K_r" in values else 1.0
    slopes = np.geomspace(min(0.01, here / 1.5), max(10, 1.5 * here), 300) * 1000 * np.sqrt(GRAVITY / 10)
    ratio, length, L = swept(result, _LOW_WAVE | {"cot_beta": slopes}, ["K_r", "l", "L"])
    axes.plot(length / L, ratio, color=GREEN, label="Keller and Keller")
    axes.plot(length / L, 1 / ratio, color=GREY, linestyle="--", label="Equation 9 as printed: unsafe")
    axes.set(xscale="log", yscale="log", xlim=(length / L)[[0, -1]], ylim=(0.8 / ratio[-1], 2 * ratio[-1]))
    axes.set(xlabel="Length of the slope over the wavelength, $l/L$", ylabel="$H_r/H$")
    axes.grid(which="both", color="0.92", linewidth=0.5)
    if "K_r" in values:
        mark(axes, here, float(values["K_r"]), labelled("K_r", values["K_r"]))
    plain_ticks(axes)
    legend(axes, "lower left")
