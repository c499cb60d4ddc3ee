"""One part of a project across its situations, and what a revision changed in it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.levels import level_in
from seacalc.engine.core.message import uncapitalised
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.supplying import Whole
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.value import Value
from seacalc.engine.sheet.inputs import stated_inputs
from seacalc.engine.sheet.text import utilisation_of

_MOST_ROWS_COMPARED = 50


@dataclass(frozen=True, eq=False)
class Section:
    """`outcomes` has, for each situation, the result or the reason that there is none."""

    name: str
    subject: str
    detail: str
    calc: Definition
    outcomes: Mapping[str, Outcome | str]

    @cached_property
    def solved(self) -> dict[str, Outcome]:
        return {name: each for name, each in self.outcomes.items() if isinstance(each, Outcome)}

    @property
    def varies(self) -> bool:
        return len({each if isinstance(each, str) else id(each) for each in self.outcomes.values()}) > 1

    @property
    def passed(self) -> bool:
        return len(self.solved) == len(self.outcomes) and all(each.passed for each in self.solved.values())

    @property
    def is_judged(self) -> bool:
        return any(isinstance(each, str) or each.verdicts for each in self.outcomes.values())

    @cached_property
    def governing(self) -> str:
        """The worst situation. One with no result is the worst of all."""
        return max(self.outcomes, key=lambda name: severity_of(self.outcomes[name]))

    @cached_property
    def worked(self) -> str | None:
        """The worst situation that has a sheet."""
        return max(self.solved, key=lambda name: severity_of(self.solved[name]), default=None)


def severity_of(outcome: Outcome | str) -> tuple[int, float]:
    if isinstance(outcome, str):
        return 2, 0.0
    worst = outcome.governing
    return (not worst.passed, float(worst.utilisation)) if worst else (-1, 0.0)  # type: ignore[arg-type]


def verdict_of(outcome: Outcome | str | None) -> tuple[str, str]:
    """Its utilisation and verdict, and the check that governs."""
    if outcome is None or isinstance(outcome, str):
        return "not run" if outcome is None else "no result", ""
    if (worst := outcome.governing) is None:
        return "no checks", ""
    check = f"{worst.title}, {uncapitalised(worst.case)}" if worst.case else worst.title
    return f"{utilisation_of(worst)} {'passes' if worst.passed else 'FAILS'}", check


def values_of(result: Outcome) -> dict[str, Any]:
    """The inputs that were stated. A level stays one, and a short table goes by its cells."""
    found: dict[str, Any] = {}
    for name, typed in stated_inputs(result).items():
        value = result.given.get(name) or result.scope.options.get(name)
        if isinstance(value, Tabular):
            found |= cells_of(name, value)
        elif value is not None and "." not in name:
            found[name] = level_in(typed) or value
    return found


def cells_of(name: str, table: Tabular) -> dict[str, Value | str]:
    """A long table is known only by its hash."""
    if len(table) > _MOST_ROWS_COMPARED:
        return {name: str(table)}
    return {
        f"{name}.{position + 1}.{each.name}": cell if isinstance(cell, Value) else str(cell)
        for position in range(len(table))
        for each in table.columns
        if (cell := table.cell(each, position))
    }


def is_same(a: object, b: object) -> bool:
    if isinstance(a, Value) and isinstance(b, Value):
        return f"{float(a):.10g}" == f"{float(b):.10g}"
    return str(a) == str(b)


class Change(NamedTuple):
    section: Section
    situation: str
    name: str
    old: Any
    new: Any
    follows: bool  # It comes with another part's whole result, whose own changes are listed.


class Changes:
    """Parts and situations are paired by name."""

    def __init__(self, old: Sequence[Section], new: Sequence[Section]) -> None:
        self.old, self.new = {each.name: each for each in old}, {each.name: each for each in new}
        self.inputs = [each for section in new for each in self._inputs_of(section)]

    def before(self, section: Section, situation: str) -> Outcome | str | None:
        return self.old[section.name].outcomes.get(situation) if section.name in self.old else None

    def verdicts(self) -> Iterator[tuple[str, str, Outcome | str | None, Outcome | str | None]]:
        """Each part and situation whose verdict, utilisation or governing check is not what it was."""
        for name in self.new | self.old:
            sections = [each.get(name) for each in (self.old, self.new)]
            old, new = (each.outcomes if each else {} for each in sections)
            varies = any(each.varies for each in sections if each)
            for situation in {**new, **old} if varies else [next(iter(new or old))]:
                before = old.get(situation) if varies else next(iter(old.values()), None)
                if verdict_of(before) != verdict_of(after := new.get(situation)):
                    yield name, situation * varies, before, after

    def remarks(self) -> Iterator[str]:
        """What the list of inputs cannot show."""
        for name, new in self.new.items():
            if (old := self.old.get(name)) is None:
                continue
            if old.calc.name != new.calc.name:
                yield f"The calc of {name} has changed from {old.calc.name} to {new.calc.name}."
            paired = old.solved.keys() & new.solved.keys()
            apart = [each for each in {**new.outcomes, **old.outcomes} if each not in paired]
            if apart and (old.varies or new.varies or not paired):
                where = f" in {', '.join(apart)}" * any(apart)
                yield f"The inputs of {name}{where} are not compared: a revision has no result there."

    def marked_in(self, section: Section, situation: str) -> set[str]:
        """The inputs and the checks that changed."""
        marked = {
            e.name.partition(".")[0] for e in self.inputs if e.section is section and e.situation == situation
        }
        before, after = self.before(section, situation), section.solved[situation]
        old = (
            {each.name: utilisation_of(each) for each in before.verdicts}
            if isinstance(before, Outcome)
            else {}
        )
        return marked | {
            f"?{each.name}" for each in after.verdicts if old.get(each.name) != utilisation_of(each)
        }

    def _inputs_of(self, section: Section) -> Iterator[Change]:
        for situation, after in section.solved.items():
            if isinstance(before := self.before(section, situation), Outcome):
                stated = values_of(before), values_of(after)
                wholes = [each.name for each in after.calc.fields if isinstance(each, Whole)]
                supplied = {
                    *after.calc.supplied(after.inputs),
                    *(n for n in wholes if n in before.links and n in after.links),
                }
                for name in stated[1] | stated[0]:
                    old, new = (
                        own.get(name, each.given.get(name) or each.scope.options.get(name))
                        for own, each in zip(stated, (before, after), strict=True)
                    )
                    if not is_same(old, new):
                        yield Change(section, situation, name, old, new, name.partition(".")[0] in supplied)
