"""The force, moment and run-up of a tsunami bore on a vertical wall, and the crest that it needs."""

from dataclasses import replace

from seacalc.common.inputs import WALL, WATER
from seacalc.common.sources import GEOMETRY
from seacalc.engine import (
    Assume,
    Calc,
    Check,
    Field,
    Formula,
    Given,
    Heading,
    If,
    InFull,
    Input,
    NotChecked,
    Note,
    Steps,
    Unprinted,
    Warn,
)
from seacalc.sea.figures.bore_on_wall import drawings
from seacalc.sea.formulas import bore, waves
from seacalc.sea.formulas.wave_sources import SRIVASTAVA_BABU
from seacalc.sea.inputs import DEPTH_AT_WALL, SEA_WATER, TSUNAMI_PERIOD

# fmt: off
INPUTS: list[Field] = [
    Input("H_b", "Height of the bore above still water", "m", above=0, usual=(0.05, 30),
          slider=(0.5, 10, 0.1), group=WATER),
    DEPTH_AT_WALL,
    Input("m", "Slope of the bed (run over rise)", above=0, usual=(5, 1000), slider=(5, 200, 5), group=WATER),
    replace(TSUNAMI_PERIOD, description="Wave period (for the paper's run-up only)", optional=True),
    SEA_WATER,
    Input("R_u", "Run-up above still water (in place of the fit)", "m", optional=True, at_least=0,
          slider=(0, 30, 0.1), group=WATER),
    Input("H_crest", "Height of the crest above the bed", "m", optional=True, above=0, slider=(1, 30, 0.1),
          group=WALL),
    Input("f_b", "Freeboard", "m", default=0, at_least=0, usual=(0, 5), slider=(0, 3, 0.1), group=WALL),
    Input("s", "Allowance for settlement", "m", default=0, at_least=0, usual=(0, 2), slider=(0, 1, 0.05),
          group=WALL),
]
# fmt: on

RUNUP: Steps = [
    Heading("Run-up and crest height"),
    bore.bore_speed,
    If(
        Given("R_u"),
        [
            Note("The run-up $R_u$ is the one given, and not the fit's."),
            Warn(
                "The given run-up $R_u$ = {R_u} is less than twice the bore's height, which reflection "
                "alone would reach.",
                when="R_u < 2 * H_b",
            ),
        ],
        [
            bore.runup,
            Warn(
                "The run-up takes the bore's speed, where Srivastava and Babu take the far lower speed of a "
                "small wave. This reading of their equation 8 is unverified, and is extreme on a dry, flat "
                "bed. Give $R_u$ if you have a better value."
            ),
            Warn(
                "For a bore this low in deep water, the fit's run-up follows the depth and not the bore, "
                "and is far too high. Give $R_u$: a low wave reflects to about twice its height.",
                when="r_b < 0.62",
            ),
        ],
    ),
    bore.equivalent_depth,
    Formula("h_top = max(h_w + R_u, h_F)", "Highest water on the wall, above the bed", source=GEOMETRY),
    Formula("H_needed = h_top + f_b + s", "Crest height needed, above the bed", source=GEOMETRY),
    If(
        Given("H_crest"),
        [
            Check("H_crest >= h_top + s", "Overtopping", name="overtopping"),
            Warn(
                "The wall is overtopped. The force and the moment are those on a wall high enough to hold "
                "the bore; the flow over the crest and the scour behind it are not covered.",
                when="H_crest < h_top + s",
            ),
            If("f_b > 0", [Check("H_crest >= H_needed", "Freeboard", name="freeboard")], says=(None, None)),
        ],
        [NotChecked("Overtopping, since no crest height $H_crest$ was given.")],
    ),
]

_small_wave = "Speed of a small wave in the still water at the wall"
_long_wave_speed = waves.long_wave_speed.using(_small_wave, h="h_w")

AS_PUBLISHED: Steps = [
    Heading("The paper's reading of the run-up, not for design"),
    Note(
        "The paper puts the speed of a small wave into the fit. That is unsafe: the run-up can come out "
        "below the bore's own height, while the force assumes at least twice that height.",
        SRIVASTAVA_BABU.at("Table 1"),
    ),
    If(
        Given("T"),
        [
            If(
                "h_w > 0",
                [
                    waves.dispersion("h_w"),
                    Unprinted(waves.eckart.using(h="h_w")),
                    waves.phase_speed.using(_small_wave),
                ],
                [_long_wave_speed],
                says=(None, None),
            )
        ],
        [_long_wave_speed],
    ),
    bore.runup.using("Run-up, as the paper reads it", R_u="R_paper", C_b="C"),
    Formula(
        "H_paper = h_w + H_b + R_paper + f_b + s",
        "Crest height above the bed, as the paper reads it",
        source=SRIVASTAVA_BABU.at("section 4"),
    ),
]

bore_on_wall = Calc(
    "bore_on_wall",
    "Tsunami bore on a vertical wall",
    description="Ramsden's force and moment per metre run, the run-up, and the crest height needed.",
    inputs=INPUTS,
    steps=[
        Assume(
            "A broken bore strikes a rigid, vertical wall head on, over a plane bed.",
            "The force and the moment are separate peaks. Both include the still water in front.",
        ),
        NotChecked("Debris, scour, drawdown and the stability of the wall."),
        Heading("Force and moment"),
        bore.approach_depth,
        bore.bore_ratio,
        bore.ramsden_load,
        RUNUP,
        InFull(
            AS_PUBLISHED,
            instead="The paper's own reading of the run-up gives a crest of $H_paper$ = {H_paper}, which is "
            "unsafe. A full sheet works it.",
        ),
    ],
    results=["F", "M", "R_u", "H_needed"],
    example={"H_b": "3.5 m", "h_w": "1.5 m", "m": 20, "H_crest": "18.5 m", "f_b": "2 m", "T": "1000 s"},
    figures=drawings,
    curve=("H_b", ["H_needed", "H_paper", "h_F"]),
    sized=["H_crest"],
)
