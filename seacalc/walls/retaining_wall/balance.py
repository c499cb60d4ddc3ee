"""One trial's forces, summed for the wall or for a part of it, and the factors that follow.

Horizontal forces are netted on the driving side and vertical ones on the resisting side.
"""

from seacalc.common.safety import safety_factor
from seacalc.common.sources import DEFINITION, HYDROSTATICS, STATICS, WEDGE, WESTERGAARD
from seacalc.common.water import MOMENT
from seacalc.engine import Briefly, Formula, If, Select, Steps
from seacalc.walls.formulas import stability as block
from seacalc.walls.retaining_wall.symbols import stage

# fmt: off
_weights: Steps = [
    Formula("Q = q * (x_m - x_c)", "Permanent surcharge that is carried", source=STATICS),
    Formula("Q_live = f_q * q_live * max(x_m - x_q, 0)", "Variable surcharge that is carried",
            source=STATICS),
    Formula("G = f_wall * G_c + f_soil * (G_s + Q) + Q_live + f_1 * G_1 + f_2 * G_2 + f_3 * G_3 + f_4 * G_4",
            "Factored weights", source=STATICS),
    Formula("""M_x = f_wall * M_x_c + f_soil * (M_x_s + Q * (x_c + x_m) / 2) + Q_live * (x_q + x_m) / 2
                     + f_1 * G_1 * x_l_1 + f_2 * G_2 * x_l_2 + f_3 * G_3 * x_l_3 + f_4 * G_4 * x_l_4""",
            "Their moment", unit=MOMENT, source=STATICS),
    Formula("Q_h = k_h * G", "Their inertia", source=STATICS),
    Formula("""M_Q = k_h * (f_wall * M_y_c + f_soil * (M_y_s + Q * H_v) + Q_live * H_v + f_1 * G_1 * y_l_1
                            + f_2 * G_2 * y_l_2 + f_3 * G_3 * y_l_3 + f_4 * G_4 * y_l_4)""",
            "Its moment", unit=MOMENT, source=STATICS),
]
_line_loads: Steps = [
    Formula("F_l = f_1 * F_1 + f_2 * F_2 + f_3 * F_3 + f_4 * F_4", "Line loads seaward", source=STATICS),
    Formula("M_l = f_1 * F_1 * y_l_1 + f_2 * F_2 * y_l_2 + f_3 * F_3 * y_l_3 + f_4 * F_4 * y_l_4",
            "Their moment", unit=MOMENT, source=STATICS),
    Formula("T = f_1 * T_1 + f_2 * T_2 + f_3 * T_3 + f_4 * T_4", "Line loads upward", source=STATICS),
    Formula("M_T = f_1 * T_1 * x_l_1 + f_2 * T_2 * x_l_2 + f_3 * T_3 * x_l_3 + f_4 * T_4 * x_l_4",
            "Their moment", unit=MOMENT, source=STATICS),
]
_of_the_sea = Formula("P_dyn = 7 / 12 * k_h_water * gamma_w * sqrt(h_sea * z_sea) * z_sea",
                      "Hydrodynamic force", source=WESTERGAARD)
_water: Steps = [
    Formula("U = b * (w_toe + u_heel) / 2", "Uplift", source=HYDROSTATICS),
    Formula("M_U = b**2 * (w_toe + 2 * u_heel) / 6", "Its moment", unit=MOMENT, source=HYDROSTATICS),
    Select("pore_water", {
        "restrained": [
            _of_the_sea,
            Formula("M_dyn = 0.4 * z_sea * P_dyn", "Its moment", unit=MOMENT, source=WESTERGAARD),
        ],
        "free": [
            _of_the_sea.using("Hydrodynamic force of the sea", P_dyn="D_sea"),
            _of_the_sea.using("That of the free pore water", P_dyn="D_land", k_h_water="k_h", h_sea="h_land",
                              z_sea="z_land"),
            Formula("P_dyn = D_sea + D_land", "Both hydrodynamic forces", source=STATICS),
            Formula("M_dyn = 0.4 * (z_sea * D_sea + z_land * D_land)", "Their moment", unit=MOMENT,
                    source=WESTERGAARD),
        ],
    }),
]
_THRUST_MOMENT = "Moment of the thrust, with its seismic increment at mid-height"
SHAKEN_THRUST = stage(If(
    "P_h >= P_0",
    Formula("M_h = M_0 + (P_h - P_0) * H_v / 2", _THRUST_MOMENT, unit=MOMENT, source=WEDGE),
    Formula("M_h = M_0 * P_h / P_0", "Moment of a thrust that shaking lessens", unit=MOMENT, source=WEDGE),
    says=(None, None),
))

