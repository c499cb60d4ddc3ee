"""A geosynthetic-reinforced wall with a concrete facing and cohesive fill, after Basha and Basudhar."""

from dataclasses import replace

from seacalc.common.inputs import BOTH_SIGNS, EARTHQUAKE, FILL_WEIGHT, FRICTION, HEIGHT, SHAKING, SOIL, WALL
from seacalc.common.levels import LEVELS
from seacalc.common.safety import safety_factor
from seacalc.engine import (
    Assume,
    Calc,
    Case,
    Check,
    Field,
    Formula,
    Given,
    Heading,
    If,
    Input,
    NotChecked,
    Note,
    Refuse,
    Steps,
    Warn,
    Worst,
    Zero,
)
from seacalc.reinforced.figures.geosynthetic_wall import drawings
from seacalc.reinforced.formulas import faced_wall, reinforced_block
from seacalc.reinforced.formulas.faced_wall import BASHA
from seacalc.reinforced.geosynthetic import base, layers
from seacalc.reinforced.geosynthetic.inputs import DESIGN_BASIS, LENGTH, REINFORCEMENT
from seacalc.soil.foundation import FOUNDATION, weaker_than_the_base
from seacalc.walls.formulas import stability

_FRICTIONS = {
    "delta_w": "Friction angle of the fill on the facing",
    "delta_f": "Friction angle at the foot of the facing",
    "delta": "Friction angle on the back of the block",
    "phi_b": "Friction angle of the block's base",
}

# fmt: off
_ANGLE = Input("delta", "", "deg", optional=True, at_least=0, below=90, slider=(0, 45, 0.5),
               group="Friction angles (two thirds of the fill's, if left out)")
INPUTS: list[Field] = [
    HEIGHT,
    replace(LENGTH, description="Length of the layers behind the facing"),
    Input("t", "Thickness of the facing", "m", default=0, at_least=0, at_most="H", slider=(0, 2, 0.05),
          group=WALL),
    Input("gamma_c", "Unit weight of the facing", "kN/m3", default=24, above=0, usual=(14, 28),
          slider=(16, 28, 0.5), group=WALL),
    FILL_WEIGHT,
    FRICTION,
    Input("c", "Cohesion of the fill", "kPa", default=0, at_least=0, usual=(0, 50), slider=(0, 25, 0.5),
          group=SOIL),
    *SHAKING,
    Input("magnitude", "Magnitude, in place of the horizontal coefficient", optional=True, above=0,
          at_most=10, usual=(4, 8), slider=(4, 8.5, 0.1), group=EARTHQUAKE),
    *REINFORCEMENT,
    *(replace(_ANGLE, name=name, description=words, at_most="phi" if name in ("delta_w", "delta") else None)
      for name, words in _FRICTIONS.items()),
    *FOUNDATION,
    *DESIGN_BASIS,
    *LEVELS,
]
# fmt: on

_GIVEN: Steps = [
    If(
        Given("magnitude"),
        [
            Refuse("k_h = {k_h} and magnitude = {magnitude} are both given. Give one.", when="k_h > 0"),
            faced_wall.from_magnitude,
            Warn(
                "$k_h$ = {k_h} comes from the magnitude alone, with no term for distance or site. "
                "Prefer a value from a seismic code."
            ),
        ],
    ),
    [If(Given(name), [], [faced_wall.customary_friction(name, words)]) for name, words in _FRICTIONS.items()],
    If(
        "c > 0",
        [
            Warn(
                "Cohesion is counted in full in the thrust and under the block, with no tension crack. "
                "That is optimistic in an earthquake. The layers are designed without it."
            )
        ],
        [Zero("c")],
        says=(None, None),
    ),
    If("t > 0", [], [Zero("t")], says=(None, None)),
    faced_wall.cohesion_number,
    faced_wall.facing_weight,
    layers.SPACING,
]

_FACING_ALONE: Steps = [
    faced_wall.facing_forces,
    safety_factor("FS_sliding_facing", "Facing alone, against sliding", "R_b_f", "F_d_f"),
    faced_wall.facing_moments("P_h_f", "_f"),
    safety_factor("FS_overturning_facing", "Facing alone, against overturning", "M_r_f", "M_o_f"),
]

_WITHOUT_COHESION: Steps = [
    faced_wall.reserve("_0", cohesive=False),
    faced_wall.held_wedge("_0", cohesive=False),
    faced_wall.horizontal_thrust("delta_w", "_0", A="A_0", cohesive=False),
    faced_wall.design_coefficient("P_h_0", "_0"),
]
_ONLY_BY_COHESION = "the fill stands only by its cohesion, which the design of the layers does not count on"

_WEDGE: Steps = [
    faced_wall.facing_support,
    faced_wall.reserve(),
    faced_wall.horizontal_thrust("delta_w", "_f"),
    faced_wall.facing_share,
    faced_wall.held_wedge(),
    faced_wall.total_force,
    faced_wall.mid_height_length,
    If(
        "K <= 0 and t > 0",
        _FACING_ALONE,
        says=("The wedge needs no reinforcement, so the facing is tried alone", None),
    ),
    If(
        "c > 0",
        [
            If(
                "k_h < (1 - k_v) * tan(phi)",
                _WITHOUT_COHESION,
                says=("For the layers, the wedge is worked again without cohesion", "No layers suffice"),
            )
        ],
        faced_wall.design_coefficient("P_h_f", ""),
        says=(None, None),
    ),
    If(Given("K_d"), layers.anchorage("K_d")),
]

