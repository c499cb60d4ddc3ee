"""A picture that is redrawn at every move of a slider.

Most of matplotlib's time goes on making artists and on filling and packing pixels. So shapes, lines and
labels are written straight to SVG, over a backdrop that matplotlib draws once. A drawing that asks more
of its axes than that is drawn in the ordinary way.
"""

import io
import math
from collections.abc import Iterator
from functools import lru_cache
from types import SimpleNamespace
from typing import Any, NamedTuple

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_hex, to_rgba
from matplotlib.transforms import Bbox

from seacalc.engine.drawing.canvas import Canvas, styled
from seacalc.engine.drawing.drawing import Backdrop, Drawing
from seacalc.engine.drawing.lettering import Lettering
from seacalc.engine.drawing.restating import ShownIn, restated_text, restating, showing

Size = tuple[float, float]

_ALIASES = {"lw": "linewidth", "ls": "linestyle", "c": "color", "size": "fontsize", "ms": "markersize"}
_ALIASES |= {"weight": "fontweight", "style": "fontstyle"}
_DASHES = {"--": "dashed", "-.": "dashdot", ":": "dotted", "-": "solid"}
_GAP = '<g id="strokes"/>'
_FAR = 1e5


class Picture(NamedTuple):
    content: bytes
    format: str


class _NeedsRealAxes(Exception):
    pass


class _Frame(NamedTuple):
    """The SVG below and above the strokes, and the axes' place in the figure and their limits."""

    below: str
    above: str
    position: Bbox
    limits: tuple[Size, Size]


def live_picture(drawing: Drawing, size: Size) -> Picture:
    if drawing.backdrop or not drawing.chart:
        try:
            with styled(), showing(drawing.shown_in):
                strokes = _Strokes(_frame_of(drawing.backdrop, size, drawing.shown_in), size, drawing)
                drawing.draw(strokes)  # type: ignore[arg-type]
                return Picture(strokes.svg().encode(), "svg+xml")
        except _NeedsRealAxes:
            pass
    return Picture(Canvas(size).picture(drawing), "png")


class _Gap(Artist):
    zorder = 2.4  # Over the grid, and under the spines and the legend.

    def draw(self, renderer: Any) -> None:
        renderer.writer.element("g", id="strokes")


@lru_cache(maxsize=32)
def _frame_of(backdrop: Backdrop | None, size: Size, shown_in: ShownIn | None) -> _Frame:
    if backdrop is None:
        width, height = (72 * each for each in size)
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}"><rect width="100%" height="100%" fill="#fff"/>'
        )
        return _Frame(opening, "</svg>", Bbox.unit(), ((0, 1), (0, 1)))
    axes = Canvas(size).fresh_axes(chart=True)
    with restating(axes, shown_in):
        backdrop.draw(axes)
    if {axes.get_xscale(), axes.get_yscale()} != {"linear"}:
        raise _NeedsRealAxes
    axes.add_artist(_Gap())
    axes.figure.savefig(text := io.StringIO(), format="svg", metadata={"Date": None})  # type: ignore[union-attr]
    below, _, above = text.getvalue().partition(_GAP)
    return _Frame(below, above, axes.get_position(), (axes.get_xlim(), axes.get_ylim()))


