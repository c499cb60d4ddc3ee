"""The retaining wall's section, with each of its dimensions named, its layers, its water and its loads."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from seacalc.engine import (
    BACKING,
    DRIVING,
    HALF,
    INK,
    WATER_LINE,
    Drawing,
    Outcome,
    Point,
    Sketch,
    Tabular,
    Value,
    case_of,
    labelled,
    spread,
    unit,
)
from seacalc.walls.figures.retaining_scene import Scene, free_body
from seacalc.walls.retaining_wall.bodies import WallBody
from seacalc.walls.retaining_wall.outline import Outline, section_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Values = Mapping[str, Value]
_SMALL, _LINE = 7.5, 10.5  # The size of a label and the height of its line, in points.
_MOST_LABELS = 10
_STEEP = math.radians(14)  # Such ground leaves the figure at its top, and has room for a label under it.


def drawings(result: Outcome) -> list[Drawing]:
    section, values = section_of(result), result.scope.values
    H, beta, D = (float(values[name]) for name in ("H", "beta", "D"))
    scene = Scene(section, H, beta, D, has_joints=result.scope.options["shape"] == "blocks")
    bodies = [each for each in result.scope.log.free_bodies if isinstance(each, WallBody)]
    # Each name must differ, for a dashboard to list them.
    numbers = [sum(other.case == body.case for other in bodies[: at + 1]) for at, body in enumerate(bodies)]
    return [
        Drawing(
            "Section, to scale. Heights are measured from the base.",
            partial(_section, scene, values, result.scope.options),
            (6.2, 2.6),
            live=True,
            dense=True,
        ),
        *(
            Drawing(
                f"{body.case} {number}{case_of(body).template.removeprefix(body.case)}: forces in kN/m.",
                partial(free_body, scene, body),
                (HALF[0], 1.65),
                in_full=body.in_full,
            )
            for body, number in zip(bodies, numbers, strict=True)
        ),
    ]


def _sized(name: str, si_number: float, unit_text: str = "m") -> str:
    return labelled(name, Value(si_number, unit(unit_text)))


def _section(scene: Scene, values: Values, options: Mapping[str, Any], axes: "Axes") -> None:
    section, v = scene.section, {name: float(each) for name, each in values.items()}
    left, right = min(x for x, _ in section.outline), v["x_m"]
    top = max(v["H_v"], v["h_sea"] + v["h_t"], *(each.y for each in section.loads))
    size = max(top, (right - left) / 1.6)
    top = max(top, scene.ground_at(right + 1.05 * size) if v["beta"] < _STEEP else 0)
    sketch = Sketch(
        axes, (left - 0.85 * size, right + 1.05 * size), (-0.2 * max(size, top), top + 0.24 * size)
    )
    scene.draw(sketch, v["h_sea"], v["h_land"], crest=v["h_sea"] + v["h_t"])
    gap = 13 * sketch.point
    sketch.dimension((0, -gap), (v["b"], -gap), labelled("b", values["b"]), side=-1)
    _levels(sketch, values, v, right)
    _layers(sketch, section, right + 5.6 * gap, v["h_land"])
    _surcharge(sketch, scene, values, v, has_level_marks=bool(options["base"]))
    _loads(sketch, scene)
    shape = options["shape"]
    if shape == "blocks":
        _blocks(sketch, section, left, v["h_sea"])
    elif shape == "polygon":
        _points(sketch, options["points"], left, v["H"])
    else:
        _named_dimensions(sketch, section, values, v, str(shape))


def _levels(sketch: Sketch, values: Values, v: Mapping[str, float], right: float) -> None:
    """The depths are given under the ground, below their arrows."""
    gap = 13 * sketch.point
    x = sketch.left + 0.5 * gap
    for low, high in ((0.0, v["h_sea"]), (v["h_sea"], v["h_sea"] + v["h_t"])):
        if high > low:
            sketch.dimension((x, low), (x, high), "", colour=WATER_LINE)
    if depths := [labelled(name, values[name]) for name in ("h_sea", "h_t") if v[name]]:
        sketch.text((x, 0), ", ".join(depths), offset=(-3, -3), ha="left", va="top", color=WATER_LINE)
    if v["D"] > 0:
        sketch.dimension((x + gap / 2, 0), (x + gap / 2, v["D"]), "")
        sketch.text(
            (x, 0), labelled("D", values["D"]), offset=(-3, -3 - 11 * bool(depths)), ha="left", va="top"
        )
    sketch.dimension((right + 0.7 * gap, 0), (right + 0.7 * gap, v["H"]), "")
    sketch.text(
        (right + 0.7 * gap, 0.55 * v["H"]), labelled("H", values["H"]), offset=(3, 0), ha="left", bbox=BACKING
    )
    if v["h_land"] > 0:
        x = sketch.right - 0.6 * gap
        sketch.dimension((x, 0), (x, v["h_land"]), "", colour=WATER_LINE)
        words = labelled("h_land", values["h_land"])
        sketch.text((x, 0), words, offset=(0, -3), ha="right", va="top", color=WATER_LINE)


def _clear_of(sketch: Sketch, water: float, y: float) -> float:
    """A label stands off a water line, and off the mark of its level that may stand on it."""
    if not (water and -6 < (y - water) / sketch.point < 17):
        return y
    return water + (17 if y > water + 5 * sketch.point or water < 12 * sketch.point else -6) * sketch.point


def _layers(sketch: Sketch, section: Outline, x: float, h_land: float) -> None:
    layers = section.layers if len(section.layers) <= _MOST_LABELS else []
    heights = spread(
        [max(_clear_of(sketch, h_land, (each.top + each.foot) / 2), 6 * sketch.point) for each in layers],
        _LINE * sketch.point,
    )
    overshoot = max(max(heights, default=0) - (section.layers[0].top - 5 * sketch.point), 0)
    for number, (layer, y) in enumerate(zip(layers, heights, strict=True), start=1):
        words = [f"{number} {layer.soil}".strip() + ": "] * (len(layers) > 1 or bool(layer.soil))
        words += [_sized("phi", layer.phi, "deg"), *([", " + _sized("c", layer.c, "kPa")] if layer.c else [])]
        sketch.text((x, y - overshoot), "".join(words), ha="left", fontsize=_SMALL)


def _surcharge(
    sketch: Sketch, scene: Scene, values: Values, v: Mapping[str, float], *, has_level_marks: bool
) -> None:
    """Its arrows stop short of the crest's level mark, and its label follows the slope."""
    gap = 13 * sketch.point
    end = sketch.right - (5 if has_level_marks else 0.3) * gap
    if named := [labelled(name, values[name]) for name in ("q", "q_live") if v[name]]:
        start = v["x_q"] if v["q_live"] else v["x_c"]
        for step in range(int((end - start) / gap) + 1):
            x = start + step * gap
            if scene.ground_at(x) + 0.7 * gap < sketch.top:
                sketch.arrow((x, scene.ground_at(x) + 0.7 * gap), (x, scene.ground_at(x)), width=0.5)
    named += [labelled("beta", values["beta"])] if v["beta"] else []
    if v["beta"] >= _STEEP:
        sketch.text((v["x_c"] + 4 * gap, scene.H), ", ".join(named), offset=(0, 3), ha="left", va="bottom")
    elif named:
        x = (v["x_c"] if v["beta"] else v["x_m"]) + 2 * gap
        at, along = (x, scene.ground_at(x) + 0.9 * gap), math.degrees(v["beta"])
        sketch.text(at, ", ".join(named), ha="left", va="bottom", rotation=along, rotation_mode="anchor")


