"""A wall's result as the inputs of a global slip, with words on whatever had to be simplified."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from seacalc.common.inputs import WALL
from seacalc.engine import InputError, Outcome, Tabulated, Unreadable, Value, message, unit
from seacalc.soil.global_slip.tables import LAYERS, in_words
from seacalc.soil.global_slip.wall import Body, Load, Points, Wall
from seacalc.soil.walls_above import Levels, Supplied, WallResult, number_of, water_of

REACH = 5  # Heights of the wall, for which its ground runs on either way.
SIZES = ("H", "b", "gamma_c", "gamma_sat_c")
_LEFT_IN_THE_FILL = 0.9144  # Metres of water, in mse_wall's case of low water.
_UNITS = {"gamma": "kN/m3", "phi": "deg", "c": "kPa", "q": "kPa"}
_NO_GROUND = (
    "The wall was given no strength for the ground under it, so that ground is taken to have the friction "
    "angle of the wall's base, and no cohesion. Softer ground is far worse: give the wall $phi_f$ or $c_u$."
)
_UNDERMINED = (
    "The scour goes below the wall's base, and the whole bed is lowered to it. Every arc passes under the "
    "heel too, so the upright face of ground under the toe is not checked: it needs a cut-off to hold it."
)
_RIGID = (
    "The reinforced block is taken as rigid, and every arc passes beneath it. Slips that cut its layers are "
    "not checked."
)

Row = dict[str, Any]


class Extras(NamedTuple):
    """A wall that is no plain block, and the line loads on any. They hold only at these `SIZES`.

    The static case is also tried at `low_water`.
    """

    wall: Wall | None
    loads: tuple[Load, ...]
    sizes: tuple[float, ...] = ()
    low_water: Levels | None = None

    def listings(self) -> Iterator[Tabulated]:
        if self.wall:
            rows: Any = [
                [in_words(each.corners), Value(each.gamma, unit("kN/m3"))] for each in self.wall.bodies
            ]
            caption = "The parts of the wall. Where two overlap, their unit weights add"
            yield Tabulated(message(caption), [message("Corners ($x$, $y$)"), message("$gamma$")], rows)
        if self.loads:
            units = [*map(unit, ("kN/m", "kN/m", "m", "m"))]
            rows = [
                [*map(Value, each[:4], units), message("variable" if each.is_variable else "permanent")]
                for each in self.loads
            ]
            header = [*map(message, ("$F_h$", "$F_v$", "$x$", "$y$", "Kind"))]
            caption = "Line loads on the wall, seaward and downward. A downward one is shaken with it"
            yield Tabulated(message(caption), header, rows)

    @property
    def digest(self) -> str:
        return hashlib.sha256(repr(self).encode()).hexdigest()[:8]


def _typed(numbers: Mapping[str, Any]) -> Row:
    """From SI to each name's own unit, without the blanks."""
    return {
        name: float(f"{each / unit(_UNITS.get(name.partition('_')[0], '')).factor:.12g}")
        if isinstance(each, float)
        else each
        for name, each in numbers.items()
        if each == each and each is not None
    }


