"""A retaining wall in its ground and water, and the free body of one trial on it."""

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from seacalc.engine import (
    BACKING,
    CONCRETE,
    DRIVING,
    GROUND,
    INK,
    RESISTING,
    SEA,
    SOIL,
    WATER_LINE,
    WET_SOIL,
    AppliedForce,
    Point,
    Sketch,
    kilo,
    math_label,
    spread,
)
from seacalc.walls.retaining_wall.bodies import Loading, WallBody
from seacalc.walls.retaining_wall.outline import Outline

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_EARTH = "#8a6d1f"
# In points.
_SHORTEST, _LONGEST, _LINE, _DEEPEST, _HATCH = 10, 26, 9.5, 24, 4
_SMALL = 7.5


class Scene(NamedTuple):
    section: Outline
    H: float
    beta: float
    D: float
    has_joints: bool

    def ground_at(self, x: float) -> float:
        return self.H + max(x - self.section.crest[1], 0) * math.tan(self.beta)

    def draw(
        self, sketch: Sketch, h_sea: float, h_land: float, *, crest: float = 0, above: float = 0
    ) -> None:
        """Blocks below the level `above` are drawn faint."""
        section, (left, right) = self.section, (sketch.left, sketch.right)
        rear = [point for corners, _ in section.bodies for point in corners[1:3]]
        front = [point for corners, _ in section.bodies for point in (corners[0], corners[3])]
        sketch.box((left, right), (sketch.bottom, 0), GROUND, alpha=0.35)
        sketch.shape([*rear, (right, self.ground_at(right)), (right, 0)], SOIL)
        _fill_beside(sketch, rear, right, 0, h_land, WET_SOIL)
        _fill_beside(sketch, front, left, 0, h_sea, SEA)
        _fill_beside(sketch, front, left, 0, self.D, GROUND, alpha=0.5)
        if crest > h_sea:
            _fill_beside(
                sketch, [*front, (front[-1][0], max(crest, self.H))], left, h_sea, crest, SEA, alpha=0.45
            )
            sketch.line(
                [(left, crest), (_x_at(front, crest), crest)], WATER_LINE, linestyle="--", linewidth=0.6
            )
        for levels, colour in (([each.foot for each in section.layers[:-1]], _EARTH), ([h_land], WATER_LINE)):
            strokes = [
                p for y in levels if y > 0 for p in ((_x_at(rear, y), y), (right, y), (math.nan, math.nan))
            ]
            if strokes:
                sketch.line(strokes, colour, linewidth=0.6)
        if h_sea > 0:
            sketch.line([(left, h_sea), (_x_at(front, h_sea), h_sea)], WATER_LINE, linewidth=0.6)
        sketch.shape(section.outline, CONCRETE, edge=INK, zorder=2.1)
        if section.cell:
            sketch.shape(section.cell[0], WET_SOIL, edge=INK, zorder=2.2)
        if self.has_joints:
            self._draw_joints(sketch)
        if above > 0:
            _fill_beside(sketch, [(left, 0), (left, above)], right, 0, above, "white", alpha=0.6, zorder=2.4)

    def _draw_joints(self, sketch: Sketch) -> None:
        strokes = [p for corners, _ in self.section.bodies[1:] for p in (*corners[:2], (math.nan, math.nan))]
        if strokes:
            sketch.line(strokes, INK, linewidth=0.6, zorder=2.3)


def _x_at(face: Sequence[Point], level: float) -> float:
    return float(np.interp(level, [y for _, y in face], [x for x, _ in face]))


def _fill_beside(
    sketch: Sketch, face: Sequence[Point], far: float, low: float, high: float, colour: str, **style: float
) -> None:
    """Between two levels, from a face that is listed from the base up."""
    if high > low:
        between = [(x, y) for x, y in face if low <= y <= high]
        corners = [(far, low), (_x_at(face, low), low), *between, (_x_at(face, high), high), (far, high)]
        sketch.shape(corners, colour, **style)  # type: ignore[arg-type]


def free_body(scene: Scene, body: WallBody, axes: "Axes") -> None:
    """The part with the soil that it carries, inside the dashed line. Its pressures are hatched."""
    on, section = body.loading, scene.section
    toe, level = on.origin
    left, right = min(toe, *(x for x, y in section.outline if y > level + 1e-6 * scene.H)), toe + on.x_m
    top = max(
        level + on.H_v,
        *(each.arm + level for each in body.forces if each.horizontal and each.face == "load"),
        0,
    )
    size = max(top - level, (right - left) / 1.5)
    sketch = Sketch(axes, (left - 0.7 * size, right + 0.7 * size), (level - 0.34 * size, top + 0.2 * size))
    scene.draw(sketch, on.h_sea, on.h_land, above=level)
    sketch.line([(right, level), (right, level + on.H_v)], INK, linestyle="--", linewidth=0.5, zorder=2.5)
    _pressures(sketch, on, left, right)
    _forces(sketch, body, left, right)
    pivot = toe + on.b * (body.towards == "landward")
    sketch.line([(pivot, level)], INK, marker="o", markersize=4, markerfacecolor="white", zorder=7)


