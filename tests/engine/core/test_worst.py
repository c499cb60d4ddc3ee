"""`Worst` and `Iterate`, against plain loops and exact answers."""

import itertools
import math
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import Check, Factors, Formula, Instants, Iterate, NoSolution, OneOf, Signs, Worst
from seacalc.engine import Procedure, only, renamed
from tests.calculator.checker import check_sheet
from tests.engine.core.own import calc

SETS = {"A": dict(f_G=1.35, f_R=1), "B": dict(f_G=1, f_R=1.4), "C": dict(f_G=1.35, f_R=1.1)}
TRIALS = Factors(SETS) * OneOf({"low": Formula("h = 1"), "high": Formula("h = 2")}) * Signs("k")
STEPS = [
    Formula("W = 10 * b"),
    Formula("G = f_G * b"),
    Formula("E = G * (1 + k) + h"),
    Formula("R = W * (1 - k) / f_R"),
    Check("E <= R", "Strength"),
    Formula("M = G * k / h"),
    Check("M >= -1", "Moment"),
]
COMBINED = calc(Worst(TRIALS, STEPS, greatest=["G"]), b="", k="")


@given(st.floats(0.2, 5), st.floats(0.01, 0.9))
def test_each_check_takes_its_own_worst_trial(b, k):
    trials = list(itertools.product(SETS.values(), (1, 2), (k, -k)))
    strength = max((f["f_G"] * b * (1 + s) + h) / (10 * b * (1 - s) / f["f_R"]) for f, h, s in trials)
    moment = min(f["f_G"] * b * s / h for f, h, s in trials)
    result, table = COMBINED(b=b, k=k), COMBINED.evaluate(b=[b], k=[k])
    assert [result.checks[0].utilisation, table.utilisation["E"][0]] == pytest.approx([strength] * 2)
    assert [result["M"].m, table["M"].m[0]] == pytest.approx([moment] * 2)
    assert result.passed == table.passed[0] == (strength <= 1 and moment >= -1)
    assert result["k"].m == k and check_sheet(result.to_latex()) > 0


def test_a_check_is_worked_once_and_the_other_trials_are_rows():
    result = COMBINED(b=2, k=0.5)
    sheet = result.printed(detail="full").to_latex()
    assert [each.case for each in result.checks] == ["B, high, k = 0.5", "A, low, k = -0.5"]
    assert (
        sheet.count("Strength passes")
        == sheet.count("Moment FAILS")
        == sheet.count(r"$\displaystyle W \side")
        == 1
    )
    assert "12: C, high" in sheet


def test_a_step_is_worked_once_for_each_distinct_value_of_what_it_reads():
    calls = []
    counted = Procedure(lambda x: [calls.append(x) or x], ["G"], {"D": ("", "Diagram")})
    calc(Worst(TRIALS, [*STEPS[:2], counted, *STEPS[2:]]), b="", k="")(b=2, k=0.1)
    assert calls == [2.7, 2]


def test_working_that_only_a_later_step_uses_is_printed():
    steps = [Formula("x = 2 + k"), Formula("y = 3 - k"), Formula("z = 2 * y"), Check("z <= 9", "Size")]
    result = calc(Worst(Signs("k"), steps, greatest=["x"]), "w = y + x", k="")(k=1)
    assert result["w"].m == 5 and check_sheet(result.to_latex()) > 0


def test_instants_are_searched_in_every_trial():
    trials = OneOf({"weak": Formula("a = 1"), "strong": Formula("a = 3")}) * Instants("tau")
    steps = [
        Formula("F = a * sin(tau) + x * cos(tau)"),
        Formula("N = 9 - (4 - a) * sin(tau)"),
        Check("F <= 4", "Force"),
    ]
    own = calc(Worst(trials, steps, least=["N"]), x="")
    result, table = own(x=4), own.evaluate(x=[4, 0], outputs=["F", "N"])
    assert [result["F"].m, result["N"].m] == pytest.approx([5, 6])
    assert [result["tau_F"].m, result["tau_N"].m] == pytest.approx(
        [math.degrees(math.atan2(3, 4)), 90], abs=0.01
    )
    assert table["F"].m == pytest.approx([5, 3]) and list(table.passed) == [False, True]
    assert result.checks[0].case.startswith("strong, tau = 36.8")
    assert pickle.loads(pickle.dumps(own))(x=4)["F"] == result["F"]


def test_only_keeps_what_a_result_needs_and_its_worst_trial():
    result = calc(*only(Worst(TRIALS, STEPS), "M"), b="", k="")(b=2, k=0.5)
    assert result["M"].m == pytest.approx(-1.35) and "E" not in result and not result.checks


def test_renamed_steps_take_other_symbols_or_expressions():
    (formula,) = renamed(Formula("y = f * x**2"), y="z", x="a + 1", f="1")
    assert calc(formula, a="")(a=2)["z"].m == 9


def test_an_iteration_prints_its_last_pass_substituted_back():
    own = calc(Iterate("x", "Root", start="1", steps=[Formula("y = a / x")], next="y"), a="")
    assert own(a=2)["x"].m == pytest.approx(math.sqrt(2), rel=1e-12)  # Plain passes would swing for ever.
    assert own.evaluate(a=[4, 9, 1e6], outputs=["x"])["x"].m == pytest.approx([2, 3, 1000])
    sheet = own(a=2).to_latex()
    assert "substituted back" in sheet and check_sheet(sheet) > 0


def test_an_iteration_that_does_not_settle_has_no_solution():
    own = calc(Iterate("x", "Root", start="1", next="x**2 + a"), a="")
    with pytest.raises(NoSolution, match="do not settle"):
        own(a=1)
    assert np.array_equal(own.evaluate(a=[1, 0], outputs=["x"]).valid, [False, True])
