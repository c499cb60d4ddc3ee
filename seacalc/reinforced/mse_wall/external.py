"""The reinforced block as a rigid body. Moments are about the toe."""

from seacalc.common.sources import DEFINITION, GEOMETRY, HYDROSTATICS, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import (
    Briefly,
    Check,
    Force,
    Forces,
    Formula,
    Given,
    If,
    InFull,
    Step,
    Steps,
    Zero,
    renamed,
)
from seacalc.reinforced.mse_wall.ground import QUIET
from seacalc.reinforced.mse_wall.sources import MANUAL, Extended

WEIGHT: Steps = [
    Extended(
        Formula("V_1 = L * (gamma_1 * H - D_1 * a)", "Weight of the block", source=MANUAL.at("fig. 4-2")), "a"
    ),
    Briefly(
        Formula("W = V_1 + V_2 + V_3", "With the soil on it", source=STATICS),
        Formula(
            "M_V = V_1 * L / 2 + V_2 * 2 * x_s / 3 + V_3 * (L + x_s) / 2",
            "Its moment about the toe",
            unit=MOMENT,
            source=STATICS,
        ),
    ),
]

_THRUSTS: Steps = [
    Extended(
        Formula(
            "F_1 = K_ab * (gamma_2 * h**2 - D_2 * a**2) / 2", "Earth thrust", source=MANUAL.at("eq. 4-5, 4-7")
        ),
        "a",
    ),
    Briefly(
        Formula("M_1 = K_ab * (gamma_2 * h**3 - D_2 * a**3) / 6", "Its moment", unit=MOMENT, source=STATICS),
        If(
            "a > f",
            [
                Formula("P_w = gamma_w * (a**2 - f**2) / 2", "Net thrust of the water", source=HYDROSTATICS),
                Formula("M_w = gamma_w * (a**3 - f**3) / 6", "Its moment", unit=MOMENT, source=HYDROSTATICS),
                Formula("V_w = gamma_w * (a - f) * L", "Water trapped in the block", source=HYDROSTATICS),
            ],
            Zero(P_w="kN/m", M_w=MOMENT, V_w="kN/m"),
            says=QUIET,
        ),
        Formula("P_1 = 1.5 * F_1 * cos(I)", "Factored earth thrust", source=MANUAL.at("eq. 4-9, 4-11")),
        Formula("P_2 = 1.75 * F_2 * cos(I)", "Factored thrust of the traffic", source=MANUAL.at("eq. 4-9")),
        Formula(
            "P_v = (1.5 * F_1 + 1.75 * F_2) * sin(I)", "Their vertical part", source=MANUAL.at("eq. 4-13")
        ),
        Formula("P_d = P_1 + P_2 + P_w", "Driving force", source=STATICS),
        Formula(
            "M_o = 1.5 * M_1 * cos(I) + P_2 * h / 2 + M_w", "Overturning moment", unit=MOMENT, source=STATICS
        ),
    ),
]


def sliding_and_eccentricity(*driving: Force) -> Steps:
    """With the least weight, and no traffic on the block."""
    down = [
        Force("Effective weight", "W", "W", "down", moment="M_V"),
        Force("Thrust, vertical part", "P_v", "P_v", "down", arm="L", face="top"),
    ]
    return [
        Briefly(
            Formula("N = W + P_v", "Least vertical force", source=STATICS),
            Formula("M_r = M_V + P_v * L", "Resisting moment", unit=MOMENT, source=STATICS),
        ),
        Forces([*driving, *down], pivot="the toe", towards="seaward"),
        Formula("CDR_sliding = mu * N / P_d", "Ratio for sliding", source=MANUAL.at("eq. 4-12, 4-13")),
        Check("CDR_sliding >= 1", "Sliding"),
        Formula("e = L / 2 - (M_r - M_o) / N", "Eccentricity, towards the toe", source=MANUAL.at("eq. 4-14")),
        Check("abs(e) <= e_limit", "Eccentricity", name="e"),
    ]


_GROUNDWATER, _E2 = "Factor for groundwater", MANUAL.at("example E2")
NOMINAL_RESISTANCE: Steps = [
    If(
        "a > 0",
        Formula("C_w = 0.5", _GROUNDWATER, source=_E2),
        If(
            Given("z_w_f"),
            Formula("C_w = 0.5 + 0.5 * min(z_w_f / (1.5 * B), 1)", _GROUNDWATER, source=_E2),
            Formula("C_w = 1", _GROUNDWATER, source=_E2),
        ),
        says=QUIET,
    ),
    Formula(
        "q_n = c_f * N_c + 0.5 * B * gamma_f * N_gamma * C_w",
        "Nominal bearing resistance",
        source=MANUAL.at("eq. 4-22"),
    ),
]

