"""The controls for a record and its unit."""

from datetime import datetime

from seacalc import sliding_block
from seacalc.engine.dashboard.board import Dashboard


def test_a_record_that_lacks_its_unit_and_step_takes_them_from_the_controls():
    board = Dashboard(sliding_block, {})
    file = dict(name="<b>$a$.txt", type="", size=0, content=memoryview(b"0\n400\n-300\n0\n"))
    board.controls["record"].upload.chooser.value = (file | {"last_modified": datetime.now()},)
    assert "no time step" in board.verdict.value and "&lt;b&gt;" in board.controls["record"].status.value
    board.controls["dt"].box.value = "20 ms"
    assert "cannot be in g" in board.verdict.value
    board.controls["record_unit"].picker.value = "cm/s2"
    assert board.result["a_max"].m == 4 and "&lt;b&gt;$a$.txt" in board.sheet.value
    board.load(sliding_block.example)
    assert board.inputs.keys() == {"record", "k_y"} and board.result["PGA"].m == 0.35
