"""The retaining wall's section, with each of its dimensions named, its layers, its water and its loads."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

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
    Value,
    case_of,
    labelled,
    math_label,
    spread,
    unit,
)
from seacalc.walls.figures.retaining_scene import Scene, free_body
from seacalc.walls.retaining_wall.bodies import WallBody
from seacalc.walls.retaining_wall.outline import Outline, section_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Values = Mapping[str, Value]
_SMALL, _LINE = {"fontsize": 7.5}, 10.5  # The height of a line of labels, in points.
_MOST_LABELS = 10


def drawings(result: Outcome) -> list[Drawing]:
    section, values = section_of(result), result.scope.values
    H, beta, D = (float(values[name]) for name in ("H", "beta", "D"))
    scene = Scene(section, H, beta, D, has_joints=result.scope.options["shape"] == "blocks")
    bodies = [each for each in result.scope.log.free_bodies if isinstance(each, WallBody)]
    # Each name must differ, for a dashboard to list them.
    numbers = [sum(other.case == body.case for other in bodies[: at + 1]) for at, body in enumerate(bodies)]
    return [
        Drawing(
            "Section, to scale. Levels are heights above the base.",
            partial(_section, scene, values, result.scope.options),
            (6.2, 3.0),
            live=True,
        ),
        *(
            Drawing(
                f"{body.case} {number}{case_of(body).template.removeprefix(body.case)}: forces in kN/m.",
                partial(free_body, scene, body),
                (HALF[0], 2.05),
                in_full=body.in_full,
            )
            for body, number in zip(bodies, numbers, strict=True)
        ),
    ]


def _sized(name: str, si_number: float, unit_text: str = "m") -> str:
    return labelled(name, Value(si_number, unit(unit_text)))


def _section(scene: Scene, values: Values, options: Mapping[str, object], axes: "Axes") -> None:
    section, v = scene.section, {name: float(each) for name, each in values.items()}
    left, right = min(x for x, _ in section.outline), v["x_m"]
    top = max(v["H_v"], v["h_sea"] + v["h_t"], *(each.y for each in section.loads))
    size = max(top, (right - left) / 1.6)
    sketch = Sketch(axes, (left - 0.85 * size, right + 1.05 * size), (-0.2 * size, top + 0.24 * size))
    scene.draw(sketch, v["h_sea"], v["h_land"], crest=v["h_sea"] + v["h_t"])
    gap = 13 * sketch.point
    sketch.dimension((0, -gap), (v["b"], -gap), labelled("b", values["b"]), side=-1)
    _levels(sketch, values, v, left, right)
    _layers(sketch, section, right + 5.2 * gap, v["h_land"])
    _loads(sketch, scene, values, v)
    shape = options["shape"]
    if shape == "blocks":
        _blocks(sketch, section)
    elif shape == "polygon":
        _points(sketch, options["points"])
    else:
        _named_dimensions(sketch, section, values, v, str(shape))


def _levels(sketch: Sketch, values: Values, v: Mapping[str, float], left: float, right: float) -> None:
    gap = 13 * sketch.point
    x = sketch.left + 0.7 * gap
    for name, low, high in (("h_sea", 0.0, v["h_sea"]), ("h_t", v["h_sea"], v["h_sea"] + v["h_t"])):
        if high > low:
            sketch.dimension((x, low), (x, high), "", colour=WATER_LINE)
            y = max((low + high) / 2, low + 0.5 * gap) if name == "h_t" else max(high - 0.6 * gap, 0.5 * gap)
            y = max(y, 1.3 * gap) if name == "h_t" and low else y
            sketch.text((x, y), labelled(name, values[name]), offset=(4, 0), ha="left", color=WATER_LINE)
    if v["D"] > 0:
        sketch.dimension((x + gap / 2, 0), (x + gap / 2, v["D"]), "")
        sketch.text((x, 0), labelled("D", values["D"]), offset=(0, -3), ha="left", va="top")
    sketch.dimension((right + 0.7 * gap, 0), (right + 0.7 * gap, v["H"]), "")
    sketch.text(
        (right + 0.7 * gap, 0.55 * v["H"]), labelled("H", values["H"]), offset=(3, 0), ha="left", bbox=BACKING
    )
    if v["h_land"] > 0:
        x = sketch.right - 0.6 * gap
        sketch.dimension((x, 0), (x, v["h_land"]), "", colour=WATER_LINE)
        words = labelled("h_land", values["h_land"])
        sketch.text((x, 0), words, offset=(0, -3), ha="right", va="top", color=WATER_LINE)


def _layers(sketch: Sketch, section: Outline, x: float, h_land: float) -> None:
    layers = section.layers if len(section.layers) <= _MOST_LABELS else []
    heights = spread(
        [max((each.top + each.foot) / 2, 6 * sketch.point) for each in layers], _LINE * sketch.point
    )
    overshoot = max(max(heights, default=0) - (section.layers[0].top - 5 * sketch.point), 0)
    for number, (layer, y) in enumerate(zip(layers, heights, strict=True), start=1):
        words = [f"{number} {layer.soil}".strip() + ": "] * (len(layers) > 1 or bool(layer.soil))
        words += [_sized("phi", layer.phi, "deg"), *([", " + _sized("c", layer.c, "kPa")] if layer.c else [])]
        sketch.text((x, y - overshoot), "".join(words), ha="left", **_SMALL)


def _loads(sketch: Sketch, scene: Scene, values: Values, v: Mapping[str, float]) -> None:
    gap = 13 * sketch.point
    if named := [labelled(name, values[name]) for name in ("q", "q_live") if v[name]]:
        start = v["x_q"] if v["q_live"] else v["x_c"]
        for step in range(int((sketch.right - start) / gap) + 1):
            x = start + step * gap
            sketch.arrow((x, scene.ground_at(x) + 0.7 * gap), (x, scene.ground_at(x)), width=0.5)
    named += [labelled("beta", values["beta"])] if v["beta"] else []
    if named:
        x = v["x_m"] + 2 * gap
        at = (x, scene.ground_at(x + 5 * gap) + 0.8 * gap)
        sketch.text(at, ", ".join(named), ha="left", va="bottom", bbox=BACKING)
    loads = scene.section.loads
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
        sketch.text(at, words, offset=(-3, 0), ha="right", color=DRIVING, **_SMALL)


def _blocks(sketch: Sketch, section: Outline) -> None:
    for number, (corners, _) in enumerate(section.bodies[::-1], start=1):
        (x, foot), _, (rear, top), _ = corners
        sizes = [_sized("b", rear - x), _sized("d", top - foot), *([_sized("x", x)] if x else [])]
        height, width = (top - foot) / sketch.point, (rear - x) / sketch.point
        if height >= 22 and width >= 52:
            words = f"{number}: {sizes[0]}\n" + (
                ", ".join(sizes[1:]) if width >= 95 or height < 30 else "\n".join(sizes[1:])
            )
        else:
            words = f"{number}: " + ", ".join(sizes[:2]) if width >= 100 else str(number)
        if height >= 9:
            sketch.text(((x + rear) / 2, (foot + top) / 2), words, fontsize=7, linespacing=0.95)


def _points(sketch: Sketch, table: object) -> None:
    points = [(row["x"], row["y"]) for row in table.rows()]  # type: ignore[attr-defined]
    sketch.line(points, linestyle="none", marker="o", markersize=2.5)
    middle = sum(x for x, _ in points) / len(points)
    for side, ha in ((-1, "right"), (1, "left")):
        own = [(number, x, y) for number, (x, y) in enumerate(points, start=1) if (x > middle) == (side > 0)]
        heights = spread([y for *_, y in own], 8 * sketch.point)
        for (number, x, _), y in zip(own, heights, strict=True) if len(own) <= 2 * _MOST_LABELS else ():
            inward = "left" if ha == "right" else "right"
            sketch.text((x, y), str(number), offset=(-4 * side, 4 if y == 0 else -4), ha=inward, fontsize=7)
    sketch.text(
        (middle, 0),
        f"Corners: {math_label('x')} from the toe, {math_label('y')} up",
        offset=(0, 14),
        **_SMALL,
    )


def _named_dimensions(
    sketch: Sketch, section: Outline, values: Values, v: Mapping[str, float], shape: str
) -> None:
    """Each is drawn where it is measured, with a leader to a column of names over the sea."""
    slab, H, toe, root = v["t_base"], v["H"], v["b_toe"], v["b_toe"] + v["b_root"]
    front, rear, lift = *section.crest, 5 * sketch.point
    spans: dict[str, tuple[Point, Point]] = {
        "t_base": ((-lift, 0), (-lift, slab)),
        "b_toe": ((0, slab + lift), (toe, slab + lift)),
        "b_heel": ((root, slab + 2.5 * lift), (v["b"], slab + 2.5 * lift)),
    }
    if shape == "cantilever":
        spans["t_stem"] = ((toe, slab + 4.5 * lift), (root, slab + 4.5 * lift))
    if shape == "caisson":
        spans["t_wall"] = ((toe, H / 2), (toe + v["t_wall"], H / 2))
        spans["t_cap"] = ((toe - lift, H - v["t_cap"]), (toe - lift, H))
    else:
        spans["b_batter"] = ((toe, H - 3 * lift), (front, H - 3 * lift))
        spans["b_top"] = ((front, H - lift), (rear, H - lift))
    spans = {name: ends for name, ends in spans.items() if v[name] > 0}
    heights = spread([max((a[1] + b[1]) / 2, lift) for a, b in spans.values()], _LINE * sketch.point)
    highest = H - 1.2 * lift
    heights = [-each for each in spread([-min(y, highest) for y in heights], _LINE * sketch.point)]
    for (name, (a, b)), y in zip(spans.items(), heights, strict=True):
        sketch.line([a, b], INK, marker="|" if a[1] == b[1] else "_", markersize=4, linewidth=0.7)
        at, start = (-3.5 * lift, y), a if a[1] == b[1] else (a[0], (a[1] + b[1]) / 2)
        sketch.line([at, start], INK, linewidth=0.4, linestyle=":")
        sketch.text(at, labelled(name, values[name]), offset=(-2, 0), ha="right", **_SMALL)
