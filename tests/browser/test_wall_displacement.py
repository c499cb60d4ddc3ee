"""The displacement dashboard in real Chromium: a slider, an upload, and an upload that is refused."""

from playwright.sync_api import expect

from seacalc import wall_displacement
from seacalc.seismic.records.accelerogram import synthetic
from tests.browser.driving import open_dashboard, served, shown, slide


def sliding(**changes):
    return wall_displacement(**wall_displacement.example | changes).scope.values["d_sliding"].text()


def test_a_slider_and_an_uploaded_record_move_the_wall(page, tmp_path):
    rows = (f"{i * 0.01:.2f};{a * 9.81:.5f}\r\n" for i, a in enumerate(synthetic().samples[:3000]))
    good, bad = tmp_path / "slow.csv", tmp_path / "speeds.csv"
    good.write_bytes(("Zeit;a [m/s²]\r\n" + "".join(rows).replace(".", ",")).encode("cp1252"))
    bad.write_text("time,velocity\n0,0.1\n0.01,0.2\n")

    def upload(path):
        with page.expect_file_chooser() as chooser:
            page.locator(".sc-input-record .sc-upload button").first.click()
        chooser.value.set_files(path)

    with served("dashboard", "wall_displacement") as address:
        open_dashboard(page, address)
        expect(shown(page, "d_sliding")).to_have_text(sliding())
        slide(page, "PGA", -2)
        expect(shown(page, "d_sliding")).to_have_text(sliding(PGA=0.33))
        picture = page.locator(".sc-picture").get_attribute("src")
        upload(good)
        expect(shown(page, "d_sliding")).to_contain_text(sliding(PGA=0.33, record=good))
        expect(page.locator(".sc-live-sheet")).to_contain_text("slow.csv")
        expect(page.locator(".sc-picture")).not_to_have_attribute("src", picture)
        upload(bad)
        expect(page.locator(".sc-record")).to_contain_text("speeds.csv was not used: it is a velocity file")
        page.locator(".sc-input-record").get_by_text("None", exact=True).click()
        expect(shown(page, "d_sliding")).to_have_text(sliding(PGA=0.33))
        page.goto("about:blank")
