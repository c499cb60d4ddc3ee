"""A project's report, and what a later revision marks in it."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest

import seacalc
from seacalc import Calc, Formula, Input, Pack, waterfront_wall
from seacalc.cli import main
from tests.calculator.checker import check_sheet
from tests.engine.projects.quay import TIDES, by_itself

STUDIES = """
[[study]]
kind = "sweep"
part = "A"
inputs = { b = ["6 m", "7 m", "8 m"] }

[[study]]
kind = "reliability"
part = "B"
situation = "Low water"
samples = 2000
inputs = { phi = { mean = "32 deg", cov = 0.1 } }

[[study]]
kind = "batch"
part = "C"
table = "rows.csv"
"""


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="this needs pdftotext on PATH")
def test_three_sections_at_two_tides_fit_thirty_pages_and_the_boxes_for_signing_stay_empty(written):
    seacalc.load(written()).save("quay.pdf")
    text = subprocess.run(
        ["pdftotext", "-layout", "quay.pdf", "-"], capture_output=True, text=True, check=True
    ).stdout
    cover, *pages = text.split("\f")[:-1]
    assert len(pages) < 30 and all(
        each in cover for each in ("Harbour authority", "C. Checker", "First issue", "Contents")
    )
    assert not any("C. Checker" in each for each in pages) and "Checked by, and date" in pages[5]


def test_the_basis_stands_once_and_only_the_governing_situation_is_worked(written):
    project = seacalc.load(written())
    report = project.to_latex()
    assert report.count("The wall is a rigid rectangle") == report.count("Westergaard, H. M.") == 1
    assert report.count("Net force landward") == 3 and re.search(r"34\^\{\\circ\}\$ & borehole BH3", report)
    (other,) = set(TIDES) - {project.governing("A")}
    drawdown = [
        f"{each.utilisation:.2f}" for each in by_itself("A", other).checks if each.case.startswith("Drawdown")
    ]
    assert re.search(f"{other}, drawdown.*" + ".*".join(drawdown), report)
    assert check_sheet(project["A"].to_latex()) > 50 and "borehole BH3" in project["A"].to_latex()


def test_a_revision_opens_with_what_changed_and_marks_those_lines(written, capsys):
    written('revision = "B"', 'revision = "A"', '"7.5 m"', '"3 m"', name="first.toml")
    report = seacalc.load(written('"First issue"', '"First issue"\nfile = "first.toml"')).to_latex()
    changes = report.partition(r"Changes since revision A\label")[2].partition("Summary of all checks")[0]
    assert re.search(r"Width of the base & \$b\$ & \$3.*\$7.5.* & B \\", changes) and "\nA &" not in changes
    assert re.search(r"B & Low water & .*FAILS.* & .*passes", changes)
    marked = [
        line.partition("8pt}}")[2].partition(" &")[0]
        for line in report.splitlines()
        if line.startswith(r"\llap")
    ]
    assert (
        marked.count("Width of the base") == 1
        and "3. B" in marked
        and "2. A" not in marked
        and "Sliding" in marked
    )
    assert main(["run", written(), "--since", "first.toml", "-o", "b.html", "-o", "b.docx"]) == 0
    assert 'class="sc-mark"' in Path("b.html").read_text("utf-8")
    with zipfile.ZipFile("b.docx") as word:
        assert b'w:hanging="400"' in word.read("word/document.xml")
    capsys.readouterr()
    assert main(["diff", "first.toml", "quay.toml"]) == 0 and re.search(
        r"b +3 m +7.5 m +B", capsys.readouterr().out
    )


def test_studies_go_into_the_report_in_its_units_and_paper(written):
    Path("rows.csv").write_text("b\n5\n6\n")
    project = seacalc.load(written(more=STUDIES))
    chart = waterfront_wall.sweep(**project["A"].inputs | dict(k_h=[0.1, 0.2])).chart()
    report = project.including(chart).printed(units="US", paper="Letter").to_latex()
    studies = report.partition(r"Study 1: Sweep of A, ")[2].partition(r"\label")[2]
    studies = studies[studies.index("Study 1") :]
    assert "letterpaper" in report and all(f"Study {n}" in studies for n in (2, 3, 4)) and "19.69" in studies
    assert not re.search(r"\\text\{(m|kPa|kN/m)\}|\((m|kPa|kN/m)\)", studies)
    assert "Study 1" in Pack(project["A"], chart).to_html()


def test_the_hash_stays_when_a_release_adds_a_default():
    def released(*more):
        return Calc("own", "Own", inputs=[Input("x", "Length", "m"), *more], steps=[Formula("y = 2 * x")])

    later = released(Input("c", "New", default=1), seacalc.Flag("on", "New", True))
    assert released()(x=2).inputs_hash == later(x=2).inputs_hash == later(x=2, c=1).inputs_hash
    assert len({later(x=2, **each).inputs_hash for each in ({}, dict(c=2), dict(on=False))}) == 3


def test_a_pack_points_from_what_a_wall_does_not_check_to_the_part_that_does():
    wall, other = (waterfront_wall(**waterfront_wall.example | dict(b=b, phi_f=36)) for b in (7, 8))
    sand = seacalc.liquefaction(**seacalc.liquefaction.example)
    sheets = Pack(wall, other, seacalc.global_slip(wall), sand).to_latex()
    first, second = re.findall("Of those, this document checks (.*)", sheets)[:2]
    assert "global slip in part 3" in first and "liquefaction in part 4" in second and "slip" not in second
