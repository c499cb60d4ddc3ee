"""The bearing capacity of a strip footing under an eccentric, inclined load."""

from dataclasses import replace

from seacalc.common.inputs import DESIGN
from seacalc.engine import Calc, Field, Given, Heading, If, Input, NotChecked, Refuse, Warn
from seacalc.soil import foundation
from seacalc.soil.figures.bearing_capacity import drawings
from seacalc.soil.formulas.bearing import Strip

_FOOTING, _LOAD = "Footing", "Load on the base"

# fmt: off
INPUTS: list[Field] = [
    Input("B", "Width of the base", "m", above=0, usual=(0.2, 50), slider=(0.5, 10, 0.1), group=_FOOTING),
    replace(foundation.EMBEDMENT, name="D", at_most=None, group=_FOOTING),
    Input("alpha", "Tilt of the base", "deg", default=0, at_least=0, at_most=30, slider=(0, 20, 1),
          group=_FOOTING),

    Input("V", "Load normal to the base (net of uplift)", "kN/m", above=0, slider=(50, 2000, 10),
          group=_LOAD),
    Input("H", "Load along the base", "kN/m", default=0, slider=(0, 500, 5), group=_LOAD),
    Input("e", "Eccentricity of the load", "m", default=0, slider=(0, 2, 0.05), group=_LOAD),

    replace(foundation.GROUND_FRICTION, name="phi"),
    replace(foundation.GROUND_COHESION, name="c"),
    foundation.UNDRAINED_STRENGTH,
    replace(foundation.GROUND_WEIGHT, name="gamma", default=None),
    replace(foundation.SATURATED_GROUND, name="gamma_sat", same_as="gamma", at_least="gamma"),
    Input("d_w", "Depth of the water table (negative above the ground)", "m", optional=True,
          slider=(-3, 12, 0.1), group=foundation.GROUND),
    Input("gamma_w", "Unit weight of water", "kN/m3", default=10, above=0, usual=(9.7, 12),
          slider=(9.8, 12, 0.05), group=foundation.GROUND),

    replace(foundation.BEARING_FACTOR, default=3, group=DESIGN),
]
# fmt: on

_no_strength = Refuse("The ground has no strength: give phi (drained), c_u (undrained), or both.")

bearing_capacity = Calc(
    "bearing_capacity",
    "Bearing capacity of a strip by EN 1997-1 Annex D",
    description="The drained or undrained resistance under an eccentric, inclined load, per metre run.",
    inputs=INPUTS,
    steps=[
        If(Given("phi", "c_u"), [], [_no_strength]),
        If(Given("phi"), [], [Warn("$c$ has no effect without $phi$.", when="c > 0")]),
        Warn(
            "The eccentricity $e$ = {e} is more than a third of the width, so a small error in it "
            "changes the resistance greatly.",
            when="abs(e) > B / 3",
        ),
        NotChecked("Sliding on the base.", "Settlement.", "Layered or sloping ground, and liquefaction."),
        Heading("The ground under the base"),
        Strip(tilted=True).steps(),
    ],
    results=["q_ult", "R"],
    example={
        "B": "4 m",
        "D": "1.5 m",
        "V": "500 kN/m",
        "H": "80 kN/m",
        "e": "0.3 m",
        "phi": "33 deg",
        "gamma": "19 kN/m3",
        "d_w": "2.5 m",
    },
    figures=drawings,
    curve=("e", ["FS_bearing", "FS_bearing_undrained"]),
)
