"""Work the same steps in many trials, and keep the worst, check by check."""

import copy
import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from seacalc.engine.core.arithmetic import Node, Number, Truth, all_of, any_of, apply, negation
from seacalc.engine.core.dependencies import only
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.lines import Stated, Tabulated, Titled
from seacalc.engine.core.message import Message, SymbolName, message
from seacalc.engine.core.scope import Scope, Step, Steps, flattened, walk
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.core.steps.instants import CycleSearch, Size
from seacalc.engine.core.steps.trials import Instants, Signs, Trials
from seacalc.engine.core.steps.workings import Plan, Run, Working, chosen
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value, choose

_Cell = Message | Value | None
_INSTANT = "Governing instant, as an angle of the cycle"


class _Pick:
    """Which trial governs: each that `takes` over from those before it."""

    def __init__(self, takes: Sequence[Truth]) -> None:
        self.takes, self._varies = takes, Node in map(type, takes)
        self.position = max((at for at, each in enumerate(takes) if each is True), default=0)

    def value(self, name: str, scopes: Sequence[Scope]) -> Value | None:
        found = scopes[self.position].values.get(name)
        for at in range(self.position + 1, len(scopes)) if self._varies else ():
            found = choose(self.takes[at], scopes[at].values.get(name), found)
        return found


