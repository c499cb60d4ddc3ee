"""A value stays in the unit that it was typed in, and one switch changes the whole page."""

import re

import pytest

from seacalc import waterfront_wall
from seacalc.engine.api.boards import board_of
from seacalc.engine.sheet.fingerprint import inputs_hash


def on_show(board, name):
    return board.controls[name].box.value, board.controls[name].unit_label


def test_feet_stay_feet_through_a_move_and_through_size():
    board = board_of(waterfront_wall, {})
    board.controls["H"].box.value, board.controls["b"].box.value = "30 ft", "20 ft"
    assert on_show(board, "H") == ("30", "ft") and board.result["H"].m == pytest.approx(9.144)
    board.controls["H"].slider.value = 31
    assert board.inputs["H"] == "31 ft"
    board.controls["H"].box.value = "30"
    board.size.button.click()
    width, label = on_show(board, "b")
    inputs = waterfront_wall.example | dict(H="30 ft")
    assert label == "ft" and on_show(board, "H") == ("30", "ft") and "Sized" in board.verdict.value
    assert [waterfront_wall(**inputs | dict(b=f"{float(width) - less} ft")).passed for less in (0, 0.25)] == [
        True,
        False,
    ]


def test_the_note_of_a_sizing_lasts_until_an_input_changes():
    board = board_of(waterfront_wall, {})
    board.size.button.click()
    board.drawing.menu.index, board.curve.along.value, board.case.units.value = 1, "phi", "US"
    assert "Sized" in board.verdict.value and "Sized" in board.sheet.value
    board.controls["phi"].box.value = "35"
    assert "Sized" not in board.verdict.value + board.sheet.value


def test_one_switch_puts_the_page_in_us_units_and_changes_no_value():
    board = board_of(waterfront_wall, {})
    before = inputs_hash(board.result)
    board.case.entries["title"].value = "North quay"
    board.case.units.value = "US"
    assert on_show(board, "H") == ("26.247", "ft") and board.controls["gamma_c"].box.placeholder == "159.15"
    for part in (board.verdict, board.sheet, board.drawing.caption):
        assert "ft" in part.value and not re.search(r"kPa|kN", part.value)
    assert re.search("sc-title-block.*North quay", board.sheet.value)
    board.refresh()
    assert inputs_hash(board.result) == before
    board.controls["b"].box.value = "25"
    board.case.units.value = "SI"
    assert on_show(board, "b") == ("7.62", "m") and on_show(board, "H") == ("8", "m")


def test_a_level_stays_a_level():
    board = board_of(waterfront_wall, dict(crest="+4 mCD", base="-4 mCD", h_sea="-1 mCD", b=6, phi=34))
    assert on_show(board, "h_sea") == ("-1", "mCD") and board.controls["h_sea"].slider.value == -1
    board.controls["h_sea"].slider.value = 0.5
    assert board.result["h_sea"].m == 4.5 and "fault" not in board.curve.caption.value
    board.controls["base"].box.value = "-5 mCD"
    assert on_show(board, "h_sea") == ("0.5", "mCD") and [
        board.result[each].m for each in ("H", "h_sea")
    ] == [9, 5.5]
