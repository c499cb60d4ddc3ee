"""The ground under the wall."""

from math import pi, sqrt


def exercise_1(c_u: float, R: float, angle: float, W: float, x: float, y: float, k_h: float) -> str:
    """Moments about the centre. The weight's arm is horizontal, and the inertia's is vertical."""
    arc = 2 * pi * R * angle / 360
    return f"{c_u * arc * R / (W * (x + k_h * y)):.4g}"


def exercise_2(z: float, d_w: float, gamma: float, PGA: float, CRR: float) -> str:
    """The whole weight above is shaken, and only the effective stress resists."""
    total, effective = gamma * z, gamma * d_w + (gamma - 10) * (z - d_w)
    shear = 0.65 * PGA * total * 0.95
    return f"{CRR * effective / shear:.4g}"


def exercise_3(b: float, d: float, dh: float, gamma_sat: float) -> str:
    """The critical gradient over Khosla's gradient at the exit."""
    lam = (1 + sqrt(1 + (b / d) ** 2)) / 2
    return f"{(gamma_sat - 10) / 10 * pi * d * sqrt(lam) / dh:.4g}"
