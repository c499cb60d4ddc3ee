"""The whole wall on its base in one trial: sliding, overturning, the base pressures and bearing."""

from functools import cache

from seacalc.common.safety import safety_factor
from seacalc.common.sources import ASSUMED, DEFINITION, GEOMETRY, STATICS, WEDGE
from seacalc.engine import Briefly, Formula, Given, If, Select, Stacked, Steps, renamed
from seacalc.soil.formulas import earth_pressure as wedge
from seacalc.soil.formulas.bearing import Strip
from seacalc.walls.formulas import stability as block
from seacalc.walls.retaining_wall import balance
from seacalc.walls.retaining_wall.symbols import stage

_QUIETLY = (None, None)
_ON_CLAY, _IN_FRONT = "Factor against sliding on the clay", "Passive resistance in front"
_CONTACT, _WATER_DEPTH = "Width in contact", "Depth of the water table below the ground in front"
_GROUND = Given("phi_f", "c_u")
_FACTORS = ["FS_sliding", "FS_sliding_undrained", "FS_overturning", "FS_bearing", "FS_bearing_undrained"]
_FOLLOWING = ["R_f", "B_prime", "B_u"]

# fmt: off
_design_ground = Briefly(
    If(Given("phi_f"), [
        Formula("phi_f_d = atan(tan(phi_f) / f_phi)", "Design friction angle of the ground",
                source=DEFINITION),
        Formula("c_f_d = c_f / f_c", "Its design cohesion", source=DEFINITION),
    ]),
    If(Given("c_u"), Formula("c_u_d = c_u / f_cu", "Design undrained strength", source=DEFINITION)),
)
_contact = Formula("b_c = min(b, max(3 * (b / 2 - abs(e)), 0))", _CONTACT, source=STATICS)

_shaking_area = Formula("S_m_f = s_D * (D + d_s) / 2 + gamma_sat_f * d_s**2 / 2",
                        "The same for the weight that shakes", source=WEDGE)
_nothing_in_front = Formula("P_p = 0", _IN_FRONT, unit="kN/m", source=DEFINITION)
_root, _coefficient = wedge.seismic_passive
_passive_in_front = If("D > 0", [
    Briefly(
        Formula("d_s = min(h_sea, D)", "Submerged ground in front", source=GEOMETRY),
        Formula("s_D = gamma_f * (D - d_s)", "Stress at its top", source=STATICS),
        Formula("S_f = s_D * (D + d_s) / 2 + (gamma_sat_f - gamma_w) * d_s**2 / 2",
                "Area of the stress diagram in front", source=WEDGE),
        Select("pore_water", {"restrained": _shaking_area,
                              "free": _shaking_area.using(gamma_sat_f="gamma_f")}),
        Formula("psi_f = atan(k_h * S_m_f / ((1 - k_v) * S_f))", "Tilt of its body force", source=WEDGE),
    ),
    If("psi_f < phi_f_d", [
        _root.without("beta", "theta", "delta").using(phi="phi_f_d", psi="psi_f", r_pe="r_f"),
        _coefficient.without("beta", "theta", "delta").using(
            "Passive coefficient in front", phi="phi_f_d", psi="psi_f", r_pe="r_f", K_pe="K_f"),
        Formula("P_p = passive_share * (K_f * (1 - k_v) * S_f + 2 * c_f_d * tan('45 deg' + phi_f_d / 2) * D)",
                _IN_FRONT, source=WEDGE),
    ], _nothing_in_front, says=(None, "The ground in front slides by itself")),
], _nothing_in_front, says=_QUIETLY)

_at_the_sea = Formula("d_w = D - h_sea", _WATER_DEPTH, source=GEOMETRY)
_water_table = Briefly(If(Given("z_w_f"), If(
    "h_sea > 0 or U > 0", _at_the_sea, Formula("d_w = D + z_w_f", _WATER_DEPTH, source=GEOMETRY),
    says=_QUIETLY,
), _at_the_sea))


@cache
def _bearing() -> Steps:
    """Under `N_k`, `F_b` and `e_k`. The factor is on the factored load `N`."""
    factor = Formula("FS_bearing = R / (f_bearing * N)", "Factor in bearing", source=STATICS)
    return renamed(
        Strip(survives=True, always_wet=True, factor=factor).factors(),
        B="b", V="N_k", H="F_b", e="e_k", phi="phi_f_d", c="c_f_d", c_u="c_u_d", gamma="gamma_f",
        gamma_sat="gamma_sat_f", R="R_f", R_undrained="R_f_undrained",
    )


