import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seacalc import Formula, InputError, NoSolution, earth_pressure, waterfront_wall
from seacalc.cli import main
from seacalc.engine.dashboard.board import Dashboard
from tests.engine.explore.toys import of_x

WALL = waterfront_wall.example


def passes(**inputs):
    try:
        return waterfront_wall(**inputs).passed
    except (InputError, NoSolution):
        return False


@settings(max_examples=4)
@given(k_h=st.floats(0, 0.2), h_t=st.floats(0, 3), H=st.floats(5, 10))
def test_the_width_is_the_first_that_single_calls_pass(k_h, h_t, H):
    inputs = WALL | dict(k_h=k_h, h_t=h_t, H=H)
    by_trial = next((n / 2 for n in range(1, 120) if passes(**inputs | dict(b=n / 2))), None)
    if by_trial:
        sized = waterfront_wall.size("b", step="50 cm", **inputs)
        assert sized.passed and sized["b"].m == by_trial


def test_each_check_gives_its_own_need_and_the_greatest_governs():
    sized = of_x("x >= '2.31 m'", "x**2 >= '30 m2'", "x <= '9 m'", above=0).size("x", x="rubbish")
    needs = {name: each and each.m for name, each in sized.sizing.needs.items()}
    assert needs == {"c0": 2.4, "c1": 5.5, "c2": None}
    assert (sized["x"].m, sized.sizing.governing) == (5.5, "c1")
    assert sized.warnings == ["A greater x is not always safe: the design does not pass from 9.1 m to 100 m."]


def test_the_sheet_and_the_summary_name_the_governing_check():
    sized = waterfront_wall.size("b", **WALL)
    assert sized.sizing.governing == "FS_overturning_drawdown"
    for text in (str(sized), sized.to_latex(), sized.titled(job="7").to_html()):
        assert "The governing check is overturning, drawdown" in text and "for each check alone" in text


@pytest.mark.parametrize(
    ("check", "how", "expected"),
    [
        ("x >= '2.3 m'", {}, 2.3),  # A limit on a multiple of the step is not rounded past it.
        ("x > '2.3 m'", {}, 2.4),
        ("x >= '2.3 m'", dict(step="1 ft"), 8 * 0.3048),
        ("x >= '2.34567 m'", dict(step="0.01 mm", between=(0, 500)), 2.34567),
        ("x >= '4321.01 m'", {}, 4321.1),  # Far beyond the first scan.
        ("x >= -'3.25 m'", {}, -3.2),
        ("x <= '2.39 m'", dict(greatest=True), 2.3),
        ("abs(x - '7.2 m') <= '0.01 m'", {}, 7.2),  # Bisection would never find it.
        ("x >= '1 m'", dict(between=("3 m", "5 m")), 3),
    ],
)
def test_exact_answers(check, how, expected):
    assert of_x(check).size("x", **how)["x"].m == pytest.approx(expected, rel=1e-12)


def test_a_gap_below_the_greatest_value_is_warned_of():
    sized = waterfront_wall.size("H", greatest=True, **WALL)
    heights = [n / 10 for n in range(30, 160)]
    passing = [H for H in heights if passes(**WALL | dict(H=H))]
    failing = [H for H in heights if max(passing) > H and H not in passing]
    assert sized["H"].m == max(passing)
    spans = [[*map(float, ends)] for ends in re.findall(r"from (\S+) m to (\S+) m", sized.warnings[-1])]
    assert spans and failing == [H for H in heights if any(a <= H <= b for a, b in spans)]


def test_one_input_may_follow_the_sized_one():
    sized = waterfront_wall.size("k_h", greatest=True, **WALL | dict(k_v=lambda k_h: k_h / 2))
    k_h = sized["k_h"].m
    assert sized["k_v"].m == k_h / 2
    assert not passes(**WALL | dict(k_h=k_h + 0.01, k_v=(k_h + 0.01) / 2))


def test_a_whole_number_and_the_end_of_equilibrium():
    assert of_x("x >= 2.2", unit="", whole=True, above=0).size("x")["x"].m == 3
    holds = Formula("y = x", requires={"x < '4 m'": "it topples"})
    sized = of_x("y >= '0 m'", steps=[holds], at_least=0).size("x", greatest=True)
    assert (sized["x"].m, sized.sizing.governing) == (3.9, None)
    assert "it topples" in str(sized.scope.log.preface[0].text)


@pytest.mark.parametrize(
    ("attempt", "said"),
    [
        (
            lambda: waterfront_wall.size("b", **WALL | dict(k_h=0.45)),
            r"Sliding, earthquake \(FS_sliding\) cannot",
        ),
        (lambda: waterfront_wall.size("b", **WALL | dict(k_h=0.9)), "psi < phi"),
        (lambda: of_x("x >= '5 m'", "x <= '4 m'").size("x"), "not together: Check 0 .*; Check 1"),
        (lambda: of_x("x >= '5 m'").size("x", greatest=True), "There is no greatest x"),
    ],
)
def test_no_solution_names_the_cause(attempt, said):
    with pytest.raises(NoSolution, match=said):
        attempt()


@pytest.mark.parametrize(
    ("name", "changes", "said"),
    [
        ("bb", {}, "Did you mean b"),
        ("method", {}, "not a number"),
        ("b", dict(step=0), "above 0"),
        ("b", dict(step="2 s"), "does not convert"),
        ("b", dict(step=1e-15), "too fine"),
        ("b", dict(between=(1.01, 1.02)), "No multiple"),
        ("b", dict(between=3), "lowest and a highest"),
        ("b", dict(between=(-3, -1)), "No value of b is possible"),
        ("b", dict(phi=95), "impossible"),
    ],
)
def test_bad_requests(name, changes, said):
    with pytest.raises(InputError, match=said):
        waterfront_wall.size(name, **WALL | changes)


def test_a_calc_without_checks_cannot_be_sized():
    with pytest.raises(InputError, match="no check"):
        earth_pressure.size("H", **earth_pressure.example)
    assert Dashboard(earth_pressure, {}).size.widget.layout.display == "none"


def test_the_command(tmp_path, capsys):
    case = tmp_path / "wall.toml"
    lines = [f"{name} = {json.dumps(each)}" for name, each in WALL.items() if name != "b"]
    case.write_text("\n".join(["format = 1", 'calc = "waterfront_wall"', "[inputs]", *lines]))
    assert main(["size", str(case), "b", "--step", "0.25 m", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["values"]["b"]["value"] == 3.75
    assert passes(**WALL | dict(b=3.75)) and not passes(**WALL | dict(b=3.5))
    assert main(["size", str(case), "b", "--set", "k_h=0.45"]) == 1
    assert "cannot be met" in capsys.readouterr().err
    assert main(["size", str(case), "b", "--set", "step=3"]) == 2


def test_the_button():
    board = Dashboard(waterfront_wall, {})
    button = board.size.button
    button.click()
    assert board.inputs["b"] == waterfront_wall.size("b", **WALL)["b"].m
    assert "Sized" in board.verdict.value and "for each check alone" in board.sheet.value
    board.controls["k_h"].slider.value = 0.45
    assert "Sized" not in board.verdict.value
    button.click()
    assert "cannot be met" in board.verdict.value
