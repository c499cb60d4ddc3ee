"""The ground under the wall."""

import math
from typing import Any

from seacalc.course.problem import Problem
from seacalc.soil.seepage.calc import seepage


def _slip(c_u: float, R: float, angle: float, W: float, x: float, y: float, k_h: float) -> float:
    return c_u * R**2 * math.radians(angle) / (W * x + k_h * W * y)


def _triggering(z: float, d_w: float, gamma: float, PGA: float, CRR: float) -> float:
    return CRR / (0.65 * PGA * 0.95 * gamma * z / (gamma * z - 10 * (z - d_w)))


def _piping(b: float, d: float, dh: float, gamma_sat: float) -> Any:
    return seepage(b=b, d_toe=d, h_land=dh, h_sea=0, gamma_sat=gamma_sat)["FS_piping"]


PROBLEMS = [
    Problem(
        "A slip circle in clay with c_u = {c_u} kPa has a radius of {R} m, and its arc subtends {angle} deg. "
        "The mass weighs {W} kN/m, and its centroid lies {x} m landward of the centre and {y} m below it. "
        "What is the factor of safety when k_h = {k_h}?",
        {
            "c_u": (45, 60, 1),
            "R": (12, 13, 0.5),
            "angle": (95, 110, 5),
            "W": (1700, 2000, 50),
            "x": (3.5, 4.5, 0.1),
            "y": (8, 9, 0.1),
            "k_h": (0.1, 0.2, 0.01),
        },
        "",
        _slip,
        {
            "The shaking drives the mass too.": lambda **mass: _slip(**mass | {"k_h": 0}),
            "The inertia is horizontal. What is its arm?": lambda **mass: _slip(**mass | {"y": mass["x"]}),
            "The strength along the arc is a force. It needs an arm.": lambda **mass: (
                _slip(**mass) / mass["R"]
            ),
            "The arc's length needs the angle in radians.": lambda **mass: math.degrees(_slip(**mass)),
        },
    ),
    Problem(
        "Sand {z} m down has CRR = {CRR} for this earthquake and this depth. The water table is {d_w} m "
        "down, all the soil weighs {gamma} kN/m3, water 10 kN/m3, and r_d = 0.95. What is the factor of "
        "safety against liquefaction when the surface's peak acceleration is {PGA} g?",
        {
            "z": (5, 7, 0.5),
            "d_w": (1, 2, 0.5),
            "gamma": (18, 20, 0.5),
            "PGA": (0.15, 0.3, 0.01),
            "CRR": (0.14, 0.24, 0.01),
        },
        "",
        _triggering,
        {
            "The water is shaken too, but lends no strength: the two stresses differ.": lambda **sand: (
                _triggering(**sand | {"d_w": sand["z"]})
            ),
            "The pore pressure starts at the water table.": lambda **sand: _triggering(**sand | {"d_w": 0}),
            "The peak comes only once. What share of it is a typical cycle?": lambda **sand: (
                0.65 * _triggering(**sand)
            ),
        },
    ),
    Problem(
        "A base {b} m wide has a cut-off {d} m deep at its toe, in sand with a saturated weight of "
        "{gamma_sat} kN/m3. Water weighs 10 kN/m3, and stands {dh} m higher behind the wall than in front. "
        "What is the factor of safety against piping?",
        {"b": (7, 10, 0.5), "d": (3, 4.5, 0.5), "dh": (2, 3.5, 0.1), "gamma_sat": (18.5, 20.5, 0.5)},
        "",
        _piping,
        {
            "The grains are buoyant. Look at the critical gradient.": lambda gamma_sat, **wall: _piping(
                gamma_sat=gamma_sat + 10, **wall
            ),
            "That is for a cut-off alone. The base lengthens the path.": lambda **wall: _piping(
                **wall | {"b": 0}
            ),
        },
    ),
]
