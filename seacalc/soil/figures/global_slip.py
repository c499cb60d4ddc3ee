"""The section with its critical circles and slices, and the circles that were tried."""

import math
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine import (
    BACKING,
    CONCRETE,
    DRIVING,
    INK,
    SEA,
    SOIL,
    WATER_LINE,
    Drawing,
    Outcome,
    Sketch,
    colour,
    math_label,
    significant,
    spread,
)
from seacalc.soil.global_slip.arcs import Arcs
from seacalc.soil.global_slip.factors import CAP
from seacalc.soil.global_slip.problem import Problem
from seacalc.soil.global_slip.section import HAIR, NO_WATER, Array, water_level
from seacalc.soil.global_slip.slices import effective_tops
from seacalc.soil.global_slip.slip import Slip
from seacalc.soil.global_slip.steps import governing, numbers_in, slips_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SIZE = (6.2, 2.9)
_SOILS = (SOIL, "#d9c9a3", "#c5b79b", "#e3d6c4", "#c9c3a0")
_BANDS = ((1.05, "#c0392b"), (1.2, "#e69f00"), (1.6, "#56a06b"), (math.inf, "#8a9bb0"))
_SMALL = 7.5


def drawings(result: Outcome) -> list[Drawing]:
    given = result.given
    with np.errstate(all="ignore"):
        problem = Problem(numbers_in(given, result.scope.options), result.scope.options)
        slips = slips_of(problem)
        worst = slips[governing(problem, given, slips)]
    case = worst.situation.lower()
    found = [
        Drawing(
            f"Section, to scale, with the circle of each case, and the slices and water of the {case} case.",
            partial(_section, slips, worst),
            _SIZE,
        )
    ]
    if worst.searches:
        words = f"Circles tried, a sample of those for the {case} case, by their factor of safety."
        found.append(Drawing(words, partial(_tried, worst), _SIZE))
    return found


class _Scene(Sketch):
    """Points are given as the slices have them, and drawn the way that the user's section faces."""

    def __init__(self, axes: "Axes", slip: Slip, x: tuple[float, float], y: tuple[float, float]) -> None:
        self.slip, self.section, self.facing = slip, slip.problem.section, slip.problem.facing
        first, last = sorted(self.facing * each for each in x)
        super().__init__(axes, (first, last), y)
        self.seaward, self.landward = sorted(self.facing * each for each in (self.left, self.right))
        lines = [self.section.ground, *self.section.tops, *filter(None, [slip.loading.table])]
        corners = np.concatenate([self.section.verticals, *(each.x for each in lines)])
        x_all = np.r_[np.linspace(self.seaward, self.landward, 120), corners - HAIR, corners + HAIR]
        self.x = np.sort(x_all[(x_all >= self.seaward) & (x_all <= self.landward)])
        self.y_g = self.section.ground.at(self.x)

    def stroke(self, x: Any, y: Any, ink: str, **style: Any) -> None:
        self.axes.plot(self.facing * np.ravel(x), np.ravel(y), color=ink, **style)

    def band(self, x: Array, low: Any, high: Any, fill: str, **style: Any) -> None:
        low, high = (np.broadcast_to(np.maximum(each, self.bottom), x.shape) for each in (low, high))
        self.axes.fill(self.facing * np.r_[x, x[::-1]], np.r_[high, low[::-1]], facecolor=fill, **style)

    def ground(self) -> None:
        section, loading, x, y_g = self.section, self.slip.loading, self.x, self.y_g
        if loading.h_sea > NO_WATER:
            self.band(x, self.bottom, loading.h_sea, SEA)
        for position, top in enumerate([y_g, *effective_tops(section, x)]):
            self.band(x, self.bottom, np.minimum(top, y_g), _SOILS[position % len(_SOILS)])
        if wall := section.wall:
            self.shape(wall.outline, CONCRETE, edge=INK)
            for body in wall.bodies if len(wall.bodies) > 1 else ():
                self.line([*body.corners, body.corners[0]], linewidth=0.4)
        self.stroke(x, y_g, INK, linewidth=0.9)
        if loading.is_wet:
            level = np.broadcast_to(water_level(section, loading, x, y_g), x.shape)
            self.stroke(x, level, WATER_LINE, linewidth=0.8)

    def surcharge(self) -> None:
        near, far = np.clip(self.section.strip, self.seaward, self.landward)
        if self.slip.loading.q and far > near:
            for x in np.linspace(near + HAIR, far - HAIR, min(2 + int((far - near) / 16 / self.point), 30)):
                y = float(self.section.ground.at(x))
                self.arrow((self.facing * x, y + 9 * self.point), (self.facing * x, y), DRIVING, width=0.6)
            x = (near + far) / 2
            words = f"{math_label('q')} = {significant(self.slip.loading.q / 1e3)} kPa"
            at = (self.facing * x, float(self.section.ground.at(x)))
            self.text(at, words, offset=(0, 11), va="bottom", color=DRIVING, fontsize=_SMALL)

    def arcs(self, arcs: Arcs, ink: str, points: int = 60, **style: Any) -> None:
        """As one line with gaps. Each runs on up its crack."""
        first, last = arcs.angle(arcs.x_0, arcs.y_0), arcs.angle(arcs.x_1, arcs.y_1)
        angles, gap = np.linspace(first, last, points), np.full_like(first, np.nan)
        x = np.vstack([arcs.x_c + arcs.R * np.sin(angles), arcs.x_1, gap])
        y = np.vstack([arcs.y_c - arcs.R * np.cos(angles), arcs.y_1 + self.section.d_crack, gap])
        self.stroke(x.T, y.T, ink, **style)

    def key(self, entries: list[tuple[str, str]]) -> None:
        """In the sky on the seaward side."""
        at, ha = (self.facing * self.seaward, self.top), "left" if self.facing > 0 else "right"
        for row, (words, ink) in enumerate(entries):
            offset = (4 * self.facing, -3 - 11 * row)
            self.text(at, words, offset=offset, ha=ha, va="top", color=ink, fontsize=_SMALL, bbox=BACKING)

    def strengths(self) -> None:
        """Each layer's, at the landward edge, if it shows there."""
        x = self.landward - 4 * self.point
        y_g = float(self.section.ground.at(x))
        levels = np.clip([y_g, *effective_tops(self.section, x), self.bottom], self.bottom, y_g)
        shown = np.flatnonzero(levels[:-1] > levels[1:])[: int((y_g - self.bottom) / (12 * self.point))]
        middles = spread([(levels[each] + levels[each + 1]) / 2 for each in shown], 11 * self.point)
        for position, y in zip(shown, middles, strict=True):
            c, phi, _, undrained = self.slip.loading.strengths[position]
            parts = [f"{math_label('phi')} = {significant(round(math.degrees(phi), 2))}°"] * (not undrained)
            parts += [f"{math_label('c_u' if undrained else 'c')} = {c / 1e3:.4g} kPa"] * (c > 0)
            ha = "right" if self.facing > 0 else "left"
            self.text(
                (self.facing * x, y),
                f"{position + 1}: {', '.join(parts)}",
                ha=ha,
                fontsize=_SMALL,
                bbox=BACKING,
            )

    def scale(self) -> None:
        """A bar of a round length, in the seaward corner."""
        fifth = (self.right - self.left) / 5
        decade = 10.0 ** math.floor(math.log10(fifth))
        length = max(each * decade for each in (1, 2, 5) if each * decade <= fifth)
        x, y = self.facing * (self.seaward + 6 * self.point), self.bottom + 6 * self.point
        self.dimension((x, y), (x + self.facing * length, y), f"{length:g} m")


