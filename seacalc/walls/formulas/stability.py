"""A rigid block on its base: weight, inertia, safety factors, eccentricity and base pressure."""

from seacalc.common.sources import CHOUDHURY_AHMAD, STATICS
from seacalc.engine.core.scope import Step, Steps
from seacalc.engine.core.steps import Check, Formula, If, Select, Zero

GREATEST_FACTOR = 999

rectangular_section: Steps = [
    Formula("W = gamma_c * b * H", "Weight of the wall", source=CHOUDHURY_AHMAD.at("eq. 15")),
    Formula("x_W = b / 2", "Its centroid, from the seaward edge", source=STATICS),
    Formula("y_W = H / 2", "Its centroid, above the base", source=STATICS),
]
base_friction = Formula(
    "mu = tan(phi_b)", "Friction coefficient of the base", source=CHOUDHURY_AHMAD.at("eq. 14")
)


def horizontal_inertia(k_h: str) -> Step:
    shaken = Formula(f"Q_h = {k_h} * W", "Horizontal inertia of the wall", source=STATICS)
    return Select("wall_inertia", {True: [shaken], False: [Zero(Q_h="kN/m")]})


def bearing_weight(k_v: str) -> Step:
    shaken = Formula(f"W_v = (1 - {k_v}) * W", "Weight that bears down", source=STATICS)
    return Select("wall_inertia", {True: [shaken], False: [shaken.without(k_v)]})


def safety_factor(name: str, description: str, resisting: str, driving: str, *, signed: bool = False) -> Step:
    """Resistance over demand, up to 999. With no demand it is 999, and prints as such.

    A `signed` resistance can fall below zero, and then counts as zero.
    """
    cap = f"{name} = {GREATEST_FACTOR}"
    ratio = If(
        f"{resisting} > {GREATEST_FACTOR} * {driving}",
        [Formula(cap, description)],
        [Formula(f"{name} = {resisting} / {driving}", description, unit="", source=STATICS)],
        says=(f"The factor is capped at {GREATEST_FACTOR}", None),
    )
    at_least_zero = If(
        f"{resisting} < 0",
        [Formula(f"{name} = 0", description)],
        [ratio],
        says=("A resistance below zero counts as zero", None),
    )
    return If(
        f"{driving} > 0",
        [at_least_zero if signed else ratio],
        [Formula(cap, description, shown_as="no demand")],
        says=(None, "No net load drives the wall this way"),
    )


sliding_factor = safety_factor("FS_sliding", "Factor of safety against sliding", "R", "F_d")
overturning_factor = safety_factor(
    "FS_overturning", "Factor of safety against overturning", "M_r", "M_o", signed=True
)
sliding_check = Check("FS_sliding >= FS_required_sliding", "Sliding")
overturning_check = Check("FS_overturning >= FS_required_overturning", "Overturning")

eccentricity = Formula(
    "e = b / 2 - (M_r - max(M_o, 0)) / N",
    "Eccentricity of the resultant, towards the toe",
    source=STATICS,
)
base_pressure = If(
    "abs(e) <= b / 6",
    [Formula("q_max = N / b * (1 + 6 * abs(e) / b)", "Peak base pressure", source=STATICS)],
    [
        If(
            "abs(e) < b / 2",
            [Formula("q_max = 2 * N / (3 * (b / 2 - abs(e)))", "Peak base pressure", source=STATICS)],
            says=(None, "The resultant is outside the base, so no pressure can balance it"),
        )
    ],
    says=("The whole base bears", "Part of the base lifts"),
)
