"""Turn drawings into pictures. Only this module and those for live pictures import matplotlib."""

import io
import math
import struct
import threading
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from seacalc.engine.drawing.drawing import Drawing

_CHART_MARGINS = (0.62, 0.45, 0.12, 0.12)  # Inches: left, bottom, right, top.
# These belong to the session, and not to the look of a picture.
_LEFT_ALONE = ("backend", "interactive", "toolbar", "webagg.", "keymap.", "animation.", "tk.", "macosx.")
_STYLE: dict[Any, Any] = {
    k: v for k, v in dict.items(matplotlib.rcParamsDefault) if not k.startswith(_LEFT_ALONE)
}
_STYLE |= {"font.size": 8.5, "svg.hashsalt": "seacalc", "axes.linewidth": 0.6}
_DRAWING = threading.RLock()  # matplotlib's settings, fonts and maths parser are shared by every thread.


@contextmanager
def styled() -> Iterator[None]:
    """The same look whatever style the user's notebook has set. Only what differs is touched."""
    settings = matplotlib.rcParams
    with _DRAWING:
        theirs = {key: found for key, value in _STYLE.items() if (found := dict.get(settings, key)) != value}
        settings.update({key: _STYLE[key] for key in theirs})
        try:
            yield
        finally:
            settings.update(theirs)


class Canvas:
    """A figure that is kept, and drawn on again and again."""

    def __init__(self, size: tuple[float, float], dpi: float = 150) -> None:
        self.size = size
        with styled():
            self.figure = Figure(figsize=size, dpi=dpi)
        self.agg = FigureCanvasAgg(self.figure)

    def picture(self, drawing: Drawing, kind: str = "png") -> bytes:
        """The drawing as 'png', 'svg' or 'pdf'."""
        if drawing.fitted:
            return panels_picture([replace(drawing, size=self.size)], 1, kind, self.figure.dpi)
        with styled():
            drawing.draw_whole(self.fresh_axes(drawing.chart))
            if kind != "png":
                return _saved(self.figure, kind)
            self.agg.draw()  # type: ignore[no-untyped-call]
            return png_of(self.agg.buffer_rgba())  # type: ignore[no-untyped-call]

    def fresh_axes(self, chart: bool) -> Axes:
        # Clearing the figure would first rebuild the ticks of each of its axes.
        for old in self.figure.axes:
            self.figure.delaxes(old)
        self.figure.clear()
        width, height = self.size
        left, bottom, right, top = _CHART_MARGINS if chart else (0, 0, 0, 0)
        box = (left / width, bottom / height, 1 - (left + right) / width, 1 - (bottom + top) / height)
        axes = self.figure.add_axes(box)
        if chart:
            axes.spines[["top", "right"]].set_visible(False)
        else:
            axes.set_axis_off()
        return axes


def png_of(rgba: Any) -> bytes:
    """Unfiltered, which for flat colours is nearly as small as Pillow's PNG, and far quicker."""
    pixels = np.asarray(rgba)
    height, width, _ = pixels.shape
    rows = np.zeros((height, 1 + 4 * width), dtype=np.uint8)
    rows[:, 1:] = pixels.reshape(height, -1)
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0),
        b"IDAT" + zlib.compress(rows.data, 1),
        b"IEND",
    )
    framed = (
        struct.pack(">I", len(each) - 4) + each + struct.pack(">I", zlib.crc32(each)) for each in chunks
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def _saved(figure: Figure, kind: str) -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format=kind, metadata={"Date": None} if kind == "svg" else None)
    return buffer.getvalue()


def panels_picture(panels: Sequence[Drawing], columns: int, kind: str, dpi: float) -> bytes:
    """Charts in a grid, with measured margins. Several panels share one legend."""
    rows = math.ceil(len(panels) / columns)
    width, height = panels[0].size
    with styled():
        figure = Figure(figsize=(width * columns, height * rows), dpi=dpi, layout="constrained")
        for position, panel in enumerate(panels, start=1):
            axes = figure.add_subplot(rows, columns, position)
            axes.spines[["top", "right"]].set_visible(False)
            panel.draw_whole(axes)
        if len(panels) > 1:
            _share_legend(figure)
        return _saved(figure, kind)


def _share_legend(figure: Figure) -> None:
    entries: dict[str, Artist] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
        if legend := axes.get_legend():
            legend.remove()
    figure.legend([*entries.values()], [*entries], loc="outside right upper", frameon=False, fontsize=7.5)


def picture_of(drawing: Drawing, kind: str = "png") -> bytes:
    return Canvas(drawing.size).picture(drawing, kind)
