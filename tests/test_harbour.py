"""The example job, and its report as committed."""

import re
from pathlib import Path

import pytest

import seacalc
from tests.engine.sheet.test_exports import needs_pdftotext, pages_of

HARBOUR = Path(__file__).parents[1] / "examples" / "harbour"


@pytest.fixture(scope="module")
def harbour():
    return seacalc.load(HARBOUR / "harbour.toml")


def test_it_passes_and_one_tsunami_and_one_earthquake_reach_every_wall(harbour):
    assert harbour.passed
    for part in ("berth", "return", "root"):
        assert harbour[part]["h_t"].m == pytest.approx(harbour["tsunami"]["H_max"].m)
        assert harbour[part]["k_h"].m == pytest.approx(0.07 * 1.2)
    assert harbour["slip", "Low water"]["h_sea"].m == pytest.approx(0.4 + 3.5)


@needs_pdftotext
def test_the_committed_report_is_current_and_its_contents_point_to_its_parts(harbour, tmp_path):
    harbour.save(tmp_path / "harbour.pdf")
    pages = pages_of(tmp_path / "harbour.pdf")
    assert pages == pages_of(HARBOUR / "harbour.pdf"), "run: make harbour"
    page = int(re.search(r"6\. root: Cantilever at the root[ .]*(\d+)", pages[0])[1])
    assert "(retaining_wall), inputs" in pages[page - 1] and "Changes since revision A" in pages[1]


def test_saved_in_another_folder_it_still_finds_its_log_and_its_earlier_revision(harbour, tmp_path):
    harbour.save(tmp_path / "moved.toml")
    moved = seacalc.load(tmp_path / "moved.toml")
    assert (
        moved.inputs_hash == harbour.inputs_hash
        and "since revision A" in moved.printed(detail="summary").to_latex()
    )
