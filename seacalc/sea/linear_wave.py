"""The length, speed and energy of a small wave at any depth, and the design height of a wind sea."""

from seacalc.common.inputs import DESIGN, WATER
from seacalc.common.sources import DEFINITION
from seacalc.engine import (
    Assume,
    Calc,
    Choice,
    Field,
    Formula,
    Given,
    Heading,
    If,
    Input,
    Meaningless,
    NotChecked,
    Select,
    Step,
    Steps,
    Warn,
)
from seacalc.sea.figures.linear_wave import drawings
from seacalc.sea.formulas import waves
from seacalc.sea.formulas.wave_sources import LINEAR_THEORY, SRIVASTAVA_BABU
from seacalc.sea.inputs import DENSITY, PERIOD

_DESIGN_HEIGHTS = {
    "rigid": ("H_1", "a rigid structure"),
    "semi_rigid": ("H_1", "a semi-rigid structure, the upper end of $H_10$ to $H_1$"),
    "flexible": ("H_10", "a flexible structure, the upper end of $H_s$ to $H_10$"),
}

# fmt: off
INPUTS: list[Field] = [
    Input("h", "Still water depth", "m", above=0, usual=(0.01, 11000), slider=(0.5, 100, 0.5), group=WATER),
    PERIOD,
    Input("H", "Wave height, crest to trough (for the energy)", "m", optional=True, above=0,
          slider=(0.1, 10, 0.1), group=WATER),
    DENSITY,
    Input("H_s", "Significant height of a wind sea", "m", optional=True, above=0, usual=(0.05, 20),
          slider=(0.1, 10, 0.1), group=DESIGN),
    Choice("structure", "Kind of structure", list(_DESIGN_HEIGHTS), group=DESIGN),
]
# fmt: on


def _regime(number: int, name: str) -> Step:
    description = "Depth of the water (1 is shallow, 2 intermediate, 3 deep)"
    return Formula(f"regime = {number}", description, source=LINEAR_THEORY, shown_as=name)


REGIME: Steps = [
    Formula("r_h = h / L", "Depth over wavelength", source=DEFINITION),
    If(
        "r_h < 0.05",
        [_regime(1, "shallow"), waves.long_wave_speed.using("Speed in the shallow limit", C="C_limit")],
        [
            If(
                "r_h > 0.5",
                [
                    _regime(3, "deep"),
                    Formula("C_limit = L_0 / T", "Speed in the deep limit", source=LINEAR_THEORY),
                ],
                [_regime(2, "intermediate")],
                says=("The water is deep", "The water is of intermediate depth"),
            )
        ],
        says=("The water is shallow", "The water is not shallow"),
    ),
]

ENERGY: Steps = [
    Heading("Energy"),
    Meaningless(
        "a wave of this period breaks at {H_break} in this depth, so there is none of $H$ = {H}. Leave $H$ "
        "out for the length and the speeds alone.",
        when="H > H_break",
    ),
    waves.energy,
    Warn(
        "The wave is more than half as high as a breaker, so linear theory is only a rough guide.",
        when="H > H_break / 2",
    ),
]

WIND_SEA: Steps = [
    Heading("Design height of a wind sea"),
    Assume("Wave heights follow Rayleigh's distribution."),
    waves.rayleigh_heights,
    Select(
        "structure",
        {
            kind: [
                Formula(f"H_design = {height}", f"Height for {words}", source=SRIVASTAVA_BABU.at("section 3"))
            ]
            for kind, (height, words) in _DESIGN_HEIGHTS.items()
        },
    ),
    Warn(
        "$H_10$ and $H_1$ describe wind seas. They do not apply to a tsunami, and $T$ = {T} is too long for "
        "a wind wave.",
        when=f"T > {waves.LONGEST_WIND_WAVE}",
    ),
    Warn(
        "The design height of {H_design} cannot occur here: waves break at {H_break}. Design for a "
        "breaking wave.",
        when="H_design > H_break",
    ),
]

linear_wave = Calc(
    "linear_wave",
    "Linear wave at any depth",
    description="The exact wavelength, the phase and group speeds, the energy, and a wind sea's heights.",
    inputs=INPUTS,
    steps=[
        Assume("The wave is low and regular, over a level bed and with no current."),
        NotChecked("Shoaling, refraction and reflection."),
        Heading("Wavelength"),
        waves.dispersion("h"),
        waves.eckart,
        Formula("r_Eckart = L_Eckart / L", "Eckart's length over the exact one", source=DEFINITION),
        REGIME,
        Heading("Speed"),
        waves.phase_speed,
        waves.wave_number,
        waves.group_speed,
        waves.highest_wave,
        If(Given("H"), ENERGY),
        If(Given("H_s"), WIND_SEA),
    ],
    results=["L", "L_Eckart", "C", "C_g", "regime", "E", "H_10", "H_1", "H_design"],
    example={"h": "10 m", "T": "8 s", "H": "2 m", "H_s": "2 m"},
    figures=drawings,
    curve=("h", ["C", "C_g"]),
)
