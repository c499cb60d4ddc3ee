"""The earthquake as a steady force, or as a wave that travels up the fill of a wall that is rigid."""

from collections.abc import Mapping, Sequence
from functools import cache

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.engine import (
    Assume,
    Cycle,
    Formula,
    Heading,
    Select,
    Step,
    Steps,
    Worst,
    only,
    renamed,
    walk,
)
from seacalc.soil.formulas import pseudo_dynamic as waves


def _by_model(steady: Step | Steps, travelling: Step | Steps) -> Step:
    return Select("seismic", {"pseudo_static": steady, "pseudo_dynamic": travelling})


OF_THE_FILL = _by_model(
    [Assume("The earthquake acts as a steady force."), waves.unused_waves_warning],
    [
        Heading("The shaking of the fill"),
        waves.lecture_differs,
        waves.inertia_integrals(waves.WEDGE),
        Assume(
            "The wall and the water move with the base, unamplified. The fill shakes as a uniform wedge, "
            "whatever its water table and surcharge, and its thrust keeps its pseudo-static lever arm. The "
            "wave's force stays on all through the cycle."
        ),
        Worst(BOTH_SIGNS, waves.greatest_ratio, greatest=["k_peak"]),
    ],
)
_AT_AN_INSTANT: Steps = [
    waves.at_instant(waves.WEDGE),
    waves.rigid_at_instant,
    Formula(
        "k_hw_water = k_h_water * sin(tau)",
        "Coefficient of the sea at this instant",
        source=waves.PSEUDO_DYNAMIC_WEDGE,
    ),
]


def in_the_fill(*steps: Step | Steps) -> Step:
    """Under a travelling wave, these steps take the wedge's own coefficients at the instant."""
    return _by_model(steps, renamed(steps, k_h="k_hs", k_v="k_vs"))


def on_the_wall(*steps: Step | Steps) -> Step:
    """Likewise, those of the base."""
    return _by_model(steps, renamed(steps, k_h="k_hw", k_v="k_vw", k_h_water="k_hw_water"))


def worst_shaking(
    *, steps: Steps, tilt: str, thrust: str = "", resistance: str = "", greatest: Sequence[str] = ()
) -> Step:
    """Each check at its worse sign of `k_v`, and under a travelling wave at its worst instant too.

    Args:
        tilt: the tangent of the fill's greatest tilt in a cycle, from `k_peak`.
        thrust, resistance: the force whose worse sign the other results take, under steady shaking.
    """
    return _by_model(
        Worst(
            BOTH_SIGNS,
            steps,
            greatest=[thrust, *greatest] if thrust else [],
            least=[resistance] if resistance else [],
        ),
        [waves.tilt_limit(tilt), Worst(waves.THROUGH_A_CYCLE, [_AT_AN_INSTANT, steps], greatest=greatest)],
    )


def cycle_of(pushes: Mapping[str, Step], method: str, towards: str) -> Cycle:
    """The two factors through a cycle, for a figure."""
    return _cycle(pushes[towards], method)


@cache
def _cycle(push: Step, method: str) -> Cycle:
    curves = {"FS_sliding": "Sliding", "FS_overturning": "Overturning"}
    chosen = walk([push], {"method": method, "seismic": "pseudo_dynamic"})
    (search,) = (each for each in chosen if isinstance(each, Worst))
    return Cycle(only(search.steps, *curves), curves, "Factor of safety")
