"""Each kind of step, in a small calc with a known answer, alone, over arrays and on its sheet."""

import math

import numpy as np
import pytest
from scipy import optimize

from seacalc import (
    Calc,
    Check,
    Choice,
    Count,
    Each,
    Formula,
    If,
    Input,
    InputError,
    NoSolution,
    earth_pressure,
)
from seacalc.engine import Recall
from seacalc.engine.core.condition import Given
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.steps.branches import Select
from seacalc.engine.core.steps.cases import Case
from seacalc.engine.core.steps.on_request import OnRequest
from seacalc.engine.core.steps.remarks import Require
from seacalc.engine.core.steps.searches import Procedure, Root, Search
from seacalc.engine.core.steps.use import Use
from tests.calculator.checker import check_sheet


def calc_of(steps, *inputs):
    return Calc("trial", "Trial", inputs=inputs or [Input("x", "Length", "m")], steps=steps)


def assert_answers(calc, name, xs, expected, rel=1e-9):
    for x, answer in zip(xs, expected, strict=True):
        if math.isnan(answer):
            with pytest.raises((NoSolution, InputError)):
                calc(x=x)[name]
        else:
            assert calc(x=x)[name].m == pytest.approx(answer, rel=rel)
            assert check_sheet(calc(x=x).to_latex())
    assert calc.evaluate(x=xs, outputs=[name])[name].m == pytest.approx(expected, rel=rel, nan_ok=True)


def test_a_branch_is_named_and_the_other_branch_cannot_fail_it():
    root = Formula("y = sqrt(x * '1 m')", requires={"x > 0": "it is negative"})
    calc = calc_of([If("x > '1 m'", [root], [Formula("y = x / 2")], says=("Long", "Short"))])
    assert_answers(calc, "y", [4, -4], [2, -2])
    assert r"\step{Short}" in calc(x=-4).to_latex() and r"\leq 1\,\text{m}" in calc(x=-4).to_latex()


def test_a_choice_selects_steps():
    steps = [Select("shape", {"square": [Formula("A = x**2")], "round": [Formula("A = pi * x**2 / 4")]})]
    calc = calc_of(steps, Input("x", "Width", "m"), Choice("shape", "Shape", ["square", "round"]))
    assert (calc(x=2)["A"].m_as("m**2"), calc(x=2, shape=" Round")["A"].m) == pytest.approx((4, math.pi))


def test_a_root_is_the_least_one_and_is_substituted_back():
    root = Root("k", "Wave number", "k * tanh(k * x) == '0.1 1/m'", between=("0", "'5 1/m'"), unit="1/m")
    expected = [optimize.brentq(lambda k, h=h: k * math.tanh(k * h) - 0.1, 0, 5, xtol=1e-14) for h in (1, 30)]
    assert_answers(calc_of([root]), "k", [1, 30, 0.0001], [*expected, math.nan])
    least = Root("a", "Angle", "sin(a) == x / '2 m'", between=("0", "'720 deg'"), unit="deg")
    assert_answers(calc_of([least]), "a", [1, 3], [30, math.nan])


def test_a_jump_is_not_a_root_and_a_root_beside_a_limit_is_found():
    jump = [If("t > x", [Formula("y = 2 * 1")], [Formula("y = 0 * 1")])]
    with pytest.raises(NoSolution):
        calc_of([Root("t", "t", "y == 1", between=("0", "'9 m'"), unit="m", steps=jump)])(x=2)
    limited = [Require("t < '1.001 m'", "it ends"), Formula("y = t / x")]
    assert_answers(
        calc_of([Root("t", "t", "y == 1", between=("0", "'9 m'"), unit="m", steps=limited)]), "t", [1], [1]
    )


def test_a_search_finds_rankines_wedge():
    wedge = [Formula("K = tan(alpha - x) / tan(alpha)")]
    search = Search("alpha", "Slip angle", between=("x", "'90 deg'"), unit="deg", steps=wedge, greatest="K")
    calc = calc_of([search], Input("x", "Friction angle", "deg"))
    assert_answers(calc, "alpha", [30, 40], [60, 65], rel=1e-6)
    assert_answers(calc, "K", [30], [1 / 3])


def test_a_search_over_a_cycle_finds_a_peak_just_short_of_its_end():
    search = Search(
        "t", "Phase", between=("0", "'360 deg'"), unit="deg", steps=[Formula("y = cos(t - x)")], greatest="y"
    )
    assert_answers(
        calc_of([search], Input("x", "Lag", "deg")), "t", [358.5, 1.5, 100], [358.5, 1.5, 100], rel=1e-5
    )


def test_rows_give_extremes_sums_and_columns_and_print_the_governing_one():
    layers = Each(Count("layer", "n", most=500), [Formula("z = i * '1 m'"), Formula("p = z * (x - z)")],
        columns=["z", "p"], greatest={"p_max": "p"}, total={"p_sum": "p"},
    )  # fmt: skip
    calc = calc_of([Formula("n = floor(x / '1 m')"), layers])
    assert_answers(calc, "p_max", [4, 10, 501], [4, 25, math.nan])
    assert_answers(calc, "p_sum", [4, 10], [10, 165])
    assert list(calc(x=4)["z"].m) == [1, 2, 3, 4]
    assert "Layer 5, in full" in calc(x=10).to_latex() and "Layer 4, in full" not in calc(x=10).to_latex()


def test_a_procedure_runs_a_numpy_function():
    def fall(height):
        return [np.sqrt(2 * height / 9.81)]

    calc = calc_of([Procedure(fall, ["x"], {"t": ("s", "Time to fall")}), Formula("v = g * t")])
    assert_answers(calc, "v", [5, -1], [math.sqrt(98.1), math.nan])


