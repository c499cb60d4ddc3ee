"""The waterfront wall in an earthquake."""

from typing import Any

from seacalc.course.problem import Problem
from seacalc.walls.waterfront_wall.calc import waterfront_wall


def _wall(**inputs: object) -> Any:
    return waterfront_wall(**{"H": 10, "b": 7, "phi": 35, **inputs})


PROBLEMS = [
    Problem(
        "The sea is {h_sea} m deep against a wall, and k_h = {k_h}. With gamma_w = 10 kN/m3, what is "
        "Westergaard's hydrodynamic force?",
        {"h_sea": (4, 9, 0.5), "k_h": (0.1, 0.2, 0.01)},
        "kN/m",
        lambda **water: _wall(**water)["P_dyn"],
        {
            "That is the force of still water.": lambda **water: _wall(**water)["P_sea"],
            "7/8 belongs to the pressure at the bed. Integrate it over the depth.": lambda **water: (
                1.5 * _wall(**water)["P_dyn"]
            ),
        },
    ),
    Problem(
        "A wall is {b} m wide. The sea stands {h_sea} m above its base, and the water table behind it "
        "{h_land} m. With gamma_w = 10 kN/m3 and no excess pore pressure, what is the uplift on the base?",
        {"b": (5, 9, 0.5), "h_sea": (1.5, 2.5, 0.5), "h_land": (5.5, 8, 0.5)},
        "kN/m",
        lambda **wall: _wall(**wall)["U"],
        {
            "The pressure is not the same at the two edges.": lambda b, h_sea, h_land: 10 * b * h_sea,
            "The pressure falls towards the sea.": lambda b, h_sea, h_land: 10 * b * h_land,
            "Is the pressure under the seaward edge really zero?": lambda b, h_sea, h_land: 5 * b * h_land,
        },
    ),
    Problem(
        "A smooth wall 10 m high and {b} m wide has water to its crest on both sides. Its fill and its base "
        "have phi = {phi} deg; the unit weights are 25 (wall), 19 (saturated fill) and 10 kN/m3 (water). "
        "What is its static factor of safety against sliding, in effective stress?",
        {"b": (4, 8, 0.5), "phi": (28, 38, 1)},
        "",
        lambda **wall: _wall(h_sea=10, **wall)["FS_sliding_static"],
        {
            "The water lifts the wall too.": lambda **wall: (
                _wall(h_sea=10, **wall)["FS_sliding_static"] * 25 / 15
            ),
            "Under water the fill pushes with its buoyant weight.": lambda **wall: (
                _wall(h_sea=10, **wall)["FS_sliding_static"] * 9 / 19
            ),
        },
    ),
]
