"""How far a tsunami runs inland, and how fast the tip of its bore crosses dry land."""

from dataclasses import replace

from seacalc.engine import Assume, Calc, Field, Given, Heading, If, NotChecked, Note, needs
from seacalc.sea import inputs as shared
from seacalc.sea.figures.inland_reach import drawings
from seacalc.sea.formulas import inland
from seacalc.sea.formulas.tsunami_sources import THURAIRAJAH

_TIP = "The bore's tip"

INPUTS: list[Field] = [
    shared.SHORE_HEIGHT,
    replace(shared.ROUGHNESS, default=0.015),
    replace(shared.RUNUP, optional=True, above="H_s", group=_TIP),
    replace(shared.GROUND_SLOPE, optional=True, group=_TIP),
    replace(shared.GROUND_FRICTION, default=0.01, group=_TIP),
    replace(shared.INLAND, optional=True, group=_TIP),
]

inland_reach = Calc(
    "inland_reach",
    "Reach of a tsunami inland",
    description="The distance flooded over flat ground and, given a run-up, the speed of the bore's tip.",
    inputs=INPUTS,
    steps=[
        Assume(
            "For the reach $x_i$, the land is flat and of one roughness, and friction alone stops the flow."
        ),
        NotChecked("Rivers and channels, which carry a tsunami further."),
        Heading("Reach"),
        inland.reach,
        Note(
            "The paper's examples state a roughness of 0.015 but use 0.03. On open ground the reach is four "
            "times what they give.",
            THURAIRAJAH.at("eq. 14"),
        ),
        If(
            Given("H_r", "cot_beta", "x"),
            [
                needs("The speed of the bore's tip", "H_r", "cot_beta"),
                Heading("Speed of the bore's tip"),
                inland.tip,
            ],
        ),
    ],
    results=["x_i", "u_s", "u_tip"],
    example={"H_s": "3 m", "n": 0.03, "H_r": "6 m", "cot_beta": 100, "x": "100 m"},
    figures=drawings,
    curve=("H_s", ["x_i"]),
)