def test_one_calc_inside_another_keeps_its_symbols_and_limits_apart():
    inner = Use(
        earth_pressure,
        {"H": "2 * x", "gamma": "'18 kN/m3'", "phi": "'30 deg'", "side": "passive"},
        {"R": "P_p"},
    )
    calc = calc_of([Formula("H = x / 3"), inner, Formula("M = R * H", unit="kN m/m")])
    assert_answers(calc, "M", [3, -1], [972, math.nan])


def test_a_case_that_survives_fails_only_its_own_checks():
    steps = [Formula("y = sqrt(x / '1 m')", requires={"x > 0": "it is negative"}), Check("y >= 1", "Size")]
    calc = calc_of([Case("Wet", steps, results=[], suffix="_wet", survives=True), Formula("z = 2 * x")])
    assert_answers(calc, "y_wet", [4, -4], [2, math.nan])
    assert_answers(calc, "z", [4, -4], [8, -8])
    assert list(calc.evaluate(x=[4, -4]).passed) == [calc(x=4).passed, calc(x=-4).passed] == [True, False]


def test_a_case_with_no_equilibrium_does_not_fail_a_check_that_was_not_asked_for():
    steps = [
        Require("x > 0", "it is negative"),
        Check("x <= '9 m'", "Size"),
        If(Given("z"), [Check("z <= x", "Depth")]),
    ]
    calc = calc_of(
        [Case("Wet", steps, results=[], survives=True)],
        Input("x", "x", "m"),
        Input("z", "z", "m", optional=True),
    )
    assert [[each.name for each in calc(x=-1, z=z).checks] for z in (None, 1)] == [["x"], ["x", "z"]]


def test_a_case_worked_for_comparison_never_repeats_the_results_that_it_is_compared_with():
    def method(text):
        return Case(
            "Wet",
            [Formula(text, requires={"y < '9 m'": "it is long"})],
            results=["y"],
            suffix="_wet",
            survives=True,
        )

    calc = calc_of(
        [
            method("y = x / 2"),
            Case("Other", [method("y = 3 * x")], suffix="_other", results=["y_wet"], aside=True),
        ]
    )
    assert_answers(calc, "y_wet_other", [2, 4], [6, math.nan])


def test_a_value_does_not_leak_from_one_case_into_the_next():
    with pytest.raises(DefinitionError, match="y is used before"):
        calc_of(
            [
                Case("A", [Formula("y = 2 * x")], results=["y"]),
                Case("B", [Formula("z = y")], results=[], suffix="_b"),
            ]
        )(x=1)


def test_later_steps_read_only_the_results_that_a_case_names_but_a_user_may_look_up_any():
    case = Case("A", [Formula("y = 2 * x"), Formula("w = 3 * y")], results=["w"], suffix="_a")
    assert_answers(calc_of([case, Recall("w_a"), Formula("z = w_a")]), "y_a", [1, 2], [2, 4])
    with pytest.raises(DefinitionError, match="among the results of its case"):
        calc_of([case, Formula("z = y_a")])(x=1)


def test_an_empirical_fit_takes_bare_numbers_in_its_own_units():
    calc = calc_of([Formula("y = 0.06 * x**1.33", "Reach", unit="km", units={"x": "ft"})])
    assert_answers(calc, "y", [3.048], [0.06 * 10**1.33])
    assert "$x$ in ft" in calc(x=1).to_latex()


def test_work_on_request_waits_until_it_is_asked_for_and_is_done_once():
    calls = []

    def slow(x):
        calls.append(x)
        return [np.sqrt(x)]

    calc = calc_of(
        [Formula("z = 2 * x"), OnRequest("Slow", ["y"], [Procedure(slow, ["x"], {"y": ("", "Root")})])]
    )
    result = calc(x=4)
    assert result.to_latex() and calc.evaluate(x=[4, 9])["z"].shape and not calls
    assert (result["y"], result["y"], len(calls)) == (2, 2, 1)
    assert_answers(calc, "y", [9, -1], [3, math.nan])


def test_a_failure_or_a_warning_follows_the_inputs_that_it_concerns():
    steps = [Formula("H = 2 * x", warns={"x > 0": "It is a guess."}), Check("H <= x", "Height")]
    fed = earth_pressure(H=calc_of(steps)(x=2), gamma=18, phi=30)
    assert fed.warnings == ["Inputs come from trial, which FAILS a check.", "From trial: It is a guess."]


def test_a_symbol_that_merely_shares_its_name_is_not_fed():
    wave = Calc("wave", "Wave", inputs=[Input("x", "x", "m")], steps=[Formula("H = 2 * x")], results=["H"])
    with pytest.raises(InputError, match="does not feed earth_pressure by itself"):
        earth_pressure(wave(x=1), gamma=18, phi=30)


def test_a_result_feeds_another_calc_whose_sheet_says_so():
    steps = [Formula("k_h = x / '10 m'"), Formula("side = 2", shown_as="passive"), Formula("tall = 3 * x")]
    site = Calc("site", "Site", inputs=[Input("x", "Length", "m")], steps=steps, results=["k_h", "side"])(x=2)
    fed = earth_pressure(site, H=site.link("tall"), gamma=18, phi=30)
    assert fed["P_pe"] == earth_pressure(H=6, gamma=18, phi=30, k_h=0.2, side="passive")["P_pe"]
    assert "$k_{h}$ from site" in fed.to_latex()
    assert earth_pressure(H=6, gamma=18, phi=30, k_h=site)["k_h"] == 0.2
    with pytest.raises(InputError, match="no result 'H'"):
        earth_pressure(H=site, gamma=18, phi=30)
