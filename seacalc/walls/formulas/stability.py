"""A rigid block on its base: weight, inertia, safety factors, eccentricity and base pressure."""

from seacalc.common.safety import safety_factor
from seacalc.common.sources import CHOUDHURY_AHMAD, STATICS
from seacalc.engine import Check, Formula, If, Select, Steps, Zero

rectangular_section: Steps = [
    Formula("W = gamma_c * b * H", "Weight of the wall", source=CHOUDHURY_AHMAD.at("eq. 15")),
    Formula("x_W = b / 2", "Its centroid, from the seaward edge", source=STATICS),
    Formula("y_W = H / 2", "Its centroid, above the base", source=STATICS),
]
base_friction = Formula(
    "mu = tan(phi_b)", "Friction coefficient of the base", source=CHOUDHURY_AHMAD.at("eq. 14")
)


horizontal_inertia = Select(
    "wall_inertia",
    {
        True: Formula("Q_h = k_h * W", "Horizontal inertia of the wall", source=STATICS),
        False: Zero(Q_h="kN/m"),
    },
)
_lightened = Formula("W_v = (1 - k_v) * W", "Weight that bears down", source=STATICS)
bearing_weight = Select("wall_inertia", {True: _lightened, False: _lightened.without("k_v")})

sliding_factor = safety_factor("FS_sliding", "Factor of safety against sliding", "R", "F_d")
overturning_factor = safety_factor(
    "FS_overturning", "Factor of safety against overturning", "M_r", "M_o", signed=True
)
sliding_check = Check("FS_sliding >= FS_required_sliding", "Sliding")
overturning_check = Check("FS_overturning >= FS_required_overturning", "Overturning")

eccentricity = Formula(
    "e = b / 2 - (M_r - max(M_o, 0)) / N",
    "Eccentricity of the resultant, towards the toe",
    source=STATICS,
)
base_pressure = If(
    "abs(e) <= b / 6",
    [Formula("q_max = N / b * (1 + 6 * abs(e) / b)", "Peak base pressure", source=STATICS)],
    [
        If(
            "abs(e) < b / 2",
            [Formula("q_max = 2 * N / (3 * (b / 2 - abs(e)))", "Peak base pressure", source=STATICS)],
            says=(None, "The resultant is outside the base, so no pressure can balance it"),
        )
    ],
    says=("The whole base bears", "Part of the base lifts"),
)
