"""A dashboard's files, through a real browser, in both front ends."""

import shutil
import zipfile

from playwright.sync_api import expect

import seacalc
from seacalc.cli.serving import shipped
from tests.browser.driving import box, enter, open_dashboard, run_first_cell, served
from tests.engine.files.test_case_files import SAMPLES


def download(page, ending, folder):
    with page.expect_download() as waiting:
        page.locator(f".sc-download-{ending}").click()
    waiting.value.save_as(path := folder / waiting.value.suggested_filename)
    return path


def open_change_and_save(page, folder):
    enter(page, "b", "9")
    with page.expect_file_chooser() as choosing:
        page.locator(".sc-open button").first.click()
    choosing.value.set_files(SAMPLES / "wall.toml")
    expect(box(page, "b")).to_have_value("19.685")  # The file is in US units.
    page.get_by_role("button", name="Title block").click()
    expect(page.get_by_label("Project")).to_have_value("Quai Créole")
    page.get_by_label("Revision").fill("B")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Title block").click()
    enter(page, "k_h", "0.15")
    saved = seacalc.load(download(page, "toml", folder))
    assert (saved["k_h"].m, saved.project["revision"]) == (0.15, "B")


def test_in_voila(page, tmp_path):
    with served("dashboard", "waterfront_wall") as address:
        open_dashboard(page, address)
        open_change_and_save(page, tmp_path)
        assert download(page, "pdf", tmp_path).read_bytes().startswith(b"%PDF")


def test_in_jupyterlab(page, tmp_path):
    shutil.copy(shipped("widgets") / "waterfront_wall.ipynb", tmp_path)
    with served("lab", tmp_path) as address:
        run_first_cell(page, address, "waterfront_wall.ipynb")
        open_change_and_save(page, tmp_path)
        with zipfile.ZipFile(download(page, "docx", tmp_path)) as word:
            assert "Quai Créole" in word.read("word/header.xml").decode()
