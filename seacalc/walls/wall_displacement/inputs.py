"""The inputs of `wall_displacement`."""

from dataclasses import replace

from seacalc.common.inputs import (
    DESIGN,
    FRICTION,
    HEIGHT,
    PSEUDO_DYNAMIC,
    SHAKING,
    SOIL,
    WALL,
    WALL_FRICTION,
    required_factor,
)
from seacalc.engine import Choice, Field, Input
from seacalc.seismic.inputs import ALLOWED_MOVEMENT, PEAK_VELOCITY, SCALED_PEAK
from seacalc.seismic.records.inputs import record_inputs

_ROTATION, _PUSH = "Rotation under steady cycles", "A wall pushed into its fill"

# fmt: off
INPUTS: list[Field] = [
    HEIGHT,
    Input("b", "Width of the base", "m", optional=True, above=0, usual=(0.2, 50), slider=(0.5, 12, 0.1),
          group=WALL),
    Input("gamma_c", "Unit weight of the wall", "kN/m3", default=25, above=0, usual=(14, 28),
          slider=(16, 28, 0.5), group=WALL),

    SCALED_PEAK,
    PEAK_VELOCITY,
    *record_inputs(required=False),
    *(each for each in SHAKING if each.name != "k_h"),

    Input("gamma", "Unit weight of the fill", "kN/m3", above=0, usual=(12, 24), slider=(12, 24, 0.5),
          group=SOIL),
    FRICTION,
    WALL_FRICTION,
    Input("phi_b", "Friction angle of the base", "deg", same_as="phi", above=0, below=90, usual=(15, 45),
          slider=(15, 45, 0.5), group=SOIL),

    ALLOWED_MOVEMENT,
    Choice("estimate", "Estimate to design on, with no record", ["richards_elms", "whitman_liao"],
           group=DESIGN),
    required_factor("sliding_static", "sliding at rest"),
    required_factor("overturning_static", "overturning at rest"),

    Input("n_cycles", "Number of cycles", optional=True, at_least=1, at_most=1000, whole=True,
          slider=(1, 30, 1), group=_ROTATION),
    *(replace(each, group=_ROTATION) for each in PSEUDO_DYNAMIC),
    Choice("thrust_height", "Height of the pseudo-static thrust", ["increment_at_half", "all_at_third"],
           group=_ROTATION),

    Choice("side", "State of the soil", ["active", "passive"], group=_PUSH),
    Input("P_push", "Steady push towards the fill", "kN/m", optional=True, at_least=0, slider=(0, 2000, 10),
          group=_PUSH),
    Input("y_push", "Height of the push above the base", "m", optional=True, at_least=0, at_most="H",
          slider=(0, 20, 0.1), group=_PUSH),
]
# fmt: on
