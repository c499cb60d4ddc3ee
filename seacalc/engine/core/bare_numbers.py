"""Bare numbers that were meant as degrees or per cent, which dimensions alone cannot show up.

A formula is worked in SI, where an angle is in radians and 6 % is 0.06. A number that can only
have been meant otherwise is refused. One that may have been meant either way gets a warning.
"""

import math
from collections.abc import Iterator, Mapping
from functools import cache

import sympy

from seacalc.engine.core.arithmetic import evaluate
from seacalc.engine.core.dimensions import GIVES_ANGLE, conversion_in, factors_of
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import Expr, fixed_value, leaves, names_in, split
from seacalc.engine.core.message import in_words, message
from seacalc.engine.core.operations import RELATIONS
from seacalc.engine.core.units import DIMENSIONLESS, Unit, unit

Units = Mapping[str, Unit]

FULL_TURN = 2 * math.pi
_SIDE_BY_SIDE = {"+", "-", "min", "max", *RELATIONS}
_TAKES_ANGLE = {"sin", "cos", "tan", "cot", "sec", "csc"}
_TAKES_NUMBER = {"exp", "log", "log10"}
_DEGREE_DIVISOR = 30  # 1 - alpha / 90 and 1 - beta / 147 are written for degrees.


@cache
def doubts_about(expr: Expr, operand_units: tuple[Unit, ...], declared: str | None = None) -> tuple[str, ...]:
    """Warnings, as templates. Raises `DefinitionError` where there is no doubt."""
    units = dict(zip(names_in(expr), operand_units, strict=True))
    if declared and in_degrees(unit(declared)):
        _refuse_degrees_in(expr, "; an empirical fit needs units={...}")
        if conversion_in(expr) < 0:
            raise DefinitionError('unit="deg" already converts to degrees. Leave out 180 / pi')
    return tuple(dict.fromkeys(_doubts(expr, units)))


def in_degrees(shown_in: Unit) -> bool:
    return shown_in.dimensions == DIMENSIONLESS and shown_in.angle_power == 1 and shown_in.factor != 1


def holds_an_angle(expr: Expr, units: Units) -> bool:
    operator, operands = split(expr)
    if not operands:
        return expr is sympy.pi or bool(_unit_of(expr, units).angle_power)
    if operator in GIVES_ANGLE | _TAKES_ANGLE:
        return operator in GIVES_ANGLE
    return any(holds_an_angle(each, units) for each in operands)


def _doubts(expr: Expr, units: Units) -> Iterator[str]:
    operator, operands = split(expr)
    for each in operands:
        yield from _doubts(each, units)
    if operator in _SIDE_BY_SIDE:
        for bare, other in (operands, operands[::-1]):
            if number := _bare(bare):
                yield from _beside(number, other, units, compared=operator not in ("+", "-"))
    elif operator in _TAKES_ANGLE:
        _refuse_degrees_in(operands[0])
    elif operator in ("floor", "ceil") and _scaled(operands[0], units, inverses=True)[0] == "deg":
        raise DefinitionError(f"{operator} would round radians. Write {operator}(x / '1 deg') * '1 deg'")
    elif operator in _TAKES_NUMBER and _scaled(operands[0], units)[0] == "deg":
        yield f"In {in_words(expr)}, the angle is taken in radians. For degrees, divide it by '1 deg'."
    elif operator in ("*", "/") and conversion_in(expr) > 0:
        angles = [each for each, power in factors_of(expr) if _scaled(each, units)[0] == "deg" and power > 0]
        if angles and not any(_scaled(each, units)[0] for each, power in factors_of(expr) if power < 0):
            angle = message(in_words(angles[0]))
            raise DefinitionError(f"{angle} is converted from degrees already. Leave out pi / 180")


def _beside(number: float, other: Expr, units: Units, *, compared: bool) -> Iterator[str]:
    kind, scale = _scaled(other, units)
    size, written = abs(number), message(in_words(other))
    if kind == "deg" and scale <= 1 / _DEGREE_DIVISOR and size.is_integer():
        raise DefinitionError(f"{written} would be worked in radians. Give its divisor a unit: '90 deg'")
    if kind and compared and scale == 1 and size.is_integer() and (kind, size) != ("%", 1):
        raise DefinitionError(_needs_its_unit(size, kind))
    if _scaled(other, units, inverses=True)[0] == "deg" and size > FULL_TURN and scale <= 1:
        raise DefinitionError(_needs_its_unit(size, "deg"))
    if kind == "%" and size > 2 and scale <= 1:
        raise DefinitionError(_needs_its_unit(size, kind))
    if kind == "deg":
        yield (
            f"Beside the bare number {size:g}, {in_words(other)} is taken in radians. If degrees were "
            "meant, give the number its unit; if radians were, divide the angle by '1 rad'."
        )
    elif kind == "%" and compared and scale == 1:
        yield (
            f"Beside {in_words(other)}, the bare number {size:g} is taken as {100 * size:g} %. "
            f"Write '{100 * size:g} %', or '{size:g} %' if that was meant."
        )


def _refuse_degrees_in(angle: Expr, hint: str = "") -> None:
    """No term of an angle is a bare number of more than a full turn in radians."""
    operator, operands = split(angle)
    if (size := abs(_bare(angle))) > FULL_TURN:
        raise DefinitionError(_needs_its_unit(size, "deg") + hint)
    for each in operands if operator in _SIDE_BY_SIDE else ():
        _refuse_degrees_in(each, hint)


def _needs_its_unit(size: float, kind: str) -> str:
    read_as = f"{size:g} radians" if kind == "deg" else f"{100 * size:g} %"
    return f"the bare number {size:g} would be taken as {read_as}. Write '{size:g} {kind}', in quotes"


def _bare(expr: Expr) -> float:
    """The value of an expression in plain digits alone. Anything else gives zero."""
    if split(expr)[0] in GIVES_ANGLE or not all(leaf.is_Number for leaf in leaves(expr)):
        return 0.0
    return float(evaluate(expr, {}))


def _scaled(expr: Expr, units: Units, *, inverses: bool = False) -> tuple[str, float]:
    """For an angle in degrees or a percentage, times plain digits: "deg" or "%", and the multiplier."""
    operator, operands = split(expr)
    if not operands:
        shown_in = _unit_of(expr, units)
        return "deg" if in_degrees(shown_in) else "%" if shown_in.text in ("%", "percent") else "", 1.0
    if operator in GIVES_ANGLE:
        return "deg" if inverses else "", 1.0
    if operator in ("+", "-", "neg", "abs", "min", "max"):
        return max(_scaled(each, units, inverses=inverses) for each in operands)
    if operator in ("*", "/"):
        for part, by in (operands, operands[::-1])[: 2 if operator == "*" else 1]:
            if number := abs(_bare(by)):
                kind, scale = _scaled(part, units, inverses=inverses)
                return kind, scale * number if operator == "*" else scale / number
    return "", 1.0


def _unit_of(leaf: Expr, units: Units) -> Unit:
    return units[leaf.name] if split(leaf)[0] == "symbol" else fixed_value(leaf)[1]
