"""The depth of scour at strip footings and piles."""

from seacalc.buildings.formulas.sources import FEMA_55_SCOUR
from seacalc.engine import Assume, Formula, Note, Select, Steps
from seacalc.sea.formulas.tsunami_sources import THURAIRAJAH

_PROPOSAL = THURAIRAJAH.at("section 7")
_IN_METRES = {"w": "m", "h": "m"}

at_a_pile = Formula("d_s_pile = 2 * w_pile", "Scour at a pile", source=FEMA_55_SCOUR)

by_fema_55 = Formula(
    "d_s = 2.2 * K * h * (w / h)**0.65 * Fr**0.43", "Scour at the wall", unit="m", source=FEMA_55_SCOUR
)

as_proposed: Steps = [
    Formula(
        "d_0 = (w * h + 1)**0.65",
        "Scour at a corner in zone A",
        unit="m",
        units=_IN_METRES,
        source=_PROPOSAL,
        warns={"h > '10 m'": "The scour rule is a fit, proposed for depths up to 10 m, but $h$ = {h}."},
    ),
    Select(
        "soil",
        {
            "sand": [Formula("k_soil = 1.5", "Factor for sand", source=_PROPOSAL)],
            "other": [
                Assume("The soil is not sand, which scours half as deep again. For sand, set soil = 'sand'."),
                Formula("k_soil = 1", "Factor for a soil other than sand", source=_PROPOSAL),
            ],
        },
    ),
    Formula(
        "d_s = max(k_soil * k_zone * d_0, '1 m')",
        "Scour at a strip footing, within $d_s$ of a corner",
        source=_PROPOSAL,
    ),
    Formula(
        "d_s_mid = max(0.6 * k_soil * k_zone * d_0, '1 m')", "Scour between the corners", source=_PROPOSAL
    ),
]

beside_the_proposal: Steps = [
    Formula(
        "d_FEMA = 2.2 * 2.2 * h * (w / h)**0.65",
        "For comparison: FEMA 55 with $K$ = 2.2 and a Froude number of 1",
        unit="m",
        source=FEMA_55_SCOUR,
    ),
    Formula(
        "d_short = (4 * w * sqrt(h))**0.65",
        "For comparison: the paper's shortcut for that case",
        unit="m",
        units=_IN_METRES,
        source=THURAIRAJAH.at("eq. 24.2"),
    ),
    Note("The paper equates these two, but its shortcut fits $K$ = 1.1 and so gives about half."),
]
