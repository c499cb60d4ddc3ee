"""`seacalc dashboard` as a user meets it: the home page, a load, a reload, and a project."""

import re
import time

import pytest
from playwright.sync_api import expect

import seacalc
from seacalc import catalogue
from tests.browser.driving import box, enter, kernels_of_dashboards, open_dashboard, served, shown
from tests.browser.test_downloads import download
from tests.engine.projects.quay import QUAY, by_itself

SEEN = """setInterval(() => {
    const notice = document.getElementById('sc-loading');
    if (notice?.checkVisibility() && !document.querySelector('.sc-headline')) window.seen = notice.innerText;
}, 50)"""


def test_from_the_home_page_to_a_calc_that_keeps_its_inputs_and_one_kernel(page):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    with served("dashboard") as address:
        page.goto(address)
        expect(page.locator("a:visible")).to_have_count(len(catalogue.NAMES))
        expect(page.locator("h2:visible")).to_have_count(len(catalogue.TOPICS))
        page.get_by_role("searchbox").fill("Waterfront gravity")
        card = page.locator("a:visible")
        expect(card).to_contain_text("Sliding, overturning and eccentricity")
        card.locator("img").evaluate("picture => picture.decode()")
        page.add_init_script(SEEN)
        card.click()
        page.locator(".sc-headline").wait_for()
        assert "Loading the dashboard" in page.evaluate("window.seen")
        page.locator("#sc-loading").wait_for(state="detached")
        enter(page, "b", "30 ft")
        expect(page.locator(".sc-state")).to_contain_text("30 ft")
        (first,) = kernels_of_dashboards()

        page.reload(wait_until="commit")
        expect(box(page, "b")).to_have_value("30")
        expect(page.locator(".sc-input-b .sc-unit")).to_have_text("ft")
        deadline = time.monotonic() + 30
        while first in kernels_of_dashboards() and time.monotonic() < deadline:
            page.wait_for_timeout(200)
        assert len(left := kernels_of_dashboards()) == 1 and first not in left
        page.get_by_role("link", name="All calcs").click()
        expect(page.get_by_role("searchbox")).to_be_visible()
    assert not [each for each in requests if not re.match(f"(blob:)?{address}|data:", each)]


def test_a_project_is_opened_walked_through_and_saved_whole(page, tmp_path):
    (tmp_path / "quay.toml").write_text(QUAY, encoding="utf-8")
    with served("dashboard", tmp_path / "quay.toml") as address:
        open_dashboard(page, address)
        page.locator(".sc-parts select").select_option(label="C")
        page.locator(".sc-situations select").select_option(label="Low water")
        expect(shown(page, "FS_sliding")).to_have_text(f"{by_itself('C', 'Low water')['FS_sliding'].m:#.4g}")
        enter(page, "b", "5")
        expected = by_itself("C", "Low water", b=5)["FS_sliding"].m
        expect(shown(page, "FS_sliding")).to_have_text(f"{expected:#.4g}")
        (saved := tmp_path / "saved").mkdir()
        project = seacalc.load(download(page, "toml", saved))
        assert (
            project["C", "Low water"]["FS_sliding"].m == pytest.approx(expected) and len(project.parts) == 4
        )
        page.goto("about:blank")
