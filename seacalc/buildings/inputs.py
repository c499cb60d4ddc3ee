"""Inputs that the calcs of loads on a building share."""

from dataclasses import replace

from seacalc.buildings.formulas.debris import DURATIONS
from seacalc.common.inputs import WALL, WATER
from seacalc.engine import Choice, Input, Whole
from seacalc.sea import inputs as wave_inputs
from seacalc.sea.inputs import DENSITY

BUILDING, PILES, DEBRIS, SCOUR, FLOW = "Building", "Piles", "Debris", "Scour", "Particular models"

# fmt: off
DEPTH = Input("h", "Inundation depth", "m", above=0, usual=(0.1, 20), slider=(0.5, 10, 0.1), group=WATER,
              fed=True)
DEPTH_FROM = Whole("flow", "Calc that gives the depth", {"energy_grade_line": lambda at: {"h": at["h_max"]}},
                   group=WATER)
DEPTH_AND_SPEED_FROM = Whole("flow", "Calc that gives the depth and the speed",
                             {"energy_grade_line": lambda at: {"h": at["h_max"], "u": at["u_max"]}},
                             group=WATER)
LADEN_DENSITY = replace(DENSITY, name="rho_s", description="Density of the water with its sediment",
                        default=1100)
GROUND = Input("z", "Height of the ground above the datum", "m", at_least=0, slider=(0, 30, 0.1), group=WATER)
WALL_HEIGHT = Input("wall_height", "Height of the wall, from its own foot", "m", optional=True, above=0,
                    slider=(0.5, 30, 0.1), group=WALL)
WALL_FOOT = Input("z_base", "Height of a raised wall's foot above the ground", "m", optional=True,
                  at_least=0, slider=(0, 10, 0.1), group=WALL)
WIDTH = Input("B", "Width of the building, facing the flow", "m", above=0, slider=(2, 40, 0.5),
              group=BUILDING)
VOLUME = Input("V", "Volume of water that the building displaces", "m3", optional=True, at_least=0,
               slider=(0, 3000, 10), group=BUILDING)

PILE_WIDTH = Input("w_pile", "Width of a pile or column", "m", optional=True, above=0, usual=(0.1, 3),
                   slider=(0.1, 1.5, 0.05), group=PILES)
PILE_SHAPE = Choice("pile", "Section of a pile", ["square", "round"], group=PILES)
PILE_COUNT = Input("n_piles", "Number of piles in the flow", optional=True, at_least=1, whole=True,
                   slider=(1, 40, 1), group=PILES)

DEBRIS_MASS = Input("m_a", "Mass of the debris", "kg", default=450, at_least=0, usual=(0, 40000),
                    slider=(0, 4000, 50), group=DEBRIS)
STRUCK = Choice("structure", "Material that the debris strikes", list(DURATIONS), group=DEBRIS)

SPEED = Input("u", "Speed of the flow, in place of the model's", "m/s", optional=True, at_least=0,
              usual=(0, 30), slider=(0, 20, 0.1), group=FLOW)
FRONT = Input("beta_front", "Slope of the bore's front", "deg", optional=True, above=0, below=90,
              usual=(10, 45), slider=(10, 50, 0.5), group=FLOW)
INERTIA = (
    Input("a_flow", "Acceleration of the flow", "m/s2", optional=True, at_least=0, slider=(0, 10, 0.1),
          group=FLOW),
    Input("D", "Volume of the body over its frontal area", "m", optional=True, above=0,
          slider=(0.1, 20, 0.1), group=FLOW),
    Input("C_m", "Inertia coefficient (CIRIA: 2.5 square, 1.6 straight, 2 round)", optional=True, above=0,
          usual=(1, 3), slider=(1, 3, 0.1), group=FLOW),
)
GROUND_SLOPE = replace(wave_inputs.GROUND_SLOPE, optional=True, group=FLOW)
ROUGHNESS = replace(wave_inputs.ROUGHNESS, optional=True, group=FLOW)
RUNUP = replace(wave_inputs.RUNUP, optional=True, group=FLOW)
GROUND_FRICTION = replace(wave_inputs.GROUND_FRICTION, optional=True, group=FLOW)
# fmt: on
