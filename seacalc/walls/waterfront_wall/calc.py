"""A gravity wall on the waterfront, at rest, in an earthquake, and under a tsunami."""

from functools import partial

from seacalc.engine.api import Calc
from seacalc.engine.core.scope import Steps
from seacalc.engine.core.steps import (
    Assume,
    EitherSign,
    Given,
    Heading,
    NotChecked,
    Refuse,
    Select,
    Tally,
    Warn,
)
from seacalc.soil.formulas import pseudo_dynamic as waves
from seacalc.soil.foundation import weaker_than_the_base
from seacalc.walls.figures.waterfront_wall import drawings
from seacalc.walls.formulas import stability
from seacalc.walls.waterfront_wall import choudhury_ahmad, effective_stress
from seacalc.walls.waterfront_wall.comparisons import with_other_method, with_pseudo_static
from seacalc.walls.waterfront_wall.inputs import INPUTS
from seacalc.walls.waterfront_wall.limits import PEAKS_AGREE, failing_wave, yield_coefficient
from seacalc.walls.waterfront_wall.load_cases import FACTORS, OVERTOPPED, Method
from seacalc.walls.waterfront_wall.wave_force import INPUTS_AGREE

_EFFECTIVE, _PUBLISHED = effective_stress.METHOD, choudhury_ahmad.METHOD
_CYCLES = {
    (method.name, towards): push.cycle
    for method in (_EFFECTIVE, _PUBLISHED)
    for towards, push in (("seaward", method.seaward), ("landward", method.landward))
}

_BEYOND_THE_PAPER: Steps = [
    Refuse(
        "q = {q} is not allowed with method = 'choudhury_ahmad', which has no surcharge. "
        "Use q = 0, or method = 'effective_stress'.",
        when="q > 0",
    ),
    Refuse(
        "phi_f and c_u are not allowed with method = 'choudhury_ahmad', which has no uplift and no "
        "eccentricity, and so cannot check bearing. Leave them out, or use method = 'effective_stress'.",
        when=Given("phi_f", "c_u"),
    ),
]

_STEADY_SHAKING: Steps = [Assume("The earthquake acts as a steady force."), waves.unused_waves_warning]
_TRAVELLING_SHAKING: Steps = [
    Heading("The shaking of the fill"),
    waves.lecture_differs,
    waves.inertia_integrals(waves.WEDGE),
    Assume(
        "The wall and the water move with the base, unamplified. The fill shakes as a uniform wedge, "
        "whatever its water table and surcharge, and its thrust keeps its pseudo-static lever arm. The "
        "wave's force stays on all through the cycle."
    ),
    EitherSign("k_v", waves.greatest_ratio, flag="reverse_k_v", greatest=["k_peak"]),
]


def _by(method: Method, other: Method) -> Steps:
    tally = Tally("passes")
    steady: Steps = [
        method.pseudo_static,
        tally,
        with_other_method(method, other, other.pseudo_static),
        failing_wave(method, travelling=False),
    ]
    travelling: Steps = [
        method.pseudo_dynamic,
        tally,
        with_pseudo_static(method),
        with_other_method(method, other, other.pseudo_dynamic),
        failing_wave(method, travelling=True),
    ]
    return [
        Select("seismic", {"pseudo_static": steady, "pseudo_dynamic": travelling}),
        yield_coefficient(method),
    ]


waterfront_wall = Calc(
    "waterfront_wall",
    "Gravity waterfront wall under earthquake and tsunami",
    description="Sliding, overturning and eccentricity of a rectangular wall, per metre run. Bearing is "
    "checked only when the ground's strength is given.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The wall is a rigid rectangle with level, cohesionless fill up to its crest. Levels "
            "are heights above its base.",
            "The earthquake stays on in the wave cases, as an aftershock.",
        ),
        NotChecked(
            "Settlement of the foundation.",
            "Liquefaction, scour and seepage.",
            "Global slip.",
            "The strength of the wall itself.",
        ),
        Select(
            "wall_inertia",
            {False: [Warn("The wall's own inertia is left out, which overstates its safety.")]},
        ),
        Warn(
            "The wave overtops the wall: {h_t} on {h_sea} of still water doubles as it reflects, against "
            "a crest at {H}. The fill is taken as flooded in drawdown, unless $h_high$ is given, but not "
            "yet as the wave strikes. To check a second wave against a flooded fill, set $h_land$ = $H$.",
            when=OVERTOPPED,
        ),
        Warn(
            "The sea shakes less than the wall: $k_h_water$ = {k_h_water} is below $k_h$ = {k_h}.",
            when="k_h_water < k_h",
        ),
        INPUTS_AGREE,
        PEAKS_AGREE,
        Select("seismic", {"pseudo_static": _STEADY_SHAKING, "pseudo_dynamic": _TRAVELLING_SHAKING}),
        Heading("The wall, its fill and the still water"),
        stability.rectangular_section,
        stability.base_friction,
        weaker_than_the_base("phi_f", "ground"),
        Select(
            "method",
            {
                _EFFECTIVE.name: _by(_EFFECTIVE, _PUBLISHED),
                _PUBLISHED.name: [_BEYOND_THE_PAPER, _by(_PUBLISHED, _EFFECTIVE)],
            },
        ),
    ],
    results=[
        "q_max_static",
        "q_max",
        "q_max_drawdown",
        "k_y",
        "d_richards_elms",
        "d_whitman_liao",
        "h_t_fail",
    ],
    example={
        "H": "8 m",
        "b": "6 m",
        "h_sea": "3 m",
        "h_t": "2 m",
        "phi": "34 deg",
        "delta": "17 deg",
        "k_h": 0.12,
        "k_v": 0.06,
    },
    figures=partial(drawings, _CYCLES),
    curve=("k_h", [name for name in FACTORS if not name.endswith("_static")]),
)
