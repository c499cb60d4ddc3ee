"""`TableInput` and `Each`, against plain loops."""

import copy
import math
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import seacalc
from seacalc import (
    Calc,
    Check,
    Choice,
    Count,
    Each,
    Formula,
    Given,
    If,
    Input,
    InputError,
    NoSolution,
    Only,
    Running,
    Same,
    Select,
    TableInput,
    Use,
)
from seacalc.engine import NotChecked, Warn
from seacalc.engine.core.errors import DefinitionError
from tests.calculator.checker import check_sheet

FILL = TableInput(
    "fill",
    "Layers of fill",
    row="layer",
    columns=[
        Input("d", "Thickness", "m", above=0),
        Input("gamma", "Unit weight", "kN/m3", default=18, usual=(12, 24)),
        Input("phi", "Friction angle", "deg", above=0, below=90),
        Input("delta", "Wall friction", "deg", default=0, at_most="phi"),
        Input("c", "Cohesion", "kPa", optional=True),
        Choice("state", "State", ["active", "at_rest"]),
    ],
)
THRUST = Calc(
    "thrust",
    "Thrust",
    inputs=[FILL, Input("q", "Surcharge", "kPa", default=0), Input("p_allow", "Allowed", "kPa", default=60)],
    steps=Each(
        "fill",
        [
            Running("s_0", "s_1", add="gamma * d", description="Vertical stress"),
            Select(
                "state",
                {"active": Formula("K = tan('45 deg' - phi / 2)**2"), "at_rest": Formula("K = 1 - sin(phi)")},
            ),
            Formula("p = K * (q + s_1)", requires={"p < '900 kPa'": "it bursts"}),
            Formula("P = K * (q + (s_0 + s_1) / 2) * d"),
            If(Given("c"), NotChecked("Cohesion.")),
            Warn("$K$ = {K} is high.", when="K > 0.6"),
            Check("p <= p_allow", "Pressure"),
        ],
        columns=["K", "P"],
        total={"P_h": "P"},
        greatest={"p_max": "p"},
        least={"K_min": "K"},
    ),
)
TWO = [dict(d=2, phi=30), dict(d=3, phi=20, gamma=20, state="at_rest")]
layers = st.lists(
    st.fixed_dictionaries(
        dict(
            d=st.floats(0.1, 3),
            gamma=st.floats(12, 22),
            phi=st.floats(20, 44),
            state=st.sampled_from(["active", "at_rest"]),
        )
    ),
    min_size=1,
    max_size=8,
)


def by_a_loop(rows, q):
    stress, thrust, pressures = q, 0, []
    for row in rows:
        sine = math.sin(math.radians(row["phi"]))
        K = (1 - sine) / (1 + sine) if row["state"] == "active" else 1 - sine
        thrust += K * (stress + row["gamma"] * row["d"] / 2) * row["d"]
        stress += row["gamma"] * row["d"]
        pressures.append(K * stress)
    return thrust, max(pressures)


@given(layers)
def test_single_calls_arrays_and_sheets_agree_with_a_loop(rows):
    table = THRUST.evaluate(fill=rows, q=[0, 40], outputs=["P_h", "p_max"])
    for at, q in enumerate([0, 40]):
        (thrust, pressure), result = by_a_loop(rows, q), THRUST(fill=rows, q=q)
        assert [result["P_h"].m, result["P"].m.sum(), table["P_h"].m[at]] == pytest.approx([thrust] * 3)
        assert [result["p_max"].m, table["p_max"].m[at]] == pytest.approx([pressure] * 2)
        assert result.passed == table.passed[at] == (pressure <= 60)
        assert table.utilisation["p"][at] == pytest.approx(pressure / 60)
    assert check_sheet(result.to_latex()) > 0


def test_only_governing_rows_are_worked_but_every_rows_remarks_reach_the_result():
    result = THRUST(fill=[dict(d=1, phi=40), dict(d=1, phi=10, c=5), dict(d=0.1, phi=11), dict(d=9, phi=30)])
    sheet = result.to_latex()
    assert ["Layer 1, in" in sheet, "Layer 2, in" in sheet, "Layer 4, in" in sheet] == [True, False, True]
    assert result.warnings == ["Layer 2 and 1 more: K = 0.7041 is high."]
    assert "Cohesion." in sheet and result.checks[0].case == "layer 4"


def test_a_row_with_no_equilibrium_is_named():
    rows = [dict(d=1, phi=30), dict(d=200, phi=30)]
    with pytest.raises(NoSolution, match=r"Layer 2\. No equilibrium: it bursts"):
        THRUST(fill=rows)
    assert list(THRUST.evaluate(fill=TWO, q=[0, 5000]).valid) == [True, False]


