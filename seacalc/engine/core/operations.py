"""Every operation that a formula may use, for one number and for an array."""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

# Two values closer than this, as a fraction, are equal: 30 ft is not quite 9.144 m in binary.
TOLERANCE = 1e-9
_CANCELLATION = 1e-13
_ROUNDING = 1e-15


class Operation(NamedTuple):
    scalar: Callable[..., Any]
    array: Callable[..., Any]


def _where(truth: Any, a: Any, b: Any) -> Any:
    """Most conditions go one way for a whole block, and there is then nothing to copy."""
    if getattr(truth, "size", 1) < 512:
        return np.where(truth, a, b)
    if (count := np.count_nonzero(truth)) in (0, truth.size):
        kept, other = (a, b) if count else (b, a)
        if getattr(kept, "shape", ()) == truth.shape and getattr(other, "shape", ()) in ((), truth.shape):
            return kept
    a, b = np.asarray(a), np.asarray(b)
    if not (truth.dtype == bool and a.dtype == b.dtype == float and 0.05 < count / truth.size < 0.95):
        return np.where(truth, a, b)
    # numpy branches on each element, and a processor cannot foresee a mixed condition. Bits need no branch.
    bits = (a.view(np.int64) ^ b.view(np.int64)) * truth
    bits ^= b.view(np.int64)
    return bits.view(float)


def _add(a: float, b: float) -> float:
    """A sum that cancels to rounding noise is zero, and prints as zero."""
    total = a + b
    return 0.0 if abs(total) < _CANCELLATION * abs(a) else total


def _settled(total: Any, a: Any) -> Any:
    """`_add` for arrays, given their sum."""
    noise = np.abs(total) < _CANCELLATION * np.abs(a)
    return np.where(noise, 0.0, total) if noise.any() else total


def _at_most(a: Any, b: Any) -> Any:
    if isinstance(a, float):
        return a - TOLERANCE * abs(a) <= b
    return a <= b + TOLERANCE * abs(b)


def _less(a: Any, b: Any) -> Any:
    if isinstance(a, float):
        return a + TOLERANCE * abs(a) < b
    return a < b - TOLERANCE * abs(b)


def _bessel(order: int) -> Callable[[Any], Any]:
    def of_order(x: Any) -> Any:
        from scipy import special  # A quarter of a second to import, and rarely needed.

        return special.jv(order, x)

    return of_order


def _snapped(function: Callable[[float], float]) -> Callable[[float], float]:
    """sin(180 deg) is zero, and prints as zero."""
    return lambda x: 0.0 if abs(y := function(x)) < _ROUNDING * abs(x) < _CANCELLATION else y


def _tan(x: float) -> float:
    """A right angle has no tangent, although the nearest float to one has."""
    return y if abs((y := math.tan(x)) * x) * _ROUNDING < 1 else math.nan


def _tangents(x: Any) -> Any:
    y = np.tan(x)
    if max(np.max(y, initial=0.0), -np.min(y, initial=0.0)) < 1 / _CANCELLATION:
        return y
    return np.where(np.abs(y * x) * _ROUNDING < 1, y, np.nan)


def _of_a_ratio(scalar: Callable[[float], float], array: Callable[[Any], Any]) -> Operation:
    """An inverse sine or cosine, of a ratio that rounding may have taken just past one."""
    return Operation(
        lambda x: scalar(math.copysign(1, x) if 0 < abs(x) - 1 < _CANCELLATION else x),
        lambda x: array(np.where(np.abs(x) - 1 < _CANCELLATION, np.clip(x, -1, 1), x)),
    )


def _reciprocal(scalar: Callable[[float], float], array: Callable[[Any], Any]) -> Operation:
    snapped = _snapped(scalar)
    return Operation(
        lambda x: 1 / snapped(x),
        lambda x: np.where(np.abs(y := array(x)) < _ROUNDING * np.abs(x), np.nan, 1 / y),
    )


def _both(function: Callable[..., Any]) -> Operation:
    return Operation(function, function)


ARITHMETIC = {
    "+": Operation(_add, lambda a, b: _settled(np.add(a, b), a)),
    "-": Operation(lambda a, b: _add(a, -b), lambda a, b: _settled(np.subtract(a, b), a)),
    "*": Operation(operator.mul, np.multiply),
    "/": Operation(operator.truediv, np.divide),
    "**": Operation(math.pow, operator.pow),
    "neg": Operation(operator.neg, np.negative),
}
FUNCTIONS = {
    "sqrt": Operation(math.sqrt, np.sqrt),
    "sin": Operation(_snapped(math.sin), np.sin),
    "cos": Operation(_snapped(math.cos), np.cos),
    "tan": Operation(_tan, _tangents),
    "cot": _reciprocal(math.tan, np.tan),
    "sec": _reciprocal(math.cos, np.cos),
    "csc": _reciprocal(math.sin, np.sin),
    "asin": _of_a_ratio(math.asin, np.arcsin),
    "acos": _of_a_ratio(math.acos, np.arccos),
    "atan": Operation(math.atan, np.arctan),
    "acot": Operation(lambda x: math.atan(1 / x) if x else math.pi / 2, lambda x: np.arctan(1 / (x + 0.0))),
    "atan2": Operation(math.atan2, np.arctan2),
    "sinh": Operation(math.sinh, np.sinh),
    "cosh": Operation(math.cosh, np.cosh),
    "tanh": Operation(math.tanh, np.tanh),
    "coth": _reciprocal(math.tanh, np.tanh),
    "asinh": Operation(math.asinh, np.arcsinh),
    "acosh": Operation(math.acosh, np.arccosh),
    "atanh": Operation(math.atanh, np.arctanh),
    "exp": Operation(math.exp, np.exp),
    "log": Operation(math.log, np.log),
    "log10": Operation(math.log10, np.log10),
    "abs": Operation(abs, np.abs),
    "min": Operation(lambda a, b: a if a <= b or a != a else b, np.minimum),
    "max": Operation(lambda a, b: a if a >= b or a != a else b, np.maximum),
    "floor": _both(lambda x: np.floor(x + TOLERANCE * abs(x))),
    "ceil": _both(lambda x: np.ceil(x - TOLERANCE * abs(x))),
    "J0": _both(_bessel(0)),
    "J1": _both(_bessel(1)),
}
RELATIONS = {
    "<": _both(_less),
    "<=": _both(_at_most),
    ">": _both(lambda a, b: _less(b, a)),
    ">=": _both(lambda a, b: _at_most(b, a)),
    "==": _both(lambda a, b: _at_most(a, b) & _at_most(b, a)),
    "!=": _both(lambda a, b: _less(a, b) | _less(b, a)),
}
LOGIC = {
    "and": Operation(lambda a, b: a and b, np.logical_and),
    "or": Operation(lambda a, b: a or b, np.logical_or),
    "not": Operation(operator.not_, np.logical_not),
    "where": Operation(lambda truth, a, b: a if truth else b, _where),
    "above": Operation(operator.gt, np.greater),
    "finite": Operation(math.isfinite, np.isfinite),
}
# For arrays whose terms are known not to cancel.
PLAIN_SUMS = {"plain +": Operation(operator.add, np.add), "plain -": Operation(operator.sub, np.subtract)}
OPERATIONS = ARITHMETIC | FUNCTIONS | RELATIONS | LOGIC | PLAIN_SUMS
