"""An expression as LaTeX with slots, to be filled once with symbols and once with numbers."""

from collections.abc import Mapping
from enum import Enum, auto
from functools import cache

from seacalc.engine.core.expression import Expr, fixed_value, split
from seacalc.engine.core.value import MOST_FIGURES, significant
from seacalc.engine.sheet.notation import quantity_latex, symbol_latex
from seacalc.engine.sheet.spelling import FIRST, SECOND, spelling

_BREAK, _OPEN, _CLOSE = "\x03", "\x04", "\x05"
_SQUARED_BY_NAME = {"sin", "cos", "tan", "cot", "sec", "csc", "coth", "sinh", "cosh", "tanh"}
_LOOSE = {"+", "-", "neg"}


class Place(Enum):
    """Where a value stands, which decides whether it needs brackets."""

    ALONE = auto()
    OPERAND = auto()
    BASE = auto()


_BASE = Place.BASE  # Looking a member up is slow for the innermost loop of a sheet.


class Template:
    """Its pieces are split at the outermost sum or product, where a long line may break."""

    def __init__(self, expr: Expr) -> None:
        self._slots: list[tuple[Expr, str, Place]] = []
        latex = self._write(expr, Place.ALONE, outermost=True)
        escaped = latex.replace("{", "{{").replace("}", "}}")
        self._format = escaped.replace(_OPEN, "{").replace(_CLOSE, "}")
        symbols = [
            (symbol_latex(name) if name else _constant(leaf, False), at) for leaf, name, at in self._slots
        ]
        placed = [
            _bracketed(latex) if at is Place.BASE and _is_compound(latex) else latex for latex, at in symbols
        ]
        self.symbolic = self._format.format(*placed).split(_BREAK)
        self.has_operations = bool(split(expr)[1])
        self._fillers = [
            (name, at, "" if name else _placed(_constant(leaf, True), at)) for leaf, name, at in self._slots
        ]
        self.has_values = any(name or leaf.name == "g" for leaf, name, _ in self._slots)

    def substituted(self, values: Mapping[str, str]) -> list[str]:
        """The pieces, with each symbol replaced by the LaTeX of its value."""
        placed = [
            fixed or (_placed(value, at) if (value := values[name])[0] == "-" or at is _BASE else value)
            for name, at, fixed in self._fillers
        ]
        return self._format.format(*placed).split(_BREAK)

    def _write(self, expr: Expr, place: Place, *, outermost: bool = False) -> str:
        operator, operands = split(expr)
        if operator == "number":
            return _number(expr, place)
        if not operands:
            self._slots.append((expr, expr.name if operator == "symbol" else "", place))
            return f"{_OPEN}{len(self._slots) - 1}{_CLOSE}"
        a, b = operands[0], operands[-1]
        pattern = spelling(operator)
        if operator in ("+", "-", "*"):
            inner = split(a)[0]
            wrap_a = operator == "*" and inner in ("+", "-")
            splits = outermost and (operator == "*") == (inner == "*")
            first = self._operand(a, wrap_a, place if operator != "*" else Place.OPERAND, splits)
            second = self._operand(b, split(b)[0] in _LOOSE, Place.OPERAND)
            if outermost:
                pattern = pattern.replace(f"{FIRST} ", FIRST + _BREAK + "{} ")
        elif operator == "neg":
            first = second = self._operand(a, split(a)[0] in _LOOSE, Place.OPERAND)
        elif operator == "**" and split(a)[0] in _SQUARED_BY_NAME and b.is_Integer:
            function, (argument,) = split(a)
            pattern = spelling(function).replace(r" \left(", rf"^{{{b}}} \left(")
            first = second = self._write(argument, Place.ALONE)
        elif operator == "**":
            first = self._operand(a, bool(split(a)[1]), Place.BASE)
            second = self._write(b, Place.ALONE)
        elif operator in ("min", "max"):
            *rest, second = (self._write(each, Place.ALONE) for each in _arguments(expr, operator))
            first = " , ".join(rest)
        else:
            first = self._write(a, Place.ALONE)
            second = self._write(b, Place.ALONE) if len(operands) == 2 else first
        return pattern.replace(FIRST, first).replace(SECOND, second)

    def _operand(self, expr: Expr, bracket: bool, place: Place, outermost: bool = False) -> str:
        if bracket:
            return _bracketed(self._write(expr, Place.ALONE))
        return self._write(expr, place, outermost=outermost)


@cache
def template_of(expr: Expr) -> Template:
    return Template(expr)


def _arguments(expr: Expr, operator: str) -> list[Expr]:
    """min(a, b, c) is held as min(min(a, b), c)."""
    found, operands = split(expr)
    return [*_arguments(operands[0], operator), operands[1]] if found == operator else [expr]


def _number(number: Expr, place: Place) -> str:
    if number.is_NumberSymbol:
        return r"\pi"
    return _placed(_constant(number, True), place)


@cache
def _constant(leaf: Expr, as_number: bool) -> str:
    if not as_number and leaf.name == "g":
        return "g"
    number, unit = fixed_value(leaf)
    return quantity_latex(significant(number / unit.factor, MOST_FIGURES - 1), unit)


def _placed(number: str, place: Place) -> str:
    """A negative operand takes brackets, and so does any base but a plain positive number."""
    if place is _BASE:
        return number if number.replace(".", "").isdigit() else _bracketed(number)
    return _bracketed(number) if number[0] == "-" and place is not Place.ALONE else number


def _is_compound(symbol: str) -> bool:
    return "^" in symbol or symbol.startswith("\\Delta ") or symbol[0].isdigit()


def _bracketed(latex: str) -> str:
    return rf"\left( {latex} \right)"
