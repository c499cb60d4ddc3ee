"""The FHWA wall: its layers with their utilisations, and the forces of each load case."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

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
    kilo,
    labelled,
    math_label,
)
from seacalc.walls.figures.free_body import Pressure, draw_forces, draw_pressures

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Numbers = Mapping[str, float]
_BLOCK, _BED, _BAR = "#e3cf9f", "#e7e2da", "#8fc3a3"
_CHECKS = {"CDR_r": "Rupture", "CDR_c": "Connection", "CDR_p": "Pull-out"}
_SUFFIXES = ("", "_drawdown", "_low_water", "_seismic")
_SECTION, _BODY = (6.2, 2.3), (HALF[0], 1.55)
_COLUMN, _FULL_BAR, _FRONT, _SMALL = 54, 26, 62, 7  # In points.


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Section, to scale: the failure surface dashed, and each layer's utilisation in its worst case."
    return [
        Drawing(caption, partial(_section, result), _SECTION, live=True, dense=True),
        *(
            Drawing(
                f"{body.case}: forces for sliding in kN/m, pressures hatched.",
                partial(_free_body, body),
                _BODY,
            )
            for body in result.scope.log.free_bodies
        ),
    ]


def _numbers(values: Mapping[str, Value]) -> Numbers:
    return {name: float(each) for name, each in values.items()}


def _surface(v: Numbers, start: float, end: float) -> list[Point]:
    """The ground between two distances behind the face."""
    crest = v.get("x_c", np.inf)
    return [(x, v["H"] + v["m"] * min(x, crest)) for x in (start, min(max(crest, start), end), end)]


def _scene(sketch: Sketch, v: Numbers, end: float, in_fill: float, in_front: float) -> None:
    L = v["L"]
    sketch.box((sketch.left, 0), (0, in_front), SEA)
    sketch.box((sketch.left, end), (sketch.bottom, 0), _BED)
    sketch.shape([(0, 0), *_surface(v, 0, end), (end, 0)], SOIL)
    sketch.box((0, L), (0, v["H"]), _BLOCK)
    sketch.box((0, end), (0, in_fill), WET_SOIL, alpha=0.7)
    for left, right, level in ((sketch.left, 0.0, in_front), (0.0, end, in_fill)):
        if level > 0:
            sketch.line([(left, level), (right, level)], WATER_LINE)
    sketch.line(_surface(v, 0, end), GROUND)
    sketch.shape([(0, 0), *_surface(v, 0, L), (L, 0)], "none", edge=INK)


def _utilisations(result: Outcome) -> dict[str, Any]:
    """For each check that was made, each layer's worst."""
    series = result.scope.log.series
    with np.errstate(divide="ignore"):
        return {
            title: 1 / np.min([series[name + s].numbers for s in _SUFFIXES if name + s in series], axis=0)
            for name, title in _CHECKS.items()
            if name in series
        }


def _section(result: Outcome, axes: "Axes") -> None:
    values, used = result.scope.values, _utilisations(result)
    v = _numbers(values)
    H, L = v["H"], v["L"]
    end = max(L, v["x_a"]) + 0.25 * H
    top = _surface(v, 0, end)[-1][1]
    beside = _FRONT + 8 + _COLUMN * len(used)
    point = max(end / (72 * _SECTION[0] - beside), top / (72 * _SECTION[1] - 44))
    sketch = Sketch(axes, (-_FRONT * point, end + (beside - _FRONT) * point), (-22 * point, top + 22 * point))
    _scene(sketch, v, end, v["H_w"], v["H_w"])
    heights = H - result.scope.log.series["z"].numbers
    fails = np.max([*used.values()], axis=0) > 1 + 1e-9
    for rows, colour in ((~fails, INK), (fails, DRIVING)):
        if rows.any():
            axes.hlines(heights[rows], 0, L, color=colour, linewidth=0.7)
    knee = (v["x_a"], v["x_a"] / v["k"])
    sketch.shape([(0, 0), knee, *_surface(v, 0, v["x_a"])[::-1]], DRIVING, alpha=0.12)
    sketch.line([(0, 0), knee, _surface(v, 0, v["x_a"])[-1]], DRIVING, linestyle="--", linewidth=1.1)
    _dimension(sketch, values, end)
    for column, (title, numbers) in enumerate(used.items()):
        _bars(sketch, end + (8 + _COLUMN * column) * sketch.point, H, title, heights, numbers)


