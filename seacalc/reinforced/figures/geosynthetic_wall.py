"""A geosynthetic wall: its section with layers, wedge and forces, and the tension in each layer."""

import math
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import (
    BACKING,
    CONCRETE,
    DRIVING,
    GROUND,
    HALF,
    INK,
    RESISTING,
    SOIL,
    WATER_LINE,
    WIDE,
    Drawing,
    FreeBody,
    Outcome,
    Sketch,
    Value,
    case_of,
    kilo,
    labelled,
    math_label,
)
from seacalc.reinforced.figures.bodies import worst_bodies
from seacalc.reinforced.inputs import MOST_LAYERS
from seacalc.walls.figures.free_body import Pressure, draw_pressures

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Values = Mapping[str, Value]
_BLOCK, _SPARE = "#e3cf9f", "#9a9384"
_BODY = (HALF[0], 2.1)
_WIDEST = 4  # The drawing reaches this many heights behind the block, however flat the wedge is.


def drawings(result: Outcome) -> list[Drawing]:
    body = _governing_body(result)
    forces = f", with forces in kN/m ({case_of(body).template.lower()})" if body else ""
    caption = f"Section, to scale{forces}. Dark layers show the length against pull-out."
    found = [Drawing(caption, partial(_section, result, body), live=True)]
    found += [
        Drawing(
            f"{case_of(each).template}: forces in kN/m, pressures hatched.", partial(_free_body, each), _BODY
        )
        for each in worst_bodies(result).values()
    ]
    if "T_i" in result:
        tensions = partial(_tensions, result)
        found.append(Drawing("Tension in each layer.", tensions, (WIDE[0], 1.9), chart=True))
    return found


def _governing_body(result: Outcome) -> FreeBody | None:
    """The forces of the block's worst check, or else those of the last case worked."""
    bodies = {str(case_of(each)): each for each in result.scope.log.free_bodies}
    ranked = sorted(result.verdicts, key=lambda verdict: (not verdict.passed, verdict.utilisation))
    checked = [bodies[key] for each in ranked if (key := str(case_of(each))) in bodies]
    return next(reversed(checked or [*bodies.values()]), None)


def _section(result: Outcome, body: FreeBody | None, axes: "Axes") -> None:
    values = result.scope.values
    H, t = float(values["H"]), float(values.get("t", 0))
    L = float(values["L"] if "L" in values else values["L_pullout"])
    plane = "theta_d" if "theta_d" in values else "theta_cr"
    top_of_wedge = H * math.tan(float(values[plane]))
    reach = t + min(max(L, top_of_wedge, float(values.get("L_pullout", 0))), L + _WIDEST * H)
    size = max(H, reach / 2)
    sketch = Sketch(axes, (-0.6 * size, reach + 0.52 * size), (-0.35 * size, H + 0.22 * size))
    _ground(sketch, values)
    sketch.box((t, sketch.right), (0, H), SOIL)
    sketch.box((t, t + L), (0, H), _BLOCK)
    sketch.shape([(t, 0), (t + top_of_wedge, H), (t, H)], DRIVING, alpha=0.12)
    _layers(sketch, result, t, L)
    sketch.line([(t, 0), (t + top_of_wedge, H)], DRIVING, linestyle="--", linewidth=1.1)
    sketch.line([(t, H), (sketch.right, H)])
    sketch.box((0, t), (0, H), CONCRETE, edge=INK)
    gap = 14 * sketch.point
    corner = (min(t + top_of_wedge, reach), H)
    sketch.text(corner, labelled(plane, values[plane]), offset=(0, 3), va="bottom", color=DRIVING)
    sketch.dimension((-gap, 0), (-gap, H), labelled("H", values["H"]), side=-1)
    length = labelled("L", values["L"]) if "L" in values else "no length resists sliding"
    sketch.dimension((t, -2.5 * gap), (t + L, -2.5 * gap), length, side=-1)
    facts = [f"{values['n'].text()} layers", labelled("S_v", values["S_v"])]
    facts += [labelled("t", values["t"])] if t else []
    top = H if 6 * gap < H else H + 4.5 * gap  # Clear of the height's label, however squat the wall.
    sketch.text((-gap, top), "\n".join(facts), offset=(-4, 0), ha="right", va="top")
    if body:
        _forces(sketch, body)


def _ground(sketch: Sketch, values: Values) -> None:
    sketch.box((sketch.left, sketch.right), (sketch.bottom, 0), GROUND, alpha=0.35)
    sketch.box((sketch.left, 0), (0, float(values["D_f"])), GROUND, alpha=0.35)
    if "z_w_f" in values:
        level, words = -float(values["z_w_f"]), f"water table, {values['z_w_f'].text()} down"
        sketch.line([(sketch.left, level), (sketch.right, level)], WATER_LINE, linewidth=0.7)
        at = (sketch.right, max(level, sketch.bottom + 14 * sketch.point))
        sketch.text(at, words, offset=(-4, -2), ha="right", va="top", color=WATER_LINE, size=7)