def _extent(slips: list[Slip], margin: float) -> tuple[tuple[float, float], tuple[float, float]]:
    """Room for these arcs, for the ground about them, and for a centre that is not far off."""
    section = slips[0].problem.section
    x_0, x_1 = min(each.arc.x_0[0] for each in slips), max(each.arc.x_1[0] for each in slips)
    size = max(x_1 - x_0, float(np.ptp(section.ground.y)))
    x = (x_0 - margin * size, x_1 + margin * size)
    levels = section.ground.at(np.linspace(*x, 30))
    low, high = min(levels.min(), *(each.arc.lowest[0] for each in slips)), levels.max()
    above = [max(each.y_c, each.loading.h_sea) for each in slips]
    return x, (low - 0.1 * size, min(max(high + 0.2 * size, max(above) + 0.05 * size), high + 0.45 * size))


def _factor(F: float) -> str:
    return significant(min(F, CAP))


def _section(slips: dict[str, Slip], worst: Slip, axes: "Axes") -> None:
    scene = _Scene(axes, worst, *_extent([*slips.values()], 0.2))
    scene.ground()
    x, dx = worst.column(worst.slices.x), worst.column(worst.slices.dx)
    edges = worst.arc.x_0[0] + np.cumsum(dx)[:-1]
    base = worst.y_c - np.sqrt(np.maximum(worst.R**2 - (edges - worst.circle[0]) ** 2, 0))
    sides = np.column_stack([base, scene.section.ground.at(edges - HAIR), np.full(len(x) - 1, np.nan)])
    scene.stroke(np.repeat(edges, 3), sides, INK, linewidth=0.25, alpha=0.6)
    scene.surcharge()
    inks = {name: colour(position) for position, name in enumerate(slips)}
    for name, slip in slips.items():
        scene.arcs(slip.arc, inks[name], linewidth=1.8 if slip is worst else 1.0)
        if scene.bottom < slip.y_c < scene.top and scene.left < slip.x_c < scene.right:
            scene.stroke([slip.circle[0]], [slip.y_c], inks[name], marker="+", markersize=6)
    scene.key(
        [(f"{name}: {math_label('FS')} = {_factor(each.F)}", inks[name]) for name, each in slips.items()]
    )
    scene.strengths()
    scene.scale()


def _tried(slip: Slip, axes: "Axes") -> None:
    scene = _Scene(axes, slip, *_extent([slip], 0.55))
    scene.ground()
    search = slip.searches[slip.problem.loadings(slip.situation).index(slip.loading)]
    least = max(min(slip.F, CAP), 0.01)
    band = np.searchsorted([ratio * least for ratio, _ in _BANDS], search.sample_factors)
    for position, (_, ink) in reversed([*enumerate(_BANDS)]):
        scene.arcs(search.sample.only(band == position), ink, 24, linewidth=0.45, alpha=0.8)
    scene.arcs(slip.arc, INK, linewidth=1.8)
    entries = [(f"Critical: {_factor(slip.F)}", INK)]
    entries += [(f"Up to {ratio * least:.3g}", ink) for ratio, ink in _BANDS[:-1]]
    scene.key([*entries, ("Higher", _BANDS[-1][1])])
    scene.scale()
