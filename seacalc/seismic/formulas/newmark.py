"""Newmark's rigid block, which slides one way, solved exactly for a record that is straight between samples.

While the block slides, its speed over the ground is the rise of S since the slip began, S being the
integral of the acceleration less the yield level. A slip begins where the acceleration passes the level
with S at its lowest so far, and ends where S is back at that value. So the record is integrated once,
and each level costs only as much as it has crossings.

Here the unit of time is one step, and a level is in the unit of the samples. A level below zero is that
of a block which slides the other way, as under the record inverted.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from seacalc.seismic.records.accelerogram import Record

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

_MOST_CROSSINGS = 2_000_000  # Levels are taken in groups of this many crossings, to bound the memory.


class _Passes(NamedTuple):
    """Each sample that is past more levels than the one before: the lowest of them, and how many."""

    sample: Indices
    lowest: Indices
    levels: Indices


class _Slips(NamedTuple):
    """For each slip: which level it is at, when it starts and stops, and how far it goes."""

    level: Indices
    start: Floats
    stop: Floats
    distance: Floats


class Ground:
    """A record with its first two integrals."""

    def __init__(self, record: Record) -> None:
        self.a, self.v = record.samples, record.velocity
        self.slope, self.u = np.zeros((2, len(self.a)))
        np.subtract(self.a[1:], self.a[:-1], out=self.slope[:-1])
        np.cumsum((self.v + self.a / 2 + self.slope / 6)[:-1], out=self.u[1:])

    def sliding(self, level: Any) -> Floats:
        """The whole distance slid under the record, then inverted. It is NaN unless the level is above 0."""
        levels = np.multiply.outer((1.0, -1.0), level)
        valid = np.broadcast_to(levels[0] > 0, levels.shape)
        wanted, distances = levels[valid], np.full(levels.shape, np.nan)
        ordered = np.sort(wanted)
        distances[valid] = self._totals(ordered)[np.searchsorted(ordered, wanted)]
        return distances

    def history(self, level: float) -> tuple[Floats, Floats, Floats]:
        """Times, with the block's speed and distance at each, until it is at rest after the record."""
        levels = np.array([level])
        slips = self._slips(levels, self._passes(levels))
        time = np.arange(len(self.a), dtype=float)
        if not len(slips.start):
            return time, 0 * time, 0 * time
        latest = np.maximum(np.searchsorted(slips.start, time, side="right") - 1, 0)
        start = slips.start[latest]
        speed, distance = self._since(start, np.clip(time, start, slips.stop[latest]), level)
        distance += (np.cumsum(slips.distance) - slips.distance)[latest]
        braking = abs(level)
        after = np.linspace(0, speed[-1] / braking, 21)[1:]
        return (
            np.append(time, time[-1] + after),
            np.append(speed, speed[-1] - braking * after),
            np.append(distance, distance[-1] + (speed[-1] - braking * after / 2) * after),
        )

    def _totals(self, levels: Floats) -> Floats:
        passes = self._passes(levels)
        if len(levels) > 1 and passes.levels.sum() > _MOST_CROSSINGS:
            return np.concatenate([self._totals(half) for half in np.array_split(levels, 2)])
        slips = self._slips(levels, passes)
        return np.bincount(slips.level, slips.distance, len(levels)).astype(float)

    def _passes(self, levels: Floats) -> _Passes:
        """For sorted levels. Only a pass away from zero counts, and a sample on a level is short of it."""
        strict = np.where(levels < 0, np.nextafter(levels, -np.inf), levels)
        zero = np.searchsorted(levels, 0)
        above = np.concatenate(([zero], np.searchsorted(strict, self.a)))
        changed = np.flatnonzero(above[1:] != above[:-1])
        old, new = above[changed], above[changed + 1]
        lowest = np.where(new > zero, np.maximum(old, zero), new)
        beyond = np.where(new > zero, new, np.minimum(old, zero))
        return _Passes(changed, lowest, np.maximum(beyond - lowest, 0))

    @staticmethod
    def _crossings(passes: _Passes, count: int) -> tuple[Indices, Indices]:
        """By level and then by time: the level that is crossed, and the sample after the crossing."""
        firsts = np.cumsum(passes.levels) - passes.levels
        level = np.repeat(passes.lowest - firsts, passes.levels)
        level += np.arange(len(level))
        order = np.argsort(level.astype(np.min_scalar_type(count)), kind="stable")
        return level[order], np.repeat(passes.sample, passes.levels)[order]

    def _slips(self, levels: Floats, passes: _Passes) -> _Slips:
        level, after = self._crossings(passes, len(levels))
        k, before = levels[level], np.maximum(after - 1, 0)
        short = (k - self.a[before]) * (after > 0)
        part = short / np.where(after > 0, self.slope[before], 1)
        S = self.v[before] - k * before - short * part / 2
        # Complex numbers are ordered by their real part first, so the minimum starts afresh at each level.
        keys = 1j * (S * np.sign(k)) - level
        starts = np.flatnonzero(np.minimum.accumulate(keys) == keys)
        # A slip ends between the last crossing that it outlasts and the one that starts the next slip.
        following = np.append(starts, len(level))[1:]
        is_last = np.append(level, -1)[following] != level[starts]
        latest = np.where(is_last, len(self.a), np.append(after, 0)[following])
        k, start = k[starts], before[starts] + part[starts]
        stop = self._stops(k, S[starts], after[following - 1], latest)
        speed, distance = self._since(start, stop, k)
        return _Slips(level[starts], start, stop, np.maximum(distance + speed**2 / (2 * abs(k)), 0))

    def _stops(self, k: Floats, S: Floats, moving: Indices, latest: Indices) -> Floats:
        """When each slip ends, or else the record does. It is still going at the sample `moving`."""
        # No slip outlasts the time that its level takes to use up the ground's greatest velocity.
        spent = (np.where(k > 0, self.v.max(), self.v.min()) - S) / k + 1
        last = np.minimum(latest - 1, spent).astype(np.intp)
        for power in reversed(range(int((last - moving).max(initial=0)).bit_length())):
            trial = np.minimum(moving + (1 << power), last)
            moving = np.where((self.v[trial] - S) / k > trial, trial, moving)
        # Dividing by the level makes these positive in the direction of sliding.
        speed = np.maximum((self.v[moving] - S) / k - moving, 0)
        excess, slope = self.a[moving] / k - 1, self.slope[moving] / k
        root = np.sqrt(np.maximum(excess**2 - 2 * slope * speed, 0))
        with np.errstate(divide="ignore", invalid="ignore"):
            part = np.where(excess > 0, (excess + root) / -slope, 2 * speed / (root - excess))
        return np.asarray(moving + np.fmin(np.fmax(part, 0), moving < len(self.a) - 1), dtype=float)

    def _since(self, start: Floats, time: Floats, k: Any) -> tuple[Floats, Floats]:
        """The speed and the distance, at `time`, of a slip that began at `start`."""
        times = np.array((start, time))
        step = times.astype(np.intp)
        part, a, slope, v = times - step, self.a[step], self.slope[step], self.v[step]
        v_0, v_1 = v + part * (a + part * slope / 2)
        u_0, u_1 = self.u[step] + part * (v + part * (a / 2 + part * slope / 6))
        elapsed, sign = time - start, np.sign(k)
        speed = np.maximum(sign * (v_1 - v_0 - k * elapsed), 0)
        return speed, sign * (u_1 - u_0 - (v_0 + k * elapsed / 2) * elapsed)
