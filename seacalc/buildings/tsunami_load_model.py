"""One published model of a tsunami's pressure on a wall, or of its speed, worked alone."""

from dataclasses import replace

from seacalc.buildings import inputs as shared
from seacalc.buildings.figures.load_model import drawings
from seacalc.buildings.formulas import proposed, quoted, speeds
from seacalc.buildings.formulas.diagram import on_the_wall
from seacalc.buildings.inputs import FLOW
from seacalc.common.inputs import WATER
from seacalc.common.sources import DEFINITION
from seacalc.engine import (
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
    Warn,
    needs,
    unused,
)
from seacalc.sea.formulas import inland
from seacalc.sea.inputs import DENSITY, INLAND, SHORE_HEIGHT

# fmt: off
_OPTIONAL: list[Input] = [
    shared.WALL_HEIGHT,
    shared.WALL_FOOT,
    Input("k_depth", "Depth factor (Asakura: 3, or 2 or 1.5 with shelter)", optional=True, at_least=1,
          usual=(1.5, 3), slider=(1.5, 3, 0.5), group=FLOW),
    shared.SPEED,
    shared.FRONT,
    *shared.INERTIA,
    Input("H_b", "Height of the breaking wave (Muir Wood)", "m", optional=True, above=0, usual=(0.1, 20),
          slider=(0.5, 10, 0.1), group=FLOW),
    replace(INLAND, optional=True, group=FLOW),
    shared.GROUND_SLOPE,
    shared.ROUGHNESS,
    replace(SHORE_HEIGHT, optional=True, group=FLOW),
    replace(shared.RUNUP, above="H_s"),
    shared.GROUND_FRICTION,
]
# fmt: on

_DEPTH = needs("This model", "h")
_FROM_THE_SHORE = ("H_b", "x", "cot_beta")
_ON_A_SLOPE = ("H_s", "cot_beta", "n")
_OF_THE_TIP = ("H_s", "H_r", "cot_beta", "f")

_clear_of_the_diagram = Warn(
    "The wall's foot is above this model's diagram, which ends at {z_top}, so it takes no load. Water "
    "piles up higher against an obstacle: Asakura's diagram reaches three times the depth.",
    when="z_base >= z_top and z_top < 3 * h",
)


def _only(*taken: str) -> Steps:
    return unused([each.name for each in _OPTIONAL if each.name not in taken], "by this model")


def _pressure(model: quoted.Model, depth: Steps = _DEPTH, *taken: str) -> Steps:
    return [
        _only("wall_height", "z_base", *model.takes, *taken),
        Heading(model.title),
        depth,
        model.steps,
        Heading("The wall"),
        on_the_wall(model.shape),
        If(Given("z_base"), [_clear_of_the_diagram]),
    ]


def _speed(title: str, steps: Steps, *taken: str) -> Steps:
    return [
        _only(*taken),
        Heading(title),
        steps,
        If(Given("h"), [speeds.froude]),
        NotChecked("Pressure: this model gives a speed alone. Pass it as $u$ to ciria, nakamura or ohmori."),
    ]


_muir_wood_depth = If(
    Given(*_FROM_THE_SHORE),
    [
        needs("Muir Wood's depth on land", *_FROM_THE_SHORE),
        unused(["h"], "as given, since it follows from $H_b$"),
        quoted.muir_wood_depth,
    ],
    _DEPTH,
)
_japanese_rules: Steps = [
    If(
        Given("z_base"),
        [Note("The paper's eq. 23a.2 for a raised wall needs a figure that was not seen, and is not used.")],
    ),
    Note("The front and rear walls take this load."),
    proposed.side_walls,
]
_sheltered = Warn(
    "A depth factor below 3 holds only behind a shelter from the flow. Accounts of the Japanese rules "
    "differ on which distance from the shore takes 2 and which 1.5.",
    when="k_depth < 3",
)
_bryant = If(
    Given(*_ON_A_SLOPE),
    [needs("Bryant's speed on a slope", *_ON_A_SLOPE), speeds.bryant_on_a_slope],
    [_DEPTH, speeds.bryant],
)
_togashi: Steps = [
    needs("Togashi's speed", *_OF_THE_TIP),
    inland.tip,
    If(
        Given("x"),
        [Formula("u = u_tip", "Speed of the tip", source=DEFINITION)],
        [Formula("u = u_s", "Speed of the tip", source=DEFINITION)],
    ),
]

MODELS: dict[str, Steps] = {name: _pressure(model) for name, model in quoted.MODELS.items()} | {
    "asakura": [_pressure(quoted.asakura), _japanese_rules, _sheltered],
    "asakura_fission": [_pressure(quoted.asakura_fission), _japanese_rules],
    "muir_wood": _pressure(quoted.muir_wood, [_muir_wood_depth], *_FROM_THE_SHORE),
    "kirkoz": _speed("Kirkoz", [_DEPTH, speeds.kirkoz]),
    "bryant": _speed("Bryant", [_bryant], *_ON_A_SLOPE),
    "togashi": _speed("Togashi", _togashi, *_OF_THE_TIP, "x"),
}

INPUTS: list[Field] = [
    Choice("model", "Model", list(MODELS), group=WATER),
    replace(shared.DEPTH, optional=True),
    DENSITY,
    shared.DEPTH_AND_SPEED_FROM,
    *_OPTIONAL,
]

tsunami_load_model = Calc(
    "tsunami_load_model",
    "A published model of tsunami load",
    description="The pressure, force and moment on a wall, or the speed of the bore, by one of the models "
    "that Thurairajah (2005) quotes. They differ severalfold.",
    inputs=INPUTS,
    steps=[NotChecked("Debris, buoyancy, scour and stability."), Select("model", MODELS)],
    results=["u", "Fr", "p_0", "F", "M", "z_F", "F_side"],
    example={"model": "asakura", "h": "2.5 m"},
    figures=drawings,
    curve=("h", ["F", "F_side", "u"]),
)
