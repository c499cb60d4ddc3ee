"""Array operations that do better than numpy's own on a long block. They agree to rounding."""

from functools import cache
from typing import Any

import numpy as np

_LONG = 512  # Below this, the cost of each call outweighs the cost of the elements.


def _is_long(x: Any) -> bool:
    return getattr(x, "size", 1) >= _LONG


@cache
def _tangent_is_vectorised() -> bool:
    """With AVX-512, numpy's tangent is five times as quick as its sine and cosine."""
    try:
        from numpy.lib.introspect import opt_func_info
    except ImportError:
        return False
    in_use = opt_func_info("^tan$", "float64").get("tan", {}).get("dd", {}).get("current", "")
    return "AVX512" in in_use or "X86_V4" in in_use


def _half_angle(x: Any) -> tuple[Any, Any]:
    """t = tan(x / 2), and 2 / (1 + t**2)."""
    t = x * 0.5
    np.tan(t, out=t)
    scale = t * t
    scale += 1.0
    return t, np.divide(2.0, scale, out=scale)


def sin(x: Any) -> Any:
    if not (_is_long(x) and _tangent_is_vectorised()):
        return np.sin(x)
    t, scale = _half_angle(x)
    return np.multiply(t, scale, out=t)


def cos(x: Any) -> Any:
    if not (_is_long(x) and _tangent_is_vectorised()):
        return np.cos(x)
    _, scale = _half_angle(x)
    return np.subtract(scale, 1.0, out=scale)


def where(truth: Any, a: Any, b: Any) -> Any:
    """Most conditions go one way for a whole block, and there is then nothing to copy."""
    if _is_long(truth) and (count := np.count_nonzero(truth)) in (0, truth.size):
        kept, other = (a, b) if count else (b, a)
        if getattr(kept, "shape", ()) == truth.shape and getattr(other, "shape", ()) in ((), truth.shape):
            return kept
    return np.where(truth, a, b)
