"""The pressure diagrams of the published models that Thurairajah quotes."""

from typing import NamedTuple

from seacalc.buildings.formulas import speeds
from seacalc.buildings.formulas.diagram import KNEED, STRAIGHT, Shape
from seacalc.buildings.formulas.sources import (
    ASAKURA,
    ASAKURA_RECALLED,
    CIRIA,
    FUKUI,
    MUIR_WOOD,
    NAKAMURA,
    OHMORI,
)
from seacalc.common.sources import ASSUMED, GEOMETRY, STATICS
from seacalc.engine import (
    Assume,
    Formula,
    Given,
    If,
    Meaningless,
    Note,
    Source,
    Step,
    Steps,
    Zero,
    needs,
    unused,
)


class Model(NamedTuple):
    """`steps` define its diagram. `takes` names the optional inputs that they read."""

    title: str
    steps: Steps
    takes: tuple[str, ...] = ()
    shape: Shape = STRAIGHT


_AT_GROUND, _TOP = "Pressure at the ground", "Height of the diagram"
_STATIC, _DRAG = "Static pressure at the ground", "Drag pressure"

_to_the_surface = Formula("z_top = h", _TOP, source=GEOMETRY)
_static_and_dynamic: Steps = [
    Formula("p_0 = p_s + p_d", _AT_GROUND, source=STATICS),
    Formula("p_top = p_d", "Pressure at the top", source=STATICS),
]
static_and_drag: Steps = [_static_and_dynamic, _to_the_surface]
uniform_over_the_depth: Steps = [
    Formula("p_top = p_0", "Pressure at the surface", source=STATICS),
    _to_the_surface,
]


def _uniform(pressure: str, source: Source) -> Steps:
    return [Formula(f"p_0 = {pressure}", _AT_GROUND, source=source), uniform_over_the_depth]


def _unless_given(default: Formula) -> Step:
    return If(Given(default.name), [], [default])


def _inertia(coefficient: str, source: Source, *defaults: Formula) -> Step:
    return If(
        Given("a_flow"),
        [
            needs("The inertia pressure", "D"),
            *map(_unless_given, defaults),
            Formula(f"p_m = {coefficient} * rho * D * a_flow", "Inertia pressure", source=source),
            Note("The paper has the depth in place of $D$, but inertia goes with the body's volume."),
        ],
        [
            Note("No acceleration $a_flow$ is given, so there is no inertia pressure."),
            unused(["D", *(each.name for each in defaults)], "without the acceleration $a_flow$"),
            Zero(p_m="kPa"),
        ],
    )


_any_speed = _unless_given(speeds.kirkoz.using("The model names no speed, so Kirkoz's is taken"))
_any_front = _unless_given(
    Formula("beta_front = '30 deg'", "Slope of the bore's front, assumed", source=ASSUMED)
)
_muir_wood_dynamic = Formula("p_d = rho * u**2", "Dynamic pressure", source=MUIR_WOOD)
_muir_wood_shape = Assume(
    "Muir Wood's model is for broken wind waves. Its figure was not seen: the static pressure is taken as "
    "a triangle and the dynamic pressure as uniform, both over the whole height of the water."
)

