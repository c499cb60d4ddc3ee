"""A level fill with a water table, in effective stress. Moments are about the base.

`S` is the area of the diagram of vertical effective stress, so that a thrust is `K S`.
"""

from seacalc.common.sources import HYDROSTATICS, STATICS, WEDGE
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, If, Select, Steps

buoyant_weight = Formula(
    "gamma_b = gamma_sat - gamma_w", "Buoyant unit weight of the fill", source=HYDROSTATICS
)

stress_diagram: Steps = [
    Formula("d = H - h_land", "Depth of the water table", source=WEDGE),
    Formula("sigma_0 = q + gamma_d * d", "Vertical stress at the water table", source=WEDGE),
    Formula("S_dry = q * d + gamma_d * d**2 / 2", "Area of the stress diagram above it", source=WEDGE),
    Formula(
        "M_dry = q * d * (h_land + d / 2) + gamma_d * d**2 / 2 * (h_land + d / 3)",
        "Its moment",
        unit=MOMENT,
        source=WEDGE,
    ),
    Formula(
        "S_wet = sigma_0 * h_land + gamma_b * h_land**2 / 2",
        "Area of the stress diagram below it",
        source=WEDGE,
    ),
    Formula(
        "M_wet = sigma_0 * h_land**2 / 2 + gamma_b * h_land**3 / 6",
        "Its moment",
        unit=MOMENT,
        source=WEDGE,
    ),
]

effective_stress: Steps = [
    Formula("S = S_dry + (1 - r_u) * S_wet", "Area of the effective stress diagram", source=WEDGE),
    Formula("y_s = (M_dry + (1 - r_u) * M_wet) / S", "Height of its centroid", source=WEDGE),
]

pore_water: Steps = [
    Formula("P_land = gamma_w * h_land**2 / 2 + r_u * S_wet", "Pore water behind", source=WEDGE),
    Formula("M_land = gamma_w * h_land**3 / 6 + r_u * M_wet", "Its moment", unit=MOMENT, source=WEDGE),
    If(
        "h_land > 0",
        [
            Formula(
                "u_land = gamma_w * h_land + r_u * (sigma_0 + gamma_b * h_land)",
                "Water pressure at the landward edge",
                source=WEDGE,
            )
        ],
        [Formula("u_land = 0", "Water pressure at the landward edge", unit="kPa", source=STATICS)],
        says=(None, "The fill is drained"),
    ),
]

_shaking_mass = Formula(
    "S_m = S_dry + sigma_0 * h_land + gamma_sat * h_land**2 / 2",
    "The same area for the mass that shakes, grains and water together",
    source=WEDGE,
)
shaking_mass = Select(
    "pore_water",
    {
        "restrained": [_shaking_mass],
        "free": [_shaking_mass.using("The same area for the grains that shake", gamma_sat="gamma_d")],
    },
)

seismic_angle = Formula(
    "psi = atan(k_h * S_m / ((1 - k_v) * S))", "Tilt of the resultant body force", source=WEDGE
)
static_thrust = Formula("P_a = K_a * S", "Static thrust of the fill", source=WEDGE)
seismic_thrust = Formula("P_ae = K_ae * (1 - k_v) * S", "Thrust of the fill in the earthquake", source=WEDGE)
resistance = seismic_thrust.using("Passive resistance of the fill", P_ae="P_pe", K_ae="K_pe")
seismic_thrust_moment = If(
    "P_ae > P_a",
    [Formula("M_ae = P_a * y_s + (P_ae - P_a) * H / 2", "Moment of the thrust", unit=MOMENT, source=WEDGE)],
    [Formula("M_ae = P_ae * y_s", "Moment of the thrust", unit=MOMENT, source=WEDGE)],
    says=("The seismic increment acts at mid-height", "There is no seismic increment"),
)
