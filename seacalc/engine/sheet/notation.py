"""Symbols, units and numbers in LaTeX."""

import re
from functools import cache, lru_cache

from seacalc.engine.core.units import Unit
from seacalc.engine.core.value import FIGURES, Value
from seacalc.engine.drawing.symbols import symbol_latex

__all__ = ["number_latex", "quantity_latex", "symbol_latex", "unit_latex", "value_latex", "with_plain_primes"]

_POWER = re.compile(r"(?:\^|\*\*)\(?(-?\d(?:[./]\d)?)\)?|(?<=[A-Za-z])(-?\d)")
_PRIMED = re.compile(r"(_\{(?:[^{}]|\{[^{}]*\})*\})?\^\{\\prime\}")
_SUPERSCRIPTS = str.maketrans({"²": "2", "³": "3", "⁴": "4", "*": " ", "·": " "})


@cache
def unit_latex(unit: Unit) -> str:
    """What follows a number: a thin space and the unit, upright."""
    if unit.text in ("deg", "°"):
        return r"^{\circ}"
    if unit.text == "%":
        return r"\,\%"
    parts = _POWER.split(unit.text.replace("**", "^").translate(_SUPERSCRIPTS))
    latex = ""
    for index, part in enumerate(parts):
        if part:
            latex += (
                f"^{{{part}}}" if index % 3 else r"\text{" + part.replace("_", " ").replace("%", r"\%") + "}"
            )
    return latex and r"\," + latex


@lru_cache(maxsize=1024)
def number_latex(digits: str) -> str:
    mantissa, _, power = digits.partition("e")
    return rf"{mantissa} \times 10^{{{int(power)}}}" if power else mantissa


def quantity_latex(digits: str, unit: Unit) -> str:
    if "e" not in digits:
        return digits + unit_latex(unit)
    suffix = unit_latex(unit)
    return number_latex(digits) + (r"\,\text{deg}" if suffix.startswith("^") else suffix)


def value_latex(value: Value, figures: int = FIGURES) -> str:
    return quantity_latex(value.digits(figures), value.unit)


def with_plain_primes(latex: str) -> str:
    """Outside TeX a prime is drawn small and raised already, and as a superscript is all but lost."""
    return _PRIMED.sub(r"\\text{′}\1", latex)
