"""The steps that hand a calc's numbers to the method of slices, one case or a whole array of them."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from seacalc.engine import (
    InputError,
    Noted,
    Procedure,
    Scope,
    Source,
    Stated,
    Step,
    Value,
    answers_of,
    apply,
    message,
    negation,
    unit,
)
from seacalc.soil.global_slip.problem import NUMBERS, STATIC, Problem, cells_of
from seacalc.soil.global_slip.slip import NoFactor, Slip, at_yield, critical

MOST_SEARCHED = 2000  # Elements of an array, each of which has searches of its own.
_ALWAYS_USED = ("gamma_w", "n_slices")


@dataclass(eq=False, slots=True)
class Coordinate(Value):
    """A length that prints to the millimetre, or to a thousandth of a foot."""

    typed: bool = True

    def digits(self, figures: int = 0) -> str:
        return f"{round(float(self) / self.unit.factor, 3) + 0.0:.3f}"


def numbers_in(values: Mapping[str, Value], options: Mapping[str, Any]) -> dict[Any, Any]:
    return {name: values[name].number for name in NUMBERS if name in values} | cells_of(options)


class _Answers:
    """The attributes of what `solve` makes of each element's problem. Each is worked only if it is needed.

    A single case raises its own errors. In an array those elements are NaN, and are marked as failures.
    """

    def __init__(self, scope: Scope, solve: Callable[[Problem], Any]) -> None:
        numbers, options = numbers_in(scope.values, scope.options), scope.options
        names: list[str] = []
        self.names = names
        self.only: Any = None
        if all(isinstance(each, float) for each in numbers.values()) and not scope.tracing:
            try:
                with np.errstate(all="ignore"):
                    self.only = solve(Problem(numbers, options))
            except NoFactor as error:
                scope.fail(True, f"No solution: {error}.")
            return

        def solve_each(*arrays: Any) -> Any:
            cases = np.stack(np.broadcast_arrays(*arrays), axis=-1)
            if "R" not in numbers and cases[..., 0].size > MOST_SEARCHED:
                raise InputError(
                    f"Each element of an array has its own search, so the limit is {MOST_SEARCHED:,}. "
                    "Use fewer, or give one circle for all as x_c, y_c and R."
                )
            rows = cases.reshape(-1, len(arrays)).tolist()
            found = [_solved(solve, dict(zip(numbers, row, strict=True)), options) for row in rows]
            return _Columns(found, names, cases.shape[:-1])

        self._answer = answers_of(solve_each, [*numbers.values()])
        refused = "The section, its water or its circle is impossible. A single call says why."
        scope.fail(self.holds("is_refused"), refused, impossible=True)
        scope.fail(self.holds("is_unsolved"), "No solution: no circle has a factor.")

    def __getitem__(self, name: str) -> Any:
        if self.only is not None:
            with np.errstate(all="ignore"):
                return float(getattr(self.only, name))
        self.names.append(name)
        with np.errstate(all="ignore"):
            return self._answer(len(self.names) - 1)

    def holds(self, name: str) -> Any:
        return apply("above", self[name], 0.0)


def _solved(solve: Callable[[Problem], Any], numbers: dict[Any, float], options: Mapping[str, Any]) -> Any:
    """An answer, or the name of what went wrong."""
    if math.isnan(numbers["n_slices"]):
        return ""
    try:
        return solve(Problem(numbers, options))
    except InputError:
        return "is_refused"
    except NoFactor:
        return "is_unsolved"


@dataclass
class _Columns:
    found: list[Any]
    names: list[str]
    shape: tuple[int, ...]

    def __getitem__(self, index: int) -> Any:
        name = self.names[index]
        if name in ("is_refused", "is_unsolved"):
            column = [each == name for each in self.found]
        else:
            column = [math.nan if isinstance(each, str) else getattr(each, name) for each in self.found]
        return np.array(column, dtype=float).reshape(self.shape)


class _OfTheProblem(Procedure):
    """`results` gives each one's unit and description, and `warnings` the words for each flag."""

    is_pure = False

    def __init__(
        self,
        results: Mapping[str, tuple[str, str]],
        warnings: Mapping[str, str],
        source: Source | None = None,
    ) -> None:
        self.inputs, self.results, self.warnings, self.source = _ALWAYS_USED, results, warnings, source

    def reads(self) -> Any:
        return None

    def _value(self, name: str, number: Any) -> Value:
        unit_text, description = self.results[name]
        return (Coordinate if unit_text == "m" else Value)(number, unit(unit_text), description)

    def _warn(self, scope: Scope, answers: _Answers, opening: str = "") -> None:
        for flag, words in self.warnings.items():
            number = answers[flag]
            quoted = Value(number, unit("m" if flag.startswith("d_") else ""))
            scope.but(values=scope.values | {flag: quoted}).warn(apply("above", number, 0.0), opening + words)


