"""What a teacher's own calc gets: its definition, its units, its checks and its copies."""

import copy
import math
import pickle

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import seacalc
from seacalc import Calc, Check, Choice, Formula, If, Input, InputError, NoSolution
from seacalc.engine.core.errors import DefinitionError
from tests.engine.core.own import calc, run

H = Input("H", "Height", "m")


def defined(**changes):
    return Calc("own", "Own", **dict(inputs=[H], steps=[Formula("y = 2 * H")]) | changes)


@pytest.mark.parametrize(
    ("define", "said"),
    [
        (lambda: defined(steps=[If("H > '5 m'", [Formula("y = Hh")], [Formula("y = H")])]), "uses Hh"),
        (lambda: defined(steps=[Formula("y = H", warns={"z > 0": "odd"})]), "uses z"),
        (lambda: defined(steps=[Check("H <= H_max", "Height")]), "uses H_max"),
        (lambda: defined(results=["Y"]), "results= names Y.*Did you mean y"),
        (lambda: defined(curve=("h", ["y"])), "curve= runs along h.*Did you mean H"),
        (lambda: defined(curve=("H", ["z"])), "curve= names z"),
        (lambda: defined(curve="H"), r"Write curve=\("),
        (lambda: defined(example={"B": 1}), "example= names B"),
        (lambda: defined(inputs=["H"]), "not an input"),
        (lambda: defined(inputs=[Input("H", "Height", "m", below="B")]), "range of H uses B"),
        (lambda: Input("q", "Load", "kPa", default="10 m"), "default='10 m' of the input q"),
        (lambda: Input("q", "Load", slider=(10, 1)), r"Write slider=\(low, high\)"),
        (lambda: Input("q", "Load", usual=5), r"Write usual=\(low, high\)"),
        (lambda: Input("lambda", "Slenderness"), "Call it lambda_"),
        (lambda: Input("c'", "Cohesion"), "c_prime"),
        (lambda: Choice("soil", "Soil", "sand"), "list of words"),
        (lambda: Formula("x = 2 * lambda"), "Write lambda_"),
        (lambda: Formula("x = 1 if H > 0 else 2"), r"If\(condition"),
        (lambda: If(True, []), "not a comparison"),
        (lambda: Formula(sympy.Eq(sympy.Symbol("s"), sympy.sympify("M * y / I"))), "root of -1"),
        (lambda: calc(Formula(sympy.Eq(sympy.Symbol("e"), sympy.sympify("s / E"))), s="", E=""), "Euler"),
    ],
)
def test_a_slip_is_explained_when_the_calc_is_defined(define, said):
    with pytest.raises(DefinitionError, match=said):
        define()


def test_what_is_plain_enough_is_accepted():
    load = Input("q", "Load", "kPa", default="0.01 MPa", at_most="20 kPa", slider=(1, 10))
    angle = Input("phi", "Angle", "deg", default=30, below="45")
    branch = If(sympy.Symbol("q") > 0, Formula("y = q"), Formula("y = 0 * q"))
    own = defined(inputs=[load, angle], steps=branch, results="y", curve=("q", "y"))
    assert own()["y"].m == pytest.approx(10) and load.slider == (1, 10, 0.1) and own.dashboard()
    for impossible in (dict(q=21), dict(phi=46)):
        with pytest.raises(InputError, match="impossible"):
            own(**impossible)


