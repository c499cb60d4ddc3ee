"""How far a gravity wall slides and turns in an earthquake, and the wall for a movement allowed."""

from seacalc.common.sources import DEFINITION, STATICS
from seacalc.engine import (
    Assume,
    Calc,
    Check,
    Formula,
    Given,
    Heading,
    If,
    NotChecked,
    Refuse,
    Require,
    Select,
    Step,
    Steps,
    Warn,
    Zero,
    needs,
    unused,
)
from seacalc.seismic.formulas.recorded_sliding import recorded_motion
from seacalc.soil.formulas.earth_pressure import rough_passive_warning
from seacalc.walls.figures.wall_displacement import drawings
from seacalc.walls.formulas.stability import base_friction
from seacalc.walls.wall_displacement import design, rotation, sliding
from seacalc.walls.wall_displacement.inputs import INPUTS
from seacalc.walls.wall_displacement.sides import Side, by_side


def _needs(names: tuple[str, ...], why: str) -> Step:
    return If(Given(*names), [], [Refuse(f"{names[0]} is missing: {why}.")])


_ESTIMATE = "the sliding is estimated from PGA and PGV, or worked out from a record"
_only_rotation_lags = Warn(
    "seismic = 'pseudo_dynamic' bears on rotation only, which needs $b$. The design takes the fill as rigid."
)

WHAT_GOES_TOGETHER: Steps = [
    _needs(("b", "d_allow"), "give the wall's width, or d_allow to find the width"),
    If(Given("d_allow", "PGV"), [_needs((name, "record"), _ESTIMATE) for name in ("PGA", "PGV")]),
    If(
        Given("n_cycles"),
        [
            needs("The rotation over n_cycles", "b", "T"),
            _needs(("PGA", "record"), "the cycles need an amplitude"),
        ],
        [Select("seismic", {"pseudo_static": unused(["T"], "without $n_cycles$")})],
    ),
    If(
        Given("record"),
        [],
        [
            Warn(
                "$dt$, channel and record_unit have no effect with no record.",
                when=Given("dt", "channel", "record_unit"),
            )
        ],
    ),
    Select(
        "seismic",
        {
            "pseudo_static": [
                Warn(
                    "$V_s$, $V_p$ and $f_a$ have no effect unless seismic = 'pseudo_dynamic'.",
                    when=Given("V_s", "V_p", "f_a"),
                )
            ],
            "pseudo_dynamic": [If(Given("b"), [], [_only_rotation_lags])],
        },
    ),
    Select(
        "side",
        {
            "active": [Refuse("P_push and y_push need side = 'passive'.", when=Given("P_push", "y_push"))],
            "passive": [
                _needs(("P_push",), "only a push from outside moves a wall into its fill (it may be 0)"),
                If("P_push > 0", [_needs(("y_push",), "the push needs a height")], says=(None, None)),
                If(Given("y_push"), [], [Zero(y_push="m")]),
                rough_passive_warning,
                Assume(
                    "The full passive resistance acts from the start; the movement that it needs is extra."
                ),
                NotChecked("Movement away from the fill, on the other half of each cycle."),
            ],
        },
    ),
]


def _at_rest(side: Side) -> Steps:
    P = f"P_{side.letter}"
    return [
        Formula("W = gamma_c * b * H", "Weight of the wall", source=STATICS),
        side.forces("_static", P=P),
        Require("F_d_static < F_r_static", "the wall slides with no earthquake"),
        side.moments("_static", P=P, y="H / 3"),
        Check("M_o_static <= M_r_static / FS_required_overturning_static", "Overturning at rest"),
        Check("F_d_static <= F_r_static / FS_required_sliding_static", "Sliding at rest"),
    ]


GIVEN_WALL: Steps = [
    by_side(_at_rest),
    sliding.yield_coefficient,
    If(Given("PGV"), sliding.movement, [If(Given("PGA"), [sliding.not_worked])]),
    rotation.threshold,
    If(Given("n_cycles"), [rotation.movement], [If(Given("PGA"), [rotation.not_worked])]),
    Select("seismic", {"pseudo_dynamic": rotation.pseudo_static_beside}),
]

_recorded_speed = Formula("PGV = v_max", "Peak ground velocity", unit="m/s", source=DEFINITION)

wall_displacement = Calc(
    "wall_displacement",
    "Movement of a gravity wall in an earthquake",
    description="When a rectangular wall starts to slide and to turn, how far it moves, and the weight "
    "that holds it to a movement allowed, per metre run.",
    inputs=INPUTS,
    steps=[
        WHAT_GOES_TOGETHER,
        Assume(
            "The wall is a rigid rectangle. The fill is level, dry and cohesionless, and slips on a plane.",
            "For sliding, the fill moves with the wall and $k_v$ is steady.",
        ),
        NotChecked(
            "Water, surcharge and liquefaction.",
            "Bearing and settlement. A base that yields lets the wall turn sooner and further.",
            "Sliding and rotation acting together.",
        ),
        Require("delta + max(phi, phi_b) < '90 deg'", "the wall and its fill lock together"),
        If(
            Given("record"),
            [
                Heading("The ground motion"),
                recorded_motion,
                If(Given("PGV"), [], _recorded_speed),
            ],
        ),
        Heading("Without the earthquake"),
        base_friction,
        by_side(lambda side: side.static_force),
        If(Given("b"), GIVEN_WALL),
        If(Given("d_allow"), [design.for_allowed_movement]),
    ],
    results=[
        "k_y", "k_rot", "mode", "d_richards_elms", "d_whitman_liao", "d_normal", "d_inverse", "theta_rot",
        "d_crest", "k_h_design", "W_required", "b_required",
    ],
    example={
        "H": "6 m", "b": "2.6 m", "gamma_c": "24 kN/m3", "gamma": "18 kN/m3", "phi": "32 deg",
        "delta": "16 deg", "phi_b": "28 deg", "PGA": "0.35 g", "PGV": "0.35 m/s", "d_allow": "50 mm",
        "T": "0.3 s", "n_cycles": 5,
    },
    figures=drawings,
    curve=("PGA", ["d_sliding", "d_whitman_liao", "d_crest"]),
)  # fmt: skip
