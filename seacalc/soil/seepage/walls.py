"""A wall's result as the inputs of its seepage."""

from seacalc.common.inputs import WALL
from seacalc.engine import Outcome
from seacalc.soil.walls_above import Supplied, WallResult, number_of, water_of


def _of_a_wall(result: Outcome) -> Supplied:
    still, receded = water_of(result)
    levels = max(still, receded or still, key=lambda each: each.h_land - each.h_sea)
    notes = [
        f"The levels are those of the wall's {'still water' if levels is still else 'drawdown'}, which "
        "differ the most. The flow is taken as steady, with no head lost in the fill, which is safe."
    ]
    embedment, scour = number_of(result, "D_f"), number_of(result, "d_scour", 0.0)
    if embedment:
        notes.append(
            "The ground in front is taken no higher than the base, which is safe. So $d_scour$ is only the "
            "scour below the base, and a cut-off counts only from the base down."
        )
    inputs = {name: result[name] for name in ("b", "gamma_w")} | levels._asdict()
    inputs |= {
        "gamma_sat": result["gamma_sat_f"],
        "d_scour": scour - embedment if scour > embedment else None,
    }
    return Supplied(inputs, notes)


WALL_RESULT = WallResult(
    "wall",
    "A wall's result, for its base and water levels",
    dict.fromkeys(("waterfront_wall", "retaining_wall"), _of_a_wall),
    group=WALL,
)
