"""The waterfront wall: its dimensioned section, and a free-body diagram for each load case."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from seacalc.engine import (
    CONCRETE,
    GROUND,
    HALF,
    INK,
    SEA,
    SOIL,
    WATER_LINE,
    WET_SOIL,
    Cycle,
    Drawing,
    FreeBody,
    Outcome,
    Scope,
    Sketch,
    Value,
    case_of,
    labelled,
)
from seacalc.walls.figures.free_body import Pressure, draw_forces, draw_pressures

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Values = Mapping[str, Value]
_SHAKEN_CASES = {"Earthquake": "", "Tsunami attack": "_tsunami", "Drawdown": "_drawdown"}


def drawings(cycle_of: Callable[[str, str], Cycle], result: Outcome) -> list[Drawing]:
    """`cycle_of` takes the method, and the way that the wall is pushed."""
    options = result.scope.options
    travelling = options["seismic"] == "pseudo_dynamic"
    bodies = _governing_bodies(result)
    governing = result.governing and bodies.get(result.governing.case)
    live = governing or list(bodies.values())[-1]
    cycled = [body for body in bodies.values() if travelling and body.case in _SHAKEN_CASES]
    return [
        Drawing(
            "Section, to scale. Heights are measured from the base.",
            partial(_section, result.given),
            (6.2, 2.6),
        ),
        *(
            Drawing(
                f"{case_of(body).template}: forces in kN/m, pressures hatched.",
                partial(_free_body, body, _crest(result.given) if body.towards == "landward" else 0.0),
                (HALF[0], 2.25),
                live=body is live and body not in cycled,
            )
            for body in bodies.values()
        ),
        *(_cycle(result, body, cycle_of(options["method"], body.towards), body is live) for body in cycled),
    ]


def _cycle(result: Outcome, body: FreeBody, cycle: Cycle, live: bool) -> Drawing:
    values, suffix = result.scope.values, _SHAKEN_CASES[body.case]
    factors = {mode: f"FS_{mode}{suffix}" for mode in ("sliding", "overturning")}
    steady = {
        f"{mode.capitalize()}, pseudo-static": values[f"{name}_pseudo_static"]
        for mode, name in factors.items()
        if f"{name}_pseudo_static" in values
    }
    return cycle.drawing(
        Scope(dict(body.values) | {"k_v": values["k_v"]}, result.scope.options),
        f"{body.case} through one cycle: factors of safety.",
        marks={f"FS_{mode}": (values[f"tau_{mode}{suffix}"], values[name]) for mode, name in factors.items()},
        levels=steady,
        ceiling=2 * max(1, *(float(values[name]) for name in factors.values())),
        live=live,
    )


def _governing_bodies(result: Outcome) -> dict[str, FreeBody]:
    """For each load case, its forces with the sign that governs its worst check."""
    ranked = sorted(result.verdicts, key=lambda verdict: (not verdict.passed, verdict.utilisation))
    worst = {verdict.case: str(verdict.variant) for verdict in ranked}
    return {b.case: b for b in result.scope.log.free_bodies if str(b.variant) == worst[b.case]}


def _crest(values: Values) -> float:
    return float(values["h_sea"]) + float(values["h_t"])


def _scene(axes: "Axes", values: Values, *, crest: float, side: float) -> Sketch:
    H, b, h_sea, h_land = (float(values[name]) for name in ("H", "b", "h_sea", "h_land"))
    crest = max(crest, h_sea)
    size = max(H, crest, b / 2)
    sketch = Sketch(axes, (-side * size, b + side * size), (-0.27 * size, max(H + 0.2 * size, 1.05 * crest)))
    sketch.box((sketch.left, sketch.right), (sketch.bottom, 0), GROUND, alpha=0.35)
    sketch.box((b, sketch.right), (0, H), SOIL)
    sketch.box((b, sketch.right), (0, h_land), WET_SOIL)
    sketch.box((sketch.left, 0), (0, h_sea), SEA)
    if crest > h_sea:
        sketch.box((sketch.left, 0), (h_sea, crest), SEA, alpha=0.45)
        sketch.line([(sketch.left, crest), (0, crest)], WATER_LINE, linestyle="--", linewidth=0.6)
    for start, end, level in ((sketch.left, 0.0, h_sea), (b, sketch.right, h_land)):
        if level > 0:
            sketch.line([(start, level), (end, level)], WATER_LINE, linewidth=0.6)
    sketch.box((0, b), (0, H), CONCRETE, edge=INK)
    return sketch


def _section(values: Values, axes: "Axes") -> None:
    sketch = _scene(axes, values, crest=_crest(values), side=0.9)
    H, b, h_sea, h_land, h_t = (float(values[name]) for name in ("H", "b", "h_sea", "h_land", "h_t"))
    gap = 14 * sketch.point
    sketch.dimension((0, -gap), (b, -gap), labelled("b", values["b"]), side=-1)
    sketch.dimension((b + gap, 0), (b + gap, H), "")
    sketch.text((b + gap, 0.8 * H), labelled("H", values["H"]), offset=(4, 0), ha="left")
    for name, x, low, high, side in (
        ("h_sea", -gap, 0.0, h_sea, -1),
        ("h_t", -6.5 * gap, h_sea, h_sea + h_t, 1),
        ("h_land", b + 5.2 * gap, 0.0, h_land, 1),
    ):
        if high > low:
            sketch.dimension((x, low), (x, high), labelled(name, values[name]), side=side, colour=WATER_LINE)
    if float(values["q"]) > 0:
        for step in range(1, 8):
            sketch.arrow((b + step * gap, H + gap), (b + step * gap, H), width=0.7)
        sketch.text((b + 4 * gap, H + gap), labelled("q", values["q"]), offset=(0, 2), va="bottom")
    sketch.text((sketch.left, 0), "Sea", offset=(8, -10), ha="left", style="italic")
    sketch.text((sketch.right, 0), "Land", offset=(-8, -10), ha="right", style="italic")


def _pressures(body: FreeBody) -> list[Pressure]:
    """The fill's diagram has the shape of its effective stress, and the area of its force."""
    v = {name: float(each) for name, each in body.values.items()}
    H, b, h_sea, h_land, gamma_w = (v[name] for name in ("H", "b", "h_sea", "h_land", "gamma_w"))
    thrust = next((abs(each.size) for each in body.forces if each.description.startswith("Fill")), 0.0)
    sea, pore = gamma_w * h_sea, v.get("u_land", v.get("gamma_we", 0) * h_land)
    found = [Pressure("sea", [(0, sea), (h_sea, 0)]), Pressure("land", [(0, pore), (h_land, 0)])]
    if "S" not in v:  # The published method has one force at a fixed height, and no uplift.
        return found
    left = 1 - v["r_u"]
    stresses = [(0, left * (v["sigma_0"] + v["gamma_b"] * h_land)), (h_land, left * v["sigma_0"])]
    stresses += [(h_land, v["sigma_0"]), (H, v["q"])]
    found.append(Pressure("land", [(y, thrust / v["S"] * each) for y, each in stresses], of_soil=True))
    wave = v["p_1"] if body.towards == "landward" else 0.0
    if wave and "a" in v:
        found.append(Pressure("sea", [(0, wave), (h_sea, wave), (h_sea + v["a"], wave - gamma_w * v["a"])]))
    return [*found, Pressure("base", [(0, sea + wave), (b, pore)])]


def _free_body(body: FreeBody, crest: float, axes: "Axes") -> None:
    sketch = _scene(axes, body.values, crest=crest, side=0.62)
    draw_pressures(sketch, float(body.values["b"]), _pressures(body))
    draw_forces(sketch, body, float(body.values["b"]), float(body.values["H"]))
    x, outward, ha = (0.0, -1, "right") if body.towards == "seaward" else (float(body.values["b"]), 1, "left")
    sketch.text((x, 0), "pivot", offset=(3 * outward, -7), ha=ha, va="top", fontsize=6.5)
