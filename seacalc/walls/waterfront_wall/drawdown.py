"""The water levels as the wave recedes."""

from seacalc.common.sources import ASSUMED, DEFINITION
from seacalc.engine import Assume, Formula, Given, If, Note, Select, Steps
from seacalc.sea.formulas import bore
from seacalc.walls.waterfront_wall.wave_force import RAMSDENS_FORCE

OVERTOPPED = "h_sea + 2 * h_t > H"  # A wave doubles as it reflects.

_flooded = Formula("h_high = H", "Water table as the wave recedes", source=ASSUMED)
_as_before = Formula("h_high = h_land", "Water table as the wave recedes", source=ASSUMED)
_by_ramsden: Steps = [
    RAMSDENS_FORCE,
    bore.equivalent_depth,
    If(
        "h_F > H",
        [_flooded],
        [_as_before],
        says=("The bore stands above the crest and floods the fill", "Nor does the bore"),
    ),
]
_SHORT_OF_THE_CREST: dict[str, Steps] = dict.fromkeys(("crater", "fukui", "given"), (_as_before,))
_SHORT_OF_THE_CREST["ramsden"] = [If("h_t > 0", _by_ramsden, [_as_before], says=(None, None))]

_drawdown_levels: Steps = [
    If(
        Given("h_low"),
        [],
        [
            Formula(
                "h_low = max(h_sea - h_t, min(h_sea, D_f))", "Sea depth as the wave recedes", source=ASSUMED
            ),
            Assume(
                "In drawdown the sea falls as far below still water as the wave rose above it, but the "
                "ground in front stays saturated. This is seacalc's own assumption; give $h_low$ to "
                "replace it."
            ),
        ],
    ),
    If(
        Given("h_high"),
        [],
        [
            If(
                OVERTOPPED,
                [_flooded],
                [Select("wave_force", _SHORT_OF_THE_CREST)],
                says=(
                    "The reflected wave overtops and floods the fill",
                    "The reflected wave does not overtop",
                ),
            ),
            Assume(
                "In drawdown the fill has had no time to drain, and is full if the wall was "
                "overtopped. This is seacalc's own assumption; give $h_high$ to replace it."
            ),
        ],
    ),
]
LEVELS: Steps = [
    Note("The wave recedes in an aftershock, and the wall is pushed seaward."),
    _drawdown_levels,
    Formula("h_sea = h_low", "Sea depth in this case", source=DEFINITION),
    Formula("h_land = h_high", "Water table in this case", source=DEFINITION),
]
