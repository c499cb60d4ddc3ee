"""A folder of returned notebooks, marked: a row for each student, and each file that needs a look."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from seacalc.course.answers import Feedback, marked
from seacalc.course.assignment import Assignment, FilePath, file_name
from seacalc.course.hand_out import Returned, copy_of, read_returned
from seacalc.engine.core.errors import InputError
from seacalc.engine.core.value import significant
from seacalc.engine.explore.study import Columns, Study, plain
from seacalc.engine.files.saving import save_document
from seacalc.engine.sheet.build import blank_document
from seacalc.engine.sheet.document import Block, Bullets, Heading, Paragraph, Strong, Table, Text

_NOT_RUN = (
    "The answer is computed, and its cell has no saved output. Type the number, or run the cell and save."
)


class Mark(NamedTuple):
    """`scores` are NaN for a student who has no notebook that could be marked."""

    student: str
    file: str
    scores: list[float]
    answers: list[str]
    feedback: list[Feedback]


class Marks(Study):
    """It saves as .csv or .xlsx for a gradebook. `problems` lists the files that need a look."""

    def __init__(self, assignment: Assignment, folder: Path) -> None:
        if not folder.is_dir():
            raise InputError(f"{folder} is not a folder.")
        self._assignment, self.title = assignment, f"Marks: {assignment.title}"
        self.problems: list[str] = []
        self._notes: dict[str, list[str]] = {each: [] for each in assignment.students}
        self._by_copy = {
            copy_of(assignment.name, each, assignment.questions(each)): each for each in self._notes
        }
        self._by_folder = {file_name(each).casefold(): each for each in self._notes}
        found: dict[str, list[tuple[Path, Returned]]] = {each: [] for each in self._notes}
        for path in _files_in(folder):
            if taken := self._take(folder, path):
                found[taken[0]].append((path, taken[1]))
        self.rows = [self._mark(student, notebooks) for student, notebooks in found.items()]

    def _take(self, folder: Path, path: Path) -> tuple[str, Returned] | None:
        """Whose it is, by the numbers in it. One that lies in another student's folder is not marked."""
        named = self._by_folder.get(path.parts[0].casefold().removesuffix(".ipynb"))
        try:
            returned = read_returned(folder / path)
        except (InputError, OSError) as error:
            self._list(named, path, f"not marked. {getattr(error, 'strerror', error)}")
            return None
        student = self._by_copy.get(returned.copy)
        if student is None:
            self._list(named, path, "not marked. It is no copy of this assignment as it now stands.")
        elif named not in (None, student):
            self._list(named, path, f"not marked. It is the copy that {student} was given.")
        else:
            if path.name != f"{self._assignment.name}.ipynb":
                self._list(student, path, f"renamed. It is the copy that {student} was given.")
            return student, returned
        return None

    def _list(self, student: str | None, path: Path, words: str) -> None:
        self.problems.append(f"{path.as_posix()}: {words}")
        if student:
            self._notes[student].append(self.problems[-1])

    def _mark(self, student: str, notebooks: list[tuple[Path, Returned]]) -> Mark:
        """Of several, the one with the most answers, and then the one that kept its name."""
        work = self._assignment
        if not notebooks:
            self._notes[student] = self._notes[student] or ["No notebook was returned."]
            return Mark(student, "", [math.nan] * len(work.problems), [""] * len(work.problems), [])
        (path, returned), *others = sorted(
            notebooks, key=lambda each: (-sum(map(bool, each[1].answers.values())), each[0].stem != work.name)
        )
        for other, _ in others:
            self._list(student, other, f"not marked. It is a second copy, beside {path.as_posix()}.")
        answers = [returned.answers.get(number, "") for number in range(1, len(work.problems) + 1)]
        feedback = [
            Feedback(False, _NOT_RUN) if answer is None else marked(problem, numbers, answer, number)
            for number, (problem, numbers, answer) in enumerate(
                zip(work.problems, work.numbers(student), answers, strict=True), 1
            )
        ]
        scores = [float(points * each.right) for points, each in zip(work.points, feedback, strict=True)]
        return Mark(student, path.as_posix(), scores, [each or "" for each in answers], feedback)

    def columns(self) -> Columns:
        """The first four are named as in nbgrader's export."""
        rows, work = self.rows, self._assignment
        numbered = range(len(work.problems))
        return {
            "assignment": [work.name] * len(rows),
            "student_id": [each.student for each in rows],
            "score": [sum(each.scores) for each in rows],
            "max_score": [float(sum(work.points))] * len(rows),
            **{f"score_{at + 1}": [each.scores[at] for each in rows] for at in numbered},
            **{f"answer_{at + 1}": [each.answers[at] for each in rows] for at in numbered},
            "feedback": [
                " ".join(f"({n}) {_in_retrospect(f)}" for n, f in enumerate(each.feedback, 1))
                for each in rows
            ],
            "file": [each.file for each in rows],
            "note": [" ".join(self._notes[each.student]) for each in rows],
        }

    def save_feedback(self, folder: FilePath) -> None:
        """Write STUDENT/NAME/NAME.html for each student who was marked, with the right answers."""
        work = self._assignment
        for row in filter(lambda each: each.file, self.rows):
            page = blank_document(f"{work.title}: {row.student}")
            page.footer = "Marked by seacalc, from the final answers alone."
            page.blocks += [Paragraph([f"{sum(row.scores):g} of {sum(work.points):g} points."])]
            for at, (problem, numbers) in enumerate(
                zip(work.problems, work.numbers(row.student), strict=True)
            ):
                right = f"{significant(problem.number(problem.answer, numbers))} {problem.unit}".strip()
                said = Strong(_in_retrospect(row.feedback[at]), row.feedback[at].right)
                page.blocks += [
                    Heading([f"Exercise {at + 1}"]),
                    Paragraph([problem.question(numbers)]),
                    Bullets(
                        [[f"Your answer: {row.answers[at] or 'none'}"], [said], [f"The answer: {right}"]]
                    ),
                ]
            path = Path(folder).expanduser() / file_name(row.student) / work.name / f"{work.name}.html"
            path.parent.mkdir(parents=True, exist_ok=True)
            save_document(page, path)

    def blocks(self, *, figures: bool) -> list[Block]:
        columns = self.columns()
        names = ("student_id", "score", "feedback")
        rows: list[list[Text]] = [
            [[plain(cell)] for cell in row] for row in zip(*map(columns.__getitem__, names), strict=True)
        ]
        listed: list[Block] = [Bullets([[each] for each in self.problems])] if self.problems else []
        return [*listed, Table([["Student"], ["Score"], ["Feedback"]], rows, "lrp")]

    def __repr__(self) -> str:
        done = [sum(each.scores) for each in self.rows if each.file]
        mean = (
            f" The mean is {sum(done) / len(done):.3g} of {sum(self._assignment.points):g}." if done else ""
        )
        missing = [each.student for each in self.rows if not each.file]
        lines = [f"{len(done)} of {len(self.rows)} students marked.{mean}", *self.problems]
        return "\n".join(lines + [f"No mark for: {', '.join(missing)}."] * bool(missing))


def _in_retrospect(feedback: Feedback) -> str:
    return feedback.words.replace("Not yet.", "Wrong.").replace("answered yet", "answered")


def _files_in(folder: Path) -> Iterator[Path]:
    """Whatever its ending, since a download may have added one. Editors' own files are passed over."""
    for path in sorted(folder.rglob("*")):
        within = path.relative_to(folder)
        is_hidden = any(each.startswith((".", "__")) for each in within.parts)
        if path.is_file() and not path.is_symlink() and not is_hidden and path.name != "timestamp.txt":
            yield within
