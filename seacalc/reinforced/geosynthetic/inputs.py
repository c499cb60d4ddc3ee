"""The inputs that the two geosynthetic walls share."""

from dataclasses import replace

from seacalc.common.inputs import WALL, required_factor
from seacalc.engine import Input
from seacalc.reinforced.inputs import ALLOWABLE_PRESSURE, LAYER_STRENGTH, PULL_OUT

LAYERS = "Reinforcement"

# fmt: off
LENGTH = Input("L", "Length of the layers", "m", above=0, usual=(0.5, 60), slider=(1, 25, 0.1), group=WALL)
REINFORCEMENT = (
    Input("S_z", "Greatest spacing of the layers", "m", default=0.5, above=0, slider=(0.2, 1.2, 0.05),
          group=LAYERS),
    *(replace(each, group=LAYERS) for each in (LAYER_STRENGTH, PULL_OUT)),
)
DESIGN_BASIS = (
    ALLOWABLE_PRESSURE,
    required_factor("sliding", "sliding"),
    required_factor("overturning", "overturning"),
    required_factor("pullout", "pull-out"),
    required_factor("rupture", "rupture of a layer"),
)
# fmt: on
