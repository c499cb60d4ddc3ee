"""Charts whose lines come from running the calc itself over an array, so that they cannot differ from it."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from seacalc.engine import BACKING, DRIVING, Evaluation, Outcome, colour

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CHART = (6.2, 2.9)
BLUE, ORANGE, GREEN, GREY = colour(0), colour(1), colour(2), "0.45"


def swept(result: Outcome, changes: Mapping[str, object], names: Sequence[str]) -> list[Any]:
    """These results, each in its own unit, with some inputs changed. None leaves an input out."""
    columns = Evaluation(result.calc, {**result.inputs, **changes}, names).columns(names)
    return [columns[name] for name in names]


def mark(axes: "Axes", x: float, y: float, words: str, *, below: bool = False, side: int = 0) -> None:
    """The present case, labelled to the `side` (-1 is left) if there is room. Set the limits first."""
    across = (axes.transScale + axes.transLimits).transform((x, y))[0]
    if not (side and 0.3 < across < 0.7):
        side = -1 if across > 0.55 else 1
    axes.plot([x], [y], color=DRIVING, marker="o", markersize=5, clip_on=False, zorder=5)
    axes.annotate(
        words,
        (x, y),
        (6 * side, -6 if below else 6),
        textcoords="offset points",
        ha="left" if side > 0 else "right",
        va="top" if below else "bottom",
        color=DRIVING,
        bbox=BACKING,
        annotation_clip=False,
    )


def plain_ticks(axes: "Axes") -> None:
    """Numbers in place of powers of ten, on whichever axes are logarithmic."""
    for axis in (axes.xaxis, axes.yaxis):
        if axis.get_scale() == "log":
            axis.set_major_formatter("{x:g}")
            axis.set_minor_formatter("")


def legend(axes: "Axes", where: Any) -> None:
    axes.legend(loc=where, fontsize=7.5, framealpha=0.85, edgecolor="none", labelspacing=0.3)
