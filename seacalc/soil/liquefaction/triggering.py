"""From a row's reading to its factor of safety, by each of the three procedures."""

from seacalc.common.sources import DEFINITION, GEOMETRY
from seacalc.engine import Briefly, Formula, If, Iterate, Note, Refuse, Source, Step, Steps
from seacalc.soil.liquefaction.sources import BOULANGER_IDRISS, IDRISS_BOULANGER, YOUD

_R_D, _CRR = "Stress reduction with depth", "Cyclic resistance ratio at magnitude 7.5 and one atmosphere"
_C_N, _K_SIGMA, _MSF = "Correction to one atmosphere", "Overburden factor", "Magnitude scaling factor"
_CLEAN, _FACTOR = "The same for clean sand", "Factor of safety of the row"


def _demand(source: Source) -> Step:
    return Formula("CSR = 0.65 * PGA * r_d * sigma_v / sigma_v_eff", "Cyclic stress ratio", source=source)


def _factor(source: Source, *exemptions: tuple[str, str | None]) -> Steps:
    """Each exemption is a condition under which the row cannot liquefy, and the words for it."""
    factor: Step = Formula("FS_row = min(CRR / CSR, 999)", _FACTOR, source=source)
    exempt = Formula("FS_row = 999", _FACTOR, source=DEFINITION, shown_as="cannot liquefy")
    for condition, words in [*exemptions, ("z < z_w", "The row is above the water table")]:
        said = [] if words else [Note("The row is logged as clay.")]
        factor = If(condition, [said, exempt], factor, says=(words, None))
    return [Formula("CRR = CRR_75 * MSF * K_sigma", "Cyclic resistance ratio", source=source), factor]


def _standardised(source: Source) -> Steps:
    def of(value: float) -> Step:
        return Formula(f"C_R = {value}", "Correction for the rods", source=source)

    step = of(1)
    for length, value in ((10, 0.95), (6, 0.85), (4, 0.8), (3, 0.75)):
        step = If(f"L_rod < '{length} m'", of(value), step, says=("Their length sets $C_R$", None))
    words = "Blow count at standard energy"
    return [
        Briefly(Formula("L_rod = z + stickup", "Length of the rods", source=GEOMETRY)),
        step,
        Formula("N_60 = N * (ER / '60 %') * C_B * C_S * C_R", words, unit="", source=source),
    ]


_LOGGED_AS_CLAY = ("clay > 0", None)
_normalised = Formula("N_1_60 = C_N * N_60", "Blow count at one atmosphere", source=DEFINITION)

_BI = BOULANGER_IDRISS
_bi_demand = [
    If(
        "z <= '34 m'",
        [
            Formula(
                "alpha = -1.012 - 1.126 * sin(z / '11.73 m' + 5.133)",
                "Term for depth, with the sine in radians",
                source=_BI,
            ),
            Formula("beta = 0.106 + 0.118 * sin(z / '11.28 m' + 5.142)", "Term for magnitude", source=_BI),
            Formula("r_d = exp(alpha + beta * M_w)", _R_D, source=_BI),
        ],
        Formula("r_d = 0.12 * exp(0.22 * M_w)", _R_D, source=_BI),
        says=(None, "The row is very deep"),
    ),
    _demand(_BI),
]
_bi_overburden = Formula("C_N = min((p_a / sigma_t_eff)**m_0, 1.7)", _C_N, source=_BI)
_bi_scaling = [
    Formula("MSF = 1 + (MSF_max - 1) * (8.64 * exp(-M_w / 4) - 1.325)", _MSF, source=_BI),
    Formula("K_sigma = min(1 - C_sigma * log(sigma_v_eff / p_a), 1.1)", _K_SIGMA, source=_BI),
    Refuse(
        "At a depth of {z} the stress is too great for the method, whose $K_sigma$ falls below zero. "
        "Leave the deepest rows out.",
        when="K_sigma <= 0",
    ),
]
_MSF_MAX, _C_SIGMA, _EXPONENT = "Greatest magnitude scaling", "Overburden coefficient", "Stress exponent"


def _with_its_exponent(*steps: Step) -> Step:
    words = "Stress exponent, found by repeating the steps down to $m$"
    return Iterate("m_0", words, start="0.5", next="m", steps=[_bi_overburden, *steps])


def _resistance(below: str, curve: str) -> Step:
    """Well before this limit the curve has passed its cap, and far beyond it would overflow."""
    capped = Formula("CRR_75 = 2", _CRR, source=_BI)
    rising = Formula(f"CRR_75 = min({curve}, 2)", _CRR, source=_BI)
    return If(below, rising, capped, says=(None, "The soil is so dense that the resistance is at its cap"))


SPT_BOULANGER_IDRISS: Steps = [
    _bi_demand,
    _standardised(IDRISS_BOULANGER),
    Formula(
        "Delta_N = exp(1.63 + 9.7 / (FC + 0.01) - (15.7 / (FC + 0.01))**2)",
        "Allowance for fines",
        units={"FC": "%"},
        unit="",
        source=_BI,
    ),
    _with_its_exponent(
        _normalised,
        Formula("N_1_60cs = N_1_60 + Delta_N", _CLEAN, source=_BI),
        Formula("m = 0.784 - 0.0768 * sqrt(min(N_1_60cs, 46))", _EXPONENT, source=_BI),
    ),
    _resistance(
        "N_1_60cs < 46",
        "exp(N_1_60cs / 14.1 + (N_1_60cs / 126)**2 - (N_1_60cs / 23.6)**3 + (N_1_60cs / 25.4)**4 - 2.8)",
    ),
    Formula("MSF_max = min(1.09 + (N_1_60cs / 31.5)**2, 2.2)", _MSF_MAX, source=_BI),
    Formula("C_sigma = 1 / max(18.9 - 2.55 * sqrt(N_1_60cs), 1 / 0.3)", _C_SIGMA, source=_BI),
    _bi_scaling,
    _factor(_BI, _LOGGED_AS_CLAY),
]