def _loads(sketch: Sketch, scene: Scene) -> None:
    gap, loads = 13 * sketch.point, scene.section.loads
    heights = spread([each.y + 0.5 * gap for each in loads], _LINE * sketch.point)
    for number, (load, y) in enumerate(zip(loads, heights, strict=True), start=1):
        for force, tail in (
            (load.F_h, (load.x + 2 * gap, load.y)),
            (-load.F_v, (load.x, load.y - 1.5 * gap)),
        ):
            if force:
                mirrored = (2 * load.x - tail[0], 2 * load.y - tail[1])
                ends = ((load.x, load.y), mirrored) if force > 0 else (mirrored, (load.x, load.y))
                sketch.arrow(*ends, DRIVING)
        sizes = [_sized(name, each, "kN/m") for name, each in (("F_h", load.F_h), ("F_v", load.F_v)) if each]
        at = (min(scene.section.crest[0], *(each.x - 2 * gap for each in loads)), y)
        words = f"{number}: " * (len(loads) > 1) + ", ".join(sizes)
        sketch.text(at, words, offset=(-3, 0), ha="right", color=DRIVING, fontsize=_SMALL)


def _column(
    sketch: Sketch, x: float, H: float, labels: Sequence[tuple[str, Point]], *, leaders: bool
) -> None:
    """Labels over the sea, each as near to the level of its point as the others allow."""
    line, margin = _LINE * sketch.point, 6 * sketch.point
    heights = spread([max(y, margin) for _, (_, y) in labels], line)
    heights = [-each for each in spread([-min(y, H - margin) for y in heights], line)]
    for (words, point), y in zip(labels, heights, strict=True):
        if leaders:
            sketch.line([(x, y), point], INK, linewidth=0.4, linestyle=":", zorder=3)
        sketch.text((x, y), words, offset=(-2, 0), ha="right", bbox=BACKING, fontsize=_SMALL)


