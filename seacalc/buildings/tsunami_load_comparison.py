"""Every load model at one depth, side by side."""

from dataclasses import replace
from functools import partial

from seacalc.buildings import inputs as shared
from seacalc.buildings.compared import COLUMNS, PRESSURES, SPEEDS, SUMMARY_TABLE
from seacalc.buildings.figures.comparison import drawings
from seacalc.buildings.inputs import FLOW
from seacalc.engine import Assume, Briefly, Calc, Case, Field, Given, If, NotChecked, unused
from seacalc.sea.inputs import DENSITY

INPUTS: list[Field] = [
    shared.DEPTH,
    DENSITY,
    shared.DEPTH_FROM,
    shared.FRONT,
    *shared.INERTIA,
    replace(shared.GROUND, default=0, group=FLOW),
    replace(shared.LADEN_DENSITY, group=FLOW),
    shared.GROUND_SLOPE,
    shared.ROUGHNESS,
    shared.RUNUP,
    shared.GROUND_FRICTION,
]

tsunami_load_comparison = Calc(
    "tsunami_load_comparison",
    "Tsunami load models compared",
    description="The speed, pressure diagram, force and moment that each published model gives for one "
    "depth, per metre of a tall wall.",
    inputs=INPUTS,
    steps=[
        Assume("The wall stands on the ground, and is higher than every diagram."),
        NotChecked("Which model suits the site. They describe different flows, from a surge to a breaker."),
        If(Given("n", "H_r", "f"), [], unused(["cot_beta"], "without $n$, or $H_r$ and $f$")),
        [
            Case(title, Briefly(steps), suffix=f"_{name}", results=COLUMNS)
            for name, (title, steps) in (PRESSURES | SPEEDS).items()
        ],
        SUMMARY_TABLE,
    ],
    results=[f"F_{name}" for name in PRESSURES],
    example={"h": "4 m", "cot_beta": 100, "n": 0.03, "H_r": "8 m", "f": 0.01},
    figures=partial(drawings, {name: title for name, (title, _) in (PRESSURES | SPEEDS).items()}),
    curve=("h", ["F_zone_A", "F_zone_B", "F_asakura_fission", "F_fukui", "F_fema55", "F_p646"]),
)
