"""The block and its layers as the sea leaves, with the fill still full of water."""

from seacalc.common.sources import ASSUMED, DEFINITION, HYDROSTATICS, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Assume, Briefly, Case, Force, Formula, Given, Heading, If, Refuse, Steps
from seacalc.reinforced.formulas import barrier_loads as loads
from seacalc.reinforced.reinforced_earth_wall import internal
from seacalc.reinforced.reinforced_earth_wall.external import (
    STATIC_THRUST,
    factors,
    pressure_check,
    seaward_forces,
)
from seacalc.soil.foundation import bearing_check, undrained_sliding
from seacalc.walls.formulas import stability

_high, _low = "Water table as the wave recedes", "Sea level as the wave recedes"
_as_before = Formula("h_high = H_w", _high, source=ASSUMED)
_levels: Steps = [
    If(
        Given("h_high"),
        [],
        [
            If(
                Given("h_top"),
                [
                    If(
                        "H_crest < h_top + s",
                        [Formula("h_high = H", _high, source=ASSUMED)],
                        [_as_before],
                        says=("The wave overtops the wall and floods the fill", "The wall is not overtopped"),
                    )
                ],
                [_as_before],
            )
        ],
    ),
    If(Given("h_low"), [], [Formula("h_low = min(D_f, h_high)", _low, source=ASSUMED)]),
    Refuse(
        "h_low = {h_low} is above the water table in drawdown, h_high = {h_high}. The sea must be lower.",
        when="h_low > h_high",
    ),
]

EXTERNAL: Steps = [
    Assume(
        "In drawdown the sea leaves the bed dry and the fill has had no time to drain; it is full if "
        "the wall was overtopped. This is seacalc's own assumption; $h_low$ and $h_high$ replace it."
    ),
    _levels,
    Formula("H_w = h_high", "Water table in this case", source=DEFINITION),
    loads.water_depth,
    loads.block_weight,
    loads.base_thrust,
    Heading("External stability", 2),
    Formula("P_w = gamma_w * (h_high**2 - h_low**2) / 2", "Net thrust of the water", source=HYDROSTATICS),
    Formula(
        "M_w = gamma_w * (h_high**3 - h_low**3) / 6",
        "Moment of that thrust",
        unit=MOMENT,
        source=HYDROSTATICS,
    ),
    Formula("U = gamma_w * L * (h_high + h_low) / 2", "Uplift on the base", source=HYDROSTATICS),
    Formula(
        "M_U = gamma_w * L**2 * (h_low + 2 * h_high) / 6",
        "Its moment about the seaward edge",
        unit=MOMENT,
        source=HYDROSTATICS,
    ),
    Formula("N = W + Q - U", "Normal force on the base", source=STATICS),
    Formula("F_d = P_T + P_w", "Force that drives the block", source=STATICS),
    Formula("M_r = (W + Q) * L / 2 - M_U", "Resisting moment", unit=MOMENT, source=STATICS),
    Formula("M_o = M_T + M_w", "Overturning moment", unit=MOMENT, source=STATICS),
    seaward_forces(
        STATIC_THRUST,
        Force("Water, net", "P_w", "P_w", "driving", moment="M_w", face="land"),
        Force("Weight, with the surcharge", "W_Q", "W + Q", "down", arm="L / 2"),
        Force("Uplift", "U", "U", "up", moment="M_U", face="base"),
    ),
    factors(),
    Formula("e = L / 2 - (M_r - M_o) / N", "Eccentricity of the resultant, towards the toe", source=STATICS),
    Formula("b = L", "Width of the base", source=DEFINITION),
    stability.base_pressure,
    pressure_check(static=False),
    undrained_sliding("L", "FS_required_sliding"),
    bearing_check("L", "N", "F_d", "e", water="h_low", uplift=("U", "M_U")),
]

APPLIES = Given("h_low", "h_high", "F")
_facing = Assume(
    "The facing holds back all the water that drawdown leaves in the fill, and the layers carry it."
)
STEPS = Case(
    "Drawdown",
    Briefly(EXTERNAL, _facing, internal.DRAWDOWN),
    results=["N", "q_max", "T_max"],
    suffix="_drawdown",
    when=APPLIES,
)
