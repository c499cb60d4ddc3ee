"""The shaking and the wave at which the wall would just fail, and how far it then slides.

Each is a search. It runs when its result is looked up, and is on the sheet only when asked for.
"""

from collections.abc import Mapping

from seacalc.common.sources import DEFINITION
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
    OnRequest,
    Require,
    Select,
    Step,
    Steps,
    Table,
    Threshold,
    Warn,
    needs,
    only,
)
from seacalc.seismic.formulas.displacement import sliding_estimates
from seacalc.walls.waterfront_wall.inputs import FACTORS

_PEAKS = Given("PGA", "PGV", "d_allow")
_ALSO_AT_YIELD = ("y_s", "u_land", "M_land", "M_U", "M_dyn")
_RATIO = "Vertical over horizontal coefficient, which the search holds"
_held_ratio = If(
    "k_h > 0",
    [Formula("r_v = k_v / k_h", _RATIO, source=DEFINITION)],
    [Formula("r_v = 0", _RATIO, source=DEFINITION)],
    says=(None, None),
)
_shaken_to_yield: Steps = [
    Formula("k_h = k_y", "Horizontal coefficient in this case", source=DEFINITION),
    Formula("k_h_water = k_y", "That of the sea", source=DEFINITION),
    Formula("k_v = r_v * k_y", "Vertical coefficient in this case", source=DEFINITION),
    Require("abs(k_v) < 1", "the soil would be weightless"),
]
_failing_height = Formula("h_t = h_t_fail", "Wave height in this case", source=DEFINITION)
_fixed_force = Warn(
    "Fukui's force follows $C_b$, which the search holds, so it does not grow with the wave. A higher bore "
    "is faster, and would fail the wall before $h_t_fail$."
)
_what_yields: Steps = [
    Warn("The wall slides with no shaking at all, so $k_y$ = 0.", when="FS_sliding_yield < 1"),
    Warn(
        "Just above $k_y$ = {k_y} the fill itself fails, or the wall lifts, while the factor against "
        "sliding is still {FS_sliding_yield}. That limit is given as $k_y$.",
        when="FS_sliding_yield > 1.01",
    ),
]
_tilts_first = Warn(
    "The wall tilts before it slides: at $k_y$ its factor against overturning is {FS_overturning_yield}. "
    "A movement found from $k_y$ leaves the tilt out, and is too small.",
    when="FS_overturning_yield < min(FS_sliding_yield, 1)",
)

PEAKS_AGREE = If(_PEAKS, needs("The wall's movement", "PGA", "PGV"))
_MOVEMENT: Steps = [
    Heading("How far the wall slides"),
    Assume("The wall slides seaward as a rigid block, with no tilt and no loss of strength in the soil."),
    sliding_estimates,
    If(
        "h_t > 0",
        [NotChecked("Sliding in an aftershock during drawdown, when the wall yields sooner.")],
        says=(None, None),
    ),
    If(
        Given("d_allow"),
        [Check("d_richards_elms <= d_allow", "Movement", missing="the wall slides with no earthquake")],
        [NotChecked("The wall's movement against a limit. Give $d_allow$ to check it.")],
    ),
]


def _at_yield(steps: Steps, result: str, *, aside: bool = True) -> Step:
    title, steady = "At the yield coefficient", {"seismic": "pseudo_static"}
    return Case(
        title, [_shaken_to_yield, steps], results=[result], suffix="_yield", choosing=steady, aside=aside
    )


