"""The mean discharge of storm waves over a wall or a slope, by EurOtop, and the crest that it needs."""

from collections.abc import Mapping

from seacalc.common.inputs import DESIGN, WALL, WATER
from seacalc.common.sources import GEOMETRY
from seacalc.engine import (
    Assume,
    Calc,
    Check,
    Choice,
    Field,
    Formula,
    Given,
    Heading,
    If,
    Input,
    NotChecked,
    Outcome,
    Regimes,
    Select,
    Step,
    Steps,
    Variant,
    Warn,
    Whole,
    needs,
    unused,
)
from seacalc.sea.figures.wave_overtopping import drawings
from seacalc.sea.formulas import overtopping
from seacalc.sea.formulas.overtopping import DISCHARGE, USES
from seacalc.sea.formulas.wave_sources import EUROTOP
from seacalc.sea.inputs import FREEBOARD, WAVE_ANGLE, Alternative


class _Front(Variant):
    def refusals(self, choice: str, typed: Mapping[str, object]) -> list[str]:
        """The steps warn instead, so that one set of inputs can try both fronts."""
        return []


def _crest_and_water(wall: Outcome) -> dict[str, object]:
    """A wall's levels are above its base, which may be buried. Scour may not come, so it earns no depth."""
    values = wall.scope.values
    buried = float(values["D_f"])
    return {"H_crest": float(values["H"]) - buried, "h_w": float(values["h_sea"]) - buried}


_FRONTS: dict[str, dict[str, object]] = {
    "vertical": {"h_w": "6 m", "h_toe": None, "foreshore": None},
    "slope": {"cot_alpha": 3, "gamma_rough": None, "beta": None},
}

# fmt: off
INPUTS: list[Field] = [
    Input("H_m0", "Spectral wave height at the toe", "m", above=0, usual=(0.1, 15), slider=(0.3, 6, 0.05),
          group=WATER),
    Input("T_m10", "Spectral period (the peak period over 1.1)", "s", above=0, usual=(1, 30),
          slider=(3, 14, 0.1), group=WATER),
    Input("h_w", "Still depth to the bed", "m", optional=True, above=0, slider=(1, 20, 0.1), group=WATER),
    Input("h_toe", "Still depth over a mound", "m", same_as="h_w", above=0, at_most="h_w",
          slider=(0.5, 20, 0.1), group=WATER),
    Choice("foreshore", "Foreshore that shoals the waves", ["auto", "present", "absent"], group=WATER),
    WAVE_ANGLE,

    _Front("wall", "Kind of front", list(_FRONTS), group=WALL, own=_FRONTS),
    Alternative("R_c", FREEBOARD.description, "m", instead_of="H_crest", at_least=0, slider=FREEBOARD.slider,
                group=WALL),
    Alternative("H_crest", "Height of the crest above the bed", "m", instead_of="R_c", above=0,
                at_least="h_w", slider=(1, 30, 0.1), group=WALL),
    Input("cot_alpha", "Slope of the front (run over rise)", optional=True, above=0, slider=(0.5, 8, 0.1),
          group=WALL),
    Input("gamma_rough", "Roughness factor (1 smooth, 0.55 or 0.4 rock)", default=1, above=0, at_most=1,
          usual=(0.35, 1), slider=(0.35, 1, 0.05), group=WALL),
    Whole("crest_of", "Wall that gives the crest and the still water",
          dict.fromkeys(("waterfront_wall", "retaining_wall"), _crest_and_water), group=WALL),

    Choice("use", "What is behind the crest", list(USES), group=DESIGN),
    Input("q_allow", "Tolerable discharge", DISCHARGE, optional=True, above=0, slider=(0.1, 20, 0.1),
          group=DESIGN),
]
# fmt: on


def _regime(number: int, words: str) -> Step:
    return Formula(f"regime = {number}", "Regime of the waves", source=EUROTOP, shown_as=words)


_DEEP, _PULSATING = _regime(1, "no foreshore"), _regime(2, "not impulsive")
_NO_PUBLIC = Warn(
    "Impulsive waves throw water over the wall violently. EurOtop is recalled to advise no public access "
    "then, whatever the discharge (not checked against the original)."
)


