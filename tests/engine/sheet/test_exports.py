"""PDF and Word, read back as a printer and a reader would get them."""

import html
import io
import json
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import typst
from PIL import Image

import seacalc
from seacalc import Calc, Formula, Input, InputError, Pack, catalogue, earth_pressure
from seacalc.engine.sheet import layout
from seacalc.engine.sheet.build import document_of
from seacalc.engine.sheet.document import Equation
from seacalc.engine.sheet.pdf import write_source
from seacalc.engine.sheet.word import word_of
from tests.calculator.checker import check_sheet

FILL = earth_pressure(**earth_pressure.example)
AWKWARD = r"""A&B 5% #read("x") a_b $x$ *bold* \input{x} <b>it's</b> "é" -- // @ref `ü` ~"""
IN_FULL = layout.Layout(detail="full")
PROJECT = dict(title="North quay", job="2417", subject="Backfill", revision="C2", date="1 May", author="Zoë")
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
GLYPHS = {r"\cdot": "⋅", "-": "−", r"\leq": "≤", r"\geq": "≥", r"\neq": "≠", r"\times": "×", r"\circ": "°"}
PIXELS_PER_MM = 2
LEAST_SCALE = 0.85

needs_pdftotext = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not on PATH")


def pages_of(path):
    text = subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def scaled_within_margins(document):
    """What had to be scaled down to fit, once every page is shown to have clear margins."""
    with tempfile.TemporaryDirectory() as folder:
        write_source(Path(folder), document, document.blocks, has_title=not document.has_cover)
        compiler = typst.Compiler(f"{folder}/sheet.typ", root=folder)
        pages = compiler.compile(format="png", ppi=25.4 * PIXELS_PER_MM)
        scaled = json.loads(compiler.query("<scaled>", field="value"))
    side, end = (int((margin - 0.5) * PIXELS_PER_MM) for margin in (layout.SIDE_MARGIN, layout.END_MARGIN))
    for number, page in enumerate(pages if isinstance(pages, list) else [pages], start=1):
        ink = np.array(Image.open(io.BytesIO(page)).convert("L")) < 250
        assert ink[end:-end, side:-side].sum() == ink.sum() > 0, f"page {number} has ink in its margin"
    return scaled


def word_part(document, name):
    with zipfile.ZipFile(io.BytesIO(word_of(document))) as package:
        parts = {n: ElementTree.fromstring(package.read(n)) for n in package.namelist() if "media" not in n}
    return parts[f"word/{name}.xml"]


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_nothing_passes_the_margin_of_any_example(name):
    calc = catalogue.find(name)
    scaled = scaled_within_margins(document_of(calc(**calc.example), figures=True))
    assert [each for each in scaled if each["scale"] < LEAST_SCALE] == []


def test_what_cannot_wrap_is_scaled_and_never_cut_off():
    wide = Formula(f"y = ({' + '.join(['x'] * 14)}) / x", "A wide fraction")
    result = Calc("wide", "W" * 90, inputs=[Input("x", "x" * 200, "m")], steps=[wide])(x=1.2345)
    document = document_of(
        result.titled(**dict.fromkeys(PROJECT, "w" * 120)), layout=layout.Layout("SI", "Letter")
    )
    assert [each["name"] for each in scaled_within_margins(document)] == [["(1) ", "A wide fraction"]]


@needs_pdftotext
@pytest.mark.parametrize(("paper", "points"), [("A4", b"595.2"), ("letter", b"612 792")])
def test_every_pdf_page_has_the_title_block(tmp_path, paper, points):
    FILL.titled(**PROJECT).save(tmp_path / "fill.pdf", paper=paper)
    pages = pages_of(tmp_path / "fill.pdf")
    assert len(pages) > 1 and re.search(rb"MediaBox ?\[0 0 " + points, (tmp_path / "fill.pdf").read_bytes())
    for number, page in enumerate(pages, start=1):
        assert all(entry in page for entry in (*PROJECT.values(), f"Sheet {number} of {len(pages)}"))
        assert "Checked by, and date Approved by, and date" in page and f"inputs {FILL.inputs_hash}" in page


