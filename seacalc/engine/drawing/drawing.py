"""A figure that has not been drawn yet."""

import re
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from seacalc.engine.core.units import Unit
from seacalc.engine.drawing.restating import restated_text, restating
from seacalc.engine.drawing.symbols import plain_words

if TYPE_CHECKING:
    from matplotlib.axes import Axes

WIDE, HALF = (6.2, 3.3), (3.45, 2.7)


@dataclass(frozen=True)
class Backdrop:
    """A chart's limits, labels and legend. A dashboard redraws them only when `key` changes."""

    key: Hashable
    draw: Callable[["Axes"], None] = field(compare=False)


@dataclass(frozen=True)
class Drawing:
    """`size` is in inches. A dashboard shows the drawing marked `live`, or else the first.

    A `chart` keeps its axes, and a margin for their labels. A sketch fills the whole figure.
    A `fitted` chart has its margins measured, which is slower, so that a legend may stand beside it.
    One that is `in_full` is left off a standard sheet. In the caption, `$name$` is a symbol.
    A `dense` one is shrunk whole to fit a dashboard, so that its labels keep their room.
    `shown_in` gives the unit that takes each SI unit's place.
    """

    caption: str
    draw: Callable[["Axes"], None]
    size: tuple[float, float] = WIDE
    chart: bool = False
    live: bool = False
    fitted: bool = False
    backdrop: Backdrop | None = None
    in_full: bool = False
    dense: bool = False
    shown_in: Callable[[Unit], Unit] | None = None

    def draw_whole(self, axes: "Axes") -> None:
        with restating(axes, self.shown_in):
            if self.backdrop:
                self.backdrop.draw(axes)
            self.draw(axes)

    def restated(self, shown_in: Callable[[Unit], Unit]) -> "Drawing":
        return replace(self, caption=restated_text(self.caption, shown_in), shown_in=shown_in)

    @property
    def plain_caption(self) -> str:
        return plain_words(self.caption)

    @property
    def name(self) -> str:
        """The caption's opening words, which stay the same as the inputs change."""
        return plain_words(re.split(r"[,:]|\.(?!\d)", self.caption)[0])
