"""Pseudo-dynamic shaking, displacement and the codes."""

from seacalc.course.problem import Problem
from seacalc.seismic.seismic_coefficients import seismic_coefficients


def _slide(PGA: float, PGV: float, k_y: float, g: float = 9.81, power: int = 4) -> float:
    return 1000 * 0.087 * PGV**2 / (PGA * g) * (PGA / k_y) ** power


PROBLEMS = [
    Problem(
        "A fill {H} m high has a shear wave speed of {V_s} m/s, and shakes with a period of {T} s. By what "
        "angle of the cycle does its top lag behind its base?",
        {"H": (5, 10, 0.5), "V_s": (100, 200, 10), "T": (0.3, 0.5, 0.05)},
        "deg",
        lambda H, V_s, T: 360 * H / (V_s * T),
        {
            "That is the lag as a fraction of a cycle.": lambda H, V_s, T: H / (V_s * T),
            "That number is in radians.": lambda H, V_s, T: 6.2832 * H / (V_s * T),
        },
    ),
    Problem(
        "By EN 1998-5, what is k_h for a_g = {a_g} g and a soil factor of {S}, on a gravity wall that is "
        "free to move (r = 2)?",
        {"a_g": (0.15, 0.35, 0.01), "S": (1.15, 1.4, 0.05)},
        "",
        lambda a_g, S: seismic_coefficients(code="en1998", a_g=f"{a_g} g", S=S, r=2)["k_h"],
        {
            "That is for a wall that may not move.": lambda a_g, S: a_g * S,
            "The soil amplifies the shaking.": lambda a_g, S: a_g / 2,
        },
    ),
    Problem(
        "A wall yields at k_y = {k_y}. The earthquake has a peak acceleration of {PGA} g and a peak "
        "velocity of {PGV} m/s. How far does the wall slide, by Richards and Elms?",
        {"k_y": (0.13, 0.2, 0.01), "PGA": (0.3, 0.4, 0.01), "PGV": (0.25, 0.45, 0.05)},
        "mm",
        _slide,
        {
            "Under the velocity, the acceleration must be in m/s2.": lambda **quake: _slide(**quake, g=1),
            "Look at the power on the ratio of the accelerations.": lambda **quake: _slide(**quake, power=2),
        },
    ),
]