class TheSection(_OfTheProblem):
    """Refuse what cannot go together, and settle the lengths whose defaults come from the section."""

    def run(self, scope: Scope) -> None:
        self._pass_over_the_impossible(scope)
        answers = _Answers(scope, lambda problem: problem)
        self._warn(scope, answers)
        is_searched = "R" not in scope.values
        is_loaded = scope.writing and float(scope.values["q"]) > 0
        for name, is_used in (("x_q", is_loaded), ("x_q_end", is_loaded), ("y_base", is_searched)):
            if name not in scope.values:
                scope.define(name, Value(answers[name], unit("m"), self.results[name][1]))
                if is_used:
                    scope.write(Stated(name, scope.values[name]))
        if not is_searched:
            typed, R = scope.values["R"], self._value("R", answers["R"])
            if scope.writing and abs(float(R) - float(typed)) > 5e-4:
                words = (
                    "The radius is changed from {R} to {R_used}, so that the circle passes through a corner."
                )
                scope.write(Noted(message(words, {"R": typed, "R_used": R})))
            scope.define("R", R)

    @staticmethod
    def _pass_over_the_impossible(scope: Scope) -> None:
        """In an array, an element with an impossible input is marked, and no search is spent on it."""
        count = scope.values["n_slices"]
        number = count.number
        for failure in scope.log.failures:
            number = apply("where", failure.where, math.nan, number)
        if number is not count.number:
            scope.define("n_slices", Value(number, count.unit, count.description))


class CriticalCircle(_OfTheProblem):
    """One load case's circle and sums. `working` prints them, with the slices."""

    _MAY_LACK = ("FS_spencer", "theta_spencer")

    def __init__(
        self,
        situation: str,
        results: Mapping[str, tuple[str, str]],
        warnings: Mapping[str, str],
        working: Any,
    ) -> None:
        super().__init__(results, warnings)
        self.situation, self.working = situation, working

    def inner(self, options: Mapping[str, Any] | None) -> Sequence[Step]:
        return self.working.steps  # type: ignore[no-any-return]

    def introduces(self) -> Iterable[str]:
        return self.working.symbols  # type: ignore[no-any-return]

    def run(self, scope: Scope) -> None:
        answers = _Answers(scope, lambda problem: critical(problem, self.situation))
        for name in self.results:
            number = answers[name]
            if name not in self._MAY_LACK:
                scope.fail(negation(apply("finite", number)), f"No solution for ${name}$.")
            elif not scope.tracing and math.isnan(number):
                scope.log.unsolved[name] = "Spencer's method has no root on this circle."
                continue
            scope.define(name, self._value(name, number))
        if scope.tracing or not answers.only.repeats_the_static:
            self._warn(scope, answers, f"{self.situation} case. ")
        if scope.writing:
            with np.errstate(all="ignore"):
                self.working.show(scope, answers.only, governs=self._governs(scope, answers.only))

    def _governs(self, scope: Scope, slip: Slip) -> bool:
        return governing(slip.problem, scope.values, {self.situation: slip}) == self.situation


def slips_of(problem: Problem, known: Mapping[str, Slip] = {}) -> dict[str, Slip]:
    """Of each load case that has one."""
    slips = dict(known)
    for situation in (each for each in problem.situations if each not in known):
        try:
            slips[situation] = critical(problem, situation)
        except NoFactor:
            continue
    return {each: slips[each] for each in problem.situations if each in slips}


def governing(problem: Problem, values: Mapping[str, Value], known: Mapping[str, Slip]) -> str:
    slips = slips_of(problem, known)
    required = {each: float(values["FS_required_slip" + "_static" * (each == STATIC)]) for each in slips}
    return min(slips, key=lambda each: slips[each].F / required[each])


class YieldCoefficient(_OfTheProblem):
    def run(self, scope: Scope) -> None:
        scope.define("k_y", self._value("k_y", _Answers(scope, at_yield)["k_y"]))
        scope.write(Stated("k_y", scope.values["k_y"], self.source))