def _by_impulsiveness(test: Formula, limit: str, *impulsive: Step) -> Steps:
    near_the_limit = Warn(
        "The waves are nearly impulsive, and the regimes do not join: a slightly lower tide or longer wave "
        "can treble the crest needed. Try a lower tide.",
        when=f"h_i < 1.3 * {limit}",
    )
    return [
        test,
        If(
            f"h_i < {limit}",
            [*impulsive, Select("use", {"people": _NO_PUBLIC})],
            [_PULSATING, near_the_limit],
            says=("The waves strike the wall", "The waves rise and fall on the wall"),
        ),
    ]


ON_A_FORESHORE = If(
    "h_toe <= 0.6 * h_w",
    _by_impulsiveness(
        Formula("h_i = h_w * h_toe / (H_m0 * L_m10)", "Test of impulsiveness", source=EUROTOP),
        "0.65",
        _regime(4, "impulsive, over a mound"),
        Warn(
            "The mound is nearly at the surface, where the formula's discharge falls to zero. Do not rely "
            "on the mound: leave $h_toe$ out.",
            when="h_toe < 0.2 * h_w",
        ),
    ),
    _by_impulsiveness(
        Formula("h_i = h_w**2 / (H_m0 * L_m10)", "Test of impulsiveness", source=EUROTOP),
        "0.23",
        _regime(3, "impulsive"),
    ),
    says=("The mound shapes the waves", "No mound shapes the waves"),
)

_impulsive_on_a_foreshore = Warn(
    "The water is taken as too deep for the bed to matter. If a foreshore or the mound does shape the waves, "
    "they are impulsive and need a higher crest: try foreshore = 'present'.",
    when="h_toe <= 0.6 * h_w and h_w * h_toe < 0.65 * H_m0 * L_m10 "
    "or h_toe > 0.6 * h_w and h_w**2 < 0.23 * H_m0 * L_m10",
)

VERTICAL: Steps = [
    needs("A vertical wall", "h_w"),
    unused(["cot_alpha"], "on a vertical wall"),
    Warn("$gamma_rough$ is not used on a vertical wall.", when="gamma_rough < 1"),
    Warn("$beta$ is not used on a vertical wall: the waves are taken head on.", when="beta > 0"),
    Warn(
        "A sea of $H_m0$ = {H_m0} cannot reach a wall in {h_w} of water. Give the height at the toe.",
        when="H_m0 > h_w",
    ),
    Select(
        "foreshore",
        {
            "absent": _DEEP,
            "present": ON_A_FORESHORE,
            "auto": [
                Assume(
                    "The bed shapes the waves unless the depth is over four wave heights. That rule is the "
                    "open programs', and the input foreshore overrides it."
                ),
                If(
                    "h_w > 4 * H_m0",
                    [_DEEP, _impulsive_on_a_foreshore],
                    ON_A_FORESHORE,
                    says=("The bed does not shape the waves", "The bed shapes the waves"),
                ),
            ],
        },
    ),
]

_only_a_level = Warn(
    "$h_w$ is not used for the discharge on a slope. It only turns the freeboard into a height above the bed."
)
SLOPE: Steps = [
    needs("A slope", "cot_alpha"),
    If(
        Given("h_w"),
        [
            If(Given("H_crest"), [], _only_a_level),
            Warn("$h_toe$ is not used on a slope.", when="h_toe < h_w"),
        ],
        unused(["h_toe"], "on a slope"),
    ),
    Select("foreshore", dict.fromkeys(("present", "absent"), Warn("foreshore is not used on a slope."))),
    overtopping.slope_factors,
    Warn(
        "The slope is outside the formulas' usual range: $xi$ = {xi} should be at most 5, and $cot_alpha$ = "
        "{cot_alpha} at most 8.",
        when="xi > 5 or cot_alpha > 8",
    ),
]


def _worked(law: overtopping.Law, *first: Step) -> Steps:
    discharge = If(Given("R_c", "H_crest"), [Heading("Discharge"), law.discharge])
    return [first, discharge, Heading("Crest needed"), law.freeboard]


