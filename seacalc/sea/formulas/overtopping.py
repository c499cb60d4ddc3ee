"""EurOtop's mean discharge over a wall or a slope, and the freeboard that holds it to a limit.

Each law is written once with its coefficients as letters, and is then given the manual's two sets of
numbers: those of the mean of the tests, and those for design.
"""

from collections.abc import Mapping
from typing import NamedTuple

from seacalc.common.sources import DEFINITION
from seacalc.engine import Formula, If, Source, Step, Steps, renamed
from seacalc.sea.formulas.wave_sources import EUROTOP, LINEAR_THEORY

DISCHARGE = "L/s/m"
_KINDS = {"mean": "Mean", "design": "Design"}


class Law(NamedTuple):
    """The steps to `q_mean` and `q_design`, and those to `R_c_mean` and `R_c_design`."""

    discharge: Steps
    freeboard: Steps


scales: Steps = [
    Formula("L_m10 = g * T_m10**2 / (2 * pi)", "Wavelength in deep water", source=LINEAR_THEORY),
    Formula(
        "s = H_m0 / L_m10",
        "Steepness",
        source=DEFINITION,
        warns={
            "s < 0.01 or s > 0.07": "The steepness $s$ = {s} is outside 0.01 to 0.07, the range of ordinary "
            "storm seas, so the discharge is extrapolated."
        },
    ),
    Formula("q_0 = sqrt(g * H_m0**3)", "Scale of the discharge", unit=DISCHARGE, source=EUROTOP),
]
relative_freeboard = Formula("r = R_c / H_m0", "Relative freeboard", source=DEFINITION)


def _discharge(expression: str, kind: str, source: Source) -> Formula:
    return Formula(f"q_{kind} = {expression}", f"{_KINDS[kind]} discharge", unit=DISCHARGE, source=source)


def _freeboard(expression: str, kind: str, source: Source) -> Formula:
    inverted = source.at(f"{source.place}, inverted")
    return Formula(f"R_c_{kind} = {expression}", f"Freeboard needed, {kind} value", source=inverted)


def _with_numbers(laws: Mapping[str, Law], **numbers: tuple[str, str]) -> Law:
    """Each letter's pair is its mean value, then its design value."""
    discharge: list[Step] = []
    freeboard: list[Step] = []
    for position, law in enumerate(laws.values()):
        own = {letter: pair[position] for letter, pair in numbers.items()}
        discharge += renamed(law.discharge, **own)
        freeboard += renamed(law.freeboard, **own)
    return Law(discharge, freeboard)


def _in_deep_water(kind: str) -> Law:
    source = EUROTOP.at("eq. 7.1")
    return Law(
        [_discharge("A * q_0 * exp(-(B * r)**1.3)", kind, source)],
        [_freeboard("H_m0 / B * max(log(A * q_0 / q_allow), 0)**(1 / 1.3)", kind, source)],
    )


def _not_impulsive(kind: str) -> Law:
    source = EUROTOP.at("eq. 7.5")
    return Law(
        [_discharge("A * q_0 * exp(-B * r)", kind, source)],
        [_freeboard("H_m0 / B * max(log(A * q_0 / q_allow), 0)", kind, source)],
    )


def _impulsive(kind: str) -> Law:
    """The discharge steps up a little at 1.35, so the law for a high crest is inverted first."""
    source = EUROTOP.at("eqs 7.7 and 7.8")
    trial = Formula(
        f"r_{kind} = (B * w * q_0 / q_allow)**(1 / 3)",
        f"Relative freeboard needed by the law for a high crest, {kind} value",
        source=source.at(f"{source.place}, inverted"),
    )
    discharge = If(
        "r < 1.35",
        _discharge("A * w * q_0 * exp(-2.2 * r)", kind, source),
        _discharge("B * w * q_0 / r**3", kind, source),
        says=("The crest is low", "The crest is high"),
    )
    freeboard = If(
        f"r_{kind} < 1.35",
        _freeboard("H_m0 / 2.2 * max(log(A * w * q_0 / q_allow), 0)", kind, source),
        _freeboard(f"r_{kind} * H_m0", kind, source),
        says=("A low crest is enough", "A high crest is needed"),
    )
    return Law([discharge], [trial, freeboard])


