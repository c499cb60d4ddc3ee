"""A plane wedge, at rest by Coulomb and under a steady seismic force by Mononobe-Okabe."""

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import FHWA, IS_1893, IS_1893_RECALLED, SEED_WHITMAN, STATICS
from seacalc.engine import Assume, Formula, Given, Heading, If, Select, Source, Step, Steps, Warn, Worst
from seacalc.soil.formulas import earth_pressure as wedge

_HEIGHT = "Height of the thrust above the base"
at_a_third = Formula("y_P = H / 3", _HEIGHT, source=STATICS)


def _increment_at(equation: str, source: Source) -> Step:
    return If(
        "Delta_P_ae > 0",
        [Formula(equation, _HEIGHT, source=source)],
        [at_a_third],
        says=("The increment acts above the static thrust", "There is no increment"),
    )


def components(thrust: str, *, active: bool) -> list[Formula]:
    angle, vertical = ("delta + theta", "down on the wall") if active else ("delta - theta", "up on the wall")
    return [
        Formula("P_h = P * cos(angle)", "Horizontal part of the thrust", source=STATICS).using(
            P=thrust, angle=angle
        ),
        Formula("P_v = P * sin(angle)", f"Vertical part, {vertical}", source=STATICS).using(
            P=thrust, angle=angle
        ),
    ]


_slope_warning = Warn(
    "The ground at $beta$ = {beta} slides by itself when the shaking reverses; check the slope.",
    when="psi >= phi - abs(beta)",
)

STATIC_ACTIVE: Steps = [Heading("Without the earthquake"), wedge.coulomb_active, wedge.static_thrust]

SHAKEN_ACTIVE: Steps = [
    Worst(
        BOTH_SIGNS,
        [wedge.seismic_angle, _slope_warning, wedge.seismic_active, wedge.seismic_thrust],
        greatest=["P_ae"],
    ),
    Heading("The governing thrust and where it acts", 2),
    Formula("Delta_P_ae = P_ae - P_a", "Seismic increment", source=STATICS),
    Select(
        "increment",
        {
            "is1893": [_increment_at("y_P = (P_a * H / 3 + Delta_P_ae * H / 2) / P_ae", IS_1893)],
            "seed_whitman": [
                _increment_at("y_P = (P_a * H / 3 + Delta_P_ae * 0.6 * H) / P_ae", SEED_WHITMAN),
                Formula(
                    "Delta_P_SW = 0.75 * k_h * gamma * H**2 / 2",
                    "Their shortcut for the increment on a vertical wall under level ground, for "
                    "comparison only",
                    source=SEED_WHITMAN,
                ),
            ],
            "mid_height": [
                If(
                    "k_h > 0 or k_v != 0",
                    [Formula("y_P = H / 2", _HEIGHT, source=FHWA)],
                    [at_a_third],
                    says=("The whole thrust acts at mid-height", "There is no earthquake"),
                )
            ],
        },
    ),
    components("P_ae", active=True),
]

STATIC_PASSIVE: Steps = [
    wedge.rough_passive_warning,
    Assume("Full passive resistance needs a movement of several per cent of the wall's height."),
    Heading("Without the earthquake"),
    wedge.coulomb_passive,
    wedge.static_thrust.using("Static resistance", P_a="P_p", K_a="K_p"),
]

SHAKEN_PASSIVE: Steps = [
    Worst(
        BOTH_SIGNS,
        [
            wedge.seismic_angle,
            _slope_warning,
            wedge.seismic_passive,
            wedge.seismic_thrust.using("Pseudo-static resistance", P_ae="P_pe", K_ae="K_pe"),
        ],
        least=["P_pe"],
    ),
    Heading("The governing resistance and where it acts", 2),
    Formula("Delta_P_pe = P_p - P_pe", "Seismic decrement", source=STATICS),
    If(
        "Delta_P_pe > 0",
        [
            If(
                "0.66 * Delta_P_pe < P_p / 3",
                [
                    Formula(
                        "y_P = (P_p * H / 3 - Delta_P_pe * 0.66 * H) / P_pe",
                        _HEIGHT,
                        source=IS_1893_RECALLED,
                    )
                ],
                says=(None, "The rule puts the resistance below the base"),
            )
        ],
        [at_a_third],
        says=("The decrement acts above the static resistance", "There is no decrement"),
    ),
    If(
        Given("y_P"),
        [],
        [Warn("The decrement is too large for the IS 1893 rule, so there is no pseudo-static height $y_P$.")],
    ),
    components("P_pe", active=False),
]
