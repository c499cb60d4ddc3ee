"""The choice of the wave's force `P_t`, over that of still water, and its moment `M_t` about the base."""

from seacalc.common.sources import FUKUI, LECTURE, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, Given, If, Note, Refuse, Select, Step, Steps, Warn, Zero, needs
from seacalc.sea.formulas import bore

# The wave as one force, at the height given or else at the lecture's.
point_moment: Steps = [
    If(Given("y_t"), [], [Formula("y_t = h_sea + h_t / 2", "Its height above the base", source=LECTURE)]),
    Formula("M_t = P_t * y_t", "Its moment", unit=MOMENT, source=STATICS),
]

RAMSDENS_FORCE: Steps = [
    bore.bore_ratio.using(H_b="h_t", h="h_sea"),
    bore.force_scale.using(H_b="h_t", h_w="h_sea"),
    bore.force_factor,
    bore.force,
]
_RAMSDEN: Steps = [
    Note("The wave is a broken bore of height $h_t$, over a level bed."),
    RAMSDENS_FORCE,
    bore.moment_scale.using(H_b="h_t", h_w="h_sea"),
    bore.moment_factor,
    bore.moment,
    bore.equivalent_depth,
    Warn(
        "Ramsden's force is that of water {h_F} deep, which is above the crest. His walls were not "
        "overtopped, so some of this force would pass over the wall; all of it is applied. The fill is "
        "taken as flooded in drawdown, unless $h_high$ is given.",
        when="h_F > H",
    ),
    Formula("P_t = F - P_sea", "Wave force, over that of still water", source=STATICS),
    Formula("M_t = M - M_sea", "Its moment", unit=MOMENT, source=STATICS),
]
_FUKUI: Steps = [
    Warn("Fukui's formula is unverified: its original was not seen. Do not design on it alone."),
    Formula("p_f = K_f * gamma_w * C_b**4 / (g**2 * h_t)", "Pressure of the bore", source=FUKUI),
    Formula("P_t = p_f * h_t", "Wave force", source=FUKUI),
    point_moment,
]


def _if_there_is_a_wave(steps: Steps) -> Steps:
    """Neither bore formula falls to zero with the wave's height."""
    return [If("h_t > 0", steps, [Zero(P_t="kN/m", M_t=MOMENT)], says=(None, "There is no wave"))]


_OTHERS = {
    "ramsden": _if_there_is_a_wave(_RAMSDEN),
    "fukui": _if_there_is_a_wave(_FUKUI),
    "given": point_moment,
}


def wave_force(*, crater: Steps) -> Step:
    """The two methods differ only in how they read CRATER's force."""
    return Select("wave_force", {"crater": crater, **_OTHERS})


_no_force = Warn("$P_t$ is ignored unless wave_force = 'given'.", when=Given("P_t"))
_no_constants = Warn("$K_f$ and $C_b$ are ignored unless wave_force = 'fukui'.", when=Given("K_f", "C_b"))
_no_height = Warn("$y_t$ is ignored: this wave force has a height of its own.", when=Given("y_t"))

INPUTS_AGREE = Select(
    "wave_force",
    {
        "crater": [_no_force, _no_constants, Select("method", {"effective_stress": [_no_height]})],
        "ramsden": [
            Refuse(
                "h_sea must be above 0 for wave_force = 'ramsden', a bore on still water.", when="h_sea == 0"
            ),
            [_no_force, _no_constants, _no_height],
        ],
        "fukui": [needs("wave_force = 'fukui', which has no default constants,", "K_f", "C_b"), _no_force],
        "given": [
            needs("wave_force = 'given', a force and its height,", "P_t", "y_t"),
            Refuse(
                "h_t must be above 0 for wave_force = 'given': the wave's height sets the uplift and the "
                "drawdown.",
                when="h_t == 0",
            ),
            Warn("The wave force acts at $y_t$ = {y_t}, above the crest.", when="y_t > H"),
            _no_constants,
        ],
    },
)
