"""Choudhury and Ahmad (2007), Figures 3 to 12. The wall is 1 m high, so that a length is a ratio."""

from typing import Any

import numpy as np

from seacalc.charts.panels import UPWARD_SHAKING, Panel, PublishedChart, Variants, chosen, tied_k_v
from seacalc.walls.waterfront_wall.calc import waterfront_wall

# The paper's Table 1, at the values that its text holds fixed.
WALL: dict[str, Any] = {
    "method": "choudhury_ahmad",
    "H": 1,
    "b": 0.4,
    "h_sea": 0.8,
    "phi": 30,
    "delta": lambda phi: phi / 2,
    "r_u": 0.2,
    "k_h": np.linspace(0, 0.4, 41),
    **tied_k_v(0.5),
}
_FIXED = {"h": "$h/H$ = 0.8", "phi": r"$\phi$ = 30°", "delta": r"$\delta = \phi/2$", "k_v": "$k_v = k_h/2$"}
_FREE: Variants = {"Free water": {"pore_water": "free"}}
_PORE_WATER: Variants = {"Restrained water": {"pore_water": "restrained"}, **_FREE}
_STUDIES: dict[str, Variants] = {
    "h": {f"$h/H$ = {depth}": {"h_sea": depth} for depth in (0, 0.4, 0.8)},
    "phi": {rf"$\phi$ = {phi}°": {"phi": phi} for phi in (25, 30, 35, 40)},
    "delta": {r"$\delta = -\phi/2$": {"delta": -15}, r"$\delta$ = 0": {"delta": 0}, _FIXED["delta"]: {}},
    "k_v": UPWARD_SHAKING,
    "wall_inertia": {
        "With the wall's inertia": {},
        "Without it (Ebeling and Morrison)": {"wall_inertia": False},
    },
}
_FIGURES = dict(
    enumerate([(study, mode) for study in _STUDIES for mode in ("sliding", "overturning")], start=3)
)


def choudhury_ahmad(figure: int) -> PublishedChart:
    """One of Figures 3 to 12, by the published model. Effective stress can give far lower factors."""
    study, mode = chosen(_FIGURES, figure)
    fixed = ["$b/H$ = 0.4", "$r_u$ = 0.2", *(words for name, words in _FIXED.items() if name != study)]
    panel = Panel(
        waterfront_wall,
        f"FS_{mode}",
        WALL,
        _STUDIES[study],
        _FREE if study == "wall_inertia" else _PORE_WATER,
        title="Published model: " + ", ".join(fixed),
        top=6,
    )
    return PublishedChart(
        f"After Choudhury and Ahmad (2007), Figure {figure}: {mode}, the effect of {study}", [panel]
    )
