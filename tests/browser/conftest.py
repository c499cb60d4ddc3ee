import os
import shutil

import pytest

FLAGS = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-sync"
FLAGS += " --disable-component-update"


def find_chromium():
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@pytest.fixture(scope="package")
def browser():
    """Playwright keeps an event loop running, under which a dashboard would put off its sheet."""
    path = find_chromium()
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=FLAGS.split())
        yield chromium
        chromium.close()


@pytest.fixture(scope="module")
def page(browser):
    """A laptop's window, which can reach nothing but this machine."""
    from playwright.sync_api import expect

    expect.set_options(timeout=60_000)
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.route(
        lambda url: not url.startswith(("http://127.0.0.1", "file:", "data:", "blob:")),
        lambda route: route.abort(),
    )
    opened = context.new_page()
    opened.set_default_timeout(90_000)
    yield opened
    context.close()
