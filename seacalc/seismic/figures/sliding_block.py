"""A record's acceleration above the speed and the distance of the block that it moves."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine import GRAVITY, INK, Drawing, Outcome, labelled
from seacalc.seismic.formulas.newmark import Ground

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_POLARITIES = ((1, "d_normal", "#0072b2", "-"), (-1, "d_inverse", "#d55e00", "--"))
_MARGINS = (0.75, 0.42, 0.1, 0.08)  # Inches: left, bottom, right, top.
_GAP = 0.1


def drawings(result: Outcome) -> list[Drawing]:
    caption = "Time history: the ground's acceleration, and the sliding that it causes."
    return [Drawing(caption, partial(_history, result), (6.2, 4.2), live=True)]


def _history(result: Outcome, axes: "Axes") -> None:
    """Of several channels, the one that slides the block furthest."""
    values, options = result.scope.values, result.scope.options
    k_y, dt = float(values["k_y"]), float(values["dt"])
    record, *others = analysed = options["record"].analysed(options["channel"])
    scale = float(values["a_max"]) / max(each.peak for each in analysed)
    if others:
        record = max(
            analysed, key=lambda each: (Ground(each).sliding(k_y * GRAVITY / scale).max(), each.peak)
        )
    shaking, speeds, distances = panels = _stacked(axes, 3)
    time = np.arange(len(record.samples)) * dt
    shaking.plot(time, record.samples * scale / GRAVITY, color=INK, linewidth=0.4)
    end = time[-1]
    for sign, name, colour, dashes in _POLARITIES:
        steps, speed, distance = Ground(record).history(sign * k_y * GRAVITY / scale)
        style: dict[str, Any] = {"color": colour, "linestyle": dashes, "linewidth": 0.9}
        shaking.axhline(sign * k_y, label=labelled("k_y", values["k_y"]) if sign > 0 else None, **style)
        speeds.plot(steps * dt, speed * scale * dt, color=colour, linewidth=0.7)
        moved = distance * scale * dt**2
        reached = replace(values[name], number=float(moved[-1])) if others else values[name]
        distances.plot(steps * dt, 1000 * moved, label=labelled(name, reached), **style)
        end = max(end, steps[-1] * dt)
    for panel, label in zip(panels, ("Ground\n(g)", "Slip speed\n(m/s)", "Sliding\n(mm)"), strict=True):
        panel.set_xlim(0, end)
        panel.set_ylabel(label, fontsize=7.5)
    for panel in (speeds, distances):
        panel.set_ylim(0, None if float(values["d_max"]) else 1)
    for panel, corner in ((shaking, "upper right"), (distances, "lower right")):
        panel.legend(loc=corner, fontsize=6.5, framealpha=0.85, edgecolor="none", borderaxespad=0.2)  # type: ignore[call-overload]
    distances.set_xlabel("Time (s)")


def _stacked(axes: "Axes", count: int) -> "list[Axes]":
    """Charts above one another, from the top down, that fill these axes."""
    width, height = (pixels / axes.figure.dpi for pixels in axes.figure.bbox.size)
    left, bottom, right, top = _MARGINS
    each = (height - bottom - top - (count - 1) * _GAP) / count
    panels = []
    for row in reversed(range(count)):
        box = (
            left / width,
            (bottom + row * (each + _GAP)) / height,
            1 - (left + right) / width,
            each / height,
        )
        panel = axes.inset_axes(box)
        panel.spines[["top", "right"]].set_visible(False)
        panel.tick_params(labelbottom=row == 0, labelsize=7)
        panel.locator_params(axis="y", nbins=3)
        panels.append(panel)
    return panels
