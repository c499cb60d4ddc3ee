"""The thrust of dry, cohesionless soil on a wall, at rest and in an earthquake."""

from functools import partial

from seacalc.common.inputs import DESIGN, FRICTION, HEIGHT, PSEUDO_DYNAMIC, SHAKING, SOIL, WALL, WALL_FRICTION
from seacalc.common.sources import STATICS
from seacalc.engine import (
    Assume,
    Calc,
    Choice,
    Field,
    Formula,
    Heading,
    Input,
    NotChecked,
    Refuse,
    Require,
    Select,
    Step,
    Steps,
    Zero,
)
from seacalc.soil.earth_pressure import pseudo_dynamic, pseudo_static
from seacalc.soil.figures.earth_pressure import drawings
from seacalc.soil.formulas import friction_circle
from seacalc.soil.formulas import pseudo_dynamic as waves

# fmt: off
INPUTS: list[Field] = [
    HEIGHT,
    Input("theta", "Batter of the back (positive under the fill)", "deg", default=0, above=-90, below=90,
          usual=(-20, 30), slider=(-20, 30, 1), group=WALL),
    Input("gamma", "Unit weight of the fill", "kN/m3", above=0, usual=(12, 24), slider=(12, 24, 0.5),
          group=SOIL),
    FRICTION,
    WALL_FRICTION,
    Input("beta", "Slope of the ground (positive rising)", "deg", default=0, above=-90, below=90,
          slider=(-25, 25, 1), group=SOIL),
    *SHAKING,
    *PSEUDO_DYNAMIC,
    Choice("side", "State of the soil", ["active", "passive"], group=DESIGN),
    Choice("surface", "Slip surface", ["plane", "friction_circle"], group=DESIGN),
    Choice("increment", "Rule for the height of the thrust", ["is1893", "seed_whitman", "mid_height"],
           group=DESIGN),
]
# fmt: on


def _vertical_and_level(setting: str) -> Step:
    return Refuse(
        f"beta = {{beta}} and theta = {{theta}} must both be 0 with {setting}, which is for level ground "
        "behind a vertical wall.",
        when="beta != 0 or theta != 0",
    )


_STATIC = Select("side", {"active": pseudo_static.STATIC_ACTIVE, "passive": pseudo_static.STATIC_PASSIVE})
_ON_A_PLANE = Assume("The soil slips on a plane through the heel.")

_PSEUDO_STATIC: Steps = [
    _ON_A_PLANE,
    Assume(
        "The earthquake acts as a steady force on the whole wedge. $K_ae$ and $K_pe$ leave out "
        "the factor 1 - $k_v$."
    ),
    waves.unused_waves_warning,
    Require("abs(beta) < phi", "the ground is too steep to stand"),
    _STATIC,
    Heading("With the earthquake"),
    Select("side", {"active": pseudo_static.SHAKEN_ACTIVE, "passive": pseudo_static.SHAKEN_PASSIVE}),
]

_PSEUDO_DYNAMIC: Steps = [
    _vertical_and_level("seismic = 'pseudo_dynamic'"),
    _ON_A_PLANE,
    Assume("The pseudo-dynamic coefficient includes the vertical shaking; the pseudo-static one does not."),
    Zero("beta", "theta"),
    _STATIC,
    Select("side", {"active": pseudo_dynamic.ACTIVE, "passive": pseudo_dynamic.PASSIVE}),
]

_FRICTION_CIRCLE: Steps = [
    Select("side", {"active": [Refuse("surface = 'friction_circle' is for side = 'passive' only.")]}),
    Select("seismic", {"pseudo_dynamic": [Refuse("surface = 'friction_circle' is not pseudo-dynamic.")]}),
    Refuse(
        "k_h = {k_h} and k_v = {k_v} must both be 0 with surface = 'friction_circle', which is a static "
        "method. In an earthquake use surface = 'plane', with little or no wall friction.",
        when="k_h > 0 or k_v != 0",
    ),
    _vertical_and_level("surface = 'friction_circle'"),
    Assume("The soil slips on a circular arc from the heel, which runs into a Rankine plane."),
    Heading("The critical surface"),
    friction_circle.passive_resistance(),
    Heading("The resistance and where it acts"),
    Formula("K_p = 2 * P_p / (gamma * H**2)", "Passive earth pressure coefficient", source=STATICS),
    pseudo_static.at_a_third,
    [each.without("theta") for each in pseudo_static.components("P_p", active=False)],
]

_for_active_only = [
    Refuse("increment must be 'is1893' when side = 'passive': the other rules are for active soil.")
]

earth_pressure = Calc(
    "earth_pressure",
    "Earth pressure on a wall",
    description="The active or passive thrust of dry, cohesionless soil, per metre run of wall.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The soil is dry, cohesionless and uniform.",
            "The wall moves enough to bring the soil to its limit state.",
        ),
        NotChecked("Water, surcharge, cohesion and compaction.", "The stability of the wall."),
        Select(
            "side",
            {
                "passive": [
                    Select("increment", {"seed_whitman": _for_active_only, "mid_height": _for_active_only})
                ]
            },
        ),
        Select(
            "surface",
            {
                "plane": [
                    Select("seismic", {"pseudo_static": _PSEUDO_STATIC, "pseudo_dynamic": _PSEUDO_DYNAMIC})
                ],
                "friction_circle": _FRICTION_CIRCLE,
            },
        ),
    ],
    results=[
        "K_a",
        "K_ae",
        "P_a",
        "P_ae",
        "K_p",
        "K_pe",
        "P_p",
        "P_pe",
        "y_P",
        "tau",
        "P_ae_pseudo_static",
        "P_pe_pseudo_static",
    ],
    example={"H": "6 m", "gamma": "18 kN/m3", "phi": "32 deg", "delta": "10 deg", "k_h": 0.15, "k_v": 0.075},
    figures=partial(drawings, pseudo_dynamic.CYCLES),
    curve=("k_h", ["P_ae", "P_ae_pseudo_static", "P_a", "P_pe", "P_pe_pseudo_static", "P_p"]),
)