_pressures = If("N_k > 0", [
    renamed(block.base_pressure, N="N_k", e="e_k"),
    If("abs(e_k) < b / 2",
       Formula("q_eff = N_k / (b - 2 * abs(e_k))", "Pressure on the effective width", source=STATICS),
       says=_QUIETLY),
], says=_QUIETLY)
_shear = Formula("F_b = max(F_k, 0)", "Shear on the ground", source=STATICS)
_no_shear = Formula("F_b = 0", "Shear on the ground, which is left out", unit="kN/m", source=ASSUMED)


@cache
def seaward(*, adhesion: bool, passive: bool, inclined: bool, starred: bool) -> Stacked:
    """By DA2*, the ground bears the forces of the same trial with no factor on its loads."""
    resistance = Formula("R = (mu * N + c_b / f_c * b_c) / f_sliding + P_p / f_passive",
                         "Resistance to sliding", source=STATICS)
    on_clay = Formula("R_clay = c_u_d * b_c / f_sliding + P_p / f_passive", "Undrained resistance to sliding",
                      source=STATICS)
    on_the_ground: Steps = [
        _pressures,
        If(_GROUND, If("N > 0", [_water_table, Briefly(_shear if inclined else _no_shear), _bearing()],
                       says=_QUIETLY)),
    ]
    return stage(
        Briefly(balance.base_friction), _design_ground,
        [_passive_in_front] if passive else [],
        balance.unless_it_lifts("FS_sliding", "Factor against sliding", [
            [_contact, resistance] if adhesion else [resistance.without("c_b")], balance.sliding,
        ]),
        If(Given("c_u"), balance.unless_it_lifts("FS_sliding_undrained", _ON_CLAY, [
            _contact, on_clay, safety_factor("FS_sliding_undrained", _ON_CLAY, "R_clay", "F_d"),
        ])),
        balance.seaward_overturning,
        on_the_ground if starred else renamed(on_the_ground, N_k="N", F_k="F_d", e_k="e"),
        outputs=[*_FACTORS, *_FOLLOWING, "q_max", "q_eff", "P_p", "psi_f", "phi_f_d"],
    )


@cache
def landward(*, inclined: bool) -> Stacked:
    """The wall does not move far enough for full passive resistance, so the base keeps its share."""
    shear = Formula("F_b = abs(max(F_d, 0) - P_m)", "Shear on the ground", source=STATICS)
    return stage(
        Briefly(balance.base_friction), _design_ground, balance.landward_sliding, balance.overturning,
        Briefly(
            Formula("s_base = (F_d - mu * max(N, 0) / f_sliding) / P_r",
                    "Share of the passive resistance that holds the base", source=STATICS),
            Formula("s_tilt = (max(M_o, 0) - M_v + max(N, 0) * b * (1 / 2 - e_ratio_seismic)) / M_p",
                    "Share that keeps the resultant within its limit", source=STATICS),
            Formula("passive_used = max(s_base, s_tilt, 0)", "Share that is needed", source=STATICS),
        ),
        If(_GROUND, [
            Briefly(Formula("P_m = P_r * min(max(F_d / R, passive_used), 1)", "Passive resistance called on",
                            source=ASSUMED)),
            If("N > 0", Formula("e = b / 2 - (M_v + M_p * P_m / P_r - max(M_o, 0)) / N",
                                "Eccentricity of the resultant, towards the heel", source=STATICS),
               says=_QUIETLY),
        ]),
        If(Given("c_u"), [
            If("N > 0", _contact, Formula("b_c = 0", _CONTACT, unit="m", source=STATICS),
               says=(None, "It lifts")),
            Formula("R_clay = c_u_d * b_c / f_sliding + P_r", "Undrained resistance to sliding",
                    source=STATICS),
            safety_factor("FS_sliding_undrained", _ON_CLAY, "R_clay", "F_d"),
        ]),
        If(_GROUND, [
            renamed(_water_table, h_sea="h_land"), Briefly(shear if inclined else _no_shear),
            renamed(_bearing(), N_k="N", e_k="e"),
        ]),
        outputs=[*_FACTORS, *_FOLLOWING, "passive_used"],
    )
# fmt: on
