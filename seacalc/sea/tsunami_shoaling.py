"""A tsunami as a solitary wave: its energy and speed, and its growth along a slope until it breaks."""

from seacalc.common.inputs import DESIGN, WATER
from seacalc.engine import (
    Assume,
    Calc,
    Choice,
    Field,
    Given,
    Heading,
    If,
    Input,
    Meaningless,
    Note,
    Select,
    Steps,
    Warn,
)
from seacalc.sea.figures.tsunami_shoaling import drawings
from seacalc.sea.formulas import shoaling
from seacalc.sea.formulas.tsunami_sources import THURAIRAJAH
from seacalc.sea.inputs import DENSITY, OFFSHORE_DEPTH, OFFSHORE_HEIGHT, SLOPE

# fmt: off
INPUTS: list[Field] = [
    OFFSHORE_HEIGHT,
    OFFSHORE_DEPTH,
    SLOPE,
    Input("d_x", "A depth nearer the shore", "m", optional=True, above=0, at_most="d", slider=(1, 200, 1),
          group=WATER),
    DENSITY,
    Choice("profile", "Growth of the wave (constant energy is not for design)", ["green", "constant_energy"],
           group=DESIGN),
]
# fmt: on

BY_GREEN: Steps = [
    Note(
        "The paper holds a solitary wave's energy constant, which gives heights that are not credible. "
        "Green's law, which holds a long wave's flow of energy constant, is used here.",
        THURAIRAJAH.at("Figure 1"),
    ),
    shoaling.green_breaking_depth,
]
AS_PUBLISHED: Steps = [
    Warn(
        "The constant-energy profile is shown as published, and is not for design. It makes the height "
        "grow as 1 over the depth, far faster than a tsunami's does. Use profile = 'green'."
    ),
    shoaling.constant_energy_breaking_depth,
]

ON_THE_WAY: Steps = [
    Heading("On the way"),
    Meaningless("the wave breaks in {d_b} of water, before it reaches $d_x$ = {d_x}.", when="d_x < d_b"),
    Select(
        "profile", {"green": [shoaling.green_height], "constant_energy": [shoaling.constant_energy_height]}
    ),
    shoaling.solitary_speed.using("Its speed there", C="C_x", H="H_x", d="d_x"),
]

tsunami_shoaling = Calc(
    "tsunami_shoaling",
    "Tsunami approaching the shore",
    description="A solitary wave's energy and speed, and its height along a sloping bed up to breaking.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The bed is a plane, and so gentle that it reflects nothing. On a slope shorter than the wave, "
            "the wave reaches the shore before it breaks.",
            "The wave breaks when its height is 0.78 of the depth.",
        ),
        shoaling.plane_bed_only,
        Heading("Offshore"),
        shoaling.not_yet_broken,
        shoaling.solitary_energy,
        shoaling.solitary_speed,
        Heading("At breaking"),
        Select("profile", {"green": BY_GREEN, "constant_energy": AS_PUBLISHED}),
        shoaling.breaker,
        If(Given("d_x"), ON_THE_WAY),
    ],
    results=["E", "C", "H_b", "d_b", "x_b", "H_x"],
    example={"H": "0.5 m", "d": "4000 m", "cot_beta": 400, "d_x": "50 m"},
    figures=drawings,
    curve=("H", ["H_b", "d_b"]),
)
