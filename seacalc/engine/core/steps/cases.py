"""Steps that work in a scope of their own: a load case, and one calc inside another."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Protocol

from seacalc.engine.core.arithmetic import Truth, all_of, negation
from seacalc.engine.core.condition import Given
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.formula import Formula
from seacalc.engine.core.inputs import Field, Input, Option, check_ranges
from seacalc.engine.core.lines import Noted, Stated, Titled
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.scope import Scope, Step, Steps, Unsolved, flattened, walk
from seacalc.engine.core.steps.branches import If
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.core.value import choose


class Case(Step):
    """A load case. Its results and checks take `suffix`, as in `FS_sliding_static`.

    It may redefine any symbol for its own use. It does not see what an earlier case without a
    suffix defined, so a value can never leak from one load case into the next.

    Args:
        survives: with no equilibrium, fail this case's checks and let the other results stand.
        aside: the only results wanted from a case that is worked for comparison. It survives,
            and adds no line, check or warning.
    """

    def __init__(
        self,
        title: str,
        steps: Steps,
        *,
        suffix: str = "",
        survives: bool = False,
        aside: Sequence[str] = (),
    ) -> None:
        self.title = title
        self.steps = flattened(steps)
        self.suffix = suffix
        self.survives = survives or bool(aside)
        self.aside = aside
        self._results = tuple(dict.fromkeys(aside or super().defines()))
        inside = [step for step in walk(self.steps) if isinstance(step, Case) and step.suffix]
        self._redone = {*aside, *(name for case in inside for name in case.defines())}

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def defines(self) -> Iterable[str]:
        return [name + self.suffix for name in self._results]

    def run(self, scope: Scope) -> None:
        case = scope.child()
        for name in scope.from_cases | (self._redone & scope.values.keys()):
            case.values.pop(name, None)
        case.from_cases, case.silent = frozenset(), scope.silent or bool(self.aside)
        before = set(case.values)
        case.write(Titled(message(self.title)))
        reason = Message()
        try:
            case.run(self.steps)
            failed = case.log.unsolvable() if self.survives else False
        except Unsolved as error:
            if not self.survives:
                scope.log.lines += case.log.lines
                raise Unsolved(message(f"{self.title} case. ") + error.reason) from None
            failed, reason = True, error.reason
            case.write(Noted(reason))
            scope.log.unsolved |= dict.fromkeys(self.defines(), f"{self.title} case. {reason}")
        scope.log.failures += [f for f in case.log.failures if f.impossible or not self.survives]
        scope.log.unsolved |= {name + self.suffix: why for name, why in case.log.unsolved.items()}
        for name in self._results:
            if name + self.suffix not in before:
                if name in case.values and (kept := choose(failed, None, case.values[name])):
                    scope.define(name + self.suffix, kept)
                elif not self.suffix:
                    scope.values.pop(name, None)  # An earlier case's value is not this case's.
        if not self.suffix:
            scope.from_cases |= case.values.keys() - before
        if not self.aside:
            self._report(scope, case, failed, reason)

    def _report(self, scope: Scope, case: Scope, failed: Truth, reason: Message) -> None:
        log = case.log
        log.warnings = [(all_of(where, negation(failed)), text) for where, text in log.warnings]
        if failed is not False:
            log.warnings.append((all_of(scope.active, failed), self._unsolved_warning(reason)))
            for check in self._checks_due(self.steps, scope):
                failure = replace(check.failed(scope.active), reason=reason)
                worked = log.verdicts.get(check.name, replace(failure, applies=False))
                log.verdicts[check.name] = worked.unless(failed, failure)
        scope.log.adopt_remarks(log)
        scope.log.lines += log.lines
        for name, verdict in log.verdicts.items():
            scope.log.judge(replace(verdict, name=name + self.suffix, case=verdict.case or self.title))
        if failed is False:
            scope.log.free_bodies += [replace(b, case=b.case or self.title) for b in log.free_bodies]
            scope.log.series |= {name + self.suffix: rows for name, rows in log.series.items()}

    def _checks_due(self, steps: Iterable[Step], scope: Scope) -> Iterator[Check]:
        """The checks that the case would have made, for these choices and these inputs given."""
        for step in steps:
            if isinstance(step, Case) and step.aside:
                continue
            inner = step.inner(scope.options)
            if isinstance(step, Check):
                yield step
            elif isinstance(step, If) and isinstance(test := step.condition, Given):
                truth = test.holds(scope)
                if truth is True or (truth is False and set(test.names).isdisjoint(self._results)):
                    inner = step.then if truth else step.otherwise
            yield from self._checks_due(inner, scope)

    def _unsolved_warning(self, reason: Message) -> Message:
        return message(f"{self.title} case. ") + (reason or "No equilibrium.")


class Usable(Protocol):
    title: str
    fields: Sequence[Field]
    steps: Sequence[Step]


class Use(Step):
    """Work another calc in place, with its own symbols, checks, limits and warnings.

    Args:
        inputs: each of its inputs as an expression in the present symbols, or as an option's
            value. The rest take their defaults.
        results: the present names for the values to bring back: {"F_bore": "F"}.
        suffix: added to the names of its checks.
        omissions: whether to take over its list of what is not checked.
    """

    def __init__(
        self,
        calc: Usable,
        inputs: Mapping[str, Any],
        results: Mapping[str, str],
        *,
        title: str = "",
        suffix: str = "",
        omissions: bool = True,
    ) -> None:
        self.calc, self.results, self.suffix = calc, results, suffix
        self.title, self.omissions = title or calc.title, omissions
        if unknown := set(inputs) - {each.name for each in calc.fields}:
            raise DefinitionError(f"'{calc.title}' has no input {', '.join(sorted(unknown))}.")
        self._options = {
            each.name: each.read(inputs[each.name]) if each.name in inputs else each.default
            for each in calc.fields
            if isinstance(each, Option)
        }
        self._inputs = [each for each in calc.fields if isinstance(each, Input)]
        self._bindings = {
            each.name: Formula(f"{each.name} = {inputs[each.name]}", each.description, unit=each.unit)
            for each in self._inputs
            if each.name in inputs
        }

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.calc.steps

    def defines(self) -> Iterable[str]:
        return self.results

    def introduces(self) -> Iterable[str]:
        return [each.name for each in self._inputs]

    def run(self, scope: Scope) -> None:
        scope.write(Titled(message(self.title)))
        used = replace(scope.child(), values={}, options=self._options, zeros=frozenset())
        used.from_cases = frozenset()
        for each in self._inputs:
            if each.name in self._bindings:
                outer = replace(scope, values=dict(scope.values), zeros=frozenset())
                binding = self._bindings[each.name]
                outer.silent = (
                    scope.silent or getattr(binding.tree, "name", "") == each.name
                )  # H_b = H_b says nothing.
                binding.run(outer)
                used.values[each.name] = outer.values[each.name]
                if outer.silent:
                    scope.write(Stated(each.name, used.values[each.name]))
            elif default := each.default_value(used.values):
                used.values[each.name] = default
                scope.write(Stated(each.name, default))
        try:
            check_ranges(self._inputs, used)
            used.run(self.calc.steps)
        finally:
            scope.log.lines += used.log.lines
        if not self.omissions:
            used.log.omissions.clear()
        scope.log.adopt_remarks(used.log)
        scope.log.failures += used.log.failures
        for name, verdict in used.log.verdicts.items():
            scope.log.judge(replace(verdict, name=name + self.suffix, case=verdict.case or self.title))
        for name, its_name in self.results.items():
            if its_name in used.values:
                value = used.values[its_name]
                scope.define(name, value)
                if name != its_name:
                    scope.write(Stated(name, value))
