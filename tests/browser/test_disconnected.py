"""A dashboard whose kernel has gone, and a sheet in a notebook that nobody has signed."""

import nbformat
from playwright.sync_api import expect

from seacalc import earth_pressure, waterfront_wall
from tests.browser.driving import (
    TOKEN,
    box,
    enter,
    kernels_of_dashboards,
    open_dashboard,
    run_first_cell,
    served,
    shown,
    slide,
)


def end_the_kernels():
    servers = kernels_of_dashboards()
    assert servers
    for each in servers:
        each.kill()


def test_a_dead_kernel_greys_the_results_and_a_reload_brings_the_inputs_back(page):
    with served("dashboard", "waterfront_wall") as address:
        open_dashboard(page, address)
        enter(page, "b", "7")
        page.get_by_role("button", name="Title block").click()
        page.get_by_label("Project").fill("North quay")
        page.keyboard.press("Enter")
        expect(page.locator(".sc-state")).to_contain_text("North quay")
        expect(page.locator(".sc-offline")).to_be_hidden()
        end_the_kernels()
        expect(page.locator(".sc-offline")).to_contain_text("Disconnected")
        expect(page.locator(".sc-offline")).to_be_visible(timeout=15_000)
        expect(page.locator(".sc-right")).to_have_css("opacity", "0.3")
        slide(page, "H", 5)
        with page.expect_download() as download:
            page.get_by_role("button", name="Save the last case").click()
        assert 'b = "7"' in download.value.path().read_text()

        page.get_by_role("button", name="Reload").click()
        expect(box(page, "H")).to_have_value("8.5")
        expected = waterfront_wall(**waterfront_wall.example | dict(H=8.5, b=7))["FS_sliding"].m
        expect(shown(page, "FS_sliding")).to_contain_text(f"{expected:.3f}")
        expect(page.get_by_label("Project")).to_have_value("North quay")
        expect(page.locator(".sc-offline")).to_be_hidden()


def test_a_saved_sheet_reads_rightly_before_and_after_its_notebook_is_trusted(page, tmp_path):
    result = earth_pressure(**earth_pressure.example).titled(title="From $5 to $6")
    output = nbformat.v4.new_output("display_data", {"text/html": result._repr_html_()})
    source = "from seacalc import earth_pressure as calc\ncalc(**calc.example)"
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    cells = [nbformat.v4.new_code_cell(source, outputs=[output])]
    nbformat.write(
        nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}), tmp_path / "sent.ipynb"
    )
    with served("lab", tmp_path) as address:
        page.goto(f"{address}/lab/tree/sent.ipynb?token={TOKEN}")
        sheet = page.locator(".seacalc-sheet")
        thrust = sheet.locator(".sc-step", has_text="Static thrust").first
        expect(thrust.locator("mjx-mfrac mjx-msup").first).to_be_attached()
        expect(sheet.locator(".sc-tex:not(:has(mjx-container))")).to_have_count(0)
        expect(sheet.locator("mjx-merror")).to_have_count(0)
        expect(sheet.locator("header")).to_contain_text("From $5 to $6")
        assert sheet.locator("img").first.evaluate("picture => picture.naturalWidth") > 0

        run_first_cell(page, address, "sent.ipynb")
        expect(sheet.locator(".sc-tex")).to_have_count(0)
        expect(thrust.locator("mfrac msup").first).to_be_attached()
