"""The ground over and behind the block, the water, and what the foundation offers."""

from seacalc.common.sources import DEFINITION, GEOMETRY, HYDROSTATICS, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import (
    Briefly,
    Formula,
    Given,
    If,
    Note,
    Refuse,
    Scope,
    Select,
    Step,
    Steps,
    Warn,
    Zero,
    unused,
)
from seacalc.reinforced.mse_wall.sources import BEYOND, MANUAL

QUIET = (None, None)


class BrieflyIfWet(Briefly):
    """Water adds two load cases to a sheet, which then has less room for the others."""

    def run(self, scope: Scope) -> None:
        if "D_1" in scope.zeros:
            scope.run(self.steps)
        else:
            super().run(scope)


def by_slope(*, broken: Step | Steps, otherwise: Step | Steps) -> Step:
    return If(Given("x_c"), broken, otherwise, says=QUIET)


def by_material(*, steel: Step | Steps, polymer: Step | Steps) -> Step:
    return Select(
        "reinforcement", {"strip": steel, "bar_mat": steel, "geogrid": polymer, "geotextile": polymer}
    )


_INCLINATION, _EQUIVALENT = "Inclination of the thrust", "The slope as a level surcharge of fill"
_BROKEN: Steps = [
    Formula("x_c = h_slope / m", "Distance to the crest", source=GEOMETRY),
    Formula("x_s = min(x_c, L)", "Width of slope over the block", source=GEOMETRY),
    Formula("x_q = x_s", "Where the traffic starts", source=GEOMETRY),
    Formula("I = min(beta, atan(h_slope / (2 * H)))", _INCLINATION, source=MANUAL.at("fig. 4-4")),
    Formula("S_eq = min(0.35 * H * m, h_slope)", _EQUIVALENT, source=MANUAL.at("fig. 4-11")),
]
_UNBROKEN: Steps = [
    Formula("x_s = L", "Width of slope over the block", source=GEOMETRY),
    Zero(x_q="m"),
    Formula("I = beta", _INCLINATION, source=MANUAL.at("fig. 4-3")),
    Formula("S_eq = 0.35 * H * m", _EQUIVALENT, source=MANUAL.at("fig. 4-11")),
]
_COEFFICIENT = "Active coefficient of the retained fill"
_SLOPE: Steps = [
    If(
        Given("h_slope"),
        Note(
            "A crest over the block or the active zone extends the manual's formulas with terms of seacalc's "
            "own. The traffic behind it is spread over the whole length of the layers.",
            BEYOND.at("4.4.4"),
        ),
    ),
    Briefly(
        Formula("m = tan(beta)", "Gradient of the slope", source=GEOMETRY),
        If(Given("h_slope"), _BROKEN, _UNBROKEN),
        Formula("s = m * x_s", "Rise over the block", source=GEOMETRY),
        Formula("V_2 = gamma_1 * x_s * s / 2", "Weight of the slope", source=STATICS),
    ),
    by_slope(
        broken=If(
            "x_s < L",
            Briefly(Formula("V_3 = gamma_1 * (L - x_s) * s", "Weight behind the crest", source=STATICS)),
            Zero(V_3="kN/m"),
            says=QUIET,
        ),
        otherwise=Zero(V_3="kN/m"),
    ),
    Formula(
        "K_ab = cos(phi_2)**2 / (cos(I) * (1 + sqrt(sin(phi_2 + I) * sin(phi_2 - I)) / cos(I))**2)",
        _COEFFICIENT,
        source=MANUAL.at("eq. 4-2, 4-3"),
    ),
]
_LEVEL: Steps = [
    unused(["h_slope"], "with level ground: give $beta$ too"),
    Zero(m="", x_s="m", x_q="m", s="m", S_eq="m", I="deg", V_2="kN/m", V_3="kN/m"),
    Formula("K_ab = tan('45 deg' - phi_2 / 2)**2", _COEFFICIENT, source=MANUAL.at("eq. 4-1")),
]