def _blocks(sketch: Sketch, section: Outline, left: float, h_sea: float) -> None:
    labels = []
    for number, (corners, _) in enumerate(section.bodies[::-1], start=1):
        (x, foot), _, (rear, top), _ = corners
        sizes = [_sized("d", top - foot), _sized("b", rear - x), *([_sized("x", x)] if x else [])]
        labels.append(
            (", ".join(sizes), (x, min(max(_clear_of(sketch, h_sea, (foot + top) / 2), foot), top)))
        )
        if top - foot >= 9 * sketch.point:
            sketch.text(((x + rear) / 2, (foot + top) / 2), str(number), fontsize=_SMALL)
    if len(labels) <= _MOST_LABELS:
        _column(sketch, left - 5 * sketch.point, section.layers[0].top, labels, leaders=True)


def _points(sketch: Sketch, table: Tabular, left: float, H: float) -> None:
    points = [(row["x"], row["y"]) for row in table.rows()]
    sketch.line(points, linestyle="none", marker="o", markersize=2.5, zorder=3)
    if len(points) > _MOST_LABELS:
        return
    middle, labels = sum(x for x, _ in points) / len(points), []
    for number, (x, y) in enumerate(points, start=1):
        offset = (-6 if x > middle else 6, 6 if y == 0 else -6 if y == H else -3)
        sketch.text((x, y), str(number), offset=offset, fontsize=7)
        labels.append(
            (f"{number}: {_sized('x', x)}, {_sized('y', y)}", (x, H - number * _LINE * sketch.point))
        )
    _column(sketch, left - 5 * sketch.point, H, labels, leaders=False)


def _named_dimensions(
    sketch: Sketch, section: Outline, values: Values, v: Mapping[str, float], shape: str
) -> None:
    """Each is drawn where it is measured, with a leader to its name."""
    slab, H, toe, root = v["t_base"], v["H"], v["b_toe"], v["b_toe"] + v["b_root"]
    front, rear, lift = *section.crest, 5 * sketch.point
    spans: dict[str, tuple[Point, Point]] = {
        "t_base": ((-lift, 0), (-lift, slab)),
        "b_toe": ((0, slab + lift), (toe, slab + lift)),
        "b_heel": ((root, slab + lift), (v["b"], slab + lift)),
    }
    if shape == "cantilever":
        spans["t_stem"] = ((toe, slab + 3 * lift), (root, slab + 3 * lift))
    if shape == "caisson":
        spans["t_wall"] = ((toe, H / 2), (toe + v["t_wall"], H / 2))
        spans["t_cap"] = ((toe - lift, H - v["t_cap"]), (toe - lift, H))
    else:
        spans["b_batter"] = ((toe, H - 3.5 * lift), (front, H - 3.5 * lift))
        spans["b_top"] = ((front, H - 1.2 * lift), (rear, H - 1.2 * lift))
    labels = []
    for name, (a, b) in spans.items():
        if v[name] > 0:
            sketch.line(
                [a, b], INK, marker="|" if a[1] == b[1] else "_", markersize=4, linewidth=0.7, zorder=3
            )
            if name == "b_heel":
                at = (v["x_m"] + 2.4 * lift, b[1])
                sketch.line([b, at], INK, linewidth=0.4, linestyle=":", zorder=3)
                sketch.text(at, labelled(name, values[name]), ha="left", bbox=BACKING, fontsize=_SMALL)
            else:
                labels.append((labelled(name, values[name]), (a[0], (a[1] + b[1]) / 2)))
    _column(sketch, -3 * lift, H, labels, leaders=True)
