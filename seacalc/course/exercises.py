"""One student's exercises for one lesson."""

import importlib
import math
import textwrap
from dataclasses import dataclass
from html import escape

from seacalc.course.problem import Problem
from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.core.typed import Unreadable, read_number
from seacalc.engine.core.units import superscripted, unit

LESSONS = range(1, 11)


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


class Exercises:
    """A lesson's exercises. Each `student` gets other numbers, and so does each class's `seed`."""

    def __init__(self, lesson: int, student: str = "", seed: str | int = "") -> None:
        if lesson not in LESSONS:
            raise InputError(f"There is no lesson {quoted(lesson)}; they run from 1 to {LESSONS[-1]}.")
        self.problems: list[Problem] = importlib.import_module(
            f"seacalc.course.lessons.lesson_{lesson:02}"
        ).PROBLEMS
        name = " ".join(str(student).casefold().split())
        self._numbers = [each.draw(f"{seed}|{name}|{lesson}|{i}") for i, each in enumerate(self.problems)]

    def __repr__(self) -> str:
        return "\n\n".join(
            textwrap.fill(f"{number}. {question}", 88, subsequent_indent="   ")
            for number, question in enumerate(self._questions(), 1)
        )

    def _repr_html_(self) -> str:
        """Jupyter breaks a long line of plain text in the middle of a word."""
        items = (f"<li><p>{escape(superscripted(question))}</p></li>" for question in self._questions())
        return f"<ol>{''.join(items)}</ol>"

    def _questions(self) -> list[str]:
        return [self.question(number) for number in range(1, len(self.problems) + 1)]

    def numbers(self, number: int) -> dict[str, float]:
        """The numbers in an exercise, by name."""
        if number not in range(1, len(self.problems) + 1):
            raise InputError(
                f"There is no exercise {quoted(number)}; they run from 1 to {len(self.problems)}."
            )
        return dict(self._numbers[number - 1])

    def question(self, number: int) -> str:
        numbers = {name: f"{each:g}" for name, each in self.numbers(number).items()}
        return self.problems[number - 1].text.format(**numbers)

    def check(self, number: int, answer: object) -> Feedback:
        """Mark an answer such as "108 kN/m". Any unit of the right kind will do."""
        numbers, problem = self.numbers(number), self.problems[number - 1]
        if answer is None or answer is ... or (isinstance(answer, str) and not answer.strip(". ")):
            return Feedback(False, f"Exercise {number} is not answered yet.")
        wanted = unit(problem.unit)
        if problem.unit and _is_bare(answer):
            return Feedback(False, f'Give the unit too, in quotes, as in "12.3 {problem.unit}".')
        try:
            given = read_number(answer, wanted) / wanted.factor
        except Unreadable as error:
            return Feedback(False, f"That cannot be the answer: {error}.")
        right = problem.number(problem.answer, numbers)
        if math.isclose(given, right, rel_tol=problem.within):
            return Feedback(True, "Right.")
        return Feedback(False, f"Not yet. {_hint(problem, numbers, given, right)}")


def _is_bare(answer: object) -> bool:
    try:
        read_number(answer, unit(""))
    except Unreadable:
        return False
    return True


def _hint(problem: Problem, numbers: dict[str, float], given: float, right: float) -> str:
    for hint, mistake in problem.mistakes.items():
        try:
            if math.isclose(given, problem.number(mistake, numbers), rel_tol=problem.within):
                return hint
        except (NoSolution, InputError, Unreadable):
            continue
    if any(math.isclose(given * scale, right, rel_tol=problem.within) for scale in (1e3, 1e-3)):
        return "Look at the prefixes of your units."
    if math.isclose(given, right, rel_tol=5 * problem.within):
        return "You are close. Keep four figures in each step, and look for a small term left out."
    return "Write the formula first, then the numbers with their units, and compare with the lesson's sheet."
