"""A plane wedge under shaking that travels up through it, with the pseudo-static thrust beside it."""

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import DEFINITION
from seacalc.engine import Assume, Case, Cycle, Formula, Heading, Steps, Table, Worst
from seacalc.soil.earth_pressure import pseudo_static
from seacalc.soil.formulas import pseudo_dynamic as waves

_SOURCE = waves.PSEUDO_DYNAMIC_WEDGE
_WAVES: Steps = [
    Heading("The shaking of the fill"),
    waves.lecture_differs,
    waves.inertia_integrals(waves.BLOCK, waves.WEDGE, waves.THRUST_MOMENT),
    Assume(
        "The pressure diagram is that of nested wedges on parallel slip planes, at the governing instant. "
        "It puts the thrust near a third of the height, lower than the codes put an active one."
    ),
    Worst(BOTH_SIGNS, waves.greatest_ratio, greatest=["k_peak"]),
    waves.tilt_limit("k_peak"),
]


def _at_an_instant(K: str, P: str, what: str, coefficient: Steps) -> Steps:
    thrust = Formula("P = K * gamma * H**2 / 2", f"Pseudo-dynamic {what}", source=_SOURCE).using(P=P, K=K)
    return [waves.at_instant(waves.WEDGE), coefficient, thrust]


_ACTIVE = _at_an_instant("K_ae", "P_ae", "thrust", waves.active_at_instant)
_PASSIVE = _at_an_instant("K_pe", "P_pe", "resistance", waves.passive_at_instant)
CYCLES = {
    "active": Cycle(_ACTIVE, {"P_ae": "Pseudo-dynamic"}, "Thrust"),
    "passive": Cycle(_PASSIVE, {"P_pe": "Pseudo-dynamic"}, "Resistance"),
}


def _over_a_cycle(K: str, P: str, instant: Steps, steady: Steps, *, active: bool) -> Steps:
    where: Steps = [
        Formula(
            "t = T * tau / '360 deg'",
            "That instant, from the start of the base's cycle",
            unit="s",
            source=DEFINITION,
        ),
        waves.height_of_thrust(active=active),
        waves.at_instant(waves.BLOCK),
        waves.load_on_wedge(waves.BLOCK, active=active),
        Formula("p_base = K * gamma * H * w_b / w_s", "Pressure at the base", source=_SOURCE).using(K=K),
        [each.without("theta") for each in pseudo_static.components(P, active=active)],
    ]
    rows = [
        [words, f"{{{name}}}", f"{{{name}_pseudo_static}}"]
        for words, name in ((f"Force, ${P}$", P), ("Height, $y_P$", "y_P"))
    ]
    return [
        _WAVES,
        Heading("With the earthquake, pseudo-dynamic"),
        Worst(waves.THROUGH_A_CYCLE, [instant, where], greatest=[P] * active, least=[P] * (not active)),
        Case("Pseudo-static", steady, results=[P, "y_P"], suffix="_pseudo_static", survives=True),
        Table(
            "By both models of the shaking",
            ["Result", "Pseudo-dynamic", "Pseudo-static"],
            rows,
            page_one=True,
        ),
    ]


ACTIVE = _over_a_cycle("K_ae", "P_ae", _ACTIVE, pseudo_static.SHAKEN_ACTIVE, active=True)
PASSIVE = _over_a_cycle("K_pe", "P_pe", _PASSIVE, pseudo_static.SHAKEN_PASSIVE, active=False)
