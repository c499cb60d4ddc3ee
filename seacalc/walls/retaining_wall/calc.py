"""A gravity, blockwork, caisson or cantilever wall, in the order of its sheet.

Each `Situation` works the wall, and the part above each joint, in every trial at once. Its stages are in
`weights.py`, `earth.py`, `water.py`, `balance.py` and `base.py`, and `working.py` prints those that govern.
"""

from seacalc.common.sources import ASSUMED, DEFINITION, GEOMETRY
from seacalc.engine import (
    Briefly,
    Calc,
    Case,
    Check,
    Formula,
    Given,
    Heading,
    If,
    Refuse,
    Select,
    Source,
    Steps,
    Tally,
    Zero,
    renamed,
)
from seacalc.walls.figures.retaining_wall import drawings
from seacalc.walls.retaining_wall import remarks, water
from seacalc.walls.retaining_wall.factors import BASES
from seacalc.walls.retaining_wall.fill import DefaultWeights, Layers, PartialFactors, UnusedRequirements
from seacalc.walls.retaining_wall.inputs import EXAMPLE, INPUTS
from seacalc.walls.retaining_wall.outline import section_of
from seacalc.walls.retaining_wall.section import OUTLINE, Measured
from seacalc.walls.retaining_wall.situation import Closing, Situation
from seacalc.walls.retaining_wall.solution import AT_REST, ATTACKED, SHAKEN

_QUIETLY, _CUSTOMARY = (None, None), Source("Customary")
_BASE_FRICTION, _E_RATIO = "Friction angle of the base", "Eccentricity allowed at rest, over the width"
_NO_CAPACITY, _LIFTS = "the ground has no capacity for this load", "the wall lifts"
_REQUIRED = [each.name for each in INPUTS if each.name.startswith("FS_required")]

# fmt: off
_on_rubble = Formula("phi_b = min(phi_b, '31 deg')", "For precast concrete on rubble", source=Source(
    "Port codes", "The port codes' coefficient of 0.6 for precast concrete on rubble. Known at second hand.",
))
base_friction = If(Given("phi_b"), [], Briefly(
    If(Given("phi_f"), Formula("phi_b = min(phi_last, phi_f)", _BASE_FRICTION, source=ASSUMED),
       Formula("phi_b = phi_last", _BASE_FRICTION, source=ASSUMED)),
    Select("shape", {"blocks": _on_rubble, "caisson": _on_rubble}),
))
live_surcharge = If(
    Given("x_q"),
    Refuse("x_q = {x_q} is impossible. It must be at least the crest's front corner, {x_crest}.",
           when="x_q < x_crest"),
    Briefly(Formula("x_q = x_crest", "Where the variable surcharge starts", source=DEFINITION)),
)
back_line = Briefly(Formula("H_v = H + (x_m - x_c) * tan(beta)", "Height of the back line", source=GEOMETRY))
embedment = Briefly(Formula("D = max(D_f - d_scour, 0)", "Depth of the base after scour", source=GEOMETRY))

_middle_third = Formula("e_ratio_static = 1 / 6", _E_RATIO, source=_CUSTOMARY)
_middle_two_thirds = Formula("e_ratio_static = 1 / 3", _E_RATIO, source=_CUSTOMARY)
_by_a_code: Steps = [
    If(Given("e_ratio_static"), [], _middle_two_thirds),
    UnusedRequirements(),
    [Formula("FS = 1", "Required", source=DEFINITION).using(FS=name) for name in _REQUIRED],
]
limits = Briefly(Select(
    "basis", dict.fromkeys(BASES, _by_a_code) | {"global": [If(Given("e_ratio_static"), [], _middle_third)]}
))


_allowed = Formula("e_limit = e_ratio_seismic * b", "Eccentricity allowed", source=_CUSTOMARY)
_AT_REST = {name: f"{name}_static" for name in _REQUIRED} | {"e_ratio_seismic": "e_ratio_static"}


