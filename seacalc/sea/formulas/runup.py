"""How high a wave of height `H`, in the depth `d`, rises at the top of a slope of 1 in `cot_beta`."""

from seacalc.common.sources import DEFINITION, GEOMETRY
from seacalc.engine import Formula, If, Meaningless, Note, Step, Steps
from seacalc.sea.formulas.tsunami_sources import (
    CARRIER_GREENSPAN,
    LONG_WAVE,
    SYNOLAKIS,
    TADEPALLI_SYNOLAKIS,
    TOGASHI,
)

_RUNUP = "Run-up above still water"

solitary_breaking_limit: Steps = [
    Formula(
        "H_break = 0.818 * d / cot_beta**(10 / 9)",
        "Highest solitary wave that runs up this slope unbroken",
        source=SYNOLAKIS,
    ),
    Meaningless(
        "a wave of $H$ = {H} in $d$ = {d} breaks on this slope, and the run-up law holds only up to "
        "{H_break}. For the breaker's height, use tsunami_shoaling.",
        when="H > H_break",
    ),
    Note("That limit is for the wave's rise. Its backwash breaks sooner, at 0.514 in place of 0.818."),
]
solitary = Formula("H_r = 2.83 * d * sqrt(cot_beta) * (H / d)**1.25", _RUNUP, source=SYNOLAKIS)
n_wave = Formula("H_r = 3.86 * d * sqrt(cot_beta) * (H / d)**1.25", _RUNUP, source=TADEPALLI_SYNOLAKIS)

long_wavelength = Formula(
    "L = T * sqrt(g * d)",
    "Wavelength in the depth $d$",
    source=LONG_WAVE,
    warns={"d > L / 20": "The wave is less than 20 depths long, so long-wave theory is only a rough guide."},
)
slope_phase: Steps = [
    Formula("l = d * cot_beta", "Horizontal length of the slope", source=GEOMETRY),
    Formula("U = 4 * pi * l / L", "Phase of the wave across the slope", source=LONG_WAVE),
]
keller: Steps = [
    Formula("K_r = 1 / sqrt(J0(U)**2 + J1(U)**2)", "Run-up over the wave's height", source=LONG_WAVE),
    Formula("H_r = K_r * H", _RUNUP, source=LONG_WAVE),
]
standing_wave: Steps = [
    Meaningless(
        "the depth $d$ = {d} lies at or beyond the standing wave's first node, where the height says "
        "nothing of that at the shore ($U$ = {U}, and it must be below 2.405). Give the height nearer the "
        "shore, or use tsunami_runup with method = 'keller'.",
        when="U >= 2.4048",
    ),
    Formula("K_s = 1 / J0(U)", "Amplification", source=LONG_WAVE),
    Formula("H_s = K_s * H", "Height at the shore, crest to trough", source=LONG_WAVE),
]


def periodic_breaking_limit(amplitude: str) -> Steps:
    """No solution when the shoreline, rising and falling by this much, would have to outrun gravity."""
    return [
        Formula("omega = 2 * pi / T", "Angular frequency", unit="s^-1", source=DEFINITION),
        Formula(
            f"Br = {amplitude} * (omega * cot_beta)**2 / g",
            "Breaking number, which is at most 1 for an unbroken wave",
            source=CARRIER_GREENSPAN,
        ),
        Meaningless(
            "the wave breaks on this slope, and the theory is for one that does not (the breaking number "
            "$Br$ = {Br} is above 1). For the breaker's height, use tsunami_shoaling.",
            when="Br > 1",
        ),
    ]


def _class(number: int, words: str) -> Step:
    description = "Togashi's class (1 breaks offshore, 2 does not)"
    return Formula(f"type = {number}", description, source=TOGASHI, shown_as=words)


togashi_class: Steps = [
    Formula("N = T / 2 * sqrt(g / d)", "Togashi's number", source=TOGASHI),
    If(
        "H < 0.001 * L",
        [
            If(
                "N <= 200",
                [_class(1, "breaks offshore")],
                [_class(2, "does not break offshore")],
                says=("By his tests, the wave breaks offshore", "By his tests, it does not break offshore"),
            )
        ],
        says=("The wave is within his classes", "The wave is too steep for either of his classes"),
    ),
]
