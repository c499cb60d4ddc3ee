"""A tsunami on dry land. `x` is the distance from the shoreline."""

from seacalc.common.sources import GEOMETRY
from seacalc.engine import Assume, Formula, Given, If, Meaningless, Note, Steps, Warn
from seacalc.sea.formulas.tsunami_sources import BRYANT, THURAIRAJAH, TOGASHI

reach = Formula(
    "x_i = 0.06 * H_s**(4 / 3) / n**2",
    "Greatest reach inland, over flat ground",
    unit="m",
    units={"H_s": "m"},
    source=BRYANT,
)

tip_at_the_shore: Steps = [
    Assume("The bore's tip is the thin leading edge of the flow. Its speed is not a design speed for loads."),
    Note(
        "The paper leaves gravity and a square out of this formula, so its speeds are 3.13 times too low.",
        THURAIRAJAH.at("eq. 20"),
    ),
    Formula("S = 1 / cot_beta", "Slope of the ground", source=GEOMETRY),
    Formula("a = 0.5", "Togashi's constant", source=TOGASHI),
    Formula(
        "K_tip = 2 * (S + f / a**2) / ((1 + a) * (1 + 2 * a))",
        "Slowing of the tip by slope and friction (the paper's B)",
        source=TOGASHI,
    ),
    Formula("x_tip = (H_r - H_s) / S", "Distance at which the tip stops", source=TOGASHI),
    Formula("u_s = sqrt(g * K_tip * x_tip)", "Speed of the tip at the shoreline", source=TOGASHI),
    Warn(
        "The tip would leave the shore at {u_s}, faster than a dam break as deep as the run-up. Against "
        "this friction, no real bore runs so far: check $H_r$, the slope and $f$.",
        when="u_s > 2 * sqrt(g * H_r)",
    ),
]
_tip_speed = Formula(
    "u_tip = sqrt(g * K_tip * max(x_tip - x, 0))", "Speed of the tip at the distance $x$", source=TOGASHI
)
tip: Steps = [
    tip_at_the_shore,
    If(
        Given("x"),
        [Meaningless("the tip stops at {x_tip}, short of $x$ = {x}.", when="x > x_tip"), _tip_speed],
    ),
]
