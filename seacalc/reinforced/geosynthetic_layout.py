"""The strength and length that the layers of a vertical reinforced wall need."""

from dataclasses import replace

from seacalc.common.inputs import (
    BOTH_SIGNS,
    FILL_WEIGHT,
    FRICTION,
    HEIGHT,
    PSEUDO_DYNAMIC,
    SHAKING,
    WALL_FRICTION,
)
from seacalc.common.sources import STATICS
from seacalc.engine import (
    Assume,
    Calc,
    Case,
    Cycle,
    Drawing,
    Field,
    Formula,
    Given,
    Heading,
    If,
    Input,
    Note,
    Outcome,
    Select,
    Step,
    Steps,
    Warn,
    Worst,
    Zero,
)
from seacalc.reinforced.figures.geosynthetic_wall import drawings
from seacalc.reinforced.formulas import reinforced_block
from seacalc.reinforced.formulas.reinforcement import HORIZONTAL_SLICES
from seacalc.reinforced.geosynthetic import base, layers, lengths, steady, travelling
from seacalc.reinforced.geosynthetic.inputs import DESIGN_BASIS, LAYERS, LENGTH, REINFORCEMENT
from seacalc.soil.formulas.pseudo_dynamic import lecture_differs, unused_waves_warning
from seacalc.soil.foundation import FOUNDATION, weaker_than_the_base
from seacalc.walls.pseudo_static_values import beside

# fmt: off
INPUTS: list[Field] = [
    HEIGHT,
    replace(LENGTH, optional=True, description="Length of the layers as built"),
    FILL_WEIGHT,
    FRICTION,
    replace(WALL_FRICTION, at_least=0, description="Friction angle on the back of the block"),
    *SHAKING,
    *PSEUDO_DYNAMIC,
    *REINFORCEMENT,
    Input("C_ds", "Direct sliding coefficient", default=0.8, above=0, at_most=1, usual=(0.5, 1),
          slider=(0.4, 1, 0.05), group=LAYERS),
    *FOUNDATION,
    *DESIGN_BASIS,
]
# fmt: on

_COMPARED = {
    "T_r": "Total tension",
    "T_max": "Greatest tension in a layer",
    "L_pullout": "Length needed against pull-out",
    "L_ds": "Length that just slides",
    "L_sliding": "Length needed against direct sliding",
    "L_ot": "Length that just overturns",
    "L_overturning": "Length needed against overturning",
}


def _layout(wedge: Steps, *block: Step) -> Steps:
    return [
        Heading("The force that the layers hold"),
        Note(
            "The critical plane has the same slope in every horizontal slice, so the slices add up to "
            "one wedge.",
            source=HORIZONTAL_SLICES,
        ),
        wedge,
        Heading("The layers"),
        layers.every_layer("K"),
        block,
    ]


_PSEUDO_STATIC = _layout(steady.WEDGE, steady.SLIDING, steady.OVERTURNING)
_PSEUDO_DYNAMIC = beside(
    [travelling.INTEGRALS, _layout(travelling.WEDGE_FORCE, travelling.SLIDING, travelling.OVERTURNING)],
    _PSEUDO_STATIC,
    _COMPARED,
)


def _relied_on(result: str, limit: str, words: str) -> Step:
    """Warn when a check holds by the lag in the fill alone."""
    warning = (
        f"The layout passes {words} with pseudo-dynamic shaking only. By the pseudo-static method it fails."
    )
    fails_steadily = If(
        Given(f"{result}_pseudo_static"),
        [Warn(warning, when=f"{result} <= {limit} < {result}_pseudo_static")],
        [Warn(warning, when=f"{result} <= {limit}")],
    )
    return If(Given(result), [fails_steadily])


_ONLY_WITH_LAG: Steps = [
    If(Given("L"), [_relied_on(name, "L", mode.lower()) for name, mode in lengths.MODES.items()]),
    If(Given("T_allow"), [_relied_on("T_max", "T_allow / FS_required_rupture", "rupture")]),
]


def _block(*, static: bool) -> Steps:
    return [
        steady.THRUST,
        Formula("P_h = K_b * cos(delta) * gamma * H**2 / 2", "Horizontal thrust", source=STATICS),
        reinforced_block.vertical_thrust,
        reinforced_block.loads,
        base.under_the_base(static=static),
    ]


_UNDER_THE_BASE: Steps = [
    layers.CUSTOMARY_LENGTH,
    Heading("The block on its base"),
    Zero(t="m", W_f="kN/m"),
    reinforced_block.section,
    Case("Static", [Zero("k_h", "k_v"), _block(static=True)], results=["q_max"], suffix="_static"),
    Case(
        "Earthquake",
        [
            Select("seismic", {"pseudo_dynamic": travelling.PEAKS_TOGETHER}),
            Worst(BOTH_SIGNS, _block(static=False), greatest=["q_max"]),
        ],
        results=["q_max"],
        survives=True,
    ),
    base.PRESSURE_REQUIRED,
]

_CYCLE = Cycle(travelling.FORCE_AT_INSTANT, {"T_r": "Pseudo-dynamic"}, "Total tension")


def _figures(result: Outcome) -> list[Drawing]:
    if result.scope.options["seismic"] == "pseudo_static":
        return drawings(result)
    steady_force = result.scope.values.get("T_r_pseudo_static")
    levels = {"Pseudo-static": steady_force} if steady_force else {}
    return [*drawings(result), _CYCLE.drawing(result.scope, "Total tension over one cycle.", levels=levels)]


geosynthetic_layout = Calc(
    "geosynthetic_layout",
    "Layout of geosynthetic reinforcement",
    description="The tension in the layers of a vertical wall, and their length against pull-out, direct "
    "sliding and overturning, per metre run.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The face is vertical and carries nothing. The fill is dry, cohesionless, level and unloaded, "
            "and is the same in and behind the block.",
            "The block slides along its lowest layer, pushed by a plane wedge.",
            "$T_r$, $T_i$, $L_ds$ and $L_ot$ have no factor of safety in them.",
        ),
        base.OMISSIONS,
        Heading("The wall and its fill"),
        layers.SPACING,
        reinforced_block.interface_friction,
        weaker_than_the_base("phi_f", "ground"),
        Select(
            "seismic",
            {
                "pseudo_static": [unused_waves_warning, _PSEUDO_STATIC],
                "pseudo_dynamic": [_PSEUDO_DYNAMIC, lecture_differs, _ONLY_WITH_LAG],
            },
        ),
        lengths.GOVERNING,
        layers.strength_check(),
        If(Given("L"), _UNDER_THE_BASE),
    ],
    results=[
        "L_required",
        "L_pullout",
        "L_sliding",
        "L_overturning",
        "T_required",
        "T_max",
        "T_r",
        "T_r_pseudo_static",
        "S_max",
        "q_required",
    ],
    example={"H": "5 m", "gamma": "18 kN/m3", "phi": "32 deg", "k_h": 0.15, "k_v": 0.075},
    figures=_figures,
    curve=("H", ["L_pullout", "L_sliding", "L_overturning"]),
    sized=["L", "T_allow", "S_z"],
)