def _on_a_slope(kind: str) -> Law:
    breaking, surging = EUROTOP.at("eqs 5.10 and 5.12"), EUROTOP.at("eqs 5.11, 5.13 and 5.18")
    source, words = EUROTOP.at("eqs 5.10 to 5.13"), f"{kind} value"
    q_b, q_n, R_b, R_n = (f"{symbol}_{kind}" for symbol in ("q_b", "q_n", "R_b", "R_n"))
    discharges = {
        f"{q_b} = A * xi * sqrt(cot_alpha) * q_0 * exp(-(B * r / (xi * gamma))**1.3)": ("break", breaking),
        f"{q_n} = C * a * q_0 * exp(-(D * c * r / gamma)**1.3)": ("do not break", surging),
    }
    freeboards = {
        f"{R_b} = xi * gamma * H_m0 / B * max(log(A * xi * sqrt(cot_alpha) * q_0 / q_allow), 0)**(1 / 1.3)": (
            "break"
        ),
        f"{R_n} = gamma * H_m0 / (D * c) * max(log(C * a * q_0 / q_allow), 0)**(1 / 1.3)": "do not break",
    }
    return Law(
        [
            *(
                Formula(equation, f"For waves that {do}, {words}", unit=DISCHARGE, source=its_source)
                for equation, (do, its_source) in discharges.items()
            ),
            _discharge(f"min({q_b}, {q_n})", kind, source),
        ],
        [
            *(
                Formula(equation, f"For waves that {do}, {words}", source=source.at("inverted"))
                for equation, do in freeboards.items()
            ),
            _freeboard(f"min({R_b}, {R_n})", kind, source),
        ],
    )


DEEP_WATER = _with_numbers({k: _in_deep_water(k) for k in _KINDS}, A=("0.047", "0.054"), B=("2.35", "2.12"))
NOT_IMPULSIVE = _with_numbers({k: _not_impulsive(k) for k in _KINDS}, A=("0.05", "0.062"), B=("2.78", "2.61"))
IMPULSIVE = _with_numbers({k: _impulsive(k) for k in _KINDS}, A=("0.011", "0.0155"), B=("0.0014", "0.002"))
SLOPE = _with_numbers(
    {k: _on_a_slope(k) for k in _KINDS},
    A=("0.023", "0.026"),
    B=("2.7", "2.5"),
    C=("1", "1.15"),
    D=("1", "0.9"),
)

_IMPULSE = "Factor for impulsive waves"
impulse_on_a_plain_wall = Formula(
    "w = sqrt(H_m0 / (h_w * s))", _IMPULSE, source=EUROTOP.at("eqs 7.7 and 7.8")
)
impulse_over_a_mound = Formula(
    "w = 1.3 * sqrt(h_toe / h_w) * sqrt(H_m0 / (h_w * s))",
    f"{_IMPULSE}, with the mound's",
    source=EUROTOP.at("eqs 7.14 and 7.15"),
)

_oblique = Formula(
    "gamma_beta = 1 - j * min(beta, '80 deg') / '1 deg'", "Factor for oblique waves", source=EUROTOP
)
_STEEP = EUROTOP.at("eq. 5.18")
slope_factors: Steps = [
    Formula("xi = 1 / (cot_alpha * sqrt(s))", "Breaker parameter", source=EUROTOP),
    If(
        "gamma_rough <= 0.6",
        _oblique.using("Factor for oblique waves, on a rough slope", j="0.0063"),
        _oblique.using(j="0.0033"),
        says=(None, None),
    ),
    If(
        "xi > 5 and gamma_rough < 1",
        [
            Formula(
                "gamma_r = gamma_rough + (1 - gamma_rough) * min((xi - 5) / 5, 1)",
                "Roughness factor, which fades under surging waves",
                source=EUROTOP.at("eq. 6.7"),
            ),
            Formula("gamma = gamma_r * gamma_beta", "Both factors together", source=DEFINITION),
        ],
        Formula("gamma = gamma_rough * gamma_beta", "Both factors together", source=DEFINITION),
        says=("The waves surge", None),
    ),
    If(
        "cot_alpha < 2 and gamma_rough >= 1",
        [
            Formula("a = 0.09 - 0.01 * (2 - cot_alpha)**2.1", "Coefficient", source=_STEEP),
            Formula("c = min(1.5 + 0.42 * (2 - cot_alpha)**1.5, 2.35)", "Rate of decay", source=_STEEP),
        ],
        [
            Formula("a = 0.09", "Coefficient", source=_STEEP),
            Formula("c = 1.5", "Rate of decay", source=_STEEP),
        ],
        says=("The slope is smooth and steep", None),
    ),
]


class Use(NamedTuple):
    """What lies behind the crest, and its limit in L/s/m under waves of up to 1 m, up to 2 m, and higher."""

    words: str
    limits: tuple[float, float, float]

    def limit_at(self, H_m0: float) -> float:
        return self.limits[(H_m0 > 1) + (H_m0 > 2)]

    def steps(self) -> Step:
        low, middle, high = (
            Formula(
                f"q_allow = '{each:g} {DISCHARGE}'",
                f"Tolerable discharge for {self.words}",
                source=EUROTOP.at("chapter 3"),
            )
            for each in self.limits
        )
        if len(set(self.limits)) == 1:
            return low
        higher = If(
            "H_m0 <= '2 m'", middle, high, says=("The middle limit applies", "The least limit applies")
        )
        return If("H_m0 <= '1 m'", low, higher, says=("The greatest limit applies", None))


USES = {
    "people": Use("people", (10, 1, 0.3)),
    "vehicles": Use("vehicles", (75, 10, 5)),
    "building": Use("a building", (1, 1, 1)),
    "grass": Use("maintained grass", (5, 5, 5)),
    "poor_grass": Use("poor grass", (0.1, 0.1, 0.1)),
}
