"""The reinforced block as a rigid body, at rest and in an earthquake."""

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.safety import safety_factor
from seacalc.common.sources import STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import (
    Briefly,
    Check,
    Force,
    Forces,
    Formula,
    Given,
    Heading,
    If,
    Note,
    Step,
    Steps,
    Warn,
    Worst,
    Zero,
)
from seacalc.reinforced.formulas import barrier_loads as loads
from seacalc.reinforced.formulas.barrier_loads import equation
from seacalc.soil.foundation import bearing_check, undrained_sliding
from seacalc.walls.formulas import stability

# The paper lets a pressure or a tension exceed its allowable value by this factor in an earthquake.
# Drawdown, as brief, takes it too.
SEISMIC_ALLOWANCE = 1.25

STATIC_THRUST = Force("Static thrust", "P_T", "P_T", "driving", moment="M_T", face="land")
_WEIGHT = Force("Effective weight, with the surcharge", "N", "N", "down", arm="L / 2")
_overturning_factor = safety_factor("FS_overturning", "Factor of safety against overturning", "M_r", "M_o")


def seaward_forces(*forces: Force) -> Step:
    return Forces(forces, pivot="the seaward edge of the base", towards="seaward")


def factors(required: str = "") -> Steps:
    return [
        Briefly(Formula("R = mu * N", "Friction on the base", source=STATICS)),
        stability.sliding_factor,
        _overturning_factor,
        Check(f"FS_sliding >= FS_required_sliding{required}", "Sliding"),
        Check(f"FS_overturning >= FS_required_overturning{required}", "Overturning"),
    ]


def within_capacity(result: str, capacity: str, title: str, *, static: bool, missing: str = "") -> Step:
    """A check that is made only when the user gives the capacity."""
    limit = capacity if static else f"{SEISMIC_ALLOWANCE} * {capacity}"
    return If(Given(capacity), [Check(f"{result} <= {limit}", title, missing=missing)])


def pressure_check(*, static: bool) -> Step:
    outside = "the resultant is outside the base"
    return within_capacity("q_max", "q_a", "Bearing pressure", static=static, missing=outside)


_resisting_moment = Formula(
    "M_r = N * L / 2", "Resisting moment about the seaward edge", unit=MOMENT, source=STATICS
)
_PEAK = "Pressure at the toe"
_base_pressure: Steps = [
    Formula("e = M_o / N", "Eccentricity of the resultant, towards the toe", source=STATICS),
    Formula("q_min = N / L - 6 * M_o / L**2", "Pressure at the heel, if linear", source=equation("35, 38")),
    Check("q_min >= 0", "Heel pressure", utilisation="6 * e / L"),
    If(
        "q_min >= 0",
        [Formula("q_max = N / L + 6 * M_o / L**2", _PEAK, source=equation("34, 37"))],
        [
            Warn(
                "The heel lifts. The lower layers' tensions assume that the whole width bears, and are "
                "understated."
            ),
            If(
                "e < L / 2",
                [Formula("q_max = 2 * N / (3 * (L / 2 - e))", _PEAK, source=STATICS)],
                says=(None, "The resultant is outside the base, so no pressure can balance it"),
            ),
        ],
        says=(None, "The heel lifts, so the pressure is a triangle under the toe"),
    ),
]


def _stability(*forces: Force, static: bool) -> Steps:
    return [
        Briefly(_resisting_moment),
        seaward_forces(STATIC_THRUST, *forces, _WEIGHT),
        factors("_static" if static else ""),
        Briefly(_base_pressure),
        pressure_check(static=static),
        undrained_sliding("L", "FS_required_sliding" + "_static" * static),
        bearing_check("L", "N", "F_d", "e", static=static, water="H_w"),
    ]


_NORMAL = "Normal force on the base"

STATIC: Steps = [
    Heading("External stability", 2),
    Formula("N = W_prime + Q", _NORMAL, source=equation(30)),
    Formula("F_d = P_T", "Force that drives the block", source=STATICS),
    Formula("M_o = M_T", "Overturning moment", unit=MOMENT, source=STATICS),
    _stability(static=True),
]

SEISMIC: Steps = [
    Heading("Earth pressure above the water table", 2),
    loads.dry_increment,
    If(
        "H_w > 0",
        [Heading("Earth pressure below the water table", 2), Briefly(loads.wet_increment)],
        [Zero(Delta_K_prime="")],
        says=(None, None),
    ),
    Heading("Loads on the block", 2),
    loads.base_shaking,
    Note(
        "As in the paper, the thrust keeps its own worse sign of $k_v$ while the weight takes each sign "
        "in turn. This envelope errs on the safe side."
    ),
    Worst(
        BOTH_SIGNS,
        [
            Formula("N = (1 - k_v) * (W_prime + Q)", _NORMAL, source=equation(31)),
            _stability(
                Force(
                    "Seismic increment",
                    "Delta_P",
                    "Delta_P_gamma + Delta_P_q",
                    "driving",
                    moment="Delta_M_gamma + Delta_M_q",
                    face="land",
                ),
                Force("Inertia", "Q_h", "Q_h", "driving", moment="M_I + M_Q"),
                static=False,
            ),
        ],
        greatest=["e", "q_max"],
    ),
]
