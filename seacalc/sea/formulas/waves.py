"""Small waves on water of constant depth."""

import math
from collections.abc import Iterable

from seacalc.engine import Formula, If, Scope, Stated, Step, Steps, Value, apply, negation, unit
from seacalc.sea.formulas.wave_sources import ECKART, LINEAR_THEORY, MICHE, SRIVASTAVA_BABU

# Wind waves and swell are shorter than this, and tsunamis far longer.
LONGEST_WIND_WAVE = "'30 s'"


eckart = Formula(
    "L_Eckart = L_0 * sqrt(tanh(2 * pi * h / L_0))", "Eckart's approximate wavelength", source=ECKART
)


_deep_water = Formula("L_0 = g * T**2 / (2 * pi)", "Wavelength in deep water", source=LINEAR_THEORY)


class _ExactLength(Step):
    """Newton's method on x tanh x = y, from Eckart's x, which is within 5 %.

    The passes are a fixed number, so that an array runs them as plain arithmetic.
    """

    is_pure = True
    _PASSES = 3  # They leave an error of less than 1 part in 10^14.

    def __init__(self, depth: str) -> None:
        self.depth = depth

    def defines(self) -> Iterable[str]:
        return ("L",)

    def reads(self) -> Iterable[str]:
        return ("L_0", self.depth)

    def run(self, scope: Scope) -> None:
        span = apply("*", 2 * math.pi, scope.values[self.depth].number)
        y = apply("/", span, scope.values["L_0"].number)
        x = apply("/", y, apply("sqrt", apply("tanh", y)))
        for _ in range(self._PASSES):
            t = apply("tanh", x)
            rise = apply("*", x, apply("plain -", 1.0, apply("*", t, t)))
            x = apply("/", apply("plain +", y, apply("*", x, rise)), apply("plain +", t, rise))
        words = "Wavelength, the exact root of the dispersion relation"
        length = Value(apply("/", span, x), unit("m"), words)
        scope.fail(negation(apply("finite", length.number)), "No solution: $L$ has no finite value.")
        scope.define("L", length)
        scope.write(Stated("L", length, LINEAR_THEORY))


def dispersion(depth: str) -> Steps:
    """The exact wavelength `L` of a wave of period `T`, in the depth of this name."""
    return [
        _deep_water,
        _ExactLength(depth),
        If(
            f"L == L_0 * tanh(2 * pi * {depth} / L)",
            [],
            says=("$L$ substituted back: the two sides agree", "$L$ substituted back"),
        ),
    ]


wave_number = Formula("k = 2 * pi / L", "Wave number", unit="m^-1", source=LINEAR_THEORY)
phase_speed = Formula("C = L / T", "Phase speed", source=LINEAR_THEORY)
long_wave_speed = Formula("C = sqrt(g * h)", "Speed of a long wave", source=LINEAR_THEORY)

_GROUP_RATIO = "Group speed over phase speed"
group_speed: Steps = [
    If(
        "k * h < 20",
        [Formula("r_g = 1 / 2 + k * h / sinh(2 * k * h)", _GROUP_RATIO, source=LINEAR_THEORY)],
        [Formula("r_g = 0.5", _GROUP_RATIO, source=LINEAR_THEORY)],
        says=(None, "The bed has no effect, to sixteen figures"),
    ),
    Formula("C_g = r_g * C", "Group speed, at which the energy travels", source=LINEAR_THEORY),
]

highest_wave = Formula("H_break = 0.142 * L * tanh(k * h)", "Height at which the wave breaks", source=MICHE)
energy: Steps = [
    Formula("E_bar = rho * g * H**2 / 8", "Energy per unit area", unit="kJ/m2", source=LINEAR_THEORY),
    Formula("E = E_bar * L", "Energy of one wave, per metre of crest", unit="kJ/m", source=LINEAR_THEORY),
]

_RAYLEIGH = SRIVASTAVA_BABU.at("section 3")
rayleigh_heights: Steps = [
    Formula("H_10 = 1.27 * H_s", "Mean of the highest tenth of the waves", source=_RAYLEIGH),
    Formula("H_1 = 1.67 * H_s", "Mean of the highest hundredth", source=_RAYLEIGH),
]
