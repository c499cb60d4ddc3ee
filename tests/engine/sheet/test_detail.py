"""The three levels of detail, page one, and the figures and tables of forces that go with them."""

import itertools
import re
import shutil
import subprocess

import pytest
from matplotlib.text import Text

import seacalc
from seacalc import catalogue, waterfront_wall
from seacalc.cli import main
from seacalc.engine.drawing.canvas import Canvas
from seacalc.engine.sheet.build import drawings_of, restated
from seacalc.engine.sheet.layout import Layout
from tests.sampling import sample_results

every_calc = pytest.mark.parametrize("calc", [*map(catalogue.find, catalogue.NAMES)], ids=catalogue.NAMES)
MOST_PAGES = {
    "waterfront_wall": 7,
    "reinforced_earth_wall": 10,
    "geosynthetic_wall": 7,
    "tsunami_load_comparison": 7,
    "geosynthetic_layout": 6,
    "wall_displacement": 5,
    "retaining_wall": 10,
    "mse_wall": 8,
    **dict.fromkeys(("global_slip", "liquefaction", "seepage"), 6),
    **dict.fromkeys(("goda_pressure", "wave_overtopping", "energy_grade_line"), 4),
}
WALL = waterfront_wall(**waterfront_wall.example)


def page_one(result):
    return result.printed(detail="summary").to_latex()


@pytest.mark.skipif(not shutil.which("pdfinfo"), reason="this needs pdfinfo on PATH")
@pytest.mark.parametrize("name", MOST_PAGES)
def test_an_example_is_short_enough_to_check(name, tmp_path):
    calc, pages = catalogue.find(name), []
    for detail in ("summary", "standard"):
        calc(**calc.example).save(tmp_path / "sheet.pdf", detail=detail)
        facts = subprocess.run(
            ["pdfinfo", tmp_path / "sheet.pdf"], capture_output=True, text=True, check=True
        )
        pages.append(int(re.search(r"Pages: +(\d+)", facts.stdout)[1]))
    assert pages[0] <= 1 + (name == "tsunami_load_comparison") and pages[1] <= MOST_PAGES[name]


def test_a_step_is_worked_once_and_unused_defaults_are_left_out():
    standard, full = WALL.to_latex(), WALL.printed(detail="full").to_latex()
    assert standard.count("Height of its centroid") == 1 < full.count("Height of its centroid")
    assert "Factor required in bearing" in full and "Factor required in bearing" not in standard
    assert r"Unit weight of the wall $\gamma_{c} = 25" in standard.partition("Defaults used.")[2]


def test_page_one_has_the_grid_every_warning_and_no_two_results_of_one_name():
    failing = waterfront_wall(**waterfront_wall.example | dict(h_t=3, show_h_t_fail=True))
    sheet = page_one(failing)
    assert re.search(r"Static.*Earthquake.*Tsunami attack.*Drawdown", sheet) and "6.045" in sheet
    assert sheet.count("FAILS, governs") == 1 and "The wave overtops the wall" in sheet
    assert all(f"Peak base pressure, {case}" in sheet for case in ("static", "earthquake"))
    assert "falls to 1.0" in sheet and "Westergaard" in sheet


def test_a_comparison_that_was_asked_for_is_on_page_one():
    waves = dict(seismic="pseudo_dynamic", T=0.3, V_s=150, V_p=300)
    for calc in (waterfront_wall, seacalc.earth_pressure, seacalc.geosynthetic_layout):
        assert re.search("Pseudo-dynamic.* & .*Pseudo-static", page_one(calc(**calc.example | waves)))


def test_a_length_that_nobody_would_build_is_warned_of():
    result = seacalc.geosynthetic_layout(H=5, gamma=18, phi=32, k_h=0.32)
    assert result["L_required"].m > 100 and "more than three times the height" in page_one(result)


def test_the_detail_goes_through_a_case_file_and_the_command_line(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    WALL.save("wall.toml", detail="summary")
    assert seacalc.load("wall.toml").to_latex() == page_one(WALL)
    assert main(["run", "wall.toml", "--detail", "Full", "-o", "wall.tex"]) == 0
    assert (tmp_path / "wall.tex").read_text("utf-8") == WALL.printed(detail="full").to_latex()
    with pytest.raises(seacalc.InputError, match="'standard' or 'summary' or 'full'"):
        WALL.printed(detail="short")


@every_calc
def test_the_results_on_page_one_have_distinct_names(calc):
    for result in sample_results(calc, tries=15):
        words = list(result.described_results().values())
        assert len(set(words)) == len(words), words


@pytest.mark.parametrize("name", ["waterfront_wall", "reinforced_earth_wall", "geosynthetic_wall"])
def test_the_columns_of_moments_sum_to_the_resisting_and_the_overturning_one(name):
    bodies = [
        b for each in sample_results(catalogue.find(name), tries=80) for b in each.scope.log.free_bodies
    ]
    assert len(bodies) > 30
    for body in bodies:
        resisting = -sum(each.moment for each in body.forces if each.restores)
        overturning = sum(each.moment for each in body.forces if not each.restores)
        expected = [float(body.values[each]) for each in ("M_r", "M_o")]
        assert [resisting, overturning] == pytest.approx(expected, rel=1e-9, abs=1e-3), body.case


def labels_of(drawing):
    canvas = Canvas(drawing.size)
    canvas.picture(drawing)
    return canvas, [each for each in canvas.figure.findobj(Text) if each.get_text() and each.get_visible()]


@every_calc
def test_no_label_of_an_example_is_cut_off_or_lies_on_another(calc):
    for drawing in calc.figures(calc(**calc.example)):
        canvas, _ = labels_of(drawing)
        boxes = [
            (t.get_text(), t.get_window_extent().padded(-2.5))
            for a in canvas.figure.axes
            for t in a.texts
            if t.get_text()
        ]
        page = canvas.figure.bbox
        assert not [text for text, box in boxes if not (page.contains(*box.p0) and page.contains(*box.p1))]
        assert not [
            (a, b) for (a, one), (b, other) in itertools.combinations(boxes, 2) if one.overlaps(other)
        ]


@every_calc
def test_a_sheet_in_us_units_has_no_metric_unit_in_its_figures(calc):
    metric = re.compile(r"\bk(N|Pa)\b|\d (k|m)?m\b(?!\))|\((k|m)?m(/s²?)?\)|\bin (k|m)?m\b")
    for drawing in drawings_of(restated(calc(**calc.example), Layout(units="US"))):
        texts = [drawing.caption, *(each.get_text() for each in labels_of(drawing)[1])]
        assert not [each for each in texts if metric.search(each)]


def test_forces_on_a_us_figure_are_converted():
    static = drawings_of(restated(WALL, Layout(units="US")))[1]
    assert "kip/ft" in static.caption and "$W_{v}$ 82.2" in [each.get_text() for each in labels_of(static)[1]]


def test_a_check_with_arithmetic_in_it_is_worked_on_a_standard_sheet():
    inputs = [seacalc.Input("W", "Weight", "kN/m"), seacalc.Input("P", "Thrust", "kN/m")]
    calc = seacalc.Calc("own", "Own", inputs=inputs, steps=[seacalc.Check("0.6 * W / P >= 1.5", "Sliding")])
    assert "Sliding passes" in calc(W=300, P=100).to_latex().partition("{Working}")[2]