muir_wood_depth: Steps = [
    Formula("X = x / (2 * H_b * cot_beta)", "Share of the run-up that is spent", source=MUIR_WOOD),
    Meaningless("the wave has run out before $x$ = {x}, so the wall is dry.", when="X >= 1"),
    Formula("h = H_b * (1 - X)", "Inundation depth", source=MUIR_WOOD),
    Note("The paper squares $X$ in the dynamic pressure, yet equates it to that of this depth, as here."),
]
muir_wood = Model(
    "Muir Wood, on land",
    [
        _muir_wood_shape,
        speeds.muir_wood,
        Formula("p_s = 0.75 * rho * g * h", _STATIC, source=MUIR_WOOD),
        _muir_wood_dynamic,
        static_and_drag,
    ],
)
muir_wood_breaking = Model(
    "Muir Wood, breaking",
    [
        _muir_wood_shape,
        Note("The wave breaks on the wall, and is as high as the still water is deep: $h$."),
        speeds.muir_wood,
        Formula("p_s = 1.75 * rho * g * h", _STATIC, source=MUIR_WOOD),
        _muir_wood_dynamic,
        _static_and_dynamic,
        Formula("z_top = 1.75 * h", "Height of the wave's crest", source=MUIR_WOOD),
    ],
)
ciria = Model(
    "CIRIA (Morison)",
    [
        Assume("CIRIA's model is for storm surge, and has no static pressure."),
        _any_speed,
        Formula("C_d = 2", "Drag coefficient", source=CIRIA),
        Formula("p_d = 0.5 * C_d * rho * u**2", _DRAG, source=CIRIA),
        _inertia("C_m", CIRIA, Formula("C_m = 2.5", "Inertia coefficient of a square body", source=CIRIA)),
        _uniform("p_d + p_m", CIRIA),
    ],
    ("u", "a_flow", "D", "C_m"),
)
fukui = Model(
    "Fukui",
    [
        speeds.fukui,
        Formula("p_s = rho * g * h", _STATIC, source=FUKUI),
        Formula("p_d = 0.5 * 1.2 * rho * u**2", _DRAG, source=FUKUI),
        static_and_drag,
    ],
)
nakamura = Model(
    "Nakamura",
    [
        Assume("Nakamura gives the shock pressure alone. It is taken as uniform over the depth."),
        _any_speed,
        _any_front,
        Formula(
            "C_t = 1.8 + 1.2 * (beta_front - '22.5 deg') / '22.5 deg'",
            "Shock coefficient, on a line through his 1.8 at 22.5° and 3.0 at 45°",
            unit="",
            source=NAKAMURA,
            warns={
                "beta_front < '22.5 deg' or beta_front > '45 deg'": "Nakamura gives fronts of 22.5° and 45° "
                "only, so $beta_front$ = {beta_front} is extrapolated."
            },
        ),
        _uniform("0.5 * C_t * rho * u**2", NAKAMURA),
    ],
    ("u", "beta_front"),
)
asakura = Model(
    "Asakura",
    [
        _unless_given(Formula("k_depth = 3", "Depth factor, with no shelter", source=ASAKURA)),
        Formula("z_top = k_depth * h", _TOP, source=ASAKURA),
        Formula("p_0 = rho * g * z_top", _AT_GROUND, source=ASAKURA),
        Zero(p_top="kPa"),
    ],
    ("k_depth",),
)
asakura_fission = Model(
    "Asakura, soliton fission",
    [
        Formula("p_0 = (3 + 2.4) * rho * g * h", _AT_GROUND, source=ASAKURA),
        Formula("z_top = 3 * h", _TOP, source=ASAKURA),
        Formula("z_k = 0.8 * h", "Height at which the added pressure ends", source=ASAKURA_RECALLED),
        Formula("p_k = rho * g * (z_top - z_k)", "Pressure at that knee", source=ASAKURA_RECALLED),
    ],
    shape=KNEED,
)
ohmori = Model(
    "Ohmori",
    [
        _any_speed,
        _any_front,
        Formula("p_d = 0.5 * 2.05 * rho * u**2", _DRAG, source=OHMORI),
        _inertia("2.19", OHMORI),
        Formula("C_t = 3.6 * tan(beta_front)", "Impulse coefficient", source=OHMORI),
        Formula("p_t = 0.5 * C_t * rho * u**2", "Impulse pressure", source=OHMORI),
        _uniform("p_d + p_m + p_t", OHMORI),
    ],
    ("u", "a_flow", "D", "beta_front"),
)

MODELS = {
    "asakura": asakura,
    "asakura_fission": asakura_fission,
    "ohmori": ohmori,
    "fukui": fukui,
    "nakamura": nakamura,
    "ciria": ciria,
    "muir_wood": muir_wood,
    "muir_wood_breaking": muir_wood_breaking,
}
