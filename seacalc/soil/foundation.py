"""The ground under a wall: its optional inputs, and the bearing check for one load case."""

from dataclasses import replace
from functools import cache

from seacalc.common.safety import safety_factor
from seacalc.common.sources import GEOMETRY, STATICS
from seacalc.engine import (
    Assume,
    Check,
    Formula,
    Given,
    Heading,
    If,
    Input,
    NotChecked,
    Step,
    Steps,
    Warn,
    renamed,
)
from seacalc.soil.formulas.bearing import Strip

GROUND = "Foundation soil"


class _DrainedFriction(Input):
    def advice(self, number: float) -> str:
        return " For clay with no friction, leave it out and give c_u." if number == 0 else ""


# fmt: off
GROUND_FRICTION = _DrainedFriction("phi_f", "Friction angle of the ground (drained)", "deg", optional=True,
                                   at_least=1, at_most=60, usual=(15, 45), slider=(15, 45, 0.5), group=GROUND)
GROUND_COHESION = Input("c_f", "Effective cohesion of the ground", "kPa", default=0, at_least=0,
                        usual=(0, 50), slider=(0, 30, 1), group=GROUND)
UNDRAINED_STRENGTH = Input("c_u", "Undrained strength of the ground", "kPa", optional=True, above=0,
                           usual=(10, 500), slider=(10, 400, 5), group=GROUND)
GROUND_WEIGHT = Input("gamma_f", "Unit weight of the ground", "kN/m3", default=18, above=0, usual=(12, 24),
                      slider=(14, 24, 0.5), group=GROUND)
SATURATED_GROUND = Input("gamma_sat_f", "Saturated unit weight of the ground", "kN/m3", same_as="gamma_f",
                         at_least="gamma_f", slider=(14, 24, 0.5), group=GROUND)
EMBEDMENT = Input("D_f", "Depth of the base below the ground in front", "m", default=0, at_least=0,
                  at_most="H", slider=(0, 5, 0.1), group=GROUND)
BEARING_FACTOR = Input("FS_required_bearing", "Factor required in bearing", default=2, at_least=1,
                       at_most=100, slider=(1, 4, 0.05), group=GROUND)

FOUNDATION = (
    GROUND_FRICTION,
    GROUND_COHESION,
    UNDRAINED_STRENGTH,
    GROUND_WEIGHT,
    SATURATED_GROUND,
    EMBEDMENT,
    Input("z_w_f", "Depth of the water table below a dry base", "m", optional=True, at_least=0,
          slider=(0, 20, 0.1), group=GROUND),
    replace(BEARING_FACTOR, name="FS_required_bearing_static", default=3,
            description="Factor required in bearing at rest"),
    BEARING_FACTOR,
)
# fmt: on

_WATER_DEPTH = "Depth of the water table below the ground in front"
_below_base = Formula("d_w = D_f + z_w_f", _WATER_DEPTH, source=GEOMETRY)
_no_dry_base = Warn(
    "$z_w_f$ = {z_w_f} is not used in a load case that has water on the base: the ground is then submerged.",
    when="z_w_f > 0",
)

# After `q_required`, for a wall that takes an allowable pressure.
PRESSURE_NOT_CHECKED = If(
    Given("q_a"),
    [],
    [
        If(
            Given("q_required"),
            [
                NotChecked(
                    "The allowable pressure, which must be at least {q_required}. Give $q_a$ to check it."
                )
            ],
            [NotChecked("The allowable pressure, since no pressure can balance the block.")],
        )
    ],
)


def weaker_than_the_base(phi: str, soil: str) -> Step:
    """Warn if the soil on one side of the base has less friction than the `mu` taken for sliding."""
    warning = Warn(
        f"The friction of the {soil}, tan ${phi}$ with ${phi}$ = {{{phi}}}, is below the $mu$ = {{mu}} taken "
        f"for sliding. The block may slide in the {soil} next to its base.",
        when=f"tan({phi}) < mu",
    )
    return If(Given(phi), [warning])


_CONTACT, _ON_CLAY = "Width in contact with the clay", "Factor of safety against sliding on the clay"


