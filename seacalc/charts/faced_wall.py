"""Basha and Basudhar, Figures 6 to 13 and 16. The wall is 1 m high, so that a length is a ratio.

The paper's `k_v` is positive downward and seacalc's upward, so the labels give the direction in words.
"""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from seacalc import catalogue
from seacalc.charts.panels import Panel, PublishedChart, Variants, chosen, tied_k_v

_GAMMA = 18
_WALL: dict[str, Any] = {"H": 1, "L": 0.7, "t": 0.1, "gamma": _GAMMA, "gamma_c": 24}
_K_H, _PHI = np.linspace(0, 0.5, 51), np.linspace(10, 45, 71)
_FRICTIONS: Variants = {rf"$\phi$ = {phi}°": {"phi": phi} for phi in range(10, 46, 5)}
_FORCE = "Force coefficient, $K$"


def _panel(result: str, inputs: dict[str, Any], colours: Variants, **rest: Any) -> Panel:
    return Panel(catalogue.find("geosynthetic_wall"), result, _WALL | inputs, colours, **rest)


def _shaking(upward: float) -> str:
    return f"$k_v$ = {abs(upward):g} $k_h$ {'up' if upward > 0 else 'down'}" if upward else "$k_v$ = 0"


def _cohesion(number: float) -> str:
    return rf"$c/\gamma H$ = {number}"


def _force_by_shaking(*cohesions: float) -> list[Panel]:
    return [
        _panel(
            "K",
            {"k_h": _K_H, "c": c * _GAMMA, **tied_k_v(ratio)},
            _FRICTIONS,
            title=f"{_cohesion(c)}, {_shaking(ratio)}, $t/H$ = 0.1",
            y_label=_FORCE,
        )
        for ratio in (0, -0.5, -1)
        for c in cohesions
    ]


def _force_by_facing(*cohesions: float) -> list[Panel]:
    return [
        _panel(
            "K",
            {"t": np.linspace(0.1, 0.3, 21), "k_h": k_h, "c": c * _GAMMA, **tied_k_v(0.5)},
            _FRICTIONS,
            title=f"{_cohesion(c)}, $k_h$ = {k_h}, {_shaking(0.5)}",
            x_label="Thickness of the facing, $t/H$",
            y_label=_FORCE,
        )
        for k_h in (0.1, 0.2, 0.3, 0.4)
        for c in cohesions
    ]


def _length(cohesions: Sequence[float], ratios: Sequence[float]) -> list[Panel]:
    return [
        _panel(
            "L_mid",
            {"phi": _PHI, "c": c * _GAMMA},
            {f"$k_h$ = {tenths / 10}": {"k_h": tenths / 10} for tenths in range(6)},
            dashes={"$k_v$ down": tied_k_v(-ratio), "$k_v$ up": tied_k_v(ratio)},
            title=f"{_cohesion(c)}, $|k_v|/k_h$ = {ratio}, $t/H$ = 0.1",
            y_label="$L/H$ at mid-height (not for design)",
            top=3,
        )
        for c in cohesions
        for ratio in ratios
    ]


def _factors() -> list[Panel]:
    return [
        _panel(
            f"FS_{mode}",
            {"k_h": _K_H, **tied_k_v(ratio)},
            _FRICTIONS,
            title=f"$L/H$ = 0.7, $t/H$ = 0.1, $c$ = 0, {_shaking(ratio)}",
            y_label=f"Factor against {mode}",
            top=top,
        )
        for ratio in (0, -0.5, -1)
        for mode, top in (("overturning", 10), ("sliding", 4))
    ]


def _force_by_direction() -> list[Panel]:
    directions = {_shaking(ratio): tied_k_v(ratio) for ratio in (-1, -0.5, 0, 0.5, 1)}
    title = "$k_h$ = 0.3, $t/H$ = 0.1, $c$ = 0"
    return [_panel("K", {"phi": _PHI, "k_h": 0.3}, directions, title=title, y_label=_FORCE)]


_FIGURES = {
    6: partial(_force_by_shaking, 0, 0.025),
    7: partial(_force_by_shaking, 0.05, 0.1),
    8: partial(_force_by_facing, 0, 0.025),
    9: partial(_force_by_facing, 0.025, 0.05),
    10: partial(_force_by_facing, 0.1, 0.2),
    11: partial(_length, (0, 0.025, 0.05, 0.1), (0, 0.5)),
    12: partial(_length, (0, 0.025, 0.1), (0.5, 1)),
    13: partial(_factors),
    16: partial(_force_by_direction),
}


def basha_basudhar(figure: int) -> PublishedChart:
    """One of Figures 6 to 13, or 16, from the corrected equations."""
    panels = chosen(_FIGURES, figure)()
    return PublishedChart(f"After Basha and Basudhar, Figure {figure}", panels)
