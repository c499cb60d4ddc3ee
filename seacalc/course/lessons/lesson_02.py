"""Earth pressure, from Rankine to Mononobe-Okabe."""

import math

from seacalc.course.problem import IN_RADIANS, NO_VERTICAL_SHAKING, Problem
from seacalc.soil.earth_pressure.calc import earth_pressure

_WALL = {"H": (4, 9, 0.5), "gamma": (16, 20, 0.5), "phi": (28, 38, 1)}

PROBLEMS = [
    Problem(
        "A smooth vertical wall {H} m high is pushed into level sand with gamma = {gamma} kN/m3 and phi = "
        "{phi} deg. What force can the sand resist?",
        _WALL,
        "kN/m",
        lambda **wall: earth_pressure(**wall, side="passive")["P_p"],
        {
            "Is the wall moving away from the soil, or into it?": lambda **wall: earth_pressure(**wall)[
                "P_a"
            ],
            IN_RADIANS: lambda H, gamma, phi: math.tan(45 + phi / 2) ** 2 * gamma * H**2 / 2,
        },
    ),
    Problem(
        "An earthquake has k_h = {k_h}, and k_v = {k_v} lightens the soil. By what angle psi does it tilt "
        "the body force?",
        {"k_h": (0.15, 0.35, 0.01), "k_v": (0.06, 0.15, 0.01)},
        "deg",
        lambda **shaking: earth_pressure(H=6, gamma=18, phi=35, reverse_k_v=False, **shaking)["psi"],
        {
            NO_VERTICAL_SHAKING: lambda k_h, k_v: earth_pressure(H=6, gamma=18, phi=35, k_h=k_h)["psi"],
            "Here the soil gets lighter, not heavier.": lambda k_h, k_v: earth_pressure(
                H=6, gamma=18, phi=35, k_h=k_h, k_v=-k_v, reverse_k_v=False
            )["psi"],
        },
    ),
    Problem(
        "A smooth vertical wall {H} m high holds level sand with gamma = {gamma} kN/m3 and phi = {phi} deg. "
        "For k_h = {k_h} and k_v = {k_v} of either sign, what active thrust should it be designed for?",
        _WALL | {"k_h": (0.1, 0.2, 0.01), "k_v": (0.06, 0.1, 0.01)},
        "kN/m",
        lambda **wall: earth_pressure(**wall)["P_ae"],
        {
            "The ground shakes down as well as up. Try both.": lambda **wall: earth_pressure(
                **wall, reverse_k_v=False
            )["P_ae"],
            "That is the thrust with no earthquake.": lambda **wall: earth_pressure(**wall)["P_a"],
        },
    ),
]