def test_sympy_equations_keep_their_meaning():
    y, w, phi, strength = sympy.symbols(r"y w \phi f_{ck}")
    assert run(Formula(sympy.Eq(y, 2 * strength)), f_ck="30 MPa")["y"].m == pytest.approx(60)
    assert r"\exp" in run(Formula(sympy.Eq(y, sympy.exp(sympy.tan(phi)))), phi="30 deg").to_latex()
    pieces = Formula(sympy.Eq(y, 2 * sympy.Piecewise((w, w < 1), (1, (w >= 1) & (w < 3)))))
    assert calc(pieces, w="").evaluate("y", w=[0.25, 2, 4])["y"].m == pytest.approx(
        [0.5, 2, np.nan], nan_ok=True
    )
    assert run(pieces.using(w="x"), x=2)["y"].m == 2
    with pytest.raises(NoSolution, match="none of the pieces"):
        run(pieces, w=4)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("sec(acot(x))", math.sqrt(5) / 2),
        ("csc(atan2(x, -x))", math.sqrt(2)),
        ("coth(x) + asinh(x) + acosh(x) + atanh(1 / x)", 1 / math.tanh(2) + 1.443635 + 1.316958 + 0.549306),
    ],
)
def test_more_functions_are_worked_and_printed(text, value, tmp_path):
    own = calc(f"varepsilon = {text}", x="")
    assert [own(x=2)["varepsilon"].m, *own.evaluate("varepsilon", x=[2])["varepsilon"].m] == pytest.approx(
        [value] * 2
    )
    own(x=2).save(tmp_path / "own.pdf")


@pytest.mark.parametrize(
    ("text", "typed", "number", "unit"),
    [
        ("y = 2 * pi * f", dict(f="2 Hz"), 4 * math.pi, "1/s"),
        ("y = w * G_s", dict(w="25 %", G_s=2.7), 0.675, ""),
        ("y = w / 2", dict(w="25 %"), 12.5, "%"),
        ("y = P / A", dict(P="50 kN", A="200 mm2"), 250, "MPa"),
        ("y = P / A", dict(P="50 kN", A="2 m2"), 25, "kPa"),
        ("y = E * I", dict(E="30 GPa", I="0.02 m4"), 6e5, "kN*m**2"),
        ("y = a * T * L", dict(a="1.2e-5 1/K", T="30 K", L="6 m"), 0.00216, "m"),
        (Formula("y = m / V", unit="g/cm3"), dict(m="0.12 kg", V="60 cm3"), 2, "g/cm**3"),
    ],
)
def test_a_result_is_in_the_unit_that_a_reader_expects(text, typed, number, unit):
    found = run(text, **typed)["y"]
    assert (found.m, found.m_as(unit)) == pytest.approx((number, number))


@pytest.mark.parametrize(
    ("unit", "typed", "number"),
    [("kN m", "5 KNm", 5), ("kN m", "5e6 Nmm", 5), ("MPa", "210 Gpa", 210e3), ("in", "5 1/2 in", 5.5),
     ("in", "5’ 6”", 66), ("in", "1'-2¾\"", 14.75), ("in", '3/8"', 0.375)],
)  # fmt: skip
def test_engineers_spellings(unit, typed, number):
    assert calc("y = a", a=unit)(a=typed)["y"].m == pytest.approx(number)


def test_a_fraction_that_lost_its_space_is_not_guessed_at():
    with pytest.raises(InputError, match="ambiguous"):
        calc("y = a", a="in")(a="51/2 in")


def test_symbols_and_units_print_as_in_a_book():
    result = run("Delta_max = min(a, 2 * a, 3 * a)", a="3 %/m")
    assert r"\Delta_{" in result.to_latex() and result.to_latex().count(r"\min") == 2
    assert r"\text{\%/m}" in result.to_latex() and "%/m" in result.to_html()
    assert "print alike" in run("y = x1 - x_1", x1=5, x_1=2).warnings[0]


@given(st.lists(st.integers(1, 99), min_size=2, max_size=2))
def test_a_sum_that_cancels_is_zero_in_an_array_too(tenths):
    level = calc("f = H - d - a", "r = sqrt(f * H)", Check("f >= 0", "Freeboard"), H="m", d="m", a="m")
    d, a, H = (each / 10 for each in (*tenths, sum(tenths)))
    assert level(H=H, d=d, a=a).passed
    assert level.evaluate(H=[H - 0.1, H, H + 0.1], d=d, a=a).passed.tolist() == [False, True, True]


