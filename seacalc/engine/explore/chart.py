"""A chart that shows in a notebook and saves to a file."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from seacalc.engine.core.errors import InputError
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.files.saving import write_whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_KINDS = ("png", "svg", "pdf")


class Chart:
    """One panel or several. As a cell's last line it shows itself."""

    def __init__(self, caption: str, panels: Sequence[Drawing], columns: int = 1) -> None:
        self.caption, self.panels, self._columns = caption, tuple(panels), columns

    def draw(self, axes: "Axes", panel: int = 0) -> None:
        """Draw on matplotlib axes of your own."""
        self.panels[panel].draw_whole(axes)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the picture, as .png, .svg or .pdf."""
        target = Path(path).expanduser()
        kind = target.suffix.lower().removeprefix(".")
        if kind not in _KINDS:
            raise InputError(f"Cannot save '{target.name}': a chart's name must end in .png, .svg or .pdf.")
        write_whole(target, self._picture(kind, dpi=200))

    def _picture(self, kind: str, dpi: float) -> bytes:
        from seacalc.engine.drawing.canvas import panels_picture

        return panels_picture(self.panels, self._columns, kind, dpi)

    def _repr_png_(self) -> bytes:
        return self._picture("png", dpi=115)

    def __repr__(self) -> str:
        return f"<chart: {self.caption}>"