def _pressures(sketch: Sketch, on: Loading, left: float, right: float) -> None:
    """All to one scale."""
    (toe, level), every = on.origin, (*on.earth, *on.sea, *on.pore_water)
    scale = _DEEPEST * sketch.point / (max((p for _, p in every), default=0) or 1)
    uplift = [(x, face[0][1] if face else 0.0) for x, face in ((0.0, on.sea), (on.b, on.pore_water))]
    diagrams: list[tuple[list[Point], str, Callable[[float, float], Point]]] = [
        (on.earth, _EARTH, lambda y, p: (right + p, level + y)),
        (on.pore_water, WATER_LINE, lambda y, p: (right + p, level + y)),
        (on.sea, WATER_LINE, lambda y, p: (left - p, level + y)),
        (uplift, WATER_LINE, lambda x, p: (toe + x, level - p)),
    ]
    for points, colour, place in diagrams:
        if any(p for _, p in points):
            along, sizes = zip(*points, strict=True)
            strokes = [place(along[0], 0), *(place(a, p * scale) for a, p in points), place(along[-1], 0)]
            hatches = np.arange(along[0], along[-1], _HATCH * sketch.point)
            for a, p in zip(hatches.tolist(), np.interp(hatches, along, sizes).tolist(), strict=True):
                strokes += [(math.nan, math.nan), place(a, 0), place(a, p * scale)]
            sketch.line(strokes, colour, linewidth=0.35, alpha=0.85, zorder=2.5)


def _forces(sketch: Sketch, body: WallBody, left: float, right: float) -> None:
    """Each arrow stands at its lever arm, is longer for a greater force, and is red if it drives."""
    on, driving = body.loading, -1 if body.towards == "seaward" else 1
    (toe, level), greatest = on.origin, max(abs(each.size) for each in body.forces)
    top = level + on.H_v

    def length(force: AppliedForce) -> float:
        return (_SHORTEST + (_LONGEST - _SHORTEST) * abs(force.size) / greatest) * sketch.point

    def height(force: AppliedForce) -> float:
        """A net force can have its line of action far outside the wall."""
        return min(max(level + force.arm, level - 6 * sketch.point), sketch.top - 6 * sketch.point)

    for faces, x, outward in ((("sea", "load", "body"), left, -1), (("land",), right, 1)):
        forces = [each for each in body.forces if each.horizontal and each.face in faces]
        heights = spread([*map(height, forces)], _LINE * sketch.point)
        for force, label_y in zip(forces, heights, strict=True):
            near, far = (x, height(force)), (x + outward * length(force), height(force))
            sketch.arrow(
                *((near, far) if driving * force.size * outward > 0 else (far, near)), _colour(force)
            )
            at = (x + outward * (_LONGEST + 1) * sketch.point, label_y)
            _label(sketch, at, force, ha="left" if outward > 0 else "right")
    others = []
    for force in (each for each in body.forces if not each.horizontal):
        x = min(max(toe + (force.arm if driving < 0 else on.b - force.arm), left), right)
        start = {"body": level + 0.4 * on.H_v + length(force), "base": level}.get(
            force.face, top + length(force)
        )
        ends = ((x, start), (x, start - length(force)))
        sketch.arrow(*(ends if force.size > 0 else ends[::-1]), _colour(force))
        if force.face in ("body", "base"):
            _label(sketch, (x, ends[1][1] - sketch.point), force, va="top")
        else:
            others.append((x, force))
    places = spread([x for x, _ in others], 46 * sketch.point)
    for x, (_, force) in zip(places, others, strict=True):
        _label(sketch, (x + 4 * sketch.point, top + 11 * sketch.point), force, ha="left")


def _colour(force: AppliedForce) -> str:
    return DRIVING if (force.size > 0) == force.horizontal else RESISTING


def _label(sketch: Sketch, at: Point, force: AppliedForce, **placing: str) -> None:
    words = f"{math_label(force.symbol)} {kilo(force.size)}"
    sketch.text(at, words, color=_colour(force), bbox=BACKING, fontsize=_SMALL, **placing)  # type: ignore[arg-type]
