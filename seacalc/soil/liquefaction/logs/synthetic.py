"""A boring and a sounding in the same made-up ground: hydraulic fill, a band of clay, then denser sand."""

import numpy as np

from seacalc.soil.liquefaction.logs.columns import Column

SYNTHETIC = "synthetic"

BORING: list[dict[str, object]] = [
    {"z": 1.5, "N": 12, "FC": 5},
    {"z": 3, "N": 11, "FC": 8},
    {"z": 4.5, "N": 10, "FC": 12},
    {"z": 6, "N": 13, "FC": 10},
    {"z": 7.5, "N": 16, "FC": 6},
    {"z": 9, "N": 4, "clay": True},
    {"z": 10.5, "N": 15, "FC": 22},
    {"z": 12, "N": 22, "FC": 9},
    {"z": 13.5, "N": 28, "FC": 4},
    {"z": 15, "N": 34, "FC": 4},
]
# Depth (m), cone resistance (MPa) and friction ratio (%), between which the sounding runs straight.
_TREND = [
    (0, 3, 0.6), (1.5, 7, 0.6), (3, 6.2, 0.7), (4.5, 5.4, 0.9), (6, 7, 0.8), (8.2, 9.5, 0.6), (8.3, 0.9, 3.8),
    (9.7, 1, 3.6), (9.8, 6, 1.3), (11, 7.5, 1.2), (12, 12, 0.7), (13.5, 15.5, 0.6), (15, 19, 0.6),
]  # fmt: skip


def sounding(rows: int = 750) -> dict[str, Column]:
    """It needs no random numbers, and so is the same everywhere."""
    depths, resistances, ratios = np.transpose(_TREND)
    z = np.arange(1, rows + 1) * depths[-1] / rows
    ripple = 1 + 0.05 * np.sin(5.3 * z) + 0.04 * np.sin(13.7 * z + 1) + 0.02 * np.sin(41 * z)
    q_c, ratio = np.interp(z, depths, resistances), np.interp(z, depths, ratios)
    u_2 = 10 * np.maximum(z - 2, 0) * np.where(ratio > 3, 3.5, 1)
    return {"z": z, "q_c": (q_c * ripple).round(3), "f_s": (10 * q_c * ratio).round(1), "u_2": u_2.round(1)}
