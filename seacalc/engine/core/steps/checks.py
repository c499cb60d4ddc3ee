"""Steps that give a verdict."""

import copy
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from seacalc.engine.core.arithmetic import Number, Truth, all_of, any_of, apply, negation
from seacalc.engine.core.condition import Condition
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import names_in, parse, renamed, split
from seacalc.engine.core.lines import Noted
from seacalc.engine.core.message import message, quoted_in
from seacalc.engine.core.scope import Scope, Step, walk
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value
from seacalc.engine.core.verdict import Verdict


class Check(Step):
    """A requirement, such as `Check("FS_sliding >= FS_required", "Sliding")`.

    Args:
        condition: one comparison, with the result on the left and its limit on the right.
        title: what is checked, in plain words.
        name: the check's name in a result. Left out, it is the symbol on the left. Where that
            side is an expression, the name comes from the title: `check_sliding` for "Sliding".
        utilisation: an expression that passes 1 as the check fails. Left out, it is the ratio of
            the two sides, so give one when the limit is zero.
        missing: why the check fails when an earlier branch left its result without a value.
    """

    def __init__(
        self,
        condition: str,
        title: str,
        *,
        name: str = "",
        utilisation: str = "",
        missing: str = "",
    ) -> None:
        self.condition = Condition(condition)
        self.relation, self._sides = split(self.condition.expr)
        if self.relation not in ("<", "<=", ">", ">=") or not names_in(self._sides[0]):
            raise DefinitionError(f"The check '{condition}' must compare a result with its limit.")
        self.title = title
        is_symbol = split(self._sides[0])[0] == "symbol"
        self._named_by_title = not (name or is_symbol)
        words = re.findall("[a-z0-9]+", title.lower()) or names_in(self._sides[0])
        self.name = name or (self._sides[0].name if is_symbol else "_".join(["check", *words]))
        self._utilisation = parse(utilisation) if utilisation else None
        self._missing = missing

    def defines(self) -> Iterable[str]:
        return [self.name] if self._named_by_title else []

    def uses(self) -> Iterable[str]:
        return (*self.condition.names, *(() if self._utilisation is None else names_in(self._utilisation)))

    def reads(self) -> Iterable[str]:
        return (*self.uses(), *quoted_in(self._missing))

    def renamed(self, names: Mapping[str, str]) -> Step:
        other = copy.copy(self)
        other.name, other.condition = names.get(self.name, self.name), self.condition.renamed(names)
        other._sides = split(other.condition.expr)[1]
        other._utilisation = None if self._utilisation is None else renamed(self._utilisation, names)
        return other

    def failed(self, applies: Truth) -> Verdict:
        """The verdict when there is nothing to compare."""
        return Verdict(self.name, self.title, self.relation, applies=applies)

    def run(self, scope: Scope) -> None:
        if self._missing and not all(name in scope.values for name in self.condition.names):
            reason = scope.say(self._missing)
            scope.write(Noted(message(f"{self.title} FAILS: ") + reason + "."))
            scope.log.judge(replace(self.failed(scope.active), reason=reason))
            return
        passed = self.condition.holds(scope)
        value, limit = map(scope.value_of, self._sides)
        demand, capacity = (value, limit) if "<" in self.relation else (limit, value)
        shortfall = apply("-", demand.number, capacity.number)
        name = self.name
        while self._named_by_title and name in scope.values:  # Two checks may share a title.
            name += "_again"
        if self._named_by_title:
            scope.define(name, replace(value, description=self.title))
        scope.log.judge(
            Verdict(
                name,
                self.title,
                self.relation,
                applies=scope.active,
                value=value,
                limit=limit,
                passed=passed,
                utilisation=self._ratio(scope, demand.number, capacity.number, passed),
                shortfall=apply("where", apply("finite", shortfall), shortfall, math.inf),
            )
        )
        if scope.writing:
            self.condition.report(
                scope, message(f"{self.title} {'passes' if passed else 'FAILS'}"), is_check=True
            )

    def _ratio(self, scope: Scope, demand: Number, capacity: Number, passed: Truth) -> Number:
        if self._utilisation is None:
            # Against a negative limit, as a tension is, the two sides change places.
            below_zero = all_of(apply("above", 0.0, capacity), apply("above", 0.0, demand))
            ratio = apply("where", below_zero, apply("/", capacity, demand), apply("/", demand, capacity))
            meaningful = any_of(apply(">", capacity, 0.0), below_zero)
        else:
            ratio, meaningful = scope.evaluate(self._utilisation), True
        meaningful = all_of(meaningful, apply("finite", ratio))
        fallback = apply("where", passed, 0.0, math.inf)
        return apply("where", meaningful, apply("max", ratio, 0.0), fallback)  # type: ignore[no-any-return]


class Tally(Step):
    """Sum up the checks so far: as 1 when they all pass and 0 otherwise, or as the greatest utilisation."""

    def __init__(self, name: str, *, utilisation: bool = False) -> None:
        self.name, self._utilisation = name, utilisation

    def defines(self) -> Iterable[str]:
        return (self.name,)

    def run(self, scope: Scope) -> None:
        verdicts = scope.log.verdicts.values()
        if self._utilisation:
            number: Number = 0.0
            for each in verdicts:
                number = apply("max", number, apply("where", each.applies, each.utilisation, 0.0))
            number, description = apply("min", number, 999.0), "Greatest utilisation"
        else:
            number = apply("where", all_passed(verdicts), 1.0, 0.0)
            description = "1 when every check passes, and 0 otherwise"
        scope.define(self.name, Value(number, unit(""), description))


def all_passed(verdicts: Iterable[Verdict]) -> Truth:
    return all_of(*(any_of(each.passed, negation(each.applies)) for each in verdicts))


def has_checks(steps: Sequence[Step]) -> bool:
    return any(isinstance(step, Check) for step in walk(steps))
