"""A governing trial as a free body: its forces for the table, and its pressures for the figure."""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from seacalc.engine import Force, Forces, FreeBody, Point, message
from seacalc.walls.retaining_wall.pen import Pen, cells_of, element
from seacalc.walls.retaining_wall.solution import Solution


class Loading(NamedTuple):
    """Of the part whose toe is at `origin` on the wall. Each diagram lists its heights and pressures."""

    origin: Point
    b: float
    x_m: float
    H_v: float
    h_sea: float
    h_land: float
    earth: list[Point]
    sea: list[Point]
    pore_water: list[Point]


@dataclass(slots=True)
class WallBody(FreeBody):
    """One that is `in_full` is drawn on a full sheet alone."""

    loading: Loading = field(kw_only=True)
    in_full: bool = field(default=False, kw_only=True)


def _line_loads(direction: str) -> list[Force]:
    return [
        Force(
            f"Load {row}, factored",
            f"F_l_{row}",
            f"f_{row} * F_{row}",
            direction,
            arm=f"y_l_{row}",
            face="load",
        )
        for row in "1234"
    ]


def _vertical(arm: str) -> list[Force]:
    return [
        Force("Weights", "G", "(1 - k_v) * G", "down", arm=arm.format("M_x / G")),
        Force("Water on ledges", "V_w", "V_w", "down", arm=arm.format("M_V / V_w"), face="ledge"),
        Force("Loads upward", "T", "T", "up", arm=arm.format("M_T / T"), face="load"),
        Force("Uplift", "U", "U", "up", arm=arm.format("M_U / U"), face="base"),
    ]


_SHAKEN_WEIGHT: dict[str, Any] = {"description": "Weights with vertical shaking", "symbol": "G_v"}
_SHAKING = [
    Force("Hydrodynamic force", "P_dyn", "P_dyn", "driving", moment="M_dyn", face="sea"),
    Force("Inertia", "Q_h", "Q_h", "driving", moment="M_Q"),
]
_SEAWARD = Forces(
    [
        Force("Fill", "P_h", "P_h", "driving", moment="M_h", face="land"),
        Force("Water in cracks", "P_c", "P_c", "driving", moment="M_c", face="land"),
        Force("Net water", "P_w", "P_w", "driving", moment="M_w", face="land"),
        *_SHAKING,
        *_line_loads("driving"),
        Force("Friction of the fill", "P_v", "P_v", "down", arm="b", face="land"),
        *_vertical("{}"),
    ],
    pivot="the toe",
    towards="seaward",
)
_LANDWARD = Forces(
    [
        Force("Wave and net water", "P_w", "P_w", "resisting", moment="M_w", face="sea"),
        *_SHAKING,
        *_line_loads("resisting"),
        Force("Fill, passive", "P_r", "P_r", "resisting", moment="M_p", face="land", restores=True),
        *_vertical("b - {}"),
    ],
    pivot="the heel",
    towards="landward",
)


def body_of(found: Solution, pen: Pen, place: tuple[int, int], label: str) -> WallBody:
    """The pen has just worked this part in this trial."""
    (part, trial), parts, v = place, found.wall.parts, found.v
    pen.work([_LANDWARD if found.landward else _SEAWARD])
    body, diagram = pen.scope.log.free_bodies.pop(), int(found.layout.diagram_of[trial])

    def diagram_of(bands: dict[str, object], foot: str, top: str) -> list[Point]:
        rows = sorted(cells_of(bands, ["y_f", "d", foot, top], part, diagram)) if bands else []
        return [
            point
            for y, d, low, high in rows
            if d and max(low, high) > 0
            for point in _pressed(y, d, low, high)
        ]

    loading = Loading(
        (element(parts.toe, *place), element(parts.level, *place)),
        **{name: element(v[name], *place) for name in ("b", "x_m", "H_v", "h_sea", "h_land")},
        earth=diagram_of(found.earth.bands, "p_0", "p_1"),
        sea=diagram_of(found.water.bands, "w_0", "w_1"),
        pore_water=diagram_of(found.water.bands, "u_0", "u_1"),
    )
    forces = body.forces
    if element(v["k_v"], *place):  # `G` is the weight before it is shaken.
        forces = [replace(each, **_SHAKEN_WEIGHT) if each.symbol == "G" else each for each in forces]
    return WallBody(body.pivot, body.towards, forces, body.values, variant=message(label), loading=loading)


def _pressed(y: float, d: float, foot: float, top: float) -> list[Point]:
    """A band's diagram from the foot up, with no tension."""
    zero = [(y + d * foot / (foot - top), 0.0)] if foot > 0 > top else []
    return [(y, max(foot, 0)), *zero, (y + d, max(top, 0))]
