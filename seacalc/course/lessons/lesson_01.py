"""Units, and how to read a calc sheet."""

import math
from typing import Any

from seacalc.course.problem import IN_RADIANS, Problem
from seacalc.engine.core.units import unit
from seacalc.soil.earth_pressure.calc import earth_pressure


def _thrust(H: object, gamma: object, phi: float) -> Any:
    return earth_pressure(H=H, gamma=gamma, phi=phi)["P_a"]


PROBLEMS = [
    Problem(
        "A sheet gives a static thrust as K_a times gamma times H squared, over 2, with K_a = {K_a}, gamma "
        "= {gamma} kN/m3 and H = {H} m. Repeat the line on a calculator. What is the thrust?",
        {"K_a": (0.25, 0.4, 0.01), "gamma": (16, 20, 0.5), "H": (4, 9, 0.5)},
        "kN/m",
        lambda K_a, gamma, H: K_a * gamma * H**2 / 2,
        {
            "The pressure diagram is a triangle, not a rectangle.": lambda K_a, gamma, H: K_a * gamma * H**2,
            "Look at the power of the height.": lambda K_a, gamma, H: K_a * gamma * H / 2,
        },
    ),
    Problem(
        "An old drawing shows a smooth vertical wall {H} ft high, holding level sand of {gamma} pcf with "
        "phi = {phi} deg. What is the static active thrust P_a?",
        {"H": (12, 28, 1), "gamma": (105, 125, 5), "phi": (28, 36, 1)},
        "kN/m",
        lambda H, gamma, phi: _thrust(f"{H} ft", f"{gamma} pcf", phi),
        {
            "A bare height is read as metres. Type its unit.": lambda H, gamma, phi: _thrust(
                H, f"{gamma} pcf", phi
            ),
            "A bare unit weight is read as kN/m3. Type its unit.": lambda H, gamma, phi: _thrust(
                f"{H} ft", gamma, phi
            ),
            IN_RADIANS: lambda H, gamma, phi: f"{math.tan(45 - phi / 2) ** 2 * gamma * H**2 / 2} lbf/ft",
        },
    ),
    Problem(
        "A laboratory reports a soil's density as {rho} kg/m3. What is its unit weight?",
        {"rho": (1600, 2100, 10)},
        "kN/m3",
        lambda rho: unit("N/m3").quantity(rho * unit("g").factor),
        {
            "That rounds gravity to 10 m/s2.": lambda rho: rho / 100,
            "A density is a mass per volume. What turns a mass into a weight?": lambda rho: rho / 1000,
        },
    ),
]
