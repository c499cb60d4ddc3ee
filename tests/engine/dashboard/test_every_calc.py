"""What every calc's dashboard shows, and that no menu can spoil it."""

import gc
import weakref
from html import escape

import ipywidgets as widgets
import pytest

from seacalc import catalogue, waterfront_wall
from seacalc.engine.api.boards import board_of
from seacalc.engine.sheet.fingerprint import inputs_hash
from tests.engine.dashboard.test_case_files import downloaded

CALCS = pytest.mark.parametrize("name", catalogue.NAMES)
LOADS = {"H_b", "h_t", "k_h", "q", "h", "u", "H_s", "H_m0", "PGA"}


@CALCS
def test_the_panel_has_the_answer_and_every_entry_of_every_menu_leaves_it_there(name, monkeypatch):
    monkeypatch.setattr("seacalc.engine.drawing.curve._FEW_POINTS", 2)
    board = board_of(catalogue.find(name), {})
    result, verdict = board.result, board.verdict.value
    assert all(
        f"sc-check-{each}" in verdict for each in (*result.main_results, *(v.name for v in result.verdicts))
    )
    assert result.main_results or result.verdicts
    assert (board.size.target.value or [None])[0] not in LOADS
    monkeypatch.setattr(board, "settle", lambda *_: None)
    for card, other, menu in (
        (board.drawing, board.curve, board.drawing.menu),
        *((board.curve, board.drawing, each) for each in (board.curve.of, board.curve.along)),
    ):
        with monkeypatch.context() as only_this_card:
            only_this_card.setattr(other, "show", lambda *_: None)
            for index, entry in reversed(list(enumerate(menu.options))):
                menu.index = index
                label = entry if isinstance(entry, str) else entry[0]
                assert not set(label) & set("_$") and "has a fault" not in card.caption.value, (
                    label,
                    card.caption.value,
                )
                assert board.result is result and board.verdict.value == verdict, label
    board.widget.close()


def test_a_curve_that_needs_other_inputs_says_so_in_its_own_card():
    board = board_of(waterfront_wall, {})
    board.curve.along.value = "PGA"
    assert "PGV" in board.curve.caption.value and "sc-no-picture" in board.curve.widget._dom_classes
    assert "Every check passes" in board.verdict.value and downloaded(board, "toml")
    board.curve.along.value = "b"
    assert "sc-no-picture" not in board.curve.widget._dom_classes


def test_a_warning_is_shown_in_full():
    board = board_of(waterfront_wall, dict(h_t=3))
    assert "1 warning below" in board.verdict.value or "warnings below" in board.verdict.value
    assert escape("To check a second wave against a flooded fill") in board.verdict.value


def test_a_control_that_changes_nothing_in_view_says_where_it_acts():
    board = board_of(waterfront_wall, {})
    board.controls["show_k_y"].picker.value = True
    assert "sc-check-k_y" in board.verdict.value and not board.aside.value
    board.controls["FS_required_bearing"].box.value = "2.5"
    assert "changes nothing with these other inputs" in board.aside.value
    board.controls["b"].box.value = "7"
    assert not board.aside.value


@pytest.mark.parametrize("name", ["retaining_wall", "mse_wall", "wave_overtopping"])
def test_each_shape_shows_only_its_own_inputs_and_has_a_result(name):
    board = board_of(catalogue.find(name), {})
    (variant,) = (each for each in board.calc.fields if hasattr(each, "foreign_to"))
    first, before = board.controls[variant.name].picker.value, inputs_hash(board.result)
    for choice in (*variant.choices, first):
        board.controls[variant.name].picker.value = choice
        shown = {
            each for each, control in board.controls.items() if control.widget in board._panel.widget.children
        }
        assert (
            board.result
            and shown.isdisjoint(variant.foreign_to(choice))
            and shown >= set(variant.own[choice])
        )
    assert inputs_hash(board.result) == before


def test_a_closed_dashboard_leaves_no_widget_and_is_collected():
    board_of(waterfront_wall, {}).widget.close()
    before = len(widgets.widget._instances)
    board = board_of(catalogue.find("retaining_wall"), {})
    page, gone = board.widget, weakref.ref(board)
    del board
    page.close()
    del page
    gc.collect()
    assert len(widgets.widget._instances) == before and gone() is None
