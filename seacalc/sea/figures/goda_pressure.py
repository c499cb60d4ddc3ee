"""A caisson on its mound with Goda's pressure diagram, and the heights of the waves as the bed rises."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine import (
    BACKING,
    CONCRETE,
    DRIVING,
    GROUND,
    INK,
    RESISTING,
    SEA,
    WATER_LINE,
    Drawing,
    Outcome,
    Sketch,
    Value,
    labelled,
    math_label,
    spread,
)
from seacalc.sea.figures.wave_chart import BLUE, CHART, ORANGE, legend, mark, swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_STONE = "#b8b2a6"


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Section, to scale, with the pressures under the crest of the design wave."
    found = [Drawing(caption, partial(_section, result.scope.values))]
    if "H_0" in result:
        caption = "Heights against the depth, for this storm and slope of the bed."
        found.append(Drawing(caption, partial(_heights, result), CHART, chart=True, in_full=True))
    return found


def _section(values: Mapping[str, Value], axes: "Axes") -> None:
    """The origin is where still water meets the wall's face."""
    h_w, h_base, h_toe, R_c, berm = (float(values[n]) for n in ("h_w", "h_base", "h_toe", "R_c", "B_berm"))
    height = h_base + R_c
    b = float(values["b"]) if "b" in values else 0.5 * height
    size = max(h_w + R_c, 0.6 * b)
    scale = 0.4 * size / float(values["p_1"])
    under = h_base + scale * float(values["p_u"])
    sketch = Sketch(
        axes,
        (-1.15 * size, b + 0.85 * size),
        (-max(h_w, under + 0.1 * size) - 0.09 * size, R_c + 0.26 * size),
    )
    sketch.box((sketch.left, sketch.right), (-h_w, 0), SEA)
    sketch.box((sketch.left, sketch.right), (sketch.bottom, -h_w), GROUND, alpha=0.35)
    sketch.line([(sketch.left, 0), (sketch.right, 0)], WATER_LINE)
    rear = b + 0.1 * size
    mound = [(-berm - 1.5 * (h_w - h_toe), -h_w), (-berm, -h_toe), (0, -h_toe), (0, -h_base), (rear, -h_base)]
    sketch.shape([*mound, (rear + 1.5 * (h_w - h_base), -h_w)], _STONE)
    sketch.box((0, b), (-h_base, R_c), CONCRETE, edge=INK)
    _pressures(sketch, values, scale, b)
    _dimensions(sketch, values, b)
    wave, forces = _listed(values, "H_max", "T"), _listed(values, "F", "U", "W_net", between="\n")
    sketch.text((sketch.left, sketch.top), wave, offset=(4, -4), ha="left", va="top", color=WATER_LINE)
    sketch.text((sketch.right, sketch.bottom), forces, offset=(-4, 3), ha="right", va="bottom")


def _listed(values: Mapping[str, Value], *names: str, between: str = ",  ") -> str:
    return between.join(labelled(name, values[name]) for name in names if name in values)


def _pressures(sketch: Sketch, values: Mapping[str, Value], scale: float, b: float) -> None:
    base, top = -float(values["h_base"]), float(values["a"])
    levels = {"p_3": base, "p_1": 0.0, "p_4": top}
    outline = [(-scale * float(values[name]), y) for name, y in levels.items()]
    uplift = (0.0, base - scale * float(values["p_u"]))
    for corners in ([(0.0, base), *outline, (0.0, top)], [(0.0, base), uplift, (b, base)]):
        sketch.shape(corners, DRIVING, alpha=0.22, zorder=3)
        sketch.line(corners, DRIVING, zorder=3)
    gap = 13 * sketch.point
    style: dict[str, Any] = {"color": DRIVING, "bbox": BACKING}
    for name, (x, _), y in zip(levels, outline, spread([base, 0.6 * gap, max(top, gap)], gap), strict=True):
        sketch.text((x, y), labelled(name, values[name]), offset=(-5, 0), ha="right", **style)
    sketch.text(uplift, labelled("p_u", values["p_u"]), offset=(0, -4), ha="left", va="top", **style)
    y_F = base + float(values["y_F"])
    sketch.arrow((0.8 * outline[1][0], y_F), (0, y_F), DRIVING, width=2)
    sketch.text((0, y_F), math_label("F"), offset=(4, 0), ha="left", color=DRIVING)
    if "W_net" in values:
        at = base + min(2.6 * gap, 0.6 * (top - base))
        sketch.text((b / 2, at), math_label("W_net"), color=RESISTING)
        sketch.arrow((b / 2, at - 0.5 * gap), (b / 2, min(base, at - gap)), RESISTING, width=2)


def _dimensions(sketch: Sketch, values: Mapping[str, Value], b: float) -> None:
    gap, R_c = 10 * sketch.point, float(values["R_c"])
    if "b" in values:
        sketch.dimension((0, R_c + gap), (b, R_c + gap), labelled("b", values["b"]))
    sketch.dimension((b + gap, 0), (b + gap, R_c), "")
    crest = (b + gap, max(R_c / 2, 0.7 * gap))
    sketch.text(crest, labelled("R_c", values["R_c"]), offset=(4, 0), ha="left")
    sketch.dimension((b + gap, -float(values["h_base"])), (b + gap, 0), labelled("h_base", values["h_base"]))
    x, h_w = sketch.left + gap, float(values["h_w"])
    sketch.dimension((x, -h_w), (x, 0), math_label("h_w"))
    depths = _listed(values, "h_w", *(("h_toe", "B_berm") if float(values["h_toe"]) < h_w else ()))
    sketch.text((sketch.left, sketch.bottom), depths, offset=(4, 3), ha="left", va="bottom")


def _heights(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    H_0, h_w, H_max = (float(values[name]) for name in ("H_0", "h_w", "H_max"))
    depths = np.linspace(min(0.5 * H_0, h_w), max(5 * H_0, 1.2 * h_w), 200)
    on_the_bed = {"h_w": depths, "h_base": None, "h_toe": None, "H_max": None}
    design, significant = swept(result, on_the_bed, ["H_max", "H_s"])
    axes.plot(depths, design, color=ORANGE, label="Design wave")
    axes.plot(depths, significant, color=BLUE, linestyle="--", label="Significant wave")
    axes.set(xlim=(0, depths[-1]), ylim=(0, 1.2 * max(axes.dataLim.ymax, H_max)))
    axes.set(xlabel="Still depth to the bed, $h_w$ (m)", ylabel="Height (m)")
    mark(axes, h_w, H_max, labelled("H_max", values["H_max"]))
    legend(axes, "lower right")
