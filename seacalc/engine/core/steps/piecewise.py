"""A sympy `Piecewise`, worked as a choice between formulas so that the sheet shows which applies."""

from collections.abc import Iterable, Mapping
from typing import Any

import sympy

from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import Expr
from seacalc.engine.core.formula import Formula
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.steps.branches import If
from seacalc.engine.core.steps.remarks import Meaningless


class Piecewise(Formula):
    """What `Formula` makes of an equation with pieces."""

    def __init__(self, equation: sympy.Eq, description: str = "", **details: Any) -> None:
        self._equation, self._details = equation, details
        pieces = sympy.piecewise_fold(equation.rhs).args
        formulas = [
            Formula(sympy.Eq(equation.lhs, each.expr, evaluate=False), description, **details)
            for each in pieces
        ]
        self.__dict__.update(formulas[0].__dict__)
        self._choice: Step = Meaningless(f"none of the pieces of ${self.name}$ applies.", when="0 < 1")
        for formula, piece in zip(formulas[::-1], pieces[::-1], strict=True):
            self._choice = formula if piece.cond is sympy.true else If(piece.cond, formula, self._choice)

    @property
    def expr(self) -> Expr:
        return self._equation.rhs

    def using(self, description: str | None = None, /, **names: str) -> Any:
        return self._with({old: sympy.Symbol(new) for old, new in names.items()}, description)

    def renamed(self, names: Mapping[str, str]) -> Any:
        own = {each.name for each in self._equation.free_symbols}
        return self.using(**{old: new for old, new in names.items() if old in own})

    def without(self, *names: str) -> Any:
        return self._with(dict.fromkeys(names, 0), None)

    def _with(self, changes: Mapping[str, Any], description: str | None) -> Formula:
        symbols = {each.name: each for each in self._equation.free_symbols}
        if unknown := changes.keys() - symbols.keys():
            raise DefinitionError(f"The formula for {self.name} has no {', '.join(sorted(unknown))}.")
        sides = (
            side.xreplace({symbols[name]: new for name, new in changes.items()})
            for side in self._equation.args
        )
        return Formula(sympy.Eq(*sides, evaluate=False), description or self.description, **self._details)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return (self._choice,)

    def run(self, scope: Scope) -> None:
        self._choice.run(scope)
