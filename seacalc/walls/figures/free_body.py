"""The forces of a load case, drawn on a block with the sea to its left."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from seacalc.engine import (
    BACKING,
    DRIVING,
    INK,
    RESISTING,
    WATER_LINE,
    AppliedForce,
    FreeBody,
    Point,
    Sketch,
    kilo,
    math_label,
    spread,
)

_SHORTEST, _LONGEST = 11, 30  # Arrow lengths, in points.
_LINE_HEIGHT = 10.5


_DEEPEST, _HATCH = 26, 4  # Of a pressure diagram, in points.
_EARTH = "#8a6d1f"


class Pressure(NamedTuple):
    """Distances along a face, from its foot or its seaward end, each with the pressure there."""

    face: str
    points: Sequence[Point]
    of_soil: bool = False


def draw_pressures(sketch: Sketch, width: float, diagrams: Sequence[Pressure]) -> None:
    """All to one scale, each standing on its face."""
    scale = _DEEPEST * sketch.point / (max((p for each in diagrams for _, p in each.points), default=0) or 1)

    def at(face: str, along: float, pressure: float) -> Point:
        depth = pressure * scale
        return {"sea": (-depth, along), "land": (width + depth, along), "base": (along, -depth)}[face]

    for face, points, of_soil in diagrams:
        (start, _), (end, _) = points[0], points[-1]
        if end > start and any(pressure for _, pressure in points):
            strokes = [at(face, start, 0), *(at(face, *each) for each in points), at(face, end, 0)]
            for along in np.arange(start, end, _HATCH * sketch.point).tolist():
                pressure = float(np.interp(along, [x for x, _ in points], [p for _, p in points]))
                strokes += [(np.nan, np.nan), at(face, along, 0), at(face, along, pressure)]
            sketch.line(strokes, _EARTH if of_soil else WATER_LINE, linewidth=0.35, alpha=0.8)


def draw_forces(sketch: Sketch, body: FreeBody, width: float, height: float) -> None:
    """Each arrow stands at its lever arm, is longer for a greater force, and is red if it drives."""
    driving = -1 if body.towards == "seaward" else 1
    pivot = 0.0 if driving < 0 else width
    greatest = max((abs(force.size) for force in body.forces), default=1.0)

    def length(force: AppliedForce) -> float:
        return (_SHORTEST + (_LONGEST - _SHORTEST) * abs(force.size) / greatest) * sketch.point

    for face, x, outward in (("sea", 0.0, -1), ("land", width, 1)):
        forces = [each for each in body.forces if each.horizontal and each.face == face]
        heights = spread([each.arm for each in forces], _LINE_HEIGHT * sketch.point)
        for force, label_y in zip(forces, heights, strict=True):
            near, far = (x, force.arm), (x + outward * length(force), force.arm)
            points_out = driving * force.size * outward > 0
            sketch.arrow(*((near, far) if points_out else (far, near)), _colour(force))
            at = (x + outward * (max(map(length, forces)) + 2 * sketch.point), label_y)
            sketch.text(
                at, _label(force), ha="left" if outward > 0 else "right", color=_colour(force), bbox=BACKING
            )
    for force in body.forces:
        if force.horizontal and force.face == "body":
            tip = (width / 2 + driving * length(force), force.arm)
            sketch.arrow((width / 2, force.arm), tip, _colour(force))
            sketch.text(
                (width / 2, force.arm), _label(force), offset=(0, 4), va="bottom", color=_colour(force)
            )
        elif not force.horizontal:
            _draw_vertical(sketch, force, pivot - driving * force.arm, length(force), height)
    sketch.line([(pivot, 0)], INK, marker="o", markersize=4.5, markerfacecolor="white", zorder=7)


def _draw_vertical(sketch: Sketch, force: AppliedForce, x: float, length: float, height: float) -> None:
    colour, label = _colour(force), _label(force)
    top = {"body": height / 2, "base": 0.0}.get(force.face, height + length)
    ends = ((x, top), (x, top - length))
    sketch.arrow(*(ends if force.size > 0 else ends[::-1]), colour)
    if force.face in ("body", "base"):
        sketch.text(ends[1], label, offset=(0, -1), va="top", color=colour, bbox=BACKING)
    else:
        sketch.text((x, top - length / 2), label, offset=(5, 1), ha="left", color=colour)


def _colour(force: AppliedForce) -> str:
    return DRIVING if (force.size > 0) == force.horizontal else RESISTING


def _label(force: AppliedForce) -> str:
    return f"{math_label(force.symbol)} {kilo(force.size)}"