def _layers(sketch: Sketch, result: Outcome, t: float, L: float) -> None:
    """What a layer needs beyond its built length is dotted in red."""
    values, series = result.scope.values, result.scope.log.series
    count = min(round(float(values["n"])), MOST_LAYERS)
    heights = float(values["H"]) * (np.arange(count, 0, -1) - 0.5) / count
    sketch.axes.hlines(heights, t, t + L, color=_SPARE, linewidth=0.5)
    if "L_i" in series:
        needed = np.nan_to_num(series["L_i"].numbers)
        sketch.axes.hlines(heights, t, t + np.minimum(needed, L), color=INK, linewidth=0.9)
        short = needed > L
        sketch.axes.hlines(heights[short], t + L, t + needed[short], color=DRIVING, linestyle=":")


def _free_body(body: FreeBody, axes: "Axes") -> None:
    """The thrust's diagram and the base's have each their own scale."""
    H, t, b, N, e, P_h = (float(body.values[name]) for name in ("H", "t", "b", "N", "e", "P_h"))
    point = max(b / (72 * _BODY[0] - 125), H / (72 * _BODY[1] - 60))
    sketch = Sketch(axes, (-55 * point, b + 70 * point), (-31 * point, H + 29 * point))
    sketch.box((sketch.left, sketch.right), (sketch.bottom, 0), GROUND, alpha=0.35)
    sketch.box((b, sketch.right), (0, H), SOIL)
    sketch.box((t, b), (0, H), _BLOCK, edge=INK)
    sketch.box((0, t), (0, H), CONCRETE, edge=INK)
    draw_pressures(sketch, b, [Pressure("land", [(0, 2 * P_h / H), (H, 0)], of_soil=True)])
    if abs(e) <= b / 6:
        under = [(0, N / b * (1 + 6 * e / b)), (b, N / b * (1 - 6 * e / b))]
    else:
        contact = 3 * max(b / 2 - abs(e), 0)
        under = [(0, 1.0), (contact, 0)] if e > 0 else [(b - contact, 0), (b, 1.0)]
    draw_pressures(sketch, b, [Pressure("base", under, of_soil=True)])
    _forces(sketch, body, 18)


def _forces(sketch: Sketch, body: FreeBody, points: float = 24) -> None:
    H, b = (float(body.values[name]) for name in ("H", "b"))
    length = points * sketch.point
    for force in body.forces:
        label = f"{math_label(force.symbol)} {kilo(force.size)}"
        if force.horizontal:
            tail = (b + length if force.face == "land" else b - float(body.values["L"]) / 2, force.arm)
            sketch.arrow(tail, (tail[0] - length, force.arm), DRIVING, width=1.8)
            sketch.text(tail, label, offset=(4, 0), ha="left", color=DRIVING, bbox=BACKING)
            continue
        top = {"body": H / 2, "top": H + length}.get(force.face, H / 3)
        sketch.arrow((force.arm, top), (force.arm, top - length), RESISTING, width=1.8)
        if force.face == "body":  # Under the arrow, where a narrow block still has room.
            at = (force.arm, top - length)
            sketch.text(at, label, offset=(0, -2), va="top", color=RESISTING, bbox=BACKING)
            continue
        at = (force.arm, top - (0.15 if force.face == "top" else 0.9) * length)
        side = -1 if force.face == "top" else 1
        ha = "left" if side > 0 else "right"
        sketch.text(at, label, offset=(6 * side, 0), ha=ha, color=RESISTING, bbox=BACKING)
    x = b / 2 - float(body.values["e"])
    if x > 0:
        sketch.arrow((x, -length), (x, 0), INK, width=1.8)
        label = f"{math_label('N')} {kilo(float(body.values['N']))}"
        sketch.text((x, -0.6 * length), label, offset=(6, 0), ha="left", bbox=BACKING)


def _tensions(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    depths, tensions = result["z_i"].m_as("m"), result["T_i"].m_as("kN/m")
    axes.hlines(depths, 0, tensions, color=INK, linewidth=1.4, label="Tension")
    if "T_allow" in values:
        limit = result["T_allow"].m_as("kN/m") / float(values["FS_required_rupture"])
        axes.axvline(limit, color=DRIVING, linestyle="--", label="Strength over the required factor")
    axes.set_ylim(float(values["H"]), 0)
    axes.set_xlim(left=0)
    axes.set_xlabel(f"Tension, {math_label('T_i')} (kN/m)")
    axes.set_ylabel(f"Depth, {math_label('z_i')} (m)")
    axes.legend(loc="upper center", fontsize=7, framealpha=0.9, edgecolor="none")
