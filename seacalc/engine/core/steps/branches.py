"""Steps that choose between other steps."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from seacalc.engine.core.arithmetic import Node, all_of, negation
from seacalc.engine.core.condition import Given, as_condition
from seacalc.engine.core.expression import Expr
from seacalc.engine.core.scope import Scope, Step, Steps, flattened
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value, choose


class If(Step):
    """Run `then` where a condition holds, and `otherwise` elsewhere.

    The sheet prints the relation that decided it, beside the matching words of `says`. A branch
    whose words are None is the ordinary one, and is taken without remark.
    """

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

    def run(self, scope: Scope) -> None:
        truth = self.condition.holds(scope)
        if isinstance(truth, Node):
            self._run_both(scope, truth)
            return
        words = self.says[0 if truth else 1]
        if words is not None and scope.writing:
            self.condition.report(scope, scope.say(words))
        scope.run(self.then if truth else self.otherwise)

    def _run_both(self, scope: Scope, truth: Node) -> None:
        yes, no = (
            replace(scope, values=dict(scope.values), active=all_of(scope.active, where))
            for where in (truth, negation(truth))
        )
        yes.run(self.then)
        no.run(self.otherwise)
        before = scope.values.get
        changed = [
            name for each in (yes, no) for name, value in each.values.items() if value is not before(name)
        ]
        for name in dict.fromkeys(changed):
            if merged := choose(truth, yes.values.get(name), no.values.get(name)):
                scope.values[name] = merged
        scope.zeros = yes.zeros & no.zeros
        scope.from_cases = yes.from_cases | no.from_cases


class Select(Step):
    """Run the steps for the value of a `Choice` or a `Flag`. A value left out runs none."""

    def __init__(self, option: str, steps: Mapping[Any, Steps]) -> None:
        self.option = option
        self.steps = {value: flattened(each) for value, each in steps.items()}

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        if options is None or self.option not in options:
            return [step for steps in self.steps.values() for step in steps]
        return self.steps.get(options[self.option], ())

    def run(self, scope: Scope) -> None:
        scope.run(self.steps.get(scope.options[self.option], ()))


class Zero(Step):
    """From here on these symbols are zero, and their terms are left out of the printed formulas.

    A symbol with no value yet is given by keyword, with its unit: `Zero("k_h", P_dyn="kN/m")`.
    """

    def __init__(self, *names: str, **new: str) -> None:
        self.names = names
        self.new = new

    def defines(self) -> Iterable[str]:
        return (*self.names, *self.new)

    def run(self, scope: Scope) -> None:
        for name in self.names:
            scope.values[name] = replace(scope.values[name], number=0.0)
        for name, unit_text in self.new.items():
            scope.values[name] = Value(0.0, unit(unit_text))
        scope.zeros |= {*self.names, *self.new}
