"""The real wall, to a code."""

from solutions.by_hand import atan, rankine_active, tan


def design_angle(phi: float) -> float:
    return atan(tan(phi) / 1.25)


def exercise_1(phi: float) -> str:
    """Friction is tan(phi), so that is what the factor divides."""
    return f"{design_angle(phi):.4g} deg"


def exercise_2(d: float, phi_1: float, phi_2: float, q: float) -> str:
    """Each layer's coefficient, times the vertical stress at its mid-depth, times its thickness."""
    q_d = 1.3 * q
    upper = rankine_active(design_angle(phi_1)) * (q_d + 18 * d / 2) * d
    lower = rankine_active(design_angle(phi_2)) * (q_d + 18 * (d + 8) / 2) * (8 - d)
    return f"{upper + lower:.4g} kN/m"


def exercise_3(b: float, F: float) -> str:
    """The block is a small wall, and the joint is its base."""
    force = rankine_active(design_angle(32)) * 18 * 2**2 / 2 + 1.3 * F
    resistance = 0.5 / 1.25 * 25 * 2 * b
    return f"{force / resistance:.4g}"