def yield_coefficient(seaward: Step) -> Step:
    """`k_y`, and with the peaks of the ground motion, the displacement."""
    unseen = _at_yield(only(seaward, "FS_sliding"), "FS_sliding")
    search = Threshold(
        "k_y",
        "Yield coefficient, rounded down: the $k_h$ at which the pseudo-static factor against sliding is 1.0",
        holds="FS_sliding_yield >= 1",
        steps=[unseen],
        up_to="2.5",
        resolution=1e-5,
        unit="",
        fails="the wall does not slide at any $k_h$ up to 2.5",
    )
    shown: Steps = [
        Heading("The yield coefficient"),
        Note("This is for the water levels of the earthquake case, and holds $r_u$ at the value given."),
        _held_ratio,
        search,
        _at_yield(only(seaward, "FS_sliding", *_ALSO_AT_YIELD), "FS_sliding", aside=False),
        _what_yields,
        _at_yield(only(seaward, "FS_overturning"), "FS_overturning"),
        If(Given("FS_overturning_yield"), [_tilts_first]),
    ]
    waiting = OnRequest("Yield", ["k_y", "FS_sliding_yield"], [_held_ratio, search, unseen])
    return If(
        _PEAKS,
        [shown, _MOVEMENT],
        [Select("show_k_y", {True: shown, False: [waiting]})],
    )


def _least_factor_worked(pushes: Mapping[str, Step | Steps], names: list[str]) -> Steps:
    """The working of whichever of these factors is least under the failing wave."""
    steps: Steps = []
    for position, name in reversed(list(enumerate(names))):
        factor, _, case = name.rpartition("_")
        working: Steps = [_failing_height, only(pushes[case], factor)]
        shown = [Case(f"{FACTORS[name]}, under that wave", working, results=[], aside=True, shown=True)]
        is_least = " and ".join(f"{name}_fail <= {other}_fail" for other in names[position + 1 :])
        steps = [If(is_least, shown, steps, says=(None, None))] if steps else shown
    return steps


def failing_wave(wave_cases: Steps, *, landward: Step, receded: Steps) -> Step:
    """`h_t_fail`: the wave height at which a factor of the attack or of the drawdown falls to 1."""
    names = [name for name in FACTORS if name.endswith(("_tsunami", "_drawdown"))]
    unseen = Case("Wave cases", wave_cases, results=names, suffix="_fail", aside=True)
    search = Threshold(
        "h_t_fail",
        "Wave at which a factor of safety falls to 1.0, below what the checks require",
        holds=" and ".join(f"{name}_fail >= 1" for name in names),
        steps=[_failing_height, unseen],
        up_to="10 * H",
        resolution=1e-3,
        unit="m",
        fails="no wave up to ten times the wall's height fails it",
    )
    title = "Failing wave"
    rows = [[FACTORS[name], f"{{{name}_fail}}"] for name in names]
    found: Steps = [
        Case("Under that wave", [_failing_height, unseen], results=[f"{name}_fail" for name in names]),
        Table("Factors of safety under that wave", ["Check", "Factor"], rows),
        If(
            "H - '2 mm' < h_sea + 2 * h_t_fail <= H",
            [Note("Any higher wave overtops the wall, and the factors jump as the fill floods.")],
            says=(None, None),
        ),
        _least_factor_worked({"tsunami": landward, "drawdown": receded}, names),
    ]
    shown: Steps = [
        Note(
            "With the same shaking, a higher wave takes a factor against sliding or overturning below 1, "
            "in the attack or in the drawdown, or leaves no equilibrium."
        ),
        search,
        Select("wave_force", {"fukui": [_fixed_force]}),
        If("h_t_fail > 0", found, [Note("The wall fails under any wave at all.")], says=(None, None)),
    ]
    searched = [
        Select(
            "show_h_t_fail",
            {
                True: [Case(title, shown, results=["h_t_fail"], survives=True)],
                False: [OnRequest(title, ["h_t_fail"], [search])],
            },
        )
    ]
    none = Warn("There is no failing wave for wave_force = 'given', whose force does not grow with the wave.")
    by_choice: dict[str, Steps] = dict.fromkeys(("crater", "ramsden", "fukui"), searched)
    return Select("wave_force", by_choice | {"given": [Select("show_h_t_fail", {True: [none]})]})
