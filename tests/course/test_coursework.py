import csv
import json
import math
import shutil
from pathlib import Path

import nbformat
import pytest

from seacalc import InputError
from seacalc.cli import main
from seacalc.course import Assignment, Problem
from seacalc.course.answers import marked
from seacalc.course.assignment_file import read_assignment

EXAMPLE = Path(__file__).parents[2] / "examples/coursework/wedges.toml"
STUDENTS = [f"s{number:03}" for number in range(100)]


def mononobe_okabe(phi, k_h, k_v=0.0):
    phi, psi = math.radians(phi), math.atan(k_h / (1 - k_v))
    root = math.sqrt(math.sin(phi) * math.sin(phi - psi) / math.cos(psi))
    return math.cos(phi - psi) ** 2 / (math.cos(psi) * (1 + root)) ** 2


def by_hand(first, second, third, *, angle=math.radians, lightened=True):
    signs = (first["k_v"], -first["k_v"])
    K = max(mononobe_okabe(first["phi"], first["k_h"], k_v) * (1 - k_v) for k_v in signs)
    rankine = math.tan(angle(45 - second["phi"] / 2)) ** 2 * (1 - second["k_v"] * lightened)
    return [
        f'"{K * first["gamma"] * first["H"] ** 2 / 2:.4g} kN/m"',
        f'"P_a = {rankine * second["gamma"] * second["H"] ** 2 / 2:.4g} kN/m"',
        f"{mononobe_okabe(**third):.4f}",
    ]


def fill_in(path, answers):
    notebook = json.loads(path.read_text("utf-8"))
    for cell, answer in zip(notebook["cells"][2::2], answers, strict=False):
        cell["source"] = cell["source"].replace('""', answer)
    path.write_text(json.dumps(notebook))


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_text("Name;Student ID\n" + "".join(f"x;{each}\n" for each in STUDENTS))
    Path("wedges.toml").write_text(EXAMPLE.read_text().replace('["ann", "bo", "chidi"]', '"class.csv"'))
    assert main(["assign", "wedges.toml", "-o", "submitted"]) == 0
    return read_assignment(Path("wedges.toml"))


def copy_of(student):
    return Path("submitted", student, "wedges", "wedges.ipynb")


def test_a_hand_out_is_a_notebook_with_its_own_numbers_and_no_answer(course):
    notebook = nbformat.read(copy_of("s007"), as_version=4)
    nbformat.validate(notebook)
    text = copy_of("s007").read_text("utf-8")
    assert "secret" not in text and "tan(" not in text and "K_ae" not in text
    assert not [each for each in by_hand(*course.numbers("s007")) if each.strip('"').split("= ")[-1] in text]
    assert [cell.metadata.nbgrader.get("points") for cell in notebook.cells[2::2]] == [2, 1, 1]
    assert len({str(course.numbers(each)) for each in STUDENTS}) == 100
    fill_in(copy_of("s007"), ['"1 kN/m"'])
    with pytest.raises(InputError, match="there already"):
        course.hand_out("submitted")


