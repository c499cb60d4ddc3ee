"""The weight that a wall needs against the active thrust."""

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import STATICS
from seacalc.engine import (
    Assume,
    Check,
    Formula,
    Given,
    Heading,
    If,
    NotChecked,
    Refuse,
    Require,
    Search,
    Select,
    Steps,
    Warn,
    Worst,
)
from seacalc.soil.formulas import pseudo_dynamic as waves
from seacalc.walls.formulas import richards_elms
from seacalc.walls.formulas.block_sliding import peak_friction_used
from seacalc.walls.formulas.richards_elms import RICHARDS_ELMS
from seacalc.walls.pseudo_static_values import beside
from seacalc.walls.seismic_wall_weight import wall_shaking

_COMPARED = {
    "F_T": "Soil thrust factor",
    "F_I": "Wall inertia factor",
    "F_w": "Combined factor",
    "W_seismic": "Weight that just stands",
}

_weight = Formula(
    "W_seismic = F_w * W_static",
    "Weight of the wall that just stands in the earthquake",
    source=RICHARDS_ELMS,
)
_STEADY: Steps = [
    Heading("In the earthquake"),
    Worst(BOTH_SIGNS, [richards_elms.weight_factors, _weight], greatest=["F_w"]),
]

AT_INSTANT: Steps = [
    wall_shaking.AT_INSTANT,
    waves.active_at_instant,
    richards_elms.thrust_factor.without("k_v"),
    richards_elms.inertia_factor.using(k_h="k_hb", k_v="k_vb"),
    richards_elms.combined_factor,
]
_WORST_INSTANT: Steps = [
    Heading("In the earthquake"),
    Worst(
        BOTH_SIGNS,
        [
            waves.greatest_tilt,
            peak_friction_used("D_peak"),
            Require("D_peak < mu", "the wall slides under its own inertia, whatever it weighs"),
            Search("tau", waves.INSTANT, between=waves.CYCLE, unit="deg", steps=AT_INSTANT, greatest="F_w"),
            _weight,
        ],
        greatest=["F_w"],
    ),
]
_TRAVELLING: Steps = [
    beside(_WORST_INSTANT, _STEADY, _COMPARED),
    If(
        Given("F_w_pseudo_static"),
        [
            Warn(
                "$F_w$ = {F_w} takes credit for the wall and the fill peaking at different instants. By "
                "Richards and Elms it is {F_w_pseudo_static}.",
                when="F_w < 0.99 * F_w_pseudo_static",
            )
        ],
        [Warn("By Richards and Elms there is no equilibrium. The wall stands only by the lag of the waves.")],
    ),
]

STEPS: Steps = [
    Refuse("F_push is for side = 'passive'. On the active side the fill is the load.", when=Given("F_push")),
    Warn(
        "$FS_required_sliding$ is not used on the active side, which takes $FS_required_weight$.",
        when="FS_required_sliding != 1.5",
    ),
    Assume(
        "The required factor multiplies the weight. It is not the ratio of friction to the driving force."
    ),
    Heading("Without the earthquake"),
    richards_elms.at_rest,
    Select("seismic", {"pseudo_static": _STEADY, "pseudo_dynamic": _TRAVELLING}),
    Heading("The weight required"),
    Formula("W_required = FS_required_weight * W_seismic", "Weight required", source=RICHARDS_ELMS),
    Formula("b_required = W_required / (gamma_c * H)", "Width of a rectangle of that weight", source=STATICS),
    If(
        Given("W"),
        [Check("W_required <= W", "Weight against sliding")],
        [NotChecked("The weight as built, which must be at least {W_required}. Give $W$ to check it.")],
    ),
]
