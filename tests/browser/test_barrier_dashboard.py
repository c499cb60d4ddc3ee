"""The barrier's dashboard in real Chromium, served by Voila."""

from playwright.sync_api import expect

from tests.browser.driving import enter, open_dashboard, served, shown


def test_narrowing_the_wall_to_the_papers_width_fails_seismic_sliding(page):
    with served("dashboard", "reinforced_earth_wall") as address:
        open_dashboard(page, address)
        expect(shown(page, "FS_sliding")).to_have_text("1.513")
        picture = page.locator(".sc-picture")
        before = picture.screenshot()
        enter(page, "L", "15")
        expect(shown(page, "FS_sliding")).to_have_text("1.093 FAILS")
        expect(page.locator(".sc-live-sheet")).to_contain_text("FAILS, governs")
        assert picture.screenshot() != before
        page.goto("about:blank")
