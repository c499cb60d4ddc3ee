"""A building in a flow from the left, with a pressure diagram on its front. Heights are to scale."""

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from seacalc.engine import (
    BACKING,
    CONCRETE,
    DRIVING,
    GRAVITY,
    GROUND,
    INK,
    SEA,
    WATER_LINE,
    Point,
    Sketch,
    Value,
    labelled,
    math_label,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Values = Mapping[str, Value]

PRESSURE = "#f2b8a2"
_STOREY = 3.0
_KNOTS = ("p_0", "z_k", "p_k", "z_top", "p_top", "p_d")
_METRES_PER_PASCAL = 0.5 / (1000 * GRAVITY)


class Diagram(NamedTuple):
    """Pressures in Pa at rising heights in m, joined by straight lines."""

    heights: Sequence[float]
    pressures: Sequence[float]

    def outline(self, scale: float, low: float = 0, high: float = math.inf) -> list[Point]:
        """Its corners between two heights, drawn leftward from a wall at x = 0."""
        high = min(high, self.heights[-1])
        levels = [low, *(z for z in self.heights if low < z < high), high]
        widths = np.interp(levels, self.heights, self.pressures) * scale
        return [(0, low), *zip(-widths, levels, strict=True), (0, high)] if low < high else []


def diagram_of(values: Values, suffix: str = "") -> Diagram | None:
    """The diagram that a model has defined. For FEMA 55's breaking wave, that of the drag alone."""
    known = {name: float(values[name + suffix]) for name in _KNOTS if name + suffix in values}
    if "z_k" in known:
        return Diagram([0, known["z_k"], known["z_top"]], [known["p_0"], known["p_k"], 0])
    if "z_top" in known:
        return Diagram([0, known["z_top"]], [known["p_0"], known["p_top"]])
    return Diagram([0, float(values["h"])], [known["p_d"]] * 2) if "p_d" in known else None


class Scene:
    """The frame holds still as the depth changes, until the diagram outgrows the building."""

    def __init__(self, axes: "Axes", values: Values, depth: str, diagram: Diagram | None, below: float = 0):
        self.values, self.h = values, float(values[depth])
        self.foot = float(values.get("z_base", 0))
        reach = max(self.h, diagram.heights[-1] if diagram else 0)
        storeys = max(math.ceil((reach - self.foot) / _STOREY), 3)
        self.roof = self.foot + float(values.get("wall_height", storeys * _STOREY))
        self.size = size = max(self.roof, reach, below)
        self.length = 0.5 * size
        peak = max(diagram.pressures) if diagram else 0
        self.scale = min(_METRES_PER_PASCAL, 0.62 * size / peak) if peak else _METRES_PER_PASCAL
        self.sketch = Sketch(axes, (-1.25 * size, 0.68 * size), (-max(0.16 * size, 1.15 * below), 1.2 * size))
        self._ground_and_water(depth)
        self._building()

    def _ground_and_water(self, depth: str) -> None:
        sketch, h = self.sketch, self.h
        across = (sketch.left, sketch.right)
        sketch.box(across, (sketch.bottom, 0), GROUND, alpha=0.35)
        if h > 0:
            sketch.box(across, (0, h), SEA)
            sketch.line([(x, h) for x in across], WATER_LINE, linewidth=0.6)
            x = sketch.left + 7 * sketch.point
            sketch.dimension((x, 0), (x, h), "", colour=WATER_LINE)
            words = labelled(depth, self.values[depth])
            level = h / 2 if h > 16 * sketch.point else h + 7 * sketch.point
            sketch.text((x, level), words, offset=(4, 0), ha="left", color=WATER_LINE)

    def _building(self) -> None:
        sketch, length = self.sketch, self.length
        for x in (0.04, 0.48, 0.92) if self.foot else ():
            sketch.box((x * length, (x + 0.04) * length), (0, self.foot), CONCRETE, edge=INK, zorder=2)
        sketch.box((0, length), (self.foot, self.roof), CONCRETE, edge=INK, zorder=2)
        storeys = min(round((self.roof - self.foot) / _STOREY), 12)
        for level in range(storeys):
            low, high = (self.foot + (level + up) * (self.roof - self.foot) / storeys for up in (0.4, 0.75))
            for x in (0.14, 0.66):
                sketch.box((x * length, (x + 0.2) * length), (low, high), "white", zorder=2)

    def fill(self, diagram: Diagram, colour: str = PRESSURE) -> None:
        """The part of a diagram that meets the wall."""
        if corners := diagram.outline(self.scale, self.foot, self.roof):
            self.sketch.shape(corners, colour, zorder=2.5)

    def pressure(self, diagram: Diagram, names: Mapping[int, str]) -> None:
        """The whole diagram's outline, with the pressures at these of its knots."""
        sketch = self.sketch
        sketch.line(diagram.outline(self.scale), DRIVING, linestyle="--", linewidth=0.6, zorder=3)
        if corners := diagram.outline(self.scale, self.foot, self.roof):
            sketch.line(corners, DRIVING, zorder=3)
        for knot, name in names.items():
            at = (-diagram.pressures[knot] * self.scale, diagram.heights[knot])
            side, va = (1, "bottom") if knot else (-1, "top")
            words = labelled(name, self.values[name])
            sketch.text(at, words, offset=(-1, 3 * side), ha="right", va=va, color=DRIVING)

    def force(self, name: str, height: float, length: float = 0) -> None:
        tail = (-length - 16 * self.sketch.point, height)
        self.sketch.arrow(tail, (0, height), INK, width=1.8)
        self.sketch.text((0, height), math_label(name), offset=(3, 0), ha="left", bbox=BACKING)

    def resultant(self, diagram: Diagram) -> None:
        if "z_F" in self.values:
            height = float(self.values["z_F"])
            self.force("F", height, self.scale * float(np.interp(height, *diagram)) / 2)

    def figures(self, *names: str) -> None:
        """These results, where they exist, in the top left corner."""
        lines = [labelled(name, self.values[name]) for name in names if name in self.values]
        corner = (self.sketch.left, self.sketch.top)
        self.sketch.text(corner, "\n".join(lines), offset=(4, -4), ha="left", va="top", linespacing=1.4)
