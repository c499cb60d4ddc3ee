"""The chart and the Size button of a user's own calc."""

import numpy as np
import pytest
from matplotlib.figure import Figure

from seacalc import Check
from seacalc.engine.dashboard.board import Dashboard
from seacalc.engine.drawing.curve import Curves
from tests.engine.core.own import calc
from tests.engine.dashboard.test_case_files import find

FORCES = ["W = '24 kN/m3' * B * H", "P_a = '3 kN/m3' * H**2", "R = 0.5 * W"]


def plotted(check):
    """The curve and its limit, each as x and y."""
    own = calc(*FORCES, check, H="m", B="m")
    axes = Figure().add_subplot()
    Curves().of(own(H=3, B=2), own.field("H"), (1, 9), [check.name]).draw(axes)
    return [line.get_data() for line in axes.lines if len(line.get_xdata()) > 1]


def test_a_limit_that_moves_with_the_input_is_drawn_as_it_moves():
    (H, resistance), (_, limit) = plotted(Check("R >= 1.5 * P_a", "Sliding"))
    assert resistance == pytest.approx(24 * H) and limit == pytest.approx(4.5 * H**2)


@pytest.mark.parametrize("name", ["", "FS"])
def test_a_check_on_an_expression_is_plotted_as_that_expression(name):
    (H, factor), (_, limit) = plotted(Check("W * 0.5 / P_a >= 1.5", "Sliding", name=name))
    assert factor == pytest.approx(8 / H) and np.all(limit == 1.5)


def test_size_starts_on_the_width_and_never_on_a_load():
    def offered(*steps, **units):
        board = Dashboard(calc(*steps, **units), dict.fromkeys(units, 3))
        return find(board.widget, "sc-size-target")[0].value

    assert offered(*FORCES, Check("R >= 1.5 * P_a", "Sliding"), H="m", B="m") == ("B", False)
    assert offered(Check("H <= '5 m'", "Height"), H="m") is None
