"""Rewrite recorded operations for the arrays in hand, when those are long enough to repay it.

The least and greatest value of each input settle most conditions for every element at once. Their
tests then drop out, with the branches not taken. Angles that come from an arctangent are expanded,
so that algebra replaces their sines and cosines.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from seacalc.engine.core.arithmetic import Node, apply, in_order
from seacalc.engine.core.operations import TOLERANCE
from seacalc.engine.core.spans import NEARLY_UPRIGHT, Span, span_after, span_of, truth_of

_STEEPEST = 1e6  # A slope beyond this is left to the arctangent.


def tailored(outputs: Sequence[Any], arrays: Mapping[str, Any]) -> list[Any]:
    """Outputs that give the same values on these arrays, to rounding, with less work."""
    tailor = _Tailor(arrays)
    done: dict[Any, Any] = {}
    for node in in_order(outputs):
        operands = [done[each] if isinstance(each, Node) else each for each in node.operands]
        done[node] = tailor.rewritten(node.operator, operands)
    tailor.mark_plain_sums()
    return [done[each] if isinstance(each, Node) else each for each in outputs]


class _Tailor:
    def __init__(self, arrays: Mapping[str, Any]) -> None:
        self._arrays = arrays
        self._spans: dict[Node, Span] = {}
        self._seen: dict[object, Any] = {}

    def rewritten(self, operator: Any, operands: list[Any]) -> Any:
        work = (operator, *(each if isinstance(each, Node) else repr(each) for each in operands))
        if work not in self._seen:
            if not isinstance(operator, str):
                self._seen[work] = Node(operator, *operands)
            else:
                self._seen[work] = self._operation(operator, operands) if operands else self._input(operator)
        return self._seen[work]

    def mark_plain_sums(self) -> None:
        """A sum that stays clear of zero needs no test for having cancelled."""
        for node, span in self._spans.items():
            if span and node.operator in ("+", "-") and (first := self._span(node.operands[0])):
                is_clear = max(span[0], -span[1]) > TOLERANCE * max(map(abs, first))
                node.operator = f"plain {node.operator}" if is_clear else node.operator

    def _input(self, name: str) -> Any:
        span, node = span_of(self._arrays[name]), Node(name)
        self._spans[node] = span
        return span[0] if span and span[0] == span[1] else node

    def _operation(self, name: str, operands: list[Any]) -> Any:
        if Node not in map(type, operands):
            return apply(name, *operands)
        if name in ("min", "max") and operands[0] is operands[1]:
            return operands[0]
        spans = [*map(self._span, operands)]
        if (truth := truth_of(name, spans)) is not None:
            return truth
        if name in ("min", "max") and (first_is_above := truth_of("above", spans)) is not None:
            return operands[first_is_above == (name == "min")]
        found = self._expanded(name, operands[0]) if name in ("sin", "cos") else None
        found = apply(name, *operands) if found is None else found
        if isinstance(found, Node) and found not in self._spans:
            self._spans[found] = span_after(name, spans)
        return found

    def _span(self, operand: Any) -> Span:
        if isinstance(operand, Node):
            return self._spans.get(operand)
        return (operand, operand) if type(operand) is float and math.isfinite(operand) else None

    def _within(self, operand: Any, limit: float) -> bool:
        span = self._span(operand)
        return span is not None and max(map(abs, span)) <= limit

    def _expanded(self, name: str, angle: Node) -> Any:
        """The sine or cosine of a sum, from what is known of its two angles. None if that gains nothing."""
        if angle.operator not in ("+", "-"):
            return None
        rest, tilt = angle.operands
        if isinstance(tilt, Node):
            if not (tilt.operator == "atan" and self._within(slope := tilt.operands[0], _STEEPEST)):
                return None
        elif ("tan", rest) in self._seen and self._is_acute(angle) and self._within(tilt, 1.0):
            slope = math.tan(tilt)
        else:
            return None
        if self._within(rest, NEARLY_UPRIGHT):
            cosine = self._cosine_of(tangent := self._do("tan", rest))
            sine = self._do("*", tangent, cosine)
        else:
            sine, cosine = self._do("sin", rest), self._do("cos", rest)
        first, second = (sine, cosine) if name == "sin" else (cosine, sine)
        sign = "+" if (angle.operator == "+") == (name == "sin") else "-"
        return self._do("*", self._do(sign, first, self._do("*", second, slope)), self._cosine_of(slope))

    def _is_acute(self, angle: Node) -> bool:
        """And clear of both ends, where the terms of an expansion would cancel."""
        span = self._span(angle)
        return span is not None and span[0] > 0.01 and span[1] < NEARLY_UPRIGHT - 0.01

    def _cosine_of(self, slope: Any) -> Any:
        return self._do("/", 1.0, self._do("sqrt", self._do("+", 1.0, self._do("*", slope, slope))))

    def _do(self, operator: str, *operands: Any) -> Any:
        return self.rewritten(operator, [*operands])
