"""A result restated in US customary units, for its sheet. Nothing is worked out again.

Every value keeps its number in SI and changes only the unit that it is shown in. An empirical fit
holds in its own units alone, so it stays in them, between lines that convert to and from them.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import fields, is_dataclass, replace
from functools import cache
from typing import Any, TypeVar

import pint
import sympy

from seacalc.engine.core.arithmetic import function_of
from seacalc.engine.core.expression import Constant, Expr, build, fixed_value, leaves, split
from seacalc.engine.core.lines import Compared, Line, Worked
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.units import GRAVITY, Unit, unit
from seacalc.engine.core.value import MOST_FIGURES, Value
from seacalc.engine.sheet.precision import Converted, still_holds

NOTE = "In US customary units, with 1 kip = 1000 lbf. What is described as per metre is given per foot."

_WHOLE_UNITS = {"L/s/m": "ft3/s/ft", "kN/m3": "pcf", "kN/m2": "ksf", "N/m2": "psf", "MPa": "ksi"}
_NAMES = {
    "mm": "in", "cm": "in", "m": "ft", "km": "mi", "N": "lbf", "kN": "kip", "MN": "kip",
    "Pa": "psf", "kPa": "ksf", "MPa": "ksf", "kg": "slug", "t": "slug", "tonne": "slug",
    "J": "lbf ft", "kJ": "kip ft", "MJ": "kip ft", "kNm": "kip ft",
}  # fmt: skip
_CONSTANT_FIGURES = 6
_Anything = TypeVar("_Anything")


@cache
def customary(si: Unit) -> Unit:
    """The US unit that takes this one's place, or the same one when there is none."""
    text = _WHOLE_UNITS.get(si.text.replace("^", "").replace("³", "3").replace("²", "2"))
    text = text or re.sub("[A-Za-z]+", lambda name: _NAMES.get(name[0], name[0]), si.text)
    try:
        return unit(text) if text != si.text and unit(text).measures_the_same_as(si) else si
    except ValueError:
        return si


class InCustomaryUnits(Outcome):
    """Looking a name up still gives the original's quantity, which a figure may rely on."""

    def __init__(self, original: Outcome) -> None:
        self.__dict__.update(original.__dict__)
        self._original = original
        self._twins: dict[Value, Value] = {}
        self._gravity = Value(GRAVITY, unit("ft/s2"), typed=True)
        self._converted: set[tuple[str, float, Unit]] = set()
        log = original.scope.log
        self.given = self._restated(original.given)
        self.lines = [restated for line in log.lines for restated in self._line(line)]
        restated = self._restated(replace(log, lines=[], failures=[], deferred={}))
        restated = replace(restated, lines=log.lines, deferred=log.deferred)
        self.scope = replace(original.scope, values=self._restated(original.scope.values), log=restated)

    def __getitem__(self, name: str) -> pint.Quantity[Any]:
        return self._original[name]

    def _restated(self, thing: _Anything) -> _Anything:
        """A copy of any record, or collection of them, in which each value is its twin."""
        found: Any = thing
        if isinstance(thing, Value):
            found = self._twin(thing)
        elif isinstance(thing, dict):
            found = {key: self._restated(each) for key, each in thing.items()}
        elif type(found) in (list, tuple):
            found = type(found)(map(self._restated, found))
        elif is_dataclass(thing) and not isinstance(thing, type):
            found = replace(thing, **{f.name: self._restated(getattr(thing, f.name)) for f in fields(thing)})
        return found  # type: ignore[no-any-return]

    def _twin(self, value: Value) -> Value:
        if value not in self._twins:
            shown_in = customary(value.unit)
            twin = value if shown_in is value.unit else replace(value, unit=shown_in)
            if twin is not value and value.typed:
                # What was typed as 120 pcf has been to SI and back, and should print as typed.
                twin.number = float(f"{float(value) / shown_in.factor:.11g}") * shown_in.factor
            self._twins[value] = twin
        return self._twins[value]

    def _line(self, line: Line) -> Iterator[Line | Converted]:
        if isinstance(line, Worked) and line.empirical:
            yield from self._fit(line)
        elif isinstance(line, Worked | Compared):
            yield self._with_constants(self._restated(line))
        else:
            yield self._restated(line)

    def _fit(self, line: Worked) -> Iterator[Line | Converted]:
        for name, value in line.operands.items():
            if self._twin(value) is not value and (name, float(value), value.unit) not in self._converted:
                self._converted.add((name, float(value), value.unit))
                yield Converted(name, self._twin(value), value)
        yield line
        if self._twin(line.result) is not line.result:
            self._converted.add((line.name, float(line.result), line.result.unit))
            yield Converted(line.name, line.result, self._twin(line.result))

    def _with_constants(self, line: Worked | Compared) -> Worked | Compared:
        """Lengths and the like that are part of a formula, to as many figures as the line needs."""
        constants = [leaf.name for leaf in leaves(line.expr) if isinstance(leaf, Constant)]
        if not constants:
            return line
        operands = {**line.operands, "g": self._gravity} if "g" in constants else line.operands
        numbers = {name: float(value) for name, value in operands.items()}
        for figures in range(_CONSTANT_FIGURES, MOST_FIGURES + 1):
            found = replace(line, expr=_expression(line.expr, figures), operands=operands)
            if isinstance(found, Compared):
                if still_holds(found, numbers):
                    break
            elif abs(function_of(found.expr)(numbers) - float(found.result)) <= 1e-5 * abs(
                float(found.result)
            ):
                break
        return found


@cache
def _expression(expr: Expr, figures: int) -> Expr:
    operator, operands = split(expr)
    if operands:
        return build(operator, *(_expression(each, figures) for each in operands))
    if operator != "constant":
        return expr
    if expr.name == "g":
        return sympy.Symbol("g")
    number, written = fixed_value(expr)
    shown_in = customary(written)
    return (
        expr if shown_in is written else Constant(f"{number / shown_in.factor:.{figures}g} {shown_in.text}")
    )
