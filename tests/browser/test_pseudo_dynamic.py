"""The pseudo-dynamic wall's dashboard in real Chromium, served by Voila."""

from playwright.sync_api import expect

from seacalc import waterfront_wall
from tests.browser.driving import enter, open_dashboard, served, shown, slide

START = waterfront_wall.example | dict(seismic="pseudo_dynamic", T=0.3, V_s=100, V_p=200, f_a=1.4)


def sliding(**changes):
    return f"{waterfront_wall(**START | changes)['FS_sliding'].m:#.4g}"


def test_the_amplification_moves_the_factors_and_the_cycle_and_a_missing_period_is_named(page):
    with served("dashboard", "pseudo_dynamic") as address:
        open_dashboard(page, address)
        expect(shown(page, "FS_sliding")).to_have_text("2.371")
        expect(page.locator(".sc-cards")).to_contain_text("through one cycle")
        picture = page.locator(".sc-picture")
        before = picture.get_attribute("src")
        slide(page, "f_a", 2)
        expect(shown(page, "FS_sliding")).to_have_text(sliding(f_a=1.5))
        expect(picture).not_to_have_attribute("src", before)
        expect(page.locator(".sc-live-sheet")).to_contain_text("by both models of the shaking")
        enter(page, "T", "")
        expect(page.locator(".sc-verdict")).to_contain_text("T is missing")
        enter(page, "T", "0.5")
        expect(shown(page, "FS_sliding")).to_have_text(sliding(f_a=1.5, T=0.5))
        page.goto("about:blank")