_OUTSIDE = (None, "The resultant is outside the base, so no pressure can balance it")
eccentricity = Formula("e_B = L / 2 - M_B / N_B", "Eccentricity for bearing", source=MANUAL.at("eq. 4-19"))
width = Formula("B = L - 2 * max(e_B, 0)", "Effective width", source=GEOMETRY)
pressure = Formula("sigma_v = N_B / B", "Factored bearing pressure", source=MANUAL.at("eq. 4-18"))
BEARING = "Ratio for bearing"
no_bearing = Formula("CDR_bearing = 0", BEARING, source=DEFINITION)


def within_the_base(steps: Steps, otherwise: Step | Steps = (), *, of: str = "e_B") -> Step:
    return If(f"{of} < L / 2", steps, otherwise, says=_OUTSIDE)


_given = Formula("CDR_bearing = q_R / sigma_v", BEARING, source=MANUAL.at("eq. 4-17"))
_computed = Formula("CDR_bearing = 0.65 * q_n / sigma_v", BEARING, source=MANUAL.at("eq. 4-17, 4-23"))
_HEAVY: Steps = [
    Briefly(
        Formula(
            "N_B = 1.35 * W + P_v + 1.75 * V_q + V_w", "Greatest vertical force", source=MANUAL.at("4.4.6.c")
        ),
        Formula(
            "M_B = 1.35 * M_V + P_v * L + 1.75 * M_q + V_w * L / 2 - M_o",
            "Net moment with it",
            unit=MOMENT,
            source=STATICS,
        ),
        eccentricity,
    ),
    within_the_base(
        [Briefly(width), pressure, If(Given("q_R"), _given, [NOMINAL_RESISTANCE, _computed])], no_bearing
    ),
    Check("CDR_bearing >= 1", "Bearing"),
]

_LIGHTLY = f"{BEARING}, least weight"
_light = {"CDR_bearing": "CDR_bearing_light", "sigma_v": "sigma_v_light"}
_light_resistance = renamed(NOMINAL_RESISTANCE, B="B_light", C_w="C_w_light", q_n="q_n_light")
_LIGHT: Steps = [
    Formula("N_light = N + 1.75 * V_q + V_w", "Least weight, with the traffic", source=STATICS),
    Formula(
        "M_light = M_r + 1.75 * M_q + V_w * L / 2 - M_o", "Net moment with it", unit=MOMENT, source=STATICS
    ),
    eccentricity.using("Its eccentricity", e_B="e_light", M_B="M_light", N_B="N_light"),
    within_the_base(
        [
            width.using(B="B_light", e_B="e_light"),
            pressure.using(
                "Bearing pressure, least weight", sigma_v="sigma_v_light", N_B="N_light", B="B_light"
            ),
            If(
                Given("q_R"),
                _given.using(_LIGHTLY, **_light),
                [_light_resistance, _computed.using(_LIGHTLY, q_n="q_n_light", **_light)],
            ),
        ],
        no_bearing.using(_LIGHTLY, CDR_bearing="CDR_bearing_light"),
        of="e_light",
    ),
    Check("CDR_bearing_light >= 1", "Bearing, least weight"),
]

STRENGTH: Steps = [
    WEIGHT,
    _THRUSTS,
    sliding_and_eccentricity(
        Force("Earth thrust, factored", "P_1", "P_1", "driving", arm="M_1 / F_1", face="land"),
        Force("Traffic's thrust, factored", "P_2", "P_2", "driving", arm="h / 2", face="land"),
        Force("Water, net", "P_w", "P_w", "driving", moment="M_w", face="sea"),
    ),
    _HEAVY,
    Briefly(_LIGHT),
]

SERVICE: Steps = [
    InFull(
        Formula("N_service = W + (F_1 + F_2) * sin(I) + V_q", "Vertical force", source=STATICS),
        Formula(
            "M_service = M_V + (F_1 + F_2) * sin(I) * L + M_q - (M_1 + F_2 * h / 2) * cos(I)",
            "Net moment",
            unit=MOMENT,
            source=STATICS,
        ),
        eccentricity.using("Eccentricity in service", e_B="e_service", M_B="M_service", N_B="N_service"),
        within_the_base(
            [
                Formula(
                    "sigma_v_service = N_service / (L - 2 * max(e_service, 0))",
                    "Bearing pressure in service",
                    source=MANUAL.at("eq. 4-18"),
                )
            ],
            of="e_service",
        ),
        instead="The pressure in service is for an estimate of settlement. A full sheet works it.",
    ),
]
