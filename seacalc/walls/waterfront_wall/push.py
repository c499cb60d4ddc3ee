"""The working of a wall pushed one way, arranged for steady shaking, for a cycle, or for sliding alone."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from seacalc.engine.core.scope import Steps
from seacalc.engine.core.steps import EitherSign, Formula, If, Warn
from seacalc.engine.core.steps.worst_instant import WorstInstant, in_turn
from seacalc.engine.drawing.cycle import Cycle
from seacalc.soil.formulas import pseudo_dynamic as waves
from seacalc.walls.formulas import stability


class Shaking(NamedTuple):
    """What the seismic coefficients of the fill are called, those of the wall, and that of the sea."""

    h_fill: str
    v_fill: str
    h_wall: str
    v_wall: str
    h_sea: str


STEADY = Shaking("k_h", "k_v", "k_h", "k_v", "k_h_water")
_AT_AN_INSTANT = Shaking("k_hs", "k_vs", "k_hw", "k_vw", "k_hw_water")
_sea_at_instant = Formula("k_hw_water = k_h_water * sin(tau)", "Coefficient of the sea at this instant")

lift_warning = Warn("The wall lifts: the normal force on its base is $N$ = {N}.", when="N <= 0")


class Statics(NamedTuple):
    """From the loads to the verdicts. `checks` are those besides sliding and overturning."""

    forces: Steps
    moments: Steps
    sliding: Steps
    overturning: Steps
    checks: Sequence[Steps] = ()
    greatest: Mapping[str, Steps] = {}

    @property
    def every_check(self) -> list[Steps]:
        return [
            [self.sliding, stability.sliding_check],
            [self.overturning, stability.overturning_check],
            *self.checks,
        ]

    @property
    def steps(self) -> Steps:
        return in_turn(self.forces, self.moments, *self.greatest.values(), *self.every_check)


_no_sliding_safety, _no_overturning_safety = (
    Formula(f"FS_{mode} = 0", f"Factor of safety against {mode}") for mode in ("sliding", "overturning")
)


def seaward_factors(resistance: Formula) -> tuple[Steps, Steps]:
    """Sliding and overturning. A wall that lifts fails, even when nothing pushes it seaward."""
    says = (None, "The wall lifts off its base")
    return (
        [If("N > 0", [resistance, stability.sliding_factor], [_no_sliding_safety], says=says)],
        [If("N > 0", [stability.overturning_factor], [_no_overturning_safety], says=says)],
    )


class Push:
    """A seaward or a landward load case, once its water levels are known.

    Args:
        still, for_moments: the working that does not depend on the shaking. Sliding needs only the first.
        inertia, thrust: the working that depends on the horizontal coefficient alone, and on both.
        tilt: the tangent of the fill's greatest tilt, from `k_peak`.
    """

    def __init__(
        self,
        *,
        still: Steps,
        inertia: Callable[[Shaking], Steps],
        thrust: Callable[[Shaking], Steps],
        tilt: str,
        statics: Statics,
        for_moments: Steps = (),
        landward: bool = False,
    ) -> None:
        self._still, self._statics, self._tilt_limit = still, statics, waves.tilt_limit(tilt)
        self._inertia, self._thrust = inertia(STEADY), thrust(STEADY)
        self.pseudo_static: Steps = [
            still,
            for_moments,
            self._inertia,
            EitherSign(
                "k_v",
                [self._thrust, statics.steps],
                flag="reverse_k_v",
                greatest=[] if landward else ["P_ae", *statics.greatest],
                least=["P_pe"] if landward else [],
            ),
        ]
        instant: Steps = [
            waves.at_instant(waves.WEDGE),
            waves.rigid_at_instant,
            _sea_at_instant,
            inertia(_AT_AN_INSTANT),
            thrust(_AT_AN_INSTANT),
            statics.forces,
            statics.moments,
        ]
        self.pseudo_dynamic: Steps = [
            still,
            for_moments,
            self._tilt_limit,
            WorstInstant(
                "k_v",
                instant,
                flag="reverse_k_v",
                checks=statics.every_check,
                greatest=statics.greatest,
                source=waves.PSEUDO_DYNAMIC_WEDGE,
            ),
        ]
        curves = {"FS_sliding": "Sliding", "FS_overturning": "Overturning"}
        self.cycle = Cycle([instant, statics.sliding, statics.overturning], curves, "Factor of safety")
        self._for_moments, self._instant = for_moments, instant

    def factor_alone(self, name: str, *, travelling: bool = False) -> Steps:
        """`FS_sliding` or `FS_overturning`, with no check."""
        statics = self._statics
        factor = statics.sliding if name == "FS_sliding" else statics.overturning
        if travelling:
            source = waves.PSEUDO_DYNAMIC_WEDGE
            worst = WorstInstant(
                "k_v", self._instant, flag="reverse_k_v", least={name: factor}, source=source
            )
            return [self._still, self._for_moments, self._tilt_limit, worst]
        for_moments, moments = ((), ()) if name == "FS_sliding" else (self._for_moments, statics.moments)
        signed = [self._thrust, statics.forces, moments, factor]
        either = EitherSign("k_v", signed, flag="reverse_k_v", least=[name])
        return [self._still, for_moments, self._inertia, either]
