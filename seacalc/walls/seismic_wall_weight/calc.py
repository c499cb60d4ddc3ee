"""The weight of a gravity wall against sliding in an earthquake."""

from seacalc.common.inputs import (
    DESIGN,
    EARTHQUAKE,
    FILL_WEIGHT,
    FRICTION,
    HEIGHT,
    PSEUDO_DYNAMIC,
    SHAKING,
    SOIL,
    WALL,
    WALL_FRICTION,
)
from seacalc.engine import (
    Assume,
    Calc,
    Choice,
    Cycle,
    Drawing,
    Field,
    Given,
    Heading,
    Input,
    NotChecked,
    Outcome,
    Select,
    Warn,
)
from seacalc.soil.formulas.pseudo_dynamic import unused_waves_warning
from seacalc.walls.figures.wall_weight import section
from seacalc.walls.formulas import stability
from seacalc.walls.seismic_wall_weight import active, passive, wall_shaking

# fmt: off
INPUTS: list[Field] = [
    HEIGHT,
    Input("W", "Weight of the wall as built", "kN/m", optional=True, above=0, slider=(20, 2000, 10),
          group=WALL),
    Input("gamma_c", "Unit weight of the wall", "kN/m3", default=24, above=0, usual=(14, 28),
          slider=(16, 28, 0.5), group=WALL),
    FILL_WEIGHT,
    FRICTION,
    WALL_FRICTION,
    Input("phi_b", "Friction angle of the base", "deg", same_as="phi", above=0, below=90, usual=(15, 45),
          slider=(15, 45, 0.5), group=SOIL),
    *SHAKING,
    *PSEUDO_DYNAMIC,
    Input("V_s_wall", "Shear wave speed in the wall (rigid if left out)", "m/s", optional=True, above=0,
          usual=(500, 4000), slider=(500, 3000, 50), group=EARTHQUAKE),
    Input("V_p_wall", "Compression wave speed in the wall", "m/s", optional=True, above=0,
          at_least="V_s_wall", usual=(800, 6000), slider=(1000, 5000, 50), group=EARTHQUAKE),
    Choice("side", "State of the soil", ["active", "passive"], group=DESIGN),
    Input("F_push", "Outside push towards the fill (passive side)", "kN/m", optional=True, above=0,
          slider=(10, 2000, 10), group=DESIGN),
    Input("FS_required_weight", "Factor on the weight (active side)", default=1.5, at_least=1, at_most=100,
          slider=(1, 3, 0.05), group=DESIGN),
    Input("FS_required_sliding", "Factor required against sliding (passive side)", default=1.5, at_least=1,
          at_most=100, slider=(1, 3, 0.05), group=DESIGN),
]
# fmt: on

_CYCLES = {
    "active": (
        "F_w",
        "The combined factor",
        Cycle(active.AT_INSTANT, {"F_w": "Pseudo-dynamic"}, "Factor on the weight"),
    ),
    "passive": (
        "R_push",
        "The capacity",
        Cycle(passive.AT_INSTANT, {"R_push": "Pseudo-dynamic"}, "Capacity"),
    ),
}


def _figures(result: Outcome) -> list[Drawing]:
    options = result.scope.options
    if options["seismic"] == "pseudo_static":
        return [section(result)]
    name, subject, cycle = _CYCLES[options["side"]]
    steady = result.scope.values.get(f"{name}_pseudo_static")
    levels = {"Pseudo-static": steady} if steady else {}
    return [
        section(result),
        cycle.drawing(result.scope, f"{subject} over one cycle.", levels=levels, live=True),
    ]


seismic_wall_weight = Calc(
    "seismic_wall_weight",
    "Weight of a gravity wall against sliding in an earthquake",
    description="The weight that keeps a wall from sliding or, on the passive side, the push that it can "
    "take, per metre run.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The back is vertical. The fill is dry, cohesionless and level, and slips on a plane.",
            "The wall must not slide at all. One that may move a little can be much lighter.",
        ),
        NotChecked("Overturning, bearing, global slip and the strength of the wall."),
        Select(
            "seismic",
            {
                "pseudo_static": [
                    unused_waves_warning,
                    Warn(
                        "The wall's wave speeds have no effect unless seismic = 'pseudo_dynamic'.",
                        when=Given("V_s_wall", "V_p_wall"),
                    ),
                ],
                "pseudo_dynamic": wall_shaking.INTEGRALS,
            },
        ),
        Heading("The base"),
        stability.base_friction,
        Select("side", {"active": active.STEPS, "passive": passive.STEPS}),
    ],
    results=[
        "F_T",
        "F_I",
        "F_w",
        "F_w_pseudo_static",
        "W_static",
        "W_seismic",
        "W_required",
        "b_required",
        "P_pe",
        "R_push",
        "R_push_pseudo_static",
    ],
    example={"H": "6 m", "gamma": "18 kN/m3", "phi": "32 deg", "delta": "16 deg", "k_h": 0.15, "k_v": 0.075},
    figures=_figures,
    curve=("k_h", ["F_w", "F_T", "F_I", "R_push", "P_pe"]),
)
