"""A site's load zone and design depth, by Table 1 of Thurairajah (2005)."""

from dataclasses import replace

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
    Note,
    Select,
    Step,
    Steps,
    Warn,
    unused,
)
from seacalc.sea.figures.tsunami_site import drawings
from seacalc.sea.formulas.tsunami_sources import THURAIRAJAH
from seacalc.sea.inputs import INLAND, SHORE_HEIGHT

TABLE, TEXT = THURAIRAJAH.at("Table 1"), THURAIRAJAH.at("section 5")

# In metres: where each zone ends, and its depths in a major and in a minor tsunami.
ZONES: dict[str, dict[str, tuple[float, float, float]]] = {
    "near_field": {"A": (600, 10, 4), "B": (1200, 4, 2.5)},
    "far_field": {"A": (300, 6, 2.5), "B": (800, 2.5, 1)},
}
COASTS = {
    "open": (1, "an open coast"),
    "edge_waves": (1.5, "edge waves"),
    "bay": (2, "a bay"),
    "harbour": (2, "a harbour"),
    "delta": (2, "a delta"),
    "estuary": (2, "an estuary"),
    "island_lee": (2, "the lee of an island"),
}
EXCLUDED_FROM_A = {
    "hospital": "a hospital",
    "school": "a school",
    "emergency_service": "an emergency service",
    "community_centre": "a community centre",
}
USES = ["other", "home", "resort", "refuge", "public_building", "important_building", *EXCLUDED_FROM_A]

_SITE, _KNOWN = "Site", "Local data"

# fmt: off
INPUTS: list[Field] = [
    Choice("source", "Source (near field as in Sumatra, far field as in Sri Lanka)", list(ZONES), _SITE),
    replace(INLAND, slider=(0, 2500, 10), group=_SITE),
    Choice("use", "Use of the building", USES, _SITE),
    Choice("coast", "Local magnification (the worst that applies)", list(COASTS), _SITE),
    Choice("tsunami", "Size of tsunami", ["by_use", "major"], _SITE),
    Input("h_survey", "Surveyed or recorded depth of flooding", "m", optional=True, at_least=0,
          usual=(0, 40), slider=(0, 20, 0.1), group=_KNOWN),
    replace(SHORE_HEIGHT, optional=True, group=_KNOWN),
    Input("x_0", "Distance inland at which the zones start", "m", default=0, at_least=0, usual=(0, 500),
          slider=(0, 300, 10), group=_KNOWN),
]
# fmt: on


def _limit(zone: str) -> Step:
    description = f"Inland limit of zone {zone}"
    return Select(
        "source",
        {
            source: [Formula(f"x_{zone} = x_0 + f_m * '{rows[zone][0]} m'", description, source=TEXT)]
            for source, rows in ZONES.items()
        },
    )


def _tabulated(zone: str, size: str) -> Step:
    column, magnitude = {"major": (1, 9), "minor": (2, 7.5)}[size]
    description = f"Tabulated depth in zone {zone}, for a {size} tsunami (magnitude {magnitude})"
    return Select(
        "source",
        {
            source: [Formula(f"h_table = '{rows[zone][column]} m'", description, source=TABLE)]
            for source, rows in ZONES.items()
        },
    )


def _by_use(major: Steps, minor: Steps, minor_uses: tuple[str, ...]) -> Steps:
    by_use = Select("use", {use: minor if use in minor_uses else major for use in USES})
    return [
        Select("tsunami", {"by_use": [by_use], "major": major}),
        Formula("h_min = f_m * h_table", "Least design depth, magnified", source=TEXT),
    ]


def _zone(number: int, name: str) -> Step:
    return Formula(f"zone = {number}", "Zone (1 is A, 2 is B, 3 is outside)", source=TABLE, shown_as=name)


def _largest(*depths: str) -> Step:
    """The design depth: the largest of these, and of a surveyed depth if there is one."""

    def of(*names: str) -> Steps:
        expression = f"max({', '.join(names)})" if len(names) > 1 else names[0]
        return [Formula(f"h = {expression}", "Design depth", source=TEXT)]

    governs = " and ".join(f"h_survey > {name}" for name in depths)
    remark = If(governs, [], says=("The surveyed depth governs", "The surveyed depth does not govern"))
    return If(Given("h_survey"), [remark, of(*depths, "h_survey")], of(*depths))