def _dimension(sketch: Sketch, values: Mapping[str, Value], end: float) -> None:
    v, gap = _numbers(values), 7 * sketch.point
    H, L = v["H"], v["L"]

    def label(name: str) -> str:
        return labelled(name, values[name])

    sketch.dimension((0, -gap), (L, -gap), f"{label('L')},  {values['n'].text()} layers", side=-1)
    sketch.dimension((-gap, 0), (-gap, H), "")
    sketch.text((-gap, H), label("H"), offset=(-4, 0), ha="right", va="top")
    if v["H_w"] > 0:
        at = (-gap, min(v["H_w"], H - 2 * gap))
        sketch.text(at, label("H_w"), offset=(-4, -1), ha="right", va="top", color=WATER_LINE)
    if v["beta"] > 0:
        sketch.text((0, H), label("beta"), offset=(-2, 2), ha="right", va="bottom")
    if v["q"] > 0 and (start := v.get("x_c", 0.0)) < end:
        for x in np.arange(start + gap / 2, end, 1.6 * gap).tolist():
            _, y = _surface(v, 0, x)[-1]
            sketch.arrow((x, y + 1.2 * gap), (x, y), width=0.6)
        sketch.text(_surface(v, 0, end)[-1], label("q"), offset=(0, 10), ha="right", va="bottom")


def _bars(sketch: Sketch, x: float, H: float, title: str, heights: Any, used: Any) -> None:
    """Where the layers are too close for a number each, the worst keeps its own."""
    point, worst = sketch.point, int(used.argmax())
    pitch = float(np.min(-np.diff(heights), initial=H)) / point
    lengths = np.minimum(used, 1.1) * _FULL_BAR * point
    fails = used > 1 + 1e-9
    for rows, colour in ((~fails, _BAR), (fails, DRIVING)):
        if rows.any():
            thickness = min(max(0.6 * pitch, 1.5), 4.5)
            sketch.axes.hlines(heights[rows], x, x + lengths[rows], color=colour, linewidth=thickness)
    sketch.line([(x, H), (x, 0)], linewidth=0.5)
    sketch.line([(x + _FULL_BAR * point, H), (x + _FULL_BAR * point, 0)], linewidth=0.5, linestyle=":")
    sketch.text((x, H), title, offset=(0, 4), ha="left", va="bottom", fontsize=_SMALL + 0.5)
    sketch.text((x + _FULL_BAR * point, 0), "1", offset=(0, -4), va="top", fontsize=_SMALL)
    written: list[float] = []
    for row in (worst, *range(len(used))):
        if all(abs(heights[row] - other) >= _SMALL * point for other in written):
            written.append(heights[row])
            sketch.text(
                (x + 1.15 * _FULL_BAR * point, heights[row]),
                f"{used[row]:.2f}" if used[row] < 10 else "> 10",
                ha="left",
                fontsize=_SMALL,
                color=DRIVING if fails[row] else INK,
                fontweight="bold" if row == worst else "normal",
            )


def _pressures(v: Numbers) -> list[Pressure]:
    """The horizontal ones, as factored. The water's is what is left of it once the sea's is taken off."""
    a, f = v["a"], v["f"]
    if "P_h" in v:
        even = (v["P_h"] + v["F_q"]) / v["h_E"]
        heights = np.linspace(0, a, 16).tolist()
        suction = [(y, 7 / 8 * v["k_h"] * v["gamma_w"] * (a * max(a - y, 0)) ** 0.5) for y in heights]
        return [Pressure("land", [(0, even), (v["h_E"], even)], of_soil=True), Pressure("sea", suction)]
    h, K = v["h"], v["K_ab"] * np.cos(v["I"])
    earth = [
        (y, K * (1.5 * (v["gamma_2"] * (h - y) - v["D_2"] * max(a - y, 0)) + 1.75 * v["q"]))
        for y in (0, a, h)
    ]
    head = v["gamma_w"] * (a - f)
    return [Pressure("land", earth, of_soil=True), Pressure("sea", [(0, head), (f, head), (a, 0)])]


def _free_body(body: FreeBody, axes: "Axes") -> None:
    v = _numbers(body.values)
    L, height = v["L"], max(v["h"], v["h_E"] if "P_h" in v else 0)
    point = max(L / (72 * _BODY[0] - 150), height / (72 * _BODY[1] - 42))
    sketch = Sketch(axes, (-70 * point, L + 80 * point), (-24 * point, height + 18 * point))
    _scene(sketch, v, sketch.right, v["a"], v["f"])
    draw_pressures(sketch, L, _pressures(v))
    draw_forces(sketch, replace(body, forces=[each for each in body.forces if each.symbol != "W"]), L, v["h"])
    tip = (v["M_V"] / v["W"], 0.55 * v["H"] - 15 * point)
    sketch.arrow((tip[0], 0.55 * v["H"]), tip, RESISTING)
    ha = "center" if tip[1] > 4 * point else "right"  # Under a low wall it would meet the reaction's label.
    words = f"{math_label('W')} {kilo(v['W'])}"
    sketch.text(
        tip, words, offset=(-12 * (ha == "right"), -1), ha=ha, va="top", color=RESISTING, bbox=BACKING
    )
    x = (v["M_r"] - v["M_o"]) / v["N"]
    if 0 < x < L:
        half = min(x, L - x)
        sketch.box((x - half, x + half), (-6 * point, 0), "none", edge=GROUND, hatch="||||||")
        sketch.arrow((x, -21 * point), (x, 0), RESISTING)
        words = f"{math_label('N')} {kilo(v['N'])}"
        sketch.text((x, -15 * point), words, offset=(5, 0), ha="left", color=RESISTING, bbox=BACKING)
