"""What differs between the four kinds of reinforcement: the active zone, the stress, strength and grip."""

from seacalc.common.sources import DEFINITION, GEOMETRY
from seacalc.engine import Briefly, Formula, Given, If, Refuse, Select, Step, Steps, Warn
from seacalc.reinforced.mse_wall.ground import WET, by_material, by_slope
from seacalc.reinforced.mse_wall.inputs import REINFORCEMENT
from seacalc.reinforced.mse_wall.schedule import Complete
from seacalc.reinforced.mse_wall.sources import MANUAL


def _by_kind(strip: Step | Steps, bar_mat: Step | Steps, polymer: Step | Steps) -> Step:
    return Select(
        "reinforcement", {"strip": strip, "bar_mat": bar_mat, "geogrid": polymer, "geotextile": polymer}
    )


_POLYMER = ("T_ult", "RF_ID", "RF_CR", "RF_D")
COMPLETE = Complete(
    REINFORCEMENT,
    {
        "strip": ("b_r", "S_h", "t_r"),
        "bar_mat": ("b_r", "S_h", "t_r", "n_bars", "S_t"),
        "geogrid": _POLYMER,
        "geotextile": _POLYMER,
    },
    together=("b_r", "S_h"),
    throughout=("T_alc",),
)

CORROSION = by_material(
    steel=If(
        Given("E_R"),
        [],
        [
            Warn(
                "The steel stands in water, but its loss is that of a mild fill with no salt. In sea water "
                "the manual expects the zinc to go within a year, and asks for a specialist. Give $E_R$.",
                when=WET,
            ),
            Formula(
                "E_R = '0.024 mm' * max(life - 16, 0)",
                "Steel lost once the zinc has gone",
                unit="mm",
                source=MANUAL.at("table 3-8"),
            ),
        ],
    ),
    polymer=[],
)

_SURFACE, _CUT = MANUAL.at("fig. 4-9"), MANUAL.at("fig. 4-9, extended")
_LEAN, _REACH = "Lean of the failure surface", "Greatest width of the active zone"
ACTIVE_ZONE = by_material(
    steel=[
        Formula("k = 0.6", _LEAN, source=_SURFACE),
        by_slope(
            broken=Formula(
                "x_a = 0.3 * (H + min(0.3 * H * m / (1 - 0.3 * m), h_slope))", _REACH, source=_CUT
            ),
            otherwise=Formula("x_a = 0.3 * (H + 0.3 * H * m / (1 - 0.3 * m))", _REACH, source=_SURFACE),
        ),
    ],
    polymer=[
        Formula("k = tan('45 deg' - phi_1 / 2)", _LEAN, source=_SURFACE),
        by_slope(
            broken=Formula("x_a = k * min(H / (1 - k * m), H + h_slope)", _REACH, source=_CUT),
            otherwise=Formula("x_a = k * H / (1 - k * m)", _REACH, source=_SURFACE),
        ),
    ],
)

_SCALE, _FACTOR = "Correction of pull-out for scale", "Resistance factor in tension"
_whole = Formula("alpha = 1", _SCALE, source=MANUAL.at("table 3-6"))
SCALE = Select(
    "reinforcement",
    {
        "strip": [
            _whole,
            Formula(
                "F_0 = min(1.2 + log10(C_u), 2)", "Pull-out factor at the top", source=MANUAL.at("chapter 3")
            ),
        ],
        "bar_mat": _whole,
        "geogrid": Formula("alpha = 0.8", _SCALE, source=MANUAL.at("table 3-6")),
        "geotextile": Formula("alpha = 0.6", _SCALE, source=MANUAL.at("table 3-6")),
    },
)


def resistance_factor(*, strip: float, bar_mat: float, polymer: float) -> Step:
    return _by_kind(
        *(
            Formula(f"phi_t = {each}", _FACTOR, source=MANUAL.at("table 4-7"))
            for each in (strip, bar_mat, polymer)
        )
    )


_LATERAL, _RATIOS = "Lateral coefficient there", MANUAL.at("fig. 4-10")
lateral_coefficient = _by_kind(
    Formula("K_r = K_a * (1.7 - 0.5 * min(z / '6.096 m', 1))", _LATERAL, source=_RATIOS),
    Formula("K_r = K_a * (2.5 - 1.3 * min(z / '6.096 m', 1))", _LATERAL, source=_RATIOS),
    Formula("K_r = K_a", _LATERAL, source=_RATIOS),
)

COVERAGE = If(
    Given("b_r"),
    [
        Refuse("b_r = {b_r} is more than S_h = {S_h}, so the pieces would overlap.", when="b_r > S_h"),
        Briefly(Formula("R_c = b_r / S_h", "Coverage", source=GEOMETRY)),
    ],
    Formula("R_c = 1", "Coverage", source=DEFINITION),
)

_LONG_TERM, _STRENGTHS = "Long-term strength, over its own width", MANUAL.at("3.5")
_rusted = Refuse("Corrosion takes E_R = {E_R}, which is all of t_r = {t_r}.", when="E_R >= t_r")
long_term_strength = _by_kind(
    [_rusted, Formula("T_al = F_y * (t_r - E_R)", _LONG_TERM, unit="kN/m", source=_STRENGTHS)],
    [
        _rusted,
        Formula(
            "T_al = F_y * n_bars * pi * (t_r - E_R)**2 / (4 * b_r)",
            _LONG_TERM,
            unit="kN/m",
            source=_STRENGTHS,
        ),
    ],
    Formula("T_al = T_ult / (RF_ID * RF_CR * RF_D)", _LONG_TERM, source=_STRENGTHS),
)

_GRIP, _GRIPS = "Pull-out factor, the manual's F*", MANUAL.at("chapter 3")
pullout_factor = _by_kind(
    Formula("F_p = F_0 - (F_0 - tan(phi_1)) * min(z / '6.096 m', 1)", _GRIP, source=_GRIPS),
    [
        If(Given("t_t"), [], Formula("t_t = t_r", "Diameter of a transverse bar", source=DEFINITION)),
        Formula("F_p = (20 - 10 * min(z / '6.096 m', 1)) * t_t / S_t", _GRIP, unit="", source=_GRIPS),
    ],
    Formula("F_p = C_i * tan(phi_1)", _GRIP, source=_GRIPS),
)
