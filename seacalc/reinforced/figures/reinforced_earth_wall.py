"""The barrier: its section, the forces of each load case, the bore's slip surface, and the layers."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import (
    BACKING,
    DRIVING,
    GROUND,
    HALF,
    INK,
    RESISTING,
    SEA,
    SOIL,
    WATER_LINE,
    WET_SOIL,
    Drawing,
    FreeBody,
    Outcome,
    Point,
    Sketch,
    Value,
    case_of,
    kilo,
    labelled,
    math_label,
)
from seacalc.reinforced.figures.bodies import worst_bodies
from seacalc.soil.figures.friction_circle import draw_surface, surface_reach
from seacalc.walls.figures.free_body import Pressure, draw_forces, draw_pressures

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Values = Mapping[str, Value]
_BLOCK, _LAYER, _BED = "#e3cf9f", "#9a9384", "#e7e2da"
_BODY = (HALF[0], 1.55)
_CASES = (("_static", "Static", WATER_LINE), ("", "Earthquake", DRIVING))


def drawings(result: Outcome) -> list[Drawing]:
    worst = worst_bodies(result)
    bore = " The bore acts apart." * ("F" in result)
    section = f"Section, to scale: earthquake forces in kN/m; the length needed is dark.{bore}"
    found = [Drawing(section, partial(_section, result, worst["Earthquake"]), (6.2, 2.2), live=True)]
    found += [
        Drawing(
            f"{case_of(body).template}: forces in kN/m, pressures hatched.", partial(_free_body, body), _BODY
        )
        for body in worst.values()
    ]
    if "F" in result:
        caption = "Tsunami attack: forces in kN/m, pressures schematic."
        found.append(Drawing(caption, partial(_attack, result.scope.values), _BODY))
    return [
        *found,
        Drawing("Tension in each layer.", partial(_tensions, result), HALF, chart=True, in_full=True),
        Drawing("Length that each layer needs.", partial(_lengths, result), HALF, chart=True, in_full=True),
    ]


def _scene(axes: "Axes", values: Values, *, front: float, behind: float, top: float = 0) -> Sketch:
    """`front` and `behind` are the room on each side, as fractions of the drawing's size."""
    H, L, H_w, D_f = (float(values[name]) for name in ("H", "L", "H_w", "D_f"))
    sea = float(values["h_low"]) if "P_w" in values else H_w
    size = max(H, L / 2)
    heights = (-0.3 * max(size, top), max(H, top) + 0.2 * size)
    sketch = Sketch(axes, (-front * size, L + behind * size), heights)
    sketch.box((sketch.left, 0), (0, sea), SEA)
    sketch.box((sketch.left, sketch.right), (sketch.bottom, 0), _BED)
    sketch.box((sketch.left, 0), (0, D_f), _BED)
    sketch.line([(sketch.left, D_f), (0, D_f)], GROUND)
    sketch.box((L, sketch.right), (0, H), SOIL)
    sketch.box((0, L), (0, H), _BLOCK)
    sketch.box((0, sketch.right), (0, H_w), WET_SOIL, alpha=0.7)
    for start, end, level in ((sketch.left, 0.0, sea), (0.0, sketch.right, H_w)):
        if level > 0:
            sketch.line([(start, level), (end, level)], WATER_LINE, linewidth=0.8, zorder=3)
    sketch.box((0, L), (0, H), "none", edge=INK)
    return sketch


def _layer_heights(values: Values) -> np.ndarray:
    return float(values["H"]) - float(values["S_z"]) * np.arange(1, round(float(values["n"])) + 1)


