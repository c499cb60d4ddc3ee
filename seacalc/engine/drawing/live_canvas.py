"""A canvas for a picture that is redrawn at every move of a slider.

Most of matplotlib's time goes on making axes, ticks and legends, so those are drawn once and kept
as pixels. The shapes, lines and labels then go straight onto a copy of them. A drawing that asks
more of its axes than that is drawn in the ordinary way.
"""

# mypy: disable-error-code="no-untyped-call"

from collections.abc import Hashable
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.text import Text

from seacalc.engine.drawing.canvas import Canvas, png_of, styled
from seacalc.engine.drawing.drawing import Backdrop, Drawing
from seacalc.engine.drawing.lettering import letter

_BLANK = Backdrop("blank", lambda axes: None)


class _NeedsRealAxes(Exception):
    pass


class _Strokes:
    """Stands in for axes, and collects artists without the cost of adding them to any."""

    def __init__(self, axes: Axes) -> None:
        self._axes = axes
        self.figure, self.get_position = axes.figure, axes.get_position
        self.set_xlim, self.set_ylim = axes.set_xlim, axes.set_ylim
        self.artists: list[Artist] = []
        self.texts: list[Text] = []

    def __getattr__(self, name: str) -> Any:
        raise _NeedsRealAxes

    def fill(self, *xy: Any, **style: Any) -> list[Artist]:
        if len(xy) != 2 or "facecolor" not in style:
            raise _NeedsRealAxes
        return [self._added(Polygon(np.column_stack(xy), **style))]

    def plot(self, *xy: Any, **style: Any) -> list[Artist]:
        if len(xy) != 2 or isinstance(xy[1], str) or np.ndim(xy[1]) != 1 or "color" not in style:
            raise _NeedsRealAxes
        return [self._added(Line2D(*xy, **style))]

    def hlines(self, y: Any, left: Any, right: Any, **style: Any) -> list[Artist]:
        y, left, right = np.broadcast_arrays(y, left, right)
        x = np.column_stack([left, right, np.full(y.shape, np.nan)])
        return self.plot(x.ravel(), np.repeat(y, 3), solid_capstyle="butt", **style)

    def text(self, x: float, y: float, s: str, **style: Any) -> Artist:
        self.texts.append(Text(x, y, s, **style))
        return self._added(self.texts[-1])

    def _added(self, artist: Artist) -> Artist:
        artist.set_figure(self.figure)
        if not artist.is_transform_set():
            artist.set_transform(self._axes.transData)
        if self._axes.axison:
            artist.set_clip_box(self._axes.bbox)
        self.artists.append(artist)
        return artist


class LiveCanvas:
    def __init__(self, size: tuple[float, float]) -> None:
        self._kept, self._ordinary = Canvas(size), Canvas(size)
        self._key: Hashable = None
        self._ordinary_names: set[str] = set()

    def picture(self, drawing: Drawing) -> bytes:
        """The drawing as PNG."""
        is_plain = (drawing.backdrop or not drawing.chart) and not drawing.shown_in
        if is_plain and drawing.name not in self._ordinary_names:
            try:
                with styled():
                    return self._quickly(drawing)
            except _NeedsRealAxes:
                self._ordinary_names.add(drawing.name)
                self._key = None
        return self._ordinary.picture(drawing)

    def _quickly(self, drawing: Drawing) -> bytes:
        backdrop = drawing.backdrop or _BLANK
        if backdrop.key != self._key:
            self._keep(backdrop, drawing.chart)
        strokes = _Strokes(self._axes)
        drawing.draw(strokes)  # type: ignore[arg-type]
        renderer = self._kept.agg.get_renderer()
        renderer.restore_region(self._pixels)
        for artist in sorted(strokes.artists, key=lambda each: each.get_zorder()):
            if isinstance(artist, Text):
                letter(artist, renderer)
            else:
                artist.draw(renderer)
        if self._legend:
            renderer.draw_image(renderer.new_gc(), *self._legend)
        return png_of(renderer.buffer_rgba())

    def _keep(self, backdrop: Backdrop, chart: bool) -> None:
        self._key, self._legend = None, None
        self._axes = axes = self._kept.fresh_axes(chart)
        backdrop.draw(axes)
        if legend := axes.get_legend():
            # Kept apart, since it lies over the strokes.
            width, height = self._kept.agg.get_width_height()
            sheet = RendererAgg(width, height, axes.figure.dpi)
            legend.draw(sheet)
            left, bottom, right, top = np.clip(
                legend.get_window_extent(sheet).padded(2).extents, 0, None
            ).astype(int)
            self._legend = left, bottom, np.array(sheet.buffer_rgba())[::-1][bottom:top, left:right].copy()
            legend.set_visible(False)
        self._kept.agg.draw()
        self._pixels = self._kept.agg.copy_from_bbox(axes.figure.bbox)
        self._key = backdrop.key
