"""Tsunami and flood loads on a building, by the model that Thurairajah (2005) proposes."""

from dataclasses import replace

from seacalc.buildings import inputs as shared
from seacalc.buildings.figures.building_loads import drawings
from seacalc.buildings.formulas import debris, proposed, scour
from seacalc.buildings.formulas.diagram import KNEED, on_the_wall
from seacalc.buildings.inputs import BUILDING, DEBRIS, SCOUR
from seacalc.common.inputs import WALL, WATER
from seacalc.common.sources import GEOMETRY, STATICS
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
    Refuse,
    Select,
    Steps,
    Warn,
    needs,
    unused,
)
from seacalc.sea.inputs import DENSITY

ZONES = ["A", "B", "flood", "outside"]

# fmt: off
INPUTS: list[Field] = [
    replace(shared.DEPTH, above=None, at_least=0),
    Choice("zone", "Tsunami zone, or a flood", ZONES, group=WATER),
    Choice("zone_B_form", "Diagram for zone B or a flood", ["two_thirds", "diagram"], group=WATER),
    DENSITY,
    shared.DEPTH_AND_SPEED_FROM,

    shared.WALL_HEIGHT,
    shared.WALL_FOOT,
    Input("A", "Loaded area of a small element", "m2", optional=True, above=0, slider=(1, 30, 0.5),
          group=WALL),

    replace(shared.WIDTH, optional=True),
    Input("L_b", "Length of the building, along the flow", "m", optional=True, above=0, slider=(2, 60, 0.5),
          group=BUILDING),
    shared.VOLUME,
    Input("W", "Weight of the building", "kN", optional=True, above=0, slider=(500, 40000, 100),
          group=BUILDING),
    Input("mu", "Friction coefficient of the base", optional=True, above=0, usual=(0.2, 0.8),
          slider=(0.2, 0.8, 0.01), group=BUILDING),
    Input("FS_required_sliding", "Factor required against sliding", default=1, at_least=1, at_most=100,
          slider=(1, 3, 0.05), group=BUILDING),

    shared.PILE_WIDTH,
    shared.PILE_SHAPE,
    shared.PILE_COUNT,

    shared.DEBRIS_MASS,
    shared.STRUCK,
    replace(shared.SPEED, description="Speed of the flow, if known, for the debris only", group=DEBRIS),

    Input("w", "Width of a strip footing", "m", optional=True, above=0, usual=(0.2, 3), slider=(0.2, 2, 0.05),
          group=SCOUR),
    Choice("soil", "Soil at the footing", ["other", "sand"], group=SCOUR),
    Input("D_f", "Depth of the footing below the ground", "m", optional=True, at_least=0, slider=(0, 6, 0.1),
          group=SCOUR),
]
# fmt: on


def _by_zone(zone_a: Steps, elsewhere: Steps) -> Select:
    return Select("zone", {zone: zone_a if zone == "A" else elsewhere for zone in ZONES})


_zone_b_forms = Select(
    "zone_B_form",
    {
        "two_thirds": [
            Note(
                "The paper's simple rule: two thirds of zone A. On a tall wall its force is 20 % above "
                "that of the zone B diagram."
            ),
            proposed.zone_a_diagram,
        ],
        "diagram": [
            Note("The paper's zone B diagram. On a tall wall its two-thirds rule gives 20 % more force."),
            proposed.zone_b_diagram,
        ],
    },
)
_beside_asakura = Note(
    "On a tall wall this diagram has the force of Asakura's, as the paper says, but 22 % less moment."
)
_small_front = Warn(
    "The whole wall is under 24 m², so its members take up to double this pressure. Give its area $A$.",
    when="B * wall_height < '24 m2'",
)

WALLS: Steps = [
    Heading("The pressure diagram"),
    proposed.still_water,
    Select("zone", {"outside": [Note("The site is beyond zone B, and takes the loads of zone B.")]}),
    _by_zone(
        [proposed.full_load, proposed.zone_a_diagram, _beside_asakura], [proposed.reduced_load, _zone_b_forms]
    ),
    Heading("The walls"),
    on_the_wall(KNEED),
    proposed.side_walls,
    If(
        Given("A"),
        proposed.small_area,
        [
            Assume(
                "The loaded area is 24 m² or more. A smaller element takes up to double: give its area $A$."
            ),
            If(Given("B"), [If(Given("wall_height"), [_small_front])]),
        ],
    ),
]

_two_speeds = Note(
    "The paper has 2 under this root from field data, and 1.67 in its drag. The greater is taken."
)
_half_rule = Note(
    "The paper also allows half of zone A's debris force here. Its own speeds give 0.71 to 0.77 of it, so "
    "the half is not used."
)


def _faster_than(speed: Formula) -> Steps:
    return [
        speed.using("Speed that the model allows for", u="u_model"),
        Warn(
            "$u$ = {u} is used for the debris only. The pressures allow for no more than {u_model}, so they "
            "are too low for this flow. In tsunami_load_model, ciria and ohmori take any speed.",
            when="u > u_model",
        ),
    ]


DEBRIS_AND_PILES: Steps = [
    Heading("Debris"),
    If(
        Given("u"),
        [_by_zone(_faster_than(proposed.zone_a_speed), _faster_than(proposed.zone_b_speed))],
        [_by_zone([proposed.zone_a_speed, _two_speeds], [proposed.zone_b_speed, _half_rule])],
    ),
    proposed.debris_speed,
    debris.impact,
    Note("Section 7 of the paper squares the speed, which gives a power and not a force."),
    If(Given("n_piles"), needs("The force on the piles", "w_pile")),
    If(Given("w_pile"), [Heading("Piles"), proposed.pile_loads, scour.at_a_pile], [NotChecked("Piles.")]),
]

