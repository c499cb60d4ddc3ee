"""The reverse: the seismic coefficient and the weight that hold the sliding to the movement allowed."""

from functools import partial

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import DEFINITION, STATICS
from seacalc.engine import Case, Formula, Given, If, NotChecked, Note, Select, Steps, Warn, Worst
from seacalc.seismic.formulas import displacement
from seacalc.seismic.formulas.recorded_sliding import recorded_coefficient
from seacalc.walls.formulas import richards_elms
from seacalc.walls.wall_displacement.sides import PASSIVE

_WEIGHT = "Weight that holds the sliding to the movement allowed"

_active: Steps = [
    richards_elms.net_push,
    richards_elms.static_weight,
    Worst(
        BOTH_SIGNS,
        [
            richards_elms.weight_factors,
            Formula("W_required = F_w * W_static", _WEIGHT, source=richards_elms.RICHARDS_ELMS),
        ],
        greatest=["W_required"],
    ),
]
_overturns = Warn(
    "A wall only $b_required$ = {b_required} wide overturns with no earthquake. That width answers sliding "
    "alone, and must be increased.",
    when="W_required * b_required / 2 + P_a * sin(delta) * b_required <= P_a * cos(delta) * H / 3",
)
_passive: Steps = [
    richards_elms.net_push.using(
        "Resistance of a unit passive force, less the base friction that it removes"
    ),
    Worst(
        BOTH_SIGNS,
        [
            PASSIVE.seismic_force("k_h"),
            Formula(
                "W_required = max(P_push - C_P * P_pe, 0) / ((1 - k_v) * mu - k_h)",
                _WEIGHT,
                source=STATICS,
                requires={"k_h < (1 - k_v) * mu": "added weight brings more inertia than friction"},
            ),
        ],
        greatest=["W_required"],
    ),
]
_steps: Steps = [
    Note("The reverse: the wall whose yield coefficient is just enough for the movement allowed."),
    NotChecked("Rotation at the width $b_required$. Run the calc again with that width."),
    If(
        Given("record"),
        [recorded_coefficient],
        [
            Select(
                "estimate",
                {
                    "richards_elms": displacement.richards_elms_coefficient,
                    "whitman_liao": displacement.whitman_liao_coefficient,
                },
            )
        ],
    ),
    Formula("k_h = k_h_design", "Seismic coefficient to design for", source=DEFINITION),
    Select("side", {"active": _active, "passive": _passive}),
    Formula("b_required = W_required / (gamma_c * H)", "Width of a wall of that weight", source=STATICS),
    Select("side", {"active": [_overturns]}),
]

# Beside a wall that was given, a design that no weight can meet leaves that wall's results standing.
_stage = partial(
    Case,
    "Design",
    _steps,
    scratch=True,
    results=["k_h_design", "W_static", "F_T", "F_I", "F_w", "W_required", "b_required"],
)
for_allowed_movement = If(Given("b"), [_stage(survives=True)], [_stage()])
