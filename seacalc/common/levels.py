"""The levels that a wall may be given in place of heights above its base."""

from seacalc.engine import LevelInput

SUBMERGED = (
    "The still water stands over the crest, so the land behind is flooded, and the method covers only a wall "
    "that stands out of the water. For the surge, check the wall with the water at its crest on both sides, "
    "and then with the sea low and the fill still full."
)
_STILL_WATER = ("h_sea", "H_w")

LEVELS = (
    LevelInput("crest", "Level of the crest", gives="H", stays_above=dict.fromkeys(_STILL_WATER, SUBMERGED)),
    LevelInput("base", "Level of the base", heights=("H", "D_f", *_STILL_WATER, "h_land", "h_low", "h_high")),
    LevelInput("bed", "Level of the bed in front", gives="D_f"),
    LevelInput("ground", "Level of the ground at the wall's back", gives="H"),
)
