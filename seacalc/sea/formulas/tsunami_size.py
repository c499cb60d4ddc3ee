"""A tsunami's grade, energy and height from its earthquake. `R` is the distance from the epicentre."""

from seacalc.engine import Formula, Steps
from seacalc.sea.formulas.tsunami_sources import ABE, ABE_RECALLED, IIDA, SOLITARY_WAVE, TAKAHASI, THURAIRAJAH

grade: Steps = [
    Formula("m_t = 2.61 * M_w - 18.44", "Grade on the Imamura-Iida scale", source=IIDA),
    Formula("Delta_m_t = 0.22 * M_w + 0.52", "Its tolerance, either way", source=IIDA),
    Formula("H_grade = 2**m_t", "Rough height for that grade", unit="m", units={}, source=IIDA),
]
energy = Formula(
    "E_t = '1 erg' * 10**(10.3 + 1.5 * M_w)", "Energy of the tsunami at its source", unit="J", source=TAKAHASI
)

near_field: Steps = [
    Formula(
        "H_t = 10**(M_w - log10(R) - 5.55 + C)",
        "Mean height along the coast, falling with distance",
        unit="m",
        units={"R": "km"},
        source=ABE,
    ),
    Formula("H_lim = 10**(0.5 * M_w - 3.3 + C)", "Its ceiling", unit="m", units={}, source=ABE),
    Formula(
        "R_lim = 10**(0.5 * M_w - 2.25)",
        "Distance within which the ceiling governs",
        unit="km",
        units={},
        source=ABE,
    ),
    Formula("H_near = min(H_t, H_lim)", "Mean height by the near-field rule", source=ABE),
]
far_field = Formula(
    "H_far = 10**(M_w - 8.8)", "Mean height by the far-field rule", unit="m", units={}, source=ABE_RECALLED
)
local_maximum = Formula("H_max = 2 * H_mean", "Greatest local height", source=ABE_RECALLED)

energy_loss: Steps = [
    Formula(
        "E_ts = sqrt(E_t / (R + 100)) / 15000",
        "Energy at the shore, per metre of crest",
        unit="J/m",
        units={"E_t": "erg", "R": "km"},
        source=THURAIRAJAH.at("eq. 5"),
    ),
    Formula(
        "H_loss = sqrt(3) * (E_ts / (8 * rho * g))**(1 / 3)",
        "Height of a solitary wave of that energy, where it equals the depth",
        source=SOLITARY_WAVE,
    ),
]
