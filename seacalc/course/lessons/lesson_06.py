"""Tsunami loads on a building."""

from seacalc.buildings.building_loads import building_loads
from seacalc.buildings.tsunami_load_model import tsunami_load_model
from seacalc.course.problem import Problem

_WATER = 1025 * 9.81 / 1000  # kN/m3

PROBLEMS = [
    Problem(
        "Sea water (1025 kg/m3) floods a site {h} m deep. By Asakura's diagram, what force does each metre "
        "of a tall wall take?",
        {"h": (1.5, 5, 0.1)},
        "kN/m",
        lambda h: tsunami_load_model(model="asakura", h=h)["F"],
        {
            "That is the force of still water.": lambda h: _WATER * h**2 / 2,
            "How far above the water does the diagram reach?": lambda h: 1.5 * _WATER * h**2,
        },
    ),
    Problem(
        "In zone A the design depth is {h} m of sea water (1025 kg/m3). By Thurairajah's diagram, what force "
        "does each metre of a boundary wall {wall_height} m high take?",
        {"h": (3, 6, 0.5), "wall_height": (1.5, 2.5, 0.1)},
        "kN/m",
        lambda **wall: building_loads(zone="A", **wall)["F"],
        {
            "Water that passes over the wall does not push on it.": lambda h, wall_height: building_loads(
                zone="A", h=h
            )["F"],
            "The depth of the flow sets the pressure.": lambda h, wall_height: 3 * _WATER * wall_height**2,
        },
    ),
    Problem(
        "A watertight building {B} m by {L_b} m stands in {h} m of sea water (1025 kg/m3). What uplift does "
        "Thurairajah's rule give, with its factor of 1.2?",
        {"B": (8, 14, 1), "L_b": (15, 25, 1), "h": (1.5, 4, 0.5)},
        "kN",
        lambda **building: building_loads(zone="A", **building)["U"],
        {"That is Archimedes alone.": lambda B, L_b, h: _WATER * B * L_b * h},
    ),
]
