"""Drop the terms that vanish in a load case, so that Mononobe-Okabe prints as Coulomb at rest."""

from functools import cache

import sympy

from seacalc.engine.core.expression import Expr, build, split

ZERO, ONE = sympy.S.Zero, sympy.S.One
_AT_ZERO = dict.fromkeys(("neg", "sqrt", "abs", "sin", "tan", "asin", "atan", "sinh", "tanh"), ZERO)
_AT_ZERO |= dict.fromkeys(("cos", "cosh", "exp"), ONE)


@cache
def pruned(expr: Expr, zeros: frozenset[str]) -> Expr:
    """The expression with these symbols set to zero, and otherwise in its written order."""
    operator, written = split(expr)
    if operator == "symbol" and expr.name in zeros:
        return ZERO
    operands = tuple(pruned(each, zeros) for each in written)
    if operands == written:
        return expr
    a, b = operands[0], operands[-1]
    if operator in _AT_ZERO and a is ZERO:
        return _AT_ZERO[operator]
    if operator in ("+", "-") and b is ZERO:
        return a
    if operator in ("+", "-") and a is ZERO:
        return b if operator == "+" else build("neg", b)
    if operator == "*" and ZERO in (a, b):
        return ZERO
    if operator == "*" and a is ONE:
        return b
    if operator in ("*", "/") and b is ONE:
        return a
    if operator == "/" and a is ZERO:
        return ZERO
    if operator == "**" and (a is ONE or (a is ZERO and b.is_positive)):
        return a
    return build(operator, *operands)
