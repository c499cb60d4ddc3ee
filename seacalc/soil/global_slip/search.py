"""The circle of least factor: a grid of exits, entries and bulges, then a descent from several low points."""

import itertools
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seacalc.soil.global_slip.arcs import Arcs, arcs_of, snapped
from seacalc.soil.global_slip.chords import Chords, Limits
from seacalc.soil.global_slip.factors import CAP, factors
from seacalc.soil.global_slip.section import HAIR, Array, Loading, Section

_ROUGH_SLICES = 16  # They place a minimum about as well as many more.
_PLACES, _PLACES_BY_A_WALL, _MOST_FACES = 18, 10, 8
_BULGES = np.array([0, 0.3, 0.65, 1])[:, None]
_STARTS, _MOST_ROUNDS, _FINEST = 5, 30, 1 / 40
_MOST_CHORDS = 400  # At a time, to bound the memory.
_RUNNERS_UP = 300
_KEPT = 120  # Arcs, for the drawing.
# Exits and entries about a corner, in least depths: a small slip there can fall between the grid's lines.
_SHORT_CHORDS = np.array([[0, 0, -4, -8, -3, -2, -6, -1], [4, 8, 0, 0, 1, 2, 2, 4]])
_MOST_CORNERS, _SHORT_STARTS = 50, 2
_THREE = np.array([-1.0, 0, 1])
_MILLIMETRES = np.array([*itertools.product([0, -1, 1], repeat=3)]).T / 1000


class Searched(NamedTuple):
    """`circle` is as it prints. `skipped` is Bishop's least factor where Spencer's method had no root."""

    circle: tuple[float, float, float] | None
    circles_tried: int
    sample: Arcs
    sample_factors: Array
    skipped: float


@lru_cache(maxsize=512)
def searched(section: Section, loading: Loading, limits: Limits, n_slices: int, method: str) -> Searched:
    search = _Search(section, loading, limits, n_slices, method)
    starts, steps = (np.hstack(each) for each in zip(search.low_points(), search.small_slips(), strict=True))
    gridded = len(search.tried)
    circle = search.as_printed(search.descend(starts, steps)) if starts.size else None
    grid = np.concatenate(search.tried[:gridded], axis=1)
    ranked = grid[:, np.argsort(grid[-1], kind="stable")[: np.isfinite(grid[-1]).sum()]]
    sample = ranked[
        :, np.unique((np.linspace(0, 0.999, _KEPT) ** 2 * ranked.shape[1]).astype(int))[: ranked.size]
    ]
    count = sum(each.shape[1] for each in search.tried)
    return Searched(circle, count, Arcs(*sample[:-1]), sample[-1], search.skipped)