class _Reading:
    """What all walls have in common. Each supplier adds its own section and fill."""

    def __init__(self, result: Outcome, b: float, bed: float) -> None:
        self.result, self.H, self.b, self.bed = result, number_of(result, "H"), b, bed
        self.notes: list[str] = []
        self.loads: list[Load] = []
        self.low_water: Levels | None = None
        self.inputs: Row = {"H": self.H, "b": b}
        self.inputs |= {name: self[name] for name in ("gamma_w", "q", "k_h", "k_v", "k_h_water", "r_u")}
        self.inputs["reverse_k_v"] = result.scope.options.get("reverse_k_v")
        self._take_water()

    def __getitem__(self, name: str) -> float:
        return number_of(self.result, name)

    def soil(self, gamma: str, gamma_sat: str, phi: str, c: str = "") -> Row:
        return {"gamma": self[gamma], "gamma_sat": self[gamma_sat], "phi": self[phi], "c": self[c]}

    def surface(self, top: Sequence[tuple[float, float]], slope: float = 0.0, rise: float = math.inf) -> None:
        """The bed, then `top`, then a slope that turns level after `rise`."""
        (x, y), end = top[-1], self.b + REACH * self.H
        run = min(rise / math.tan(slope), end - x) if slope else 0.0
        behind = [(x + run, y + run * math.tan(slope)), (end, y + run * math.tan(slope))]
        self.inputs["ground"] = [
            *dict.fromkeys([(-REACH * self.H, self.bed), (0.0, self.bed), *top, *behind])
        ]

    def stand_on_the_wall(self, q: float, first: float, last: float, level: float) -> None:
        if q and last > first:
            self.loads.append(Load(0.0, q * (last - first), (first + last) / 2, level, is_variable=True))

    def supplied(self, fill: Sequence[Row], *, front: float = 0.0, shape: Wall | None = None) -> Supplied:
        """The ground under the wall also stands in front of it, up to the bed and as far as `front`."""
        ground = self.soil("gamma_f", "gamma_sat_f", "phi_f", "c_f") | {"c_u": self["c_u"]}
        is_unknown = math.isnan(ground["phi"]) and math.isnan(ground["c_u"])
        if math.isnan(ground["phi"]):
            base = math.atan(self["mu"]) if math.isnan(self["phi_b"]) else self["phi_b"]
            ground |= {"phi": base if is_unknown else None, "c": None}
        elif not math.isnan(ground["c_u"]):
            self.notes.append("The ground is tried with its drained and with its undrained strength.")
        steps = [(-REACH * self.H, self.bed), (front, self.bed), (front, 0.0)]
        rows = [*fill, ground | {"top": steps if self.bed > 0 else 0.0}]
        try:
            layers = LAYERS.read([_typed(each | {"c": each["c"] or None}) for each in rows])
        except Unreadable as error:
            raise InputError(f"The soils of {self.result.calc.name} cannot be used: {error}") from None
        doubts = [_NO_GROUND] * is_unknown + [_UNDERMINED] * (self.bed < 0)
        layers = replace(layers, doubts=[*layers.doubts, *map(message, doubts)])
        if self.inputs["r_u"] > 0:
            self.notes.append("$r_u$ is taken to act in the ground as well as in the fill, which is safe.")
        if any(each.is_variable for each in self.loads):
            self.notes.append("Each variable load on the wall itself is tried on and off.")
        sizes = tuple(self.inputs[name if name in self.inputs else "gamma_c"] for name in SIZES)
        more = Extras(shape, tuple(self.loads), sizes if shape or self.loads else (), self.low_water)
        if self.inputs["k_h_water"] == self.inputs["k_h"]:
            del self.inputs["k_h_water"]  # So that it follows a k_h that is typed over the wall's.
        return Supplied(_typed(self.inputs) | {"layers": layers}, self.notes, more if any(more) else None)

    def _take_water(self) -> None:
        still, receded = water_of(self.result)
        levels = {"h_sea": still.h_sea, "h_land": still.h_land}
        if not any(still) and not math.isnan(self["z_w_f"]):
            levels = {"h_land": -self["z_w_f"]}
        elif not any(still) and self.result.calc.name in ("geosynthetic_wall", "mse_wall"):
            levels = {}
            self.notes.append("As for the wall, the water table is too deep to matter.")
        elif not any(still):
            self.notes.append(
                "As for the wall's bearing, the water table is at the base, since it has no $z_w_f$."
            )
        if receded:
            levels |= {"h_low": receded.h_sea, "h_high": receded.h_land}
            self.notes.append("Drawdown has the wall's levels, and the earthquake stays on.")
        if any(each and each.h_land < each.h_sea for each in (still, receded)):
            self.notes.append("A water table below the sea is raised to the sea's level, which is safe.")
        self.inputs |= levels


def _of_waterfront_wall(result: Outcome) -> Supplied:
    wall = _Reading(result, number_of(result, "b"), number_of(result, "D_f"))
    wall.inputs["gamma_c"] = wall["gamma_c"]
    if wall.bed:
        wall.surface([(0.0, wall.H)])
    if result.scope.options["seismic"] == "pseudo_dynamic":
        for name in ("k_h", "k_v"):
            wall.inputs[name] *= max(number_of(result, "f_a", 1.0), 1.0)
        wall.notes.append("The peak of the travelling waves acts on the whole mass at once, which is safe.")
    return wall.supplied([wall.soil("gamma_d", "gamma_sat", "phi")])


def _of_retaining_wall(result: Outcome) -> Supplied:
    found = result.calc.section_of(result)  # type: ignore[attr-defined]
    wall = _Reading(result, number_of(result, "b"), number_of(result, "D_f") - number_of(result, "d_scour"))
    bodies = [Body(tuple(corners), gamma, gamma) for corners, gamma in found.bodies]
    if found.cell:
        lighter = found.cell[1] - wall["gamma_c"]
        bodies.append(Body(tuple(found.cell[0]), lighter, lighter))
    shape = Wall(wall.H, wall.b, tuple(found.outline), tuple(bodies))
    front, rear = found.crest
    wall.surface(_skyline(shape, max(rear, 0.0), wall.bed), wall["beta"])
    wall.inputs |= {"gamma_c": wall["gamma_c"], "q": wall["q"] + wall["q_live"], "x_q": max(rear, 0.0)}
    wall.stand_on_the_wall(wall["q_live"], wall["x_q"], rear, wall.H)
    wall.loads += [Load(each.F_h, each.F_v, each.x, each.y, each.kind == "variable") for each in found.loads]
    wall.notes.append(
        "The wall has its own shape and weights. Strengths and loads are unfactored, whatever the wall's "
        "basis, and $q$ is the permanent and the variable surcharge together."
    )
    if shape.overhang:
        wall.loads.append(shape.overhang)
        wall.notes.append("The part that overhangs the toe is taken as a variable load.")
    fill = [
        {"top": each.top if at else None, "gamma": each.gamma_d, "gamma_sat": each.gamma_sat, "phi": each.phi}
        | {"c": each.c}
        for at, each in enumerate(found.layers)
    ]
    return wall.supplied(fill, front=min(max(front, 0.0), wall.b), shape=shape)