_FACING_STANDS = Warn(
    "No reinforcement is needed against sliding or overturning: the facing would stand alone, with "
    "factors of {FS_sliding_facing} and {FS_overturning_facing}. Its bearing alone is not checked, and "
    "the checks are those of the wall as built."
)
_counts_on_cohesion = Warn(
    "The facing stands alone only while the fill keeps its cohesion. The layers are sized without it.",
    when="K_d > 0",
)
_FACING_FALLS_SHORT: Steps = [
    Warn(
        "$K$ is zero, but reinforcement is still needed: alone, the facing has factors of "
        "{FS_sliding_facing} against sliding and {FS_overturning_facing} against overturning."
    ),
    If(
        Given("K_d"),
        [
            Warn(
                "Neither factor is below 1, so the method gives the layers no tension and cannot size "
                "them. Choose a strength that supplies the margin which the facing lacks.",
                when="K_d <= 0",
            )
        ],
    ),
]
_IS_REINFORCEMENT_NEEDED = If(
    "FS_sliding_facing >= FS_required_sliding and FS_overturning_facing >= FS_required_overturning",
    [_FACING_STANDS, If(Given("K_d"), [_counts_on_cohesion])],
    _FACING_FALLS_SHORT,
    says=("The facing would stand alone", "The facing would not stand alone"),
)

_checked: Steps = [
    Check("L_pullout <= L", "Pull-out", missing=_ONLY_BY_COHESION),
    layers.strength_check(_ONLY_BY_COHESION),
]
_unloaded = NotChecked("Rupture and pull-out of the layers, to which the method gives no tension.")
_CHECKS_OF_THE_LAYERS = If(Given("K_d"), [If("K_d > 0", _checked, [_unloaded], says=(None, None))], _checked)


def _block(*, static: bool) -> Steps:
    return [
        faced_wall.reserve("_b"),
        faced_wall.horizontal_thrust("delta", "", A="A_b"),
        reinforced_block.vertical_thrust,
        reinforced_block.loads,
        Formula("R = c * L + mu * N", "Resistance to sliding", source=BASHA.at("eq. 21")),
        stability.sliding_factor,
        safety_factor("FS_overturning", "Factor of safety against overturning", "M_r", "M_o"),
        stability.sliding_check,
        stability.overturning_check,
        base.under_the_base(static=static, may_stand=True),
    ]


_CHECKS = ("FS_sliding", "FS_overturning", "FS_bearing", "FS_sliding_undrained", "q_max")

geosynthetic_wall = Calc(
    "geosynthetic_wall",
    "Geosynthetic-reinforced wall with a concrete facing",
    description="The facing's share of the thrust, the layers, and the block as built, per metre run.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The facing is rigid and vertical. The fill is dry, level and unloaded, is the same in and "
            "behind the block, and slips on a plane.",
            "The earthquake acts as a steady force. The source's vertical coefficient has the other sign.",
            "The whole thrust acts at a third of the height, which is optimistic in an earthquake.",
        ),
        base.OMISSIONS,
        Heading("The wall and its fill"),
        _GIVEN,
        Heading("The facing and the critical wedge"),
        Worst(
            BOTH_SIGNS,
            _WEDGE,
            greatest=["K", "K_d", "theta_d", "L_e", "L_mid"],
            least=["FS_sliding_facing", "FS_overturning_facing"],
        ),
        If(Given("FS_sliding_facing"), [_IS_REINFORCEMENT_NEEDED]),
        Heading("The layers"),
        If(
            Given("K_d"),
            [
                layers.every_layer("K_d"),
                Note(
                    "The paper's single length, $L_mid$ = {L_mid}, is found at mid-height and can leave the "
                    "top layers unanchored. It is not used."
                ),
            ],
        ),
        _CHECKS_OF_THE_LAYERS,
        layers.CUSTOMARY_LENGTH,
        Heading("The block as built"),
        reinforced_block.section,
        Formula("mu = tan(phi_b)", "Friction coefficient of the base", source=BASHA.at("eq. 21")),
        weaker_than_the_base("phi", "fill"),
        weaker_than_the_base("phi_f", "ground"),
        Case("Static", [Zero("k_h", "k_v"), _block(static=True)], results=["q_max"], suffix="_static"),
        Case("Earthquake", [Worst(BOTH_SIGNS, _block(static=False), greatest=["q_max"])], results=["q_max"]),
        base.PRESSURE_REQUIRED,
    ],
    results=["T_required", "S_max", "q_required", "K", "theta_cr", "T_r", "alpha", "K_d", "L_mid"],
    example={
        "H": "6 m",
        "L": "7 m",
        "t": "0.4 m",
        "gamma": "18 kN/m3",
        "phi": "34 deg",
        "k_h": 0.12,
        "k_v": 0.06,
        "T_allow": "30 kN/m",
    },
    figures=drawings,
    curve=(
        "k_h",
        [*(check + case for check in _CHECKS for case in ("", "_static")), "L_pullout", "T_required"],
    ),
    sized=["L", "T_allow", "S_z", "t"],
)
