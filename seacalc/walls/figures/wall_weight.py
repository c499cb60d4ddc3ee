"""A gravity wall as a rectangle of its weight, with the forces on it at the point of sliding."""

import math
from functools import partial
from typing import TYPE_CHECKING

from seacalc.engine import (
    BACKING,
    CONCRETE,
    DRIVING,
    GROUND,
    INK,
    RESISTING,
    SOIL,
    Drawing,
    Outcome,
    Point,
    Sketch,
    kilo,
    labelled,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def section(result: Outcome) -> Drawing:
    caption = "The wall at the point of sliding, as a rectangle to scale. Forces are in kN/m."
    return Drawing(caption, partial(_section, result))


def _section(result: Outcome, axes: "Axes") -> None:
    values, active = result.scope.values, result.scope.options["side"] == "active"
    number = {name: float(each) for name, each in values.items()}
    H, delta, W = number["H"], number["delta"], number["W_seismic" if active else "W"]
    b = W / (number["gamma_c"] * H)
    size = max(H, b / 2)
    sketch = Sketch(axes, (-1.3 * size, b + 0.9 * size), (-0.2 * size, H + 0.25 * size))
    sketch.box((sketch.left, sketch.right), (sketch.bottom, 0), GROUND, alpha=0.35)
    sketch.box((b, sketch.right), (0, H), SOIL)
    sketch.box((0, b), (0, H), CONCRETE, edge=INK)
    reach = 36 * sketch.point

    def force(tail: Point, tip: Point, words: str, colour: str, *, at: Point, side: int) -> None:
        sketch.arrow(tail, tip, colour, width=1.8)
        ha = "left" if side > 0 else "right"
        sketch.text(at, words, offset=(5 * side, 0), ha=ha, color=colour, bbox=BACKING)

    sketch.dimension((-3.3 * reach, 0), (-3.3 * reach, H), labelled("H", values["H"]), side=-1)
    above = (b / 2, H + 0.7 * reach)
    force(above, (b / 2, H), f"Weight {kilo(W)}", RESISTING, at=above, side=1)
    thrust = number["F_T"] * number["P_a"] if active else number["P_pe"]
    tail = (b + reach * math.cos(delta), H / 3 + reach * math.sin(delta if active else -delta))
    words, colour = ("Thrust", DRIVING) if active else ("Resistance", RESISTING)
    force(tail, (b, H / 3), f"{words} {kilo(thrust)}", colour, at=tail, side=1)
    slides = -1 if active else 1
    if inertia := number.get("k_hb", number["k_h"]) * W:
        tip = (b / 2 + math.copysign(reach, slides * inertia), H / 2)
        colour = DRIVING if inertia > 0 else RESISTING
        side = 1 if tip[0] > b / 2 else -1
        force((b / 2, H / 2), tip, f"Inertia {kilo(inertia)}", colour, at=tip, side=side)
    if active:
        friction = thrust * math.cos(delta) + inertia
    else:
        friction = number["mu"] * max(number["N"], 0)
        if number["R_push"] > 0:
            start = (-reach, H / 3)
            force(start, (0, H / 3), f"Push {kilo(number['R_push'])}", DRIVING, at=start, side=-1)
    if friction:
        ends = [((b + way * slides * reach) / 2, -0.25 * reach) for way in (1, -1)]
        force(ends[0], ends[1], f"Friction {kilo(friction)}", RESISTING, at=max(ends), side=1)
