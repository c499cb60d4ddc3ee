"""A class's answers, for the lecturer."""

from collections.abc import Iterable
from typing import NamedTuple

from seacalc.course.exercises import LESSONS, Exercises
from seacalc.engine.explore.study import Columns, Study, plain_rows
from seacalc.engine.sheet.document import Block, Table


class Answer(NamedTuple):
    student: str
    lesson: int
    exercise: int
    numbers: str
    answer: float
    unit: str


class AnswerKey(Study):
    """A row for each student and exercise. It saves as .csv, .html or .pdf."""

    title = "Answer key"

    def __init__(self, rows: list[Answer]) -> None:
        self.rows = rows

    def columns(self) -> Columns:
        return {name: [getattr(row, name) for row in self.rows] for name in Answer._fields}

    def blocks(self, *, figures: bool) -> list[Block]:
        rows = plain_rows(self.columns().values())
        return [
            Table(
                [[name.capitalize()] for name in Answer._fields],
                [[[cell] for cell in row] for row in rows],
                "lrrprl",
            )
        ]


def answer_key(students: Iterable[str], seed: str | int = "", lessons: Iterable[int] = LESSONS) -> AnswerKey:
    """The answers to the numbers that each of these students gets with this seed."""
    rows, lessons = [], list(lessons)
    for student in [students] if isinstance(students, str) else students:
        for lesson in lessons:
            exercises = Exercises(lesson, student, seed)
            for number, problem in enumerate(exercises.problems, 1):
                numbers = exercises.numbers(number)
                answer = float(f"{problem.number(problem.answer, numbers):.4g}")
                listed = ", ".join(f"{name} = {each:g}" for name, each in numbers.items())
                rows.append(Answer(str(student), lesson, number, listed, answer, problem.unit))
    return AnswerKey(rows)