def test_a_class_of_a_hundred_is_marked_with_one_command(course, capsys):
    slips = {"s000": dict(angle=float), "s001": dict(lightened=False)}
    for student in STUDENTS[:-2]:
        fill_in(copy_of(student), by_hand(*course.numbers(student), **slips.get(student, {})))
    fill_in(copy_of("s098"), ['"=1+1"', "open('ran', 'w')", '"<b>bold</b>"'])
    shutil.rmtree("submitted/s099")
    copy_of("s002").write_text(copy_of("s002").read_text()[:300])
    copy_of("s003").rename("submitted/final (2).ipynb.txt")
    shutil.copy(copy_of("s005"), copy_of("s004"))
    stripped = json.loads(copy_of("s006").read_text()) | {"metadata": {}}
    copy_of("s006").write_text(json.dumps(stripped))

    assert main(["mark", "wedges.toml", "submitted", "--feedback", "feedback"]) == 1
    said = capsys.readouterr().out
    assert (
        "97 of 100 students marked" in said and "s002/wedges/wedges.ipynb: not marked. It is damaged" in said
    )
    assert "final (2).ipynb.txt: renamed" in said and "the copy that s005 was given" in said
    with Path("grades.csv").open(encoding="utf-8-sig") as file:
        rows = {row["student_id"]: row for row in csv.DictReader(file)}
    others = {"s000": "3", "s001": "3", "s002": "", "s004": "", "s098": "0", "s099": ""}
    assert {name: row["score"] for name, row in rows.items()} == dict.fromkeys(STUDENTS, "4") | others
    assert "radians" in rows["s000"]["feedback"] and "missing 1 - k_v" in rows["s001"]["feedback"]
    assert rows["s098"]["answer_1"] == "'=1+1" and not Path("ran").exists()
    page = Path("feedback/s098/wedges/wedges.html").read_text("utf-8")
    assert "&lt;b&gt;bold" in page and "no saved output" in page


@pytest.mark.parametrize(
    ("written", "output"),
    [
        ("87.35 kN/m", None),
        ("“87.35 kN/m”", None),
        ("thrust", "<Quantity(87.35, 'kilonewton / meter')>"),
        ("thrust", "87.35 kilonewton/meter"),
        ('f"{P} kN/m"', "'87.35 kN/m'"),
    ],
)
def test_an_answer_is_read_from_the_cell_or_from_its_saved_output(tmp_path, written, output):
    work = Assignment("one", [Problem("Thrust?", {}, "kN/m", lambda: 87.35)], students=["Ann Lee"])
    (path,) = work.hand_out(tmp_path)
    fill_in(path, [written])
    notebook = json.loads(path.read_text())
    notebook["cells"][2]["outputs"] = [
        {"output_type": "execute_result", "data": {"text/plain": [output or ""]}}
    ]
    path.write_text(json.dumps(notebook))
    assert work.mark(tmp_path).columns()["score"] == [1]


@pytest.mark.parametrize(
    ("answer", "right", "unit"),
    [
        ("P_a = 87.35 kN/m", 87.35, "kN/m"),
        ("12,251 lb/ft", 178.8, "kN/m"),
        ("1,250 m", 1.25, "m"),
        ("2 h 32 min", 152, "min"),
        ("12° 30'", 12.5, "deg"),
        ("≈ 1.5.", 1.5, ""),
        ("52.18 kN per m run", 52.18, "kN/m"),
    ],
)
def test_an_answer_may_be_written_as_students_write(answer, right, unit):
    assert marked(Problem("", {}, unit, lambda: right), {}, answer, 1)
    assert "Not yet" in repr(marked(Problem("", {}, unit, lambda: 1.2 * right), {}, answer, 1))


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("lesson = 2", "lesson = 99", "no lesson 99"),
        ('gamma * H**2 / 2"\nnumbers.H', 'gamma * H / 2"\nnumbers.H', "exercise 2: it gives kPa, not kN/m"),
        ("stands {H} m", "stands 6 m", "H must be both"),
        ('answer = "K_ae"', 'answer = "K_ea"', "gives no 'K_ea'"),
        ("'45 deg'", "45", "must be an angle"),
        ("stands {H} m", "stands {H} ft", "The text gives H in ft, but its unit is m"),
        ("points = 2", "pionts = 2", "Did you mean points"),
        ('"bo"', '"ANN"', "Two students"),
        ("from = 0.1, to = 0.25", "from = 0.9, to = 0.95", "Exercise 3 has no answer"),
    ],
)
def test_a_slip_in_an_assignment_is_named_before_anything_is_written(tmp_path, capsys, old, new, reason):
    (tmp_path / "a.toml").write_text(EXAMPLE.read_text().replace(old, new, 1))
    assert main(["assign", str(tmp_path / "a.toml"), "-o", str(tmp_path / "release")]) == 2
    assert reason in capsys.readouterr().err and not (tmp_path / "release").exists()
