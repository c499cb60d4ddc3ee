"""A bore on its way to a wall, with the levels that it reaches there."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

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

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LEVELS = {
    "H_needed": ("needed", INK),
    "h_top": ("water", WATER_LINE),
    "H_paper": ("the paper's: unsafe", "0.4"),
}


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Section, with heights to scale. Levels are above the bed at the wall."
    return [Drawing(caption, partial(_section, result.scope.values))]


def _section(values: Mapping[str, Value], axes: "Axes") -> None:
    H_b, h_w, h = (float(values[name]) for name in ("H_b", "h_w", "h"))
    crest = float(values.get("H_crest", values["H_needed"]))
    top = max(crest, h_w + H_b, *(float(values[name]) for name in _LEVELS))
    sketch = Sketch(axes, (-0.85 * top, 1.35 * top), (h_w - h - 0.08 * top, 1.06 * top))
    left, thickness = sketch.left, 12 * sketch.point
    x = np.linspace(left, 0, 80)
    surface = [*zip(x, h_w + H_b * (1 - np.tanh((x / left - 0.42) * -22)) / 2, strict=True)]
    bed = [(0.0, 0.0), (left, h_w - h)]
    sketch.shape([*surface, *bed], SEA)
    sketch.line(surface, WATER_LINE)
    sketch.line([(left, h_w), (0, h_w)], WATER_LINE, linestyle=":", linewidth=0.6)
    corners = [(left, sketch.bottom), (sketch.right, sketch.bottom), (sketch.right, 0.0)]
    sketch.shape([*bed, *corners], GROUND, alpha=0.35)
    sketch.line([(0, 0), (0, top)], "0.4", linestyle=":", linewidth=0.6)
    sketch.box((0, thickness), (0, crest), CONCRETE, edge=INK)
    sketch.dimension((0.93 * left, h_w), (0.93 * left, h_w + H_b), labelled("H_b", values["H_b"]))
    sketch.text((0, 0), labelled("h_w", values["h_w"]), offset=(0, -4), ha="right", va="top")
    height = float(values["M"]) / float(values["F"])
    sketch.arrow((0.25 * left, height), (0, height), DRIVING, width=2)
    load = "\n".join(labelled(name, values[name]) for name in ("F", "M"))
    sketch.text((0, height), load, offset=(-8, 7), ha="right", va="bottom", color=DRIVING)
    levels = _LEVELS | ({"H_crest": ("crest", INK)} if "H_crest" in values else {})
    heights = [float(values[name]) for name in levels]
    placed = spread(heights, 12 * sketch.point)
    excess = max(0, max(placed) - sketch.top + 7 * sketch.point)
    for (name, (words, colour)), level, y in zip(levels.items(), heights, placed, strict=True):
        end = (3 * thickness, y - excess)
        sketch.line([(0, level), (2 * thickness, level), end], colour, linewidth=0.6)
        sketch.text(end, f"{labelled(name, values[name])}, {words}", offset=(3, 0), ha="left", color=colour)
