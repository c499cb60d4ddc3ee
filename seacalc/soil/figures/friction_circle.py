"""The critical surface of the friction circle, drawn into a section whose fill lies to the right."""

import math
from collections.abc import Mapping

from seacalc.engine import RESISTING, Point, Sketch, Value

_ARC_POINTS = 33


def surface_reach(values: Mapping[str, Value]) -> float:
    """How far from the wall the surface meets the ground."""
    return 2 * float(values["x_d"])


def surface_points(values: Mapping[str, Value], top: Point) -> list[Point]:
    """From the foot of the wall, whose top is at `top`, along the arc and the plane to the ground."""
    R, x_o, z_o, end, half = (float(values[name]) for name in ("R_c", "x_o", "z_o", "alpha_R", "omega_c"))
    angles = [end - 2 * half * (1 - step / (_ARC_POINTS - 1)) for step in range(_ARC_POINTS)]
    arc = [(top[0] + x_o + R * math.sin(a), top[1] - z_o - R * math.cos(a)) for a in angles]
    return [*arc, (top[0] + surface_reach(values), top[1])]


def draw_surface(sketch: Sketch, values: Mapping[str, Value], top: Point) -> None:
    """The soil that is pushed out, its slip surface, and the edge of the Rankine zone."""
    points = surface_points(values, top)
    sketch.shape([top, *points], RESISTING, alpha=0.1)
    sketch.line(points, RESISTING, linewidth=1.3)
    turn = points[-2]
    sketch.line([top, turn, (turn[0], top[1])], RESISTING, linestyle=":", linewidth=0.6)
