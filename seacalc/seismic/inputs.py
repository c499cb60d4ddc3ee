"""The inputs of a displacement calculation: the peaks of the ground motion, and the movement allowed."""

from dataclasses import replace

from seacalc.common.inputs import DESIGN, EARTHQUAKE
from seacalc.engine import Input

# fmt: off
PEAK_ACCELERATION = Input("PGA", "Peak ground acceleration, as a fraction of gravity", optional=True, above=0,
                          at_most=5, usual=(0, 1.5), slider=(0.05, 1, 0.01), group=EARTHQUAKE, in_g=True)
SCALED_PEAK = replace(PEAK_ACCELERATION,
                      description="Peak ground acceleration in g (a record is scaled to it)")
PEAK_VELOCITY = Input("PGV", "Peak ground velocity", "m/s", optional=True, above=0, at_most=10, usual=(0, 2),
                      slider=(0.05, 1.5, 0.01), group=EARTHQUAKE)
ALLOWED_MOVEMENT = Input("d_allow", "Movement allowed", "mm", optional=True, above=0, usual=(5, 1000),
                         slider=(10, 500, 5), group=DESIGN)
# fmt: on
