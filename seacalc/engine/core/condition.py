"""Conditions on a calc's values, and how to say which way one went."""

from collections.abc import Callable, Mapping

import sympy

from seacalc.engine.core.arithmetic import Truth, apply, function_of, negation
from seacalc.engine.core.bare_numbers import doubts_about
from seacalc.engine.core.errors import DefinitionError, quoted
from seacalc.engine.core.expression import Expr, build, is_parsed, names_in, parse, renamed, split
from seacalc.engine.core.from_sympy import text_of
from seacalc.engine.core.lines import Compared
from seacalc.engine.core.message import Message, in_words, message
from seacalc.engine.core.operations import RELATIONS
from seacalc.engine.core.prune import ZERO, pruned
from seacalc.engine.core.scope import Scope
from seacalc.engine.core.value import Value

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Condition:
    """Comparisons joined by 'and' and 'or', such as "0 < h_t <= '3 m' or h_sea > h_land"."""

    def __init__(self, test: str | Expr) -> None:
        if not isinstance(test, str | sympy.Basic):
            raise DefinitionError(f'{quoted(test)} is not a comparison. Write one as text: "H <= H_max".')
        self.expr = test if is_parsed(test) else parse(test if isinstance(test, str) else text_of(test))
        if split(self.expr)[0] not in (*RELATIONS, "and", "or"):
            raise DefinitionError(f"'{test}' is not a comparison.")
        self.names = names_in(self.expr)
        self._checked: Callable[[Mapping[str, Value]], bool] | None = None

    def __reduce__(self) -> tuple[type, tuple[Expr]]:
        return Condition, (self.expr,)

    def holds(self, scope: Scope) -> Truth:
        if self._checked and not scope.tracing:
            try:
                return self._checked(scope.values)
            except KeyError:
                pass  # The slow way below names the missing symbol.
        truth: Truth = scope.evaluate(self.expr)
        try:
            doubts = doubts_about(self.expr, tuple(each.unit for each in scope.operands(self.expr).values()))
        except DefinitionError as error:
            raise DefinitionError(f"In {message(in_words(self.expr))}, {error}") from None
        for doubt in doubts:
            scope.warn(True, doubt)
        self._checked = None if doubts else function_of(self.expr, "number")
        return truth

    def margins(self, scope: Scope) -> tuple[tuple[Expr, dict[str, Value]], ...]:
        """What is above zero wherever this holds, with its operands."""
        operator, sides = split(self.expr)
        if operator not in ("<", ">"):
            return ()
        low, high = sides if operator == "<" else sides[::-1]
        margin = high if low is ZERO else build("-", high, low)
        return ((margin, scope.operands(margin)),)

    def renamed(self, names: Mapping[str, str]) -> "Condition":
        return Condition(renamed(self.expr, names))

    def without(self, zeros: frozenset[str]) -> "Condition | None":
        """With these symbols at zero; None when that leaves nothing to test."""
        reduced = Condition(pruned(self.expr, zeros))
        return reduced if reduced.names else None

    def evidence(self, scope: Scope) -> list[Expr]:
        """The true relations that settle a single case, whichever way it went."""
        return _evidence(self.expr, scope)

    def report(self, scope: Scope, conclusion: Message, *, is_check: bool = False) -> None:
        relations = self.evidence(scope)
        for written in relations:
            relation = pruned(written, scope.zeros)
            said = conclusion if written is relations[0] else Message()
            scope.write(Compared(relation, scope.operands(relation), said, is_check=is_check))

    def require(self, scope: Scope, reason: str) -> None:
        """Fail where this does not hold, quoting the limit and the values that pass it."""
        holds = self.holds(scope)
        if holds is not True:
            limit = pruned(self.expr, scope.zeros)
            sentence = f"No equilibrium: {reason.rstrip('.')}. This needs {in_words(limit)}"
            found = ", ".join(f"${name}$ = {{{name}}}" for name in names_in(limit))
            scope.fail(negation(holds), f"{sentence}." if scope.tracing else f"{sentence}, but {found}.")


class Given:
    """True when any of these optional inputs, or results, has a value."""

    def __init__(self, *names: str) -> None:
        self.names = names

    def margins(self, scope: Scope) -> tuple[tuple[Expr, dict[str, Value]], ...]:
        return ()

    def renamed(self, names: Mapping[str, str]) -> "Given":
        return Given(*(names.get(each, each) for each in self.names))

    def holds(self, scope: Scope) -> Truth:
        truth: Truth = any(scope.options.get(name) is not None for name in self.names)
        for name in self.names:
            if value := scope.values.get(name):
                truth = apply("or", truth, value.typed or apply("finite", value.number))
        return truth

    def report(self, scope: Scope, conclusion: Message) -> None:
        """The table of inputs already shows what was given."""


def as_condition(test: str | Expr | Given) -> Condition | Given:
    return test if isinstance(test, Given) else Condition(test)


def _evidence(expr: Expr, scope: Scope) -> list[Expr]:
    operator, operands = split(expr)
    holds = scope.compute(expr)
    if operator in RELATIONS:
        return [expr if holds else build(OPPOSITE[operator], *operands)]
    agreeing = [each for each in operands if scope.compute(each) == holds]
    one_is_enough = holds == (operator == "or")
    deciding = agreeing[:1] if one_is_enough else agreeing
    return [relation for each in deciding for relation in _evidence(each, scope)]