SURFACE: Steps = [
    If("beta > 0", _SLOPE, _LEVEL, says=QUIET),
    If("q > 0", [], Zero("q"), says=QUIET),
    Briefly(Formula("h = H + s", "Height at the back of the block", source=GEOMETRY)),
    If(
        "beta > 0 and q > 0",
        If(
            Given("x_c"),
            [],
            Note("Traffic on an unbroken slope is seacalc's own addition.", BEYOND.at("4.4.4")),
        ),
        says=QUIET,
    ),
    Formula("F_2 = K_ab * q * h", "Thrust of the traffic", source=MANUAL.at("eq. 4-6")),
    Briefly(
        Formula("V_q = q * (L - x_q)", "Traffic on the block", source=STATICS),
        Formula("M_q = V_q * (L + x_q) / 2", "Its moment about the toe", unit=MOMENT, source=STATICS),
    ),
]

_SUBMERGED: Steps = [
    [
        Refuse(f"{name} = {{{name}}} would float: it must be above gamma_w.", when=f"{name} <= gamma_w")
        for name in ("gamma_sat_1", "gamma_sat_2")
    ],
    Note(
        "The manual asks for effective weights and a head across the facing, but prints no equation. Every "
        "term for water below is seacalc's own.",
        BEYOND.at("5.3.1"),
    ),
    Formula("D_1 = gamma_1 - (gamma_sat_1 - gamma_w)", "Unit weight lost under water", source=HYDROSTATICS),
    Formula("D_2 = gamma_2 - (gamma_sat_2 - gamma_w)", "That of the retained fill", source=HYDROSTATICS),
]
WET = "H_w > 0 or h_high > 0"
WATER: Steps = [
    If("H_w > 0", [], Zero("H_w"), says=QUIET),
    If(WET, Briefly(_SUBMERGED), Zero(D_1="kN/m3", D_2="kN/m3"), says=QUIET),
    Warn(
        "Drawdown starts from $h_high$ = {h_high}, below the still water at {H_w}, so it is understated.",
        when="h_high < H_w",
    ),
]

_FRICTION, _SLIDING = "Friction of the weakest plane at the base", MANUAL.at("4.4.6.a")
_FACTORS = MANUAL.at("table 4-6, in Vesic's closed form")
FOUNDATION: Steps = [
    by_material(
        steel=Formula("mu = min(tan(phi_f), tan(phi_1))", _FRICTION, source=_SLIDING),
        polymer=Formula("mu = min(tan(phi_f), C_ds * tan(phi_1))", _FRICTION, source=_SLIDING),
    ),
    Briefly(
        Formula("e_limit = e_ratio_static * L", "Eccentricity allowed", source=MANUAL.at("4.4.6.b")),
        If(
            Given("q_R"),
            unused(["z_w_f"], "when $q_R$ is given"),
            [
                Formula(
                    "N_q = exp(pi * tan(phi_f)) * tan('45 deg' + phi_f / 2)**2",
                    "Bearing factor for overburden",
                    source=_FACTORS,
                ),
                Formula("N_c = (N_q - 1) / tan(phi_f)", "That for cohesion", source=_FACTORS),
                Formula("N_gamma = 2 * (N_q + 1) * tan(phi_f)", "That for weight", source=_FACTORS),
                If("c_f > 0", [], Zero("c_f"), says=QUIET),
            ],
        ),
    ),
]

_IN_THE_FILL, _IN_FRONT = "Water in the fill", "Water in front"
STILL_WATER: Steps = [
    Formula("a = H_w", _IN_THE_FILL, source=DEFINITION),
    Formula("f = H_w", _IN_FRONT, source=DEFINITION),
]
_HEAD = MANUAL.at("5.3.1")
RECEDING = If(
    Given("h_low"),
    Warn(
        "The manual asks for at least 3 ft (0.91 m) of head across the facing, but drawdown is from "
        "{h_high} to {h_low}.",
        when="h_low > max(h_high - '0.9144 m', 0)",
    ),
    Formula("h_low = max(h_high - '0.9144 m', 0)", "Level with the least head allowed", source=_HEAD),
)
DRAWDOWN: Steps = [
    RECEDING,
    Formula("a = h_high", _IN_THE_FILL, source=DEFINITION),
    Formula("f = h_low", _IN_FRONT, source=DEFINITION),
]
LOW_WATER: Steps = [
    Briefly(Formula("a = min(H_w, '0.9144 m')", "Water left in the fill", source=_HEAD)),
    Formula("f = 0", _IN_FRONT, unit="m", source=DEFINITION),
]