class _Search:
    """A trial is an exit and an entry, as places along the ground, and a bulge."""

    def __init__(
        self, section: Section, loading: Loading, limits: Limits, n_slices: int, method: str
    ) -> None:
        self.section, self.loading, self.limits, self.method = section, loading, limits, method
        self.n_slices = n_slices
        # Whether Spencer's method has a root can turn on the steepest slice, so it takes them all.
        self.rough = n_slices if method == "spencer" else min(n_slices, _ROUGH_SLICES)
        self.exits, self.entries, self.keys = _places(section)
        self.tried: list[Array] = []
        self.skipped = np.inf

    def low_points(self) -> tuple[Array, Array]:
        """Trials from the grid that lie apart, with its spacing at each."""
        exits, entries = np.meshgrid(self.exits, self.entries, indexing="ij")
        F, bulges = np.full(exits.shape, np.inf), np.zeros(exits.shape)
        pairs = np.argwhere(exits < entries)
        for some in np.array_split(pairs, len(pairs) // _MOST_CHORDS + 1):
            at = tuple(some.T)
            F[at], bulges[at] = self._least(exits[at], entries[at], _BULGES)
        padded = np.pad(F, 1, constant_values=np.inf)
        around = np.lib.stride_tricks.sliding_window_view(padded, (3, 3)).min(axis=(2, 3))
        # Hollows come first. Then comes the best for each other exit, as the factor jumps at a toe.
        rank = np.where(around >= F, 0, np.where(F.min(axis=1, keepdims=True) >= F, 1, 2))
        rank[1.3 * F.min() < F] += 2
        order = np.lexsort((F.ravel(), rank.ravel()))
        i, j = np.unravel_index(order[np.isfinite(F.ravel()[order])][:_STARTS], F.shape)
        steps = [_spacing(self.exits)[i] / 2, _spacing(self.entries)[j] / 2, np.full(len(i), 0.17)]
        return np.array([exits[i, j], entries[i, j], bulges[i, j], F[i, j]]), np.array(steps)

    def small_slips(self) -> tuple[Array, Array]:
        """The best short chords about a corner, an outcrop or the edge of a load, likewise."""
        corners = self.keys[1:-1][:: len(self.keys) // _MOST_CORNERS + 1]
        if self.section.wall or not len(corners):
            return np.empty((4, 0)), np.empty((3, 0))
        depth = max(self.limits.d_min, self.section.d_crack)
        ends = np.clip(corners + depth * _SHORT_CHORDS[:, :, None], 0, self.keys[-1]).reshape(2, -1)
        F, bulges = self._least(ends[0], ends[1], _BULGES)
        best = F.reshape(-1, len(corners)).argmin(axis=0) * len(corners) + np.arange(len(corners))
        best = best[np.argsort(F[best], kind="stable")][: min(_SHORT_STARTS, np.isfinite(F[best]).sum())]
        return np.array([*ends, bulges, F])[:, best], np.outer([depth, depth, 0.17], np.ones(len(best)))

    def descend(self, trials: Array, steps: Array) -> Array:
        """Move each to the least of its neighbours, and close in when that gains little."""
        scale = np.ones(trials.shape[1])
        for turn in range(_MOST_ROUNDS):
            has_hope = trials[3] <= trials[3].min() * (1 + 0.6 * scale)
            if not len(live := np.flatnonzero((scale > _FINEST) & has_hope)):
                break
            (exit_, entry, bulge, before), step = trials[:, live], steps[:, live] * scale[live]
            # Unequal steps, by turns, find the way along a limit that runs aslant.
            step[:2] *= np.array([[1, 1], [1, 0.6], [0.6, 1]])[turn % 3, :, None]
            exits = np.repeat(self._beside(exit_, step[0], self.exits), 3, axis=0)
            entries = np.tile(self._beside(entry, step[1], self.entries), (3, 1))
            bulges = np.tile(np.clip(bulge + _THREE[:, None] * step[2], 0, 1), 9)
            F, bulges = (each.reshape(9, -1) for each in self._least(exits.ravel(), entries.ravel(), bulges))
            best = F.argmin(axis=0), np.arange(len(live))
            moved = np.array([exits[best], entries[best], bulges[best], F[best]])
            trials[:, live] = np.where(F[best] < before, moved, trials[:, live])
            scale[live] *= np.where(F[best] < before * (1 - 3e-4), 1, 0.5)
        return trials

    def as_printed(self, trials: Array) -> tuple[float, float, float] | None:
        """The least of the circles in whole millimetres about these trials, read as a typed one is."""
        trials = trials[:, trials[3] <= 1.03 * trials[3].min()]
        found = np.array(Chords(self.section, self.limits, *trials[:2]).circles(trials[2]))
        arcs, _ = arcs_of(self.section, *found)
        exact = np.nan_to_num(
            factors(self.section, self.loading, arcs, self.n_slices, self.method), nan=np.inf
        )
        circles, F = self._rounded(found[:, [exact.argmin()]].round(3) + _MILLIMETRES)
        if not F.min(initial=np.inf) <= 1.001 * exact.min():
            # The factor leaps there, as when the foot of a crack meets a stronger layer. So look wider.
            tried = np.concatenate(self.tried, axis=1)
            others, their_F = self._rounded(tried[:3, np.argsort(tried[-1], kind="stable")[:_RUNNERS_UP]])
            circles, F = np.hstack([circles, others]), np.r_[F, their_F]
        return tuple(circles[:, F.argmin()].tolist()) if len(F) else None

    def _rounded(self, circles: Array) -> tuple[Array, Array]:
        """Those that are still slips, with their factors."""
        x_c, y_c, R = circles.round(3)
        R = snapped(self.section, x_c, y_c, snapped(self.section, x_c, y_c, R).round(3))
        arcs, faults = arcs_of(self.section, x_c, y_c, R)
        arcs = arcs.only(faults == 0)
        F = factors(self.section, self.loading, arcs, self.n_slices, self.method)
        return np.array(arcs[:3])[:, ~np.isnan(F)], np.minimum(F[~np.isnan(F)], CAP)

    def _least(self, exits: Array, entries: Array, bulges: Array) -> tuple[Array, Array]:
        """Each chord's least factor, with its bulge: one of these, or one that skims a layer's top."""
        chords = Chords(self.section, self.limits, exits, entries)
        skimming = [chords.bulge_to(each) for each in self.section.tops]
        bulges = np.vstack([np.broadcast_to(bulges, (len(bulges), len(exits))), *skimming])
        circles = chords.circles(bulges)
        row, column = np.nonzero(np.isfinite(circles[2]))
        arcs, faults = arcs_of(self.section, *(each[row, column] for each in circles))
        is_as_meant = abs(arcs.x_0 - chords.x_0[column]) + abs(arcs.x_1 - chords.x_1[column]) < 1e-3
        # One that just misses a corner would be another circle when typed back.
        is_as_meant &= abs(snapped(self.section, *arcs[:3]) - arcs.R) < HAIR
        arcs = arcs.only(is_sound := is_as_meant & (faults == 0))
        found = np.minimum(factors(self.section, self.loading, arcs, self.rough, self.method), CAP)
        if (is_skipped := np.isnan(found)).any() and self.method == "spencer":
            by_bishop = factors(self.section, self.loading, arcs.only(is_skipped), self.rough, "bishop")
            self.skipped = min(self.skipped, float(by_bishop.min()))
        self.tried.append(np.array([*arcs, found]))
        F = np.full(bulges.shape, np.inf)
        F[row[is_sound], column[is_sound]] = np.where(is_skipped, np.inf, found)
        best = F.argmin(axis=0), np.arange(len(exits))
        return F[best], bulges[best]

    def _beside(self, places: Array, steps: Array, allowed: Array) -> Array:
        """Each place and one a step to either side. A step stops at a corner, where minima often lie."""
        back = self.keys[np.maximum(np.searchsorted(self.keys, places - HAIR) - 1, 0)]
        on = self.keys[np.minimum(np.searchsorted(self.keys, places + HAIR), len(self.keys) - 1)]
        three = [np.maximum(places - steps, back), places, np.minimum(places + steps, on)]
        return np.asarray(np.clip(three, allowed[0], allowed[-1]))


def _spacing(places: Array) -> Array:
    """The wider of the gaps beside each."""
    gaps = np.r_[0, np.diff(places), 0]
    return np.asarray(np.maximum(gaps[:-1], gaps[1:]))


@lru_cache(maxsize=16)
def _places(section: Section) -> tuple[Array, Array, Array]:
    """Exits and entries for the grid, which are closest where the ground slopes or the load changes; and
    the places at which the factor may have a kink."""
    ground = section.ground
    along, heights = ground.places, abs(np.diff(ground.y))
    size = max(float(np.ptp(section.corners[1])), along[-1] / 200)
    loaded = np.interp(section.strip, ground.x, along)
    loaded = loaded[(loaded > 0) & (loaded < along[-1])]
    keys = np.unique([*along, *loaded, *_outcrops(section)])

    faces = np.flatnonzero(heights)
    spans = np.array([*zip(along[faces], along[faces + 1], strict=True), *zip(loaded, loaded, strict=True)])

    def spread(first: float, last: float, count: int) -> Array:
        fine = np.linspace(first, last, 400)
        away = np.maximum(spans[:, :1] - fine, fine - spans[:, 1:]).min(axis=0) if spans.size else 0 * fine
        share = np.cumsum(1 / (np.maximum(away, 0) + size / 2))
        return np.interp(np.linspace(share[0], share[-1], count), share, fine)

    steepness = heights * heights / np.diff(along)
    tallest = np.argsort(-steepness, kind="stable")[: min(len(faces), _MOST_FACES)]
    marks = [*along[tallest], *along[tallest + 1], *loaded, *_outcrops(section)[: 2 * _MOST_FACES]]
    marks += [*np.minimum(along[tallest + 1] + heights[tallest] / 2, along[-1])]
    if not section.wall:
        every = _merged(marks, spread(0, along[-1], _PLACES + 2 * len(tallest)))
        return every, every, keys
    toe = float(np.interp(-HAIR / 100, ground.x, along))
    heel = float(np.interp(section.wall.b + HAIR / 100, ground.x, along))
    exits = _merged([each for each in marks if each < toe + HAIR], spread(0, toe, _PLACES_BY_A_WALL))
    entries = _merged([each for each in marks if each > heel], spread(heel, along[-1], _PLACES_BY_A_WALL))
    return exits, entries, keys


def _merged(marks: list[float], others: Array) -> Array:
    """The marks, and those of the others that are not hard by one. The two ends stay."""
    gaps = abs(others - np.array([np.inf, *marks])[:, None]).min(axis=0)
    is_kept = gaps > _spacing(others) / 4
    is_kept[[0, -1]] = gaps[[0, -1]] > HAIR
    return np.unique([*marks, *others[is_kept]])


def _outcrops(section: Section) -> list[float]:
    """The places at which a layer's top comes out of the ground, or meets the foot of a crack."""
    ground = section.ground
    found = []
    for top, depth in itertools.product(section.tops, dict.fromkeys([0.0, section.d_crack])):
        places = np.unique([*ground.places, *np.interp(top.x, ground.x, ground.places)])
        x, y = ground.point(places)
        gap = y - depth - top.at(x)
        at = np.flatnonzero(gap[:-1] * gap[1:] < 0)
        found += [*(places[at] + np.diff(places)[at] * gap[at] / (gap[at] - gap[at + 1]))]
    return found