ON_A_WALL = Regimes(
    "regime",
    {
        1: _worked(overtopping.DEEP_WATER),
        2: _worked(overtopping.NOT_IMPULSIVE),
        3: _worked(overtopping.IMPULSIVE, overtopping.impulse_on_a_plain_wall),
        4: _worked(overtopping.IMPULSIVE, overtopping.impulse_over_a_mound),
    },
)
_gives_more = Warn(
    "The waves are only just impulsive, and at so low a crest the law for waves that are not gives more. "
    "Try a higher tide or a slightly lower wave.",
    when="(regime == 3 and 1.3 * h_i > 0.23 or regime == 4 and 1.3 * h_i > 0.65) "
    "and 0.062 * q_0 * exp(-2.61 * r) > q_design",
)
_ONLY_JUST = If(Given("R_c", "H_crest"), If("regime > 2", _gives_more, says=(None, None)))

CREST = If(
    Given("R_c"),
    [unused(["H_crest"], "when the freeboard $R_c$ is given"), overtopping.relative_freeboard],
    If(
        Given("H_crest"),
        [
            needs("The freeboard under H_crest", "h_w"),
            Formula("R_c = H_crest - h_w", "Crest above still water", source=GEOMETRY),
            overtopping.relative_freeboard,
        ],
    ),
)

TOLERABLE: Steps = [
    Heading("Tolerable discharge"),
    Assume(
        "A tolerable discharge is the lower end of the manual's range, at the next height up in its table."
    ),
    Select("use", {"people": Assume("People behind the wall have a clear view of the sea.")}),
    Select("use", {name: use.steps() for name, use in USES.items()}),
    Warn(
        "The tolerable discharges are tabulated for waves of up to 3 m. Higher ones bring larger volumes at "
        "once, so give a $q_allow$ that allows for them.",
        when="H_m0 > '3 m'",
    ),
]

VERDICT: Steps = [
    Heading("Verdict"),
    Check("q_design <= q_allow", "Overtopping"),
    Warn(
        "The mean discharge is under a hundred-thousandth of $q_0$, which the manual counts as none. Its "
        "figures are extrapolated.",
        when="q_mean < 0.00001 * q_0",
    ),
]

wave_overtopping = Calc(
    "wave_overtopping",
    "Overtopping by storm waves, by EurOtop",
    description="The mean discharge of storm waves over a wall or a slope, and the crest that holds it to a "
    "tolerable one. Discharges are per metre run.",
    inputs=INPUTS,
    steps=[
        Assume(
            "Still water includes the tide, the surge and any rise of the sea. The waves are at the toe.",
            "A mean value fits the tests. A design value allows for their scatter, and is the one checked.",
        ),
        If(
            Given("crest_of"),
            Assume(
                "The wall gives its own still water, over a bed with no scour. For a storm tide, give $h_w$."
            ),
        ),
        NotChecked(
            "The volume of a single wave.",
            "Berms, crown walls, bullnoses and wind.",
            "The stability of the wall, and scour behind it.",
        ),
        Heading("The waves and the crest"),
        overtopping.scales,
        CREST,
        If(Given("q_allow"), [], TOLERABLE),
        Heading("The kind of overtopping"),
        Select("wall", {"vertical": VERTICAL, "slope": SLOPE}),
        Select("wall", {"vertical": [ON_A_WALL, _ONLY_JUST], "slope": _worked(overtopping.SLOPE)}),
        If(
            Given("h_w"),
            Formula("H_needed = h_w + R_c_design", "Crest needed above the bed", source=GEOMETRY),
        ),
        If(Given("R_c", "H_crest"), VERDICT, NotChecked("The discharge over a given crest: give $R_c$.")),
    ],
    results=["q_mean", "q_design", "q_allow", "regime", "xi", "R_c_mean", "R_c_design", "H_needed"],
    example={"H_m0": "1.8 m", "T_m10": "5.5 s", "R_c": "4.5 m", "h_w": "6 m", "use": "people"},
    figures=drawings,
    curve=("T_m10", ["q_design", "q_mean"]),
    sized=["R_c", "H_crest"],
    covers="overtopping",
)
