"""The wall as a free body: its uplift, its tables of forces, and its checks, pushed either way."""

from seacalc.common.sources import ASSUMED, DEFINITION, HYDROSTATICS, STATICS, TANIMOTO, WEDGE
from seacalc.common.water import MOMENT
from seacalc.engine import Assume, Briefly, Check, Force, Forces, Formula, Given, If, Steps, Warn
from seacalc.soil.foundation import bearing_check, undrained_sliding
from seacalc.walls.formulas import stability as block

BALANCE = ("N", "F_d", "M_r", "M_o")
_INERTIA = [
    Force("Hydrodynamic force", "P_dyn", "P_dyn", "driving", moment="M_dyn", face="sea"),
    Force("Inertia of the wall", "Q_h", "Q_h", "driving", arm="y_W"),
]
_UPLIFT = Force("Uplift", "U", "U", "up", moment="M_U", face="base")

_GROUND = Given("phi_f", "c_u")

seaward_uplift: Steps = [
    Formula("U = b * (u_sea + u_land) / 2", "Uplift on the base", source=HYDROSTATICS),
    Formula(
        "M_U = b**2 * (u_sea + 2 * u_land) / 6",
        "Its moment about the seaward edge",
        unit=MOMENT,
        source=HYDROSTATICS,
    ),
]
landward_uplift: Steps = [
    Formula("U = b * (u_sea + p_1 + u_land) / 2", "Uplift on the base, with the wave", source=TANIMOTO),
    Formula(
        "M_U = b**2 * (2 * (u_sea + p_1) + u_land) / 6",
        "Its moment about the landward edge",
        unit=MOMENT,
        source=TANIMOTO,
    ),
]
static_moment = Formula("M_a = P_a * y_s", "Moment of the thrust", unit=MOMENT, source=WEDGE)
lift_warning = Warn("The wall lifts: the normal force on its base is $N$ = {N}.", when="N <= 0")

SEAWARD_FORCES = Forces(
    [
        Force("Fill", "P_h", "P_ae * cos(delta)", "driving", arm="M_ae / P_ae", face="land"),
        Force("Pore water", "P_land", "P_land", "driving", moment="M_land", face="land"),
        Force("Sea", "P_sea", "P_sea", "resisting", moment="M_sea", face="sea"),
        *_INERTIA,
        Force("Weight", "W_v", "W_v", "down", arm="x_W"),
        Force("Wall friction", "P_v", "P_ae * sin(delta)", "down", arm="b", face="land"),
        _UPLIFT,
    ],
    pivot="the seaward edge of the base",
    towards="seaward",
    sums=BALANCE,
)
LANDWARD_FORCES = Forces(
    [
        Force("Wave", "P_t", "P_t", "driving", moment="M_t", face="sea"),
        Force("Sea", "P_sea", "P_sea", "driving", moment="M_sea", face="sea"),
        *_INERTIA,
        Force("Pore water", "P_land", "P_land", "resisting", moment="M_land", face="land"),
        Force("Fill, passive", "P_pe", "P_pe", "resisting", arm="y_s", face="land", restores=True),
        Force("Weight", "W_v", "W_v", "down", arm="b - x_W"),
        _UPLIFT,
    ],
    pivot="the landward edge of the base",
    towards="landward",
    sums=BALANCE,
)


def seaward_factors(resistance: Formula) -> Steps:
    """Sliding and overturning. A wall that lifts fails, even when nothing pushes it seaward."""
    says = (None, "The wall lifts off its base")
    slides = Formula("FS_sliding = 0", "Factor of safety against sliding", source=DEFINITION)
    tips = Formula("FS_overturning = 0", "Factor of safety against overturning", source=DEFINITION)
    return [
        [If("N > 0", [resistance, block.sliding_factor], slides, says=says), block.sliding_check],
        [If("N > 0", block.overturning_factor, tips, says=says), block.overturning_check],
    ]


def seaward_checks(*, static: bool) -> Steps:
    """With no ground given, the static case alone says that bearing is not checked."""
    limit = Formula("e_limit = e_ratio_static * b", "Eccentricity allowed", source="Customary")
    bearing = bearing_check("b", "N", "max(F_d, 0)", "e", static=static, water="h_sea", uplift=("U", "M_U"))
    return [
        seaward_factors(Formula("R = mu * N", "Friction on the base", source=STATICS)),
        Briefly(limit if static else limit.using(e_ratio_static="e_ratio_seismic")),
        If("N > 0", block.eccentricity, says=(None, None)),
        Check("abs(e) <= e_limit", "Eccentricity", name="e", missing="the wall lifts off its base"),
        If("N > 0", block.base_pressure, says=(None, None)),
        undrained_sliding("b", "FS_required_sliding", may_lift=True),
        bearing if static else If(_GROUND, bearing),
    ]


_PASSIVE_USED: Steps = [
    Formula(
        "s_base = (F_d - mu * max(N, 0)) / P_pe",
        "Share of the passive resistance that holds the base",
        source=STATICS,
    ),
    Formula("M_v = W_v * (b - x_W) - M_U", "Resisting moment without the fill", unit=MOMENT, source=STATICS),
    Formula(
        "s_tilt = (max(M_o, 0) - M_v + max(N, 0) * b * (1 / 2 - e_ratio_seismic)) / (P_pe * y_s)",
        "Share that keeps the resultant within its limit",
        source=STATICS,
    ),
    Formula(
        "passive_used = max(s_base, s_tilt, 0)",
        "Share of the passive resistance that is needed",
        source=STATICS,
    ),
]

# The wall does not move far enough for full passive resistance, so the base keeps its share of the load.
_ON_THE_GROUND = If(
    _GROUND,
    [
        Assume(
            "For the ground under the wave, the fill and the base each give the same share of their "
            "resistance to sliding, unless the wall needs more of the fill. This is seacalc's own assumption."
        ),
        Formula(
            "P_m = P_pe * min(max(F_d / R, passive_used), 1)",
            "Passive resistance called on",
            source=ASSUMED,
        ),
        Formula("F_b = abs(max(F_d, 0) - P_m)", "Shear on the base", source=STATICS),
        If(
            "N > 0",
            [
                Formula(
                    "e = b / 2 - (M_v + P_m * y_s - max(M_o, 0)) / N",
                    "Eccentricity of the resultant, towards the landward edge",
                    source=STATICS,
                )
            ],
            says=(None, None),
        ),
    ],
)
LANDWARD_CHECKS: Steps = [
    [block.sliding_factor, block.sliding_check, block.overturning_factor, block.overturning_check],
    [*map(Briefly, _PASSIVE_USED), Check("passive_used <= passive_limit", "Passive resistance used")],
    _ON_THE_GROUND,
    undrained_sliding("b", "FS_required_sliding", may_lift=True, passive="P_pe"),
    If(_GROUND, bearing_check("b", "N", "F_b", "e", water="h_land", uplift=("U", "M_U"))),
]
