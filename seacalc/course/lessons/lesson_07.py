"""Reinforced soil walls and the tsunami barrier."""

from typing import Any

from seacalc.course.problem import Problem
from seacalc.reinforced.reinforced_earth_wall.calc import reinforced_earth_wall
from seacalc.soil.earth_pressure.calc import earth_pressure


def _layer(z: float, S_z: float, phi: float) -> float:
    return float(earth_pressure(H=z, gamma=18, phi=phi)["K_a"].magnitude) * 18 * z * S_z


def _width(mu: float, k_h: float = 0.08, k_v: float = 0.04, FS: float = 1.5) -> float:
    """The paper's own loads, with its thrust and its seismic increment."""
    return FS * (438.73 + 96.96 + 13.94) / (mu * 200.8 * (1 - k_v) - FS * k_h * 245.8)


def _paper(L: float, name: str, **changes: object) -> Any:
    return reinforced_earth_wall(**reinforced_earth_wall.example | {"L": L, "H_b": 0} | changes)[name]


PROBLEMS = [
    Problem(
        "A dry reinforced fill weighs 18 kN/m3 and has phi = {phi} deg. Its layers are {S_z} m apart. From "
        "the fill's own weight and Rankine's coefficient, what is the tension in the layer {z} m down?",
        {"z": (3, 8, 0.5), "S_z": (0.3, 0.6, 0.1), "phi": (28, 38, 1)},
        "kN/m",
        _layer,
        {
            "A layer holds only its own share of the face.": lambda z, S_z, phi: _layer(z, 1, phi),
            "That is the force on all the layers above it together.": lambda z, S_z, phi: _layer(
                z, z / 2, phi
            ),
        },
    ),
    Problem(
        "Be the paper's checker. Use its own loads from the table above, but mu = {mu}. What base L gives a "
        "factor of 1.5 against sliding in the earthquake?",
        {"mu": (0.33, 0.4, 0.005)},
        "m",
        _width,
        {
            "The block has inertia of its own, which grows with L.": lambda mu: _width(mu, k_h=0),
            "The vertical shaking lightens the block.": lambda mu: _width(mu, k_v=0),
            "That width would only just stand, with a factor of 1.": lambda mu: _width(mu, FS=1),
        },
    ),
    Problem(
        "Run the lesson's wall with L = {L} m. What is its factor of safety against sliding in the "
        "earthquake?",
        {"L": (16, 24, 0.5)},
        "",
        lambda L: _paper(L, "FS_sliding"),
        {
            "That is the static case.": lambda L: _paper(L, "FS_sliding_static"),
            "That is overturning.": lambda L: _paper(L, "FS_overturning"),
        },
    ),
]
