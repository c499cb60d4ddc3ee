import base64
import datetime
import re

import ipywidgets as widgets
import pytest

import seacalc
from seacalc import waterfront_wall
from seacalc.engine.dashboard.board import Dashboard
from tests.engine.files.test_case_files import CLEAN, SAMPLES, WALL


def find(widget, name):
    found = [widget] if name in widget._dom_classes else []
    return found + [each for child in getattr(widget, "children", ()) for each in find(child, name)]


def upload(board, text):
    content = memoryview(text.encode())
    file = dict(name="quay.toml", type="", size=len(content), content=content)
    find(board.widget, "sc-open")[0].children[1].value = [
        file | dict(last_modified=datetime.datetime.now(datetime.UTC))
    ]


def downloaded(board, ending):
    find(board.widget, f"sc-download-{ending}")[0].click()
    carried = "".join(
        each.value for each in find(board.widget, "sc-files")[0].children if type(each) is widgets.HTML
    )
    found = re.search(r'data-name="([^"]*)".*data-content="([^"]*)"', carried)
    return found and (found[1], base64.b64decode(found[2]))


@pytest.fixture(scope="module")
def board():
    return Dashboard(waterfront_wall, dict(b=9, q=12), waterfront_wall.catalogue)


def test_a_case_goes_in_and_out_with_its_title_block(board, tmp_path):
    upload(board, CLEAN)
    name, content = downloaded(board, "toml")
    (tmp_path / name).write_bytes(content)
    again = seacalc.load(tmp_path / "quay.toml")
    assert (again.inputs_hash, again.inputs["b"]) == (WALL.inputs_hash, "6000 mm")
    assert (again.project["title"], again.layout.units) == ("Quai Créole", "US")


def test_a_chain_keeps_its_links(board):
    upload(board, (SAMPLES / "pack.json").read_text())
    assert b'k_h = { from = "fill" }' in downloaded(board, "toml")[1]


PACK = """# Checked by AB
[project]
title = "North quay"

[[part]]
note = "Why this wall."

[[part]]
name = "east"
subject = "The east wall"
calc = "waterfront_wall"
[part.inputs]
H = "8 m"
b = "6000 mm"  # from the drawing
h_sea = 3
phi = 34

[[part]]
name = "fill"
calc = "earth_pressure"
inputs = { H = 8, gamma = 18, phi = 34 }
"""


def test_a_pack_is_saved_whole_with_only_the_changes_made(board):
    upload(board, PACK)
    assert downloaded(board, "toml") == ("quay.toml", PACK.encode())
    board.controls["b"].box.value, board.controls["q"].box.value = "7000", "5"
    changed = PACK.replace('"6000 mm"', '"7000 mm"').replace("phi = 34\n", 'phi = 34\nq = "5"\n')
    assert downloaded(board, "toml")[1].decode() == changed


def test_a_file_that_the_calc_itself_refuses_changes_nothing(board):
    upload(board, PACK)
    before = board.inputs
    upload(board, CLEAN.replace("h_sea = 3", 'h_sea = 3\nwave_force = "fukui"'))
    assert "was not opened" in board.verdict.value and "K_f is missing" in board.verdict.value
    assert board.inputs == before and downloaded(board, "toml")[1] == PACK.encode()


def test_reset_leaves_nothing_of_another_job(board):
    upload(board, PACK)
    find(board.widget, "sc-reset")[0].click()
    name, content = downloaded(board, "toml")
    assert name == "waterfront_wall.toml" and b"quay" not in content and b"east" not in content


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (CLEAN.replace("h_sea = 3", "h_sea = -3"), "quay.toml: line 20"),
        (CLEAN.replace("waterfront_wall", "earth_pressure"), "a case of earth_pressure"),
    ],
    ids=["impossible", "another calc"],
)
def test_a_file_that_cannot_be_opened_changes_nothing(board, text, said):
    before = board.inputs
    upload(board, text)
    assert said in board.verdict.value and board.inputs == before


def test_an_upload_reads_no_file_on_the_server(tmp_path):
    (tmp_path / "shake.csv").write_text("t (s),a (g)\n" + "".join(f"{i / 100},0.3\n" for i in range(300)))
    board = Dashboard(seacalc.sliding_block, {})
    upload(board, f"calc = 'sliding_block'\n[inputs]\nk_y = 0.1\nrecord = '{tmp_path / 'shake.csv'}'")
    assert "Upload that first" in board.verdict.value


def test_inputs_with_no_result_download_nothing():
    board = Dashboard(waterfront_wall, dict(k_h=0.9))
    assert downloaded(board, "pdf") is None and "Nothing was downloaded" in board.verdict.value
