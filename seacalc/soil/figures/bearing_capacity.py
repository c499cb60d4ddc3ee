"""A strip footing, its load, and the pressure that the ground can bear over the effective width."""

import math
from functools import partial
from typing import TYPE_CHECKING

from seacalc.engine import (
    CONCRETE,
    DRIVING,
    INK,
    RESISTING,
    SEA,
    SOIL,
    WATER_LINE,
    WET_SOIL,
    Drawing,
    Outcome,
    Point,
    Sketch,
    labelled,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def drawings(result: Outcome) -> list[Drawing]:
    return [Drawing("Section, to scale, with the load and the effective width.", partial(_section, result))]


def _section(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    B, D, alpha, e = (float(values[name]) for name in ("B", "D", "alpha", "e"))
    size = max(B, D)
    sketch = Sketch(axes, (-1.3 * size, 1.3 * size), (-0.65 * size, max(D + 0.25 * size, 0.65 * size)))
    across, gap = (sketch.left, sketch.right), 14 * sketch.point

    def on_base(along: float, above: float = 0) -> Point:
        cos, sin = math.cos(alpha), math.sin(alpha)
        return along * cos + above * sin, above * cos - along * sin

    def label(name: str) -> str:
        return labelled(name, values[name])

    sketch.box(across, (sketch.bottom, D), SOIL)
    if "d_w" in values:
        level = min(max(D - float(values["d_w"]), sketch.bottom), sketch.top)
        sketch.box(across, (sketch.bottom, level), SEA)
        sketch.box(across, (sketch.bottom, min(level, D)), WET_SOIL)
        sketch.line([(x, level) for x in across], WATER_LINE, linewidth=0.6)
        at = (sketch.right, min(level, sketch.top - gap))
        sketch.text(at, label("d_w"), offset=(-4, 2), ha="right", va="bottom", color=WATER_LINE)
    sketch.line([(x, D) for x in across])
    heel, toe, top = on_base(-B / 2), on_base(B / 2), max(D, on_base(-B / 2)[1]) + gap / 2
    sketch.shape([heel, toe, (toe[0], top), (heel[0], top)], CONCRETE, edge=INK, zorder=3)
    if D > 0:
        sketch.dimension((heel[0] - gap, 0), (heel[0] - gap, D), label("D"), side=-1)
    sketch.dimension((heel[0], toe[1] - 4 * gap), (toe[0], toe[1] - 4 * gap), label("B"), side=-1)

    sketch.arrow(on_base(e, 3.5 * gap), on_base(e), DRIVING, width=2)
    sketch.text(on_base(e, 3.5 * gap), f"{label('V')}, {label('e')}", va="bottom", color=DRIVING)
    if push := float(values["H"]):
        tail = on_base(e - math.copysign(2.5 * gap, push), gap / 3)
        sketch.arrow(tail, on_base(e, gap / 3), DRIVING)
        ha = "right" if push > 0 else "left"
        sketch.text(on_base(e - math.copysign(gap / 2, push), 1.2 * gap), label("H"), ha=ha, color=DRIVING)

    width, centre = "B_prime" if "B_prime" in values else "B_u", e
    for step in range(9):
        along = centre + float(values[width]) * (step / 8 - 0.5)
        sketch.arrow(on_base(along, -1.5 * gap), on_base(along), RESISTING, width=0.8)
    words = f"{label('q_ult')} over {label(width)}"
    sketch.text((on_base(centre)[0], toe[1] - 2.4 * gap), words, color=RESISTING)
