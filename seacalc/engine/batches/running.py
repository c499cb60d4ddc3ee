"""Every row's checks and verdict: through the array kernels, and singly for the rows that need it."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seacalc.engine.batches.cases import Cases, Indices
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.evaluation import Evaluation
from seacalc.engine.core.message import Message, SymbolName
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.units import Unit
from seacalc.engine.core.value import Value
from seacalc.engine.explore.progress import counting

PASSES, FAILS, NO_SOLUTION, BAD_INPUT = "passes", "FAILS", "no solution", "bad input"
NOT_RUN = "not run"
_FEWEST_FOR_ARRAYS = 8
_FIRST_BLOCK, _LARGEST_BLOCK = 1024, 16_384  # A slow calc reports its progress early.
# A single run words its reason with the row's own numbers. Past this many, the kernel's wording serves.
_MOST_EXPLAINED = 200
_NAMED_TWICE = re.compile(r"\b(\w+) = \1\b")


class Answers:
    """By column. `values` are in SI, and NaN where a row has none."""

    def __init__(self, cases: Cases, progress: bool | None) -> None:
        self._cases, self._explained = cases, 0
        self.values: dict[str, NDArray[np.float64]] = {}
        self.units: dict[str, Unit] = {}
        self.checks: dict[str, str] = {}
        self.utilisation = np.full(len(cases), np.nan)
        self.verdict, self.governing, self.warnings, self.reason = np.full((4, len(cases)), "", dtype=object)
        with counting(len(cases), "rows", progress) as advance:
            for rows, is_sound in cases.groups():
                for block in _blocks(rows):
                    left = (
                        self._run_together(block) if is_sound and len(block) >= _FEWEST_FOR_ARRAYS else block
                    )
                    if len(left) < len(block):
                        advance(len(block) - len(left))
                    for row in left.tolist():
                        self._run_alone(row)
                        advance(1)

    @property
    def governing_row(self) -> int | None:
        """Of the rows that have an answer, the one with the greatest utilisation, a failing one first."""
        for verdict in (FAILS, PASSES):
            if len(rows := np.flatnonzero(self.verdict == verdict)):
                return int(rows[np.argmax(np.nan_to_num(self.utilisation[rows]))])
        return None

    def _column(self, name: str, shown_in: Unit) -> NDArray[np.float64]:
        if name not in self.values:
            self.values[name], self.units[name] = np.full(len(self.verdict), np.nan), shown_in
        return self.values[name]

    def _wanted(self, run: Outcome | Evaluation, prefix: str = "") -> dict[str, Value]:
        values = {name: each.value for name, each in run.scope.log.verdicts.items() if each.value}
        self.checks |= {prefix + name: each.title for name, each in run.scope.log.verdicts.items()}
        results = {name: run.scope.values[name] for name in run.calc.results if name in run.scope.values}
        return {prefix + name: each for name, each in (values | results).items()}

    def _run_alone(self, row: int) -> None:
        """The checks and results of any part but the last are named 'part.name'."""
        try:
            results = self._cases.results_of(row, Outcome)
        except (InputError, NoSolution) as error:
            no_answer = BAD_INPUT if isinstance(error, InputError) else NO_SOLUTION
            self.verdict[row] = NOT_RUN if row in self._cases.not_run else no_answer
            self.reason[row] = " ".join(str(error).splitlines())
            return
        *earlier, last = results
        prefixed = {f"{name}.": results[name] for name in earlier} | {"": results[last]}
        for prefix, result in prefixed.items():
            for name, value in self._wanted(result, prefix).items():
                self._column(name, value.unit)[row] = float(value)
        self.verdict[row] = PASSES if all(each.passed for each in results.values()) else FAILS
        self.warnings[row] = " ".join(text for each in results.values() for text in each.warnings)
        governing = {
            prefix + check.name: check for prefix, each in prefixed.items() if (check := each.governing)
        }
        if governing:
            name = max(governing, key=lambda each: (not governing[each].passed, governing[each].utilisation))
            self.governing[row], self.utilisation[row] = name, governing[name].utilisation

    def _run_together(self, rows: Indices) -> Indices:
        """Returns the rows that are still to be run."""
        try:
            run = Evaluation(self._cases.calc, self._cases.arrays_of(rows), outputs=[])
        except (InputError, NoSolution):
            return rows
        if not run.shape:  # The rows give no number, so there is no array.
            return rows
        valid, verdicts, wanted = run.valid, run.scope.log.verdicts, self._wanted(run)
        applying = [
            verdicts[n].applies if n in verdicts and n not in run.calc.results else True for n in wanted
        ]
        judged = [each for v in verdicts.values() for each in (v.applies, v.passed, v.utilisation)]
        arrays = iter(run.run([*(each.number for each in wanted.values()), *applying, *judged]))
        numbers = [next(arrays) for _ in wanted]
        for (name, value), array in zip(wanted.items(), numbers, strict=True):
            self._column(name, value.unit)[rows] = np.where(valid & next(arrays), array, np.nan)
        self.verdict[rows[valid]] = PASSES
        if verdicts:
            self._judge(rows[valid], list(verdicts), np.array([each[valid] for each in arrays], dtype=float))
        self.warnings[rows] = _warnings(run)
        return self._set_aside(run, rows)

    def _judge(self, rows: Indices, names: list[str], judged: NDArray[np.float64]) -> None:
        applies, passed, utilisation = judged[0::3] > 0, judged[1::3] > 0, judged[2::3]
        failing = applies & ~passed
        fails = failing.any(axis=0)
        ranked = np.where(np.where(fails, failing, applies), utilisation, -np.inf)
        worst, has_check = ranked.argmax(axis=0), applies.any(axis=0)
        self.verdict[rows[fails]] = FAILS
        self.governing[rows[has_check]] = np.array(names, dtype=object)[worst[has_check]]
        self.utilisation[rows[has_check]] = ranked.max(axis=0)[has_check]

    def _set_aside(self, run: Evaluation, rows: Indices) -> Indices:
        invalid = np.flatnonzero(~run.valid)
        alone, rest = np.split(invalid, [max(_MOST_EXPLAINED - self._explained, 0)])
        self._explained += len(alone)
        if len(rest):
            worded = {reason: _NAMED_TWICE.sub(r"\1", reason) for reason in set(run.reason[rest])}
            self.verdict[rows[rest]] = [BAD_INPUT if each else NO_SOLUTION for each in run.impossible[rest]]
            self.reason[rows[rest]] = [worded[each] for each in run.reason[rest]]
        return rows[alone]


def _blocks(rows: Indices) -> Iterator[Indices]:
    start, size = 0, _FIRST_BLOCK
    while start < len(rows):
        yield rows[start : start + size]
        start, size = start + size, min(4 * size, _LARGEST_BLOCK)


def _warnings(run: Evaluation) -> list[str]:
    """Each row's warnings, worded with its own numbers as a single run would word them."""
    warnings = run.scope.log.warnings
    quoted = list(dict.fromkeys(each for _, text in warnings for each in _arrays_in(text)))
    arrays = run.run([*(where for where, _ in warnings), *(each.number for each in quoted)])
    numbers = dict(zip(quoted, arrays[len(warnings) :], strict=True))
    said: dict[int, dict[str, None]] = {}
    for (_, text), where in zip(warnings, arrays, strict=False):
        rows = np.flatnonzero(where & run.valid)
        pieces = [_worded(part, numbers, rows) for part in text.parts]
        for row, *words in zip(rows.tolist(), *pieces, strict=True):
            said.setdefault(row, {})["".join(words)] = None
    shared: dict[str, str] = {}
    joined = (" ".join(said.get(row, ())) for row in range(len(run.valid)))
    return [shared.setdefault(each, each) for each in joined]


def _arrays_in(text: Message) -> Iterator[Value]:
    return (part.stands_for for part in text.parts if isinstance(part, SymbolName) and part.stands_for)


def _worded(part: str | SymbolName | Value, numbers: dict[Value, Any], rows: Indices) -> Sequence[str]:
    if not isinstance(part, SymbolName) or not (value := part.stands_for):
        return [str(Message((part,)))] * len(rows)
    column = numbers[value][rows].tolist()
    words = {each: Value(each, value.unit, typed=value.typed).text() for each in set(column) if each == each}
    return [words.get(each, part.name) for each in column]
