import html
import re
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from pyparsing import pyparsing_common

from seacalc import catalogue, waterfront_wall
from seacalc.engine.sheet.mathml import mathml_of
from seacalc.engine.sheet.spelling import render
from tests.calculator.checker import lines_of

RESULT = waterfront_wall(**waterfront_wall.example | dict(H="26 ft"))
AWKWARD = r"Quay & <b>50%</b> #1 $5 a_b \input{x} ~^ Île"
GLYPHS = {r"\cdot": "·", "-": "−", r"\leq": "≤", r"\geq": "≥", r"\neq": "≠", r"\times": "×", r"\circ": "°"}


def test_the_sections_come_in_a_checkers_order():
    sections = "Summary|Inputs|Assumptions|Working|Forces, arms and moments|References"
    assert re.findall(r"\\section\*\{(.*)\}", RESULT.to_latex()) == sections.split("|")


def test_the_summary_that_says_every_check_passes_also_says_what_was_not_checked():
    for summary in (RESULT.to_latex().partition(r"\section*{Inputs}")[0], " ".join(str(RESULT).split())):
        assert re.search("Every check passes.*Not checked:.*Bearing capacity", summary, re.DOTALL)


def test_defaults_conversions_sources_and_unverified_formulas_are_marked():
    sheet = RESULT.printed(detail="full").to_latex()
    assert re.search(r"Unit weight of the wall .* default", sheet) and "typed as 26 ft" in sheet
    assert "Ahmad 2007, eq. 15" in sheet and "CRATER 2006; not checked against the original" in sheet


@pytest.mark.parametrize("case", ["_static", "", "_drawdown"])
def test_the_table_of_forces_adds_up_to_the_working(case):
    result = waterfront_wall(**waterfront_wall.example, reverse_k_v=False, pore_water="free", r_u=0.2)
    title = {"_static": "Static", "": "Earthquake", "_drawdown": "Drawdown"}[case]
    (forces,) = (body.forces for body in result.scope.log.free_bodies if body.case == title)
    R, N, M_o, M_r = (result[name + case].to_base_units().m for name in ("R", "N", "M_o", "M_r"))
    assert sum(each.size for each in forces if each.horizontal) == pytest.approx(
        R / result["FS_sliding" + case].m
    )
    assert sum(each.size for each in forces if not each.horizontal) == pytest.approx(N)
    assert sum(each.moment for each in forces) == pytest.approx(M_o - M_r)


def test_the_html_page_needs_nothing_from_outside_and_keeps_text_as_text():
    page = RESULT.titled(title=AWKWARD).to_html()
    assert html.escape(AWKWARD) in page and "<script" not in page and page.count("<img") >= 5
    assert all(link.startswith("data:") for link in re.findall(r'(?:src="|href="|url\()([^")]*)', page))


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_the_mathml_has_the_numbers_signs_brackets_and_shape_of_the_latex(name):
    """The calculator test reads the LaTeX, so this is what carries it over to the HTML sheet."""
    calc = catalogue.find(name)
    for latex in lines_of(calc(**calc.example).to_latex()):
        tree = ElementTree.fromstring(mathml_of(latex))
        shown = " ".join(tree.itertext()).replace("∘", "°")
        typed = re.sub(r"\\text\{[^}]*\}", lambda text: text[0].replace("-", " "), latex).replace(r"\,", "")
        for source, glyph in GLYPHS.items():
            typed = typed.replace(source, glyph)
        marks = r"\d+(?:\.\d+)?|[·−+=<>≤≥≠×°()]"
        assert re.findall(marks, shown) == re.findall(marks, typed), latex
        assert "\\" not in shown
        for tag, macro in (("mfrac", r"\frac"), ("msqrt", r"\sqrt")):
            assert len(tree.findall(f".//{tag}")) == latex.count(macro)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not on PATH")
def test_the_latex_compiles_with_nothing_past_the_margin(tmp_path):
    RESULT.titled(title=AWKWARD).save(tmp_path / "wall.tex")
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "wall.tex"]
    done = subprocess.run(
        command, cwd=tmp_path, capture_output=True, text=True, errors="replace", check=False
    )
    assert done.returncode == 0 and r"Overfull \hbox" not in done.stdout


def test_handcalcs_leaves_the_process_as_it_was():
    limit = sys.getrecursionlimit()
    assert r"\frac" in render("y = a / b", dict(y=1, a=1, b=1))
    assert (sys.getrecursionlimit(), pyparsing_common.fnumber.parse_string("2.5")[0]) == (limit, 2.5)