class _Strokes:
    """Stands in for axes. Nothing is placed until the end, when the limits are known."""

    def __init__(self, frame: _Frame, size: Size, drawing: Drawing) -> None:
        self._frame, self._size, self._shown_in = frame, size, drawing.shown_in
        self._x, self._y = frame.limits
        self._has_limits = drawing.backdrop is not None
        self._strokes: list[tuple[float, Any, Any, Any, dict[str, Any]]] = []
        self._lettering = Lettering()
        self.figure = SimpleNamespace(bbox=Bbox([[0, 0], size]), dpi=1.0)

    def __getattr__(self, name: str) -> Any:
        raise _NeedsRealAxes

    def get_position(self) -> Bbox:
        return self._frame.position

    def get_xlim(self) -> Size:
        return self._x

    def get_ylim(self) -> Size:
        return self._y

    def set_xlim(self, *ends: Any, **others: Any) -> None:
        self._x, self._has_limits = _pair(ends, others), True

    def set_ylim(self, *ends: Any, **others: Any) -> None:
        self._y = _pair(ends, others)

    def fill(self, *xy: Any, **style: Any) -> None:
        self._add(self._shape, 1, xy, style)

    def plot(self, *xy: Any, **style: Any) -> None:
        self._add(self._line, 2, xy, style)

    def hlines(self, y: Any, left: Any, right: Any, **style: Any) -> None:
        y, left, right = np.broadcast_arrays(y, left, right)
        x = np.column_stack([left, right, np.full(y.shape, np.nan)])
        self.plot(x.ravel(), np.repeat(y, 3), solid_capstyle="butt", **style)

    def text(self, x: float, y: float, s: str, **style: Any) -> None:
        words = restated_text(s, self._shown_in) if self._shown_in else s
        self._add(self._label, 3, ([x], [y]), style | {"words": words})

    def _add(self, writer: Any, zorder: float, xy: tuple[Any, ...], style: dict[str, Any]) -> None:
        if len(xy) != 2 or isinstance(xy[1], str) or not hasattr(xy[1], "__len__"):
            raise _NeedsRealAxes
        style = {_ALIASES.get(key, key): each for key, each in style.items() if key != "label"}
        self._strokes.append((style.pop("zorder", zorder), writer, *xy, style))

    def svg(self) -> str:
        if not self._has_limits:
            raise _NeedsRealAxes
        (width, height), box = (72 * each for each in self._size), self._frame.position
        left, bottom, across, up = (
            box.x0 * width,
            (1 - box.y0) * height,
            box.width * width,
            box.height * height,
        )
        (x_0, x_1), (y_0, y_1) = self._x, self._y
        x_scale, y_scale = across / (x_1 - x_0), up / (y_1 - y_0)
        parts = []
        for _, writer, xs, ys, style in sorted(self._strokes, key=lambda each: each[0]):
            xs, ys = (each.tolist() if isinstance(each, np.ndarray) else each for each in (xs, ys))
            points = [
                (left + (x - x_0) * x_scale, bottom - (y - y_0) * y_scale)
                for x, y in zip(xs, ys, strict=True)
            ]
            parts.append(writer(points, style))
            if style:  # Whatever a writer did not take, it cannot draw.
                raise _NeedsRealAxes
        clip = f'<clipPath id="box"><path d="M{left} {bottom}h{across}v{-up}H{left}z"/></clipPath>'
        return (
            f"{self._frame.below}<defs>{clip}{self._lettering.definitions()}</defs>"
            f'<g clip-path="url(#box)">{"".join(parts)}</g>{self._frame.above}'
        )

    def _shape(self, points: list[Size], style: dict[str, Any]) -> str:
        if "facecolor" not in style:
            raise _NeedsRealAxes
        alpha = style.pop("alpha", None)
        paint = _paint("fill", style.pop("facecolor"), alpha) + _paint(
            "stroke", style.pop("edgecolor", "none"), alpha
        )
        return f'<path d="{"".join(_steps(points))}Z"{paint}{_pen(style, 1.0, "butt", "miter")}/>'

    def _line(self, points: list[Size], style: dict[str, Any]) -> str:
        if "color" not in style or (marker := style.pop("marker", None)) not in (None, "o"):
            raise _NeedsRealAxes
        colour, alpha = style.pop("color"), style.pop("alpha", None)
        stroke, pen = (
            _paint("stroke", colour, alpha),
            _pen(style, 1.5, style.pop("solid_capstyle", "square"), "round"),
        )
        line = f'<path d="{"".join(_steps(points))}" fill="none"{stroke}{pen}/>' if len(points) > 1 else ""
        radius, face = (
            style.pop("markersize", 6) / 2,
            _paint("fill", style.pop("markerfacecolor", colour), alpha),
        )
        dots = (
            f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius}"{face}{stroke}/>'
            for x, y in points
            if marker and abs(x + y) < _FAR
        )
        return line + "".join(dots)

    def _label(self, points: list[Size], style: dict[str, Any]) -> str:
        (x, y), backing = points[0], dict(style.pop("bbox", None) or {})
        font = (
            style.pop("fontsize", 8.5),
            style.pop("fontweight", "normal"),
            style.pop("fontstyle", "normal"),
        )
        outlines, width, height = self._lettering.set(style.pop("words"), font, ha := style.pop("ha", "left"))
        va, turn = style.pop("va", "baseline"), style.pop("rotation", 0)
        about_its_anchor = ""
        if style.pop("rotation_mode", None) == "anchor" and turn:
            about_its_anchor, turn = f"rotate({-turn:.1f} {x:.2f} {y:.2f})", 0
        if turn not in (0, 90) or backing.pop("edgecolor", "none") != "none" or "boxstyle" in backing:
            raise _NeedsRealAxes
        across, up = (height.total, width) if turn else (width, height.total)
        x -= across * {"left": 0, "center": 0.5, "right": 1}[ha]
        y -= {
            "top": 0,
            "bottom": up,
            "baseline": up - height.descent,
            "center_baseline": (up - height.descent) / 2,
        }.get(va, up / 2)
        pad, behind = backing.get("pad", 4), ""
        if backing:
            paint = _paint("fill", backing.get("facecolor", "white"), backing.get("alpha"))
            behind = f'<path d="M{-pad} {-pad}H{width + pad:.2f}V{height.total + pad:.2f}H{-pad}z"{paint}/>'
        ink = _paint("fill", style.pop("color", "black"), style.pop("alpha", None))
        place = f"translate({x:.2f} {y + up:.2f})rotate(-90)" if turn else f"translate({x:.2f} {y:.2f})"
        label = f'<g transform="{about_its_anchor}{place}"{ink}>{behind}{outlines}</g>'
        return label if abs(x + y) < _FAR else ""


