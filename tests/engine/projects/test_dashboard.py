from pathlib import Path

import pytest

import seacalc
from seacalc import waterfront_wall
from seacalc.engine.api.boards import board_of
from tests.engine.dashboard.test_case_files import downloaded, find, upload
from tests.engine.projects.quay import QUAY, by_itself


@pytest.fixture
def board():
    board = board_of(waterfront_wall, {})
    upload(board, QUAY)
    return board


def go(board, part, situation):
    board.case.project.parts.value, board.case.project.situations.value = (
        ["code", "A", "B", "C"].index(part),
        situation,
    )


def test_it_moves_between_parts_and_situations_and_saves_the_project_whole(board, written):
    assert downloaded(board, "toml") == ("quay.toml", QUAY.encode())
    go(board, "B", "High water")
    assert board.result["FS_sliding"].m == pytest.approx(by_itself("B", "High water")["FS_sliding"].m)
    board.controls["b"].box.value, board.controls["h_sea"].box.value, board.controls["delta"].box.value = (
        "9",
        "1.5",
        "20",
    )
    go(board, "code", "Low water")
    board.controls["a_g"].box.value = "0.15"
    go(board, "B", "Low water")
    assert [board.result[name].m for name in ("b", "h_sea", "k_h")] == pytest.approx([9, 3, 0.18])
    Path("saved.toml").write_bytes(content := downloaded(board, "toml")[1])
    project = seacalc.load("saved.toml")
    assert [project[part, "High water"]["h_sea"].m for part in "AB"] == [5.5, 4]
    assert [project[part]["delta"].m for part in "AB"] == pytest.approx([17, 20])
    assert all(
        each in content for each in (b"# the lower bound", b"Why this quay.", b"borehole BH3", b"First issue")
    )
    find(board.widget, "sc-all")[0].click()
    assert "High water" in board.verdict.value and "4. C" in board.verdict.value


def test_an_emptied_box_takes_the_sites_value_again(board):
    go(board, "B", "Low water")
    board.controls["phi"].box.value = ""
    assert board.controls["phi"].box.value == "34" and board.result["phi"].m == pytest.approx(34)


def test_an_impossible_value_is_not_left_behind_unseen(board):
    go(board, "B", "Low water")
    board.controls["b"].box.value = "-1"
    board.case.project.parts.value = 1
    assert board.case.project.parts.value == 2 and "stay as they were" in board.verdict.value
    assert downloaded(board, "toml") is None


def test_a_project_opens_its_own_dashboard(written):
    page = seacalc.load(written()).changed(h_t=2).dashboard()
    assert (
        "FAIL" in find(page, "sc-verdict")[0].value and find(page, "sc-situations")[0].value == "High water"
    )


def test_its_size_button_answers_for_every_situation(board, written):
    go(board, "A", "Low water")
    board.size.button.click()
    Path("saved.toml").write_bytes(downloaded(board, "toml")[1])
    saved = seacalc.load("saved.toml")
    assert saved["A"]["b"].m == pytest.approx(seacalc.load(written()).size("A.b")["A"]["b"].m)
    assert all(saved["A", each].passed for each in saved.situations)


def test_the_crest_moves_with_the_height_and_stays_when_the_shape_changes():
    board = board_of(
        seacalc.retaining_wall, dict(base="-2 mCD", crest="+4 mCD", b="5 m", phi=34, h_sea=1, h_t=0)
    )
    board.controls["shape"].widget.children[1].value = "cantilever"
    assert board.result["H"].m == 6
    board.controls["H"].box.value = "7"
    assert (board.result["H"].m, board.inputs["crest"]) == (7, "+5 mCD")
