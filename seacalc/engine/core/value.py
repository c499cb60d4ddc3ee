"""A number in SI with its unit and meaning, and how many figures it is written to."""

import math
from dataclasses import dataclass

from seacalc.engine.core.arithmetic import Node, Number, Truth, apply
from seacalc.engine.core.units import Unit

FIGURES = 4
MOST_FIGURES = 15
_TYPED_FIGURES = 6


@dataclass(eq=False, slots=True)
class Value:
    """Lines share these objects, so a sheet can tell where each number in it was defined."""

    number: Number
    unit: Unit
    description: str = ""
    shown_as: str = ""
    typed: bool = False

    def __float__(self) -> float:
        if isinstance(self.number, Node):
            raise TypeError("An array has no single value.")
        return self.number

    def digits(self, figures: int = FIGURES) -> str:
        """The number in its own unit. An input keeps the figures that it was typed with."""
        figures = max(figures, _TYPED_FIGURES) if self.typed else figures
        return significant(self.number / self.unit.factor, figures)  # type: ignore[operator]

    def text(self, figures: int = FIGURES) -> str:
        return self.shown_as or f"{self.digits(figures)} {self.unit.text}".strip()


def significant(number: float, figures: int = FIGURES) -> str:
    """Significant figures, with no trailing zeros on an exact value and no whole digit lost."""
    short = f"{number:.{figures}g}"
    if not math.isfinite(number):
        return short
    if number and "e" not in short:
        return (
            short
            if abs(float(short) - number) <= 1e-14 * abs(number)
            else f"{number:#.{figures}g}".rstrip(".")
        )
    if number == 0:
        return "0"
    scientific = f"{number:.{figures - 1}e}"
    mantissa, _, power = scientific.partition("e")
    exponent = int(power)
    if -5 < exponent < 7:
        mantissa, power = f"{number:.{max(figures - 1 - exponent, 0)}f}", ""
    if "." in mantissa and abs(float(scientific) - number) <= 1e-14 * abs(number):
        mantissa = mantissa.rstrip("0").rstrip(".")
    return f"{mantissa}e{exponent}" if power else mantissa


def figures_to_tell_apart(a: Value, b: Value) -> int:
    """Enough figures that 1.4996 is not written as 1.500 beside a limit of 1.5."""
    if apply("==", float(a), float(b)):
        return FIGURES
    for figures in range(FIGURES, MOST_FIGURES):
        x, y = (float(each.digits(figures)) * each.unit.factor for each in (a, b))
        if apply("<" if float(a) < float(b) else ">", x, y):
            return figures
    return MOST_FIGURES


def choose(truth: Truth, a: Value | None, b: Value | None) -> Value | None:
    """`a` where the condition holds and `b` elsewhere. In an array, a missing value is NaN."""
    if isinstance(truth, bool):
        return a if truth else b
    either = a or b
    if a is b or either is None:
        return a
    numbers = (math.nan if each is None else each.number for each in (a, b))
    return Value(apply("where", truth, *numbers), either.unit, either.description)