def _section(result: Outcome, body: FreeBody, axes: "Axes") -> None:
    values = result.scope.values
    H, L, H_w, D_f, theta = (float(values[name]) for name in ("H", "L", "H_w", "D_f", "theta_cr"))
    has_bore = "F" in values
    top = D_f + float(values["h_top"]) if has_bore else 0
    sketch = _scene(axes, body.values, front=1.7 if has_bore else 1.0, behind=0.7, top=min(top, 1.6 * H))
    gap, corner = 14 * sketch.point, (H * math.tan(theta), H)

    def label(name: str) -> str:
        return labelled(name, values[name])

    if has_bore:
        needs, has = (values[name].text(3) for name in ("H_needed", "H_crest"))
        _bore(sketch, values, f"Bore {label('H_b')}\nneeds a crest {needs} above\nthe bed, and has {has}")
    heights, needed = _layer_heights(values), result["L_i"].m_as("m")
    axes.hlines(heights, 0, L, color=_LAYER, linewidth=0.3)
    sketch.shape([(0, 0), corner, (0, H)], DRIVING, alpha=0.12)
    axes.hlines(heights, 0, np.minimum(needed, L), color=INK, linewidth=0.7)
    axes.hlines(heights[needed > L], L, needed[needed > L], color=DRIVING, linewidth=0.7, linestyle=":")
    sketch.line([(0, 0), corner], DRIVING, linestyle="--", linewidth=1.1)
    sketch.text((0, H), label("theta_cr"), offset=(0, 3), ha="left", va="bottom", color=DRIVING)
    sketch.dimension((0, -gap), (L, -gap), f"{label('L')},  {values['n'].text()} layers", side=-1)
    sketch.dimension((-gap / 2, 0), (-gap / 2, H), "")
    sketch.text((-gap / 2, H), label("H"), offset=(-4, 0), ha="right", va="top", bbox=BACKING)
    for name, x, height, colour in (("H_w", -1.5 * gap, H_w, WATER_LINE), ("D_f", -2.5 * gap, D_f, INK)):
        if height > 0:
            sketch.dimension((x, 0), (x, height), "", colour=colour)
            y = max(min(height + gap / 2, H - 1.4 * gap), gap / 2) if name == "H_w" else -gap / 2
            sketch.text((x, y), label(name), offset=(6, 0), ha="right", color=colour, bbox=BACKING)
    if float(values["q"]) > 0:
        start = 5 * gap
        for x in np.arange(start, sketch.right, gap):
            sketch.arrow((float(x), H + 0.7 * gap), (float(x), H), width=0.6)
        sketch.text((start, H + 0.7 * gap), label("q"), offset=(0, 2), ha="left", va="bottom")
    unbacked = len(axes.texts)
    draw_forces(sketch, body, L, H)
    for text in axes.texts[unbacked:]:
        text.set_bbox(BACKING)


def _pressures(body: FreeBody) -> list[Pressure]:
    """The backfill's pressure, with its increment in an earthquake, and in drawdown the water's."""
    v = {name: float(each) for name, each in body.values.items()}
    dry = v["q"] + v["gamma_2"] * v["d"]
    stresses = [(0, "K_a_prime", dry + v["gamma_b_2"] * v["H_w"]), (v["H_w"], "K_a_prime", dry)]
    stresses += [(v["H_w"], "K_a", dry), (v["H"], "K_a", v["q"])]
    points = [(y, max(v[K] * stress - 2 * v["c_2"] * math.sqrt(v[K]), 0)) for y, K, stress in stresses]
    found = [
        Pressure("land", _with_increment(v, points) if body.case == "Earthquake" else points, of_soil=True)
    ]
    if "P_w" in v:
        low, high = v["gamma_w"] * v["h_low"], v["gamma_w"] * v["h_high"]
        found += [
            Pressure("sea", [(0, low), (v["h_low"], 0)]),
            Pressure("land", [(0, high), (v["h_high"], 0)]),
        ]
        found.append(Pressure("base", [(0, low), (v["L"], high)]))
    return found


def _with_increment(v: Mapping[str, float], static: list[Point]) -> list[Point]:
    """The increment's coefficient falls from three times its mean at the crest to nothing at the base."""
    found = []
    for name, ((low, p_low), (high, p_high)) in {"Delta_K_prime": static[:2], "Delta_K": static[2:]}.items():
        for share in np.linspace(0, 1, 9).tolist():
            y = low + share * (high - low)
            stress = v["q"] + v["gamma_2"] * min(v["H"] - y, v["d"]) + v["gamma_b_2"] * max(v["H_w"] - y, 0)
            found.append((y, p_low + share * (p_high - p_low) + 3 * v[name] * y / v["H"] * stress))
    return found


