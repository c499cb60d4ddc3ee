"""Searches over whole arrays at once. Trial values run along a new first axis."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

Function = Callable[[Any], Any]

_TIE = 1e-14
_OFFSETS = np.array(sorted(range(-8, 9), key=abs)) / 8  # A tie stays in the middle.
_MOST_CALLS = 80
_CLOSE = 1e-11


def grid(low: Any, high: Any, points: int) -> Any:
    fractions = np.linspace(0, 1, points).reshape(-1, *[1] * np.ndim(low))
    return low * (1 - fractions) + high * fractions


def at(values: Any, index: Any) -> Any:
    return np.take_along_axis(values, np.clip(index, 0, len(values) - 1)[None], axis=0)[0]


def changes_of_sign(gap: Function, low: Any, high: Any, scans: Iterable[int]) -> Iterable[tuple[Any, ...]]:
    """Narrow on the first change of sign. After each scan: whether there is one, its ends, and the gaps."""
    for points in scans:
        tried = grid(low, high, points)
        gaps = np.broadcast_to(gap(tried), tried.shape)
        crosses = np.sign(gaps[:-1]) * np.sign(gaps[1:]) <= 0
        # With no crossing in sight, one may hide just short of where equilibrium ends.
        ends = np.isnan(gaps[:-1]) != np.isnan(gaps[1:])
        found = crosses.any(axis=0)
        index = np.where(found, crosses.argmax(axis=0), ends.argmax(axis=0))
        low, high = at(tried, index), at(tried, index + 1)
        yield found, low, high, abs(at(gaps, index)), abs(at(gaps, index + 1))


def peak_near(height: Function, place: Any, reach: Any, rescans: int) -> tuple[Any, Any]:
    """The highest place within `reach`, and its height. Each scan narrows the range 8 times."""
    for _ in range(rescans):
        tried = place + reach * _OFFSETS.reshape(-1, *[1] * np.ndim(place))
        heights = np.broadcast_to(height(tried), tried.shape)
        index = first_highest(heights)
        place, reach = at(tried, index), reach / 8
    return place, at(heights, index)


def first_highest(heights: Any) -> Any:
    """Along the first axis, where no value is minus infinity. Rounding noise does not break a tie."""
    highest = heights.max(axis=0)
    return np.asarray(((heights == highest) | (heights >= highest - _TIE * abs(highest))).argmax(axis=0))


def crossing(rising: Function, low: Any, high: Any) -> Any:
    """Where a rising function passes zero, by the Illinois rule; or the end beyond which it does.

    It takes a tenth of the trials that a scan does, for a function as costly as a time integration.
    """
    at_low, at_high = rising(low), rising(high)
    answer = np.where(at_low >= 0, low, np.where(at_high <= 0, high, np.nan))
    is_open, span = (at_low < 0) & (at_high > 0), high - low
    old, at_old, new, at_new = low, at_low, high, at_high
    for _ in range(_MOST_CALLS):
        if not np.any(is_open):
            break
        trial = np.where(is_open, (old * at_new - new * at_old) / (at_new - at_old), new)
        at_trial = rising(trial)
        answer = np.where(is_open, np.where(np.isnan(at_trial), np.nan, trial), answer)
        is_open = is_open & (abs(trial - new) > _CLOSE * span) & (abs(at_trial) > 0)
        crossed = at_trial * at_new < 0
        old, at_old = np.where(crossed, new, old), np.where(crossed, at_new, at_old / 2)
        new, at_new = trial, at_trial
    return answer
