"""A layout under shaking that travels up through the fill. Each result has its own instant."""

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.engine import Formula, Heading, If, Note, Require, Search, Steps, Warn, Worst
from seacalc.reinforced.formulas import reinforcement
from seacalc.reinforced.formulas.reinforced_block import Shaking
from seacalc.reinforced.geosynthetic import layers, lengths
from seacalc.reinforced.geosynthetic.lengths import Length
from seacalc.soil.formulas import earth_pressure as wedge
from seacalc.soil.formulas import pseudo_dynamic as waves
from seacalc.soil.formulas.pseudo_dynamic import BLOCK, PSEUDO_DYNAMIC_WEDGE, THRUST_MOMENT, WEDGE
from seacalc.walls.formulas.block_sliding import peak_friction_used

_BODIES = (WEDGE, BLOCK, THRUST_MOMENT)
_NOW = Shaking(thrust="K_ae", sideways="k_hb", tipping="k_hs", upward="k_vb")

INTEGRALS: Steps = [
    Heading("The shaking"),
    waves.inertia_integrals(*_BODIES),
    Warn(
        "The total tension is shared in step with depth. With $f_a$ = {f_a} the upper layers carry a "
        "little more than that share.",
        when="f_a > 1 and k_h > 0",
    ),
]

FORCE_AT_INSTANT: Steps = [
    waves.at_instant(WEDGE),
    wedge.seismic_angle.using(k_h="k_hs", k_v="k_vs"),
    reinforcement.wedge_angle,
    reinforcement.wedge_coefficient.using(k_h="k_hs", k_v="k_vs"),
    reinforcement.wedge_force,
]


def _greatest(name: str, steps: Steps) -> Steps:
    instant = f"Instant of the greatest ${name}$, as an angle of the cycle"
    return [Search("tau", instant, between=waves.CYCLE, unit="deg", steps=steps, greatest=name)]


WEDGE_FORCE: Steps = [
    Worst(
        BOTH_SIGNS,
        [
            waves.greatest_tilt,
            _greatest("T_r", FORCE_AT_INSTANT),
            Note(
                "The wedge is widest, and the tension greatest against the overburden, when the tilt is "
                "greatest. Both are then taken per unit of the weight that bears down."
            ),
            reinforcement.wedge_angle.using(reinforcement.ANCHOR_PLANE, theta_cr="theta_d", psi="psi_peak"),
            reinforcement.wedge_coefficient.without("k_v").using(
                "Force coefficient at the greatest tilt", K="K_e", k_h="k_peak", theta_cr="theta_d"
            ),
            layers.anchorage("K_e", per_weight=True),
        ],
        greatest=["T_r", "theta_d", "L_e"],
    )
]

_THRUST: Steps = [waves.at_instant(WEDGE), waves.active_at_instant, waves.at_instant(BLOCK)]


def _sliding(length: Length) -> Steps:
    name, description, factor, _ = length
    return _greatest(name, [_THRUST, _NOW.sliding_length(name, description, factor)])


def _overturning(length: Length) -> Steps:
    name, description, factor, _ = length
    balance = _NOW.overturning_length(name, description, factor)
    return _greatest(name, [_THRUST, waves.height_of_thrust(active=True), balance])


_KEEPS_ITS_WEIGHT: Steps = [
    waves.peak(BLOCK, "v"),
    Require("abs(k_v) * J_vb < 1", "the block would be weightless for part of the cycle"),
]
SLIDING = lengths.against_sliding([], lambda each: peak_friction_used(each.limit, each.factor), _sliding)
OVERTURNING = lengths.against_overturning(
    [If("k_v != 0", _KEEPS_ITS_WEIGHT, says=(None, None))],
    _overturning,
)


def _steady_cover(way: str, words: str) -> Steps:
    cover = Formula(
        f"k_{way} = k_{way} * max(max(J_{way}s, J_{way}b), J_{way}m)",
        f"Steady {words} coefficient that covers the cycle",
        source=PSEUDO_DYNAMIC_WEDGE,
    )
    return [[waves.peak(body, way) for body in _BODIES], cover]


PEAKS_TOGETHER: Steps = [
    Note(
        "Under the base, the greatest inertias of the wedge and of the block are taken as steady and "
        "as acting together."
    ),
    _steady_cover("h", "horizontal"),
    If("k_v != 0", _steady_cover("v", "vertical"), says=(None, None)),
]
