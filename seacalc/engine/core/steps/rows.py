"""The same steps for each of many rows, such as the layers of a reinforced wall."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Number, all_of, any_of, apply, negation
from seacalc.engine.core.expression import parse
from seacalc.engine.core.lines import Stated, Tabulated, Titled
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.scope import Scope, Step, Steps, flattened, walk
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.core.steps.trial import Trial, Try
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

MOST_ROWS = 500
_WORDS = {"max": "Greatest", "min": "Least", "+": "Sum of"}


class _Findings(Step):
    """A row's warnings and verdicts as numbers, of which the greatest over the rows is the worst."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self.checks = list({each.name: each for each in walk(steps) if isinstance(each, Check)}.values())
        self.names = [f"finding_{at}" for at in range(2 + 2 * len(self.checks))]

    def run(self, scope: Scope) -> None:
        unsolved = any_of(*(failure.where for failure in scope.log.failures))
        found = [apply("where", unsolved, 1.0, 0.0)]
        found.append(apply("where", any_of(*(where for where, _ in scope.log.warnings)), 1.0, 0.0))
        for check in self.checks:
            verdict = scope.log.verdicts.get(check.name) or check.failed(False)
            found.append(apply("where", verdict.applies, verdict.utilisation, -math.inf))
            found.append(apply("where", all_of(verdict.applies, negation(verdict.passed)), 1.0, 0.0))
        for name, number in zip(self.names, found, strict=True):
            scope.define(name, Value(number, unit("")))

    def report(self, scope: Scope, worst: Sequence[Number], noun: str) -> None:
        solved, warned, *verdicts = worst
        scope.fail(negation(apply("finite", solved)), f"No equilibrium in one of the {noun}s.")
        scope.warn(apply("above", warned, 0.0), f"A {noun} has a warning; work this case alone to read it.")
        for check, utilisation, fails in zip(self.checks, verdicts[::2], verdicts[1::2], strict=True):
            applies = all_of(scope.active, apply("above", utilisation, -math.inf))
            passed, shortfall = apply("above", 1.0, fails), apply("-", utilisation, 1.0)
            scope.log.judge(
                replace(check.failed(applies), passed=passed, utilisation=utilisation, shortfall=shortfall)
            )


