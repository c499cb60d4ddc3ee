"""The weight of stone and the width of apron that protect the toe of a vertical wall."""

from seacalc.common.inputs import DESIGN, WATER
from seacalc.common.sources import ASSUMED, DEFINITION
from seacalc.engine import (
    Assume,
    Calc,
    Check,
    Choice,
    Field,
    Formula,
    Given,
    Heading,
    If,
    Input,
    NotChecked,
    Note,
    Select,
    Steps,
    Warn,
)
from seacalc.sea.figures.toe_protection import drawings
from seacalc.sea.formulas import toe
from seacalc.sea.formulas.wave_sources import SRIVASTAVA_BABU
from seacalc.sea.formulas.waves import LONGEST_WIND_WAVE
from seacalc.sea.inputs import DEPTH_AT_WALL, PERIOD, SEA_WATER

_APRON = "Apron and bed"

# fmt: off
INPUTS: list[Field] = [
    Input("H", "Wave height (significant height, or that of a bore)", "m", above=0, usual=(0.05, 20),
          slider=(0.5, 10, 0.1), group=WATER),
    PERIOD,
    DEPTH_AT_WALL,
    SEA_WATER,
    Input("h_toe", "Still water depth over the stone", "m", same_as="h_w", at_least=0, at_most="h_w",
          slider=(0, 15, 0.1), group=_APRON),
    Input("B", "Width of the apron", "m", optional=True, above=0, slider=(1, 30, 0.5), group=_APRON),
    Input("d_e", "Depth of the wall below the bed", "m", default=0, at_least=0, usual=(0, 20),
          slider=(0, 8, 0.1), group=_APRON),
    Input("phi", "Friction angle of the bed", "deg", default=30, above=0, below=90, usual=(20, 45),
          slider=(20, 45, 0.5), group=_APRON),
    Input("gamma_t", "Unit weight of the stone", "kN/m3", default=26, above="gamma_w", usual=(20, 32),
          slider=(20, 32, 0.5), group=_APRON),
    Input("S_t", "Density of the stone over that of the water", optional=True, above=1, usual=(2, 3.2),
          slider=(2, 3.2, 0.05), group=_APRON),
    Choice("stability", "Stability number", ["tanimoto", "madrigal_valdes"], group=DESIGN),
    Input("N_od", "Damage number (Madrigal and Valdes)", default=0.5, above=0, usual=(0.5, 5),
          slider=(0.5, 5, 0.5), group=DESIGN),
    Input("N_s_chart", "Stability number from a chart (not its cube)", optional=True, above=0,
          usual=(1, 7), slider=(1, 7, 0.1), group=DESIGN),
]
# fmt: on

APRON: Steps = [
    Heading("Width of the apron"),
    toe.apron_width,
    Note(
        "The paper asks for one wave height. The Corps of Engineers' rule, used here, asks for two.",
        SRIVASTAVA_BABU.at("section 9.2"),
    ),
    If(
        Given("B"),
        [Check("B >= B_min", "Width of the apron")],
        [Formula("B = B_min", "Width adopted", source=DEFINITION)],
    ),
]

FOR_A_TSUNAMI: Steps = [
    If(
        Given("N_s_chart"),
        [Formula("N_s = min(1.8, N_s_chart)", "Stability number, at most Tanimoto's least", source=ASSUMED)],
        [toe.least_stability_number],
    ),
    Warn(
        "Stability numbers come from tests with wind waves, and at $T$ = {T} they would give far too "
        "small a stone. $N_s$ = {N_s} is used. Check the stone against the speed of the flow as well."
    ),
]

_for_the_least_width = Warn(
    "The stone is sized for an apron of the least width, {B}. A wider one reaches faster flow, and needs "
    "heavier stone: give its width, $B$.",
    when="B <= B_min and B < L / 4 and N_s > 1.8",
)

FOR_WIND_WAVES: Steps = [
    If(
        Given("N_s_chart"),
        [
            Formula("N_s = N_s_chart", "Stability number, as given", source=ASSUMED),
            Note("It replaces the formula that the input stability chooses."),
            Note("With Brebner and Donnelly's chart, $H$ should lie between $H_10$ and $H_1$."),
        ],
        [
            Note("The paper reads Brebner and Donnelly's chart. A formula stands in for it here."),
            Select(
                "stability",
                {
                    "tanimoto": [
                        If(
                            "h_toe > 0",
                            [toe.tanimoto, _for_the_least_width],
                            [toe.least_stability_number],
                            says=(None, "The stone is not under water"),
                        )
                    ],
                    "madrigal_valdes": toe.madrigal_valdes,
                },
            ),
        ],
    )
]

_two_densities = Warn(
    "$S_t$ = {S_t} is more than 5 % from $gamma_t$ over $gamma_w$, so the weight mixes two kinds of stone. "
    "Give the $gamma_t$ that goes with it.",
    when="S_t * gamma_w > 1.05 * gamma_t or S_t * gamma_w < 0.95 * gamma_t",
)

toe_protection = Calc(
    "toe_protection",
    "Stone protection at the toe of a wall",
    description="The stability number, the weight of one stone and the width of the apron.",
    inputs=INPUTS,
    steps=[
        Assume("Waves meet a vertical wall head on. The apron is of rough quarry stone, in two layers."),
        NotChecked(
            "The stone under a current, a tsunami's flow or its backwash.",
            "The filter under the stone, and scour beyond the apron's edge.",
        ),
        APRON,
        Heading("Weight of the stone"),
        If(
            Given("S_t"),
            [_two_densities],
            [Formula("S_t = gamma_t / gamma_w", "Relative density of the stone", source=DEFINITION)],
        ),
        If(
            f"T > {LONGEST_WIND_WAVE}",
            FOR_A_TSUNAMI,
            FOR_WIND_WAVES,
            says=("The wave is longer than any wind wave", "The wave is a wind wave"),
        ),
        toe.stone,
    ],
    results=["N_s", "W", "D_n50", "B_min"],
    example={"H": "3 m", "T": "10 s", "h_w": "7 m", "h_toe": "5 m", "B": "8 m", "d_e": "2 m"},
    figures=drawings,
    curve=("H", ["W"]),
    sized=["B"],
)
