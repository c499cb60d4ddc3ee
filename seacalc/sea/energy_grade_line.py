"""The greatest depth and speed of a tsunami at a site, from its run-up and the ground between."""

from dataclasses import replace

from seacalc.common.inputs import WATER
from seacalc.common.sources import ASSUMED, DEFINITION, GEOMETRY
from seacalc.engine import (
    Assume,
    Calc,
    Check,
    Field,
    Formula,
    Given,
    Heading,
    If,
    Input,
    Meaningless,
    NotChecked,
    Note,
    Recall,
    Refuse,
    Steps,
    Unprinted,
    Warn,
    Whole,
)
from seacalc.sea.figures.energy_grade_line import drawings
from seacalc.sea.formulas import energy_line
from seacalc.sea.formulas.tsunami_sources import ENERGY_LINE, ENERGY_LINE_RECALLED
from seacalc.sea.ground import GROUND_PROFILE, Ground, OverTheGround
from seacalc.sea.inputs import INLAND

_SITE = "Site"

# fmt: off
INPUTS: list[Field] = [
    Input("R", "Run-up height, on the ground's datum", "m", slider=(1, 30, 0.1), group=WATER),
    Whole("runup", "Calc that gives the run-up", {"tsunami_runup": lambda wave: {"R": wave["H_r"]}},
          group=WATER),
    Input("alpha", "Froude number at the shore", default=1, above=0, usual=(0.7, 1.5),
          slider=(0.7, 1.5, 0.05), group=WATER),
    replace(INLAND, description="Distance of the site inland", group=_SITE),
    Input("z_floor", "Height of a floor above the site's ground", "m", optional=True, above=0,
          slider=(0.5, 25, 0.1), group=_SITE),
    Input("n", "Manning's roughness", default=0.03, at_least=0, usual=(0, 0.1), slider=(0, 0.07, 0.005),
          group=GROUND_PROFILE.group),
    GROUND_PROFILE,
]
# fmt: on

GROUND_SUFFICES: Steps = [
    Unprinted(
        OverTheGround(
            Ground.ends, [], z_0="Ground at the shore", z_top="Highest ground", x_end="Last distance"
        )
    ),
    Refuse("x = {x} is beyond the last point of the ground, at {x_end}.", when="x > x_end"),
    Refuse("R = {R} is not above the ground at the shore, {z_0}. Give both on one datum.", when="R <= z_0"),
    Meaningless(
        "the ground never reaches the run-up $R$ = {R}: its highest point is at {z_top}. Carry the profile "
        "further inland. The method does not cover land that is washed over.",
        when="R > z_top",
    ),
]


def _points(before: str, after: str) -> dict[str, str]:
    words = ("Point before it", "Its height", "Point after it", "Its height")
    return dict(zip((f"x_{before}", f"z_{before}", f"x_{after}", f"z_{after}"), words, strict=True))


LIMIT: Steps = [
    Heading("Where the ground first reaches the run-up"),
    OverTheGround(Ground.first_reaching, ["R"], **_points("a", "b")),
    Formula("x_R = x_a + (R - z_a) / (z_b - z_a) * (x_b - x_a)", "Limit of the flooding", source=GEOMETRY),
]

MARCH: Steps = [
    Heading("The energy line"),
    Note(
        "The line's height $E$ is $R$ at $x_R$. Seaward it rises at the slope of friction, $S_f$ = $g$ $n$² "
        "$Fr$² / ∛$h$, in metres and seconds, with $Fr$ and $h$ at each point as they are worked for the "
        f"site below. It is summed in {energy_line.STEPS:,} equal steps.",
        ENERGY_LINE,
    ),
    energy_line.Stations(),
]

_MARCHED = ["R", "x_R", "n", "alpha"]
_depth = Formula("h_max = h_E / (1 + Fr**2 / 2)", "Greatest depth at the site", source=ENERGY_LINE)
_speed = Formula("u = Fr * sqrt(g * h_max)", "Speed at the site", source=ENERGY_LINE)
_froude = Formula("Fr = alpha * sqrt(1 - x / x_R)", "Froude number at the site", source=ENERGY_LINE)
_head = Formula("h_E = R + h_f - z", "Energy line above the site's ground", source=ENERGY_LINE)
_floored = Formula("u_max = max(u, '3 m/s')", "Design speed at the site", source=ENERGY_LINE_RECALLED)

