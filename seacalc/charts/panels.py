"""A published chart as panels of curves, each curve a sweep of one input."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from seacalc.engine.api import Calc
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.drawing.drawing import WIDE, Drawing
from seacalc.engine.drawing.family import Family
from seacalc.engine.explore.chart import Chart
from seacalc.engine.explore.sweep_charts import family_of
from seacalc.engine.explore.varying import Floats

# The inputs that make each curve of a family differ from the others, by the label of the curve.
Variants = Mapping[str, Mapping[str, Any]]
_SMALL_PANEL = (3.9, 2.5)
T = TypeVar("T")


@dataclass(frozen=True)
class Panel:
    """`result`, divided by `per`, against whichever of the `inputs` is an array."""

    calc: Calc
    result: str
    inputs: Mapping[str, Any]
    colours: Variants
    dashes: Variants = field(default_factory=lambda: {"": {}})
    title: str = ""
    x_label: str = ""
    y_label: str = ""
    per: float = 1.0
    top: float | None = None

    def family(self) -> Family:
        curves = []
        for colour, (label, coloured) in enumerate(self.colours.items()):
            for dashes, dashed in enumerate(self.dashes.values()):
                sweep = self.calc.sweep(outputs=[self.result], **{**self.inputs, **coloured, **dashed})
                family = family_of(sweep, [self.result])
                curve = family.curves[0]
                curves.append(
                    replace(
                        curve,
                        label="" if dashes else label,
                        y=curve.y / self.per,
                        colour=colour,
                        dashes=dashes,
                    )
                )
        return Family(
            curves,
            self.x_label or family.x_label,
            self.y_label or family.y_label,
            family.required,
            self.top,
            self.title,
            key=[(label, dashes) for dashes, label in enumerate(self.dashes) if label],
        )


class PublishedChart(Chart):
    """`values[panel, colour, dash]` is a curve's height at each of `x`. Each index counts from 0."""

    def __init__(self, caption: str, panels: Sequence[Panel]) -> None:
        families = [each.family() for each in panels]
        size, columns = (WIDE, 1) if len(panels) == 1 else (_SMALL_PANEL, 2)
        drawings = [Drawing(each.title, each.draw, size, chart=True, fitted=True) for each in families]
        super().__init__(caption, drawings, columns)
        self.x: Floats = families[0].curves[0].x
        self.values: dict[tuple[int, int, int], Floats] = {
            (panel, curve.colour, curve.dashes): curve.y
            for panel, family in enumerate(families)
            for curve in family.curves
        }


def chosen(charts: Mapping[Any, T], which: object) -> T:
    if not isinstance(which, str | int) or which not in charts:
        raise InputError(f"There is no chart {quoted(which)}. The charts are {', '.join(map(repr, charts))}.")
    return charts[which]


def tied_k_v(ratio: float) -> dict[str, Any]:
    """One sign alone, upward when the ratio is positive."""
    return {"k_v": lambda k_h: ratio * k_h, "reverse_k_v": False}


UPWARD_SHAKING: Variants = {f"$k_v/k_h$ = {ratio}": tied_k_v(ratio) for ratio in (0, 0.5, 1)}
