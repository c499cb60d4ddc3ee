"""The proposed model's diagrams on a building, and its scour depths beside FEMA 55's."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.buildings.figures.scene import PRESSURE, Diagram, Scene, Values, diagram_of
from seacalc.engine import (
    BACKING,
    CONCRETE,
    DRIVING,
    INK,
    SEA,
    WATER_LINE,
    Drawing,
    Outcome,
    labelled,
    math_label,
)
from seacalc.sea.figures.wave_chart import BLUE, CHART, GREY, ORANGE, legend, swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PARTS = {"Static": "#8fb8de", "Drag": "#f5d98b", "Impulse": PRESSURE}
_SCOUR_LINES = {
    "d_s": ("Proposed, at a corner", BLUE, "-"),
    "d_s_mid": ("Proposed, between corners", BLUE, "--"),
    "d_FEMA": ("FEMA 55 with $K$ = 2.2", ORANGE, "-"),
    "d_short": ("The paper's shortcut for it", GREY, ":"),
}


def drawings(result: Outcome) -> list[Drawing]:
    values = result.scope.values
    found = [Drawing("Pressure on the front wall. Heights are to scale.", partial(_section, values))]
    if "d_s" in values:
        caption = "Scour at a strip footing, after Thurairajah's Figure 11."
        found.append(Drawing(caption, partial(_scour_chart, result), CHART, chart=True))
    return found


def _section(values: Values, axes: "Axes") -> None:
    total = diagram_of(values)
    assert total
    h, p_s, p_d = (float(values[name]) for name in ("h", "p_s", "p_d"))
    scene = Scene(axes, values, "h", total, max(float(values.get(name, 0)) for name in ("d_s", "D_f")))
    scene.fill(total, _PARTS["Impulse"])
    scene.fill(Diagram([0, h], [p_s + p_d, p_d]), _PARTS["Drag"])
    scene.fill(Diagram([0, h], [p_s, 0]), _PARTS["Static"])
    scene.pressure(total, {1: "p_k"})
    scene.resultant(total)
    scene.figures("F", "M", "F_i")
    _key(scene)
    _foundation(scene)


def _key(scene: Scene) -> None:
    sketch = scene.sketch
    for position, (name, colour) in enumerate(_PARTS.items()):
        x, y = sketch.right - (146 - 46 * position) * sketch.point, sketch.top - 9 * sketch.point
        sketch.box((x, x + 7 * sketch.point), (y - 3 * sketch.point, y + 4 * sketch.point), colour)
        sketch.text((x, y), name, offset=(10, 0), ha="left", size=7.5)


def _foundation(scene: Scene) -> None:
    sketch, values, length = scene.sketch, scene.values, scene.length
    if "d_s" in values:
        d_s = float(values["d_s"])
        sketch.shape([(-min(1.5 * d_s, 0.5 * scene.size), 0), (0, -d_s), (0, 0)], SEA, edge=WATER_LINE)
        words = "scour " + labelled("d_s", values["d_s"])
        sketch.text((-0.5 * scene.size, 0), words, offset=(-3, -4), ha="right", va="top", color=WATER_LINE)
    for x in (0, 0.92 * length) if "D_f" in values else ():
        sketch.box((x, x + 0.08 * length), (-float(values["D_f"]), 0), CONCRETE, edge=INK)
    reach = 20 * sketch.point
    if float(values.get("U", 0)) > 0:
        sketch.arrow((length / 2, scene.foot - reach / 2), (length / 2, scene.foot + reach / 2), WATER_LINE)
        at = (length / 2, scene.foot + reach / 2)
        sketch.text(at, math_label("U"), offset=(0, 1), va="bottom", color=WATER_LINE, bbox=BACKING)
    if "W" in values:
        sketch.arrow((length / 2, scene.roof), (length / 2, scene.roof - reach))
        sketch.text((length / 2, scene.roof), math_label("W"), offset=(0, 1), va="bottom")


def _scour_chart(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    h, d_s = float(values["h"]), float(values["d_s"])
    depths = np.linspace(0.01, 1, 100) * max(10, h)
    lines = swept(result, {"h": depths}, list(_SCOUR_LINES))
    for line, (label, colour, dashes) in zip(lines, _SCOUR_LINES.values(), strict=True):
        axes.plot(depths, line, color=colour, linestyle=dashes, label=label)
    axes.set(xlim=(0, depths[-1]), ylim=(0, 1.4 * np.nanmax(lines)), ylabel="Depth of scour (m)")
    axes.set_xlabel(f"Inundation depth, $h$ (m), for {labelled('w', values['w'])}")
    axes.plot([h], [d_s], "o", color=DRIVING, clip_on=False, label=f"Here, {labelled('d_s', values['d_s'])}")
    legend(axes, "upper left")
