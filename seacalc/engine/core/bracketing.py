"""A root of a costly function, for whole arrays at once and in few calls."""

from collections.abc import Callable
from typing import Any

import numpy as np

_MOST_CALLS = 80
_CLOSE = 1e-11


def crossing(rising: Callable[[Any], Any], low: Any, high: Any) -> Any:
    """Where a rising function passes zero, by the Illinois rule; or the end beyond which it does."""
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
