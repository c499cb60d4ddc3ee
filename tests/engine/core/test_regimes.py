"""Branches that an array works only on their own elements."""

import numpy as np
import pytest

from seacalc import Calc, Formula, If, Input, NoSolution
from seacalc.engine import Warn
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.steps.regimes import Regimes


def calc_with(*second):
    steps = [
        If("x < 1", Formula("kind = 1"), Formula("kind = 2")),
        Regimes("kind", {1: [Formula("t = a * x"), Formula("y = sqrt(t)")], 2: second}),
    ]
    return Calc("toy", "Toy", inputs=[Input("x", "x"), Input("a", "a")], steps=steps, results=["y"])


def test_arrays_broadcast_and_each_element_takes_its_own_branch():
    calc = calc_with(Formula("y = x**2"))
    table = calc.evaluate(x=np.array([-1, 0.25, 3]), a=np.array([[1], [4]]))
    np.testing.assert_array_equal(table["y"].m, [[np.nan, 0.5, 9], [np.nan, 1, 9]])
    np.testing.assert_array_equal(table["t"].m[1], [np.nan, 1, np.nan])
    assert table.valid.tolist() == [[False, True, True]] * 2 and "no finite value" in table.reason[0, 0]
    assert calc(x=3, a=1)["y"] == 9 and calc.evaluate(x=0.25, a=[1, 4])["y"].m.tolist() == [0.5, 1]
    with pytest.raises(NoSolution):
        calc(x=-1, a=1)


def test_a_warning_in_a_branch_is_refused_and_not_lost():
    with pytest.raises(DefinitionError, match="only work out new values"):
        calc_with(Formula("y = x"), Warn("Large.", when="x > 5")).evaluate(x=[0.5, 9], a=1)
