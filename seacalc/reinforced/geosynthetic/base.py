"""The base of a geosynthetic wall's block: its pressure, and the ground under it."""

from seacalc.common.sources import DEFINITION
from seacalc.engine import Check, Formula, Given, Heading, If, NotChecked, Recall, Steps
from seacalc.reinforced.remarks import GROUND_NOT_CHECKED
from seacalc.soil.foundation import PRESSURE_NOT_CHECKED, bearing_check, undrained_sliding
from seacalc.walls.formulas import stability

OMISSIONS: Steps = [
    GROUND_NOT_CHECKED,
    NotChecked(
        "Compound slip through the layers, and settlement.",
        "The strength of the facing and of its connections.",
        "Creep, damage and ageing of the layers, which $T_allow$ must already allow for.",
    ),
]

_pressure_required: Steps = [
    Heading("What the ground must provide"),
    Recall("q_max_static", "q_max"),
    Formula(
        "q_required = max(q_max_static, q_max)", "Allowable bearing pressure required", source=DEFINITION
    ),
]
# After both load cases.
PRESSURE_REQUIRED: Steps = [
    If(Given("q_max_static"), [If(Given("q_max"), _pressure_required)]),
    PRESSURE_NOT_CHECKED,
]


def under_the_base(*, static: bool, may_stand: bool = False) -> Steps:
    """After the block's loads. An allowable pressure is not raised for the earthquake.

    Fill that `may_stand` by its cohesion puts no thrust on the block.
    """
    return [
        stability.base_pressure,
        If(
            Given("q_a"),
            [Check("q_max <= q_a", "Base pressure", missing="the resultant is outside the base")],
        ),
        undrained_sliding("b", "FS_required_sliding", always_pushed=not may_stand),
        bearing_check("b", "N", "F_d", "e", static=static),
    ]