def _skyline(wall: Wall, end: float, bed: float) -> Points:
    """The top of the wall from its toe to `end`, or the bed where that is higher."""
    cuts = {0.0, end, *(x for x, _ in wall.outline if 0 < x < end)}
    for x_0, y_0, x_1, y_1, _ in wall.faces:
        if min(y_0, y_1) < bed < max(y_0, y_1):
            cuts.add(min(x_0 + (x_1 - x_0) * (bed - y_0) / (y_1 - y_0), end))
    points = []
    for first, last in zip(sorted(cuts), sorted(cuts)[1:], strict=False):
        above = [each for each in wall.faces if each.spans((first + last) / 2)]
        points += [(x, round(max(bed, *(each.at(x) for each in above)), 9)) for x in (first, last)]
    return (*points, (end, wall.H))


def _of_reinforced_earth_wall(result: Outcome) -> Supplied:
    wall = _Reading(result, number_of(result, "L"), number_of(result, "D_f", 0.0))
    wall.inputs |= {"gamma_c": wall["gamma_1"], "gamma_sat_c": wall["gamma_sat_1"]}
    wall.stand_on_the_wall(wall["q"], 0.0, wall.b, wall.H)
    wall.notes.append(_RIGID)
    if wall.bed:
        wall.surface([(0.0, wall.H)])
    return wall.supplied([wall.soil("gamma_2", "gamma_sat_2", "phi_2", "c_2")])


def _of_geosynthetic_wall(result: Outcome) -> Supplied:
    t, L = number_of(result, "t"), number_of(result, "L")
    wall = _Reading(result, t + L, number_of(result, "D_f"))
    wall.inputs["gamma_c"] = wall["gamma"]
    wall.notes.append(_RIGID)
    if wall.bed:
        wall.surface([(0.0, wall.H)])
    block, heavier = Wall.block(wall.H, wall.b, wall["gamma"], wall["gamma"]), wall["gamma_c"] - wall["gamma"]
    faced = replace(block, bodies=(*block.bodies, *Wall.block(wall.H, t, heavier, heavier).bodies))
    return wall.supplied([wall.soil("gamma", "gamma", "phi", "c")], shape=faced if t else None)


def _of_mse_wall(result: Outcome) -> Supplied:
    wall = _Reading(result, number_of(result, "L"), 0.0)
    wall.inputs |= {"gamma_c": wall["gamma_1"], "gamma_sat_c": wall["gamma_sat_1"]}
    wall.notes += [
        _RIGID,
        "The ground in front is taken at the level of the base, and the whole peak acceleration and the "
        "whole traffic act together. Each of these is safe.",
    ]
    if wall["k_av"] > wall["k_h"]:
        wall.inputs |= {"k_h": wall["k_av"], "k_h_water": wall["k_h"]}
        wall.notes.append("$k_h$ is the wall's mean acceleration $k_av$, which is more than the ground's.")
    if wall["H_w"] > 0:
        wall.low_water = Levels(0.0, min(wall["H_w"], _LEFT_IN_THE_FILL))
        wall.notes.append(
            "The static case is also tried at the wall's low water: the sea at the base, and up to 3 ft "
            "(0.91 m) of water in the fill."
        )
    fill = [wall.soil("gamma_2", "gamma_sat_2", "phi_2")]
    slope, rise = wall["beta"], number_of(result, "h_slope", math.inf)
    crest = rise / math.tan(slope) if slope and math.isfinite(rise) else 0.0
    if slope:
        wall.surface([(0.0, wall.H)], slope, rise)
        above_the_block = [(0.0, 0.0), (wall.b, 0.0), (wall.b, wall.inputs["ground"][-1][1])]
        fill = [wall.soil("gamma_1", "gamma_sat_1", "phi_1"), fill[0] | {"top": above_the_block}]
        if crest >= wall.b + REACH * wall.H:
            wall.inputs["q"] = 0.0
            wall.notes.append(
                "The traffic is left out, since the crest of the slope is beyond any circle tried."
            )
    wall.inputs["x_q"] = max(crest, wall.b)
    level = wall.H + min((crest + wall.b) / 2 * math.tan(slope), rise)
    wall.stand_on_the_wall(wall["q"], crest, wall.b, level)
    return wall.supplied(fill)


WALL_RESULT = WallResult(
    "wall",
    "A wall's result, for its section and loads",
    {
        "waterfront_wall": _of_waterfront_wall,
        "retaining_wall": _of_retaining_wall,
        "reinforced_earth_wall": _of_reinforced_earth_wall,
        "geosynthetic_wall": _of_geosynthetic_wall,
        "mse_wall": _of_mse_wall,
    },
    group=WALL,
)
