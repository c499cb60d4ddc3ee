"""Extreme Event I: the loads of an earthquake at still water, and the checks under them."""

from seacalc.common.sources import DEFINITION, GEOMETRY, STATICS, WESTERGAARD
from seacalc.common.water import MOMENT
from seacalc.engine import (
    Briefly,
    Check,
    Force,
    Formula,
    Given,
    If,
    NotChecked,
    Require,
    Select,
    Steps,
    Warn,
    Zero,
)
from seacalc.reinforced.mse_wall import external, layers, reinforcement
from seacalc.reinforced.mse_wall.ground import QUIET, BrieflyIfWet, by_material, by_slope
from seacalc.reinforced.mse_wall.sources import MANUAL, Extended

_AVERAGE, _SCATTER = "Mean acceleration of the block, in g", MANUAL.at("eq. 7-3, 7-4")
_ACCELERATION = If(
    Given("S_D1"),
    Select(
        "rock_site",
        {
            False: Formula(
                "k_av = k_h * (1 + min(H / '30.48 m', 1) * (0.5 * S_D1 / k_h - 1))", _AVERAGE, source=_SCATTER
            ),
            True: Formula(
                "k_av = 1.2 * k_h * (1 + min(H / '30.48 m', 1) * (0.5 * S_D1 / k_h - 1))",
                _AVERAGE,
                source=_SCATTER,
            ),
        },
    ),
    [
        Select("rock_site", {True: Warn("The site class is not used without $S_D1$.")}),
        Warn(
            "The wall is over 20 ft (6.1 m) high, so the manual adjusts its acceleration for height, which "
            "can raise it. Give $S_D1$.",
            when="H > '6.096 m'",
        ),
        Formula("k_av = k_h", _AVERAGE, source=MANUAL.at("7.1.1")),
    ],
)

_HEIGHT, _TILT, _THRUST = "Height that the thrust acts on", "Seismic angle", "Total thrust in shaking"
_IN_WATER = MANUAL.at("7.1.1, extended")
_WET: Steps = [
    Briefly(
        Formula("r_w = (H_w / h_E)**2", "Share of the wedge under water", source=GEOMETRY),
        Formula("gamma_e = gamma_2 - r_w * D_2", "Its effective unit weight", source=STATICS),
        Formula("gamma_t = gamma_2 + r_w * (gamma_sat_2 - gamma_2)", "Its total unit weight", source=STATICS),
        Formula("G = gamma_sat_1 - gamma_1", "Water that shakes with the block", source=STATICS),
    ),
    Formula("psi = atan(k_h * gamma_t / gamma_e)", _TILT, source=_IN_WATER),
]
_DRY: Steps = [
    Zero(G="kN/m3"),
    Briefly(
        Formula("gamma_e = gamma_2", "Unit weight of the wedge", source=DEFINITION),
        Formula("psi = atan(k_h)", _TILT, source=MANUAL.at("eq. 7-6")),
    ),
]
_NO_WEDGE = "Mononobe-Okabe has no wedge that holds, and the manual then asks for a slope analysis"
_SOIL_ABOVE = "Area of slope over the active zone"

LOADS: Steps = [
    Warn("Above 100 ft (30.5 m) the manual asks for a study of the site's response.", when="H > '30.48 m'"),
    NotChecked("How far the wall may slide, which the manual can accept where seismic sliding fails."),
    If("H_w > 0 or h_high > 0", NotChecked("Shaking at any water level but $H_w$."), says=QUIET),
    BrieflyIfWet(
        _ACCELERATION,
        by_slope(
            broken=[
                Warn(
                    "For a broken slope in shaking the manual asks for a slope analysis. The thrust here "
                    "takes the equivalent slope $I$, and can be a little low."
                ),
                Formula(
                    "h_E = H + min(0.5 * H * m / (1 - 0.5 * m), h_slope)",
                    _HEIGHT,
                    source=MANUAL.at("fig. 7-1, extended"),
                ),
            ],
            otherwise=Formula("h_E = H + 0.5 * H * m / (1 - 0.5 * m)", _HEIGHT, source=MANUAL.at("fig. 7-1")),
        ),
        If("H_w > 0", _WET, _DRY, says=QUIET),
    ),
    Briefly(Formula("delta = min(phi_1, phi_2)", "Friction on the block", source=MANUAL.at("eq. 7-6"))),
    Require("I + psi <= phi_2", _NO_WEDGE),
    Require("delta + psi < '90 deg'", _NO_WEDGE),
    Formula(
        """K_ae = cos(phi_2 - psi)**2 / (cos(psi) * cos(delta + psi)
        * (1 + sqrt(sin(phi_2 + delta) * sin(phi_2 - I - psi) / (cos(delta + psi) * cos(I))))**2)""",
        "Seismic active coefficient",
        source=MANUAL.at("eq. 7-6"),
    ),
    Formula("P_ae = K_ae * gamma_e * h_E**2 / 2", _THRUST, source=MANUAL.at("eq. 7-5")),
    BrieflyIfWet(
        Extended(
            Formula("F_q = gamma_EQ * q * K_ae * h_E", "Thrust of the traffic", source=MANUAL.at("7.1.1")),
            "m",
        ),
        Formula("P_wd = 7 / 12 * k_h * gamma_w * H_w**2", "Hydrodynamic force", source=WESTERGAARD),
        Extended(
            Formula(
                "P_ir = 0.5 * k_av * ((gamma_1 * H + G * H_w) * L + V_2 + V_3)",
                "Inertia of the block",
                source=MANUAL.at("eq. 7-7"),
            ),
            "G",
        ),
    ),
    Briefly(
        Formula(
            """M_ir = 0.5 * k_av * ((gamma_1 * H**2 + G * H_w**2) * L / 2
                                    + V_2 * (H + s / 3) + V_3 * (H + s / 2))""",
            "Its moment",
            unit=MOMENT,
            source=STATICS,
        ),
        by_slope(
            broken=Formula("A_s = m * (x_a**2 - max(x_a - x_c, 0)**2) / 2", _SOIL_ABOVE, source=GEOMETRY),
            otherwise=Formula("A_s = m * x_a**2 / 2", _SOIL_ABOVE, source=GEOMETRY),
        ),
    ),
    Briefly(
        Extended(
            Formula(
                """W_a = gamma_1 * (H * x_a - x_a**2 / (2 * k) + A_s)
                     + G * k * (H_w**2 - max(H_w - x_a / k, 0)**2) / 2""",
                "Weight of the active zone",
                source=MANUAL.at("fig. 7-5"),
            ),
            "G",
        ),
        Formula("P_i = k_av * W_a", "Its inertia", source=MANUAL.at("eq. 7-10")),
    ),
]

