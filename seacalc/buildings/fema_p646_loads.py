"""Tsunami loads on a refuge building, by FEMA P-646 (2012)."""

from dataclasses import replace

from seacalc.buildings import inputs as shared
from seacalc.buildings.figures.fema_p646 import drawings
from seacalc.buildings.formulas import fema_p646 as p646
from seacalc.buildings.inputs import BUILDING, DEBRIS
from seacalc.common.inputs import WATER
from seacalc.engine import (
    Assume,
    Calc,
    Field,
    Given,
    Heading,
    If,
    Input,
    NotChecked,
    Steps,
    Warn,
    Zero,
    needs,
    unused,
)

_PARTS = "Wall panel and floor"

# fmt: off
INPUTS: list[Field] = [
    Input("R_map", "Mapped run-up, above the datum", "m", above=0, usual=(0.5, 40), slider=(1, 30, 0.1),
          group=WATER),
    shared.GROUND,
    shared.LADEN_DENSITY,
    shared.WIDTH,
    Input("C_d", "Drag coefficient", default=2, above=0, usual=(1, 2.5),
          slider=(1, 2.5, 0.05), group=BUILDING),
    shared.VOLUME,

    Input("B_panel", "Width of a wall panel", "m", optional=True, above=0, slider=(0.5, 12, 0.1),
          group=_PARTS),
    replace(shared.WALL_HEIGHT, description="Height of the panel", group=_PARTS),
    replace(shared.WALL_FOOT, description="Height of the panel's foot above the ground", group=_PARTS),
    Input("A_floor", "Area of a floor panel", "m2", optional=True, above=0, slider=(1, 200, 1), group=_PARTS),
    Input("z_floor", "Height of its underside above the ground", "m", optional=True, at_least=0,
          slider=(0, 20, 0.1), group=_PARTS),

    shared.DEBRIS_MASS,
    Input("k_a", "Stiffness of the debris (the default is a log)", "kN/m", default=2400, above=0,
          slider=(500, 100000, 100), group=DEBRIS),
    Input("c_a", "Added-mass coefficient of the debris", default=0, at_least=0, usual=(0, 1),
          slider=(0, 1, 0.05), group=DEBRIS),
    Input("B_dam", "Width of a dam of debris", "m", default=12, above=0, slider=(2, 40, 0.5), group=DEBRIS),
]
# fmt: on

_panel: Steps = [
    needs("The force on a panel", "B_panel", "wall_height"),
    If(Given("z_base"), [], [Zero(z_base="m")]),
    p646.on_a_panel,
]

fema_p646_loads = Calc(
    "fema_p646_loads",
    "Tsunami loads by FEMA P-646 (2012)",
    description="Depth, momentum flux, and the hydrostatic, buoyant, drag, bore-front, debris and damming "
    "forces, from a mapped run-up. The 2019 edition replaces these with ASCE 7-16.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The beach is a plane slope, and the run-up and the ground share one datum.",
            "Each force is its own greatest value. The greatest depth and speed do not come together.",
            "The default debris is a log. Its 2400 kN/m is known at second hand. Its 450 kg, and the default "
            "dam's 12 m, were not checked against the original.",
        ),
        NotChecked(
            "Load combinations and load factors.",
            "Uplift from rising water, water retained on floors, and scour.",
            "Stability and the strength of any member.",
        ),
        Heading("The flow"),
        p646.design_runup,
        p646.flow,
        Heading("Still water"),
        p646.hydrostatic,
        If(Given("B_panel", "wall_height"), _panel, unused(["z_base"], "without a panel")),
        If(
            Given("V"),
            [Assume("$V$ is the volume displaced at the greatest depth, $h_max$."), p646.buoyancy],
            [NotChecked("Buoyancy of the whole building: give $V$.")],
        ),
        If(
            Given("A_floor", "z_floor"),
            [needs("The force on a floor", "A_floor", "z_floor"), p646.under_a_floor],
        ),
        Heading("Moving water"),
        p646.drag,
        p646.bore_front,
        Heading("Debris"),
        p646.debris_impact,
        p646.damming,
        Warn(
            "The ground at {z} is not below the design run-up of {R}, so every load is zero.", when="z >= R"
        ),
    ],
    results=["h_max", "flux_max", "u_max", "F_h", "F_panel", "F_b", "F_floor", "F_d", "F_s", "F_i", "F_dm"],
    example={"R_map": "10 m", "z": "4 m", "B": "10 m", "V": "900 m3"},
    figures=drawings,
    curve=("z", ["F_h", "F_s", "F_d", "F_dm", "F_i"]),
)
