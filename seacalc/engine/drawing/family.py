"""A family of curves, with the required value marked and a gap wherever there is no answer."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine.drawing.labels import NO_ANSWER, colour, dashes
from seacalc.engine.drawing.sketch import INK

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_MARKERS = 12


@dataclass(frozen=True)
class Curve:
    """`gaps` marks where it has no answer, by the words for each cause. `y` is NaN there."""

    label: str
    x: Any
    y: Any
    colour: int = 0
    dashes: int = 0
    gaps: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Family:
    """`required` holds the limits, each a number or a row along x. `top` cuts the y axis off."""

    curves: Sequence[Curve]
    x_label: str
    y_label: str
    required: Sequence[Any] = ()
    top: float | None = None
    title: str = ""
    key: Sequence[tuple[str, int]] = ()  # What each kind of dash stands for.

    def draw(self, axes: "Axes") -> None:
        for each in self.curves:
            known = np.isfinite(each.y)
            # A point with no neighbour would otherwise not be drawn at all.
            alone = known & ~np.r_[False, known[:-1]] & ~np.r_[known[1:], False]
            marked = known if len(each.x) <= _MOST_MARKERS else alone
            style: dict[str, Any] = {
                "color": colour(each.colour),
                "linestyle": dashes(each.dashes),
                "linewidth": 1.2,
            }
            marks: dict[str, Any] = (
                {"marker": "o", "markersize": 2.5, "markevery": marked} if marked.any() else {}
            )
            axes.plot(each.x, each.y, label=each.label, **style, **marks)
        for words, kind in self.key:
            axes.plot([], [], color="0.4", linestyle=dashes(kind), linewidth=1.2, label=words)
        x = self.curves[0].x
        for position, limit in enumerate(self.required):
            label = None if position else "Required"
            axes.plot(x, np.broadcast_to(limit, x.shape), color=INK, linewidth=3, alpha=0.3, label=label)
        self._mark_gaps(axes)
        if x[0] < x[-1]:
            axes.set_xlim(x[0], x[-1])
        if self.top is not None:
            axes.set_ylim(0, min(self.top, axes.get_ylim()[1]))
        axes.set(xlabel=self.x_label, ylabel=self.y_label)
        axes.set_title(self.title, fontsize=8.5)
        axes.grid(color="0.92", linewidth=0.5)
        axes.set_axisbelow(True)
        if axes.get_legend_handles_labels()[0]:
            axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=7.5)

    def _mark_gaps(self, axes: "Axes") -> None:
        """A grey band where no curve has an answer, and a cross where just one curve ends."""
        x, across = self.curves[0].x, axes.get_xaxis_transform()
        everywhere = np.zeros(len(x), dtype=bool)
        for position, words in enumerate(dict.fromkeys(w for each in self.curves for w in each.gaps)):
            shared = np.all([each.gaps.get(words, np.zeros_like(everywhere)) for each in self.curves], axis=0)
            if shared.any():
                edges = cell_edges(x)
                look = {"facecolor": "white", "hatch": "///"} if position else {"facecolor": NO_ANSWER}
                band: dict[str, Any] = {"step": "post", "edgecolor": "0.75", "linewidth": 0, **look}
                axes.fill_between(edges, 0, np.r_[shared, False], transform=across, label=words, **band)
                everywhere |= shared
        causes: dict[str, None] = {}
        for each in self.curves:
            for words, gap in each.gaps.items():
                own = gap & ~everywhere
                ends = np.isfinite(each.y) & (np.r_[own[1:], False] | np.r_[False, own[:-1]])
                if ends.any():
                    causes[words] = None
                    axes.plot(each.x[ends], each.y[ends], "x", color=colour(each.colour), markersize=6)
        if causes:
            axes.plot([], [], "x", color="0.4", label=f"{' or '.join(causes).capitalize()} beyond")


def cell_edges(centres: Any) -> Any:
    """Halfway between neighbours, so that each point owns the stretch nearest to it."""
    if len(centres) == 1:
        return centres[0] + np.array([-0.5, 0.5]) * (abs(centres[0]) / 10 or 1)
    middles = (centres[1:] + centres[:-1]) / 2
    return np.r_[2 * centres[0] - middles[0], middles, 2 * centres[-1] - middles[-1]]
