"""Flood, breaking-wave, debris and scour loads by FEMA 55 (2000), as Thurairajah (2005) quotes it."""

from seacalc.buildings import inputs as shared
from seacalc.buildings.figures.load_model import drawings
from seacalc.buildings.formulas import debris, fema_55, scour, speeds
from seacalc.buildings.formulas.diagram import STRAIGHT, lever_arm
from seacalc.buildings.formulas.sources import FEMA_55_RECALLED
from seacalc.buildings.inputs import PILES, SCOUR
from seacalc.common.inputs import WALL, WATER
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
    NotChecked,
    Note,
    Select,
    Steps,
    needs,
)
from seacalc.sea.inputs import DENSITY

# fmt: off
INPUTS: list[Field] = [
    shared.DEPTH,
    Choice("speed", "Speed of the flow", list(speeds.fema_55), group=WATER),
    DENSITY,
    shared.DEPTH_FROM,
    Choice("location", "Site (waves break on a coastal one)", ["coastal", "inland"], group=WALL),
    Choice("facility", "Kind of building", list(fema_55.wave_coefficient), group=WALL),
    Choice("behind", "Space behind the wall", list(fema_55.static_coefficient), group=WALL),
    shared.PILE_WIDTH,
    shared.PILE_SHAPE,
    shared.PILE_COUNT,
    Input("n_front", "Number of piles in the front row", optional=True, at_least=1, at_most="n_piles",
          whole=True, slider=(1, 10, 1), group=PILES),
    shared.DEBRIS_MASS,
    shared.STRUCK,
    Input("w", "Width for scour at a wall (half of the wall's width)", "m", optional=True, above=0,
          slider=(0.2, 10, 0.1), group=SCOUR),
    Input("K", "Scour factor for the angle of the flow", optional=True, above=0, usual=(0.5, 5),
          slider=(1, 4, 0.1), group=SCOUR),
]
# fmt: on

WALLS: Steps = [
    Heading("A wall"),
    Select(
        "location",
        {
            "coastal": [
                Select("facility", {name: [each] for name, each in fema_55.wave_coefficient.items()}),
                Select("behind", {name: [each] for name, each in fema_55.static_coefficient.items()}),
                fema_55.breaking_and_drag,
                fema_55.coastal_force,
                fema_55.coastal_moment,
            ],
            "inland": [
                Assume("Inland, the static pressure is taken in full, as if it were dry behind the wall."),
                fema_55.static_with_drag,
                STRAIGHT.force,
                STRAIGHT.moment,
            ],
        },
    ),
    lever_arm,
]

ON_PILES: Steps = [
    If(Given("n_piles", "n_front"), needs("The force on all the piles", "w_pile", "n_piles", "n_front")),
    If(Given("w_pile"), [Heading("Piles"), fema_55.on_a_pile, scour.at_a_pile], [NotChecked("Piles.")]),
    If(Given("n_piles"), fema_55.on_all_piles),
]

_scour_at_a_wall: Steps = [
    needs("Scour at a wall", "w", "K"),
    Heading("Scour at a wall"),
    speeds.froude,
    scour.by_fema_55,
    Note(
        "Thurairajah takes $w$ as the footing's width. FEMA 55 takes half the width of the wall that faces "
        "the flow, which gives more.",
        FEMA_55_RECALLED,
    ),
]

fema55_loads = Calc(
    "fema55_loads",
    "Flood and breaking-wave loads by FEMA 55",
    description="Loads on a wall and on piles, debris impact and scour, with their combinations, by the "
    "2000 edition of the Coastal Construction Manual. Later editions replace it.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The wall stands on the ground, and is higher than the water and its waves.",
            "Drag is uniform at every speed. The paper has a triangle below 3 m/s, which gives less.",
        ),
        NotChecked("Buoyancy, stability and the strength of any member."),
        Heading("The flow"),
        Select("speed", {name: [each] for name, each in speeds.fema_55.items()}),
        WALLS,
        Heading("Debris"),
        Formula("u_a = u", "Speed of the debris, that of the flow", source=FEMA_55_RECALLED),
        debris.impact,
        ON_PILES,
        If(Given("w", "K"), _scour_at_a_wall, [NotChecked("Scour at a wall: give $w$ and $K$.")]),
    ],
    results=["u", "F", "M", "F_i", "F_pile", "M_pile", "F_piles", "d_s_pile", "d_s"],
    example={"h": "2.5 m", "speed": "upper", "w_pile": "0.3 m", "w": "2 m", "K": 1},
    figures=drawings,
    curve=("h", ["F", "F_break", "F_drag"]),
)
