"""A formula: one definition for its number, its printed line and its array kernel."""

import copy
import math
import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, Self

import sympy

from seacalc.engine.core.arithmetic import Node, Truth, any_of, apply, evaluate, negation
from seacalc.engine.core.bare_numbers import FULL_TURN, doubts_about, holds_an_angle, in_degrees
from seacalc.engine.core.condition import Condition
from seacalc.engine.core.dimensions import is_root_of_a_mass, unit_for
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import Expr, names_in, ordinary, parse, renamed, split
from seacalc.engine.core.from_sympy import has_eulers_number, text_of
from seacalc.engine.core.lines import Worked
from seacalc.engine.core.message import quoted_in, renamed_in
from seacalc.engine.core.prune import ZERO, pruned
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.source import Source
from seacalc.engine.core.units import Unit
from seacalc.engine.core.units import unit as read_unit
from seacalc.engine.core.value import Value

# Each warning, after whether it is given only when the result is more than a full turn.
_Doubts = tuple[tuple[bool, str], ...]
_A_MOMENT = re.compile(r"^M(?:_\w+|\d*) |\b[Mm]oment\b")
_ALWAYS_FINITE = {"+", "-", "*", "neg", "abs", "min", "max", "sin", "cos", "atan", "tanh", "floor", "ceil"}


class Formula(Step):
    """One line of working, such as `Formula("W = gamma_c * b * H", "Weight of the wall")`.

    Args:
        equation: 'name = expression', or a sympy `Eq`, which may be piecewise. Text prints in
            the order written. A number with a unit goes in quotes, as in "'45 deg' - phi / 2".
            `g` and `pi` are constants.
        description: what the value is, in plain words.
        unit: the unit to show it in. Left out, it follows from the operands.
        source: where the formula comes from; it prints in the margin.
        requires: conditions without which there is no solution, each with its reason:
            `{"k_v < 1": "the soil would be weightless"}`.
        warns: conditions under which the sheet warns, each with its warning, likewise.
        units: for an empirical fit, the unit in which each operand enters as a bare number:
            `{"H": "ft"}`. The fit's own `unit` must then be given.
        shown_as: words to print in place of the number, such as "no demand".

    A condition may mention the result. In a reason or a warning, `{name}` is a value and
    `$name$` a symbol. The sympy expression is the attribute `expr`.
    """

    is_pure = True

    def __new__(cls, equation: object = None, *_: object, **__: object) -> "Formula":
        if isinstance(equation, sympy.Eq) and equation.rhs.has(sympy.Piecewise):
            from seacalc.engine.core.steps.piecewise import Piecewise

            return super().__new__(Piecewise)
        return super().__new__(cls)

    def __init__(
        self,
        equation: str | sympy.Eq,
        description: str = "",
        *,
        unit: str | None = None,
        source: Source | str | None = None,
        requires: Mapping[str, str] | None = None,
        warns: Mapping[str, str] | None = None,
        units: Mapping[str, str] | None = None,
        shown_as: str = "",
    ) -> None:
        if isinstance(equation, sympy.Eq):
            self.has_eulers_number = has_eulers_number(equation.rhs)
            equation = f"{text_of(equation.lhs)} = {text_of(equation.rhs)}"
        name, equals, right = (part.strip() for part in str(equation).partition("="))
        if not (equals and name.isidentifier()) or name in ("g", "pi"):
            raise DefinitionError(f"'{equation}' must read 'name = expression'; g and pi are taken.")
        if units is not None and unit is None:
            raise DefinitionError(f"The empirical fit for {name} must declare its own unit too.")
        self.name = name
        self.tree = parse(right)
        self.description = description
        self.unit = unit
        self.source = Source(source) if isinstance(source, str) else source
        self._requires = [(Condition(test), why) for test, why in (requires or {}).items()]
        self._warns = [(Condition(test), why) for test, why in (warns or {}).items()]
        self.fit_units = None if units is None else dict(units)
        self._shown_as = shown_as

    @property
    def expr(self) -> Expr:
        """The right-hand side, for sympy to differentiate, solve or simplify."""
        return ordinary(self.tree)

    def using(self, description: str | None = None, /, **names: str) -> Self:
        """The same formula with other symbols: `thrust.using(P_a="P_p", K_a="K_p")`."""
        if unknown := set(names) - {self.name, *names_in(self.tree), *self._limit_names()}:
            raise DefinitionError(f"The formula for {self.name} has no {', '.join(sorted(unknown))}.")
        other = self.renamed(names)
        other.description = self.description if description is None else description
        return other

    def renamed(self, names: Mapping[str, str]) -> Self:
        other = copy.copy(self)
        other.name = names.get(self.name, self.name)
        other.tree = renamed(self.tree, names)
        other.description = renamed_in(self.description, names)
        other._requires = [(c.renamed(names), renamed_in(why, names)) for c, why in self._requires]
        other._warns = [(c.renamed(names), renamed_in(why, names)) for c, why in self._warns]
        if self.fit_units is not None:
            other.fit_units = {names.get(n, n): text for n, text in self.fit_units.items()}
        return other

    def without(self, *names: str) -> Self:
        """The special case in which these symbols are zero, with their terms left out."""
        zeros = frozenset(names)
        other = copy.copy(self)
        other.tree = pruned(self.tree, zeros)
        other._requires = [(c, why) for test, why in self._requires if (c := test.without(zeros))]
        other._warns = [(c, why) for test, why in self._warns if (c := test.without(zeros))]
        return other

    def __repr__(self) -> str:
        return f"<Formula {self.name}: {self.description}>"

    def defines(self) -> Iterable[str]:
        return (self.name,)

    def uses(self) -> Iterable[str]:
        return (*names_in(self.tree), *self._limit_names())

    def reads(self) -> Iterable[str]:
        said = quoted_in(*(text for _, text in self._requires + self._warns))
        return {*self.uses(), *said} - {self.name} | set(names_in(self.tree))

    def run(self, scope: Scope) -> None:
        if not (self._requires or self._warns):
            self._work_out(scope)
            return
        for condition, reason in self._requires:
            if self.name not in condition.names:
                condition.require(scope, reason)
        self._work_out(scope)
        for condition, reason in self._requires:
            if self.name in condition.names:
                condition.require(scope, reason)
        for condition, warning in self._warns:
            scope.warn(condition.holds(scope), warning)

    def _work_out(self, scope: Scope) -> None:
        try:
            operands = scope.operands(self.tree)
            unit, doubts = self._unit(operands)
        except DefinitionError as error:
            raise DefinitionError(f"In the formula for {self.name}, {error}") from None
        expr = self.tree
        if not scope.zeros.isdisjoint(operands):
            expr = pruned(expr, scope.zeros.intersection(operands))
            operands = scope.operands(expr)
        if self.fit_units is None:
            number = scope.compute(expr)
        else:
            number, operands = self._fit(expr, operands, unit)
        if isinstance(number, Node):
            scope.fail(_has_no_value(expr, number, scope), f"No solution: ${self.name}$ has no finite value.")
        elif not math.isfinite(number):
            found = ", ".join(f"${name}$ = {{{name}}}" for name in operands)
            scope.fail(True, f"No solution: ${self.name}$ has no finite value for {found}.")
        result = Value(number, unit, self.description, self._shown_as)
        scope.define(self.name, result)
        for only_past_a_turn, doubt in doubts:
            where = apply(">", apply("abs", number), FULL_TURN) if only_past_a_turn else True
            scope.warn(where, doubt)
        if expr is ZERO and self.tree is not ZERO:
            scope.zeros |= {self.name}
        elif scope.writing:
            empirical = self.fit_units is not None
            scope.write(Worked(self.name, expr, operands, result, self.source, empirical))

    def _unit(self, operands: Mapping[str, Value]) -> tuple[Unit, _Doubts]:
        if self.fit_units is None:
            units = tuple([each.unit for each in operands.values()])
            return _unit_and_doubts(self.name, self.description, self.tree, units, self.unit)
        for name, value in operands.items():
            if not value.unit.measures_the_same_as(read_unit(self.fit_units.get(name, ""))):
                raise DefinitionError(f"units= must give {name} a unit like {value.unit.text}")
        return read_unit(self.unit or ""), ()

    def _fit(self, expr: Expr, operands: Mapping[str, Value], unit: Unit) -> tuple[float, dict[str, Value]]:
        units = {name: read_unit((self.fit_units or {}).get(name, "")) for name in operands}
        bare = {name: apply("/", each.number, units[name].factor) for name, each in operands.items()}
        converted = {
            name: each if each.unit is units[name] else Value(each.number, units[name])
            for name, each in operands.items()
        }
        return apply("*", evaluate(expr, bare), unit.factor), converted

    def _limit_names(self) -> set[str]:
        return {name for condition, _ in self._requires + self._warns for name in condition.names}


