"""The discharge against the crest level, with the tolerable limits, and a section of the front."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine import (
    CONCRETE,
    DRIVING,
    GROUND,
    INK,
    SEA,
    WATER_LINE,
    Drawing,
    Outcome,
    Sketch,
    Value,
    labelled,
    spread,
)
from seacalc.sea.figures.wave_chart import BLUE, CHART, GREY, ORANGE, plain_ticks, swept
from seacalc.sea.formulas.overtopping import USES

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_STONE = "#b8b2a6"


def drawings(result: Outcome) -> list[Drawing]:
    return [
        Drawing(
            "Discharge against the crest level, with the tolerable limits for waves of this height.",
            partial(_discharge, result),
            (CHART[0], 3.2),
            chart=True,
        ),
        Drawing(
            "Section, with heights to scale.",
            partial(_section, result.scope.values, result.scope.options["wall"] == "slope"),
            (CHART[0], 2.1),
        ),
    ]


def _discharge(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    H_m0, needed = float(values["H_m0"]), float(values["R_c_design"])
    R_c = float(values.get("R_c", values["R_c_design"]))
    q_allow, q = (1000 * float(values.get(name, values["q_allow"])) for name in ("q_allow", "q_design"))
    crests = np.linspace(0, 1.45 * max(R_c, needed, H_m0), 160)
    design, mean = swept(result, {"R_c": crests}, ["q_design", "q_mean"])
    axes.plot(crests, design, color=ORANGE, label="Design")
    axes.plot(crests, mean, color=BLUE, linestyle="--", label="Mean")
    low = max(min(0.01, q_allow / 10, q / 3), q_allow / 1e6)
    high = 5 * max(100, q_allow, axes.dataLim.ymax)
    axes.set(yscale="log", xlim=(0, crests[-1]), ylim=(low, high))
    axes.set(xlabel="Crest above still water, $R_c$ (m)", ylabel="Discharge (L/s/m)")
    plain_ticks(axes)
    _limits(axes, H_m0, q_allow)
    axes.plot([needed, needed], [low, q_allow], color=INK, linewidth=0.8, linestyle=":")
    words = f"needs {labelled('R_c', values['R_c_design'])}"
    side = 1 if needed < 0.4 * crests[-1] else -1
    ha = "left" if side > 0 else "right"
    axes.annotate(words, (needed, low), (4 * side, 3), textcoords="offset points", ha=ha, va="bottom")
    if "q_design" in values:
        here = f"This crest, {labelled('R_c', values['R_c'])}"
        axes.plot([R_c], [max(q, low)], "o", color=DRIVING, markersize=5, clip_on=False, label=here)
    axes.legend(loc="upper right", ncols=3, fontsize=7.5, frameon=False, borderaxespad=0, columnspacing=1)


def _limits(axes: "Axes", H_m0: float, q_allow: float) -> None:
    """Uses with one limit share a line, and the limit that is checked is the dark one."""
    names: dict[float, list[str]] = {}
    for name, use in USES.items():
        names.setdefault(use.limit_at(H_m0), []).append(name.replace("_", " "))
    checked = next((each for each in names if np.isclose(each, q_allow)), q_allow)
    names.setdefault(checked, ["as given"])
    decades = np.ptp(np.log10(axes.get_ylim()))
    heights = spread([np.log10(each) for each in names], decades / 19)
    for (limit, uses), height in zip(names.items(), heights, strict=True):
        colour, width = (INK, 1.0) if limit == checked else (GREY, 0.4)
        axes.plot(axes.get_xlim(), [limit, limit], color=colour, linewidth=width, zorder=1)
        words = f"{', '.join(uses)}: {limit:.3g} L/s/m"
        side = int(limit > checked)  # Where the curves are not.
        at, ha = (axes.get_xlim()[side], 10**height), ("left", "right")[side]
        style: dict[str, Any] = {"ha": ha, "va": "bottom", "color": colour, "size": 7.5}
        axes.annotate(words, at, (3 - 6 * side, 1), textcoords="offset points", **style)


def _section(values: Mapping[str, Value], is_slope: bool, axes: "Axes") -> None:
    """The origin is at still water, under the crest."""
    H_m0, needed = float(values["H_m0"]), float(values["R_c_design"])
    R_c = float(values.get("R_c", values["R_c_design"]))
    h_w = float(values["h_w"]) if "h_w" in values else 2 * H_m0
    size = h_w + max(R_c, needed, H_m0)
    run = min(float(values["cot_alpha"]) * (h_w + R_c), 2 * size) if is_slope else 0.0
    sketch = Sketch(axes, (-run - 1.2 * size, 1.2 * size), (-h_w - 0.08 * size, 1.1 * size - h_w))
    x = np.linspace(sketch.left, 0, 120)
    surface = [*zip(x, np.minimum(H_m0, 1.6 * h_w) / 2 * np.sin(4 * np.pi * x / sketch.left), strict=True)]
    sketch.shape([*surface, (0, -h_w), (sketch.left, -h_w)], SEA)
    sketch.line([(sketch.left, 0), (0, 0)], WATER_LINE, linestyle=":", zorder=1)
    sketch.box((sketch.left, sketch.right), (sketch.bottom, -h_w), GROUND, alpha=0.35)
    gap = 10 * sketch.point
    if not is_slope and (h_toe := float(values["h_toe"])) < h_w:
        berm = -0.3 * size
        sketch.shape([(0, -h_w), (0, -h_toe), (berm, -h_toe), (berm - 1.5 * (h_w - h_toe), -h_w)], _STONE)
        sketch.dimension((-gap, -h_toe), (-gap, 0), labelled("h_toe", values["h_toe"]), side=-1)
    sketch.shape([(-run, -h_w), (0, R_c), (2 * gap, R_c), (2 * gap, -h_w)], CONCRETE, edge=INK, zorder=2)
    if "h_w" in values:
        sketch.dimension((3 * gap, -h_w), (3 * gap, 0), labelled("h_w", values["h_w"]))
    if "R_c" in values and R_c > 0:
        sketch.dimension((3 * gap, 0), (3 * gap, R_c), labelled("R_c", values["R_c"]))
    sketch.line([(-2 * gap, needed), (2 * gap, needed)], DRIVING, linestyle="--", zorder=3)
    words = labelled("R_c_design", values["R_c_design"])
    sketch.text((-2 * gap, needed), words, offset=(-3, 0), ha="right", color=DRIVING)
    given = ["H_m0", "T_m10", *["cot_alpha"] * is_slope]
    wave = "\n".join(labelled(name, values[name]) for name in given)
    sketch.text((sketch.left, sketch.top), wave, offset=(4, -4), ha="left", va="top", color=WATER_LINE)
