"""The dashboard's quick pictures against matplotlib's own, and its curve against single calls."""

import io

import matplotlib
import numpy as np
import pytest
from matplotlib.figure import Figure
from PIL import Image, ImageFilter

from seacalc import catalogue, earth_pressure, waterfront_wall
from seacalc.engine.drawing.canvas import Canvas
from seacalc.engine.drawing.curve import Curves
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.live_canvas import LiveCanvas

SIZE = (4.2, 3.2)
WALL = waterfront_wall.example


def blurred(png):
    """So that lettering a pixel out of place counts for little, and a missing label for much."""
    return np.asarray(Image.open(io.BytesIO(png)).convert("L").filter(ImageFilter.BoxBlur(5)), dtype=float)


def assert_alike(live, drawing):
    assert abs(blurred(live.picture(drawing)) - blurred(Canvas(SIZE).picture(drawing))).max() < 32


def test_sketches_match_and_leave_nothing_behind():
    live = LiveCanvas(SIZE)
    for drawing in waterfront_wall.figures(waterfront_wall(**WALL))[:3]:
        assert_alike(live, drawing)
    assert not live._ordinary_names


def test_curves_match_as_their_frame_changes():
    live, curves = LiveCanvas(SIZE), Curves()
    for changes in ({}, dict(b=7), dict(phi=22, FS_required_sliding=2)):
        result = waterfront_wall(**WALL | changes)
        assert_alike(
            live, curves.of(result, waterfront_wall.field("k_h"), (0, 0.5), waterfront_wall.curve[1])
        )
    assert not live._ordinary_names


def test_a_drawing_that_needs_real_axes_gets_them():
    assert_alike(LiveCanvas(SIZE), Drawing("Bars", lambda axes: axes.bar([1, 2], [3, 4])))


def test_the_users_style_is_neither_used_nor_changed():
    drawing = earth_pressure.figures(earth_pressure(**earth_pressure.example))[0]
    plain = LiveCanvas(SIZE).picture(drawing)
    with matplotlib.rc_context({"font.size": 30, "figure.facecolor": "black"}):
        assert LiveCanvas(SIZE).picture(drawing) == plain
        assert matplotlib.rcParams["font.size"] == 30


@pytest.mark.parametrize("name", [name for name in catalogue.NAMES if catalogue.find(name).curve])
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
