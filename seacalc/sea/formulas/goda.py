"""Goda's heights of random waves near the shore, and his pressures on an upright wall."""

from seacalc.common.sources import DEFINITION, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Briefly, Formula, If, Steps
from seacalc.sea.formulas.wave_sources import GODA, LINEAR_THEORY, TAKAHASHI

# Past 20, a hyperbolic function's reciprocal is nothing beside the terms that it is added to.
relative_depth: Steps = [
    Formula("kh = min(2 * pi * h_w / L, 20)", "Wave number times depth, up to 20", source=LINEAR_THEORY),
    Formula("G = 2 * kh / sinh(2 * kh)", "Effect of the bed on the waves", source=LINEAR_THEORY),
]

shoaling: Steps = [
    Formula("s_0 = H_0 / L_0", "Steepness in deep water", source=DEFINITION),
    Formula(
        "K_s = 1 / sqrt(tanh(kh) * (1 + G)) + 0.0015 * s_0**1.27 / (h_w / L_0)**2.87",
        "Shoaling coefficient",
        source=GODA,
    ),
]
surf_zone_terms: Steps = [
    Formula("A = exp(20 / m**1.5) / s_0**0.38", "Term for broken waves", source=GODA),
    Formula("C = exp(2.4 / m) / s_0**0.29", "Term for the highest breakers", source=GODA),
]

_SIGNIFICANT, _DESIGN = "Significant height at the wall", "Design wave height"
unbroken_significant = Formula("H_s = K_s * H_0", _SIGNIFICANT, source=GODA)
unbroken_design = Formula("H_max = 1.8 * H_s", _DESIGN, source=GODA)
surf_zone_significant = [
    Formula(
        "H_s_d = 0.028 * A * H_0 + 0.52 * exp(4.2 / m) * h_w",
        "Significant height that the depth allows",
        source=GODA,
    ),
    Formula("H_s = min(H_s_d, max(0.92, 0.32 * C) * H_0, K_s * H_0)", _SIGNIFICANT, source=GODA),
]
surf_zone_design = [
    Formula(
        "H_max_d = 0.052 * A * H_0 + 0.63 * exp(3.8 / m) * h_b",
        "Design height that the depth allows",
        source=GODA,
    ),
    Formula("H_max = min(H_max_d, max(1.65, 0.53 * C) * H_0, 1.8 * K_s * H_0)", _DESIGN, source=GODA),
]
seaward_depth = Formula("h_b = h_w + 5 * H_s / m", "Still depth five heights from the wall", source=GODA)

coefficients: Steps = [
    Formula("alpha_1 = 0.6 + 0.5 * G**2", "Coefficient of the standing wave", source=GODA),
    Formula(
        "alpha_2 = min((h_b - h_toe) / (3 * h_b) * (H_max / h_toe)**2, 2 * h_toe / H_max)",
        "Coefficient of the mound",
        source=GODA,
    ),
    Formula("alpha_3 = 1 - h_base / h_w * (1 - 1 / cosh(kh))", "Share that reaches the base", source=GODA),
]

impulsive_coefficient: Steps = [
    Briefly(
        Formula("X = B_berm / L - 0.12", "Width term of the berm", source=TAKAHASHI),
        Formula("Y = (h_w - h_toe) / h_w - 0.6", "Its height term", source=TAKAHASHI),
        Formula("d_11 = 0.93 * X + 0.36 * Y", "First term of its shape", source=TAKAHASHI),
        Formula("d_22 = 0.93 * Y - 0.36 * X", "Second term", source=TAKAHASHI),
    ),
    If(
        "d_11 <= 0",
        Formula("d_1 = 20 * d_11", "First term scaled, as $d_11$ is not above 0", source=TAKAHASHI),
        Formula("d_1 = min(15 * d_11, 20)", "First term scaled, as $d_11$ is above 0", source=TAKAHASHI),
        says=(None, None),
    ),
    If(
        "d_22 <= 0",
        Formula(
            "f = cos(4.9 * d_22)", "Shape factor, in radians, as $d_22$ is not above 0", source=TAKAHASHI
        ),
        Formula("f = 1 / sqrt(cosh(3 * d_22))", "Shape factor, as $d_22$ is above 0", source=TAKAHASHI),
        says=(None, None),
    ),
    Formula(
        "alpha_I = max(min(H_max / h_toe, 2) * f / cosh(d_1), 0)",
        "Coefficient of impulsive pressure",
        source=TAKAHASHI,
        warns={
            "alpha_I > alpha_2": "Waves break on this mound and strike the wall: $alpha_I$ = {alpha_I} "
            "governs over $alpha_2$ = {alpha_2}. Reshape the mound: a lower or a narrower one avoids this."
        },
    ),
]

pressures: Steps = [
    Formula("eta = 0.75 * (1 + cos(beta)) * H_max", "Reach of the pressure above still water", source=GODA),
    Formula("a = min(eta, R_c)", "Height that is loaded above still water", source=GODA),
    Formula(
        "p_1 = 0.5 * (1 + cos(beta)) * (alpha_1 + max(alpha_2, alpha_I) * cos(beta)**2) * gamma_w * H_max",
        "Pressure at still water",
        source=GODA,
    ),
    Formula("p_3 = alpha_3 * p_1", "Pressure at the base", source=GODA),
    Formula("p_4 = p_1 * (1 - a / eta)", "Pressure at the crest", source=GODA),
    Formula(
        "p_u = 0.5 * (1 + cos(beta)) * alpha_1 * alpha_3 * gamma_w * H_max",
        "Uplift at the seaward edge",
        source=GODA,
    ),
]

load: Steps = [
    Formula("F = (p_1 + p_3) * h_base / 2 + (p_1 + p_4) * a / 2", "Wave force", source=GODA),
    Formula(
        "M = (2 * p_1 + p_3) * h_base**2 / 6 + (p_1 + p_4) * h_base * a / 2 + (p_1 + 2 * p_4) * a**2 / 6",
        "Moment of the wave force about the base",
        unit=MOMENT,
        source=GODA,
    ),
    Formula("y_F = M / F", "Height of the wave force above the base", unit="m", source=STATICS),
]

uplift: Steps = [
    Formula("U = p_u * b / 2", "Uplift force of the wave", source=GODA),
    Formula("M_U = 2 * U * b / 3", "Its moment about the landward edge", unit=MOMENT, source=GODA),
]
