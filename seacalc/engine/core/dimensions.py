"""The dimensions of an expression, and the unit in which to show it."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache

import sympy

from seacalc.engine.core.arithmetic import evaluate
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import Expr, fixed_value, leaves, names_in, split
from seacalc.engine.core.operations import RELATIONS
from seacalc.engine.core.units import DIMENSIONLESS, Dimensions, Unit, unit

_SAME_KIND = {"+", "-", "neg", "abs", "min", "max", *RELATIONS}
GIVES_ANGLE = {"asin", "acos", "atan", "acot", "atan2"}
_CUSTOMARY = ("", "m", "kN/m", "kPa", "kN/m3", "kN", "kN m", "m2", "m3", "s", "m/s", "m/s2", "kg")
# A stress on a section is in MPa, and one in the ground in kPa.
_OF_A_SECTION = {"millimeter", "mm", "cm", "in", "inch", "MPa", "GPa", "ksi", "psi"}
_FIT_HINT = "an empirical fit needs units={...} and its own unit"


def dimensions_of(expr: Expr, units: Mapping[str, Unit]) -> Dimensions | None:
    """Raises when the terms disagree. A bare zero fits any dimension, and gives None."""
    operator, operands = split(expr)
    if operator == "symbol":
        return units[expr.name].dimensions
    if not operands:
        number, written_unit = fixed_value(expr)
        return None if operator == "number" and number == 0 else written_unit.dimensions
    found = [dimensions_of(each, units) for each in operands]
    a, b = found[0] or DIMENSIONLESS, found[-1] or DIMENSIONLESS
    if operator in _SAME_KIND or operator == "atan2":
        if a != b and None not in found:
            raise DefinitionError(f"{_written(a)} and {_written(b)} meet at '{operator}'")
        return DIMENSIONLESS if operator == "atan2" else found[0] or found[-1]
    if operator in ("*", "/"):
        sign = 1 if operator == "*" else -1
        return tuple(x + sign * y for x, y in zip(a, b, strict=True))
    if operator == "sqrt":
        return tuple(x / 2 for x in a)
    if operator == "**" and a != DIMENSIONLESS:
        if names_in(operands[1]):
            raise DefinitionError(f"{_written(a)} is raised to a power that is not a fixed number")
        power = Fraction(evaluate(operands[1], {})).limit_denominator(1000)
        return tuple(x * power for x in a)
    if operator not in ("and", "or") and b != DIMENSIONLESS:
        raise DefinitionError(f"{operator} needs a plain number, not {_written(b)}")
    return DIMENSIONLESS


@cache
def unit_for(expr: Expr, operand_units: tuple[Unit, ...], declared: str | None = None) -> Unit:
    """The declared unit, once it is shown to fit; without one, the unit that a reader expects."""
    units = dict(zip(names_in(expr), operand_units, strict=True))
    found = dimensions_of(expr, units)
    if declared is None:
        return _carried_unit(expr, units) or _expected(found or DIMENSIONLESS, operand_units)
    if found not in (None, unit(declared).dimensions):
        written = _written(found or DIMENSIONLESS)
        hint = f"; {_FIT_HINT}" if is_root_of_a_mass(found or DIMENSIONLESS) else ""
        raise DefinitionError(f"it gives {written}, not {declared or 'a plain number'}{hint}")
    return unit(declared)


def is_root_of_a_mass(dimensions: Dimensions) -> bool:
    """As the root of a strength is. Only an empirical fit takes one."""
    return dimensions[1].denominator != 1


def _carried_unit(expr: Expr, units: Mapping[str, Unit]) -> Unit | None:
    """A sum of angles is an angle, and half a moment per metre is a moment per metre."""
    operator, operands = split(expr)
    if operator in ("symbol", "constant"):
        carried = units[expr.name] if operator == "symbol" else fixed_value(expr)[1]
        return carried if carried.text else None
    if operator in GIVES_ANGLE:
        return unit("deg")
    found = [_carried_unit(each, units) for each in operands]
    if operator in _SAME_KIND:
        return found[0] or found[-1]
    if operator in ("*", "/"):
        plain = [
            carried is None and dimensions_of(each, units) in (None, DIMENSIONLESS)
            for each, carried in zip(operands, found, strict=True)
        ]
        kept = found[0] if plain[1] else found[1] if plain[0] and operator == "*" else None
        return None if kept and _changes_kind(kept, expr, operands[plain[1]]) else kept
    return None


def _changes_kind(carried: Unit, product: Expr, factor: Expr) -> bool:
    """2 pi f is not in hertz, w G_s is no percentage, and 180 / pi times an angle is a plain number."""
    if carried.text == "%":
        return bool(names_in(factor))
    if carried.dimensions == unit("Hz").dimensions:
        return sympy.pi in leaves(factor)
    return bool(carried.angle_power) and conversion_in(product) < 0


def conversion_in(product: Expr) -> int:
    """1 for a product with the factor pi / 180, -1 for one with 180 / pi, and otherwise 0."""
    powers = list(factors_of(product))
    of_pi = sum(power for factor, power in powers if factor is sympy.pi)
    of_180 = sum(power for factor, power in powers if factor.is_Number and float(factor) in (180, 360))
    return of_pi if of_pi == -of_180 else 0


def factors_of(expr: Expr, power: int = 1) -> Iterator[tuple[Expr, int]]:
    """Each factor of a product, with 1 when it multiplies and -1 when it divides."""
    operator, operands = split(expr)
    if operator in ("*", "/", "neg"):
        yield from factors_of(operands[0], power)
        if operator != "neg":
            yield from factors_of(operands[1], power if operator == "*" else -power)
    else:
        yield expr, power


def _expected(dimensions: Dimensions, operand_units: tuple[Unit, ...]) -> Unit:
    if dimensions == unit("kPa").dimensions:
        names = {name for each in operand_units for name, _ in each.powers}
        return unit("MPa" if names & _OF_A_SECTION else "kPa")
    return _customary(dimensions)


def _customary(dimensions: Dimensions) -> Unit:
    for text in _CUSTOMARY:
        if unit(text).dimensions == dimensions:
            return unit(text)
    length, mass, time, temperature = dimensions
    powers = {"m": length, "kg": mass, "s": time, "K": temperature}
    if mass and time == -2 * mass and mass.denominator == 1:
        powers = {"kN": mass, "m": length - mass, "K": temperature}
    return unit(" ".join(name + _exponent(power) for name, power in powers.items() if power))


def _exponent(power: Fraction) -> str:
    if power.denominator > 9 or abs(power.numerator) > 9:
        raise DefinitionError(f"its powers give no usable unit; {_FIT_HINT}")
    return "" if power == 1 else f"^{power}" if power.denominator == 1 else f"^({power})"


def _written(dimensions: Dimensions) -> str:
    return _customary(dimensions).text or "a plain number"