class Rows(Step):
    """Run `steps` for `index` = 1 to `count`, and bring back extremes and sums by new names.

    The rows that govern an extreme are worked in full, and the `columns` of every row make a
    table, and arrays in the result. A check among the steps takes the verdict of its worst row,
    which is worked in full too. A warning is given for the first row that has it.

    Args:
        noun: what a row is, such as "layer".
        greatest, least, total: each maps a new name to a row's result: {"T_max": "T_i"}.
    """

    def __init__(
        self,
        noun: str,
        index: str,
        count: str,
        steps: Steps,
        *,
        columns: Sequence[str] = (),
        greatest: Mapping[str, str] | None = None,
        least: Mapping[str, str] | None = None,
        total: Mapping[str, str] | None = None,
    ) -> None:
        self.noun, self.index, self.count, self.columns = noun, index, count, columns
        self.steps = flattened(steps)
        self.gathered = [
            (name, operator, column)
            for operator, names in (("max", greatest), ("min", least), ("+", total))
            for name, column in (names or {}).items()
        ]
        self._findings = _Findings(self.steps)
        self._operators = [operator for _, operator, _ in self.gathered] + ["max"] * len(self._findings.names)
        outputs = [*(column for *_, column in self.gathered), *self._findings.names]
        self._trial = Trial(index, [*self.steps, self._findings], [*map(parse, outputs)])

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def defines(self) -> Iterable[str]:
        return [name for name, *_ in self.gathered]

    def introduces(self) -> Iterable[str]:
        return (self.index,)

    def run(self, scope: Scope) -> None:
        count = scope.values[self.count].number
        quoted = f"There would be {{{self.count}}} {self.noun}s, but 1 to {MOST_ROWS} are allowed."
        too_many = apply("or", apply(">", count, float(MOST_ROWS)), apply("<", count, 1.0))
        scope.fail(too_many, quoted, impossible=True)
        if scope.tracing:
            self._gather_arrays(scope)
        else:
            self._gather(
                scope, [self._row(scope, i + 1) for i in range(round(float(scope.values[self.count])))]
            )

    def _row(self, scope: Scope, number: int) -> Scope:
        row = scope.child()
        row.define(self.index, Value(float(number), unit(""), f"Number of the {self.noun}"))
        row.write(Titled(message(f"{self.noun.capitalize()} {number}, in full"), level=2))
        row.write(Stated(self.index, row.values[self.index]))
        row.run(self.steps)
        return row

    def _gather(self, scope: Scope, rows: list[Scope]) -> None:
        governing, results = self._judge(scope, rows), {}
        self._adopt_remarks(scope, rows)
        for name, operator, column in self.gathered:
            numbers = [float(row.values[column]) for row in rows]
            number = {"max": max, "min": min, "+": sum}[operator](numbers)  # type: ignore[operator]
            description = f"{_WORDS[operator]} ${column}$ over the {self.noun}s"
            if operator != "+":
                governing.add(numbers.index(number))
                description += f", at {self.noun} {numbers.index(number) + 1}"
            results[name] = Value(number, rows[0].values[column].unit, description)
        for position in sorted(governing or {len(rows) - 1}):
            scope.log.lines += rows[position].log.lines
        if self.columns:
            names = (self.index, *self.columns)
            scope.log.series |= {n: [row.values.get(n) for row in rows] for n in self.columns}
            cells: list[list[Message | Value | None]] = [[*map(r.values.get, names)] for r in rows]
            header = [message(f"${name}$") for name in names]
            scope.write(Tabulated(message(f"Every {self.noun}"), header, cells))
        for name, value in results.items():
            scope.define(name, value)
            scope.write(Stated(name, value))

    def _judge(self, scope: Scope, rows: list[Scope]) -> set[int]:
        """Give each check the verdict of its worst row. Returns where those rows stand."""
        governing = set()
        for name in dict.fromkeys(name for row in rows for name in row.log.verdicts):
            made = {at: row.log.verdicts[name] for at, row in enumerate(rows) if name in row.log.verdicts}
            worst = max(made, key=lambda at: (not made[at].passed, made[at].utilisation))
            scope.log.judge(replace(made[worst], variant=message(f"{self.noun} {worst + 1}")))
            governing.add(worst)
        return governing

    def _adopt_remarks(self, scope: Scope, rows: list[Scope]) -> None:
        alike: dict[tuple[object, ...], dict[int, Message]] = {}
        for number, row in enumerate(rows, start=1):
            scope.log.assumptions += row.log.assumptions
            scope.log.omissions += row.log.omissions
            for applies, text in row.log.warnings:
                if applies:
                    words = tuple(part for part in text.parts if not isinstance(part, Value))
                    alike.setdefault(words, {})[number] = text
        for texts in alike.values():
            first, others = min(texts), f" and {len(texts) - 1} more" * (len(texts) > 1)
            scope.log.warnings.append(
                (True, message(f"{self.noun.capitalize()} {first}{others}: ") + texts[first])
            )

    def _gather_arrays(self, scope: Scope) -> None:
        _, columns = self._trial.compiled(scope, unit(""))
        answer = self._trial.solve(scope, unit(""), self._reduce, scope.values[self.count].number)
        for position, ((name, *_), column) in enumerate(zip(self.gathered, columns, strict=False)):
            scope.define(name, Value(answer(position), column.unit))
            unsolved = negation(apply("finite", scope.values[name].number))
            scope.fail(unsolved, f"No equilibrium in one of the {self.noun}s.")
        first = len(self.gathered)
        self._findings.report(
            scope, [answer(first + at) for at in range(len(self._findings.names))], self.noun
        )

    def _reduce(self, try_row: Try, count: Any) -> list[Any]:
        combine = {"max": np.maximum, "min": np.minimum, "+": np.add}
        count = np.where(count <= MOST_ROWS, np.round(count), 0)
        so_far = try_row(1.0)
        for number in range(2, int(np.max(count, initial=0)) + 1):
            row = zip(self._operators, so_far, try_row(float(number)), strict=True)
            so_far = [np.where(number <= count, combine[op](a, b), a) for op, a, b in row]
        return so_far
