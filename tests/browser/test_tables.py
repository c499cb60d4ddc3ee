"""The retaining wall's tables, edited in real Chromium."""

from playwright.sync_api import expect

from seacalc import retaining_wall
from tests.browser.driving import open_dashboard, served

QUAY = retaining_wall.example


def test_layers_are_edited_in_place_and_uploaded(page, tmp_path):
    (tmp_path / "layers.csv").write_text("d [cm],phi\n400,31\n500,39\n300,41\n")
    table, sheet = page.locator(".sc-input-profile"), page.locator(".sc-live-sheet")

    def enter(cell, text):
        table.locator(f".sc-cell-{cell} input").fill(text)
        table.locator(f".sc-cell-{cell} input").press("Enter")

    def expect_rows_of(changes):
        expect(sheet).to_contain_text(retaining_wall(**QUAY | changes).scope.options["profile"].digest)

    with served("dashboard", "retaining_wall") as address:
        open_dashboard(page, address)
        enter("1-d", "200 cm")
        expect(table.locator(".sc-cell-1-d input")).to_have_value("2")
        expect_rows_of({"profile.1.d": 2})
        table.get_by_text("Add a layer").click()
        enter("3-d", "-1")
        expect(table.get_by_role("alert")).to_contain_text("In layer 3, d = -1 m is impossible")
        assert table.locator(".sc-grid").evaluate("grid => grid.scrollWidth <= grid.clientWidth")
        table.get_by_role("alert").scroll_into_view_if_needed()
        page.screenshot(path=tmp_path / "dashboard.png")
        table.locator(".sc-remove-3").click()
        expect(table.get_by_role("alert")).to_have_count(0)
        with page.expect_file_chooser() as chooser:
            table.get_by_role("button", name="Upload", exact=True).click()
        chooser.value.set_files(tmp_path / "layers.csv")
        expect(table.locator(".sc-cell-3-phi input")).to_have_value("41")
        expect_rows_of({"profile": tmp_path / "layers.csv"})
        page.goto("about:blank")
