"""The inputs that the barrier and the geosynthetic walls share. Each wall puts them in its own groups."""

from seacalc.engine import Count, Input
from seacalc.soil.foundation import GROUND

# fmt: off
LAYER_STRENGTH = Input("T_allow", "Long-term allowable strength of a layer", "kN/m", optional=True, above=0,
                       usual=(2, 1000), slider=(5, 150, 1))
PULL_OUT = Input("C_i", "Interaction coefficient for pull-out", default=0.8, above=0, usual=(0.4, 1.2),
                 slider=(0.4, 1.2, 0.05))
ALLOWABLE_PRESSURE = Input("q_a", "Allowable pressure under the base", "kPa", optional=True, above=0,
                           usual=(30, 3000), slider=(50, 1000, 10), group=GROUND)
# fmt: on

MOST_LAYERS = 500
LAYERS_OF_REINFORCEMENT = Count("layer", "n", most=MOST_LAYERS)
