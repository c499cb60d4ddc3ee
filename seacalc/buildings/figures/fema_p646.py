"""The building on its slope below the design run-up, and FEMA P-646's forces side by side."""

from functools import partial
from typing import TYPE_CHECKING

from seacalc.buildings.figures.scene import PRESSURE, Values
from seacalc.engine import (
    CONCRETE,
    GROUND,
    INK,
    SEA,
    WATER_LINE,
    Drawing,
    Outcome,
    Sketch,
    kilo,
    labelled,
    math_label,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FORCES = {
    "F_h": "Hydrostatic",
    "F_b": "Buoyant",
    "F_d": "Drag",
    "F_s": "Bore front",
    "F_i": "Debris",
    "F_dm": "Damming",
}


def drawings(result: Outcome) -> list[Drawing]:
    values = result.scope.values
    return [
        Drawing(
            "The site and its run-up. Heights are to scale, and the slope is not.", partial(_site, values)
        ),
        Drawing("The forces, each at its own greatest.", partial(_forces, values), (6.2, 2.2), chart=True),
    ]


def _site(values: Values, axes: "Axes") -> None:
    R, R_map, z, h = (float(values[name]) for name in ("R", "R_map", "z", "h_max"))
    size = max(R, z)
    sketch = Sketch(axes, (-1.1 * size, 2.1 * size), (-0.15 * size, 1.4 * size))
    left, right, run = sketch.left, sketch.right, 1.5
    front, back = run * z, run * z + 0.35 * size
    end = back + run * (size - z)
    sketch.box((left, end), (sketch.bottom, R), SEA)
    land = [(run * sketch.bottom, sketch.bottom), (front, z), (back, z), (end, size), (right, size)]
    for colour, alpha in (("white", 1), (GROUND, 0.5)):
        sketch.shape([*land, (right, sketch.bottom)], colour, alpha=alpha)
    sketch.box((front, back), (z, max(R, z + 0.1 * size) + 0.2 * size), CONCRETE, edge=INK)
    for level, dashes, words in ((R, "-", "design"), (R_map, "--", "mapped"), (0, ":", "datum")):
        sketch.line([(left, level), (min(front, run * level), level)], WATER_LINE, linestyle=dashes)
        name = {"design": "R", "mapped": "R_map"}.get(words)
        label = f"{words} {labelled(name, values[name])}" if name else words
        side, va = (-2, "top") if words == "mapped" else (2, "bottom")
        sketch.text((left, level), label, offset=(4, side), ha="left", va=va, color=WATER_LINE)
    x = back + 8 * sketch.point
    sketch.line([(0, 0), (x, 0)], linestyle=":")
    if z > 0:
        sketch.dimension((x, 0), (x, z), labelled("z", values["z"]), side=-1 if z > size / 2 else 1)
    if h > 0:
        sketch.dimension((x, z), (x, R), "")
        sketch.text((x, R), labelled("h_max", values["h_max"]), offset=(-3, 2), ha="left", va="bottom")


def _forces(values: Values, axes: "Axes") -> None:
    names = [name for name in _FORCES if name in values]
    sizes = [float(values[name]) for name in names]
    bars = axes.bar([math_label(name) for name in names], [size / 1000 for size in sizes], color=PRESSURE)
    labels = [f"{_FORCES[name]}\n{kilo(size, 'kN')}" for name, size in zip(names, sizes, strict=True)]
    axes.bar_label(bars, labels, padding=2, size=7.5)
    axes.set(ylim=(0, 1.3 * max(sizes) / 1000 or 1), yticks=[], ylabel="Force (kN)")
