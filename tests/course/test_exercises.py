import importlib
import itertools
import re
import sys
from pathlib import Path

import nbformat
import pytest

from seacalc import InputError, Pack, waterfront_wall
from seacalc.course import Exercises, answer_key
from seacalc.course.exercises import LESSONS

STUDENTS = ["", *(f"student {number}" for number in range(5))]


@pytest.mark.parametrize("lesson", LESSONS)
def test_the_worked_solutions_are_marked_right_and_each_usual_mistake_gets_its_hint(lesson):
    solutions = importlib.import_module(f"solutions.lesson_{lesson:02}")
    for student in STUDENTS:
        exercises = Exercises(lesson, student)
        for number, problem in enumerate(exercises.problems, 1):
            numbers = exercises.numbers(number)
            assert exercises.check(number, getattr(solutions, f"exercise_{number}")(**numbers)), (
                number,
                numbers,
            )
            assert problem.mistakes
            for hint, mistake in problem.mistakes.items():
                feedback = exercises.check(number, f"{problem.number(mistake, numbers)} {problem.unit}")
                assert not feedback and hint in repr(feedback), (number, numbers)


def test_numbers_follow_the_student_and_the_seed_and_nothing_else():
    def questions(*arguments):
        return repr(Exercises(2, *arguments))

    assert questions("Ann Lee", 7) == questions(" ann  LEE ", "7")
    assert len({questions("Ann Lee", 7), questions("Ann Lee", 8), questions("Bo", 7)}) == 3


def test_an_answer_needs_a_unit_of_the_right_kind_and_feedback_never_gives_it_away():
    exercises = Exercises(1)
    K_a, gamma, H = exercises.numbers(1).values()
    right = K_a * gamma * H**2 / 2
    assert exercises.check(1, f"{right * 1000} N/m")
    said = {
        right: "unit too",
        f"{right} kPa": "does not convert",
        f"{right} N/m": "prefixes",
        f"{right * 1.03} kN/m": "close",
        "1 kN/m": "Not yet",
        "": "not answered",
        "2**99**99": "arithmetic",
    }
    for answer, words in said.items():
        feedback = exercises.check(1, answer)
        assert not feedback and words in repr(feedback) and f"{right:.3g}" not in repr(feedback)


def test_the_answer_key_is_a_table_of_each_students_own_answers(tmp_path):
    key = answer_key(["Ann", "=Bo <b>"], seed=3, lessons=[1, 2])
    assert len(key.rows) == 12 and len({row.answer for row in key.rows}) > 8
    for row in key.rows:
        assert Exercises(row.lesson, row.student, 3).check(row.exercise, f"{row.answer} {row.unit}")
    key.save(tmp_path / "key.csv")
    text = (tmp_path / "key.csv").read_text(encoding="utf-8-sig")
    assert text.count("\n") == 13 and not re.search("^=", text, re.MULTILINE)
    assert "<b>" not in key._repr_html_()


def test_an_unknown_lesson_or_exercise_is_refused():
    with pytest.raises(InputError, match="no lesson 99"):
        Exercises(99)
    with pytest.raises(InputError, match="no exercise 4"):
        Exercises(1).check(4, "1 m")


def test_every_draw_of_the_checkers_exercise_tells_its_mistakes_apart():
    problem = Exercises(7).problems[1]
    low, high, step = problem.numbers["mu"]
    for i in range(round((high - low) / step) + 1):
        widths = sorted(working(low + i * step) for working in (problem.answer, *problem.mistakes.values()))
        assert all(b / a > 1 + 2 * problem.within for a, b in itertools.pairwise(widths))


def test_questions_wrap_between_words_and_a_students_text_stays_text():
    exercises = Exercises(4)
    assert max(map(len, repr(exercises).splitlines())) <= 88
    assert exercises._repr_html_().count("<li>") == 3 and "kN/m³" in exercises._repr_html_()
    feedback = exercises.check(1, "1 <b>")
    assert "<b>" in repr(feedback) and "<b>" not in feedback._repr_html_()


def test_the_design_project_goes_on_without_the_export_extra(tmp_path, monkeypatch, capsys):
    lesson = nbformat.read(Path(__file__).parents[2] / "notebooks/09_design_project.ipynb", as_version=4)
    (saving,) = (cell.source for cell in lesson.cells if "pack.save" in cell.source)
    for package in ("typst", "pypandoc"):
        monkeypatch.setitem(sys.modules, package, None)
    results = dict.fromkeys(("code", "wave", "wall"), waterfront_wall(H=8, b=6, h_sea=0, phi=35))
    exec(saving, {"Pack": Pack, "Path": Path, "mkdtemp": lambda: tmp_path, **results})
    assert "export" in capsys.readouterr().out
    assert sorted(file.name for file in tmp_path.iterdir()) == ["quay.html", "quay.toml"]
