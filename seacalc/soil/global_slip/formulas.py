"""The working of one slice, as a checker repeats it. `slices` and `factors` do the same for many at once."""

from seacalc.common.sources import GEOMETRY, HYDROSTATICS, STATICS, WESTERGAARD
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, Source

_TESTED = "and tested against the factors that Fredlund and Krahn (1977) give, as others quote them."
BISHOP = Source(
    "Bishop 1955",
    "Bishop, A. W. (1955). The use of the slip circle in the stability analysis of slopes. Géotechnique 5. "
    f"Known at second hand; derived again with water and shaking, {_TESTED}",
)
SPENCER = Source(
    "Spencer 1967",
    "Spencer, E. (1967). A method of analysis of the stability of embankments assuming parallel inter-slice "
    f"forces. Géotechnique 17. Known at second hand; derived again with water and shaking, {_TESTED}",
)
FELLENIUS = Source(
    "Fellenius",
    "Fellenius's ordinary method of slices. Known at second hand; derived again with water and shaking, "
    + _TESTED,
)
METHODS = {"bishop": BISHOP, "spencer": SPENCER, "ordinary": FELLENIUS}

# fmt: off
shaken_sea = [
    Formula("h = min(h_sea, H) - y_bed", "Depth of the sea against the wall", source=GEOMETRY),
    Formula("P_dyn = 7 / 12 * k_h_water * gamma_w * h**2", "Hydrodynamic force", source=WESTERGAARD),
    Formula("M_dyn = P_dyn * (y_c - y_bed - 0.4 * h)", "Its moment about the centre", unit=MOMENT,
            source=WESTERGAARD),
]
wet_crack = [
    Formula("P_crack = gamma_w * (a**2 - e**2) / 2", "Push of the water in the crack", source=HYDROSTATICS),
    Formula("M_crack = P_crack * (y_c - y_crack) - gamma_w * (a**3 - e**3) / 6",
            "Its moment about the centre", unit=MOMENT, source=HYDROSTATICS),
]
spread_load = Formula("q_F = F_v / b", "Their downward sum, spread over the base", unit="kPa", source=STATICS)

base_level = Formula("y_b = y_c - R * cos(alpha)", "Level of the base", source=GEOMETRY)
base_length = Formula("l = Delta_x / cos(alpha)", "Length of the base", source=GEOMETRY)

buoyancy = Formula("B = gamma_w * max(min(h_sea, y_g) - y_b, 0)", "Buoyancy in the sea", unit="kPa",
                   source=HYDROSTATICS)
above_the_sea = Formula("u_0 = gamma_w * max(y_w - max(y_b, h_sea), 0)", "Pore pressure beyond the sea's",
                        unit="kPa", source=HYDROSTATICS)
under_the_table = Formula("u_0 = gamma_w * max(y_w - y_b, 0)", "Pore pressure", unit="kPa",
                          source=HYDROSTATICS)
by_ratio = Formula("u_0 = r_u_total * w", "Pore pressure", unit="kPa", source=BISHOP)
with_excess = Formula("u = u_0 + r_u * max(w + q - B - u_0, 0)", "Pore pressure with its excess", unit="kPa",
                      source=STATICS)

vertical = Formula("V = ((1 - k_v) * (w + q) - B + q_F) * Delta_x", "Vertical load", unit="kN/m",
                   source=STATICS)
uplift = Formula("U = min(u * Delta_x, V)", "Lift of the pore water", unit="kN/m", source=STATICS)
horizontal = Formula("P = k_h * (w + q) * Delta_x + P_dyn + P_crack + P_F", "Seaward load", unit="kN/m",
                     source=STATICS)
moment = Formula("M = k_h * (w * (y_c - y_G) + q * (y_c - y_g)) * Delta_x + M_dyn + M_crack + M_F",
                 "Moment of the seaward load about the centre", unit=MOMENT, source=STATICS)
driving = Formula("D_i = V * sin(alpha) + M / R", "Driving term", unit="kN/m", source=STATICS)

_normal = Formula("N = V * cos(alpha) - P * sin(alpha) - U / cos(alpha)",
                  "Effective normal force, without the forces between slices", unit="kN/m", source=STATICS)
RESISTING = {
    "bishop": [
        Formula("m_alpha = cos(alpha) + sin(alpha) * tan(phi) / F", "Bishop's divisor", source=BISHOP),
        Formula("S_i = (c * Delta_x + (V - U) * tan(phi)) / m_alpha", "Resisting term", unit="kN/m",
                source=BISHOP),
    ],
    "ordinary": [
        base_length, horizontal, _normal,
        Formula("S_i = c * l + max(N, 0) * tan(phi)", "Resisting term", unit="kN/m", source=FELLENIUS),
    ],
    "spencer": [
        base_length, horizontal, _normal,
        Formula("T = V * sin(alpha) + P * cos(alpha)", "Load along the base", unit="kN/m", source=STATICS),
        Formula("m_theta = cos(alpha - theta) + sin(alpha - theta) * tan(phi) / F", "Spencer's divisor",
                source=SPENCER),
        Formula("Z = ((c * l + N * tan(phi)) / F - T) / m_theta", "Resultant of the forces between slices",
                unit="kN/m", source=SPENCER),
        Formula("S_i = F * (T + Z * cos(alpha - theta))", "Resisting term", unit="kN/m", source=SPENCER),
    ],
}
# fmt: on
