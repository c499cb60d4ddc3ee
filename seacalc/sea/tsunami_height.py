"""The height of a tsunami on a coast, from the magnitude and the distance of its earthquake."""

from dataclasses import replace

from seacalc.common.inputs import EARTHQUAKE, WATER
from seacalc.engine import (
    Assume,
    Calc,
    Choice,
    Field,
    Flag,
    Formula,
    Heading,
    If,
    Input,
    NotChecked,
    Note,
    Select,
    Steps,
    Warn,
)
from seacalc.sea.figures.tsunami_height import drawings
from seacalc.sea.formulas import tsunami_size as size
from seacalc.sea.formulas.tsunami_sources import ABE, THURAIRAJAH
from seacalc.sea.inputs import DENSITY

# fmt: off
INPUTS: list[Field] = [
    Input("M_w", "Moment magnitude", above=0, at_most=10, usual=(6.5, 9.5), slider=(6.5, 9.5, 0.1),
          group=EARTHQUAKE),
    Input("R", "Distance from the epicentre", "km", above=0, at_most=20040, slider=(10, 3000, 10),
          group=EARTHQUAKE),
    Input("C", "Regional term (0 on Japan's Pacific side, 0.2 in the Sea of Japan)", default=0, at_least=-1,
          at_most=1, usual=(0, 0.2), slider=(0, 0.2, 0.05), group=EARTHQUAKE),
    Choice("source", "Rule for the height", ["near_field", "far_field"], group=EARTHQUAKE),
    Flag("energy_loss", "Show the paper's energy-loss rule (not for design)", group=WATER),
    replace(DENSITY, description="Density of the water (for that rule only)"),
]
# fmt: on


def _adopt(rule: str, other: str) -> Steps:
    return [
        Formula(f"H_mean = H_{rule}", f"Mean height along the coast, by the {rule}-field rule", source=ABE),
        Warn(
            f"At $R$ = {{R}} the {other}-field rule gives more, a mean of {{H_{other}}}. Set source = "
            f"'{other}_field' to use it.",
            when=f"H_{other} > H_{rule}",
        ),
    ]


_no_regional_term = Warn("$C$ is not used by the far-field rule.", when="C < 0 or C > 0")

ENERGY_LOSS: Steps = [
    Heading("The paper's energy-loss rule, not for design"),
    Note(
        "The paper multiplies this root by $E_t$ again, which gives waves over 100 km high. It is read "
        "here as the energy itself.",
        THURAIRAJAH.at("eq. 5"),
    ),
    size.energy_loss,
    Warn(
        "$H_loss$ comes from the paper's energy-loss rule and is not for design: the rule has no "
        "consistent units, and it does not give the paper's own heights."
    ),
]

tsunami_height = Calc(
    "tsunami_height",
    "Tsunami height from the earthquake",
    description="Abe's mean and greatest heights on a coast, with the tsunami's grade and energy.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The earthquake is shallow, under the sea and of the ordinary kind. A slow 'tsunami earthquake' "
            "or a landslide gives a far higher wave than its magnitude suggests.",
            "The near-field rule was fitted to the coasts of Japan. The values quoted for its regional "
            "term were not checked against the original.",
        ),
        NotChecked("The direction of the fault, the sea bed on the way, and resonance in a bay."),
        Heading("Height on the coast"),
        size.near_field,
        If("R < R_lim", [], says=("The ceiling governs", "The ceiling does not govern")),
        size.far_field,
        Select(
            "source",
            {"near_field": _adopt("near", "far"), "far_field": [_adopt("far", "near"), _no_regional_term]},
        ),
        size.local_maximum,
        Note(
            "The paper's examples take natural logarithms, which is unsafe, and it takes the ceiling as a "
            "floor. Here the logarithms are to base 10, and the ceiling limits the height.",
            THURAIRAJAH.at("eq. 13"),
        ),
        Heading("Grade and energy"),
        size.grade,
        size.energy,
        Note(
            "The paper also calls $E_t$ a tenth of the earthquake's energy. That would be three times this "
            "value, so take $E_t$ as an order of magnitude.",
            THURAIRAJAH.at("eq. 2"),
        ),
        Select("energy_loss", {True: ENERGY_LOSS}),
    ],
    results=["H_mean", "H_max", "m_t", "E_t"],
    example={"M_w": 8.5, "R": "200 km"},
    figures=drawings,
    curve=("M_w", ["H_max", "H_mean"]),
)