@cache
def undrained_sliding(
    width: str, required: str, *, may_lift: bool = False, always_pushed: bool = False, passive: str = ""
) -> Step:
    """With `c_u`, check `FS_sliding_undrained` against `F_d`. The clay holds only the width in contact.

    Args:
        may_lift: `N` may be zero or less, and `e` then has no value.
        always_pushed: `F_d` is sure to be above zero.
        passive: a resistance that acts beside the clay's.
    """
    pressed = Formula("b_c = min(b, max(3 * (b / 2 - abs(e)), 0))", _CONTACT, source=STATICS)
    lifted = Formula("b_c = 0", _CONTACT, unit="m", source=STATICS)
    resistance = Formula("R_clay = c_u * b_c + P_p", "Undrained resistance to sliding", source=STATICS)
    steps: Steps = [
        If("N > 0", pressed, lifted, says=(None, "The base lifts")) if may_lift else pressed,
        resistance.using(P_p=passive) if passive else resistance.without("P_p"),
        Formula("FS_sliding_undrained = R_clay / F_d", _ON_CLAY, source=STATICS)
        if always_pushed
        else safety_factor("FS_sliding_undrained", _ON_CLAY, "R_clay", "F_d"),
        Check("FS_sliding_undrained >= FS_required", "Undrained sliding"),
    ]
    return If(Given("c_u"), renamed(steps, b=width, FS_required=required))


@cache
def bearing_check(
    width: str,
    normal: str,
    horizontal: str,
    eccentricity: str,
    *,
    static: bool = False,
    water: str = "",
    uplift: tuple[str, str] | None = None,
) -> Step:
    """Check `FS_bearing` in the present load case, if `phi_f` or `c_u` is given.

    The wall lists `FOUNDATION` among its inputs, after `H`. With neither strength, bearing is
    listed as not checked. Ground with no capacity, or a base that lifts, fails the check.

    Args:
        width, normal, horizontal, eccentricity: names or expressions. `normal` is net of uplift.
            The eccentricity needs a value only where `normal` is above zero.
        static: require `FS_required_bearing_static` instead of `FS_required_bearing`.
        water: the height of the water above the base at the toe, for a wall that has `gamma_w`.
        uplift: the water's force on the base and its moment about the toe, if it is not uniform.
    """
    strip = renamed(
        _strip(bool(water), bool(uplift)),
        **{"B": width, "V": normal, "H": horizontal, "e": eccentricity, "D": "D_f"},
        **{name: f"{name}_f" for name in ("phi", "c", "gamma", "gamma_sat", "R")},
        **dict(zip(("U", "M_U"), uplift or (), strict=False)),
        R_undrained="R_f_undrained",
        gamma_w="gamma_w" if water else "'10 kN/m3'",
        FS_required_bearing="FS_required_bearing_static" if static else "FS_required_bearing",
    )
    no_friction = Warn("$c_f$ has no effect without $phi_f$.", when="c_f > 0")
    checked: Steps = [Heading("The ground under the base", 2), _water_table(water, uplift), strip]
    omitted = NotChecked("Bearing capacity of the foundation. Give $phi_f$ or $c_u$ to check it.")
    return If(Given("phi_f"), checked, [no_friction, If(Given("c_u"), checked, [omitted])])


@cache
def _strip(always_wet: bool, uneven_uplift: bool) -> Steps:
    return Strip(survives=True, always_wet=always_wet, uneven_uplift=uneven_uplift).steps()


def _water_table(level: str, uplift: tuple[str, str] | None) -> Steps:
    if not level:
        deep = Assume("The water table is too deep to weaken the foundation; give $z_w_f$ if it is not.")
        return [If(Given("z_w_f"), [_below_base], [deep])]
    at_level = [Formula("d_w = D_f - h", _WATER_DEPTH, source=GEOMETRY).using(h=level)]
    wet = f"{level} > 0 or {uplift[0]} > 0" if uplift else f"{level} > 0"
    dry_base = If(wet, [_no_dry_base, at_level], [_below_base], says=(None, None))
    return [If(Given("z_w_f"), [dry_base], at_level)]
