"""The outcome of one run of a calc: its values, checks and warnings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import pint

from seacalc.engine.core.cells import Cell, ChoiceCell, parts_of
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import (
    InputError,
    NoSolution,
    UnknownResult,
    UnsolvedResult,
    quoted,
    suggestion,
)
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.lines import FreeBody, without_spare
from seacalc.engine.core.link import Link, Linkable
from seacalc.engine.core.message import Message
from seacalc.engine.core.scope import Unsolved
from seacalc.engine.core.units import unit
from seacalc.engine.core.verdict import Verdict


@dataclass(frozen=True)
class CheckResult:
    """One check. `value` is None when there was nothing to compare, and `reason` then says why.

    `utilisation` is above 1 when it fails, and infinite when there is no capacity at all.
    """

    name: str
    title: str
    case: str
    value: pint.Quantity[float] | None
    relation: str
    required: pint.Quantity[float] | None
    utilisation: float
    passed: bool
    reason: str = field(default="")


class Outcome(Linkable):
    """`seacalc.Result` adds the sheet to this."""

    part_name = ""  # In the case file that it came from.
    sources: Mapping[str, str] = {}  # Where a project file says that each input came from.

    def __init__(self, calc: Definition, typed: Mapping[str, object]) -> None:
        self.calc = calc
        self.scope = calc.read(typed)
        self.given = dict(self.scope.values)
        try:
            self.scope.run(calc.steps)
        except Unsolved as error:
            raise NoSolution(str(error)) from None
        self.scope.log.lines = without_spare(self.scope.log.lines)
        typed = calc.respelt(typed)
        self._typed = {name: calc.linked(name, each) for name, each in typed.items() if each is not None}
        self.links = calc.links_among(self._typed)
        self._adopt_earlier_warnings()
        self.project: Mapping[str, str] = {}

    def _adopt_earlier_warnings(self) -> None:
        """An input is no sounder than the result that it came from. Each warning names its first source."""
        self.adopted_warnings: list[Message] = []
        for earlier in dict.fromkeys(each.result for each in self.links.values()):
            name = earlier.calc.name
            if not earlier.passed:
                self.adopted_warnings.append(Message((f"Inputs come from {name}, which FAILS a check.",)))
            own = [each for each in earlier.warning_messages if each not in earlier.adopted_warnings]
            self.adopted_warnings += [
                *earlier.adopted_warnings,
                *(Message((f"From {name}: ",)) + each for each in own),
            ]
        self.adopted_warnings = distinct(self.adopted_warnings)
        self.scope.log.warnings += [(True, each) for each in self.adopted_warnings]

    @property
    def inputs(self) -> dict[str, object]:
        """The inputs that were given, as they were typed."""
        return dict(self._typed)

    def __getitem__(self, name: str) -> pint.Quantity[Any]:
        """An input, a step or a result, as a pint quantity. A column of rows is an array."""
        holder = self.scope.holder_of(name)
        if value := holder.values.get(name):
            return value.unit.quantity(float(value))
        if column := self.scope.log.series.get(name):
            return column.unit.quantity(column.numbers)
        if parts_of(name):
            return self._in_table(name)
        if name in holder.log.unsolved:
            raise UnsolvedResult(f"{name} has no value. {holder.log.unsolved[name]}")
        if name in self.scope.options:
            raise UnknownResult(f"{name} is not a quantity; it is {self.scope.options[name]!r}.")
        if name in {defined for step in self.calc.steps for defined in step.defines()}:
            raise UnknownResult(f"{name} is not worked out for these inputs.")
        raise UnknownResult(f"There is no result {quoted(name)}.{suggestion(str(name), self)}")

    def _in_table(self, name: str) -> pint.Quantity[Any]:
        try:
            cell = self.calc.field(name)
            assert isinstance(cell, Cell)
            value = cell.value_in(self.scope.but(values=self.given))
        except InputError as error:
            raise UnknownResult(str(error)) from None
        if value:
            return value.unit.quantity(float(value))
        if word := self.word_in_table(name):
            raise UnknownResult(f"{name} is not a quantity; it is {word!r}.")
        if cell.row is not None:
            raise UnknownResult(f"{name} has no value: it is left blank in {cell.table.row} {cell.row}.")
        if not isinstance(cell, Input):
            raise UnknownResult(f"{name} is not a quantity; it is a column of words.")
        return unit(cell.unit).quantity(self.scope.options[cell.table.name].cells[cell.column.name].copy())

    def word_in_table(self, name: str) -> str | None:
        """The choice in a cell such as `profile.2.soil`, if that is what the name stands for."""
        with suppress(InputError):
            if isinstance(cell := self.calc.cell(name), ChoiceCell) and cell.row is not None:
                table = self.scope.options[cell.table.name]
                return table.rows()[cell.positions_in(table)[0]].get(cell.column.name)  # type: ignore[no-any-return]
        return None

    def link(self, name: str) -> Link:
        """A value to give to an input of another name: `wall(h_t=wave.link("H_r"))`."""
        return Link(self, name)

    def __contains__(self, name: object) -> bool:
        if name in self.scope.holder_of(str(name)).values or name in self.scope.log.series:
            return True
        with suppress(UnknownResult):
            return bool(parts_of(name)) and self._in_table(str(name)) is not None
        return False

    def __iter__(self) -> Iterator[str]:
        return iter(self.scope.values | self.scope.log.series)

    def keys(self) -> list[str]:
        """The name of every value."""
        return list(self)

    def _ipython_key_completions_(self) -> list[str]:
        return list(self)

    @property
    def passed(self) -> bool:
        """Whether every check passes."""
        return all(verdict.passed for verdict in self.verdicts)

    @cached_property
    def checks(self) -> list[CheckResult]:
        """Every check, in the order of the sheet."""
        return [_public(verdict) for verdict in self.verdicts]

    @property
    def warnings(self) -> list[str]:
        """Every warning, as plain text."""
        return [str(each) for each in self.warning_messages]

    @property
    def main_results(self) -> list[str]:
        """The names for a summary. A calc that names none, and checks nothing, shows its last value."""
        values = self.scope.values
        if self.calc.results or self.verdicts:
            return [name for name in self.calc.results if name in values]
        return list(values)[-1:]

    def described_results(self) -> dict[str, str]:
        """The main results' descriptions, with the load case where that is needed to tell them apart."""
        words = {name: self.scope.values[name].description for name in self.main_results}
        cases, shared = self.scope.log.cases, [*words.values()]
        return {
            name: f"{each}, {cases[name].lower()}" if shared.count(each) > 1 and name in cases else each
            for name, each in words.items()
        }

    @property
    def verdicts(self) -> list[Verdict]:
        return [each for each in self.scope.log.verdicts.values() if each.applies]

    @property
    def governing(self) -> Verdict | None:
        """The check with the greatest utilisation, a failing one before any that passes."""
        return max(self.verdicts, key=lambda v: (not v.passed, v.utilisation), default=None)

    @property
    def warning_messages(self) -> list[Message]:
        return distinct(text for applies, text in self.scope.log.warnings if applies)


def distinct(messages: Iterable[Message]) -> list[Message]:
    return list({str(each): each for each in messages}.values())


def case_of(verdict: Verdict | FreeBody) -> Message:
    """A check's load case, with the sign that governs it."""
    comma = ", " if verdict.case and verdict.variant else ""
    return Message((verdict.case + comma, *verdict.variant.parts))


def _public(verdict: Verdict) -> CheckResult:
    value, required = (v.unit.quantity(float(v)) if v else None for v in (verdict.value, verdict.limit))
    return CheckResult(
        name=verdict.name,
        title=verdict.title,
        case=str(case_of(verdict)),
        value=value,
        relation=verdict.relation,
        required=required,
        utilisation=verdict.utilisation,  # type: ignore[arg-type]
        passed=bool(verdict.passed),
        reason=str(verdict.reason),
    )
