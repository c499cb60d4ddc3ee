"""The speed of a bore on land, by each author."""

from seacalc.buildings.formulas.sources import FEMA_55, FUKUI, KIRKOZ, MUIR_WOOD
from seacalc.common.sources import DEFINITION
from seacalc.engine import Formula
from seacalc.sea.formulas.tsunami_sources import BRYANT

SPEED = "Speed of the flow"

muir_wood = Formula("u = sqrt(g * h)", SPEED, source=MUIR_WOOD)
fukui = Formula("u = 1.83 * sqrt(g * h)", SPEED, source=FUKUI)
kirkoz = Formula("u = sqrt(2 * g * h)", SPEED, source=KIRKOZ)
bryant = Formula("u = 2 * sqrt(g * h)", f"{SPEED} on level ground", source=BRYANT)
bryant_on_a_slope = Formula(
    "u = H_s**0.7 / (n * sqrt(cot_beta))",
    f"{SPEED} on a slope",
    unit="m/s",
    units={"H_s": "m"},
    warns={
        "u > 2 * sqrt(g * H_s)": "Bryant's fit for a slope gives {u}, which is faster than a dam break of "
        "this height. No tested range is known for it."
    },
    source=BRYANT,
)
fema_55 = {
    "tsunami": Formula("u = 2 * sqrt(g * h)", f"{SPEED} in a tsunami", source=FEMA_55),
    "upper": Formula("u = sqrt(g * h)", f"{SPEED} in a flood, upper bound", source=FEMA_55),
    "lower": Formula(
        "u = h / '1 s'",
        f"{SPEED} in a flood, lower bound",
        source=FEMA_55,
        warns={"u > sqrt(g * h)": "At a depth over 9.81 m, FEMA 55's lower speed exceeds its upper one."},
    ),
}
froude = Formula("Fr = u / sqrt(g * h)", "Froude number", source=DEFINITION)
