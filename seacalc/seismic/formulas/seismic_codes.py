"""Seismic coefficients by EN 1998-5 and IS 1893."""

from dataclasses import replace

from seacalc.common.sources import DEFINITION, IS_1893
from seacalc.engine import Assume, Formula, Given, If, NotChecked, Select, Source, Steps, Warn

EN_1998 = Source(
    "EN 1998-5",
    "EN 1998-5:2004, Eurocode 8, Part 5: Foundations, retaining structures and geotechnical aspects. "
    "Known at second hand, through Choudhury's lecture 37 and transcriptions of its table of r.",
)
IS_1893_LATER = Source(
    "IS 1893, later editions",
    "IS 1893 (Part 1), from 2002 on. Known at second hand, through published calculations that apply it.",
)

_HORIZONTAL, _VERTICAL = "Horizontal seismic coefficient", "Vertical seismic coefficient, of either sign"


def _movement(millimetres: int) -> Steps:
    description = "Movement that the wall must be free to make, for this $r$"
    return [Formula(f"d_r = '{millimetres} mm' * a_g * S", description, unit="mm", source=EN_1998)]


_half = Formula("k_v = 0.5 * k_h", _VERTICAL, source=EN_1998)

# From a_g, a_vg, S, r and the flag high_pore_pressure: k_h, k_v and, for r above 1, d_r.
eurocode: Steps = [
    If(Given("r"), [], [Formula("r = 1", "Reduction for movement: none was given", source=DEFINITION)]),
    Select(
        "high_pore_pressure",
        {
            True: [
                Warn("With high pore pressure $r$ may not be above 1, so 1 is used, not {r}.", when="r > 1"),
                Formula("r = 1", "Reduction for movement, with high pore pressure", source=EN_1998),
                NotChecked("Liquefaction, against which the code asks for a factor of at least 2."),
            ],
            False: [
                Assume("The soil is not a saturated, cohesionless one that can build high pore pressure.")
            ],
        },
    ),
    Formula("k_h = a_g * S / r", _HORIZONTAL, source=EN_1998),
    Formula("k_h_water = a_g * S", "The same for free water, which takes $r$ = 1", source=EN_1998),
    Formula("PGA = a_g * S", "Peak acceleration of the ground's surface, in g", source=EN_1998),
    If(
        Given("a_vg"),
        [
            If(
                "a_vg > 0.6 * a_g",
                [_half],
                [Formula("k_v = 0.33 * k_h", _VERTICAL, source=EN_1998)],
                says=("The vertical shaking is strong", "The vertical shaking is not strong"),
            )
        ],
        [Assume("No $a_vg$ was given, so the greater of the two rules for $k_v$ is used."), _half],
    ),
    If(
        "r > 1",
        [
            Assume("The wall is a free gravity wall. Any other kind takes $r$ = 1."),
            NotChecked(
                "Free water in front of a wall whose calc is given $k_h$ but not $k_h_water$. The code's "
                "hydrodynamic force is then {r} times the one found."
            ),
            If("r > 1.5", _movement(300), _movement(200), says=(None, None)),
            Warn(
                "The code's values of $r$ are 1, 1.5 and 2. The movement is that of the next one up.",
                when="r != 1.5 and r != 2",
            ),
        ],
        says=(None, "No movement is relied on"),
    ),
    NotChecked("Walls over 10 m high, for which the coefficient may vary with height."),
]

indian_vertical = Select(
    "edition",
    {
        "later": [Formula("k_v = 2 * k_h / 3", _VERTICAL, source=IS_1893_LATER)],
        "1984": [Formula("k_v = k_h / 2", _VERTICAL, source=replace(IS_1893, place="1984"))],
    },
)
indian_horizontal = Formula(
    "k_h = Z / 2 * (I / R) * Sa_g",
    _HORIZONTAL,
    source=IS_1893_LATER,
    warns={
        "k_h < Z / 2": "$k_h$ = {k_h} is below $Z$ / 2, the least that the 2002 edition allows for a "
        "structure whose period is 0.1 s or less, whatever $I$ / $R$ (as recalled). Most retaining walls are "
        "that stiff."
    },
)
