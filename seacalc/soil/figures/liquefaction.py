"""A log's resistance, stress ratios, factor of safety and settlement, against depth."""

import math
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine import DRIVING, INK, RESISTING, WATER_LINE, Backdrop, Drawing, Outcome, math_label

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MARGINS, _GAP = (0.52, 0.42, 0.1, 0.34), 0.16  # Inches: left, bottom, right, top; and between panels.
_LIQUEFIED, _CLAY, _FAINT = "#f6cfc9", "#e0e0e0", "#8a8a8a"
_MOST_DRAWN, _MOST_MARKED = 3000, 80
_EXEMPT = 999


def drawings(result: Outcome) -> list[Drawing]:
    log = _Log(result)
    key = "Soil that liquefies is red, clay grey and the water table blue. The least factor is ringed."
    frame = (log.bottom, log.widest)
    return [
        Drawing(
            f"The log against depth. {key} A value off the scale is drawn at its edge.",
            log.panels,
            (6.2, 3.3),
        ),
        Drawing(
            f"Factor of safety against depth. {key}",
            log.factors,
            chart=True,
            live=True,
            backdrop=Backdrop(("liquefaction", frame), partial(_factor_frame, *frame)),
            in_full=True,
        ),
    ]


@dataclass
class _Log:
    result: Outcome

    def __post_init__(self) -> None:
        self.z, self.FS = self.column("z"), self.column("FS")
        self.bottom = math.ceil(self.column("z_lower")[-1])
        self.widest = math.ceil(2 * self.value("FS_required_liquefaction"))
        self.is_boring = "N_rows" in self.result.scope.log.series
        # Of a long sounding, the worst row of each run, so that no low factor is lost.
        runs = np.array_split(np.arange(len(self.z)), _MOST_DRAWN) if len(self.z) > _MOST_DRAWN else None
        self.drawn: Any = slice(None) if runs is None else [each[self.FS[each].argmin()] for each in runs]

    def column(self, name: str) -> Any:
        return self.result.scope.log.series[f"{name}_rows"].numbers

    def value(self, name: str) -> float:
        return float(self.result.scope.values[name])

    def panels(self, axes: "Axes") -> None:
        reading, ratios, factors, settling = panels = _side_by_side(axes, 4)
        names = ("N", "N_1_60cs") if self.is_boring else ("q_c1N", "q_c1Ncs")
        for panel in (reading, ratios, settling):
            self._ground(panel, transform=panel.get_yaxis_transform())
        for name, colour in zip(names, (_FAINT, INK), strict=True):
            self._trace(reading, self.column(name), colour, label=math_label(name))
        reading.set_xlim(0, None)
        reading.set(xlabel="Blow count" if self.is_boring else "Normalised cone", ylabel="Depth (m)")
        demand = self.column("CSR")
        most = math.ceil(25 * float(demand.max())) / 10 or 0.1
        self._trace(ratios, demand, DRIVING, label="CSR", marker="")
        self._trace(ratios, self._if_liquefiable(self.column("CRR"), most), RESISTING, label="CRR")
        ratios.set(xlim=(0, most), xlabel="Stress ratio")
        self.factors(factors)
        factors.plot([], [], color=INK, linewidth=0.7, linestyle="--", label="Required")
        factors.set(xlim=(0, self.widest), xlabel="Factor of safety")
        below = 1000 * np.cumsum(self.column("Delta_s")[::-1])[::-1]
        tops = np.maximum(self.column("z_upper"), min(self.value("z_w"), self.bottom))
        depths = [0, *tops[self.drawn], max(self.column("z_lower")[-1], tops[-1])]
        settling.plot([below[0], *below[self.drawn], 0], depths, color=INK, linewidth=0.9)
        settling.set(xlim=(0, max(1.15 * below[0], 10)), xlabel="Settlement (mm)")
        for panel in panels:
            panel.set_ylim(self.bottom, 0)
        for panel in (reading, ratios, factors):
            place: dict[str, Any] = {"loc": "lower center", "bbox_to_anchor": (0.5, 1), "borderaxespad": 0}
            is_wide = axes.figure.bbox.width / axes.figure.dpi > 5
            panel.legend(
                ncols=1 + is_wide, fontsize=7, frameon=False, handlelength=1.3, columnspacing=0.8, **place
            )

    def factors(self, axes: "Axes") -> None:
        self._ground(axes)
        ends, required = [0, self.bottom], self.value("FS_required_liquefaction")
        axes.plot([1, 1], ends, color=DRIVING, linewidth=0.7)
        axes.plot([required] * 2, ends, color=INK, linewidth=0.7, linestyle="--")
        self._trace(axes, self._if_liquefiable(self.FS, self.widest), INK)
        least = [self.value("FS_liquefaction")], [self.value("z_critical")]
        axes.plot(*least, color=DRIVING, marker="o", markersize=7, markerfacecolor="none")

    def _if_liquefiable(self, numbers: Any, most: float) -> Any:
        return np.where(self.FS < _EXEMPT, np.minimum(numbers, most), np.nan)

    def _trace(self, axes: "Axes", numbers: Any, colour: str, **style: Any) -> None:
        marked: dict[str, Any] = {"marker": "o", "markersize": 3} if len(self.z) <= _MOST_MARKED else {}
        axes.plot(numbers[self.drawn], self.z[self.drawn], color=colour, linewidth=0.8, **marked | style)

    def _ground(self, axes: "Axes", **across: Any) -> None:
        """Across the width of the chart of factors, or of any panel whose `transform` is given."""
        water, width = self.value("z_w"), 1 if across else self.widest
        is_clay = self.column("clay") > 0 if self.is_boring else self.column("I_c") > self.value("I_c_limit")
        for where, colour, highest in ((is_clay, _CLAY, 0.0), (self.FS < 1, _LIQUEFIED, water)):
            edges = np.flatnonzero(np.diff(where, prepend=False, append=False))
            if len(edges):
                tops = np.maximum(self.column("z_upper")[edges[::2]], highest)
                bases = self.column("z_lower")[edges[1::2] - 1]
                depths = np.column_stack([tops, tops, bases, bases]).ravel()
                axes.fill(
                    np.tile([0, width, width, 0], len(tops)), depths, facecolor=colour, linewidth=0, **across
                )
        axes.plot([0, width], [water] * 2, color=WATER_LINE, linewidth=0.9, **across)


def _factor_frame(bottom: float, widest: float, axes: "Axes") -> None:
    axes.set(xlim=(0, widest), ylim=(bottom, 0), xlabel="Factor of safety", ylabel="Depth (m)")
    axes.plot([], [], color=INK, linewidth=0.7, linestyle="--", label="Required")
    axes.legend(loc="lower left", fontsize=6.5, framealpha=0.85, edgecolor="none")


def _side_by_side(axes: "Axes", count: int) -> "list[Axes]":
    width, height = (pixels / axes.figure.dpi for pixels in axes.figure.bbox.size)
    left, bottom, right, top = _MARGINS
    each = (width - left - right - (count - 1) * _GAP) / count
    panels = []
    for position in range(count):
        box = (
            (left + position * (each + _GAP)) / width,
            bottom / height,
            each / width,
            1 - (bottom + top) / height,
        )
        panel = axes.inset_axes(box)
        panel.tick_params(labelsize=7)
        panel.locator_params(axis="x", nbins=3)
        panel.xaxis.label.set_fontsize(7.5)
        if position:
            panel.set_yticks([])
        panels.append(panel)
    return panels
