"""A load case: steps that work in a scope of their own."""

import copy
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from seacalc.engine.core.arithmetic import Truth, all_of, negation
from seacalc.engine.core.condition import Given
from seacalc.engine.core.lines import Noted, Titled
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.scope import PRIVATE, Scope, Step, Steps, Unsolved, flattened, walk
from seacalc.engine.core.steps.branches import If
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.core.value import choose


class Case(Step):
    """A load case. Its results and checks take `suffix`, as in `FS_sliding_static`.

    It may redefine any symbol for its own use. It does not see what an earlier case without a
    suffix defined, so a value can never leak from one load case into the next.

    Args:
        results: what later steps may read. Its other values can only be looked up in the result.
        scratch: those others are dropped, since their symbols mean something else outside.
        when: it is worked only where this holds.
        choosing: options that it takes in place of the user's.
        survives: with no equilibrium, fail this case's checks and let the other results stand.
        aside: it is worked for comparison. It survives, and leaves nothing but its results.
        shown: an aside prints its lines all the same, as the working at a search's answer does.
    """

    def __init__(
        self,
        title: str,
        steps: Step | Steps,
        *,
        results: Sequence[str],
        suffix: str = "",
        scratch: bool = False,
        when: str | Given | None = None,
        choosing: Mapping[str, object] | None = None,
        survives: bool = False,
        aside: bool = False,
        shown: bool = False,
    ) -> None:
        self.title, self.suffix, self.results = title, suffix, results
        self.steps, self.aside, self.shown = flattened(steps), aside, shown or not aside
        self.survives, self.choosing = survives or aside, dict(choosing or {})
        self._worked = tuple(dict.fromkeys(results if aside or scratch else super().defines()))
        self._names = [name + suffix for name in self._worked]
        inside = [step for step in walk(self.steps) if isinstance(step, Case) and step.suffix]
        self._redone = {*(results if aside else ()), *(name for case in inside for name in case.defines())}
        self._guarded: If | None = None
        if when is not None:
            self._guarded = If(when, copy.copy(self), says=(None, None))

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def defines(self) -> Iterable[str]:
        return self._names

    def uses(self) -> Iterable[str]:
        return self._guarded.uses() if self._guarded else ()

    def run(self, scope: Scope) -> None:
        if self._guarded:
            self._guarded.run(scope)
            return
        if self.aside and self.shown and not (scope.writing or self.results):
            return
        case = scope.child()
        case.values = {key: value for key, value in scope.values.items() if key[0] != PRIVATE}
        for name in scope.from_cases | (self._redone & scope.values.keys()):
            case.values.pop(name, None)
        case.from_cases, case.silent = frozenset(), scope.silent or not self.shown
        if self.choosing:
            case.options = scope.options | self.choosing  # type: ignore[operator]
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
        self._hand_back(scope, case, before, failed)
        scope.log.cases = dict.fromkeys(self._names, self.title) | scope.log.cases
        scope.log.lines += case.log.lines
        if not self.aside:
            self._report(scope, case, failed, reason)

    def _hand_back(self, scope: Scope, case: Scope, before: set[str], failed: Truth) -> None:
        for name in self._worked:
            if (full := name + self.suffix) in before:
                continue
            value = case.values.get(name) or case.values.get(PRIVATE + name)
            value = value if failed is False else choose(failed, None, value)
            key = full if name in self.results else PRIVATE + full
            if value:
                scope.define(key, value)
            elif not self.suffix:
                scope.values.pop(key, None)  # An earlier case's value is not this case's.
        if not self.suffix:
            scope.from_cases |= set(self.results) - before

    def _report(self, scope: Scope, case: Scope, failed: Truth, reason: Message) -> None:
        log = case.log
        log.warnings = [(all_of(where, negation(failed)), text) for where, text in log.warnings]
        if failed is not False:
            log.warnings.append((all_of(scope.active, failed), self._unsolved_warning(reason)))
            for check in self._checks_due(self.steps, replace(scope, options=case.options)):
                failure = replace(check.failed(scope.active), reason=reason)
                worked = log.verdicts.get(check.name, replace(failure, applies=False))
                log.verdicts[check.name] = worked.unless(failed, failure)
        scope.log.adopt_remarks(log)
        scope.log.page_one += log.page_one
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
                if truth is True or (truth is False and set(test.names).isdisjoint(self._worked)):
                    inner = step.then if truth else step.otherwise
            yield from self._checks_due(inner, scope)

    def _unsolved_warning(self, reason: Message) -> Message:
        return message(f"{self.title} case. ") + (reason or "No equilibrium.")


class Reveal(Step):
    """The last step of a calc: what its cases kept to themselves joins the results."""

    def run(self, scope: Scope) -> None:
        found = {key.removeprefix(PRIVATE): value for key, value in scope.values.items()}
        scope.values = found | {key: value for key, value in scope.values.items() if key[0] != PRIVATE}
