"""The seismic coefficients that a code asks for. The result can be given to a wall calc as it is."""

from seacalc.engine import Calc, Choice, Field, Flag, Input, NotChecked, Select, Warn, needs, unused
from seacalc.seismic.code_inputs import EDITION, INDIAN
from seacalc.seismic.figures.seismic_codes import coefficient_drawings
from seacalc.seismic.formulas import seismic_codes

_EUROCODE = "EN 1998-5"

# fmt: off
INPUTS: list[Field] = [
    Choice("code", "Design code", ["en1998", "is1893"], group="Code"),

    Input("a_g", "Design ground acceleration on rock, in g", optional=True, at_least=0, at_most=2,
          usual=(0, 0.6), slider=(0, 0.6, 0.01), group=_EUROCODE, in_g=True),
    Input("a_vg", "Design vertical acceleration, in g", optional=True, at_least=0, at_most=2, usual=(0, 0.6),
          slider=(0, 0.6, 0.01), group=_EUROCODE, in_g=True),
    Input("S", "Soil factor", optional=True, above=0, usual=(1, 1.8), slider=(1, 1.8, 0.05), group=_EUROCODE),
    Input("r", "Reduction for movement (1 if left out)", optional=True, at_least=1, at_most=2,
          slider=(1, 2, 0.5), group=_EUROCODE),
    Flag("high_pore_pressure", "The soil can build high pore pressure", group=_EUROCODE),

    Input("Z", "Zone factor", optional=True, above=0, at_most=2, usual=(0.1, 0.36), slider=(0.1, 0.36, 0.02),
          group=INDIAN),
    Input("I", "Importance factor", optional=True, above=0, usual=(1, 2), slider=(1, 2, 0.1), group=INDIAN),
    Input("R", "Response reduction factor", optional=True, at_least=1, usual=(1, 5), slider=(1, 5, 0.5),
          group=INDIAN),
    Input("Sa_g", "Spectral acceleration coefficient, Sa/g", optional=True, above=0, usual=(0.25, 2.5),
          slider=(0.25, 2.5, 0.05), group=INDIAN),
    EDITION,
]
# fmt: on


_ZONE = ("Z", "I", "R", "Sa_g")
_OLD_EDITION = Warn(
    "Only $k_v$ follows the 1984 edition. That edition finds $k_h$ from factors of its own, and "
    "is1893_earth_pressure takes such a value directly."
)

seismic_coefficients = Calc(
    "seismic_coefficients",
    "Seismic coefficients by a design code",
    description="The pseudo-static coefficients for a retaining wall, by EN 1998-5 or IS 1893.",
    inputs=INPUTS,
    steps=[
        NotChecked("National annexes, amendments, and any study of the site's own response."),
        Select(
            "code",
            {
                "en1998": [
                    needs(_EUROCODE, "a_g", "S"),
                    unused(_ZONE, f"by {_EUROCODE}"),
                    Select("edition", {"1984": [Warn(f"edition is not used by {_EUROCODE}.")]}),
                    seismic_codes.eurocode,
                ],
                "is1893": [
                    needs(INDIAN, *_ZONE),
                    unused(("a_g", "a_vg", "S", "r"), f"by {INDIAN}"),
                    Select(
                        "high_pore_pressure", {True: [Warn(f"high_pore_pressure is not used by {INDIAN}.")]}
                    ),
                    seismic_codes.indian_horizontal,
                    seismic_codes.indian_vertical,
                    Select("edition", {"1984": [_OLD_EDITION]}),
                ],
            },
        ),
    ],
    results=["k_h", "k_v", "k_h_water", "PGA", "d_r"],
    example={"a_g": "0.2 g", "a_vg": "0.18 g", "S": 1.2, "r": 1.5},
    figures=coefficient_drawings,
    curve=("a_g", ["k_h", "k_v"]),
)
