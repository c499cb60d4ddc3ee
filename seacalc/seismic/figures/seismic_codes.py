"""What the codes' calcs draw: the forces on a unit weight, the two signs of shaking, and a column of soil."""

from functools import partial
from typing import TYPE_CHECKING

from seacalc.engine import (
    CONCRETE,
    DRIVING,
    GROUND,
    HALF,
    INK,
    SOIL,
    WET_SOIL,
    Drawing,
    Outcome,
    Sketch,
    labelled,
    math_label,
    spread,
)
from seacalc.seismic.formulas.ibc.averages import TOP
from seacalc.seismic.profile import MEASURES, Layer, layers_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_LABELS = 16


def coefficient_drawings(result: Outcome) -> list[Drawing]:
    return [Drawing("Forces on a body of unit weight, to scale.", partial(_unit_weight, result), HALF)]


def sign_drawings(result: Outcome) -> list[Drawing]:
    return [
        Drawing(
            "The coefficient, static and for each sign of the vertical shaking.",
            partial(_signs, result),
            HALF,
            chart=True,
        )
    ]


def profile_drawings(result: Outcome) -> list[Drawing]:
    return [Drawing("The layers, to scale, and the depth that is averaged.", partial(_column, result))]


def _unit_weight(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    k_h, k_v = float(values["k_h"]), float(values["k_v"])
    size = max(1, k_h, k_v)
    sketch = Sketch(axes, (-k_h - 0.6 * size, 0.8 * size), (-1.1 * size, k_v + 0.25 * size))
    sketch.box((-0.04, 0.04), (-0.04, 0.04), CONCRETE, edge=INK)
    sketch.arrow((0, 0), (0, -1))
    sketch.text((0, -0.7), "Weight, 1", offset=(6, 0), ha="left")
    sketch.arrow((0, 0), (-k_h, 0), DRIVING)
    sketch.text((-k_h, 0), labelled("k_h", values["k_h"]), offset=(-6, 0), ha="right", color=DRIVING)
    for sign in (1, -1):
        sketch.arrow((0.12, 0), (0.12, sign * k_v), DRIVING)
        sketch.line([(0, 0), (-k_h, sign * k_v - 1)], DRIVING, linestyle=":")
    sketch.text(
        (0.12, 0),
        labelled("k_v", values["k_v"]).replace("= ", "= ±"),
        offset=(7, 0),
        ha="left",
        color=DRIVING,
    )
    sketch.text((-k_h, -1), "Resultants", offset=(-6, 0), ha="right", color=DRIVING)


def _signs(result: Outcome, axes: "Axes") -> None:
    name = "C_a" if result.scope.options["side"] == "active" else "C_p"
    values = [result.scope.values[f"{name}{case}"] for case in range(3)]
    governs = 1 if float(values[1]) == float(result.scope.values[name]) else 2
    cases = ["Static", *(f"1 {sign} {math_label('alpha_v')}" for sign in "+−")]
    colours = [DRIVING if case == governs else CONCRETE for case in range(3)]
    bars = axes.bar(cases, [*map(float, values)], 0.6, color=colours)
    axes.bar_label(
        bars, [each.text() + ", governs" * (case == governs) for case, each in enumerate(values)], padding=2
    )
    axes.margins(y=0.12)
    axes.set_ylabel(f"Coefficient, {math_label(name)}")


def _column(result: Outcome, axes: "Axes") -> None:
    layers = layers_of(result.scope.options["profile"])
    depth = min(max(TOP, sum(each.d for each in layers)), 2 * TOP)
    sketch = Sketch(axes, (-0.45 * depth, 1.1 * depth), (-1.06 * depth, 0.14 * depth))
    width, top, middles = 0.16 * depth, 0.0, []
    for number, layer in enumerate(layers):
        if top < depth:
            bottom = min(top + layer.d, depth)
            sketch.box((0, width), (-bottom, -top), (SOIL, WET_SOIL, GROUND)[number % 3], edge=INK)
            middles.append((top + bottom) / 2)
        top += layer.d
    if len(middles) <= _MOST_LABELS:
        places = spread(middles, 10 * sketch.point)
        overrun = max(0, max(places, default=0) - depth)
        for layer, middle, place in zip(layers, middles, places, strict=False):
            end = (1.3 * width, overrun - place)
            sketch.line([(width, -middle), end], linewidth=0.4)
            sketch.text(end, _described(layer), offset=(3, 0), ha="left", fontsize=7)
    sketch.dimension((-0.3 * width, -TOP), (-0.3 * width, 0), "100 ft\n(30.48 m)", side=-1)
    letter = result.scope.values["site_class"].shown_as
    sketch.text((width / 2, 0), f"Class {letter}", offset=(0, 5), va="bottom", fontweight="bold")


def _described(layer: Layer) -> str:
    known = [key for key in ("d", "V_s", "N", "s_u") if getattr(layer, key) is not None]
    words = [labelled(key, MEASURES[key].value(getattr(layer, key))) for key in known]
    return ", ".join([layer.soil.replace("_", " "), *words] if layer.soil else words)
