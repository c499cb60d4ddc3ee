"""An assignment: exercises that each student gets with their own numbers, to hand out and to mark."""

import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from seacalc.course.exercises import plain_name, problems_of
from seacalc.course.hand_out import notebook_bytes
from seacalc.course.problem import Problem
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.files.saving import write_whole

if TYPE_CHECKING:
    from seacalc.course.marking import Marks

FilePath = str | os.PathLike[str]


class Assignment:
    """`Assignment("wedges", [(2, 1), (2, 3), own], students=["ann", "bo"], seed="a secret")`.

    Args:
        name: the name of its notebook and of its folder.
        exercises: ours as (lesson, number), and your own as `Problem`.
        students: their names or numbers, as the gradebook has them.
        seed: with a student's name, it fixes the numbers. It is not handed out.
        points: for each exercise; 1 unless given.
    """

    def __init__(
        self,
        name: str,
        exercises: Iterable[Problem | tuple[int, int]],
        *,
        students: Iterable[str],
        seed: str | int = "",
        title: str = "",
        points: Sequence[float] = (),
    ) -> None:
        self.name, self.title, self._seed = file_name(name), title or name, seed
        self.problems = [each if isinstance(each, Problem) else _of_the_course(*each) for each in exercises]
        self.points = list(points) or [1.0] * len(self.problems)
        self.students = [
            str(each).strip() for each in ([students] if isinstance(students, str) else students)
        ]
        if not (self.problems and self.students and all(self.students)):
            raise InputError("An assignment needs at least one exercise, and a name for each student.")
        if len(self.points) != len(self.problems):
            raise InputError(f"There are {len(self.problems)} exercises, but {len(self.points)} points.")
        seen: set[str] = set()
        for each in self.students:
            if (folder := file_name(plain_name(each))) in seen:
                raise InputError(f"Two students are called {quoted(each)}. Use their numbers instead.")
            seen.add(folder)

    def numbers(self, student: str) -> list[dict[str, float]]:
        """This student's numbers in each exercise."""
        seed = f"{self._seed}|{plain_name(student)}|{self.name}"
        return [each.draw(f"{seed}|{at}") for at, each in enumerate(self.problems)]

    def questions(self, student: str) -> list[str]:
        return [
            each.question(numbers) for each, numbers in zip(self.problems, self.numbers(student), strict=True)
        ]

    def hand_out(self, folder: FilePath) -> list[Path]:
        """Write STUDENT/NAME/NAME.ipynb for each student. They hold no answer, and not the seed.

        A notebook that is there and differs, as one with answers does, is never replaced.
        """
        notebooks = {}
        for student in self.students:
            self._require_answers(student)
            path = Path(folder).expanduser() / file_name(student) / self.name / f"{self.name}.ipynb"
            notebooks[path] = notebook_bytes(
                self.name, self.title, student, self.questions(student), self.points
            )
            if path.exists() and path.read_bytes() != notebooks[path]:
                raise InputError(f"{path} is there already, and differs. Hand out into another folder.")
        for path, content in notebooks.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            write_whole(path, content)
        return list(notebooks)

    def mark(self, folder: FilePath) -> "Marks":
        """Mark every notebook in a folder and below it. No student's code is run."""
        from seacalc.course.marking import Marks

        return Marks(self, Path(folder).expanduser())

    def _require_answers(self, student: str) -> None:
        for number, (problem, numbers) in enumerate(
            zip(self.problems, self.numbers(student), strict=True), 1
        ):
            try:
                problem.number(problem.answer, numbers)
            except (ArithmeticError, ValueError) as error:
                raise InputError(f"Exercise {number} has no answer for {numbers}: {error}") from None


def file_name(text: str) -> str:
    return re.sub(r"[^\w@-]+", "_", text.strip())[:80] or "_"


def _of_the_course(lesson: int, number: int) -> Problem:
    problems = problems_of(lesson)
    if number not in range(1, len(problems) + 1):
        raise InputError(f"Lesson {lesson} has exercises 1 to {len(problems)}, and no {quoted(number)}.")
    return problems[number - 1]
