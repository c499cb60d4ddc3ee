"""The dashboard's quick pictures, as Chromium draws them, against matplotlib's own."""

import base64
import io

import numpy as np
import pytest
from PIL import Image, ImageFilter

from seacalc import catalogue, waterfront_wall
from seacalc.engine.drawing.canvas import Canvas
from seacalc.engine.drawing.curve import Curves
from seacalc.engine.drawing.live_picture import live_picture
from seacalc.engine.sheet.customary import customary

SIZE = (4.2, 3.2)


def difference(page, drawing):
    """Blurred, so that lettering a pixel out of place counts for little, and a missing label for much."""
    pictures = []
    for content in (live_picture(drawing, SIZE).content, Canvas(SIZE).picture(drawing, "svg")):
        page.set_content(
            f'<img width="630" src="data:image/svg+xml;base64,{base64.b64encode(content).decode()}">'
        )
        image = Image.open(io.BytesIO(page.locator("img").screenshot())).convert("L")
        pictures.append(np.asarray(image.filter(ImageFilter.BoxBlur(5)), dtype=float))
    return abs(pictures[0] - pictures[1]).max()


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_the_live_drawing_is_that_of_the_sheet(page, name):
    calc = catalogue.find(name)
    drawings = calc.figures(calc(**calc.example))
    drawing = next((each for each in drawings if each.live), drawings[0])
    picture = live_picture(drawing, SIZE)
    assert difference(page, drawing) < 32 if picture.format != "png" else name != "waterfront_wall"


def test_a_curve_and_a_drawing_in_us_units_match_too(page):
    result = waterfront_wall(**waterfront_wall.example)
    curves = [Curves().of(result, waterfront_wall.field("b"), (1, 20), each) for each in (None, ["q_max"])]
    for drawing in (
        *curves,
        curves[1].restated(customary),
        waterfront_wall.figures(result)[1].restated(customary),
    ):
        assert live_picture(drawing, SIZE).format == "svg+xml" and difference(page, drawing) < 32
