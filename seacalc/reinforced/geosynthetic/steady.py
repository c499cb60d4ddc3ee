"""A layout under steady shaking: the wedge's force and the lengths against sliding and overturning."""

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import DEFINITION, MONONOBE_OKABE, STATICS
from seacalc.engine import Formula, Steps, Worst
from seacalc.reinforced.formulas import reinforcement
from seacalc.reinforced.formulas.reinforced_block import Shaking
from seacalc.reinforced.geosynthetic import layers, lengths
from seacalc.soil.formulas import earth_pressure as wedge
from seacalc.walls.formulas.block_sliding import friction_used

_STEADY = Shaking()

WEDGE: Steps = [
    Worst(
        BOTH_SIGNS,
        [
            wedge.seismic_angle,
            reinforcement.wedge_angle,
            reinforcement.wedge_coefficient,
            reinforcement.wedge_force,
            Formula("theta_d = theta_cr", reinforcement.ANCHOR_PLANE, source=DEFINITION),
            layers.anchorage("K"),
        ],
        greatest=["T_r", "theta_d", "L_e"],
    )
]

THRUST: Steps = [
    wedge.seismic_angle,
    wedge.level_and_vertical(wedge.seismic_active),
    Formula("K_b = (1 - k_v) * K_ae", "Coefficient of the thrust on the block", source=MONONOBE_OKABE),
]


def _friction_used(length: lengths.Length) -> Steps:
    used = friction_used(length.limit, length.factor)
    return [used.using("The same, with the required factor") if length.factor else used]


SLIDING = lengths.against_sliding(
    THRUST,
    _friction_used,
    lambda each: [_STEADY.sliding_length(each.name, each.description, each.factor)],
)
OVERTURNING = lengths.against_overturning(
    [THRUST, Formula("y_P = H / 3", "Height of the thrust", source=STATICS)],
    lambda each: _STEADY.overturning_length(each.name, each.description, each.factor),
)