class Worst(Step):
    """Run `steps` in every one of the `trials`: `Worst(Signs("k_v"), [...], greatest=["P_ae"])`.

    Each check takes its own worst trial, and so does the result of the same name and each result in
    `greatest`, `largest` (of either sign) and `least`. One that any trial lacks stays missing. Every other
    result takes the trial of the first of those; among `Instants`, of the first that needs it, checks first.

    The sheet works each check once, in its own trial, and gives the other trials as a table.
    """

    def __init__(
        self,
        trials: Trials,
        steps: Step | Steps,
        *,
        greatest: Sequence[str] = (),
        largest: Sequence[str] = (),
        least: Sequence[str] = (),
    ) -> None:
        if not isinstance(trials, Trials):
            raise DefinitionError('Worst takes its trials first, as in Worst(Signs("k_v"), [...]).')
        self._parts = trials.parts
        self._signed = [each.symbol for each in self._parts if isinstance(each, Signs)]
        self._setting = [
            step for each in self._parts for one in each.alternatives(None) for step in one.steps
        ]
        cycles = [each for each in self._parts if isinstance(each, Instants)]
        self._instants = cycles[0] if cycles else None
        named = {"abs": largest, "+": greatest, "neg": least}
        sizes = {name: partial(_size, how) for how, names in named.items() for name in _listed(names)}
        self._take(flattened(steps), sizes)
        if len(cycles) > 1 or (cycles and not self._targets):
            raise DefinitionError("Worst searches one cycle of Instants, and for a check or a named result.")

    def _take(self, steps: Sequence[Step], sizes: Mapping[str, Size]) -> None:
        self.steps, self._sizes = steps, sizes
        self._targets = [*(each.name for each in walk(steps) if isinstance(each, Check)), *sizes]
        self._changing = frozenset(self.defines())
        self._plans: dict[tuple[int, ...], Plan] = {}
        self._search = self._instants and CycleSearch(self._instants.symbol, steps, sizes)

    def __getstate__(self) -> dict[str, object]:
        return self.__dict__ | {"_plans": {}}

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return (*self._setting, *self.steps)

    def defines(self) -> Iterable[str]:
        if not (cycle := self._instants):
            return super().defines()
        governing = [f"{symbol}_governing" for symbol in self._signed]
        return [cycle.symbol, *governing, *map(cycle.of, self._targets), *super().defines()]

    def uses(self) -> Iterable[str]:
        return self._sizes

    def reads(self) -> Iterable[str]:
        return ()

    def narrowed(self, names: frozenset[str]) -> Step:
        """A result that was checked still takes the trial that is worst for it."""
        checked = {
            each.name: partial(_size, "abs" if "<" in each.relation else "neg")
            for each in walk(self.steps)
            if isinstance(each, Check)
        }
        sizes = {name: size for name, size in ({**self._sizes} | checked).items() if name in names}
        sizes = sizes or dict(itertools.islice(self._sizes.items(), 1))
        other = copy.copy(self)
        other._take(only(self.steps, *names, *sizes), sizes)
        return other

    def run(self, scope: Scope) -> None:
        varying = [found for each in self._parts if (found := each.alternatives(scope))]
        if not (varying or self._search):
            scope.run(self.steps)
            return
        trials = []
        for combination in itertools.product(*varying):
            trial = Working(scope.child(), Message())
            self._attempt(
                scope, trial, partial(trial.scope.run, flattened([each.steps for each in combination]))
            )
            trial.label = trial.scope.say(", ".join(each.label for each in combination))
            trial.opening, trial.scope.log.lines = trial.scope.log.lines, []
            trials.append(trial)
        if self._search:
            self._over_a_cycle(scope, trials, self._search)
        else:
            self._over(scope, trials)

    def _plan(self, scope: Scope) -> Plan:
        steps = list(chosen(self.steps, scope, self._changing))
        if (key := tuple(map(id, steps))) not in self._plans:
            varied = [*self._signed, *(name for step in self._setting for name in step.defines())]
            self._plans[key] = Plan(steps, [*varied, self._instants.symbol] if self._instants else varied)
        return self._plans[key]

    @staticmethod
    def _attempt(scope: Scope, trial: Working, work: Callable[[], None]) -> None:
        """With no equilibrium, the sheet shows how far this trial got."""
        try:
            work()
        except ArithmeticError:
            shared = [line for run in trial.runs.values() for line in run.lines]
            own = [line for line in trial.scope.log.lines if not any(line is each for each in shared)]
            scope.log.lines += [*trial.opening, *shared, *own]
            raise

    def _work(self, scope: Scope, plan: Plan, positions: Mapping[Working, Iterable[int]]) -> None:
        done: dict[object, Run] = {}
        for trial, own in positions.items():
            self._attempt(scope, trial, partial(plan.work, trial, own, done))
            scope.log.adopt_remarks(trial.scope.log)
            scope.log.failures += trial.scope.log.failures

    def _over(self, scope: Scope, trials: Sequence[Working]) -> None:
        plan, scopes = self._plan(scope), [each.scope for each in trials]
        for trial in trials:
            trial.opening.insert(0, Titled(message("With ") + trial.label, level=2))
        self._work(scope, plan, dict.fromkeys(trials, range(len(plan.steps))))
        picks = self._rank(scopes) | _judge(scope, trials)
        usual = self._first_present(picks, scopes)
        for name in self._changed(scope, scopes):
            if kept := picks.get(name, usual).value(name, scopes):
                scope.values[name] = kept
        scope.zeros = frozenset.intersection(*(each.zeros for each in scopes))
        first = trials[usual.position]
        scope.log.series |= first.scope.log.series
        if scope.writing:
            governed = {
                each: [n for n, pick in picks.items() if trials[pick.position] is each] for each in trials
            }
            shown = {
                trial: plan.with_the_rest(names, picks) if trial is first else plan.needed_by(names)
                for trial, names in governed.items()
                if names or trial is first
            }
            _write(scope, plan, shown, first)
            if picks and len(trials) > 1:
                scope.write(self._table(trials, picks))

    def _changed(self, scope: Scope, scopes: Iterable[Scope]) -> list[str]:
        before = scope.values.get
        names = {name: None for each in scopes for name, v in each.values.items() if v is not before(name)}
        return [name for name in names if name not in self._signed]

    def _rank(self, scopes: Sequence[Scope]) -> dict[str, _Pick]:
        picks = {}
        for name, size in self._sizes.items():
            worst, *others = found = [each.values.get(name) for each in scopes]
            takes: list[Truth] = [False]
            for other in others:
                if worst and other:
                    is_worse = apply(">", size(other.number), size(worst.number))
                    takes.append(any_of(is_worse, negation(apply("finite", other.number))))
                else:
                    takes.append(worst is not None)
                worst = choose(takes[-1], other, worst)
            if any(found):
                picks[name] = _Pick(takes)
        return picks

    def _first_present(self, picks: Mapping[str, _Pick], scopes: Sequence[Scope]) -> _Pick:
        """In an array, a name that no trial gives is passed over, as it is in a single case."""
        if not scopes[0].tracing:
            return next(iter(picks.values()), _Pick([False]))
        takes: list[Truth] = [False] * len(scopes)
        for name, pick in reversed(list(picks.items())):
            if name in self._sizes:
                present = [
                    apply("finite", each.values[name].number) for each in scopes if name in each.values
                ]
            else:
                present = [each.log.verdicts[name].applies for each in scopes if name in each.log.verdicts]
            anywhere = any_of(*present)
            takes = [apply("where", anywhere, a, b) for a, b in zip(pick.takes, takes, strict=True)]
        return _Pick([each if isinstance(each, Node) else bool(each) for each in takes])

    def _table(self, trials: Sequence[Working], picks: Mapping[str, _Pick]) -> Tabulated:
        """A row for each trial, under the results that they are ranked by."""
        by_name = {name: [_compared(each.scope, name) for each in trials] for name in picks}
        names = [name for name, values in by_name.items() if any(values)]
        rows: list[list[_Cell]] = [
            [message(f"{at + 1}: ") + each.label, *(by_name[name][at] for name in names)]
            for at, each in enumerate(trials)
        ]
        rows.append([message("Governs"), *(message(f"trial {picks[name].position + 1}") for name in names)])
        only_signs = len(self._parts) == len(self._signed) == 1
        first = message(f"Both signs of ${self._signed[0]}$" if only_signs else "Every trial")
        is_checked = any(each.scope.log.verdicts for each in trials)
        detail = "" if is_checked or not only_signs else "full"
        return Tabulated(
            Message(), [first, *(Message((SymbolName(name),)) for name in names)], rows, detail=detail
        )

    def _over_a_cycle(self, scope: Scope, trials: Sequence[Working], search: CycleSearch) -> None:
        assert self._instants
        plan, symbol, scopes = self._plan(scope), self._instants.symbol, [each.scope for each in trials]
        common = scope.child()
        for each in reversed(scopes):
            scope.log.adopt_remarks(each.log)
            scope.log.failures += each.log.failures
            common.values |= each.values
            common.zeros &= each.zeros
        sharing: dict[tuple[Number, Number], list[str]] = {}
        places = search.governing(scopes, common)
        for name, place in places.items():
            sharing.setdefault(place, []).append(name)
        governed = {self._at(common, scope, trials, *place, names): names for place, names in sharing.items()}
        at = {name: working for name in places for working, names in governed.items() if name in names}
        first = next(iter(governed))
        shown = {
            working: plan.with_the_rest(names, at) if working is first else plan.needed_by(names)
            for working, names in governed.items()
        }
        self._work(scope, plan, shown)
        before = scope.child()
        for working in reversed(governed):
            for name in self._changed(before, [working.scope]):
                scope.define(name, working.scope.values[name])
        for name, working in at.items():
            scope.values.pop(name, None)
            if value := working.scope.values.get(name):
                scope.define(name, value)
            scope.define(self._instants.of(name), working.scope.values[symbol])
            if verdict := working.scope.log.verdicts.get(name):
                applies = all_of(scope.active, verdict.applies)
                scope.log.judge(replace(verdict, applies=applies).under(working.label))
        for name in self._signed:
            scope.define(f"{name}_governing", first.scope.values[name])
        if scope.writing:
            _write(scope, plan, shown, first)
            if len(at) > 1:
                scope.write(_instants_table(at, [*self._signed, symbol]))

    def _at(
        self,
        common: Scope,
        scope: Scope,
        trials: Sequence[Working],
        trial: Number,
        instant: Number,
        names: list[str],
    ) -> Working:
        """The trial of this number, at this instant."""
        assert self._instants
        pick = _Pick([apply("==", trial, float(position)) for position in range(len(trials))])
        scopes, symbol = [each.scope for each in trials], self._instants.symbol
        then = replace(scope.child(), zeros=common.zeros)
        for name in (*self._signed, *self._changed(scope, scopes)):
            if value := pick.value(name, scopes):
                then.values[name] = value
        then.define(symbol, Value(instant, unit("deg"), _INSTANT))
        governed = " and ".join(f"${name}$" for name in names)
        title = Titled(message(f"At the instant that governs {governed}"), level=2)
        stated = Stated(symbol, then.values[symbol], self._instants.source)
        label, opening = trials[pick.position].label, trials[pick.position].opening
        label = (label + ", " if label else label) + then.say(f"${symbol}$ = {{{symbol}}}")
        return Working(then, label, [title, *opening, stated])