@needs_pdftotext
def test_the_pdf_has_each_step_whole_on_one_page(tmp_path):
    FILL.save(tmp_path / "fill.pdf")
    pages = [re.findall(r"\d+\.\d+", page) for page in pages_of(tmp_path / "fill.pdf")]
    steps = [each for each in document_of(FILL).blocks if isinstance(each, Equation)]
    assert len(steps) > 8
    for step in steps:
        numbers = re.findall(r"\d+\.\d+", step.latex)
        assert any(all(any(n in each for each in page) for n in numbers) for page in pages), step.latex


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_word_has_one_native_equation_for_each_step_and_it_says_what_the_latex_does(name):
    calc = catalogue.find(name)
    document = document_of(calc(**calc.example))
    steps = [each.latex for each in document.blocks if isinstance(each, Equation)]
    equations = word_part(document, "document").findall(f".//{M}oMathPara/{M}oMath")
    marks = r"\d+(?:\.\d+)?|[⋅−+=<>≤≥≠×°]"
    for latex, equation in zip(steps, equations, strict=True):
        typed = re.sub(r"\\text\{[^}]*\}", lambda text: text[0].replace("-", " "), latex)
        for source, glyph in GLYPHS.items():
            typed = typed.replace(source, glyph)
        assert re.findall(marks, " ".join(equation.itertext())) == re.findall(marks, typed), latex
        for tag, macro in (("f", r"\frac"), ("rad", r"\sqrt"), ("d", r"\left")):
            assert len(equation.findall(f".//{M}{tag}")) == latex.count(macro), latex


def test_word_maths_has_the_text_that_libreoffice_needs_to_space_and_align_it():
    strip = seacalc.bearing_capacity
    body = word_part(document_of(strip(**strip.example), layout=IN_FULL), "document")

    def is_text(run):
        return run.find(f"{M}rPr/{M}nor") is not None

    lines = body.findall(f".//{M}mr/{M}e")
    assert lines and all(is_text(line[0]) for line in lines)
    runs = [(run.findtext(f"{M}t"), is_text(run)) for run in body.iter(f"{M}r")]
    assert {each for each in runs if each[0] in ("max", "min")} == {("max", True), ("min", True)}
    assert runs[runs.index((":", True)) + 1] == ("\u2003", True)


def test_word_leaves_no_blank_line_above_a_step_with_no_description():
    document = document_of(seacalc.tsunami_runup(**seacalc.tsunami_runup.example))
    assert any(isinstance(each, Equation) and not any(each.description) for each in document.blocks)
    cells = word_part(document, "document").iterfind(f".//{W}tc")
    steps = [cell for cell in cells if cell.find(f".//{M}oMathPara") is not None]
    assert steps and all("".join(line.itertext()) for cell in steps for line in cell.iter(f"{W}p"))


def test_word_repeats_the_title_block_and_table_headers():
    document = document_of(FILL.titled(**PROJECT), figures=True, layout=layout.Layout(paper="Letter"))
    header, body = word_part(document, "header"), word_part(document, "document")
    cells = ["|".join(each.itertext()) for each in header.iter(f"{W}tc")]
    assert cells[:2] == ["Project|North quay", "Job number|2417"]
    assert cells[-3:] == ["Author|Zoë", "Checked by, and date", "Approved by, and date"]
    assert [each.get(f"{W}instr") for each in header.iter(f"{W}fldSimple")] == ["PAGE", "NUMPAGES"]
    assert body.find(f".//{W}pgSz").get(f"{W}w") == "12240" and body.findall(f".//{W}drawing")
    assert body.findall(f".//{W}tblHeader") and len(body.findall(f".//{W}cantSplit")) == len(
        body.findall(f".//{W}tr")
    )


@pytest.fixture(scope="module")
def awkward_pack():
    tiny = Calc("tiny", "Tiny", inputs=[Input("x", "Length", "m")], steps=[Formula("y = 2 * x")])
    return Pack(f"Note\x00{AWKWARD}", tiny(x=1).titled(subject=f"Part {AWKWARD}")).titled(
        title=f"Job {AWKWARD}"
    )


