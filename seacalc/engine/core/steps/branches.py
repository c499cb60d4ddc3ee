"""Steps that choose between other steps."""

import copy
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from seacalc.engine.core.arithmetic import Node, all_of, apply, negation
from seacalc.engine.core.condition import Given, as_condition
from seacalc.engine.core.dependencies import only, reads_of
from seacalc.engine.core.expression import Expr
from seacalc.engine.core.message import quoted_in
from seacalc.engine.core.scope import Scope, Step, Steps, flattened, renamed
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value, choose


class If(Step):
    """Run `then` where a condition holds, and `otherwise` elsewhere.

    The sheet prints the relation that decided it, beside the matching words of `says`. A branch
    whose words are None is the ordinary one, and is taken without remark.
    """

    is_pure = True

    def __init__(
        self,
        condition: str | Expr | Given,
        then: Step | Steps,
        otherwise: Step | Steps = (),
        *,
        says: tuple[str | None, str | None] = ("This applies", "This applies"),
    ) -> None:
        self.condition = as_condition(condition)
        self.then = flattened(then)
        self.otherwise = flattened(otherwise)
        self.says = says

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.then + self.otherwise

    def uses(self) -> Iterable[str]:
        return () if isinstance(self.condition, Given) else self.condition.names

    def reads(self) -> Iterable[str]:
        return (*self.condition.names, *quoted_in(*self.says))

    def narrowed(self, names: frozenset[str]) -> Step:
        other = copy.copy(self)
        other.then, other.otherwise = (tuple(only(each, *names)) for each in (self.then, self.otherwise))
        return other

    def renamed(self, names: Mapping[str, str]) -> Step:
        other = copy.copy(self)
        other.condition = self.condition.renamed(names)
        other.then, other.otherwise = (tuple(renamed(each, **names)) for each in (self.then, self.otherwise))
        return other

    def run(self, scope: Scope) -> None:
        truth = self.condition.holds(scope)
        if isinstance(truth, Node):
            _run_both(scope, truth, self.then, self.otherwise, self.condition.margins(scope))
            return
        words = self.says[0 if truth else 1]
        if words is not None and scope.writing:
            self.condition.report(scope, scope.say(words))
        scope.run(self.then if truth else self.otherwise)


def _run_both(
    scope: Scope, truth: Node, then: Iterable[Step], otherwise: Iterable[Step], margins: tuple[Any, ...] = ()
) -> None:
    yes, no = (
        scope.but(values=dict(scope.values), active=all_of(scope.active, where))
        for where in (truth, negation(truth))
    )
    yes.positive += margins
    yes.run(then)
    no.run(otherwise)
    before = scope.values.get
    changed = [name for each in (yes, no) for name, value in each.values.items() if value is not before(name)]
    for name in dict.fromkeys(changed):
        if merged := choose(truth, yes.values.get(name), no.values.get(name)):
            scope.values[name] = merged
    scope.zeros = yes.zeros & no.zeros
    scope.from_cases = yes.from_cases | no.from_cases


class ByRow(NamedTuple):
    """A choice that differs from row to row. The value of the same name counts among `choices` from 0."""

    choices: tuple[str, ...]


class Select(Step):
    """Run the steps for the value of a `Choice` or a `Flag`. A value left out runs none.

    `Select("soil", {"sand": [...], "clay": [...]})`; for a flag, the keys are True and False.
    """

    is_pure = True

    def __init__(self, option: str, steps: Mapping[Any, Step | Steps]) -> None:
        self.option = option
        self.steps = {value: flattened(each) for value, each in steps.items()}

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        if options is None or self.option not in options:
            return [step for steps in self.steps.values() for step in steps]
        return self.steps.get(options[self.option], ())

    def reads(self) -> Iterable[str]:
        return (self.option,)

    def narrowed(self, names: frozenset[str]) -> Step:
        return Select(self.option, {value: only(steps, *names) for value, steps in self.steps.items()})

    def renamed(self, names: Mapping[str, str]) -> Step:
        return Select(self.option, {value: renamed(steps, **names) for value, steps in self.steps.items()})

    def run(self, scope: Scope) -> None:
        chosen = scope.options[self.option]
        if not isinstance(chosen, ByRow):
            scope.run(self.steps.get(chosen, ()))
        elif self.steps:
            (value, steps), *others = self.steps.items()
            truth = apply("==", scope.values[self.option].number, float(chosen.choices.index(value)))
            _run_both(scope, truth, steps, [Select(self.option, dict(others))])


class Unprinted(Step):
    """Run `steps` for their values alone, which a program may ask for. No printed line may use those."""

    is_pure = True

    def __init__(self, *steps: Step | Steps) -> None:
        self.steps = flattened(steps)

    def defines(self) -> Iterable[str]:
        return [name for step in self.steps for name in step.defines()]

    def reads(self) -> Iterable[str] | None:
        return reads_of(self.steps)

    def renamed(self, names: Mapping[str, str]) -> Step:
        return Unprinted(renamed(self.steps, **names))

    def run(self, scope: Scope) -> None:
        scope.but(silent=True).run(self.steps)


class Zero(Step):
    """From here on these symbols are zero, and their terms are left out of the printed formulas.

    A symbol with no value yet is given by keyword, with its unit: `Zero("k_h", P_dyn="kN/m")`.
    """

    is_pure = True

    def __init__(self, *names: str, **new: str) -> None:
        self.names = names
        self.new = new

    def defines(self) -> Iterable[str]:
        return (*self.names, *self.new)

    def reads(self) -> Iterable[str]:
        return self.names

    def renamed(self, names: Mapping[str, str]) -> Step:
        new = {names.get(name, name): unit_text for name, unit_text in self.new.items()}
        return Zero(*(names.get(name, name) for name in self.names), **new)

    def run(self, scope: Scope) -> None:
        for name in self.names:
            scope.values[name] = replace(scope.values[name], number=0.0)
        for name, unit_text in self.new.items():
            scope.values[name] = Value(0.0, unit(unit_text))
        scope.zeros |= {*self.names, *self.new}
