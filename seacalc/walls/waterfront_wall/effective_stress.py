"""Complete statics in effective stress, with uplift on the base.

Horizontal forces are netted on the driving side and vertical ones on the resisting side, so that
still water at one level on both faces gives the classical answer with buoyant weights.
"""

from seacalc.common import water
from seacalc.common.sources import HYDROSTATICS, STATICS, TANIMOTO, WEDGE
from seacalc.common.water import MOMENT
from seacalc.engine.core.scope import Steps
from seacalc.engine.core.steps import Assume, Check, Force, Forces, Formula, Given, If, Note, Warn, Zero
from seacalc.soil.formulas import earth_pressure as wedge
from seacalc.soil.formulas import wet_fill
from seacalc.soil.foundation import bearing_check, undrained_sliding
from seacalc.walls.formulas import stability
from seacalc.walls.waterfront_wall.load_cases import Method
from seacalc.walls.waterfront_wall.push import Push, Shaking, Statics, lift_warning, seaward_factors
from seacalc.walls.waterfront_wall.wave_force import wave_force

_INERTIA = [
    Force("Hydrodynamic force", "P_dyn", "P_dyn", "driving", moment="M_dyn", face="sea"),
    Force("Inertia of the wall", "Q_h", "Q_h", "driving", arm="y_W"),
]
_UPLIFT = Force("Uplift", "U", "U", "up", moment="M_U", face="base")

_seaward_uplift: Steps = [
    Formula("U = b * (u_sea + u_land) / 2", "Uplift on the base", source=HYDROSTATICS),
    Formula(
        "M_U = b**2 * (u_sea + 2 * u_land) / 6",
        "Its moment about the seaward edge",
        unit=MOMENT,
        source=HYDROSTATICS,
    ),
]


_eccentricity = If("N > 0", [stability.eccentricity], says=(None, None))
_eccentricity_limit = Formula("e_limit = e_ratio_static * b", "Eccentricity allowed", source="Customary")
_eccentricity_check = Check(
    "abs(e) <= e_limit", "Eccentricity", name="e", missing="the wall lifts off its base"
)
_GROUND = Given("phi_f", "c_u")
_base_pressure = If("N > 0", [stability.base_pressure], says=(None, None))


def _seaward_statics(P: str, M: str, thrust_moment: Steps, *, static: bool = False) -> Statics:
    """The wall under the thrust `P`, whose moment is `M`."""
    forces: Steps = [
        Formula(f"N = W_v + {P} * sin(delta) - U", "Normal force on the base", source=STATICS),
        lift_warning,
        Formula(
            f"F_d = {P} * cos(delta) + P_land - P_sea + P_dyn + Q_h", "Net force seaward", source=STATICS
        ),
    ]
    moments: Steps = [
        thrust_moment,
        Formula(
            f"M_r = W_v * x_W + {P} * sin(delta) * b - M_U",
            "Resisting moment about the seaward edge",
            unit=MOMENT,
            source=STATICS,
        ),
        Formula(
            f"M_o = {M} * cos(delta) + M_land - M_sea + M_dyn + Q_h * y_W",
            "Overturning moment",
            unit=MOMENT,
            source=STATICS,
        ),
        Forces(
            [
                Force("Fill", "P_h", f"{P} * cos(delta)", "driving", arm=f"{M} / {P}", face="land"),
                Force("Pore water", "P_land", "P_land", "driving", moment="M_land", face="land"),
                Force("Sea", "P_sea", "P_sea", "resisting", moment="M_sea", face="sea"),
                *_INERTIA,
                Force("Weight", "W_v", "W_v", "down", arm="x_W"),
                Force("Wall friction", "P_v", f"{P} * sin(delta)", "down", arm="b", face="land"),
                _UPLIFT,
            ],
            pivot="the seaward edge of the base",
            towards="seaward",
        ),
    ]
    bearing = bearing_check("b", "N", "max(F_d, 0)", "e", static=static, water="h_sea", uplift=("U", "M_U"))
    # With no ground given, the static case alone says that bearing is not checked.
    return Statics(
        forces,
        moments,
        *seaward_factors(Formula("R = mu * N", "Friction on the base", source=STATICS)),
        checks=[
            [_eccentricity, _eccentricity_check],
            [_eccentricity, undrained_sliding("b", "FS_required_sliding", may_lift=True)],
            [_eccentricity, bearing if static else If(_GROUND, [bearing])],
        ],
        greatest={"q_max": [_eccentricity, _base_pressure]},
    )


def _inertia(k: Shaking) -> Steps:
    return [water.hydrodynamic_forces(k.h_sea, k.h_wall), stability.horizontal_inertia(k.h_wall)]


def _shaken(k: Shaking, coefficient: list[Formula], thrust: Formula) -> Steps:
    return [
        wet_fill.seismic_angle.using(k_h=k.h_fill, k_v=k.v_fill),
        wedge.level_and_vertical(coefficient),
        thrust.using(k_v=k.v_fill),
        stability.bearing_weight(k.v_wall),
    ]


_TILT = "k_peak * S_m / S"
_WET_FILL: Steps = [wet_fill.effective_stress, wet_fill.shaking_mass, wet_fill.pore_water]
_resistance = wet_fill.seismic_thrust.using("Passive resistance of the fill", P_ae="P_pe", K_ae="K_pe")

