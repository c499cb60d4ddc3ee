"""The wall's dashboard in real Chromium, served by Voila and inside JupyterLab."""

import shutil

import pytest
from playwright.sync_api import expect

from seacalc import waterfront_wall
from seacalc.cli.serving import shipped
from tests.browser.driving import box, enter, open_dashboard, run_first_cell, served, shown, slide

PANELS = (".sc-left", ".sc-verdict", ".sc-picture", ".sc-curve")


def sliding(**changes):
    return f"{waterfront_wall(**waterfront_wall.example | changes)['FS_sliding'].m:#.4g}"


@pytest.fixture(scope="module", params=["voila", "jupyterlab"])
def board(request, page, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    shutil.copy(shipped("widgets") / "waterfront_wall.ipynb", folder)
    with served(
        *(["dashboard", "waterfront_wall"] if request.param == "voila" else ["lab", folder])
    ) as address:
        if request.param == "voila":
            open_dashboard(page, address)
        else:
            run_first_cell(page, address, "waterfront_wall.ipynb")
        expect(shown(page, "FS_sliding")).to_have_text(sliding())
        yield page
        page.goto("about:blank")


@pytest.fixture(autouse=True)
def from_the_example(board):
    for name, text in {"k_h": "0.12", "b": "6 m", "h_sea": "3"}.items():
        enter(board, name, text)
    expect(shown(board, "FS_sliding")).to_have_text(sliding())


def layout(board):
    """Each panel's place within the dashboard, and its size."""
    origin = board.locator(".seacalc-dashboard").bounding_box()
    boxes = [board.locator(panel).bounding_box() for panel in PANELS]
    sheet_top = board.locator(".sc-live-sheet").bounding_box()["y"] - origin["y"]
    return origin["y"], sheet_top, boxes


def test_a_slider_moves_the_numbers_the_pictures_and_the_sheet_and_nothing_jumps(board):
    board.locator(".sc-input-k_h .noUi-handle").focus()
    pictures = [board.locator(panel).get_attribute("src") for panel in PANELS[2:]]
    before = layout(board)
    slide(board, "k_h", 2)
    expect(shown(board, "FS_sliding")).to_have_text(sliding(k_h=0.14))
    expect(board.locator(".sc-live-sheet table").first).to_contain_text(sliding(k_h=0.14))
    for panel, old in zip(PANELS[2:], pictures, strict=True):
        expect(board.locator(panel)).not_to_have_attribute("src", old)
    assert layout(board) == before


def test_the_maths_is_typeset_and_no_raw_latex_shows(board):
    assert board.locator(".sc-live-sheet mfrac").count() > 50
    text = board.locator(".seacalc-dashboard").inner_text()
    assert not set(text) & set("\\${}")


def test_after_thirty_quick_moves_the_last_value_is_the_one_shown(board):
    slide(board, "b", 30)
    expect(box(board, "b")).to_have_value("9")
    expect(shown(board, "FS_sliding")).to_have_text(sliding(b=9))
    expect(board.locator(".sc-live-sheet table").first).to_contain_text(sliding(b=9))
    expect(shown(board, "FS_sliding")).to_have_text(sliding(b=9))


@pytest.mark.parametrize(
    ("name", "text", "reason"),
    [("h_sea", "9 m", "at most H (8 m)"), ("k_h", "0.9", "psi < phi"), ("b", "wide", "cannot be used")],
)
def test_an_impossible_setting_explains_itself_and_recovers(board, name, text, reason):
    box(board, name).focus()
    before = layout(board)
    enter(board, name, text)
    expect(board.locator(".sc-verdict")).to_contain_text(reason)
    expect(board.locator(".sc-picture")).to_have_css("opacity", "0.3")
    assert layout(board) == before
    enter(board, name, str(waterfront_wall.example[name]))
    expect(shown(board, "FS_sliding")).to_have_text(sliding())
    expect(board.locator(".sc-picture")).to_have_css("opacity", "1")


def test_a_slider_never_rounds_a_value_that_was_typed_or_left_to_its_default(board):
    enter(board, "k_h", "0.1234")
    expect(board.locator(".sc-live-sheet table").first).to_contain_text(sliding(k_h=0.1234))
    board.wait_for_timeout(500)
    expect(box(board, "k_h")).to_have_value("0.1234")
    expect(box(board, "e_ratio_static")).to_have_value("")


def test_wave_soil_and_shaking_are_in_view_and_no_label_is_cut_off(board):
    panel = board.locator(".sc-left").bounding_box()
    board.locator(".sc-left").evaluate("panel => { panel.scrollTop = 0; }")
    for name in ("h_t", "phi", "k_h", "k_v"):
        control = board.locator(f".sc-input-{name}").bounding_box()
        assert control["y"] + control["height"] - panel["y"] < 400, name
    cut = "parts => parts.filter(p => p.scrollWidth > p.clientWidth + 1).map(p => p.textContent)"
    assert (
        board.locator(".sc-label, .sc-unit, .sc-check, .sc-left label, .sc-caption").evaluate_all(cut) == []
    )
    assert "(0)" not in board.locator(".seacalc-dashboard").inner_text()


def test_feet_stay_feet_and_one_switch_changes_the_page(board):
    enter(board, "b", "30 ft")
    expect(shown(board, "FS_sliding")).to_have_text(sliding(b="30 ft"))
    expect(board.locator(".sc-input-b .sc-unit")).to_have_text("ft")
    slide(board, "b", 2)
    expect(shown(board, "FS_sliding")).to_have_text(sliding(b="31 ft"))
    board.locator(".sc-units").get_by_text("US").click()
    expect(box(board, "H")).to_have_value("26.247")
    expect(board.locator(".sc-live-sheet")).to_contain_text("kip/ft")
    expect(board.locator(".sc-verdict")).to_contain_text("ksf")
    expect(shown(board, "FS_sliding")).to_have_text(sliding(b="31 ft"))
    board.locator(".sc-units").get_by_text("SI").click()
    expect(box(board, "b")).to_have_value("9.4488")
    expect(box(board, "H")).to_have_value("8")


def test_a_curves_trouble_stays_in_its_card_and_a_sizing_keeps_its_note(board):
    board.locator(".sc-size").click()
    expect(board.locator(".sc-verdict")).to_contain_text("Sized")
    board.locator(".sc-along select").select_option(
        label="Peak ground acceleration, as a fraction of gravity, PGA"
    )
    expect(board.locator(".sc-no-picture")).to_contain_text("PGV")
    expect(board.locator(".sc-verdict")).to_contain_text("Sized")
    expect(board.locator(".sc-live-sheet")).to_contain_text("Sized")
    board.locator(".sc-reset").click()
    expect(shown(board, "FS_sliding")).to_have_text(sliding())
    expect(board.locator(".sc-no-picture")).to_have_count(0)


def test_in_a_narrow_window_the_pictures_stack(board):
    board.set_viewport_size({"width": 800, "height": 768})
    try:
        board.wait_for_timeout(300)
        picture, curve = (board.locator(panel).bounding_box() for panel in PANELS[2:])
        assert curve["y"] > picture["y"] + picture["height"] and curve["width"] == picture["width"]
    finally:
        board.set_viewport_size({"width": 1366, "height": 768})