_below_its_own_rule = Warn(
    "The table's 6 m is less than the 7.0 m that the paper's own rule, 1.2 $H_s$, gives for its far-field "
    "wave of 5.8 m. The force is 26 % lower. Give $H_s$ to apply the rule.",
    when="f_m * '6.96 m' > h",
)

ZONE_A: Steps = [
    _zone(1, "A"),
    _by_use([_tabulated("A", "major")], [_tabulated("A", "minor")], ("home", "resort")),
    If(
        Given("H_s"),
        [
            Formula("h_wave = 1.2 * H_s", "Depth from the wave at this shore", source=TEXT),
            _largest("h_min", "h_wave"),
            Warn(
                "$H_s$ is not magnified. If it does not already allow for this kind of coast, multiply it "
                "by $f_m$ = {f_m}, which gives a greater depth.",
                when="f_m * h_wave > h",
            ),
        ],
        [
            _largest("h_min"),
            Select(
                "source", {"far_field": [If("h_table == '6 m'", [_below_its_own_rule], says=(None, None))]}
            ),
        ],
    ),
    Select(
        "use",
        {
            use: [Warn(f"Zone A excludes {words}. Move it more than {{x_A}} inland.")]
            for use, words in EXCLUDED_FROM_A.items()
        },
    ),
]

_home_in_zone_b: Steps = [
    _tabulated("B", "minor"),
    Note("The paper makes design for a tsunami optional for a home in zone B.", TABLE),
    Select(
        "source",
        {
            "far_field": [
                Warn(
                    "The table names no use for its far-field depth of 1 m. It is taken here for homes, as "
                    "in the near field. Set tsunami = 'major' to design for 2.5 m."
                )
            ]
        },
    ),
]
_wave_unused = unused(
    ["H_s"], "beyond zone A, and does not widen the zones. For how far this wave runs, use inland_reach"
)

ZONE_B: Steps = [
    _zone(2, "B"),
    _by_use([_tabulated("B", "major")], _home_in_zone_b, ("home",)),
    _wave_unused,
    _largest("h_min"),
]

OUTSIDE: Steps = [
    _zone(3, "outside"),
    _wave_unused,
    If(
        Given("h_survey"),
        [Formula("h = h_survey", "Design depth, as surveyed", source=TEXT)],
        [Formula("h = '0 m'", "Design depth: the table asks for none", source=TABLE)],
    ),
    Warn(
        "The site is beyond zone B, but that does not show it to be dry: over smooth, low ground a "
        "tsunami can run for kilometres. For a known depth of flooding, use the loads of zone B."
    ),
]

tsunami_site = Calc(
    "tsunami_site",
    "Tsunami zone and design depth of a site",
    description="Zone A or B and the least design depth, for a coast of the Indian Ocean.",
    inputs=INPUTS,
    steps=[
        Assume(
            "The land is low and nearly flat. The zones and depths are a 2005 proposal for the Indian "
            "Ocean, not a design code, and are minima.",
            "The zones start at $x_0$. The paper also has a beachfront line, 100 m or more inland, and does "
            "not say whether they start there.",
            "A use that the table does not list in a zone is designed for the major tsunami.",
            "Where two kinds of magnification apply, the larger is taken, and not their product.",
        ),
        NotChecked("The height of the ground, and the local hazard map.", "Escape routes and warning time."),
        Heading("The zones"),
        Select(
            "coast",
            {
                coast: [Formula(f"f_m = {factor}", f"Magnification for {words}", source=TEXT)]
                for coast, (factor, words) in COASTS.items()
            },
        ),
        _limit("A"),
        _limit("B"),
        Select(
            "use",
            {
                use: [Check("x > x_A", f"Siting of {words} outside zone A", name="siting")]
                for use, words in EXCLUDED_FROM_A.items()
            },
        ),
        Heading("The design depth"),
        If(
            "x <= x_A",
            ZONE_A,
            [If("x <= x_B", ZONE_B, OUTSIDE, says=("The site is in zone B", "The site is beyond zone B"))],
            says=("The site is in zone A", "The site is beyond zone A"),
        ),
    ],
    results=["zone", "h"],
    example={"source": "near_field", "x": "250 m", "use": "home"},
    figures=drawings,
    curve=("x", ["h"]),
    sized=["x"],
)