# The table of forces shows these sums term by term.
SEAWARD = stage(
    Briefly(
        _weights, _line_loads, _water,
        Formula("N = (1 - k_v) * G + P_v + V_w - U - T", "Normal force", source=STATICS),
        Formula("F_d = P_h + P_c + P_w + P_dyn + Q_h + F_l", "Net force seaward", source=STATICS),
        Formula("M_r = (1 - k_v) * M_x + P_v * b + M_V - M_U - M_T", "Resisting moment about the toe",
                unit=MOMENT, source=STATICS),
        Formula("M_o = M_h + M_c + M_w + M_dyn + M_Q + M_l", "Overturning moment", unit=MOMENT,
                source=STATICS),
    ),
    If("N > 0", block.eccentricity, says=(None, None)),
    outputs=["N", "F_d", "M_r", "M_o", "e", "U"],
)
LANDWARD = stage(
    Briefly(
        _weights, _line_loads, _water,
        Formula("P_r = P_pe / f_passive", "Design resistance of the fill", source=DEFINITION),
        Formula("M_p = M_pe / f_passive", "Its moment", unit=MOMENT, source=DEFINITION),
        Formula("N = (1 - k_v) * G + V_w - U - T", "Normal force", source=STATICS),
        Formula("F_d = -P_w + P_dyn + Q_h - F_l", "Net force landward", source=STATICS),
        Formula("M_v = N * b - ((1 - k_v) * M_x + M_V - M_U - M_T)", "Moment of $N$ about the heel",
                unit=MOMENT, source=STATICS),
        Formula("M_r = M_v + M_p", "Resisting moment about the heel", unit=MOMENT, source=STATICS),
        Formula("M_o = -M_w + M_dyn + M_Q - M_l", "Overturning moment", unit=MOMENT, source=STATICS),
    ),
    outputs=["N", "F_d", "M_r", "M_o", "M_v", "P_r", "M_p", "U"],
)

base_friction = Formula("mu = tan(phi_b) / f_phi", "Design friction of the base", source=DEFINITION)
joint_friction = Formula("mu = mu_joint / f_phi", "Design friction of the joint", source=DEFINITION)
sliding = safety_factor("FS_sliding", "Factor against sliding", "R", "F_d")
overturning = safety_factor("FS_overturning", "Factor against overturning", "M_r", "M_o", signed=True)


def unless_it_lifts(name: str, description: str, *steps: Steps) -> Steps:
    """A wall that lifts fails, even when nothing pushes it seaward."""
    lifted = Formula("FS = 0", description, source=DEFINITION).using(FS=name)
    return [If("N > 0", steps, lifted, says=(None, "It lifts"))]


seaward_overturning = unless_it_lifts("FS_overturning", "Factor against overturning", [overturning])
SEAWARD_JOINT = stage(
    Briefly(joint_friction),
    unless_it_lifts("FS_sliding", "Factor against sliding", [
        Briefly(Formula("R = mu * N / f_sliding", "Friction on the joint", source=STATICS)), sliding,
    ]),
    seaward_overturning,
    outputs=["FS_sliding", "FS_overturning"],
)
landward_sliding: Steps = [
    Formula("R = mu * max(N, 0) / f_sliding + P_r", "Resistance to sliding", source=STATICS), sliding,
]
LANDWARD_JOINT = stage(Briefly(joint_friction), landward_sliding, overturning,
                       outputs=["FS_sliding", "FS_overturning"])
# fmt: on
