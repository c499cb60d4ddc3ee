"""The pseudo-dynamic inertia of the wall itself, as `k_hb` and `k_vb`."""

from seacalc.common.sources import ASSUMED, DEFINITION
from seacalc.engine import Case, Formula, Given, Heading, If, Note, Refuse, Steps, Zero
from seacalc.soil.formulas import pseudo_dynamic as waves

_RIGID: Steps = [
    Note("The wall is rigid, and moves with its base."),
    Formula("C_hb = 1", "Share of $k_h$ in the wall, in step with the base", source=ASSUMED),
    Formula("C_vb = 1", "Share of $k_v$ in the wall, in step with the base", source=ASSUMED),
    Zero(S_hb="", S_vb=""),
]
_FLEXIBLE = Case(
    "The shaking in the wall",
    [
        Formula("V_s = V_s_wall", "Shear wave speed in the wall", source=DEFINITION),
        Formula("V_p = V_p_wall", "Compression wave speed in the wall", source=DEFINITION),
        waves.inertia_integrals(waves.BLOCK),
    ],
    results=["C_hb", "S_hb", "C_vb", "S_vb"],
)
_ONE_MISSING = Refuse("Give both V_s_wall and V_p_wall, or neither for a rigid wall.")

INTEGRALS: Steps = [
    Heading("The shaking in the fill"),
    waves.lecture_differs,
    Note(
        "Its table of weights also takes the wall's inertia on a fixed weight, and not on the weight "
        "required. That is heavy at a low $k_h$, and unsafe at 0.5."
    ),
    waves.inertia_integrals(waves.WEDGE),
    If(
        Given("V_s_wall"),
        [
            If(
                Given("V_p_wall"),
                [_FLEXIBLE, If("k_v == 0", [Zero("C_vb", "S_vb")], says=(None, None))],
                [_ONE_MISSING],
            )
        ],
        [If(Given("V_p_wall"), [_ONE_MISSING]), _RIGID],
    ),
]
AT_INSTANT: Steps = [waves.at_instant(waves.WEDGE), waves.at_instant(waves.BLOCK)]