_INDEX = "Soil behaviour index"


def _index_with(exponent: float) -> Steps:
    return [
        Formula(f"j = {exponent}", "Exponent for the index", source=DEFINITION),
        _net_resistance,
        _behaviour,
    ]


_net_resistance = Formula(
    "Q = max((q_t - sigma_t) / p_a * (p_a / sigma_t_eff)**j, 1)", "Normalised resistance", source=_BI
)
_behaviour = Formula("I_c = sqrt((3.47 - log10(Q))**2 + (1.22 + log10(F_r))**2)", _INDEX, source=_BI)

CPT_BOULANGER_IDRISS: Steps = [
    _bi_demand,
    Formula("q_t = max(q_c + (1 - a_cone) * u_2, 0)", "Corrected cone resistance", unit="MPa", source=_BI),
    If(
        "q_t > sigma_t",
        [
            Formula("F_r = max(100 * f_s / (q_t - sigma_t), 0.1)", "Friction ratio, per cent", source=_BI),
            _index_with(1),
            If(
                "I_c <= 2.6",
                [_index_with(0.5), If("I_c > 2.6", _index_with(0.75), says=("The soil lies between", None))],
                says=("The soil is not clay, so the index is found again", None),
            ),
        ],
        Formula("I_c = 3.47", f"{_INDEX}: the least that it can be when $Q$ is 1", source=DEFINITION),
        says=(None, "The cone meets no net resistance"),
    ),
    Formula(
        "FC = min(max(80 * (I_c + C_FC) - 137, 0), 100)", "Fines content", units={}, unit="%", source=_BI
    ),
    Formula(
        "k_FC = exp(1.63 - 9.7 / (FC + 2) - (15.7 / (FC + 2))**2)",
        "Factor for fines",
        units={"FC": "%"},
        unit="",
        source=_BI,
    ),
    _with_its_exponent(
        Formula("q_c1N = C_N * q_t / p_a", "Cone resistance at one atmosphere", unit="", source=_BI),
        Formula("q_c1Ncs = q_c1N + (11.9 + q_c1N / 14.6) * k_FC", _CLEAN, source=_BI),
        Formula("m = 1.338 - 0.249 * min(max(q_c1Ncs, 21), 254)**0.264", _EXPONENT, source=_BI),
    ),
    _resistance(
        "q_c1Ncs < 254",
        "exp(q_c1Ncs / 113 + (q_c1Ncs / 1000)**2 - (q_c1Ncs / 140)**3 + (q_c1Ncs / 137)**4 - 2.8)",
    ),
    Formula("MSF_max = min(1.09 + (q_c1Ncs / 180)**3, 2.2)", _MSF_MAX, source=_BI),
    Formula("C_sigma = 1 / max(37.3 - 8.27 * q_c1Ncs**0.264, 1 / 0.3)", _C_SIGMA, source=_BI),
    _bi_scaling,
    _factor(_BI, ("I_c > I_c_limit", "The soil behaves as clay")),
]


def _youd_reduction() -> Step:
    def of(line: str) -> Step:
        return Formula(f"r_d = {line}", _R_D, units={"z": "m"}, unit="", source=YOUD)

    step = of("0.5")
    for depth, line in ((30, "0.744 - 0.008 * z"), (23, "1.174 - 0.0267 * z"), (9.15, "1 - 0.00765 * z")):
        step = If(f"z <= '{depth} m'", of(line), step, says=("The depth sets the line for $r_d$", None))
    return step


SPT_YOUD: Steps = [
    _youd_reduction(),
    _demand(YOUD),
    _standardised(YOUD),
    Formula("C_N = min(sqrt(p_a / sigma_t_eff), 1.7)", _C_N, source=YOUD),
    _normalised,
    If(
        "FC <= '5 %'",
        Formula("N_1_60cs = N_1_60", _CLEAN, source=YOUD),
        If(
            "FC >= '35 %'",
            Formula("N_1_60cs = 5 + 1.2 * N_1_60", _CLEAN, source=YOUD),
            Formula(
                "N_1_60cs = exp(1.76 - 190 / FC**2) + (0.99 + FC**1.5 / 1000) * N_1_60",
                _CLEAN,
                units={"FC": "%"},
                unit="",
                source=YOUD,
            ),
            says=("The allowance for fines is at its greatest", None),
        ),
        says=("The sand is clean", None),
    ),
    Briefly(Formula("n = min(N_1_60cs, 30)", "As far as the curve goes", source=YOUD)),
    Formula("CRR_75 = 1 / (34 - n) + n / 135 + 50 / (10 * n + 45)**2 - 1 / 200", _CRR, source=YOUD),
    Formula("MSF = 10**2.24 / M_w**2.56", _MSF, source=YOUD),
    Formula("f = min(max(1 - sqrt(N_1_60 / 46) / 2, 0.6), 0.8)", "Exponent for overburden", source=YOUD),
    Formula("K_sigma = min((sigma_v_eff / p_a)**(f - 1), 1)", _K_SIGMA, source=YOUD),
    _factor(YOUD, ("N_1_60cs >= 30", "The sand is too dense to liquefy"), _LOGGED_AS_CLAY),
]
