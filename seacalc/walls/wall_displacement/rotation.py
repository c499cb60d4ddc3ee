"""The amplitude at which the wall starts to turn, and how far steady cycles then turn it."""

from functools import partial

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import DEFINITION, MONONOBE_OKABE, STATICS
from seacalc.engine import (
    Assume,
    Case,
    Check,
    Formula,
    Given,
    Heading,
    If,
    NotChecked,
    Note,
    Require,
    Select,
    Steps,
    Warn,
    Worst,
)
from seacalc.soil.formulas import pseudo_dynamic as waves
from seacalc.walls.formulas.rocking import ZENG_STEEDMAN, Rotation, Threshold
from seacalc.walls.pseudo_static_values import side_by_side
from seacalc.walls.wall_displacement.sides import Side, by_side

_HEIGHT = "Height of the thrust above the base"


def _moments_at_instant(side: Side, *, lags: bool) -> Steps:
    P, K = f"P_{side.letter}e", f"K_{side.letter}e"
    raised = Formula("y_P = max(P_0 * H / 3 + (P - P_0) * H / 2, 0) / P", _HEIGHT, source=STATICS)
    in_step: Steps = [
        side.seismic_force("k_hw", "k_vw"),
        Select(
            "thrust_height",
            {
                "increment_at_half": [raised.using(P=P, P_0=f"P_{side.letter}")],
                "all_at_third": [Formula("y_P = H / 3", _HEIGHT, source=STATICS)],
            },
        ),
    ]
    lagging: Steps = [
        waves.at_instant(waves.WEDGE),
        waves.active_at_instant if side.active else waves.passive_at_instant,
        Formula(
            "P = K * gamma * H**2 / 2",
            "Force of the soil at this instant",
            source=waves.PSEUDO_DYNAMIC_WEDGE,
        ).using(P=P, K=K),
        waves.height_of_thrust(active=side.active),
    ]
    return [
        waves.rigid_at_instant,
        lagging if lags else in_step,
        side.moments(P=P, y="y_P", k_h="k_hw", k_v="k_vw"),
    ]


_TOP = "Amplitude at which the fill itself yields"
_LIMIT_IN_STEP: Steps = [Formula("k_top = (1 - k_v) * tan(phi)", _TOP, source=MONONOBE_OKABE)]
_LIMIT_WITH_LAG: Steps = [
    waves.peak(waves.WEDGE),
    Formula(
        "q_v = 1 - k_v**2 * (C_vs**2 + S_vs**2)",
        "A term in the fill's limit",
        requires={"q_v > 0": "the fill would be weightless for part of the cycle"},
        source=waves.PSEUDO_DYNAMIC_WEDGE,
    ),
    Formula(
        "p_v = k_v * (C_hs * C_vs + S_hs * S_vs)",
        "How far the two waves peak together",
        source=waves.PSEUDO_DYNAMIC_WEDGE,
    ),
    Formula(
        "k_top = tan(phi) * (sqrt(p_v**2 + q_v * J_hs**2) - p_v) / J_hs**2",
        _TOP,
        source=waves.PSEUDO_DYNAMIC_WEDGE,
    ),
]
_lags = Select(
    "seismic",
    {
        "pseudo_dynamic": [
            waves.inertia_integrals(waves.WEDGE, waves.THRUST_MOMENT),
            Warn("Only the rotation allows for $f_a$. The sliding takes the fill as rigid.", when="f_a > 1"),
        ]
    },
)


def _searches(fill_limit: Steps, *, lags: bool) -> tuple[Steps, Steps]:
    """For one model of the shaking: when rotation starts, and how far the cycles take it."""
    moments = [by_side(partial(_moments_at_instant, lags=lags))]
    at_threshold = If(
        "k_rot < k_top",
        [
            Formula("k_h = k_rot", "Amplitude of the shaking", source=DEFINITION),
            moments,
            If(
                "k_rot > 0",
                [Note("The two moments agree, so the wall is on the point of turning.")],
                says=(None, "The wall turns with no horizontal shaking"),
            ),
        ],
        says=(None, "The fill yields before the wall turns, so this is the fill's own limit"),
    )
    cycles: Steps = [
        fill_limit,
        Require("k_h < k_top", "the fill slides by itself for part of each cycle"),
        Rotation(moments),
        Formula(
            "theta_rot = theta_1 + (n_cycles - 1) * theta_2",
            "Rotation after all the cycles",
            unit="deg",
            requires={"theta_rot < atan(b / H)": "the wall turns past its point of balance, and overturns"},
            source=DEFINITION,
        ),
    ]
    return (
        [Worst(BOTH_SIGNS, [fill_limit, Threshold(moments), at_threshold], least=["k_rot"])],
        [Worst(BOTH_SIGNS, cycles, greatest=["theta_rot"])],
    )


_start_in_step, _cycles_in_step = _searches(_LIMIT_IN_STEP, lags=False)
_start_with_lag, _cycles_with_lag = _searches(_LIMIT_WITH_LAG, lags=True)


