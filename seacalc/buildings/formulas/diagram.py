"""The force and moment of a pressure diagram on a wall, per metre run.

A diagram starts from `p_0` at the ground. A straight one ends with `p_top` at the height `z_top`. A kneed
one runs to `p_k` at `z_k`, and from there to nothing at `z_top`.
"""

from typing import NamedTuple

from seacalc.common.sources import DEFINITION, GEOMETRY, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, Given, If, Step, Steps

FORCE_ON_WALL = "Force on the wall, per metre"
MOMENT_ON_WALL = "Moment about the ground, per metre"
_AT_THE_FOOT = "Pressure at the foot of the wall"


class Shape(NamedTuple):
    """The force and moment of a whole diagram, and the steps for the part between `z_1` and `z_2`."""

    force: Formula
    moment: Formula
    between: Steps


def force(equation: str) -> Formula:
    return Formula(equation, FORCE_ON_WALL, unit="kN/m", source=STATICS)


def moment(equation: str) -> Formula:
    return Formula(equation, MOMENT_ON_WALL, unit=MOMENT, source=STATICS)


def _at_both_ends(equation: str) -> tuple[Formula, Formula]:
    foot = Formula(equation, _AT_THE_FOOT, source=STATICS)
    return foot, foot.using("Pressure at the top of the loaded part", p_1="p_2", z_1="z_2")


_on_the_line = _at_both_ends("p_1 = p_0 + (p_top - p_0) * z_1 / z_top")
_below_knee = _at_both_ends("p_1 = p_0 + (p_k - p_0) * z_1 / z_k")
_above_knee = _at_both_ends("p_1 = p_k * (z_top - z_1) / (z_top - z_k)")

_strip_force = force("F = (p_1 + p_2) * (z_2 - z_1) / 2")
_strip_moment = moment("M = F * z_1 + (p_1 + 2 * p_2) * (z_2 - z_1)**2 / 6")
_strip: Steps = [_strip_force, _strip_moment]
_two_strips: Steps = [
    _strip_force.using("Force below the knee", F="F_low", p_2="p_k", z_2="z_k"),
    _strip_moment.using("Its moment", M="M_low", F="F_low", p_2="p_k", z_2="z_k"),
    _strip_force.using("Force above the knee", F="F_high", p_1="p_k", z_1="z_k"),
    _strip_moment.using("Its moment", M="M_high", F="F_high", p_1="p_k", z_1="z_k"),
    force("F = F_low + F_high"),
    moment("M = M_low + M_high"),
]

STRAIGHT = Shape(
    force("F = (p_0 + p_top) * z_top / 2"),
    moment("M = (p_0 + 2 * p_top) * z_top**2 / 6"),
    [_on_the_line, _strip],
)
KNEED = Shape(
    force("F = (p_0 * z_k + p_k * z_top) / 2"),
    moment("M = (p_0 * z_k**2 + p_k * z_top * (z_top + z_k)) / 6"),
    [
        If(
            "z_2 <= z_k",
            [_below_knee, _strip],
            [
                If(
                    "z_1 >= z_k",
                    [_above_knee, _strip],
                    [_below_knee[0], _above_knee[1], _two_strips],
                    says=("The wall is wholly above the knee", "The wall spans the knee"),
                )
            ],
            says=("The wall is wholly below the knee", None),
        )
    ],
)

_FOOT, _HEAD = "Height of the foot of the wall", "Height of the top of the loaded part"
_foot = If(
    Given("z_base"),
    [Formula("z_1 = z_base", _FOOT, source=GEOMETRY)],
    [Formula("z_1 = 0", _FOOT, unit="m", source=GEOMETRY)],
)
_head = If(
    Given("wall_height"),
    [Formula("z_2 = min(z_1 + wall_height, z_top)", _HEAD, source=GEOMETRY)],
    [Formula("z_2 = z_top", _HEAD, source=GEOMETRY)],
)
_unloaded: Steps = [
    Formula("p_1 = 0", _AT_THE_FOOT, unit="kPa", source=DEFINITION),
    force("F = 0"),
    moment("M = 0"),
]
_about_the_foot = If(
    "z_1 > 0",
    [Formula("M_foot = M - F * z_1", "Moment about the wall's own foot", unit=MOMENT, source=STATICS)],
    says=(None, None),
)
lever_arm = If(
    "F > 0",
    [Formula("z_F = M / F", "Height of the force above the ground", source=STATICS)],
    says=(None, None),
)


def on_the_wall(shape: Shape) -> list[Step]:
    """`F` and `M` on the exposed height: `wall_height` up from `z_base`, where those are given."""
    exposed = If(
        "z_1 < z_top",
        [_head, shape.between, _about_the_foot],
        _unloaded,
        says=(None, "The wall stands clear above the diagram"),
    )
    return [If(Given("z_base", "wall_height"), [_foot, exposed], [shape.force, shape.moment]), lever_arm]
