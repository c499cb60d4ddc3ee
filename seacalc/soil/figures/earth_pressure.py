"""The back of a wall with its slip surface and its thrust; one cycle; and the pressure diagram."""

import math
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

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
    WET_SOIL,
    Cycle,
    Drawing,
    Outcome,
    Point,
    Sketch,
    labelled,
)
from seacalc.soil.figures.friction_circle import surface_points

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_COLOURS = {"P_ae": DRIVING, "P_a": DRIVING, "P_pe": RESISTING, "P_p": RESISTING}
_SLICES = 200


def drawings(cycles: Mapping[str, Cycle], result: Outcome) -> list[Drawing]:
    options, values = result.scope.options, result.scope.values
    if options["surface"] == "friction_circle":
        caption = "Section, to scale, with the critical slip surface and the soil's force on the wall."
        return [
            Drawing(
                caption, partial(_section, result, "P_p", surface_points(values, (0, float(values["H"]))))
            )
        ]
    thrust = "P_ae" if options["side"] == "active" else "P_pe"
    if options["seismic"] == "pseudo_static":
        caption = "Section, to scale, with the soil's force on the wall."
        is_shaken = float(values["k_h"]) or float(values["k_v"])
        return [Drawing(caption, partial(_section, result, thrust if is_shaken else thrust[:-1], []))]
    H, alpha = float(values["H"]), float(values["alpha"])
    levels = {"Pseudo-static": f"{thrust}_pseudo_static", "No earthquake": thrust[:-1]}
    return [
        Drawing(
            "Section, to scale, with the critical slip plane and the soil's force on the wall.",
            partial(_section, result, thrust, [(0, 0), (H / math.tan(alpha), H)]),
        ),
        cycles[options["side"]].drawing(
            result.scope,
            "One cycle: the soil's force on the wall.",
            levels={words: values[name] for words, name in levels.items() if name in values},
            live=True,
        ),
        Drawing(
            "Pressure on the wall, at the governing instant.",
            partial(_pressure, result, thrust),
            HALF,
            chart=True,
        ),
    ]


def pressure_diagram(result: Outcome) -> tuple[Any, Any]:
    """Heights above the base, and the pseudo-dynamic pressure there, in SI.

    Each slice above a point adds its own body force, as nested wedges on parallel planes share it.
    """
    v = {name: float(each) for name, each in result.scope.values.items()}
    active = result.scope.options["side"] == "active"
    side, K = (1, v["K_ae"]) if active else (-1, v["K_pe"])
    edges = np.linspace(1, 0, _SLICES + 1)
    y = (edges[1:] + edges[:-1]) / 2
    horizontal, vertical = (
        k * (1 + (v["f_a"] - 1) * y) * np.sin(v["tau"] - lag * y)
        for k, lag in ((v["k_h"], v["x_h"]), (v["k_v_governing"], v.get("x_v", 0.0)))
    )
    angle = v["alpha"] - side * v["phi"]
    load = (1 - vertical) * math.sin(angle) + side * horizontal * math.cos(angle)
    return edges * v["H"], K * v["gamma"] * v["H"] / v["w_s"] * np.append(0, load.cumsum()) / _SLICES


def _pressure(result: Outcome, thrust: str, axes: "Axes") -> None:
    values, colour = result.scope.values, _COLOURS[thrust]
    y, pressure = pressure_diagram(result)
    H, static = float(values["H"]), float(values[thrust[:-1]])
    axes.fill_betweenx(y, 0, pressure / 1000, color=colour, alpha=0.12, linewidth=0)
    axes.plot(pressure / 1000, y, color=colour, linewidth=1.2, label="Pseudo-dynamic")
    axes.plot([0, 2 * static / H / 1000], [H, 0], ":", color=INK, linewidth=0.9, label="No earthquake")
    where = f"{labelled(thrust, values[thrust])} at {labelled('y_P', values['y_P'])}"
    axes.axhline(float(values["y_P"]), color=colour, linewidth=0.6, linestyle="--", label=where)
    axes.set(xlabel="Pressure (kPa)", ylabel="Height above the base (m)", ylim=(0, H))
    axes.set_xlim(left=min(0, pressure.min() / 1000))
    axes.legend(loc="upper right", fontsize=6.5, edgecolor="none")


def _section(result: Outcome, name: str, slip: list[Point], axes: "Axes") -> None:
    values, active = result.scope.values, result.scope.options["side"] == "active"
    H, theta, beta, delta = (float(values[name]) for name in ("H", "theta", "beta", "delta"))
    crest = -H * math.tan(theta)
    front = min(crest, 0) - 0.2 * H
    reach = max([max(crest, 0) + 1.1 * H, *(min(1.05 * x, 6 * H) for x, _ in slip)])
    lowest = min([0, *(y for _, y in slip)])
    sketch = Sketch(axes, (front - max(0.5 * H, 0.25 * reach), reach), (lowest - 0.1 * H, 1.3 * H))
    far = (sketch.right, H + (sketch.right - crest) * math.tan(beta))
    sketch.shape([(0, 0), (crest, H), far, (sketch.right, min(far[1], 0))], SOIL)
    sketch.box((sketch.left, sketch.right), (sketch.bottom, 0), GROUND, alpha=0.35)
    if slip:
        sketch.shape([*slip, (0, H)], WET_SOIL)
        sketch.line(slip, linestyle="--", linewidth=1.1)
    sketch.line([(crest, H), far])
    sketch.shape([(front, 0), (0, 0), (crest, H), (front, H)], CONCRETE, edge=INK)
    gap = 14 * sketch.point
    sketch.dimension((front - gap, 0), (front - gap, H), labelled("H", values["H"]), side=-1)
    shown = [each for each in ("phi", "delta", "theta", "beta", "alpha", "x_d", "R_c") if each in values]
    angles = ",  ".join(labelled(each, values[each]) for each in shown)
    sketch.text((sketch.left, sketch.top), angles, offset=(6, -6), ha="left", va="top")
    if "y_P" not in values:
        return
    y = float(values["y_P"])
    tip, tilt = (crest * y / H, y), theta + (delta if active else -delta)
    reach = 4 * gap
    tail = (tip[0] + reach * math.cos(tilt), y + reach * math.sin(tilt))
    sketch.line([tip, (tip[0] + reach * math.cos(theta), y + reach * math.sin(theta))], linestyle=":")
    colour = _COLOURS[name]
    sketch.arrow(tail, tip, colour, width=2)
    sketch.text(tail, labelled(name, values[name]), offset=(4, 0), ha="left", color=colour, bbox=BACKING)
    sketch.dimension((tail[0], 0), (tail[0], y), "")
    where = labelled("y_P", values["y_P"])
    sketch.text((tail[0], 0), where, offset=(0, -3), va="top")
