"""The dashboard's quick pictures, and its curve against single calls."""

import matplotlib
import numpy as np
import pytest
from matplotlib.figure import Figure

from seacalc import catalogue, earth_pressure, waterfront_wall
from seacalc.engine.drawing.canvas import Canvas
from seacalc.engine.drawing.curve import Curves
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.live_picture import live_picture

SIZE = (4.2, 3.2)
WALL = waterfront_wall.example


def test_a_drawing_that_needs_real_axes_gets_them():
    bars = Drawing("Bars", lambda axes: axes.bar([1, 2], [3, 4]))
    assert live_picture(bars, SIZE) == (Canvas(SIZE).picture(bars), "png")


@pytest.mark.parametrize("name", ["waterfront_wall", "retaining_wall", "mse_wall"])
def test_a_walls_own_drawing_needs_none(name):
    calc = catalogue.find(name)
    drawings = calc.figures(calc(**calc.example))
    assert live_picture(next((each for each in drawings if each.live), drawings[0]), SIZE).format == "svg+xml"


def test_the_users_style_is_neither_used_nor_changed():
    drawing = earth_pressure.figures(earth_pressure(**earth_pressure.example))[0]
    plain = live_picture(drawing, SIZE)
    with matplotlib.rc_context({"font.size": 30, "figure.facecolor": "black"}):
        assert live_picture(drawing, SIZE) == plain
        assert matplotlib.rcParams["font.size"] == 30


def test_the_curve_of_utilisations_has_the_worst_case_of_every_check():
    inputs, axes = WALL | dict(phi_f=36, D_f=1), Figure().add_subplot()
    Curves().of(waterfront_wall(**inputs), waterfront_wall.field("b"), (4, 12), None).draw_whole(axes)
    titles = axes.get_legend_handles_labels()[1][:-1]
    curves = [each.get_data() for each in axes.lines if len(each.get_xdata()) > 1]
    checks = waterfront_wall(**inputs | dict(b=8)).checks
    assert any("Bearing" in each for each in titles) and set(titles) == {each.title for each in checks}
    for title, (x, y) in zip(titles, curves, strict=False):
        assert np.interp(8, x, y) == pytest.approx(max(c.utilisation for c in checks if c.title == title))


@pytest.mark.parametrize(
    "name", [name for name in catalogue.NAMES if (calc := catalogue.find(name)).curve and not calc.costly]
)
def test_a_kept_curve_follows_the_other_inputs(name):
    calc, curves = catalogue.find(name), Curves()
    along, names = calc.field(calc.curve[0]), calc.curve[1]
    first = calc(**calc.example)
    span = along.slider[:2] if along.slider else (1, 2)
    curves.of(first, along, span, names)
    moved = [each.name for each in calc.numbers if each.name in calc.example and not each.whole]
    inputs = calc.example | {
        name: first.given[name].unit.quantity(float(first.given[name]) * 1.01) for name in moved
    }
    axes = Figure().add_subplot()
    curves.of(calc(**inputs), along, span, names).draw(axes)
    x, y = axes.lines[0].get_data()
    table = calc.evaluate(**inputs | {along.name: x}, outputs=[])
    expected = next(column for each in names if each in table and np.isfinite(column := table[each].m).any())
    np.testing.assert_allclose(y, expected, rtol=1e-6, atol=1e-9)