class CitedFormula(Formula):
    """A formula of seacalc's own calcs, which must say where it comes from, if only "Statics"."""

    def __init__(self, equation: str, description: str, *, source: Source | str, **details: Any) -> None:
        if not source:
            raise DefinitionError(f"'{equation}' needs a source.")
        super().__init__(equation, description, source=source, **details)


@cache
def _unit_and_doubts(
    name: str, description: str, expr: Expr, units: tuple[Unit, ...], declared: str | None
) -> tuple[Unit, _Doubts]:
    unit = unit_for(expr, units, declared)
    if declared is None and unit is read_unit("kN") and _A_MOMENT.search(f"{name} {description}"):
        unit = read_unit("kN m/m")  # Dimensions alone cannot tell it from a force.
    doubts = [(False, each) for each in doubts_about(expr, units, declared)]
    fit = "If it is an empirical fit, give it units={...} and its own unit."
    if declared is None and is_root_of_a_mass(unit.dimensions):
        doubts.append((False, f"${name}$ comes out in {unit.text}. {fit}"))
    if in_degrees(unit) and not holds_an_angle(expr, dict(zip(names_in(expr), units, strict=True))):
        doubts.append((True, f"${name}$ = {{{name}}}, since its formula is taken to give radians. {fit}"))
    return unit, tuple(doubts)


def _has_no_value(expr: Expr, number: Node, scope: Scope) -> Truth:
    """Testing no more than this leaves an array free to skip the formulas that its outputs do not need."""
    if (divisors := _divisors(expr)) is None:
        return negation(apply("finite", number))
    doubtful = [each for each in divisors if (each, scope.operands(each)) not in scope.positive]
    return any_of(*(negation(apply("above", apply("abs", scope.compute(each)), 0.0)) for each in doubtful))


@cache
def _divisors(expr: Expr) -> tuple[Expr, ...] | None:
    """The factors that it divides by. None when it may lack a value for some other reason."""
    operator, operands = split(expr)
    is_whole_power = operator == "**" and operands[1].is_Integer and operands[1] > 0
    if operands and not (operator in _ALWAYS_FINITE or operator == "/" or is_whole_power):
        return None
    inner = [*map(_divisors, operands)]
    own = _factors(operands[1]) if operator == "/" else ()
    return None if None in inner else (*own, *(each for found in inner for each in found or ()))


def _factors(expr: Expr) -> tuple[Expr, ...]:
    operator, operands = split(expr)
    return tuple(factor for each in operands for factor in _factors(each)) if operator == "*" else (expr,)
