"""How far a rigid wall slides in an earthquake, from the peaks of the ground motion, and the reverse.

`PGA` and the yield coefficient `k_y` are fractions of gravity, and `PGV` is a speed.
"""

from seacalc.common.sources import DEFINITION
from seacalc.engine import Formula, If, Source, Steps, Warn

RICHARDS_ELMS_ENVELOPE = Source(
    "Richards & Elms 1979, envelope",
    "Richards, R. and Elms, D. G. (1979). Seismic behavior of gravity retaining walls. Journal of the "
    "Geotechnical Engineering Division, ASCE 105(GT4). The original was not seen.",
    checked=False,
)
WHITMAN_LIAO = Source(
    "Whitman & Liao 1985",
    "Whitman, R. V. and Liao, S. (1985). Seismic design of gravity retaining walls. US Army Engineer "
    "Waterways Experiment Station, Miscellaneous Paper GL-85-1. The original was not seen.",
    checked=False,
)

_ENVELOPE, _MEAN = "Sliding by Richards and Elms, an upper envelope", "Sliding by Whitman and Liao, a mean"
_reference_length = Formula(
    "d_0 = PGV**2 / (PGA * g)", "Length scale of the ground motion", unit="mm", source=DEFINITION
)


def _below_the_fitted_range(coefficient: str) -> Warn:
    return Warn(
        f"${coefficient}$ = {{{coefficient}}} is below 0.3 of $PGA$ = {{PGA}}, outside the range for which "
        "the formulas of Richards and Elms and of Whitman and Liao are meant.",
        when=f"{coefficient} < 0.3 * PGA",
    )


# From k_y, PGA and PGV: d_richards_elms and d_whitman_liao. With k_y at or below zero, neither has a value.
sliding_estimates: Steps = [
    _reference_length,
    If(
        "k_y >= PGA",
        [
            Formula("d_richards_elms = '0 mm'", _ENVELOPE, unit="mm", source=DEFINITION),
            Formula("d_whitman_liao = '0 mm'", _MEAN, unit="mm", source=DEFINITION),
        ],
        [
            If(
                "k_y > 0",
                [
                    Formula(
                        "d_richards_elms = 0.087 * d_0 * (PGA / k_y)**4",
                        _ENVELOPE,
                        unit="mm",
                        source=RICHARDS_ELMS_ENVELOPE,
                    ),
                    Formula(
                        "d_whitman_liao = 37 * d_0 * exp(-9.4 * k_y / PGA)",
                        _MEAN,
                        unit="mm",
                        source=WHITMAN_LIAO,
                    ),
                    _below_the_fitted_range("k_y"),
                ],
                says=(None, "It slides with no earthquake, so its movement has no limit"),
            )
        ],
        says=("The shaking never reaches the yield coefficient", "The shaking passes the yield coefficient"),
    ),
]

# From d_allow, PGA and PGV: the yield coefficient that holds the sliding to d_allow. At PGA nothing slides.
richards_elms_coefficient: Steps = [
    _reference_length,
    Formula(
        "k_h_design = PGA * min((0.087 * d_0 / d_allow)**(1 / 4), 1)",
        "Seismic coefficient for the allowed movement",
        source=RICHARDS_ELMS_ENVELOPE,
    ),
    _below_the_fitted_range("k_h_design"),
]
whitman_liao_coefficient: Steps = [
    _reference_length,
    Formula(
        "k_h_design = PGA * min(max(log(37 * d_0 / d_allow) / 9.4, 0), 1)",
        "Seismic coefficient for the allowed movement",
        source=WHITMAN_LIAO,
    ),
    _below_the_fitted_range("k_h_design"),
]
