"""A result's drawing by itself, to open a lesson with."""

from dataclasses import dataclass

from seacalc.engine.api import Result
from seacalc.engine.drawing.canvas import picture_of


@dataclass(frozen=True)
class Picture:
    caption: str
    png: bytes

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return self.png, {"width": 620}

    def __repr__(self) -> str:
        return self.caption


def sketch(result: Result, index: int = 0) -> Picture:
    """One of the figures on a result's sheet; by default, the first."""
    drawing = (result.calc.figures(result) if result.calc.figures else ())[index]
    return Picture(drawing.plain_caption, picture_of(drawing))
