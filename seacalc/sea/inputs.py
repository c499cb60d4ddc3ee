"""Inputs that the wave and tsunami calcs share."""

from dataclasses import dataclass, replace

from seacalc.common.inputs import WALL, WATER
from seacalc.engine import Input


@dataclass(frozen=True, kw_only=True)
class Alternative(Input):
    """One of two ways to give a thing. Setting it on a dashboard clears the other."""

    instead_of: str
    optional: bool = True


# fmt: off
PERIOD = Input("T", "Wave period", "s", above=0, usual=(1, 7200), slider=(2, 30, 0.5), group=WATER)
DEPTH_AT_WALL = Input("h_w", "Still water depth at the wall", "m", at_least=0, usual=(0, 50),
                      slider=(0, 15, 0.1), group=WATER)
SEA_WATER = Input("gamma_w", "Unit weight of water", "kN/m3", default=10.05, above=0, usual=(9.7, 12),
                  slider=(9.8, 12, 0.05), group=WATER)
DENSITY = Input("rho", "Density of the water", "kg/m3", default=1025, above=0, usual=(990, 1200),
                slider=(1000, 1200, 5), group=WATER)

FREEBOARD = Input("R_c", "Crest above still water", "m", at_least=0, slider=(0, 12, 0.1), group=WALL)
WAVE_ANGLE = Input("beta", "Angle of the waves from the wall's normal", "deg", default=0, at_least=0,
                   at_most=90, slider=(0, 90, 1), group=WATER)

TSUNAMI_PERIOD = replace(PERIOD, usual=(60, 7200), slider=(60, 3600, 20))
OFFSHORE_HEIGHT = Input("H", "Wave height offshore", "m", above=0, usual=(0.01, 20), slider=(0.1, 5, 0.1),
                        group=WATER)
OFFSHORE_DEPTH = Input("d", "Still water depth there (at the toe of the slope)", "m", above=0,
                       usual=(0.1, 11000), slider=(10, 5000, 10), group=WATER)
SLOPE = Input("cot_beta", "Slope of the bed (run over rise)", above=0, usual=(1, 5000), slider=(5, 1000, 5),
              group=WATER)
SHORE_HEIGHT = Input("H_s", "Wave height at the shore", "m", above=0, usual=(0.1, 40), slider=(0.5, 20, 0.1),
                     group=WATER)
RUNUP = Input("H_r", "Run-up above still water", "m", above=0, slider=(1, 30, 0.1), group=WATER)

INLAND = Input("x", "Distance inland from the mean shoreline", "m", at_least=0, slider=(0, 1000, 10),
               group=WATER)
GROUND_SLOPE = replace(SLOPE, description="Slope of the ground (run over rise)")
ROUGHNESS = Input("n", "Manning's roughness (0.015 open, 0.03 built up, 0.07 wooded)", above=0,
                  usual=(0.015, 0.07), slider=(0.015, 0.07, 0.005), group=WATER)
GROUND_FRICTION = Input("f", "Friction factor of the ground", at_least=0, usual=(0, 0.1),
                        slider=(0, 0.05, 0.001), group=WATER)
# fmt: on
