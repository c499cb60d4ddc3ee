"""Storm waves on a wall."""

import math


def exercise_1(H_max: float, p_1: float, p_3: float, h_base: float, R_c: float) -> str:
    """Two trapezia. The upper one would close at 1.5 H_max, but the crest cuts it off."""
    p_4 = p_1 * (1 - R_c / (1.5 * H_max))
    return f"{(p_1 + p_3) / 2 * h_base + (p_1 + p_4) / 2 * R_c:.0f} kN/m"


def exercise_2(F: float, p_u: float) -> str:
    """Weight, buoyancy and uplift all grow with the width, and the wave force does not."""
    mean_pressure = 21 * 13 - 10.05 * 9 - p_u / 2
    return f"{1.2 * F / (0.6 * mean_pressure):.4g} m"


def exercise_3(H_m0: float, q_allow: float) -> str:
    """Take the logarithm of the formula, with the discharge in m3/s/m."""
    relative = q_allow / 1000 / math.sqrt(9.81 * H_m0**3)
    return f"{H_m0 / 2.12 * math.log(0.054 / relative) ** (1 / 1.3):.4g} m"
