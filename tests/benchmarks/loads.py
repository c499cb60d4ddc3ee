"""Fifty loads of the wall's dashboard in Chromium. None is reloaded, and one that stalls is counted."""

import statistics
import time

from playwright.sync_api import TimeoutError as PageTimeout
from playwright.sync_api import expect, sync_playwright

from seacalc import waterfront_wall
from tests.browser.conftest import FLAGS, find_chromium
from tests.browser.driving import enter, kernels_of_dashboards, open_dashboard, served, shown

LOADS = 50


def run():
    if (chromium := find_chromium()) is None:
        print("Skipped: Chromium is not on PATH")
        return
    seconds, narrower = [], f"{waterfront_wall(**waterfront_wall.example | dict(b=3))['FS_sliding'].m:#.4g}"
    with served("dashboard", "waterfront_wall") as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS.split())
        context = browser.new_context()
        for _ in range(LOADS):
            page, start = context.new_page(), time.perf_counter()
            page.set_default_timeout(60_000)
            try:
                open_dashboard(page, address)
                taken = time.perf_counter() - start
                enter(page, "b", "3")
                expect(shown(page, "FS_sliding")).to_have_text(narrower, timeout=60_000)
                seconds.append(taken)
            except (PageTimeout, AssertionError):
                print("  A load stalled.")
            page.goto("about:blank")
            page.close()
        time.sleep(3)
        left = len(kernels_of_dashboards())
    print(
        f"{len(seconds)} of {LOADS} loads answered a change, in a median {statistics.median(seconds):.1f} s "
        f"and at most {max(seconds):.1f} s; {left} kernels were left running"
    )
