"""A gravity wall where it stood and where the earthquake leaves it, and its rotation cycle by cycle."""

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine import (
    CONCRETE,
    DRIVING,
    GROUND,
    HALF,
    INK,
    SOIL,
    WATER_LINE,
    Drawing,
    Outcome,
    Sketch,
    labelled,
)
from seacalc.seismic.figures import sliding_block
from seacalc.walls.formulas.rocking import HISTORY

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ENLARGEMENTS = (100, 50, 20, 10, 5, 2)
_WIDEST_MOVE = 0.2  # Of the wall's height, as drawn.


def drawings(result: Outcome) -> list[Drawing]:
    found = [Drawing("Section, to scale, with any movement drawn dashed.", partial(_section, result))]
    if "d_max" in result.scope.values:
        found += sliding_block.drawings(result)
    if HISTORY in result.scope.log.series:
        found.append(Drawing("Rotation, cycle by cycle.", partial(_rotation, result), HALF, chart=True))
    return found


def _section(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    width = "b" if "b" in values else "b_required"
    H, b = float(values["H"]), float(values[width])
    sketch = Sketch(axes, (-0.75 * H, b + 0.75 * H), (-0.2 * H, 1.35 * H))
    sketch.box((b, sketch.right), (0, H), SOIL)
    sketch.box((sketch.left, sketch.right), (sketch.bottom, 0), GROUND, alpha=0.35)
    sketch.line([(b, H), (sketch.right, H)])
    sketch.box((0, b), (0, H), CONCRETE, edge=INK)
    gap = 14 * sketch.point
    sketch.dimension((0, -gap / 2), (b, -gap / 2), labelled(width, values[width]), side=-1)
    x = b + _WIDEST_MOVE * H + gap / 2
    sketch.dimension((x, 0), (x, H), labelled("H", values["H"]))
    thresholds = [labelled(name, values[name]) for name in ("k_y", "k_rot", "k_h_design") if name in values]
    sketch.text((sketch.right, sketch.top), "\n".join(thresholds), offset=(-6, -6), ha="right", va="top")
    if "P_push" in values and float(values["P_push"]):
        y = float(values["y_push"])
        sketch.arrow((-3 * gap, y), (0, y), width=2)
        sketch.text((0, y), labelled("P_push", values["P_push"]), offset=(-4, 5), ha="right", va="bottom")
    _moved(result, sketch, H, b)


def _moved(result: Outcome, sketch: Sketch, H: float, b: float) -> None:
    values = result.scope.values
    moves = {name: float(values[name]) for name in ("d_sliding", "d_crest") if name in values}
    furthest = max(moves.values(), default=0)
    times = next((each for each in _ENLARGEMENTS if each * furthest <= _WIDEST_MOVE * H), 1)
    way, pivot = (-1, 0.0) if result.scope.options["side"] == "active" else (1, b)
    corners = np.array([0, b, b + H * 1j, H * 1j, 0])
    for row, (name, move) in enumerate(moves.items()):
        if name == "d_sliding":
            colour, outline = WATER_LINE, corners + way * times * move
        else:
            colour, outline = (
                DRIVING,
                pivot + (corners - pivot) * np.exp(-1j * way * math.atan(times * move / H)),
            )
        if move:
            sketch.line([(each.real, each.imag) for each in outline], colour, linestyle="--", linewidth=1.1)
        words = labelled(name, values[name]) + (
            f", drawn {times} times as large" if move and times > 1 else ""
        )
        sketch.text(
            (sketch.left, sketch.top), words, offset=(6, -6 - 13 * row), ha="left", va="top", color=colour
        )


def _rotation(result: Outcome, axes: "Axes") -> None:
    cycles, period = round(result["n_cycles"].magnitude), result["T"].magnitude
    start, *angles = result[HISTORY].magnitude
    first, second = np.split(np.array(angles), 2)
    later = second + (second[-1] - first[-1]) * np.arange(cycles - 1)[:, None]
    history = np.concatenate(([start], first, later.ravel()))
    axes.plot(np.linspace(0, cycles * period, len(history)), history, color=DRIVING, linewidth=1.2)
    axes.set_xlim(0, cycles * period)
    axes.set_ylim(0, None if history[-1] else 1)
    axes.set_xlabel("Time (s)")
    axes.set_ylabel("Rotation (°)")
