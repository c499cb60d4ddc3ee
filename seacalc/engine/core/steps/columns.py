"""The steps of `Each` as one kernel, with the rows along its first axis and the cases along its second."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from seacalc.engine.core.arithmetic import Node, Truth, all_of, any_of, apply, negation
from seacalc.engine.core.condition import Given
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import names_in, parse
from seacalc.engine.core.formula import Formula
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.lines import Stated
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.branches import If
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

COUNTED = "counted row"
_CELLS_AT_A_TIME = 65_536


class Running(Step):
    """A sum down the rows of `Each`: `Running("s_top", "s_base", add="gamma * d", description="Stress")`."""

    def __init__(
        self,
        before: str,
        after: str,
        *,
        add: str,
        description: str = "Sum",
        source: Source | str | None = None,
    ) -> None:
        self.before, self._add, self._description = before, parse(add), description
        self._sum = Formula(f"{after} = {before} + ({add})", f"{description}, with this one", source=source)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return (self._sum,)

    def defines(self) -> Iterable[str]:
        return (self.before, self._sum.name)

    def reads(self) -> Iterable[str]:
        return names_in(self._add)

    def run(self, scope: Scope) -> None:
        added = scope.value_of(self._add)
        if scope.tracing and COUNTED in scope.values:
            number: Any = Node(_sums_above, apply("where", scope.active, added.number, 0.0), Node(COUNTED))
        elif above := scope.values.get(so_far(self.before)):
            number = above.number
        else:
            raise DefinitionError("Running belongs among the steps of Each.")
        scope.define(self.before, Value(number, added.unit, f"{self._description}, from those above"))
        scope.write(Stated(self.before, scope.values[self.before]))
        self._sum.run(scope)


def so_far(name: str) -> str:
    """Where a row that is worked by itself finds the sum from those above it."""
    return f"{name} so far"


def _sums_above(added: Any, every_row: Any) -> Any:
    spread = np.broadcast_to(added, np.broadcast_shapes(np.shape(added), every_row.shape))
    return np.concatenate([np.zeros_like(spread[:1]), np.cumsum(spread[:-1], axis=0)])


class Only(Step):
    """In `Each`, only rows where a condition holds, or does not, go on from here and are gathered."""

    def __init__(self, where: str | Given = "", *, unless: str | Given = "") -> None:
        self.condition, self.is_wanted = where or unless, bool(where)

    def run(self, scope: Scope) -> None:
        raise DefinitionError("Only belongs directly among the steps of Each.")


class _LeftOut(Step):
    def reads(self) -> Iterable[str]:
        return ()

    def run(self, scope: Scope) -> None:
        scope.values[COUNTED] = Value(0.0, unit(""))


def guarded(steps: Sequence[Step]) -> Sequence[Step]:
    for position, step in enumerate(steps):
        if isinstance(step, Only):
            branches = [guarded(steps[position + 1 :]), [_LeftOut()]]
            rest = If(step.condition, *(branches if step.is_wanted else branches[::-1]), says=(None, None))
            return (*steps[:position], rest)
    return steps


class Gathered(NamedTuple):
    name: str
    how: str
    column: str


class Rows(NamedTuple):
    """One case's columns."""

    failed: Any
    counted: Any
    values: dict[str, Any]
    severities: dict[str, Any]
    warned: dict[tuple[str, ...], Any]
    remarked: list[Any]


class Columns:
    def __init__(
        self, index: str, wanted: Sequence[str], gathered: Sequence[Gathered], traced: Scope
    ) -> None:
        values, log = traced.values, traced.log
        self._index = index
        self.units = {name: values[name].unit for name in wanted if name in values}
        self.gathered = [each for each in gathered if each.column in values]
        self.verdicts = list(log.verdicts.values())
        counted = apply("above", values[COUNTED].number, 0.0)
        lacks = [negation(apply("finite", values[each.column].number)) for each in self.gathered]
        impossible = any_of(*(each.where for each in log.failures if each.impossible and not each.held))
        unsolved = any_of(log.unsolvable(), all_of(counted, any_of(*lacks)))
        severities = [apply("where", each.applies, each.severity, -math.inf) for each in self.verdicts]
        warned: dict[tuple[str, ...], Truth] = {}
        for where, text in log.warnings:
            warned[text.words] = any_of(warned.get(text.words, False), where)
        self._warnings, self._remarks = list(warned), len(log.remarked)
        failed = any_of(unsolved, *(each.where for each in log.failures))
        numbers = [values[name].number for name in self.units]
        self._listing = Kernel([failed, counted, *numbers, *severities, *warned.values(), *log.remarked])
        outputs = [impossible, unsolved, any_of(*warned.values()), counted]
        outputs += [values[each.column].number for each in self.gathered]
        for each, severity in zip(self.verdicts, severities, strict=True):
            sides = [side.number if side else math.nan for side in (each.value, each.limit)]
            outputs += [severity, each.utilisation, each.shortfall, *sides]
        self.summing, self.answers = Kernel(outputs), len(outputs) - 1

    def of_rows(self, numbers: Mapping[str, Any], count: int) -> Rows:
        given = {**numbers, self._index: np.arange(1.0, count + 1), COUNTED: np.ones(count)}
        found = (np.broadcast_to(each, count) for each in self._listing(given))
        return Rows(
            next(found),
            next(found),
            {name: next(found) for name in self.units},
            {each.name: next(found) for each in self.verdicts},
            {words: next(found) for words in self._warnings},
            [next(found) for _ in range(self._remarks)],
        )

    def summed_up(self, names: Sequence[str], table: Tabular | None, *numbers: Any) -> list[Any]:
        """For arrays of cases, whose first number is the count of rows, in memory that stays bounded."""
        shape = np.broadcast_shapes(*map(np.shape, numbers))
        counts = np.round(np.broadcast_to(numbers[0], shape)).ravel()
        flat = [np.broadcast_to(each, shape).ravel() if np.ndim(each) else each for each in numbers[1:]]
        answers = np.empty((self.answers, counts.size))
        at_a_time = max(_CELLS_AT_A_TIME // int(counts.max(initial=1)), 1)
        for start in range(0, counts.size, at_a_time):
            some = slice(start, start + at_a_time)
            index = np.arange(1.0, counts[some].max(initial=1) + 1)[:, None]
            exists = index <= counts[some]
            these = [each[some] if np.ndim(each) else each for each in flat]
            given = dict(zip(names, these, strict=False))
            given |= table.stacked(these[len(names) :]) if table else {}
            found = self.summing(given | {self._index: index, COUNTED: np.ones_like(index)})
            answers[:, some] = list(
                self._reduced([np.broadcast_to(each, exists.shape) for each in found], exists)
            )
        return list(answers.reshape(self.answers, *shape))

    def _reduced(self, found: Sequence[Any], exists: Any) -> Iterable[Any]:
        yield from (np.any(each, axis=0, where=exists) for each in found[:3])
        counted, columns = found[3] & exists, iter(found[4:])
        for each in self.gathered:
            if each.how == "sum":
                yield next(columns).sum(axis=0, where=counted)
            else:
                yield (np.fmax if each.how == "max" else np.fmin).reduce(
                    next(columns), 0, where=counted, initial=np.nan
                )
        for _ in self.verdicts:
            severity = np.where(exists, next(columns), -np.inf)
            worst = severity.argmax(axis=0)[None]
            for column in (severity, *(next(columns) for _ in range(4))):
                yield np.take_along_axis(column, worst, axis=0)[0]
