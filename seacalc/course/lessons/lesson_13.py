"""Storm waves on a wall."""

import math

from seacalc.course.problem import Problem
from seacalc.sea.wave_overtopping import wave_overtopping


def _wave_force(p_1: float, p_3: float, h_base: float, R_c: float, p_4: float) -> float:
    return (p_1 + p_3) * h_base / 2 + (p_1 + p_4) * R_c / 2


def _width(F: float, p_u: float, *, buoyant: bool = True, factor: float = 1.2) -> float:
    return factor * F / (0.6 * (21 * 13 - buoyant * 10.05 * 9 - p_u / 2))


def _freeboard(H_m0: float, q_allow: float, kind: str = "design") -> object:
    return wave_overtopping(H_m0=H_m0, T_m10=6, h_w=20, q_allow=q_allow)[f"R_c_{kind}"]


PROBLEMS = [
    Problem(
        "A design wave of H_max = {H_max} m meets a caisson head on. Goda's pressure is {p_1} kPa at still "
        "water, and {p_3} kPa at the base, {h_base} m below it. The crest is {R_c} m above still water. "
        "What is the wave force on each metre?",
        {
            "H_max": (6, 8, 0.5),
            "p_1": (70, 90, 2),
            "p_3": (45, 60, 1),
            "h_base": (7, 9, 0.5),
            "R_c": (4, 5, 0.5),
        },
        "kN/m",
        lambda H_max, **wall: _wave_force(**wall, p_4=wall["p_1"] * (1 - wall["R_c"] / (1.5 * H_max))),
        {
            "The pressure has not fallen to zero by the crest.": lambda H_max, **wall: _wave_force(
                **wall, p_4=0
            ),
            "Water that passes over the crest does not push on the wall.": lambda H_max, **wall: _wave_force(
                **wall | {"R_c": 1.5 * H_max}, p_4=0
            ),
        },
    ),
    Problem(
        "A caisson 13 m high, of 21 kN/m3, has its base 9 m under sea water of 10.05 kN/m3. The wave force "
        "is {F} kN/m, and the wave's uplift falls from {p_u} kPa at one edge to zero at the other. With a "
        "friction coefficient of 0.6, what width gives a factor of 1.2 against sliding?",
        {"F": (800, 1400, 50), "p_u": (32, 50, 2)},
        "m",
        _width,
        {
            "The caisson stands in water even on a calm day.": lambda F, p_u: _width(F, p_u, buoyant=False),
            "The wave lifts the caisson as well as pushing it.": lambda F, p_u: _width(F, 0),
            "The uplift is a triangle.": lambda F, p_u: _width(F, 2 * p_u),
            "At that width it would just slide.": lambda F, p_u: _width(F, p_u, factor=1),
        },
    ),
    Problem(
        "Waves of H_m0 = {H_m0} m meet a vertical wall in deep water. By EurOtop's design formula, what "
        "freeboard holds the discharge to {q_allow} L/s/m?",
        {"H_m0": (1.5, 3, 0.1), "q_allow": (1, 5, 0.5)},
        "m",
        _freeboard,
        {
            "That is by the mean of the tests, which half of them exceed.": lambda **sea: _freeboard(
                **sea, kind="mean"
            ),
            "Undo the power of 1.3 too.": lambda H_m0, q_allow: (
                H_m0 / 2.12 * math.log(54 * math.sqrt(9.81 * H_m0**3) / q_allow)
            ),
        },
    ),
]
