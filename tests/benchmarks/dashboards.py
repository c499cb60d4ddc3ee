"""A move on every calc's dashboard, against drawing its pictures as `interact` does, in Python alone."""

import io
import time

from matplotlib.figure import Figure

from seacalc import catalogue
from seacalc.engine.api.boards import board_of
from seacalc.engine.dashboard.number_control import NumberControl
from seacalc.engine.drawing.curve import Curves
from tests.benchmarks.timing import side_by_side

NO_SLIDER = ("site_class",)  # Its only input is a table.


def _ratio(calc):
    board, curves, turns = board_of(calc, {}), Curves(), iter(range(1, 99))
    board.settle = lambda *_: None  # The sheet waits for the slider to rest, and the peer has none.
    along = board.curve.along.value
    given = [
        name
        for name in calc.example
        if isinstance(board.controls[name], NumberControl) and not calc.field(name).whole
    ]
    moved = next((name for name in given if name != along), along)
    start = calc(**calc.example).given.get(moved)
    names = None if board.curve.of.value == "Utilisation" else calc.curve[1] if calc.curve else calc.results

    def value():
        return f"{(float(start) / start.unit.factor if start else 0) * (1 + next(turns) / 1000):.6g}"

    def ours():
        board.controls[moved].box.value = value()
        assert board.result

    def peer():
        result, figure = calc(**calc.example | {moved: value()}), Figure(figsize=(8.4, 3.2), dpi=150)
        left, right = figure.subplots(1, 2)
        drawings = calc.figures(result)
        drawing = next((each for each in drawings if each.live), drawings[0])
        left.axis(drawing.chart)
        drawing.draw_whole(left)
        curves.of(result, calc.field(along), board.controls[along].span, names).draw_whole(right)
        figure.savefig(io.BytesIO(), bbox_inches="tight")

    fast, slow = side_by_side(ours, peer, turns=5, clock=time.process_time)
    board.widget.close()
    return slow / fast


def run():
    ratios = {name: _ratio(catalogue.find(name)) for name in catalogue.NAMES if name not in NO_SLIDER}
    for name in sorted(ratios, key=ratios.get):
        print(f"  {name}: {ratios[name]:.1f} times faster")