_undermined_by_fema = Warn(
    "The footing passes by the paper's proposal only. FEMA 55 gives a scour of {d_FEMA}, which would "
    "undermine a footing {D_f} deep.",
    when="d_s <= D_f < d_FEMA",
)
SCOUR_AT_FOOTINGS: Steps = [
    If(Given("D_f"), needs("The check of the footing's depth", "w")),
    If(
        Given("w"),
        [Heading("Scour at a strip footing"), scour.as_proposed, scour.beside_the_proposal],
        [NotChecked("Scour at footings: give $w$.")],
    ),
    If(Given("D_f"), [Check("d_s <= D_f", "Footing below the scour"), _undermined_by_fema]),
]

_DRIVING = "Force of the flow on the building"
_carried_on_nothing = Warn(
    "$F_d$ leaves out the flow on whatever carries the raised wall. Give $w_pile$ and $n_piles$.",
    when="z_base > 0",
)
_on_the_front: Steps = [
    Assume("For the whole building, the wall is its whole front, with no openings."),
    If(
        Given("n_piles"),
        [Formula("F_d = F * B + n_piles * F_flow", _DRIVING, source=STATICS)],
        [Formula("F_d = F * B", _DRIVING, source=STATICS), If(Given("z_base"), [_carried_on_nothing])],
    ),
]

_SUBMERGED = "Submerged height of the building"
_displaced: Steps = [
    needs("The displaced volume, unless V is given,", "B", "L_b"),
    Assume("The building is watertight. If the water gets in, give the volume $V$ that it still displaces."),
    If(
        Given("z_base"),
        [Formula("h_wet = max(h - z_base, 0)", _SUBMERGED, source=GEOMETRY)],
        [Formula("h_wet = h", _SUBMERGED, source=GEOMETRY)],
    ),
    If(
        Given("wall_height"),
        [Formula("V = B * L_b * min(h_wet, wall_height)", "Displaced volume", source=STATICS)],
        [Formula("V = B * L_b * h_wet", "Displaced volume", source=STATICS)],
    ),
]

_piles_left_out = Refuse(
    "n_piles is missing. Sliding of a raised building needs the flow on whatever carries it: give w_pile "
    "and n_piles.",
    when="z_base > 0",
)
_sliding: Steps = [
    If(Given("n_piles"), [], [If(Given("z_base"), [_piles_left_out])]),
    Check("U <= W", "Flotation"),
    Formula("N = max(W - U, 0)", "Weight that is left", source=STATICS),
    Formula("R = mu * N", "Friction on the base", source=STATICS),
    Formula("FS_sliding = R / F_d", "Factor of safety against sliding", unit="", source=STATICS),
    Check("FS_sliding >= FS_required_sliding", "Sliding"),
    Assume(
        "Sliding is resisted by friction alone, with no debris impact and no small-area factor. The loads "
        "are ultimate values, so $W$ and $mu$ should be design values, already reduced."
    ),
    If(Given("D_f"), [], [NotChecked("That scour leaves the footings their friction: give $w$ and $D_f$.")]),
]

STABILITY: Steps = [
    If(Given("W"), needs("Sliding", "B", "mu"), unused(["mu"], "without the weight $W$")),
    If(Given("B", "V"), [Heading("The whole building")]),
    If(Given("B"), _on_the_front, unused(["n_piles"], "without the width $B$")),
    If(
        Given("V", "L_b", "W"),
        [If(Given("V"), unused(["L_b"], "when $V$ is given"), _displaced), proposed.uplift],
        [NotChecked("Buoyancy: give $V$, or $B$ and $L_b$.")],
    ),
    If(Given("W"), _sliding, [NotChecked("Sliding: give $W$, $mu$ and $B$.")]),
]

building_loads = Calc(
    "building_loads",
    "Tsunami and flood loads on a building",
    description="Ultimate loads on walls and piles, debris, scour, buoyancy and sliding, by the model that "
    "Thurairajah proposed in 2005. It is not a design code.",
    inputs=INPUTS,
    steps=[
        Refuse("h = 0 m: a dry site has no load. Give a depth above 0 m.", when="h <= 0"),
        Assume(
            "The flow meets the front wall squarely. The rear wall takes the same load, in the return flow.",
            "The paper's figures were not seen. Above the surface the whole pressure falls to zero on a "
            "straight line, which gives the force that its text states.",
        ),
        NotChecked("Overturning, bearing and the strength of any member.", "Uplift from the flow itself."),
        WALLS,
        DEBRIS_AND_PILES,
        SCOUR_AT_FOOTINGS,
        STABILITY,
    ],
    results=[
        *("p_0", "F", "M", "F_side", "p_local", "F_local", "M_local"),
        *("F_i", "F_pile", "M_pile", "d_s_pile", "d_s", "d_s_mid", "F_d", "U"),
    ],
    example={
        "h": "2.5 m",
        "zone": "A",
        "wall_height": "12 m",
        "B": "12 m",
        "L_b": "20 m",
        "W": "16000 kN",
        "mu": 0.5,
        "w": "0.6 m",
        "D_f": "2.5 m",
    },
    figures=drawings,
    curve=("h", ["FS_sliding", "F", "F_side", "F_local"]),
    sized=["D_f", "W"],
)
