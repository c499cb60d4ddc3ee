"""Pen strokes for sections drawn to scale, in metres."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from seacalc.engine.core.value import Value
from seacalc.engine.drawing.symbols import symbol_latex

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Point = tuple[float, float]

INK, CONCRETE, SOIL, WET_SOIL, GROUND = "#222222", "#d4d4d4", "#eedfba", "#cdc9a9", "#b9ab94"
SEA, WATER_LINE, DRIVING, RESISTING = "#cfe6f5", "#1f6fb2", "#c0392b", "#14713d"
_FONT_SIZE = 8.5
# Behind a label that a line may cross.
BACKING = {"facecolor": "white", "alpha": 0.8, "edgecolor": "none", "pad": 0.4}


def math_label(name: str) -> str:
    return "$" + symbol_latex(name).replace(r"\text", r"\mathrm") + "$"


def labelled(name: str, value: Value) -> str:
    """'H = 8 m', with the symbol typeset."""
    text = replace(value, typed=False).text() if len(value.digits().replace(".", "")) > 5 else value.text()
    return f"{math_label(name)} = {text}".replace(" deg", "°")


@lru_cache(maxsize=1024)
def _width_of(words: str) -> float:
    """Of the longest line, in ems, and rather too much than too little."""
    plain = re.sub(r"\\[A-Za-z]+", "x", re.sub(r"\\mathrm|[${}_^]", "", words))
    return max(sum(0.36 if each in " .,:;il()" else 0.66 for each in line) for line in plain.split("\n"))


class Sketch:
    """Axes at equal scale, showing at least the given ranges. `point` is one point, in metres."""

    def __init__(self, axes: "Axes", x: tuple[float, float], y: tuple[float, float]) -> None:
        self.axes = axes
        box = axes.get_position()
        pixels, dpi = axes.figure.bbox, axes.figure.dpi
        inches = (pixels.width * box.width / dpi, pixels.height * box.height / dpi)
        per_inch = max((x[1] - x[0]) / inches[0], (y[1] - y[0]) / inches[1])
        self.point: float = per_inch / 72
        self.left, self.right = (sum(x) / 2 + side * inches[0] * per_inch / 2 for side in (-1, 1))
        self.bottom, self.top = (sum(y) / 2 + side * inches[1] * per_inch / 2 for side in (-1, 1))
        axes.set_xlim(self.left, self.right)
        axes.set_ylim(self.bottom, self.top)

    def shape(self, corners: Sequence[Point], colour: str, *, edge: str = "none", **style: Any) -> None:
        self.axes.fill(*zip(*corners, strict=True), facecolor=colour, edgecolor=edge, linewidth=0.9, **style)

    def box(self, x: tuple[float, float], y: tuple[float, float], colour: str, **style: Any) -> None:
        self.shape([(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])], colour, **style)

    def line(self, points: Sequence[Point], colour: str = INK, **style: Any) -> None:
        style.setdefault("linewidth", 0.8)
        self.axes.plot(*zip(*points, strict=True), color=colour, **style)

    def text(
        self,
        at: Point,
        words: str,
        *,
        offset: Point = (0, 0),
        ha: str = "center",
        va: str = "center",
        **style: Any,
    ) -> None:
        """`offset` is in points."""
        x, y = (along + shift * self.point for along, shift in zip(at, offset, strict=True))
        style.setdefault("color", INK)
        if not style.get("rotation"):
            size = style.get("fontsize", style.get("size", _FONT_SIZE))
            width = _width_of(words) * size * self.point
            left = x - width * {"left": 0, "center": 0.5, "right": 1}[ha]
            x += max(self.left - left, 0) - max(left + width - self.right, 0)  # Half a number would mislead.
            height = (words.count("\n") + 1) * 1.3 * size * self.point
            low = y - height * {"bottom": 0, "baseline": 0, "top": 1}.get(va, 0.5)
            y += max(self.bottom - low, 0) - max(low + height - self.top, 0)
        self.axes.text(x, y, words, ha=ha, va=va, zorder=6, **style)

    def arrow(self, tail: Point, tip: Point, colour: str = INK, *, width: float = 1.3) -> None:
        length = math.dist(tail, tip) or self.point
        along = ((tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length)
        head, half = min((3 + 2.4 * width) * self.point, length), (0.8 + 1.2 * width) * self.point
        outline = [(length, width * self.point / 2), (head, width * self.point / 2), (head, half)]
        outline += [(0, 0), *((back, -out) for back, out in reversed(outline))]
        corners = [
            (tip[0] - back * along[0] - out * along[1], tip[1] - back * along[1] + out * along[0])
            for back, out in outline
        ]
        self.shape(corners, colour, zorder=5)

    def dimension(self, a: Point, b: Point, words: str, *, side: int = 1, colour: str = INK) -> None:
        """A level or plumb dimension, labelled above or to the right, or opposite with side = -1."""
        middle = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
        for end in (a, b):
            self.arrow(middle, end, colour, width=0.6)
        if a[1] == b[1]:
            self.text(middle, words, offset=(0, 3 * side), va="bottom" if side > 0 else "top", color=colour)
        else:
            ha = "left" if side > 0 else "right"
            self.text(middle, words, offset=(4 * side, 0), ha=ha, color=colour)


def spread(positions: Sequence[float], gap: float) -> list[float]:
    """The positions, nudged upward where needed so that labels at them stay a gap apart."""
    placed, last = list(positions), -math.inf
    for index in sorted(range(len(placed)), key=placed.__getitem__):
        placed[index] = last = max(placed[index], last + gap)
    return placed