SHORE: Steps = [
    Heading("At the shore"),
    Recall("z_0"),
    OverTheGround(
        energy_line.friction_loss,
        _MARCHED,
        h_f0="Head lost to friction from there to the limit, by the march",
    ),
    Formula("h_0 = (R + h_f0 - z_0) / (1 + alpha**2 / 2)", "Greatest depth at the shore", source=ENERGY_LINE),
    Formula("u_0 = alpha * sqrt(g * h_0)", "Speed at the shore", source=ENERGY_LINE),
    Warn(
        "Friction sets the depth: it takes {h_f0} of head, which is more than the run-up's height over the "
        "shore. Over a long, flat plain the method gives depths of several times the run-up.",
        when="h_f0 > R - z_0",
    ),
]

FLOODED: Steps = [
    OverTheGround(
        energy_line.friction_loss,
        [*_MARCHED, "x"],
        h_f="Head lost to friction from the site to the limit, by the same march",
    ),
    _head,
    _froude,
    _depth,
    _speed,
    _floored,
]

DRY: Steps = [
    [
        Formula(f"{each.name} = 0", each.description, unit=unit, source=DEFINITION)
        for each, unit in ((_head, "m"), (_froude, ""), (_depth, "m"), (_speed, "m/s"), (_floored, "m/s"))
    ],
    Warn(
        "The site is below the run-up, and is dry only while the ridge in front of it holds the water. A "
        "slightly higher run-up, or a gap in the ridge, can flood it deeply.",
        when="z < R",
    ),
]

SITE: Steps = [
    Heading("At the site"),
    OverTheGround(Ground.either_side_of, ["x"], **_points("c", "d")),
    Formula("z = z_c + (x - x_c) / (x_d - x_c) * (z_d - z_c)", "Ground at the site", source=GEOMETRY),
    If("x < x_R", FLOODED, DRY, says=("The site is flooded", "The site is dry")),
    Warn(
        "The flow is faster than 15.2 m/s, at which the method is recalled to cap it (not checked against "
        "the original). No cap is applied.",
        when="max(u, u_0) > '15.2 m/s'",
    ),
]

FLOOR: Steps = [
    Note("Where a building stops the flow, the water can rise to the energy line.", ASSUMED),
    Check("h_E <= z_floor", "Floor above the energy line"),
    Assume("The check of the floor is seacalc's own, and has no freeboard and no factor on the run-up."),
]

energy_grade_line = Calc(
    "energy_grade_line",
    "Tsunami depth and speed by the energy grade line",
    description="The greatest depth and speed of a tsunami at a site, from its run-up and the ground between "
    "the shore and there. It is not a design code.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The flow is steady, and runs straight inland over ground of one roughness.",
            "Its Froude number falls from $alpha$ at the shore to zero at the limit of the flooding.",
            "Values of $n$ (0.025 on open ground, 0.04 in a town) and of $alpha$ (1.3 for a bore) are "
            "recalled, and were not checked against the original.",
        ),
        If(Given("runup"), Assume("That run-up is above still water, so the ground's heights must be too.")),
        NotChecked(
            "A rise of the sea, and subsidence.", "Faster flow between buildings.", "Overwashed land."
        ),
        GROUND_SUFFICES,
        LIMIT,
        MARCH,
        SHORE,
        SITE,
        If(Given("z_floor"), FLOOR),
    ],
    results=["h_max", "u_max", "u", "Fr", "h_E", "z", "x_R", "h_0", "u_0"],
    example={
        "R": "10 m",
        "x": "350 m",
        "n": 0.03,
        "ground": [[0, 0], [60, 5], [120, 2.5], [700, 4], [1000, 14]],
    },
    figures=drawings,
    curve=("x", ["h_max", "h_E"]),
    sized=["z_floor", "x"],
)
