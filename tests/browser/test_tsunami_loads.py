"""The tsunami-loads notebook in real Chromium, served by Voila."""

import io

import numpy as np
from PIL import Image, ImageColor
from playwright.sync_api import expect

from seacalc.buildings.figures.scene import PRESSURE
from seacalc.engine.drawing.sketch import CONCRETE
from tests.browser.driving import box, open_dashboard, served, shown, slide


def extents(page):
    """The top and left edges, in pixels, of the pressure diagram and of the building."""
    picture = page.locator(".sc-picture")
    picture.evaluate("image => image.decode()")
    pixels = np.asarray(Image.open(io.BytesIO(picture.screenshot())).convert("RGB"))
    below_the_key = pixels[len(pixels) // 8 :]
    edges = []
    for colour in (PRESSURE, CONCRETE):
        filled = (below_the_key == ImageColor.getrgb(colour)).all(axis=2)
        edges.append([int(np.argmax(filled.sum(axis=axis) > 5)) for axis in (1, 0)])
    return np.array(edges)


def test_the_depth_slider_grows_the_diagram_on_a_building_that_stands_still(page):
    with served("dashboard", "tsunami_loads") as address:
        open_dashboard(page, address)
        expect(shown(page, "FS_sliding")).to_have_text("1.291")
        before = extents(page)
        slide(page, "h", 5)
        expect(box(page, "h")).to_have_value("3")
        expect(shown(page, "FS_sliding")).to_have_text("0.7482 FAILS")
        expect(page.locator(".sc-live-sheet")).to_contain_text("407.2")  # 4.5 rho g h², in kN/m.
        diagram_moved, building_moved = before - extents(page)
        assert (diagram_moved > 5).all() and (abs(building_moved) <= 1).all()
        page.goto("about:blank")
