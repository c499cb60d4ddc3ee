"""What can be told about an operation from the least and greatest values of its operands."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from seacalc.engine.core.operations import OPERATIONS

# The least and the greatest value, both finite, with no NaN among them. None when that is not known.
Span = tuple[float, float] | None

NEARLY_UPRIGHT = 1.57  # Just short of a right angle, in radians.
_MONOTONIC = {"+", "-", "*", "neg", "min", "max", "sqrt", "exp", "log", "log10", "floor", "ceil"}
_MONOTONIC |= {"asin", "acos", "atan", "sinh", "tanh"}
_ORDERINGS = {"<", "<=", ">", ">=", "above"}
_SLACK = 1e-12  # Covers the rounding of a sine or cosine, however it is worked.


def span_of(values: Any) -> Span:
    low, high = float(np.min(values)), float(np.max(values))
    return (low, high) if math.isfinite(low) and math.isfinite(high) else None


def truth_of(name: str, spans: Sequence[Span]) -> bool | None:
    """A condition's answer, when it is the same for every element."""
    if None in spans:
        return None
    if name in _ORDERINGS:
        answers = _at_corners(name, spans)
        return bool(answers.all()) if answers.all() == answers.any() else None
    return True if name == "finite" else None


def span_after(name: str, spans: Sequence[Span]) -> Span:
    """The span of the result."""
    known = [each for each in (spans[1:] if name == "where" else spans) if each]
    if len(known) < (2 if name == "where" else len(spans)):
        return None
    low, high = known[0]
    nearest, furthest = max(low, -high, 0.0), max(-low, high)
    if name == "where":
        return span_of(known)
    if name == "abs":
        return nearest, furthest
    if name == "cos" and furthest <= math.pi:
        return math.cos(furthest) - _SLACK, math.cos(nearest) + _SLACK
    if name == "sin" and furthest <= NEARLY_UPRIGHT:
        return math.sin(low) - _SLACK, math.sin(high) + _SLACK
    if name in ("sin", "cos"):
        return -1 - _SLACK, 1 + _SLACK
    is_monotonic = (
        name in _MONOTONIC
        or (name == "tan" and furthest <= NEARLY_UPRIGHT)
        or (name == "/" and (known[1][0] > 0 or known[1][1] < 0))
        or (name == "**" and low > 0)
    )
    return span_of(_at_corners(name, known)) if is_monotonic else None


def _at_corners(name: str, spans: Sequence[Any]) -> Any:
    corners = [np.array(spans[0])] if len(spans) == 1 else [np.array(spans[0])[:, None], np.array(spans[1])]
    with np.errstate(all="ignore"):
        return OPERATIONS[name].array(*corners)
