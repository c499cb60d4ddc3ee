"""Labels as SVG outlines, put together from pieces that were each typeset once.

matplotlib parses a whole label as maths again whenever one digit of it changes, which takes longer
than drawing everything else.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath, text_to_path

Font = tuple[float, str, str]  # Size, weight and style.

_PIECES = re.compile(r"\\\$|\$[^$]+\$|\d|(?:[^$\d\\]|\\(?!\$))+|\$")
_ACROSS = {"left": 0.0, "center": 0.5, "right": 1.0}
_VERBS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_LINE_SPACING = 1.35


class Height(NamedTuple):
    total: float
    descent: float


class _Piece(NamedTuple):
    outline: str
    advance: float
    ascent: float
    descent: float


class Lettering:
    """The labels of one picture. Each distinct piece is defined once."""

    def __init__(self) -> None:
        self._used: dict[str, int] = {}

    def set(self, words: str, font: Font, ha: str) -> tuple[str, float, Height]:
        """The outlines, from the top left corner of the label, with its width and height."""
        lines = [[_piece(each, font) for each in _PIECES.findall(line)] for line in words.split("\n")]
        usual, width = _piece("lp", font), max(sum(each.advance for each in line) for line in lines)
        parts, y, descent = [], 0.0, 0.0
        for at, line in enumerate(lines):
            ascent = max(each.ascent for each in (usual, *line))
            y += descent + max(ascent, usual.ascent * _LINE_SPACING * bool(at))
            descent = max(each.descent for each in (usual, *line))
            x = (width - sum(each.advance for each in line)) * _ACROSS[ha]
            for each in line:
                number = self._used.setdefault(each.outline, len(self._used))
                parts.append(f'<use href="#t{number}" x="{x:.2f}" y="{y:.2f}"/>')
                x += each.advance
        return "".join(parts), width, Height(y + descent, descent)

    def definitions(self) -> str:
        return "".join(f'<path id="t{number}" d="{outline}"/>' for outline, number in self._used.items())


@lru_cache(maxsize=1024)
def _piece(words: str, font: Font) -> _Piece:
    style = FontProperties(size=font[0], weight=font[1], style=font[2])  # type: ignore[arg-type]
    is_math = len(words) > 2 and words[0] == words[-1] == "$"

    def size(sample: str) -> tuple[float, float, float]:
        plain = sample if is_math else sample.replace(r"\$", "$")
        return text_to_path.get_text_width_height_descent(plain, style, is_math)

    # Between two bars, so that spaces at its ends are measured too.
    advance = size(f"|{words}|")[0] - size("||")[0]
    if not words.strip():
        return _Piece("", advance, 0, 0)
    _, height, descent = size(words)
    outline = "".join(
        _VERBS[verb] + " ".join(f"{x:.2f} {-y:.2f}" for x, y in points.reshape(-1, 2))
        if verb in _VERBS
        else "Z"
        for points, verb in TextPath((0, 0), words, prop=style).iter_segments(simplify=False)
    )
    return _Piece(outline, advance, height - descent, descent)