@pytest.mark.parametrize(
    ("text", "bad"), [("sqrt(x)", -1), ("log(x)", 0), ("1 / x", 0), ("asin(x)", 2), ("tan(x * '1 deg')", 90)]
)
def test_what_has_no_value_is_no_solution_in_a_call_and_in_an_array(text, bad):
    own = calc(f"y = {text}", Check("x <= 100", "Anything"), x="")
    with pytest.raises(NoSolution, match="no finite value"):
        own(x=bad)
    rows = own.evaluate(x=[0.5, bad])
    assert (
        rows.valid.tolist() == rows.passed.tolist() == [True, False] and "no finite value" in rows.reason[1]
    )


def test_a_ratio_that_rounding_took_past_one_has_an_arccosine():
    pipe = calc("theta = acos(1 - 2 * h / D)", h="mm", D="m")
    assert [
        pipe(h=1400, D=1.4)["theta"].m,
        *pipe.evaluate("theta", h=[1400], D=1.4)["theta"].m,
    ] == pytest.approx([180] * 2)


@pytest.mark.parametrize(("s", "utilisation"), [(-2.85, 2.85 / 2.9), (-3, 3 / 2.9), (1, 0)])
def test_a_check_against_a_negative_limit_has_a_utilisation(s, utilisation):
    (check,) = run(Check("s >= s_t", "Tension"), s=s, s_t=-2.9).checks
    assert check.utilisation == pytest.approx(utilisation) and check.passed == (utilisation <= 1)


def test_a_check_on_an_expression_is_named_and_swept_as_that_expression():
    own = calc(
        Check("W * mu / P >= 1.5", "Base sliding"), Check("2 * P <= W", "Base sliding"), W="", mu="", P=""
    )
    result = own(W=100, mu=0.5, P=20)
    assert [each.name for each in result.checks] == ["check_base_sliding", "check_base_sliding_again"]
    assert own.sweep(W=100, mu=0.5, P=[20, 50])["check_base_sliding"].m == pytest.approx([2.5, 1])


@pytest.mark.parametrize("name", seacalc.catalogue.NAMES)
def test_a_copied_or_pickled_result_prints_the_same_sheet(name):
    original = getattr(seacalc, name)
    result = original(**original.example)
    assert (
        copy.deepcopy(result).to_latex() == pickle.loads(pickle.dumps(result)).to_latex() == result.to_latex()
    )
    assert pickle.loads(pickle.dumps(original)) is original


def test_a_copy_of_ones_own_calc_works_as_it_was_written():
    weight = Formula("W = min(gamma * b * H - U, 1 * U / b * H + 0 * U)")
    own = calc(weight, Check("W >= U", "Flotation"), gamma="", b="", H="", U="")
    typed = dict(gamma=25, b=6, H=8, U=600)
    sheet = own(**typed).to_latex()
    for other in (copy.deepcopy(own), pickle.loads(pickle.dumps(own))):
        assert other(**typed)["W"].m == 600 and other(**typed).to_latex() == sheet
    assert pickle.loads(pickle.dumps(weight.expr)).subs(typed) == 600


def test_a_moment_per_metre_is_not_shown_as_a_force():
    result = calc("M_o = P * H / 3", "V = P * H", P="kN/m", H="m")(P=90, H=5)
    assert [result.scope.values[name].text() for name in ("M_o", "V")] == ["150 kN m/m", "450 kN"]


def test_a_notebook_shows_bad_input_without_a_traceback():
    from IPython.core.interactiveshell import InteractiveShell

    shell, shown = InteractiveShell(), []
    shell._showtraceback = lambda kind, error, lines: shown.extend(lines)
    shell.run_cell("import seacalc; seacalc.earth_pressure(H=-1, gamma=18, phi=30)")
    assert len(shown) == 1 and "H = -1 is impossible" in shown[0]
