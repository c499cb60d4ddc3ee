"""The apron at the toe of a wall, with its stone to scale."""

import math
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from seacalc.engine import CONCRETE, GROUND, INK, SEA, WATER_LINE, Drawing, Outcome, Sketch, Value, labelled

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_STONE, _MOST_STONES = "#9a9a9a", 40


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Section, to scale, with two layers of stone."
    return [Drawing(caption, partial(_section, result.scope.values))]


def _section(values: Mapping[str, Value], axes: "Axes") -> None:
    H, h_w, h_toe, B, d_e, D = (float(values[n]) for n in ("H", "h_w", "h_toe", "B", "d_e", "D_n50"))
    berm, crest = h_w - h_toe, h_w + 1.2 * H
    base = min(0, berm - 2 * D)
    foot, low = -B - 1.5 * (berm - base), min(base, -d_e)
    size = max(crest - low, -foot / 2)
    sketch = Sketch(axes, (foot - 0.45 * size, 0.55 * size), (low - 0.12 * size, crest + 0.05 * size))
    gap = 14 * sketch.point
    sketch.box((sketch.left, sketch.right), (sketch.bottom, 0), GROUND, alpha=0.35)
    sketch.box((sketch.left, 0), (0, h_w), SEA)
    sketch.line([(sketch.left, h_w), (0, h_w)], WATER_LINE)
    sketch.shape([(0, base), (0, berm), (-B, berm), (foot, base)], CONCRETE, edge=_STONE)
    _stones(sketch, B, berm, D)
    sketch.box((0, gap), (-d_e, crest), CONCRETE, edge=INK)
    sketch.dimension((-B, berm + gap / 2), (0, berm + gap / 2), labelled("B", values["B"]))
    for name, x, bottom, top in (
        ("h_w", sketch.left + gap, 0.0, h_w),
        ("h_toe", 2 * gap, berm, h_w),
        ("d_e", 2 * gap, -d_e, 0.0),
    ):
        if top > bottom:
            sketch.dimension((x, bottom), (x, top), labelled(name, values[name]))
    wave, stone = (
        ",  ".join(labelled(name, values[name]) for name in names) for names in (("H", "T"), ("W", "D_n50"))
    )
    sketch.text((sketch.left, sketch.top), wave, offset=(6, -6), ha="left", va="top", color=WATER_LINE)
    sketch.text((0, base), stone, offset=(-5, -5), ha="right", va="top")


def _stones(sketch: Sketch, width: float, top: float, size: float) -> None:
    """Stones too small to draw one by one are a band."""
    if width > _MOST_STONES * size:
        sketch.box((-width, 0), (top - 2 * size, top), _STONE)
        return
    for layer in (0.5, 1.5):
        for index in range(max(round(width / size), 1)):
            x, y = -(index + 0.5) * size, top - layer * size
            angles = [index + layer + corner * math.pi / 3 for corner in range(6)]
            outline = [(x + 0.54 * size * math.cos(a), y + 0.54 * size * math.sin(a)) for a in angles]
            sketch.shape(outline, _STONE, edge=INK)
