"""One student's exercises for one lesson."""

import importlib
import pkgutil
import textwrap
from html import escape

from seacalc.course import lessons
from seacalc.course.answers import Feedback, marked
from seacalc.course.problem import Problem
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.core.units import superscripted

LESSONS = sorted(int(each.name.removeprefix("lesson_")) for each in pkgutil.iter_modules(lessons.__path__))


def problems_of(lesson: int) -> list[Problem]:
    if lesson not in LESSONS:
        raise InputError(f"There is no lesson {quoted(lesson)}; they run from 1 to {LESSONS[-1]}.")
    return list(importlib.import_module(f"{lessons.__name__}.lesson_{lesson:02}").PROBLEMS)


def plain_name(student: object) -> str:
    """Letter case and extra spaces do not tell two students apart."""
    return " ".join(str(student).casefold().split())


class Exercises:
    """A lesson's exercises. Each `student` gets other numbers, and so does each class's `seed`."""

    def __init__(self, lesson: int, student: str = "", seed: str | int = "") -> None:
        self.problems, name = problems_of(lesson), plain_name(student)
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
        numbers = self.numbers(number)
        return self.problems[number - 1].question(numbers)

    def check(self, number: int, answer: object) -> Feedback:
        """Mark an answer such as "108 kN/m". Any unit of the right kind will do."""
        numbers = self.numbers(number)
        return marked(self.problems[number - 1], numbers, answer, number)
