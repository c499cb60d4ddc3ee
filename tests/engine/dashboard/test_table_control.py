"""The table editor, worked through its widgets."""

from datetime import UTC, datetime

import pytest

from seacalc import InputError
from seacalc.engine.dashboard.table_control import TableControl
from seacalc.engine.files.case_file import case_in
from seacalc.engine.files.case_writing import case_bytes, case_of_result
from seacalc.engine.sheet.customary import customary
from seacalc.engine.sheet.layout import Layout
from tests.engine.core.test_cells import BLOCKS, STACK, STEPS, SURVEY


class Bench:
    def __init__(self, start=STEPS["blocks"]):
        self.changes = 0
        self.table = TableControl(BLOCKS, start, self.count)

    def count(self):
        self.changes += 1

    def enter(self, row, column, text):
        self.table.boxes[row - 1][column].value = text

    def shown(self, column):
        return [row[column].value for row in self.table.boxes[: len(self.table.rows)]]

    def upload(self, name, text):
        now = datetime.now(UTC)
        file = dict(name=name, content=memoryview(text.encode()), type="", size=0, last_modified=now)
        self.table.upload.chooser.value = (file,)

    @property
    def result(self):
        return STACK(blocks=self.table.typed)


def test_a_cell_takes_a_unit_and_a_blank_takes_the_default():
    bench = Bench()
    assert (bench.shown("b"), bench.shown("gamma"), bench.changes) == (["2", "3.5"], ["", ""], 0)
    assert [bench.table.boxes[1][name].placeholder for name in ("gamma", "b_top")] == ["20", "3.5"]
    bench.enter(1, "b", "2500 mm")
    bench.enter(2, "gamma", "10")
    bench.enter(2, "make", "in_situ")
    assert (bench.shown("b"), bench.result["W"].m, bench.changes) == (["2.5", "3.5"], 205, 3)
    assert bench.result.word_in_table("blocks.2.make") == "in_situ"
    bench.enter(2, "gamma", " ")
    assert bench.result["W"].m == 310


def test_rows_are_added_and_removed():
    bench = Bench()
    bench.table.add.click()
    assert bench.result["W"].m == 500
    bench.table.removers[0].click()
    assert (bench.shown("d"), bench.result["W"].m) == (["3", "3"], 420)
    for _ in range(3):
        bench.table.removers[0].click()
    assert bench.table.typed is None
    bench.table.add.click()
    assert "In block 1, the height d is missing" in bench.table.status.value


@pytest.mark.parametrize("text", ["<b>wide", "-1", "3 kN", "blocks.csv"])
def test_a_bad_cell_says_why_and_loses_nothing(text):
    bench = Bench()
    bench.enter(2, "b", text)
    bench.enter(1, "d", "4")
    bench.table.show_in(None)
    assert bench.shown("b") == ["2", text]
    assert "In block 2, b = " in bench.table.status.value
    assert "<b>" not in bench.table.status.value
    assert [row["b"]._dom_classes.count("sc-bad-cell") for row in bench.table.boxes] == [0, 1]
    with pytest.raises(InputError, match="in block 2, b = "):
        _ = bench.result
    bench.enter(2, "b", "4")
    assert (bench.result["W"].m, bench.table.status.value) == (400, "")


def test_us_units_change_what_is_shown_and_typed_but_no_value():
    bench = Bench()
    bench.table.show_in(customary)
    assert (bench.shown("b"), bench.changes) == (["6.5617", "11.483"], 0)
    assert "pcf" in bench.table.headings["gamma"].value
    bench.enter(1, "d", "10")
    assert [bench.result[f"blocks.1.{name}"].m for name in "db"] == [3.048, 2]
    bench.table.show_in(None)
    assert bench.shown("d") == ["3.048", "3"]


def test_a_link_in_a_row_lasts_until_its_own_cell_is_edited():
    bench = Bench([dict(d=2, b=SURVEY(L=6))])
    bench.enter(1, "d", "1")
    assert (bench.shown("b"), list(bench.result.links)) == (["3"], ["blocks.1.b"])
    bench.enter(1, "b", "4")
    assert not bench.result.links


def test_rows_that_a_result_supplies_are_shown_but_typed_only_once_edited():
    bench = Bench(None)
    bench.table.offer([dict(d=1, b=2)])
    assert (bench.shown("b"), bench.table.typed) == (["2"], None)
    bench.enter(1, "b", "3")
    assert bench.result["W"].m == 60
    bench.table.removers[0].click()
    assert (bench.shown("b"), bench.table.typed) == (["2"], None)


def test_a_long_upload_is_summarised_and_its_rows_are_saved():
    bench = Bench()
    bench.upload("../../blocks.csv", "d [cm];b\n" + "".join(f"10;{n}\n" for n in range(1, 101)))
    assert "100 blocks" in bench.table.summary.value
    assert "1 to 100 m" in bench.table.summary.value
    assert bench.table.grid.layout.display == "none"
    saved = case_bytes(case_of_result(bench.result, {}, Layout(), None), ".toml")
    assert STACK(**case_in(saved).inputs)["W"].m == pytest.approx(2 * 5050)
    bench.table.clear.click()
    assert bench.table.typed is None


def test_an_upload_is_its_content_and_a_bad_one_changes_nothing(tmp_path):
    (path := tmp_path / "on_the_server.csv").write_text("d,b\n1,1\n")
    bench = Bench()
    bench.upload(str(path), str(path))
    assert "was not used" in bench.table.status.value
    assert (bench.result["W"].m, bench.changes) == (290, 0)
    bench.upload("short.csv", "d,b\n1,2\n")
    assert (bench.shown("b"), bench.result["W"].m) == (["2"], 40)