def _pair(ends: tuple[Any, ...], others: dict[str, Any]) -> Size:
    if others or len(ends) != 2 or None in ends or not math.isfinite(ends[1] - ends[0]) or ends[0] == ends[1]:
        raise _NeedsRealAxes
    return ends[0], ends[1]


def _steps(points: list[Size]) -> Iterator[str]:
    """A point with no value lifts the pen."""
    verb = "M"
    for x, y in points:
        if math.isfinite(x + y):
            yield f"{verb}{x:.2f} {min(max(y, -_FAR), _FAR):.2f}"
        verb = "L" if math.isfinite(x + y) else "M"


def _pen(style: dict[str, Any], usual_width: float, cap: str, join: str) -> str:
    width, dashes = style.pop("linewidth", usual_width), style.pop("linestyle", "-")
    if dashes in ("", "none", "None"):
        return ' stroke-width="0"'
    if isinstance(dashes, str) and (name := _DASHES.get(dashes, dashes)) != "solid":
        dashes = (0, matplotlib.rcParams[f"lines.{name}_pattern"])  # type: ignore[index]
    if isinstance(dashes, str):
        return f' style="stroke-width:{width};stroke-linecap:{cap};stroke-linejoin:{join}"'
    return (
        f' stroke-width="{width}" stroke-dasharray="{" ".join(f"{each * width:.2f}" for each in dashes[1])}"'
    )


@lru_cache(maxsize=256)
def _paint(part: str, colour: Any, alpha: float | None) -> str:
    opacity = to_rgba(colour, alpha)[3]
    return f' {part}="{to_hex(colour) if opacity else "none"}"' + f' {part}-opacity="{opacity:.2f}"' * (
        0 < opacity < 1
    )
