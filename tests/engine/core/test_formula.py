import math

import pytest
import sympy
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from seacalc import Calc, Check, Formula, Input, NoSolution
from seacalc.engine.core.errors import DefinitionError
from tests.calculator.checker import check_sheet, lines_of

UNARY = [
    "-({})",
    "sqrt({})",
    "sin({})",
    "cos({})**2",
    "atan({})",
    "log({})",
    "log10({})",
    "abs({})",
    "tanh({})",
    "exp(sin({}))",
    "({})**2",
    "({})**(-1)",
]
BINARY = [
    "({}) + ({})",
    "({}) - ({})",
    "({}) * ({})",
    "({}) / ({})",
    "min({}, {})",
    "max({}, {})",
    "abs({})**sin({})",
]
expressions = st.recursive(
    st.sampled_from(["a", "b_prime", "gamma_bar", "Delta_K", "2", "0.5", "pi"]),
    lambda inner: (
        st.builds(str.format, st.sampled_from(UNARY), inner)
        | st.builds(str.format, st.sampled_from(BINARY), inner, inner)
    ),
    max_leaves=8,
)
VALUES = dict(a=-1.7, b_prime=0.31, gamma_bar=12.5, Delta_K=2e-6)


def run(*steps, **values):
    inputs = [
        Input(name, name, typed.partition(" ")[2] if isinstance(typed, str) else "")
        for name, typed in values.items()
    ]
    return Calc("trial", "Trial", inputs=inputs, steps=steps)(**values)


@settings(max_examples=300)
@given(expressions)
def test_python_sympy_the_result_and_the_printed_line_all_agree(text):
    try:
        expected = eval(text, vars(math) | VALUES)
    except (ArithmeticError, ValueError):
        assume(False)
    assume("sin(pi)" not in text)  # Python makes it 1e-16.
    assume(expected == 0 or 1e-11 < abs(expected) < 1e11)
    formula = Formula(f"y = {text}", unit="")
    result = run(formula, **VALUES)
    assert result["y"].m == pytest.approx(expected, rel=1e-9)
    in_sympy = sympy.lambdify(list(VALUES), formula.expr, "math")(*VALUES.values())
    assert in_sympy == pytest.approx(expected, rel=1e-6, abs=1e-12)
    check_sheet(result.to_latex())


def test_a_formula_is_a_sympy_expression_and_takes_one():
    H, gamma, P = sympy.symbols("H gamma P")
    assert sympy.diff(Formula("P = gamma * H**2 / 2").expr, H).doit() == gamma * H
    assert run(Formula(sympy.Eq(P, gamma * H**2 / 2)), H="6 m", gamma="18 kN/m3")["P"].m_as(
        "kN/m"
    ) == pytest.approx(324)


def test_it_prints_in_the_order_written_with_negative_values_in_brackets():
    (line,) = lines_of(run(Formula("y = z * (1 - a)"), z="2 m", a=-0.1).to_latex())
    expected = r"""y = z \cdot \left( 1 - a \right)
        = 2\,\text{m} \cdot \left( 1 - \left( -0.1 \right) \right) = 2.2\,\text{m}"""
    assert line.replace("{}", "").split() == expected.split()


def test_a_calc_with_no_checks_and_no_main_results_sums_up_with_its_last_value():
    assert str(run(Formula("y = 2 * a"), Formula("z = 3 * y", "The end"), a=1)).endswith("z  6  The end")


def test_close_numbers_get_more_figures():
    sheet = run(Formula("y = a / 3"), Formula("z = y - 0.3333"), a=1).to_latex()
    assert check_sheet(sheet) == 2 and "0.33333333" in sheet


def test_a_value_just_under_its_limit_never_prints_as_the_limit():
    result = run(Formula("FS = a / 3"), Check("FS >= 1.5", "Sliding"), a=4.4988)
    assert not result.passed
    for printed in (result.to_latex(), str(result)):
        assert "1.4996" in printed and "1.500" not in printed and "1.0003" in printed


@pytest.mark.parametrize(
    ("text", "options", "complaint"),
    [
        ("y = H + 1", {}, "m and a plain number meet"),
        ("y = sin(H)", {}, "sin needs a plain number"),
        ("y = H**2", {"unit": "m"}, "gives m2, not m"),
        ("y = h", {}, "Did you mean H"),
        ("y = H^2", {}, r"write a power as \*\*"),
        ("y = __import__('os')", {}, "not arithmetic"),
        ("y = sine(H)", {}, "Did you mean sin"),
        ("H + 1", {}, "name = expression"),
    ],
)
def test_a_wrong_definition_says_what_is_wrong(text, options, complaint):
    with pytest.raises(DefinitionError, match=complaint):
        run(Formula(text, **options), H="2 m")


@pytest.mark.parametrize(
    "text", ["sqrt(-a)", "1 / (a - 2)", "log(a - 2)", "(-a)**0.5", "exp(1000 * a)", "asin(a)"]
)
def test_a_value_that_does_not_exist_is_an_error_and_never_a_nan(text):
    with pytest.raises(NoSolution, match="y has no finite value for a = 2"):
        run(Formula(f"y = {text}"), a=2)
