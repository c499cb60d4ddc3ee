"""The design charts of Choudhury's lecture 37. It gives no data for them, so these use its tables'."""

from typing import Any

import numpy as np

from seacalc import catalogue
from seacalc.charts.panels import UPWARD_SHAKING, Panel, PublishedChart, Variants, chosen
from seacalc.charts.waterfront import WALL


def _both_models(**waves: float) -> Variants:
    """Each keyword names a wave's speed, and gives the wall's height over its wavelength."""
    speeds = {name: _HEIGHT / ratio / _PERIOD for name, ratio in waves.items()}
    return {"Pseudo-static": {}, "Pseudo-dynamic": {"seismic": "pseudo_dynamic", "T": _PERIOD, **speeds}}


_HEIGHT, _PERIOD = 5.0, 0.3
_FILL: dict[str, Any] = {"H": _HEIGHT, "gamma": 18, "phi": 30}


def _tsunami() -> list[Panel]:
    waves = {rf"$h_t/h_\mathrm{{sea}}$ = {each}": {"h_t": 0.4 * each} for each in (0.375, 0.75, 1.125, 1.5)}
    return [
        Panel(
            catalogue.find("waterfront_wall"),
            f"FS_{mode}_tsunami",
            WALL | {"h_sea": 0.4},
            waves,
            title="Published model: $b/H = h/H$ = 0.4, $k_v = k_h/2$",
            y_label=f"Factor against {mode}",
            top=10,
        )
        for mode in ("sliding", "overturning")
    ]


def _weight() -> list[Panel]:
    return [
        Panel(
            catalogue.find("seismic_wall_weight"),
            "F_w",
            _FILL | {"delta": 15, "k_h": np.linspace(0, 0.5, 51)},
            UPWARD_SHAKING,
            _both_models(V_s=0.3, V_p=0.16, V_s_wall=0.012, V_p_wall=0.0077),
            title=r"$\phi = \phi_b$ = 30°, $\delta$ = 15°, $H/\lambda$ = 0.3, $H/\eta$ = 0.16",
            y_label="Combined factor on the weight, $F_w$",
            top=12,
        )
    ]


def _reinforcement() -> list[Panel]:
    either_way = {label: {**inputs, "reverse_k_v": True} for label, inputs in UPWARD_SHAKING.items()}
    results = {
        "K": "Force coefficient, $K$",
        "L_pullout": "Pull-out length over $H$",
        "L_ds": "Direct sliding length over $H$",
        "L_ot": "Overturning length over $H$",
    }
    return [
        Panel(
            catalogue.find("geosynthetic_layout"),
            result,
            _FILL | {"FS_required_pullout": 1, "k_h": np.linspace(0, 0.3, 31)},
            either_way if result == "K" else UPWARD_SHAKING,
            _both_models(V_s=0.167, V_p=0.09),
            title=r"$\phi$ = 30°, $H/\lambda$ = 0.167, no factor of safety",
            y_label=label,
            per=1 if result == "K" else _HEIGHT,
            top=3,
        )
        for result, label in results.items()
    ]


_CHARTS = {
    "tsunami": ("factors of safety for each height of tsunami", _tsunami),
    "weight": ("the combined factor on a wall's weight", _weight),
    "reinforcement": ("the force and the lengths of reinforcement", _reinforcement),
}


def lecture(chart: str) -> PublishedChart:
    """The chart called "tsunami", "weight" or "reinforcement".

    `k_v` acts upward, except on the force of reinforcement, which takes the worse direction.
    """
    subject, panels = chosen(_CHARTS, chart)
    return PublishedChart(f"After Choudhury's lecture 37: {subject}", panels())
