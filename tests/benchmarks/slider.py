"""From a slider's move to the new pictures in Chromium, against `interact` drawing the same two."""

import statistics
import tempfile
from pathlib import Path

import nbformat
from playwright.sync_api import expect, sync_playwright

from seacalc import waterfront_wall
from tests.browser.conftest import FLAGS, find_chromium
from tests.browser.driving import TOKEN, box, served, shown

OURS = "from seacalc import waterfront_wall\nwaterfront_wall.dashboard()"
BASELINE = """
import matplotlib.pyplot as plt
from ipywidgets import Button, VBox, interactive
from seacalc import waterfront_wall as wall
from seacalc.engine.drawing.curve import Curves

curves = Curves()
plt.rcParams["font.size"] = 8.5

def redraw(b=6.0):
    result = wall(**wall.example | dict(b=b))
    figure, (left, right) = plt.subplots(1, 2, figsize=(8.4, 3.2), dpi=150)
    left.set_axis_off()
    next(each for each in wall.figures(result) if each.live).draw(left)
    curves.of(result, wall.field("k_h"), (0, 0.5), None).draw_whole(right)
    plt.show()
    print(f"FS {result['FS_sliding'].m:#.4g}")

# Voila can stall on an Output widget that is written to while it runs the cell, so a click starts this one.
start = Button(description="Start")
page = VBox([start])
start.on_click(lambda _: setattr(page, "children", [interactive(redraw, b=(1.0, 20.0, 0.1))]))
page
"""
# Resolves with the milliseconds from the next key press to the frame after every picture has changed.
WATCH = """selector => {
    const pictures = () => [...document.querySelectorAll(selector)];
    const old = pictures().map(each => each.src);
    const isNew = each => !old.includes(each.src) && each.complete && each.naturalWidth > 0;
    window.latency = new Promise(resolve => addEventListener("keydown", event => {
        const look = () => pictures().length === old.length && pictures().every(isNew)
            ? setTimeout(() => resolve(performance.now() - event.timeStamp)) : requestAnimationFrame(look);
        requestAnimationFrame(look);
    }, {once: true, capture: true}));
}"""
WATCH_DRAG = """last => {
    const shown = () => document.querySelector(".sc-check-FS_sliding b").textContent;
    window.lag = new Promise(resolve => addEventListener("mouseup", event => {
        const look = () => shown() === last
            ? resolve(performance.now() - event.timeStamp) : requestAnimationFrame(look);
        look();
    }, {once: true, capture: true}));
}"""
MOVES = 15


def _opened(browser, address, name, pictures):
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.route(lambda url: not url.startswith((address, "data:", "blob:")), lambda route: route.abort())
    page.goto(f"{address}/voila/render/{name}.ipynb?token={TOKEN}", wait_until="commit")
    if name == "baseline":
        page.get_by_role("button", name="Start").click(timeout=45_000)
        for key in ("ArrowLeft", "ArrowRight"):
            page.wait_for_timeout(3000)
            page.locator(".noUi-handle").press(key)
    page.wait_for_selector(pictures, timeout=45_000)
    return page


def _move(page, handle, pictures):
    page.locator(handle).focus()
    page.wait_for_timeout(1000)  # Both pages come to rest, and the dashboard writes its sheet.
    page.evaluate(WATCH, pictures)
    page.keyboard.press("ArrowRight")
    return page.evaluate("window.latency")


def _sliding(b):
    return f"{waterfront_wall(**waterfront_wall.example | dict(b=b))['FS_sliding'].m:#.4g}"


def _lag_after_a_drag(page, handle):
    """Milliseconds from the end of a drag, of 60 steps to the slider's end, until its last value shows."""
    page.wait_for_timeout(1000)
    start, last = page.locator(handle).bounding_box(), _sliding(20)
    x, y = start["x"] + start["width"] / 2, start["y"] + start["height"] / 2
    end = page.locator(".sc-input-b .noUi-base").bounding_box()
    page.mouse.move(x, y)
    page.evaluate(WATCH_DRAG, last)
    page.mouse.down()
    page.mouse.move(end["x"] + end["width"] + 1, y, steps=60)
    page.mouse.up()
    lag = page.evaluate("window.lag")
    expect(box(page, "b")).to_have_value("20")
    return lag


def run():
    chromium = find_chromium()
    if chromium is None:
        print("Skipped: Chromium is not on PATH")
        return
    ours = ".sc-input-b .noUi-handle", ".sc-picture, .sc-curve"
    baseline = ".noUi-handle", ".widget-interact img"
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
        for name, code in {"ours": OURS, "baseline": BASELINE}.items():
            notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)], metadata=kernel)
            nbformat.write(notebook, Path(folder, f"{name}.ipynb"))
        with served("lab", folder) as address:
            browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS.split())
            other = _opened(browser, address, "baseline", baseline[1])
            own = _opened(browser, address, "ours", ours[1])
            pairs = [(_move(own, *ours), _move(other, *baseline)) for _ in range(MOVES)]
            expect(shown(own, "FS_sliding")).to_have_text(_sliding(6 + MOVES / 10))
            expect(other.locator(".widget-interact")).to_contain_text(f"FS {_sliding(6 + MOVES / 10)}")
            lag = _lag_after_a_drag(own, ours[0])
            browser.close()
    fast, slow = map(statistics.median, zip(*pairs, strict=True))
    print(
        f"Slider to new pictures: {fast:.0f} ms against {slow:.0f} ms: "
        f"{slow / fast:.1f} times faster (target 8)"
    )
    print(f"  after a drag of 60 steps, the last value shows within {lag:.0f} ms")