def checks(*, landward: bool) -> Steps:
    """In the symbols of a shaken situation."""
    eccentricity: Steps = [Briefly(_allowed), Check("abs(e) <= e_limit", "Eccentricity", name="e",
                                                    missing=_LIFTS)]
    at_a_joint: Steps = [
        Briefly(_allowed.using("Allowed there", e_limit="e_limit_joint", b="b_joint")),
        Check("abs(e_joint) <= e_limit_joint", "Eccentricity at a joint", name="e_joint", missing=_LIFTS),
    ]
    return [
        Check("FS_sliding >= FS_required_sliding", "Sliding"),
        If(Given("c_u"), Check("FS_sliding_undrained >= FS_required_sliding", "Undrained sliding")),
        Check("FS_overturning >= FS_required_overturning", "Overturning"),
        [Check("passive_used <= passive_limit", "Passive resistance used")] if landward else eccentricity,
        If(Given("phi_f", "c_u"), Check("FS_bearing >= FS_required_bearing", "Bearing",
                                        missing=_NO_CAPACITY)),
        If(Given("phi_f"), If(Given("c_u"), Check(
            "FS_bearing_undrained >= FS_required_bearing", "Undrained bearing", missing=_NO_CAPACITY,
        ))),
        Select("shape", {"blocks": If(Given("FS_sliding_joint"), [
            Check("FS_sliding_joint >= FS_required_sliding", "Sliding at a joint"),
            Check("FS_overturning_joint >= FS_required_overturning", "Overturning at a joint"),
            [] if landward else at_a_joint,
        ])}),
    ]


receded_levels = Briefly(
    If(Given("h_low"), [],
       Formula("h_low = max(h_sea - h_t, min(h_sea, D))", "Sea depth as the wave recedes", source=ASSUMED)),
    If(Given("h_high"), [], If(
        remarks.OVERTOPPED, Formula("h_high = H", "Water table as the wave recedes", source=ASSUMED),
        Formula("h_high = h_land", "Water table as the wave recedes", source=ASSUMED),
        says=("The reflected wave overtops and floods the fill", None),
    )),
    Formula("h_sea = h_low", "Sea depth in this case", source=DEFINITION),
    Formula("h_land = h_high", "Water table in this case", source=DEFINITION),
)
seaward: Steps = [remarks.BEYOND_THE_STATIC, Situation(SHAKEN, checks(landward=False)), remarks.SEAWARD]
landward: Steps = [
    remarks.BEYOND_THE_STATIC, remarks.PASSIVE, Briefly(water.WAVE_HEAD),
    Situation(ATTACKED, checks(landward=True)), remarks.LIFTS,
]

static = Case("Static", results=(), suffix="_static", steps=[
    Zero("k_h", "k_v", "r_u"), Situation(AT_REST, renamed(checks(landward=False), **_AT_REST)),
    remarks.SEAWARD,
])
earthquake = Case("Earthquake", seaward, results=(), when="k_h > 0 or k_v != 0 or r_u > 0")
attack = Case("Tsunami attack", landward, results=(), suffix="_tsunami", survives=True,
              when="h_t > 0 or h_sea > h_land")
ebb = Case("Drawdown", [remarks.DRAWDOWN, receded_levels, seaward], results=(), suffix="_drawdown",
           survives=True)


class _Wall(Calc):
    """A calc in a topic below reads a result's section as `result.calc.section_of(result)`."""

    section_of = staticmethod(section_of)


retaining_wall = _Wall(
    "retaining_wall", "Retaining wall or quay",
    description="Sliding, overturning and bearing of a gravity, blockwork, caisson or cantilever wall in "
                "layered fill, per metre run.",
    inputs=INPUTS, example=EXAMPLE,
    steps=[
        remarks.BASIS,
        Heading("The section, its fill and the design basis"),
        OUTLINE, remarks.LEVELS, Measured(), back_line, Layers(), DefaultWeights(), base_friction,
        remarks.WEAK_GROUND, live_surcharge, embedment, limits, PartialFactors(),
        static, earthquake, attack,
        If(Given("h_low", "h_high"), ebb, If("h_t > 0", ebb, says=_QUIETLY)),
        Closing(), Tally("utilisation", utilisation=True),
    ],
    results=["W", "q_max_static", "q_max", "q_max_drawdown",
             *(f"{force}_stem{case}" for case in ("_static", "", "_drawdown") for force in "VM")],
    figures=drawings,
    curve=("k_h", [f"FS_{mode}{case}" for case in ("", "_tsunami", "_drawdown")
                   for mode in ("sliding", "overturning")]),
    sized=["b", "blocks.b"],
)
# fmt: on
