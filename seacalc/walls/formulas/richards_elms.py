"""The weight that keeps a gravity wall from sliding, at rest and under steady shaking.

The back is vertical and the fill level, dry and cohesionless. `mu` is the friction of the base.
Each factor is a ratio to the wall that just stands at rest, and `F_T` includes 1 - k_v.
"""

from seacalc.engine import Formula, Source, Steps
from seacalc.soil.formulas import earth_pressure as wedge

RICHARDS_ELMS = Source(
    "Richards & Elms 1979",
    "Richards, R. and Elms, D. G. (1979). Seismic behavior of gravity retaining walls. Journal of "
    "the Geotechnical Engineering Division, ASCE 105. Known at second hand, through Choudhury's "
    "lecture 37.",
)

net_push = Formula(
    "C_P = cos(delta) - mu * sin(delta)",
    "Push of a unit thrust, less the base friction that it adds",
    source=RICHARDS_ELMS,
    requires={"C_P > 0": "the thrust locks the wall to its base, so no weight is needed against sliding"},
)
static_weight = Formula(
    "W_static = P_a * C_P / mu", "Weight of the wall that just stands at rest", source=RICHARDS_ELMS
)
thrust_factor = Formula("F_T = (1 - k_v) * K_ae / K_a", "Soil thrust factor", source=RICHARDS_ELMS)
inertia_factor = Formula(
    "F_I = mu / ((1 - k_v) * mu - k_h)",
    "Wall inertia factor",
    source=RICHARDS_ELMS,
    requires={"k_h < (1 - k_v) * mu": "the wall slides under its own inertia, whatever it weighs"},
)
combined_factor = Formula("F_w = F_T * F_I", "Combined factor on the weight", source=RICHARDS_ELMS)

# From H, gamma, phi, delta and mu: K_a, P_a, C_P and W_static.
at_rest: Steps = [
    wedge.level_and_vertical(wedge.coulomb_active),
    wedge.static_thrust,
    net_push,
    static_weight,
]
# After `at_rest`, from k_h and k_v: K_ae, F_T, F_I and F_w.
weight_factors: Steps = [
    wedge.seismic_angle,
    wedge.level_and_vertical(wedge.seismic_active),
    thrust_factor,
    inertia_factor,
    combined_factor,
]
