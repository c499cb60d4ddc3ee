"""The real wall, to a code."""

import math
from functools import partial
from typing import Any

from seacalc.course.problem import Problem
from seacalc.walls.retaining_wall.calc import retaining_wall


def _in_combination_2(inputs: dict[str, Any], **changes: float) -> Any:
    """A dry wall at rest under the factors of DA1-2 alone, or under those with a slip in them."""
    factors = {"combination": "static", "f_phi": 1.25, "f_live": 1.3, "f_load": 1.3} | changes
    return retaining_wall(**inputs, gamma_d=18, factors=[factors])


def _thrust(d: float, phi_1: float, phi_2: float, q: float, **changes: float) -> Any:
    profile = [{"d": d, "phi": phi_1}, {"phi": phi_2}]
    return _in_combination_2({"H": 8, "b": 6, "profile": profile, "q_live": q}, **changes)["P_h_static"]


def _cap(b: float, F: float, *, mu: float = 0.5, **changes: float) -> float:
    block = {"H": 2, "b": b, "phi": 32, "phi_b": math.degrees(math.atan(mu)), "loads": [{"F_h": F}]}
    return float(1 / _in_combination_2(block, **changes)["FS_sliding_static"].magnitude)


def _angle(phi: float, factor: float = 1.25) -> float:
    return math.degrees(math.atan(math.tan(math.radians(phi)) / factor))


PROBLEMS = [
    Problem(
        "A fill has a characteristic friction angle of {phi} deg. What is its design angle in Combination 2?",
        {"phi": (30, 42, 0.5)},
        "deg",
        _angle,
        {
            "The factor divides the tangent, and not the angle.": lambda phi: phi / 1.25,
            "A factor on a strength makes it smaller.": partial(_angle, factor=0.8),
            "That is its design angle in Combination 1.": lambda phi: phi,
        },
    ),
    Problem(
        "A smooth wall 8 m high holds {d} m of sand with phi = {phi_1} deg, over rubble with phi = {phi_2} "
        "deg. Both are dry and weigh 18 kN/m3, and the level ground carries a variable surcharge of {q} kPa. "
        "What is the design thrust in Combination 2?",
        {"d": (2, 4, 0.5), "phi_1": (28, 33, 1), "phi_2": (38, 43, 1), "q": (20, 30, 2)},
        "kN/m",
        _thrust,
        {
            "Each layer takes its design angle.": partial(_thrust, f_phi=1),
            "A variable load has a factor of its own.": partial(_thrust, f_live=1),
            "Combination 2 has no factor on the soil's weight.": partial(
                _thrust, f_thrust=1.35, f_live=1.755
            ),
        },
    ),
    Problem(
        "The top block of a quay is 2 m high and {b} m wide, and weighs 25 kN/m3. It is dry, its back is "
        "smooth, and its fill has phi = 32 deg and weighs 18 kN/m3. A bollard pulls on it with {F} kN/m, a "
        "variable load. The friction on the joint below is 0.5, which is factored as tan(phi) is. What is "
        "the utilisation in sliding, design force over design resistance, in Combination 2?",
        {"b": (2.5, 4, 0.1), "F": (14, 28, 2)},
        "",
        _cap,
        {
            "The joint's friction is a strength too.": partial(_cap, mu=0.625),
            "The bollard's pull has a factor of its own.": partial(_cap, f_load=1),
        },
    ),
]