def test_every_form_of_a_table_gives_one_result_one_hash_and_one_case_file(tmp_path):
    (path := tmp_path / "fill.csv").write_text(
        "Thickness [cm];phi;gamma;State\n200;30;;\n300;20;20,0;at rest\n"
    )
    by_column = dict(d=np.array([2.0, 3]), phi=[30, 20], gamma=[None, 20], state=[None, "at_rest"])
    text = "d=2, phi=30; d=3 m, phi=20°, gamma=20, state=at rest"
    results = [THRUST(fill=each) for each in (TWO, path, by_column, text)]
    assert len({each.to_latex() for each in results}) == 1
    for result in results:
        result.save(tmp_path / "case.toml")
        assert seacalc.load(tmp_path / "case.toml", calcs=[THRUST])["P_h"] == result["P_h"]
        (tmp_path / "case.toml").unlink()


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (dict(d=0, phi=30), "in layer 2, d = 0 m is impossible"),
        (dict(d=1), "in layer 2, the friction angle phi is missing"),
        (dict(d=1, phi=30, delta=31), "in layer 2, delta = 31 deg is impossible"),
        (dict(d="1 kPa", phi=30), "in layer 2, d = '1 kPa'"),
        (dict(d=1, phi=30, gama=3), "Did you mean gamma"),
        (dict(d=1, phi=30, state="passive"), "'active' or 'at_rest'"),
        (dict(d=math.inf, phi=30), "in layer 2, d = "),
    ],
)
def test_a_bad_cell_is_refused_with_its_row_and_cause(row, cause):
    with pytest.raises(InputError, match=cause):
        THRUST(fill=[dict(d=1, phi=30), row])


def test_an_unusual_cell_warns():
    assert THRUST(fill="d=1, phi=30; d=1, phi=30, gamma=1.8").warnings[0].startswith("Layer 2: gamma = 1.8")


def test_a_long_table_prints_a_sample_and_its_governing_row():
    count = 100_000
    result = THRUST(fill=dict(d=np.full(count, 5e-5), phi=np.full(count, 30.0)))
    assert result["P_h"].m == pytest.approx(18 * 5**2 / 6) and len(result["K"]) == count
    assert (
        "50 of the 100,000 layers are shown" in result.to_latex() and "Layer 100000, in" in result.to_latex()
    )


def test_rows_that_are_left_out_are_not_gathered_and_counts_may_differ_by_case():
    odd = Each(
        Count("term", "n"),
        [Only("floor(i / 2) < i / 2"), Formula("x = i")],
        total={"S": "x"},
        least={"m": "x"},
    )
    calc = Calc("odd", "Odd", inputs=[Input("n", "Count")], steps=odd)
    assert list(calc.evaluate(n=[1, 6, 2001], outputs=["S"])["S"].m) == [1, 9, 1001**2]
    assert calc(n=6)["S"].m == 9 and calc(n=6)["m"].m == 1


def test_a_sub_calc_takes_the_table_and_its_checks_count():
    outer = Calc(
        "outer",
        "Outer",
        inputs=[TableInput("soil", "Soil", row="layer", columns=FILL.columns), Input("w", "Load", "kPa")],
        steps=Use(THRUST, {"fill": Same("soil"), "q": "2 * w"}, {"P": "P_h"}, suffix="_loaded"),
    )
    assert outer(soil=TWO, w=10)["P"] == THRUST(fill=TWO, q=20)["P_h"]
    assert outer.evaluate(soil=TWO, w=[10], outputs=["P"])["P"].m == pytest.approx(
        THRUST(fill=TWO, q=20)["P_h"].m
    )
    assert [each.name for each in outer(soil=TWO, w=10).checks] == ["p_loaded"]


def test_a_sub_calc_takes_a_choice_and_an_optional_number():
    inputs = [each for each in seacalc.earth_pressure.fields if each.name in ("side", "f_a")]
    given = {"H": "'6 m'", "gamma": "'18 kN/m3'", "phi": "'30 deg'", "side": Same(), "f_a": Same()}
    outer = Calc("outer", "Outer", inputs=inputs, steps=Use(seacalc.earth_pressure, given, ["P_a", "P_p"]))
    assert outer()["P_a"].m == pytest.approx(108) and outer(side="passive")["P_p"].m == pytest.approx(972)


def test_a_calc_with_rows_survives_copying_and_pickling():
    expected = THRUST(fill=TWO)["P_h"]
    assert (
        copy.deepcopy(THRUST)(fill=TWO)["P_h"]
        == pickle.loads(pickle.dumps(THRUST))(fill=TWO)["P_h"]
        == expected
    )


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        (Each("fil", Formula("x = d")), "runs over fil, which is no TableInput"),
        (Each("fill", Formula("x = d"), total={"S": "y"}), "uses y"),
        (Select("stat", {}), "no Choice and no Flag"),
        (Select("state", {"passive": []}), "'passive' is no value of state"),
    ],
)
def test_a_slip_is_found_when_the_calc_is_defined(step, cause):
    with pytest.raises(DefinitionError, match=cause):
        Calc("own", "Own", inputs=[FILL], steps=step)
