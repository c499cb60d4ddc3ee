"""Read an answer as a student writes it, and say what is likely to be wrong with it."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from html import escape

from seacalc.course.problem import NO_VERTICAL_SHAKING, Problem, Working
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.typed import Unreadable, read_number
from seacalc.engine.core.units import Unit, unit

_LONGEST = 200
_NAME = re.compile(r"^\s*(?:[^\W\d][^=≈]{0,40}[=≈]|[=≈~]|about\b)\s*")
_AMBIGUOUS_COMMA = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])")
_PART = r"(\d+(?:\.\d+)?) ?([A-Za-z]+|[°'′])"
_SEVERAL_PARTS = re.compile(rf"{_PART}(?:(?: |, | and )?{_PART})+")
_HOW_TO_START = (
    "Write the formula first, then the numbers with their units, and compare with the lesson's sheet."
)


@dataclass(frozen=True)
class Feedback:
    """True when the answer is right."""

    right: bool
    words: str

    def __bool__(self) -> bool:
        return self.right

    def __repr__(self) -> str:
        return self.words

    def _repr_html_(self) -> str:
        return f"<p>{escape(self.words)}</p>"


def marked(problem: Problem, numbers: Mapping[str, float], answer: object, number: int) -> Feedback:
    if answer is None or answer is ... or (isinstance(answer, str) and not answer.strip(". ")):
        return Feedback(False, f"Exercise {number} is not answered yet.")
    wanted, spellings = unit(problem.unit), _spellings(answer)
    if problem.unit and _is_bare(spellings[0]):
        return Feedback(False, f'Give the unit too, in quotes, as in "12.3 {problem.unit}".')
    try:
        readings = [_read(each, wanted) / wanted.factor for each in spellings]
    except Unreadable as error:
        return Feedback(False, f"That cannot be the answer: {error}.")
    right = problem.number(problem.answer, numbers)
    given = min(readings, key=lambda each: abs(math.log(abs(each / right))) if each and right else abs(each))
    if math.isclose(given, right, rel_tol=problem.within):
        return Feedback(True, "Right.")
    hints = (
        hint
        for hint, slip in _slips(problem, numbers, right)
        if math.isclose(given, slip, rel_tol=problem.within)
    )
    if hint := next(hints, ""):
        return Feedback(False, f"Not yet. {hint}")
    if math.isclose(given, right, rel_tol=5 * problem.within):
        return Feedback(
            False,
            "Not yet. You are close. Keep four figures in each step, and look for a small term left out.",
        )
    return Feedback(False, f"Not yet. {_HOW_TO_START}")


def _spellings(answer: object) -> list[object]:
    """Without the name before it. 12,251 may mean either of two numbers, a thousand times apart."""
    if not isinstance(answer, str) or len(answer) > _LONGEST:
        return [answer]
    text = _NAME.sub("", answer).strip().rstrip(".")
    text = re.sub(r" (?:run|of wall)$", "", re.sub(r" per (?=\w)", "/", text))
    return [*dict.fromkeys(_AMBIGUOUS_COMMA.sub(mark, text) for mark in (r"\1\2", r"\1.\2"))]


def _read(answer: object, wanted: Unit) -> float:
    """A value in several parts, such as 2 h 32 min or 12° 30', is their sum."""
    try:
        return read_number(answer, wanted)
    except Unreadable:
        if not (isinstance(answer, str) and len(answer) <= _LONGEST and _SEVERAL_PARTS.fullmatch(answer)):
            raise
    is_angle = wanted.text == "deg"
    return sum(
        read_number(f"{float(size) / 60} deg" if is_angle and name in "'′" else f"{size} {name}", wanted)
        for size, name in re.findall(_PART, answer)
    )


def _is_bare(answer: object) -> bool:
    try:
        read_number(answer, unit(""))
    except Unreadable:
        return False
    return True


def _slips(problem: Problem, numbers: Mapping[str, float], right: float) -> Iterator[tuple[str, float]]:
    """The answer that each usual mistake gives: the exercise's own, and then those of any exercise."""
    mistakes: list[tuple[str, Working]] = [*problem.mistakes.items()]
    if k_v := numbers.get("k_v"):
        mistakes.append((NO_VERTICAL_SHAKING, partial(_without_k_v, problem)))
        mistakes += [(NO_VERTICAL_SHAKING, partial(_constant, right / (1 + each))) for each in (-k_v, k_v)]
    for hint, mistake in mistakes:
        with suppress(ArithmeticError, NoSolution, InputError, Unreadable):
            yield hint, problem.number(mistake, numbers)
    if problem.unit == "deg":
        yield "That is the angle in radians, written as degrees.", math.radians(right)
        yield "That is the angle in degrees, written as radians.", math.degrees(right)
    yield from (("Look at the prefixes of your units.", right * scale) for scale in (1e3, 1e-3))
    yield "Look at the sign.", -right


def _without_k_v(problem: Problem, **numbers: float) -> object:
    return problem.answer(**numbers | {"k_v": 0})


def _constant(answer: float, **_: float) -> float:
    return answer
