"""The push that a wall of a given weight can take before it is driven into the fill."""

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
    Search,
    Select,
    Steps,
    Warn,
    Worst,
    needs,
    renamed,
)
from seacalc.soil.formulas import earth_pressure as wedge
from seacalc.soil.formulas import pseudo_dynamic as waves
from seacalc.walls.pseudo_static_values import beside
from seacalc.walls.seismic_wall_weight import wall_shaking

_resistance = wedge.seismic_thrust.using("Passive resistance", P_ae="P_pe", K_ae="K_pe")


def _capacity(k_h: str, k_v: str) -> Steps:
    steps = [
        Formula("N = (1 - k_v) * W - P_pe * sin(delta)", "Normal force on the base", source=STATICS),
        Formula(
            "R_push = P_pe * cos(delta) + mu * max(N, 0) - k_h * W",
            "Outside push that the wall can take",
            source=STATICS,
        ),
    ]
    return renamed(steps, k_h=k_h, k_v=k_v)


_STEADY: Steps = [
    Heading("In the earthquake"),
    Worst(
        BOTH_SIGNS,
        [
            wedge.seismic_angle,
            wedge.level_and_vertical(wedge.seismic_passive),
            _resistance,
            _capacity("k_h", "k_v"),
        ],
        least=["R_push"],
    ),
]

AT_INSTANT: Steps = [
    wall_shaking.AT_INSTANT,
    waves.passive_at_instant,
    _resistance.without("k_v"),
    _capacity("k_hb", "k_vb"),
]
_WORST_INSTANT: Steps = [
    Heading("In the earthquake"),
    Worst(
        BOTH_SIGNS,
        [
            waves.greatest_tilt,
            Search("tau", waves.INSTANT, between=waves.CYCLE, unit="deg", steps=AT_INSTANT, least="R_push"),
        ],
        least=["R_push"],
    ),
]
_TRAVELLING = beside(
    _WORST_INSTANT, _STEADY, {"P_pe": "Passive resistance", "R_push": "Push that it can take"}
)

STEPS: Steps = [
    needs("The capacity with side = 'passive'", "W"),
    Warn(
        "$FS_required_weight$ is not used on the passive side, which takes $FS_required_sliding$.",
        when="FS_required_weight != 1.5",
    ),
    Assume(
        "A wall moves into the fill only under an outside push, so the result is a capacity and not a "
        "weight. Reaching it takes a movement of several per cent of the height."
    ),
    wedge.rough_passive_warning,
    Select("seismic", {"pseudo_static": _STEADY, "pseudo_dynamic": _TRAVELLING}),
    Warn(
        "Friction on the back would lift the wall, since $N$ = {N}. It cannot all be mobilised: reduce "
        "$delta$.",
        when="N < 0",
    ),
    Warn("The wall's own inertia drives it into the fill, with no outside push.", when="R_push < 0"),
    If(
        Given("F_push"),
        [
            Formula("FS_sliding = max(R_push, 0) / F_push", "Factor of safety on the push", source=STATICS),
            Check("FS_sliding >= FS_required_sliding", "Sliding into the fill"),
        ],
        [NotChecked("An outside push against the capacity of {R_push}. Give $F_push$ to check it.")],
    ),
]