_STEPS = MANUAL.at("7.1.1")
_FULL_WIDTH = Formula("B = L", "Width for the resistance", source=_STEPS)
EXTERNAL: Steps = [
    external.WEIGHT,
    Briefly(
        Formula("P_h = P_ae * cos(delta)", "Horizontal part of the thrust", source=STATICS),
        Formula("P_v = P_ae * sin(delta)", "Its vertical part", source=STATICS),
        Formula("P_d = P_h + F_q + P_ir + P_wd", "Driving force", source=_STEPS),
    ),
    Formula(
        "M_o = (P_h + F_q) * h_E / 2 + 1.35 * M_ir + 0.4 * H_w * P_wd",
        "Overturning moment",
        unit=MOMENT,
        source=MANUAL.at("example E7"),
    ),
    Briefly(Formula("e_limit = L * (1 / 3 + gamma_EQ / 15)", "Eccentricity allowed", source=_STEPS)),
    external.sliding_and_eccentricity(
        Force("Earth thrust, horizontal part", "P_h", "P_h", "driving", arm="h_E / 2", face="land"),
        Force("Traffic's thrust", "F_q", "F_q", "driving", arm="h_E / 2", face="land"),
        Force("Inertia, at 1.35 times its arm", "P_ir", "P_ir", "driving", moment="1.35 * M_ir"),
        Force("Hydrodynamic force", "P_wd", "P_wd", "driving", arm="0.4 * H_w", face="sea"),
    ),
    Briefly(
        Formula("N_B = 1.35 * W + P_v + gamma_EQ * V_q", "Greatest vertical force", source=_STEPS),
        Formula(
            "M_B = 1.35 * M_V + P_v * L + gamma_EQ * M_q - M_o",
            "Net moment with it",
            unit=MOMENT,
            source=STATICS,
        ),
        external.eccentricity,
    ),
    external.within_the_base(
        [
            Briefly(
                Formula(
                    "sigma_v = N_B / (L - 2 * max(e_B, 0))",
                    "Factored bearing pressure",
                    source=MANUAL.at("eq. 4-18"),
                ),
                If(
                    Given("q_R"),
                    Formula("q_n = q_R / 0.65", "Nominal bearing resistance", source=MANUAL.at("eq. 4-23")),
                    [_FULL_WIDTH, external.NOMINAL_RESISTANCE],
                ),
            ),
            Formula("CDR_bearing = q_n / sigma_v", external.BEARING, source=_STEPS),
        ],
        external.no_bearing,
    ),
    Check("CDR_bearing >= 1", "Bearing"),
]

_WATER_ON_THE_FACE = "Hydrodynamic force on its band"
_FACING = MANUAL.at("7.1.3")
INTERNAL: Steps = [
    reinforcement.resistance_factor(strip=1, bar_mat=0.85, polymer=1.2),
    layers.checked(
        shaking=[
            If(
                "a > 0",
                Formula(
                    "T_wd = 7 / 8 * k_h * gamma_w * sqrt(a * max(z - (H - a), 0)) * S_v",
                    _WATER_ON_THE_FACE,
                    source=WESTERGAARD,
                ),
                Zero(T_wd="kN/m"),
                says=QUIET,
            ),
            Briefly(
                Formula("T_d = P_i / n + T_wd", "Dynamic tension", source=MANUAL.at("eq. 7-11")),
                Formula("T_total = T_i + T_d", "Total tension", source=MANUAL.at("eq. 7-12")),
            ),
        ],
        rupture=by_material(
            steel=Formula("CDR_r = T_r / T_total", layers.RUPTURE, source=MANUAL.at("7.1.2")),
            polymer=Formula(
                "CDR_r = T_r / (T_i + T_d / RF_CR)", layers.RUPTURE, source=MANUAL.at("eq. 7-13 to 7-15")
            ),
        ),
        connection=by_material(
            steel=Formula("CDR_c = phi_t * R_c * T_alc / T_total", layers.CONNECTION, source=_FACING),
            polymer=Formula("CDR_c = 0.8 * phi_t * R_c * T_alc / T_total", layers.CONNECTION, source=_FACING),
        ),
        pullout=Formula("CDR_p = 1.2 * 0.8 * P_r / T_total", layers.PULLOUT, source=MANUAL.at("eq. 7-16")),
        tension="T_total",
        loads=["T_i", "T_d"],
        again=True,
    ),
]