def _listed(names: Sequence[str]) -> Sequence[str]:
    return [names] if isinstance(names, str) else names


def _size(how: str, number: Number) -> Number:
    return number if how == "+" else apply(how, number)


def _compared(scope: Scope, name: str) -> Value | None:
    verdict = scope.log.verdicts.get(name)
    return scope.values.get(name) or (verdict.value if verdict else None)


def _judge(scope: Scope, trials: Sequence[Working]) -> dict[str, _Pick]:
    picks = {}
    for name, any_one in {n: v for each in trials for n, v in each.scope.log.verdicts.items()}.items():
        made = [each.scope.log.verdicts.get(name) or replace(any_one, applies=False) for each in trials]
        worst, takes = made[0], list[Truth]([False])
        for other in made[1:]:
            takes.append(other.is_worse_than(worst))
            worst = worst.unless(takes[-1], other)
        picks[name] = _Pick(takes)
        scope.log.judge(worst.under(trials[picks[name].position].label))
    return picks


def _write(scope: Scope, plan: Plan, shown: Mapping[Working, Sequence[int]], first: Working) -> None:
    scope.log.lines += plan.lines(shown, first)
    for working in shown:
        scope.log.free_bodies += [replace(b, variant=working.label) for b in working.scope.log.free_bodies]


def _instants_table(at: Mapping[str, Working], symbols: Sequence[str]) -> Tabulated:
    rows: list[list[_Cell]] = [
        [Message((SymbolName(name),)), *map(each.scope.values.get, symbols), _compared(each.scope, name)]
        for name, each in at.items()
    ]
    header = [*map(message, ("Result", *(f"${each}$" for each in symbols), "Value"))]
    return Tabulated(message("The governing instants"), header, rows)
