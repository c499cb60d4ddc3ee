"""The same steps worked in several trials: each once for each distinct value of what it reads."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import takewhile, zip_longest
from typing import NamedTuple

from seacalc.engine.core.condition import Given
from seacalc.engine.core.dependencies import facts_of, positions_for
from seacalc.engine.core.lines import Line, Spare, Stated, Titled, value_of
from seacalc.engine.core.message import Message
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.steps.branches import If, Select
from seacalc.engine.core.steps.remarks import Heading, Note
from seacalc.engine.core.value import Value


class Run(NamedTuple):
    """What one step did."""

    lines: list[Line]
    values: Mapping[str, Value]
    zeros: frozenset[str]


@dataclass(eq=False)
class Working:
    """One trial: its own scope, the lines that set it up, and what each step did, by position."""

    scope: Scope
    label: Message
    opening: list[Line] = field(default_factory=list)
    runs: dict[int, Run] = field(default_factory=dict)


def chosen(steps: Iterable[Step], scope: Scope, changing: frozenset[str]) -> Iterator[Step]:
    """With each branch opened that an option, or what was given, settles for every trial and row."""
    for step in steps:
        if isinstance(step, Select) and isinstance(scope.options.get(step.option), str | bool):
            yield from chosen(step.inner(scope.options), scope, changing)
        elif (
            isinstance(step, If)
            and isinstance(step.condition, Given)
            and changing.isdisjoint(step.condition.names)
            and isinstance(truth := step.condition.holds(scope), bool)
        ):
            yield from chosen(step.then if truth else step.otherwise, scope, changing)
        else:
            yield step


class Plan:
    """Steps, with what each reads of the names that differ between trials."""

    def __init__(self, steps: Sequence[Step], varied: Collection[str]) -> None:
        self.steps, self._facts = steps, [*map(facts_of, steps)]
        self._varied: list[tuple[str, ...] | None] = []
        self._known = frozenset(name for each in self._facts for name in each.checks | each.defines)
        self._common: set[int] = set()
        self._positions: dict[frozenset[str], list[int]] = {}
        differs, seen, is_open = set(varied), set(varied), True
        for position, (step, facts) in enumerate(zip(steps, self._facts, strict=True)):
            reads = (
                None
                if facts.reads is None or not (facts.is_pure and facts.defines)
                else tuple(facts.reads & differs)
            )
            self._varied.append(reads)
            is_open = is_open and facts.reads is not None and not isinstance(step, Heading | Note)
            if is_open and reads == () and facts.defines.isdisjoint(seen):
                self._common.add(position)
            else:
                differs |= facts.defines
                seen |= facts.defines | (facts.reads or set())

    def needed_by(self, targets: Iterable[str]) -> list[int]:
        if (names := frozenset(targets)) not in self._positions:
            is_known = names <= self._known
            found = positions_for(self._facts, names) if is_known else range(len(self.steps))
            self._positions[names] = [each for each in found if self._heads_any(each, found)]
        return self._positions[names]

    def _heads_any(self, position: int, kept: Collection[int]) -> bool:
        """False for a heading with no working left under it."""
        if not isinstance(self.steps[position], Heading):
            return True
        under = takewhile(
            lambda at: not isinstance(self.steps[at], Heading), range(position + 1, len(self.steps))
        )
        return any(at in kept and not self._facts[at].is_remark for at in under)

    def with_the_rest(self, own: Iterable[str], every: Iterable[str]) -> list[int]:
        """What these targets need, and what no target needs."""
        claimed = self.needed_by(every)
        rest = [name for at, each in enumerate(self._facts) if at not in claimed for name in each.defines]
        return self.needed_by([*own, *rest])

    def work(self, working: Working, positions: Iterable[int], done: dict[object, Run]) -> None:
        scope = working.scope
        values, lines = scope.values, scope.log.lines
        for position in positions:
            varied, key = self._varied[position], None
            if varied is not None:
                key = (
                    position,
                    scope.zeros,
                    *[values[name].number if name in values else None for name in varied],
                )
            if run := done.get(key):
                values |= run.values
                scope.zeros = run.zeros
            else:
                start = len(lines)
                self.steps[position].run(scope)
                defined = {n: values[n] for n in self._facts[position].defines if n in values} if key else {}
                run = Run(lines[start:], defined, scope.zeros)
                if key:
                    done[key] = run
            working.runs[position] = run

    def lines(self, shown: Mapping[Working, Collection[int]], first: Working) -> list[Line]:
        """What all trials share, then each trial's own. The rest of the `first` is kept as spare."""
        common: dict[int, Run] = {}
        for working in shown:
            common |= {position: run for position, run in working.runs.items() if position in self._common}
        found = [line for position in sorted(common) for line in common[position].lines]
        printed: set[int] = set()
        latest: dict[str, Value] = {}
        for working, positions in shown.items():
            found += working.opening
            for position, run in working.runs.items():
                if position in common:
                    continue
                if position not in positions:
                    found += [Spare(run.lines)] if working is first and id(run) not in printed else []
                    continue
                own = {line.name: value for line in run.lines if (value := value_of(line))}  # type: ignore[union-attr]
                if id(run) in printed:  # Another trial's value may stand between its line and this one.
                    found += [Stated(name, each) for name, each in own.items() if latest[name] is not each]
                else:
                    found += run.lines
                printed.add(id(run))
                latest |= own
        pairs = zip_longest(found, found[1:])
        return [line for line, after in pairs if not (isinstance(line, Titled) and isinstance(after, Titled))]
