"""The seawall under tsunami attack and drawdown."""

from typing import Any

from seacalc.course.problem import Problem
from seacalc.walls.waterfront_wall.calc import waterfront_wall


def _wall(**inputs: object) -> Any:
    return waterfront_wall(**{"H": 8, "b": 7, "phi": 34, **inputs})


PROBLEMS = [
    Problem(
        "A tsunami {h_t} m high strikes a wall 8 m high that stands on dry land. Its pressure is 3 gamma_w "
        "h_t at the ground and zero at a height of 3 h_t, with gamma_w = 10 kN/m3. What force does the wall "
        "take?",
        {"h_t": (3.5, 6, 0.1)},
        "kN/m",
        lambda h_t: _wall(h_sea=0, h_t=h_t)["P_t_tsunami"],
        {
            "Does the whole triangle fit below the crest?": lambda h_t: 45 * h_t**2,
            "A moving wave pushes much harder than still water of its depth.": lambda h_t: 5 * h_t**2,
        },
    ),
    Problem(
        "A wall 8 m high and {b} m wide stands in {h_sea} m of water, with the same level behind it. A wave "
        "{h_t} m high overtops it and then drains the sea bed. With gamma_w = 10 kN/m3, what is the uplift "
        "then?",
        {"b": (5, 9, 0.5), "h_sea": (3, 4, 0.5), "h_t": (5.5, 7, 0.5)},
        "kN/m",
        lambda **wall: _wall(**wall)["U_drawdown"],
        {
            "Where is the water table after the wave has come over?": lambda **wall: _wall(
                **wall, h_high=wall["h_sea"]
            )["U_drawdown"],
            "The sea has gone from in front of the wall.": lambda **wall: _wall(**wall, h_low=wall["h_sea"])[
                "U_drawdown"
            ],
        },
    ),
    Problem(
        "A smooth wall 8 m high and {b} m wide has its fill flooded to the crest and no water in front. Its "
        "fill and base have phi = {phi} deg; the unit weights are 25 (wall), 19 (saturated fill) and "
        "10 kN/m3 (water). With no earthquake, what is its factor of safety against sliding?",
        {"b": (5, 9, 0.5), "phi": (28, 38, 1)},
        "",
        lambda **wall: _wall(h_sea=0, h_land=8, **wall)["FS_sliding"],
        {
            "The flooded fill lifts the base.": lambda **wall: (
                _wall(h_sea=0, h_land=8, **wall)["FS_sliding"] * 25 / 20
            ),
            "That is the wall with a dry fill.": lambda **wall: _wall(h_sea=0, **wall)["FS_sliding"],
        },
    ),
]
