"""A long wave of height `H`, in the depth `d`, on its way up a plane slope of 1 in `cot_beta`."""

from seacalc.common.sources import GEOMETRY
from seacalc.engine import Formula, Meaningless, NotChecked, Steps
from seacalc.sea.formulas.tsunami_sources import GREEN, MADER, SOLITARY_WAVE, THURAIRAJAH

plane_bed_only = NotChecked("Friction, refraction, and resonance in a bay.")
not_yet_broken = Meaningless(
    "a wave of $H$ = {H} has already broken in $d$ = {d}, being over 0.78 of the depth. Give its height "
    "and the depth further out.",
    when="H > 0.78 * d",
)

solitary_energy = Formula(
    "E = 8 * rho * g * (H * d / 3)**1.5", "Energy per metre of crest", unit="kJ/m", source=SOLITARY_WAVE
)
solitary_speed = Formula(
    "C = sqrt(g * d) * (1 + H / (2 * d) - 0.15 * (H / d)**2)", "Speed of the wave", source=MADER
)

_BREAKS, _HEIGHT = "Depth in which the wave breaks", "Height of the wave in the depth $d_x$"
_FIGURE_1 = THURAIRAJAH.at("Figure 1")
green_breaking_depth = Formula("d_b = d * (H / (0.78 * d))**0.8", _BREAKS, source=GREEN)
green_height = Formula("H_x = H * (d / d_x)**0.25", _HEIGHT, source=GREEN)
constant_energy_breaking_depth = Formula("d_b = sqrt(H * d / 0.78)", _BREAKS, source=_FIGURE_1)
constant_energy_height = Formula("H_x = H * d / d_x", _HEIGHT, source=_FIGURE_1)

breaker: Steps = [
    Formula("H_b = 0.78 * d_b", "Height at breaking", source=SOLITARY_WAVE),
    Formula("x_b = d_b * cot_beta", "Distance from the shore at breaking", source=GEOMETRY),
    solitary_speed.using("Speed at breaking", C="C_b", H="H_b", d="d_b"),
]
