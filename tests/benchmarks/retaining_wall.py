"""The retaining wall: one call and one slider move against the waterfront wall's, arrays, and growth."""

import os
import statistics
import tempfile
import time
import tracemalloc
from functools import partial
from pathlib import Path
from unittest import mock

import nbformat
import numpy as np
from playwright.sync_api import sync_playwright

from seacalc import retaining_wall, waterfront_wall
from tests.benchmarks import slider
from tests.benchmarks.timing import side_by_side
from tests.browser.conftest import FLAGS, find_chromium
from tests.browser.driving import served

WALLS = 100_000
CANTILEVER = dict(shape="cantilever", basis="en_da1", t_base=0.7, b_toe=1, t_stem=0.6, b_top=0.35, q_live=10)
CANTILEVER |= dict(gamma_d=19, phi_f=33, D_f=1)


def one_call():
    calls = (partial(calc, **calc.example) for calc in (retaining_wall, waterfront_wall))
    ours, simple = side_by_side(*calls, turns=41, clock=time.process_time)
    print(
        f"The quay, one call: {1000 * ours:.1f} ms against {1000 * simple:.1f} ms for waterfront_wall: "
        f"{ours / simple:.1f} times as long (target at most 5)"
    )


def slider_move():
    """From a move of the wave's slider to both new pictures, in Chromium."""
    chromium = find_chromium()
    if chromium is None:
        print("  a slider move is skipped: Chromium is not on PATH")
        return
    names, pictures = ("retaining_wall", "waterfront_wall"), ".sc-picture, .sc-curve"
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
        for name in names:
            cell = nbformat.v4.new_code_cell(f"import seacalc\nseacalc.{name}.dashboard(h_t=0.5)")
            nbformat.write(
                nbformat.v4.new_notebook(cells=[cell], metadata=kernel), Path(folder, f"{name}.ipynb")
            )
        with served("lab", folder) as address:
            browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS.split())
            pages = [slider._opened(browser, address, name, pictures) for name in names]
            pairs = [
                [slider._move(page, ".sc-input-h_t .noUi-handle", pictures) for page in pages]
                for _ in range(11)
            ]
            browser.close()
    ours, simple = map(statistics.median, zip(*pairs, strict=True))
    print(
        f"  a slider move: {ours:.0f} ms against {simple:.0f} ms: "
        f"{ours / simple:.1f} times as long (target at most 2)"
    )


def cantilevers():
    rng = np.random.default_rng(0)
    H = rng.uniform(3, 8, WALLS)
    varied = dict(H=H, b=1.7 + H * rng.uniform(0.3, 0.6, WALLS), phi=rng.uniform(28, 40, WALLS))

    def together():
        return retaining_wall.evaluate(**CANTILEVER | varied, outputs=["utilisation"])["utilisation"].m

    def singly():
        rows = ({name: each[at] for name, each in varied.items()} for at in range(50))
        return [retaining_wall(**CANTILEVER | row)["utilisation"].m for row in rows]

    tracemalloc.start()
    np.testing.assert_allclose(together()[:50], singly(), rtol=1e-9)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    with mock.patch.dict(os.environ, SEACALC_THREADS="1"):
        fast, slow = side_by_side(together, singly, turns=3, clock=time.process_time)
    print(
        f"{WALLS:,} cantilevers by DA1, on one core: {fast:.2f} s against {1000 * slow / 50:.1f} ms a call: "
        f"{slow / 50 * WALLS / fast:.0f} times faster (target 300), in {peak / 1e6:.0f} MB (target under 500)"
    )


def growth():
    def quay(count):
        blocks = [dict(d=12 / count, b=5.5 + 6 * row / (count - 1)) for row in range(count)]
        layers = [dict(d=12 / count, phi=35 + 5 * row / count) for row in range(count)]
        return partial(retaining_wall, **retaining_wall.example | dict(blocks=blocks, profile=layers))

    for few, many in ((5, 25), (25, 50)):
        small, large = side_by_side(quay(few), quay(many), turns=5, clock=time.process_time)
        product = many * (many - 1) / (few * (few - 1))
        print(
            f"From {few} to {many} layers and blocks: {1000 * small:.0f} ms to {1000 * large:.0f} ms, "
            f"{large / small:.1f} times as long (layers times joints: {product:.1f})"
        )


def run():
    one_call()
    slider_move()
    cantilevers()
    growth()