_static_moment = Formula("M_a = P_a * y_s", "Moment of the thrust", unit=MOMENT, source=WEDGE)
_STATIC: Steps = [
    Zero(P_dyn="kN/m", M_dyn=MOMENT, Q_h="kN/m"),
    wet_fill.effective_stress,
    wet_fill.static_thrust,
    wet_fill.pore_water,
    _seaward_uplift,
    _eccentricity_limit,
    stability.bearing_weight("k_v"),
    _seaward_statics("P_a", "M_a", [_static_moment], static=True).steps,
]

_SEAWARD = Push(
    still=[_WET_FILL, _seaward_uplift],
    for_moments=[wet_fill.static_thrust, _eccentricity_limit.using(e_ratio_static="e_ratio_seismic")],
    inertia=_inertia,
    thrust=lambda k: _shaken(k, wedge.seismic_active, wet_fill.seismic_thrust),
    tilt=_TILT,
    statics=_seaward_statics("P_ae", "M_ae", [wet_fill.seismic_thrust_moment]),
)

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
    Formula("passive_used = max(s_base, s_tilt, 0)", "Share of the passive resistance that is needed"),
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
            source="Assumed",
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
_LANDWARD_CHECKS: list[Steps] = [
    [_PASSIVE_USED, Check("passive_used <= passive_limit", "Passive resistance used")],
    [
        _PASSIVE_USED,
        _ON_THE_GROUND,
        undrained_sliding("b", "FS_required_sliding", may_lift=True, passive="P_pe"),
    ],
    [
        _PASSIVE_USED,
        _ON_THE_GROUND,
        If(_GROUND, [bearing_check("b", "N", "F_b", "e", water="h_land", uplift=("U", "M_U"))]),
    ],
]

_LANDWARD = Push(
    still=[
        Assume(
            "The factors against the wave take the fill's full passive resistance, which needs a movement "
            "of several per cent of the wall's height. So the share of it that the wall needs is held to "
            "$passive_limit$, whose default of a half is seacalc's own choice."
        ),
        Note("Wall friction is left out, since a plane wedge overstates the passive resistance with it."),
        Zero("delta"),
        If(
            "q > 0",
            [Zero("q"), wet_fill.stress_diagram],
            says=("The surcharge would help, so it is left out", None),
        ),
        _WET_FILL,
        water.wave_pressure,
        wave_force(crater=water.wave_diagram),
        Formula("U = b * (u_sea + p_1 + u_land) / 2", "Uplift on the base, with the wave", source=TANIMOTO),
        Formula(
            "M_U = b**2 * (2 * (u_sea + p_1) + u_land) / 6",
            "Its moment about the landward edge",
            unit=MOMENT,
            source=TANIMOTO,
        ),
    ],
    inertia=lambda k: [
        _inertia(k),
        Formula("F_d = P_t + P_sea - P_land + P_dyn + Q_h", "Net force landward", source=STATICS),
        Formula(
            "M_o = M_t + M_sea - M_land + M_dyn + Q_h * y_W",
            "Overturning moment",
            unit=MOMENT,
            source=STATICS,
        ),
    ],
    thrust=lambda k: _shaken(k, wedge.seismic_passive, _resistance),
    tilt=_TILT,
    statics=Statics(
        forces=[
            Formula("N = W_v - U", "Normal force on the base", source=STATICS),
            lift_warning,
            Formula("R = mu * max(N, 0) + P_pe", "Resistance to sliding", source=STATICS),
        ],
        moments=[
            Formula(
                "M_r = W_v * (b - x_W) - M_U + P_pe * y_s",
                "Resisting moment about the landward edge",
                unit=MOMENT,
                source=STATICS,
            ),
            Forces(
                [
                    Force("Wave", "P_t", "P_t", "driving", moment="M_t", face="sea"),
                    Force("Sea", "P_sea", "P_sea", "driving", moment="M_sea", face="sea"),
                    *_INERTIA,
                    Force("Pore water", "P_land", "P_land", "resisting", moment="M_land", face="land"),
                    Force("Fill, passive", "P_pe", "P_pe", "resisting", arm="y_s", face="land"),
                    Force("Weight", "W_v", "W_v", "down", arm="b - x_W"),
                    _UPLIFT,
                ],
                pivot="the landward edge of the base",
                towards="landward",
            ),
        ],
        sliding=[stability.sliding_factor],
        overturning=[stability.overturning_factor],
        checks=_LANDWARD_CHECKS,
    ),
    landward=True,
)

METHOD = Method(
    "effective_stress",
    "Effective stress",
    opening=[
        Assume(
            "The fill is in effective stress, and the water pressure under the base varies linearly "
            "from one edge to the other.",
            "As in EN 1998-5, $k_v$ acts on the buoyant weight of the fill, which can overstate the "
            "passive resistance under water.",
        ),
        Warn(
            "$r_u$ = {r_u} has no effect while the fill is drained ($h_land$ = 0).",
            when="r_u > 0 and h_land == 0",
        ),
        wet_fill.buoyant_weight,
        wedge.level_and_vertical(wedge.coulomb_active),
    ],
    levels=[wet_fill.stress_diagram, water.sea_force, water.sea_moment, water.sea_pressure],
    static=_STATIC,
    seaward=_SEAWARD,
    landward=_LANDWARD,
)
