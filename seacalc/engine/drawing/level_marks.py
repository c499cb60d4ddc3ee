"""A section with its levels marked at its edges. The section's base must lie at a height of 0."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from seacalc.engine.core.levels import Level, levels_of
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.sketch import BACKING, INK, Sketch, spread

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LEFT, _RIGHT = ("D_f", "h_sea", "H_w"), ("h_land", "H")
_SIZE = 7.5


def with_levels(section: Drawing, result: Outcome, *, in_feet: bool = False) -> Drawing:
    levels = levels_of(result.calc)
    if not (levels and (base := result.scope.options[levels.base.name])):
        return section
    values = result.scope.values
    left, right = (
        sorted({round(float(values[name]), 6) for name in side if name in values} - {0} | set(foot))
        for side, foot in ((_LEFT, [0.0]), (_RIGHT, []))
    )
    base = replace(base, unit="ft") if in_feet else base
    return replace(section, draw=partial(_draw, section, base, left, right))


def _draw(section: Drawing, base: Level, left: Sequence[float], right: Sequence[float], axes: "Axes") -> None:
    section.draw(axes)
    sketch = Sketch(axes, axes.get_xlim(), axes.get_ylim())
    point = sketch.point
    for heights, edge, inward in ((left, sketch.left, 1), (right, sketch.right, -1)):
        x = edge + inward * 6 * point
        for height, label_y in zip(heights, spread(heights, 10 * point), strict=True):
            corners = [(x, height), (x - 3 * point, height + 5 * point), (x + 3 * point, height + 5 * point)]
            sketch.shape(corners, "white", edge=INK, zorder=6)
            sketch.text(
                (x, label_y),
                str(base.raised(height)).replace("-", "−"),
                offset=(5 * inward, 1),
                ha="left" if inward > 0 else "right",
                va="bottom",
                fontsize=_SIZE,
                bbox=BACKING,
            )
