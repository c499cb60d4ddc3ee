"""Rows keep their inner checks and warnings, and compiled steps never outlive their table."""

from dataclasses import dataclass

import pytest

from seacalc import Calc, Check, Count, Each, Formula, Input
from seacalc.engine.core.inputs import Option
from seacalc.engine.core.scope import Step
from seacalc.engine.core.steps.remarks import Warn
from seacalc.engine.core.steps.searches import Root
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value
from tests.engine.core.own import calc

LAYERS = calc(
    Each(
        Count("layer", "n", most=500),
        [
            Formula("T = i * (6 - i)"),
            Check("T <= T_allow", "Rupture"),
            Warn("$T$ = {T} is high.", when="T > 7"),
        ],
        total={"T_sum": "T"},
    ),
    n="",
    T_allow="",
)


def test_the_worst_row_gives_the_verdict_and_is_worked_in_full():
    result = LAYERS(n=5, T_allow=8.5)
    (check,) = result.checks
    assert (check.passed, check.case, check.utilisation) == (False, "layer 3", pytest.approx(9 / 8.5))
    assert "Layer 3, in full" in result.to_latex()
    assert result.warnings == ["Layer 2 and 2 more: T = 8 is high."]


def test_an_array_of_rows_gives_the_same_verdicts():
    table = LAYERS.evaluate(n=[1, 2, 3, 5], T_allow=8.5)
    assert table.passed.tolist() == [True, True, False, False]
    assert table.utilisation["T"] == pytest.approx([each / 8.5 for each in (5, 8, 9, 9)])


@dataclass(frozen=True)
class Loads(Option):
    name: str = "loads"
    description: str = "Loads"
    group: str = "Inputs"
    default = (1.0,)

    def read(self, typed):
        return tuple(typed)

    def allowed(self, values=None):
        return "a list"


class Total(Step):
    def defines(self):
        return ("total",)

    def run(self, scope):
        scope.define("total", Value(float(sum(scope.options["loads"])), unit("")))


def test_a_search_follows_the_table_that_it_is_given():
    root = Root("x", "Root", "k * x == total", between=("0", "100"), unit="", steps=[Total()])
    own = Calc("own", "Own", inputs=[Loads(), Input("k", "Factor", default=1)], steps=[root])
    assert [own(loads=each)["x"].m for each in ([4, 6], [20, 30], [4, 6])] == pytest.approx([10, 50, 10])