@pytest.mark.parametrize("ending", ["pdf", "docx", "html", "tex"])
def test_users_text_prints_as_typed(awkward_pack, tmp_path, ending):
    needed = {"pdf": ["pdftotext"], "tex": ["pdftotext", "pdflatex"]}.get(ending, [])
    if not all(map(shutil.which, needed)):
        pytest.skip(f"this needs {' and '.join(needed)} on PATH")
    awkward_pack.save(path := tmp_path / f"pack.{ending}")
    if ending == "tex":
        command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", path.name]
        subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    if needed:
        text = "".join(pages_of(path.with_suffix(".pdf")))
    elif ending == "docx":
        text = "".join(ElementTree.fromstring(zipfile.ZipFile(path).read("word/document.xml")).itertext())
    else:
        text = html.unescape(re.sub("<[^>]*>", "", path.read_text(encoding="utf-8")))
    for opening in ("Note", "Part", "Job"):
        assert "".join(f"{opening}{AWKWARD}".split()) in "".join(text.split())


@pytest.mark.parametrize(("module", "ending"), [("typst", "pdf"), ("pypandoc", "docx")])
def test_without_the_extra_the_error_says_what_to_install(tmp_path, monkeypatch, module, ending):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(ImportError, match=r'pip install ".\[export\]"'):
        FILL.save(tmp_path / f"fill.{ending}")
    assert not list(tmp_path.iterdir())


def test_a_pack_sums_up_every_check_and_adds_the_results_that_feed_it():
    wall = seacalc.waterfront_wall
    narrow = wall(**wall.example | dict(b=3, k_h=FILL)).titled(subject="Narrow", job="7")
    pack = Pack("First.\n\nSecond.", narrow, "Last.")
    sheet, failed = pack.to_latex(), sum(not each.passed for each in narrow.checks)
    assert pack.names == ["earth_pressure", "waterfront_wall"] and pack.project == {"job": "7"}
    assert not pack.passed and f"{failed} of {len(narrow.checks)} checks in this pack FAIL" in sheet
    marks = ["Contents", "First.\\par\nSecond.", r"\label{part1}", r"2. Narrow\label{part2}", "Last."]
    assert sorted(marks, key=sheet.index) == marks and r"from earth\_pressure, part 1" in sheet
    assert all(check_sheet(part) > 0 for part in sheet.split(r"\section*{Summary}")[1:])


def test_what_cannot_be_a_pack():
    for items, complaint in ((["only a note"], "at least one result"), ([[FILL]], "one to an argument")):
        with pytest.raises(InputError, match=complaint):
            Pack(*items)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not on PATH")
def test_latex_can_set_every_sign_that_a_calc_uses(tmp_path):
    package = Path(seacalc.__file__).parent
    sources = (
        each
        for topic in catalogue.TOPICS
        for each in (package / topic).rglob("*.py")
        if "figures" not in each.parts
    )
    signs = {sign for each in sources for sign in each.read_text(encoding="utf-8") if not sign.isascii()}
    Pack(" ".join(sorted(signs)), FILL).save(tmp_path / "signs.tex")
    command = ["pdflatex", "-draftmode", "-interaction=nonstopmode", "-no-shell-escape", "signs.tex"]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True, check=False).returncode == 0


@needs_pdftotext
def test_a_long_pack_that_is_typeset_in_runs_reads_as_if_in_one(tmp_path, monkeypatch):
    pack = seacalc.Pack("A note.", *(earth_pressure(**FILL.inputs | dict(H=H)) for H in (4, 5, 6)))
    pack.save(tmp_path / "whole.pdf")
    monkeypatch.setattr("seacalc.engine.sheet.pdf._PIECES_AT_ONCE", 1000)
    pack.save(tmp_path / "bound.pdf")
    whole, bound = (pages_of(tmp_path / f"{name}.pdf") for name in ("whole", "bound"))
    assert [sorted(page.split()) for page in bound] == [sorted(page.split()) for page in whole]
    assert b"/Form" in (tmp_path / "bound.pdf").read_bytes()


def test_a_pdf_of_too_many_parts_is_refused_before_any_is_typeset(tmp_path):
    parts = (seacalc.seismic_coefficients(a_g=0.1 + n / 1000, S=1.2) for n in range(101))
    with pytest.raises(seacalc.InputError, match="100 parts at most"):
        seacalc.Pack(*parts).save(tmp_path / "pack.pdf")
    assert not list(tmp_path.iterdir())
