"""The same steps for each of many rows, such as the layers of a wall or the readings of a sounding."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from seacalc.engine.core.arithmetic import all_of, apply, negation
from seacalc.engine.core.errors import InputError
from seacalc.engine.core.inputs import Choice
from seacalc.engine.core.lines import Stated, Tabulated, Titled
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.scope import Scope, Series, Step, Steps, Unsolved, flattened, walk
from seacalc.engine.core.steps.branches import ByRow
from seacalc.engine.core.steps.columns import COUNTED, Columns, Gathered, Running, guarded, so_far
from seacalc.engine.core.steps.traced import Traced, answers_of
from seacalc.engine.core.tabular import Tabular, printed_of
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

_WORDS = {"max": "Greatest", "min": "Least", "sum": "Sum of"}


class Count(NamedTuple):
    """Rows that are only numbered, from 1 to the value of `symbol`: `Count("layer", "n")`."""

    noun: str
    symbol: str
    most: int = 1_000_000


class Each(Step):
    """Run `steps` for every row of a `TableInput`, whose columns are then symbols, or of a `Count`.

    The rows run together, as columns. Those that govern are worked in full, and the `columns` of all make
    a table, and arrays in the result. A check takes the verdict of its worst row, and a warning names the
    first row that has it.

    Args:
        total, greatest, least: each maps a new name to a row's result: {"T_max": "T_i"}.
        index: the symbol for a row's number.
    """

    def __init__(
        self,
        over: str | Count,
        steps: Step | Steps,
        *,
        columns: Sequence[str] = (),
        total: Mapping[str, str] | None = None,
        greatest: Mapping[str, str] | None = None,
        least: Mapping[str, str] | None = None,
        index: str = "i",
    ) -> None:
        self.over, self.index, self.columns, self.steps = over, index, columns, guarded(flattened(steps))
        self.gathered = [
            Gathered(name, how, column)
            for how, names in (("max", greatest), ("min", least), ("sum", total))
            for name, column in (names or {}).items()
        ]
        self._sums = [each.before for each in walk(self.steps) if isinstance(each, Running)]
        wanted = [*columns, *(each.column for each in self.gathered), *self._sums]
        self._traced = Traced(index, self.steps, partial(Columns, index, wanted, self.gathered))

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def defines(self) -> Iterable[str]:
        return [each.name for each in self.gathered]

    def introduces(self) -> Iterable[str]:
        return (self.index,)

    def uses(self) -> Iterable[str]:
        counted = [self.over.symbol] if isinstance(self.over, Count) else []
        return (*counted, *self.columns, *(each.column for each in self.gathered))

    reads = uses

    def run(self, scope: Scope) -> None:
        table: Tabular | None = None
        if isinstance(self.over, Count):
            noun, count = self.over.noun, scope.values[self.over.symbol].number
            quoted = (
                f"There would be {{{self.over.symbol}}} {noun}s, but 1 to {self.over.most:,} are allowed."
            )
            is_allowed = all_of(apply("<=", count, float(self.over.most)), apply(">=", count, 1.0))
            scope.fail(all_of(negation(is_allowed), apply("finite", count)), quoted, impossible=True)
            count = apply("where", is_allowed, count, 0.0)
        elif (table := scope.options[self.over]) is not None:
            noun, count = table.noun, float(len(table))
        else:
            scope.fail(True, f"{self.over} is missing.", impossible=True)
            return
        found = self._traced.compiled(self._opened(scope, table), unit(""))
        if scope.tracing:
            self._over_arrays(scope, found, table, count, noun)
        else:
            cells = table.cells if table else {}
            numbers = {name: each.number for name, each in scope.values.items()}
            self._over_one(scope, found, found.of_rows(numbers | dict(cells), round(count)), table, noun)

    def _opened(self, scope: Scope, table: Tabular | None) -> Scope:
        """With a symbol for each column."""
        values, options = dict(scope.values), {}
        values[COUNTED] = Value(0.0, unit(""))
        for each in table.columns if table else ():
            if isinstance(each, Choice):
                options[each.name] = ByRow(tuple(each.choices))
            is_whole = table is not None and not table.blanks(each.name).any()
            values[each.name] = Value(0.0, unit(getattr(each, "unit", "")), typed=is_whole)
        shadowed = {self.index, *(table.cells if table else ())}
        return replace(scope, values=values, options=scope.options | options, zeros=scope.zeros - shadowed)  # type: ignore[operator]

    def _over_arrays(
        self, scope: Scope, found: Columns, table: Tabular | None, count: Any, noun: str
    ) -> None:
        cells, varied = (table.cells, table.varied) if table else ({}, {})
        names = [name for name in found.summing.inputs if name not in (self.index, COUNTED, *cells)]
        numbers = [count, *(scope.values[name].number for name in names), *varied.values()]
        answers = map(answers_of(partial(found.summed_up, names, table), numbers), range(found.answers))
        impossible, unsolved, warned = (apply("above", next(answers), 0.0) for _ in range(3))
        scope.fail(impossible, f"One of the {noun}s is impossible.", impossible=True)
        scope.fail(unsolved, f"No equilibrium in one of the {noun}s.")
        scope.warn(warned, f"A {noun} has a warning; work this case alone to read it.")
        for each in found.gathered:
            scope.define(each.name, Value(next(answers), found.units[each.column]))
        for verdict in found.verdicts:
            severity, utilisation, shortfall, value, limit = (next(answers) for _ in range(5))
            worst = replace(
                verdict,
                applies=all_of(scope.active, apply("above", severity, -math.inf)),
                passed=apply("<=", severity, 1.0),
                utilisation=utilisation,
                shortfall=shortfall,
                value=verdict.value and Value(value, verdict.value.unit),
                limit=verdict.limit and Value(limit, verdict.limit.unit),
            )
            scope.log.judge(worst)

    def _over_one(self, scope: Scope, found: Columns, rows: Any, table: Tabular | None, noun: str) -> None:
        worked: dict[int, Scope] = {}

        def row(position: int) -> Scope:
            if position not in worked:
                sums = {
                    name: float(rows.values[name][position]) for name in self._sums if name in rows.values
                }
                worked[position] = self._row(scope, table, noun, position, sums)
            return worked[position]

        for position in np.flatnonzero(rows.failed)[:1]:
            row(int(position))
            scope.fail(True, f"{noun.capitalize()} {position + 1} lacks a value that every {noun} needs.")
        counted = np.flatnonzero(rows.counted)
        governing, results = set(), {}
        for name, severity in rows.severities.items():
            if severity.max() > -math.inf:
                governing.add(position := int(severity.argmax()))
                scope.log.judge(row(position).log.verdicts[name].under(message(f"{noun} {position + 1}")))
        for name, how, column in found.gathered:
            numbers, description = rows.values[column][counted], f"{_WORDS[how]} ${column}$ over the {noun}s"
            if how == "sum":
                results[name] = Value(math.fsum(numbers), found.units[column], description)
            elif len(counted):
                governing.add(position := int(counted[getattr(numbers, f"arg{how}")()]))
                description += f", at {noun} {position + 1}"
                results[name] = Value(row(position).values[column].number, found.units[column], description)
        for position in sorted(governing or map(int, counted[-1:])):
            scope.log.lines += row(position).log.lines
            scope.log.free_bodies += row(position).log.free_bodies
        firsts = {int(where.argmax()) for where in (*rows.remarked, *rows.warned.values()) if where.any()}
        _adopt_remarks(scope, {position: row(position) for position in sorted(firsts)}, rows.warned, noun)
        shown = {
            name: Series(np.where(rows.counted, rows.values[name], np.nan), found.units[name])
            for name in self.columns
            if name in rows.values
        }
        scope.log.series |= shown
        if shown and scope.writing:
            scope.write(self._table(shown, counted, governing, results, noun))
        for name, value in results.items():
            scope.define(name, value)
            scope.write(Stated(name, value))

    def _row(
        self, scope: Scope, table: Tabular | None, noun: str, position: int, sums: Mapping[str, float]
    ) -> Scope:
        row = scope.child()
        row.define(self.index, Value(position + 1.0, unit(""), f"Number of the {noun}"))
        row.write(Titled(message(f"{noun.capitalize()} {position + 1}, in full"), level=2))
        used = {name for step in walk(self.steps) for name in step.uses()}
        if self.index in used:
            row.write(Stated(self.index, row.values[self.index]))
        for each in table.columns if table else ():
            assert table is not None
            number = float(table.cells[each.name][position])
            row.values.pop(each.name, None)
            if isinstance(each, Choice):
                word = None if math.isnan(number) else each.choices[int(number)]
                row.options = row.options | {each.name: word}  # type: ignore[operator]
            elif not math.isnan(number):
                row.define(each.name, each.value(number))
                if each.name in used:
                    row.write(Stated(each.name, row.values[each.name]))
        row.values |= {so_far(name): Value(number, unit("")) for name, number in sums.items()}
        try:
            row.run(self.steps)
        except Unsolved as error:
            scope.log.lines += row.log.lines
            raise Unsolved(message(f"{noun.capitalize()} {position + 1}. ") + error.reason) from None
        except InputError as error:
            raise InputError(f"{noun.capitalize()} {position + 1}: {error}") from None
        return row

    def _table(
        self,
        shown: Mapping[str, Series],
        counted: Any,
        governing: set[int],
        results: Mapping[str, Value],
        noun: str,
    ) -> Tabulated:
        positions, remark = printed_of(counted, noun, governing)
        columns = [
            [
                None if math.isnan(number) else Value(number, each.unit)
                for number in each.numbers[positions].tolist()
            ]
            for each in shown.values()
        ]
        rows: list[list[Message | Value | None]] = [
            [Value(position + 1.0, unit("")), *cells]
            for position, *cells in zip(map(int, positions), *columns, strict=True)
        ]
        totals = {
            column: results[name] for name, how, column in self.gathered if how == "sum" and name in results
        }
        if not totals.keys().isdisjoint(shown):
            rows.append([message("Sum"), *map(totals.get, shown)])
        kept = [at for at, position in enumerate(positions) if position in governing] + [len(rows) - 1]
        header = [message(f"${name}$") for name in (self.index, *shown)]
        return Tabulated(message(f"Every {noun}{remark}"), header, rows, kept)


def _adopt_remarks(scope: Scope, rows: Mapping[int, Scope], warned: Mapping[Any, Any], noun: str) -> None:
    given = set()
    for position, row in rows.items():
        scope.log.assumptions += row.log.assumptions
        scope.log.omissions += row.log.omissions
        for applies, text in row.log.warnings:
            if applies and text.words not in given:
                given.add(text.words)
                more = int(warned[text.words].sum()) - 1 if text.words in warned else 0
                where = f"{noun.capitalize()} {position + 1}{f' and {more:,} more' * (more > 0)}: "
                scope.log.warnings.append((True, message(where) + text))
