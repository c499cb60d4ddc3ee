"""The block with its surcharge gone. The paper lets the surcharge hold the block down, and it can leave."""

from seacalc.engine import Case, Check, Heading, If, NotChecked, Note, Recall, Steps, Table, Tally, Zero
from seacalc.reinforced.formulas import barrier_loads as loads
from seacalc.reinforced.reinforced_earth_wall import drawdown, external

_CASES = {"_static": "Static", "": "Earthquake", "_drawdown": "Drawdown"}
_MODES = ("FS_sliding", "FS_overturning")

_WITHOUT_SURCHARGE = Case(
    "No surcharge",
    [
        Zero("q", "Q"),
        loads.base_thrust,
        Case("Static", [Zero("k_h", "k_v"), external.STATIC], results=_MODES, suffix="_static"),
        Case("Earthquake", external.SEISMIC, results=_MODES),
        Case("Drawdown", drawdown.EXTERNAL, results=_MODES, suffix="_drawdown", when=drawdown.APPLIES),
        Tally("utilisation", utilisation=True),
    ],
    suffix="_unloaded",
    aside=True,
    results=["utilisation", *(mode + suffix for suffix in _CASES for mode in _MODES)],
)

_CHECKED: Steps = [
    Heading("The block without its surcharge"),
    Note(
        "The surcharge helps to hold the block, and may not be there. So every external check is made "
        "again with $q$ = 0. For that working, run the calc with no surcharge."
    ),
    _WITHOUT_SURCHARGE,
    Table(
        "Factors of safety with no surcharge",
        ["Case", "Sliding", "Overturning"],
        [[case, *(f"{{{mode}{suffix}_unloaded}}" for mode in _MODES)] for suffix, case in _CASES.items()],
    ),
    Recall("utilisation_unloaded"),
    Check("utilisation_unloaded <= 1", "Stability with no surcharge"),
]
_fails_anyway = NotChecked("The block without its surcharge, since the wall fails with it.")
STEPS = If(
    "q > 0",
    [Tally("passes"), If("passes > 0", _CHECKED, _fails_anyway, says=(None, None))],
    says=(None, None),
)