def _mode(number: int, words: str) -> Steps:
    return [Formula(f"mode = {number}", "What starts first", shown_as=words, source=DEFINITION)]


_WHERE_THE_THRUST_ACTS: dict[str, Steps] = {
    "increment_at_half": [
        Assume(
            "With the fill in step with the base, its static force acts at a third of the height, and the "
            "change that shaking makes at half of it."
        )
    ],
    "all_at_third": [
        Warn(
            "With the whole pseudo-static thrust at a third of the height, the rotation can be several "
            "times too small. Use it only to repeat published work."
        )
    ],
}
_fill_first = _mode(3, "the fill yields")

threshold: Steps = [
    Heading("When rotation starts"),
    Assume(
        "Sliding and rotation are worked apart, each as though the other were prevented. The base is "
        "rigid, and the wall turns about its very edge."
    ),
    Select("thrust_height", _WHERE_THE_THRUST_ACTS),
    _lags,
    Select("seismic", {"pseudo_static": _start_in_step, "pseudo_dynamic": _start_with_lag}),
    Heading("Which starts first"),
    If(
        "k_rot < k_y",
        [If("k_rot < k_top", _mode(2, "rotation"), _fill_first, says=(None, None))],
        [If("k_y < k_fill", _mode(1, "sliding"), _fill_first, says=(None, None))],
        says=("Rotation has the lower threshold", "Rotation does not have the lower threshold"),
    ),
]

_BEFORE_THE_CYCLES: Steps = [
    Require("M_o_static < M_r_static", "the wall overturns with no earthquake"),
    Formula("k_h = PGA", "Amplitude of every cycle", source=DEFINITION),
    Formula(
        "I_O = W * (b**2 + H**2) / (3 * g)",
        "Mass moment of inertia about the pivot",
        unit="kN m s2/m",
        source=STATICS,
    ),
]
_crest = Formula(
    "d_crest = H * tan(theta_rot)", "Movement of the crest by rotation", unit="mm", source=STATICS
)
_crest_check = Check(
    "d_crest <= d_allow", "Crest movement", missing="rotation starts first, and needs $T$ and $n_cycles$"
)
_together = Warn(
    "The sliding and the crest's movement are each within $d_allow$, but their sum is not. Each was worked "
    "as though the other were prevented.",
    when="max(d_sliding, d_crest) <= d_allow < d_sliding + d_crest",
)
movement = Case(
    "Rotation",
    [
        _BEFORE_THE_CYCLES,
        Note(
            "The net moment $M_o$ - $M_r$ is worked as above at each half degree of the cycle. Divided by "
            "$I_O$, it is integrated twice, from when it rises above zero until the wall stops turning.",
            source=ZENG_STEEDMAN,
        ),
        Select("seismic", {"pseudo_static": _cycles_in_step, "pseudo_dynamic": _cycles_with_lag}),
        _crest,
        Warn(
            "A rotation of {theta_rot} is not small. The weight loses its lever arm as the wall turns, so "
            "the true rotation is greater.",
            when="theta_rot > atan(b / H) / 10",
        ),
        If(Given("d_allow"), [_crest_check, If(Given("d_sliding"), [_together])]),
    ],
    scratch=True,
    results=["I_O", "M_peak", "theta_1", "theta_2", "theta_rot", "d_crest"],
    survives=True,
)
_turns_first: Steps = [
    Warn(
        "Rotation starts first, at $k_rot$ = {k_rot}, so the sliding understates the movement. Give $T$ and "
        "$n_cycles$ to work out the rotation, or widen the base."
    ),
    If(Given("d_allow"), [_crest_check]),
]
_turns_later = NotChecked("Rotation, which starts at {k_rot}. Give $T$ and $n_cycles$ to work it out.")
not_worked = If(
    "k_rot < PGA", [If("k_rot < k_y", _turns_first, [_turns_later], says=(None, None))], says=(None, None)
)

_COMPARED = {
    "k_rot": "Amplitude at which rotation starts",
    "theta_rot": "Rotation after all the cycles",
    "d_crest": "Movement of the crest",
}
_in_step = partial(Case, "Pseudo-static", suffix="_pseudo_static", aside=True)
_lag_is_relied_on = Warn(
    "The crest's movement passes with pseudo-dynamic shaking only. With the fill in step with the base it is "
    "{d_crest_pseudo_static}.",
    when="d_crest <= d_allow < d_crest_pseudo_static",
)
pseudo_static_beside: Steps = [
    _in_step(_start_in_step, results=["k_rot"]),
    If(
        Given("n_cycles"),
        [_in_step([_BEFORE_THE_CYCLES, _cycles_in_step, _crest], results=["theta_rot", "d_crest"])],
    ),
    side_by_side(_COMPARED),
    If(Given("d_allow"), [If(Given("d_crest"), [If(Given("d_crest_pseudo_static"), [_lag_is_relied_on])])]),
]
