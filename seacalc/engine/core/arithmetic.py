"""Arithmetic on numbers that are either known now or stand for whole arrays.

Steps are written once, against `apply`. Given floats it computes. Given a `Node` it records the
operation instead, and `kernel` later runs only the operations that an output needs.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, reduce
from operator import itemgetter
from typing import Any

from seacalc.engine.core.expression import Expr, fixed_value, split
from seacalc.engine.core.operations import OPERATIONS, RELATIONS

_CONDITIONS = {*RELATIONS, "and", "or"}
_NO_CHANGE = {("+", 0), ("-", 0), ("*", 1), ("/", 1), ("**", 1)}
_UNDOES = {("not", "not"), ("neg", "neg"), ("tan", "atan")}


class Node:
    """A value that is not known until the arrays are. With no operands, it is an input."""

    __slots__ = ("operands", "operator")

    def __init__(self, operator: str | Callable[..., Any], *operands: Any) -> None:
        self.operator = operator
        self.operands = operands

    def __bool__(self) -> bool:
        raise TypeError("An array has no single truth value; combine conditions with apply().")


Number = float | Node
Truth = bool | Node


def apply(name: str, *operands: Any) -> Any:
    """One operation of `operations`. What has no value is NaN."""
    if Node in map(type, operands):
        return _simplified(name, operands)
    try:
        answer = OPERATIONS[name].scalar(*operands)
    except (ArithmeticError, ValueError):
        return math.nan
    return answer if type(answer) is bool else float(answer)


def all_of(*truths: Truth) -> Truth:
    return reduce(lambda a, b: apply("and", a, b), truths, True)


def any_of(*truths: Truth) -> Truth:
    return reduce(lambda a, b: apply("or", a, b), truths, False)


def negation(truth: Truth) -> Truth:
    return apply("not", truth)  # type: ignore[no-any-return]


def evaluate(expr: Expr, numbers: Mapping[str, Number]) -> Any:
    """An expression's value, or a condition's truth."""
    if Node not in map(type, numbers.values()):
        return function_of(expr)(numbers)
    return _recorder_of(expr)(numbers)


@cache
def _recorder_of(expr: Expr) -> Callable[[Mapping[str, Number]], Any]:
    """`evaluate` for arrays, with the tree walked once."""
    name, operands = split(expr)
    if name == "symbol":
        return itemgetter(expr.name)
    if not operands:
        number = fixed_value(expr)[0]
        return lambda numbers: number
    first, last = _recorder_of(operands[0]), _recorder_of(operands[-1])
    if len(operands) == 1:
        return lambda numbers: apply(name, first(numbers))
    return lambda numbers: apply(name, first(numbers), last(numbers))


@cache
def function_of(expr: Expr, attribute: str = "") -> Callable[[Mapping[str, Any]], Any]:
    """`evaluate` for one case, compiled: of floats by name, or of objects with one at `attribute`.

    The code is written from the expression's tree, which holds only known operations.
    """
    namespace: dict[str, Any] = {"nan": math.nan}

    def code(part: Expr) -> str:
        name, operands = split(part)
        if name == "symbol":
            return f"given[{part.name!r}]{attribute and '.'}{attribute}"
        if not operands:
            return repr(fixed_value(part)[0])
        if name in ("*", "/", "and", "or"):
            return f"({code(operands[0])} {name} {code(operands[1])})"
        function = f"operation_{len(namespace)}"
        namespace[function] = OPERATIONS[name].scalar
        return f"{function}({', '.join(map(code, operands))})"

    kind, fallback = ("bool", "False") if split(expr)[0] in _CONDITIONS else ("float", "nan")
    body = f"try: return {kind}({code(expr)})\n except (ArithmeticError, ValueError): return {fallback}"
    exec(f"def function(given):\n {body}", namespace)
    return namespace["function"]  # type: ignore[no-any-return]


def in_order(outputs: Sequence[Any]) -> Iterator[Node]:
    """Each node after its operands. A long calc is too deep for recursion."""
    seen: set[Node] = set()
    stack = [(output, False) for output in reversed(outputs)]
    while stack:
        node, ready = stack.pop()
        if ready:
            yield node
        elif isinstance(node, Node) and node not in seen:
            seen.add(node)
            stack.append((node, True))
            stack.extend((operand, False) for operand in reversed(node.operands))


def _simplified(name: str, operands: tuple[Any, ...]) -> Any:
    """Terms are never regrouped: a sum that is exactly zero in a single call must be so here too."""
    a, b = operands[0], operands[-1]
    if name == "where":
        if not isinstance(a, Node):
            return operands[1] if a else b
        return b if operands[1] is b else Node(name, *operands)
    if not isinstance(b, Node):
        if name in ("and", "or"):
            return a if b == (name == "and") else b
        if (name, b) in _NO_CHANGE:
            return a
        if name == "**" and b in (2, 3, 4):
            square = Node("*", a, a)
            return square if b == 2 else Node("*", square, a if b == 3 else square)
    elif not isinstance(a, Node):
        if name in ("and", "or"):
            return b if a == (name == "and") else a
        if (name, a) in (("+", 0), ("*", 1)):
            return b
    elif len(operands) == 1 and a.operands:
        if (name, a.operator) in _UNDOES:
            return a.operands[0]
        if (name, a.operator) == ("cos", "atan"):
            slope = a.operands[0]
            return Node("/", 1.0, Node("sqrt", Node("+", 1.0, Node("*", slope, slope))))
    return Node(name, *operands)