def _free_body(body: FreeBody, axes: "Axes") -> None:
    sketch = _scene(axes, body.values, front=0.25, behind=1.05, top=1.2 * float(body.values["H"]))
    draw_pressures(sketch, float(body.values["L"]), _pressures(body))
    # In so small a drawing, the weight's label has room only above the block.
    forces = [
        replace(each, face="top") if each.face == "body" and not each.horizontal else each
        for each in body.forces
    ]
    draw_forces(sketch, replace(body, forces=forces), float(body.values["L"]), float(body.values["H"]))


def _bore(sketch: Sketch, values: Values, words: str) -> None:
    """Its crest, and the height to which it runs up the face."""
    still, highest = (float(values["D_f"]) + float(values[name]) for name in ("h_w", "h_top"))
    crest, front = still + float(values["H_b"]), -min(50 * sketch.point, -sketch.left / 2)
    rising = [(front * (1 - share), crest + (highest - crest) * share**3) for share in np.linspace(0, 1, 12)]
    surface = [(sketch.left, crest), *rising]
    sketch.shape([(sketch.left, still), *surface, (0, still)], SEA, alpha=0.5)
    sketch.line(surface, WATER_LINE, linestyle="--", linewidth=0.7)
    if words:
        colour = WATER_LINE if float(values["H_needed"]) <= float(values["H_crest"]) else DRIVING
        sketch.text(
            (sketch.left, sketch.top), words, offset=(2, -1), ha="left", va="top", color=colour, size=7.5
        )


def _attack(values: Values, axes: "Axes") -> None:
    case = {name.removesuffix("_tsunami"): each for name, each in values.items() if name.endswith("_tsunami")}
    H, L, D_f, F, d = (float(values[name]) for name in ("H", "L", "D_f", "F", "d"))
    size, arm = max(H, L / 2), float(values["M"]) / F
    top = D_f + max(float(values["h_top"]), 3 * arm)
    sketch = _scene(axes, values, front=1.5, behind=max(surface_reach(case) / size + 0.1, 1.5), top=top)
    _bore(sketch, values, "")
    draw_surface(sketch, case, (L, H))
    dry = float(values["gamma_2"]) * d
    passive = [(0, dry + float(values["gamma_b_2"]) * (H - d)), (H - d, dry), (H, 0)]
    draw_pressures(sketch, L, [Pressure("sea", [(D_f, 1), (D_f + 3 * arm, 0)])])
    draw_pressures(sketch, L, [Pressure("land", passive, of_soil=True)])
    for name, force, x, y, side, colour in (
        ("F", F, 0.0, D_f + arm, -1, DRIVING),
        ("P_h", float(case["P_h"]), L, H - float(case["z_p"]), 1, RESISTING),
    ):
        tail, words = (x + side * 22 * sketch.point, y), f"{math_label(name)} {kilo(force)}"
        sketch.arrow(tail, (x, y), colour)
        ha = "left" if side > 0 else "right"
        sketch.text(tail, words, offset=(3 * side, 0), ha=ha, color=colour, bbox=BACKING)


def _against_depth(result: Outcome, axes: "Axes", name: str, label: str) -> None:
    depths = result["z_i"].m_as("m")
    for suffix, case, colour in _CASES:
        axes.plot(result[name + suffix].m, depths, color=colour, linewidth=0.9, marker=".", ms=3, label=case)
    axes.set_ylim(1.02 * result["H"].m_as("m"), 0)
    axes.set_xlim(left=0)
    axes.set_xlabel(label)
    axes.set_ylabel(f"Depth, {math_label('z_i')} (m)")
    axes.legend(fontsize=7, framealpha=0.85, edgecolor="none")


def _tensions(result: Outcome, axes: "Axes") -> None:
    for suffix, case, colour in _CASES:
        if check := result.scope.log.verdicts.get("T_max" + suffix):
            limit = float(check.limit or 0) / 1000
            axes.axvline(limit, color=colour, linestyle="--", linewidth=0.8, label=f"Allowed, {case.lower()}")
    _against_depth(result, axes, "T_i", f"Tension, {math_label('T_i')} (kN/m)")


def _lengths(result: Outcome, axes: "Axes") -> None:
    axes.axvline(result["L"].m_as("m"), color=INK, linestyle="--", linewidth=0.8, label="As built")
    _against_depth(result, axes, "L_i", f"Length needed, {math_label('L_i')} (m)")
