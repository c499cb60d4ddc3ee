"""Labels put together from pieces that were each typeset once.

matplotlib parses a whole label as maths again whenever one digit of it changes, which takes longer
than drawing everything else.
"""

# mypy: disable-error-code="no-untyped-call"

import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.text import Text

_PIECES = re.compile(r"\$[^$]+\$|\d|[^$\d]+")
_ACROSS = {"left": 0.0, "center": 0.5, "right": 1.0}


class _Piece(NamedTuple):
    """`ink` has a margin of `em` pixels to each side, with its baseline two of them from the top."""

    ink: Any
    advance: float
    ascent: float
    descent: float


def letter(text: Text, renderer: RendererAgg) -> None:
    """Draw the text, as `text.draw` would to within a pixel."""
    words, backing = text.get_text(), text.get_bbox_patch()
    is_plain = (
        not text.get_rotation() and "\n" not in words and r"\$" not in words and words.count("$") % 2 == 0
    )
    if not (is_plain and words) or (backing and backing.get_edgecolor()[3]):  # type: ignore[misc]
        text.draw(renderer)
        return
    font, dpi = text.get_fontproperties(), renderer.dpi
    em = _em(font, dpi)
    pieces = [_piece(each, font, dpi) for each in _PIECES.findall(words)]
    starts = np.cumsum([0.0, *(each.advance for each in pieces)])
    ink = np.zeros((3 * em, math.ceil(starts[-1]) + 2 * em + 2), dtype=np.uint8)
    for start, each in zip(starts.round().astype(int), pieces, strict=False):
        place = ink[:, start : start + each.ink.shape[1]]
        np.maximum(place, each.ink, out=place)

    tallest = [*pieces, _piece("lp", font, dpi)]
    ascent, descent = max(each.ascent for each in tallest), max(each.descent for each in tallest)
    to_baseline = {"top": -ascent, "bottom": descent, "baseline": 0.0, "center_baseline": -ascent / 2}
    x, y = text.get_transform().transform(text.get_position())
    x -= starts[-1] * _ACROSS[text.get_horizontalalignment()]
    y += to_baseline.get(text.get_verticalalignment(), (descent - ascent) / 2)
    if not (abs(x) < 1e5 and abs(y) < 1e5):
        return
    if backing:
        pad = getattr(backing.get_boxstyle(), "pad", 0) * em
        cover = np.full((round(ascent + descent + 2 * pad), round(starts[-1] + 2 * pad)), 255, dtype=np.uint8)
        _stamp(renderer, cover, x - pad, y - descent - pad, to_rgba(backing.get_facecolor()))
    _stamp(renderer, ink, x - em, y - em, to_rgba(text.get_color(), text.get_alpha()))


def _stamp(renderer: RendererAgg, ink: Any, left: float, bottom: float, colour: tuple[float, ...]) -> None:
    image = np.empty((*ink.shape, 4), dtype=np.uint8)
    image[..., :3] = [round(255 * each) for each in colour[:3]]
    image[..., 3] = ink[::-1] if colour[3] == 1 else ink[::-1] * colour[3]
    renderer.draw_image(renderer.new_gc(), round(left), round(bottom), image)


def _em(font: FontProperties, dpi: float) -> int:
    return math.ceil(font.get_size_in_points() * dpi / 72)


@lru_cache(maxsize=1024)
def _piece(words: str, font: FontProperties, dpi: float) -> _Piece:
    em, is_math, ruler = _em(font, dpi), words.startswith("$"), RendererAgg(1, 1, dpi)

    def size(sample: str) -> tuple[float, float, float]:
        return ruler.get_text_width_height_descent(sample, font, is_math)  # type: ignore[no-any-return]

    # Between two bars, so that spaces at its ends are measured too.
    advance = size(f"|{words}|")[0] - size("||")[0]
    _, height, descent = size(words)
    page = RendererAgg(math.ceil(advance) + 2 * em, 3 * em, dpi)
    page.draw_text(page.new_gc(), em, 2 * em, words, font, 0, ismath=is_math)
    return _Piece(np.array(page.buffer_rgba())[..., 3].copy(), advance, height - descent, descent)
