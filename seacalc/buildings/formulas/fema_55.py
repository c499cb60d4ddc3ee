"""The loads of FEMA 55 on walls and piles."""

from seacalc.buildings.formulas.diagram import FORCE_ON_WALL, MOMENT_ON_WALL
from seacalc.buildings.formulas.quoted import static_and_drag
from seacalc.buildings.formulas.sources import FEMA_55, FEMA_55_PILE, FEMA_P55
from seacalc.common.sources import DEFINITION, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, Note, Select, Steps, Unprinted

_drag = Formula("p_d = 0.5 * 2 * rho * u**2", "Drag pressure on a flat face, uniform", source=FEMA_55)

static_with_drag: Steps = [
    Formula("p_s = rho * g * h", "Static pressure at the ground", source=FEMA_55),
    _drag,
    static_and_drag,
]

wave_coefficient = {
    "home": Formula("C_p = 2.8", "Pressure coefficient for a home", source=FEMA_55),
    "critical": Formula("C_p = 3.2", "Pressure coefficient for a critical facility", source=FEMA_55),
}
static_coefficient = {
    "dry": Formula("C_s = 2.41", "Static coefficient, dry behind the wall", source=FEMA_55),
    "flooded": Formula("C_s = 1.91", "Static coefficient, flooded behind the wall", source=FEMA_55),
}
breaking_and_drag: Steps = [
    _drag,
    Formula("F_drag = p_d * h", "Drag force, at half the depth", source=FEMA_55),
    Formula(
        "F_break = (1.1 * C_p + C_s) * rho * g * h**2",
        "Force of the breaking wave, with its static part",
        source=FEMA_55,
    ),
    Note(
        "It acts at the still-water level. Thurairajah spreads it over the depth, which halves its moment.",
        FEMA_P55,
    ),
]
coastal_force = Formula("F = F_break + F_drag", FORCE_ON_WALL, source=FEMA_55)
coastal_moment = Formula("M = F_break * h + F_drag * h / 2", MOMENT_ON_WALL, unit=MOMENT, source=STATICS)


def _pile(shape: str, breaking: float, drag: float) -> Steps:
    return [
        Formula(f"C_b = {breaking}", f"Breaking coefficient of a {shape} pile", source=FEMA_55),
        Formula(f"C_d = {drag}", "Its drag coefficient", source=FEMA_P55.at("eq. 8.8")),
    ]


_WIDTH, _BREAKING = "Width that a breaking wave meets", "Breaking wave on a pile, at the still-water level"
_breaking: Steps = [
    Select(
        "pile",
        {
            "square": [Formula("D_pile = 1.4 * w_pile", _WIDTH, source=FEMA_55_PILE)],
            "round": [Formula("D_pile = w_pile", _WIDTH, source=FEMA_55_PILE)],
        },
    ),
    Formula("F_b_pile = 0.5 * C_b * rho * g * D_pile * (0.78 * h)**2", _BREAKING, source=FEMA_55_PILE),
    Note("Thurairajah prints a pressure on the pile that gives 3.3 times this force, on the same width."),
]
_no_breaking = Formula("F_b_pile = 0", "No wave breaks on a pile inland", unit="kN", source=DEFINITION)

on_a_pile: Steps = [
    Select("pile", {"square": _pile("square", 2.25, 2), "round": _pile("round", 1.75, 1.2)}),
    Select("location", {"coastal": _breaking, "inland": [_no_breaking]}),
    Formula("F_d_pile = 0.5 * C_d * rho * u**2 * w_pile * h", "Drag on a pile", source=FEMA_55),
    Formula(
        "F_pile = max(F_b_pile, F_d_pile) + F_i", "Force on the pile that debris strikes", source=FEMA_55
    ),
    Formula(
        "M_pile = (max(F_b_pile, F_d_pile / 2) + F_i) * h",
        "Greatest moment on that pile, about the ground",
        unit="kN m",
        source=STATICS,
    ),
]
_on_the_coast: Steps = [
    Formula("F_all = n_piles * F_b_pile + F_i", "Breaking on every pile, with debris", source=FEMA_55),
    Formula(
        "F_front = n_front * F_b_pile + (n_piles - n_front) * F_d_pile + F_i",
        "Breaking on the front row and drag on the rest, with debris",
        source=FEMA_55,
    ),
    Formula("F_piles = max(F_all, F_front)", "Force on all the piles: the worse combination", source=FEMA_55),
    Formula(
        "F_all_drag = n_piles * F_d_pile + F_i",
        "For comparison: drag on every pile, with debris",
        warns={
            "F_all_drag > F_piles": "At this speed, drag on every pile gives {F_all_drag}, which is more "
            "than either of FEMA 55's combinations."
        },
        source=STATICS,
    ),
]
_inland: Steps = [
    Formula(
        "F_piles = n_piles * F_d_pile + F_i", "Force on all the piles: drag, with debris", source=FEMA_55
    ),
    Unprinted(
        [
            Formula(f"{name} = F_piles", "The same", source=DEFINITION)
            for name in ("F_all", "F_front", "F_all_drag")
        ]
    ),
]
on_all_piles: Steps = [Select("location", {"coastal": _on_the_coast, "inland": _inland})]
