"""The energy line, against an adaptive integration, and its ground as it comes from a survey."""

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

import seacalc
from seacalc import InputError, NoSolution, energy_grade_line

DUNE = energy_grade_line.example
POINTS = np.array(DUNE["ground"], dtype=float)


def integrated(ground, R, x_R, x, n, alpha):
    def depth(at, E):
        return max(E - np.interp(at, *ground.T), 1e-12) / (1 + alpha**2 * (1 - at / x_R) / 2)

    def slope(at, E):
        return [-9.81 * n**2 * alpha**2 * (1 - at / x_R) / depth(at, E[0]) ** (1 / 3)]

    return depth(x, solve_ivp(slope, (x_R, x), [R], rtol=1e-9, atol=1e-9).y[0, -1])


@pytest.mark.parametrize(
    ("R", "x_R", "n", "alpha"), [(10, 880, 0.03, 1), (5.1, 733, 0.04, 1.3), (13, 970, 0.07, 0.8)]
)
def test_the_march_agrees_with_an_adaptive_integration(R, x_R, n, alpha):
    result = energy_grade_line(**DUNE | dict(R=R, n=n, alpha=alpha))
    expected = [x_R, *(integrated(POINTS, R, x_R, x, n, alpha) for x in (350, 0))]
    assert [result[name].m for name in ("x_R", "h_max", "h_0")] == pytest.approx(expected, rel=5e-4)


def test_a_site_behind_a_ridge_is_dry_until_the_ridge_is_topped():
    held, topped = (energy_grade_line(**DUNE | {"R": R}) for R in (5, 5.1))
    assert held["x_R"].m == 60 and not any(held[name].m for name in ("h_max", "Fr", "u", "u_max"))
    assert "dry only while" in held.warnings[0] and topped["h_max"].m > 2
    assert not energy_grade_line(**DUNE | {"x": 950}).warnings


def test_the_speed_has_a_floor_at_the_site_and_no_cap():
    slow = energy_grade_line(**DUNE | {"x": 850})
    fast = energy_grade_line(ground=[[0, 0], [500, 50]], R=45, x=0, n=0)
    assert slow["u"].m < 1 and slow["u_max"].m == 3
    assert fast["u_max"].m == pytest.approx((9.81 * 30) ** 0.5) and "No cap" in fast.warnings[0]


def test_a_long_plain_is_warned_of():
    result = energy_grade_line(ground=[[0, 0], [8000, 3]], R=2.5, x=100)
    assert result["h_0"].m > 2.5 and "Friction sets the depth" in result.warnings[0]


@given(heights=st.lists(st.floats(-2, 12), min_size=1, max_size=6), x=st.floats(0, 200))
def test_a_higher_run_up_never_lowers_the_energy_line(heights, x):
    ground = [[100 * at, z] for at, z in enumerate([0, *heights, 20])]
    heads = energy_grade_line.evaluate(ground=ground, x=x, R=np.linspace(1, 19, 7))["h_E"].m
    assert (np.diff(heads) >= -1e-3).all()


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_survey_of_thousands_of_points_gives_the_same_flow_on_a_short_sheet(kind, tmp_path):
    x = np.linspace(0, 1000, 3001)
    rows = [["Easting", "Distance (m)", "Elevation [ft]"]]
    rows += np.c_[x + 5e5, x, np.interp(x, *POINTS.T) / 0.3048].tolist()
    path = tmp_path / f"survey.{kind}"
    if kind == "csv":
        path.write_text("\n".join(",".join(map(str, row)) for row in rows))
    else:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(path)
    result, plain = energy_grade_line(**DUNE | {"ground": path}), energy_grade_line(**DUNE)
    assert result["h_max"].m == pytest.approx(plain["h_max"].m)
    assert result.to_latex().count("\n") < plain.to_latex().count("\n") + 5


@pytest.mark.parametrize(
    "ground",
    [POINTS, [(f"{x / 1000} km", z) for x, z in POINTS], {"x": POINTS[:, 0], "z": POINTS[:, 1]}],
)
def test_the_ground_may_be_written_in_other_ways_and_is_saved(ground, tmp_path):
    result = energy_grade_line(**DUNE | {"ground": ground})
    result.save(tmp_path / "site.toml")
    assert result["h_0"] == energy_grade_line(**DUNE)["h_0"] == seacalc.load(tmp_path / "site.toml")["h_0"]


@pytest.mark.parametrize(
    ("changes", "error", "words"),
    [
        ({"ground": [[0, 0]]}, InputError, "only one point"),
        ({"ground": [[5, 0], [900, 20]]}, InputError, "must be 0"),
        ({"ground": [[0, 0], [500, 3], [500, 20]]}, InputError, "point 3 is at 500 m"),
        ({"ground": [[0, 0], [500, 3, 20]]}, InputError, "point 2"),
        ({"ground": [[0, 0], [500, "3 kPa"]]}, InputError, "point 2"),
        ({"x": 1001}, InputError, "beyond the last point"),
        ({"R": 0}, InputError, "not above the ground"),
        ({"R": 15}, NoSolution, "never reaches"),
    ],
)
def test_ground_that_will_not_do_is_refused(changes, error, words):
    with pytest.raises(error, match=words):
        energy_grade_line(**DUNE | changes)


def test_sizing_finds_the_floor_the_setback_or_the_dune():
    frictionless = dict(ground=[[0, 0], [400, 20]], R=15, n=0)
    assert energy_grade_line.size("z_floor", **frictionless, x=100)["z_floor"].m == 10
    assert energy_grade_line.size("x", **frictionless, z_floor=3)["x"].m == 240
    dune = energy_grade_line.size("ground.2.z", between=(5, 12), step=0.5, **DUNE, z_floor=1)
    assert dune["x_R"].m == 60 and dune.inputs["ground.2.z"] == 10


def test_it_takes_a_run_up_and_gives_the_building_its_depth_and_speed():
    wave = seacalc.tsunami_runup(H=1.2, d=4000, cot_beta=400)
    site = energy_grade_line(wave, ground=POINTS, x=780)
    assert site["R"].m == pytest.approx(wave["H_r"].m) and site["u"] < site["u_max"]
    assert "ASCE" not in site.to_latex()
    for loads in (seacalc.building_loads(site), seacalc.tsunami_load_model(site, model="ciria")):
        assert [loads["h"].m, loads["u"].m] == pytest.approx([site["h_max"].m, 3])
    for loads in (seacalc.fema55_loads(site), seacalc.tsunami_load_comparison(site)):
        assert loads["h"].m == pytest.approx(site["h_max"].m)
    with pytest.raises(InputError, match="a dry site"):
        seacalc.building_loads(energy_grade_line(wave, ground=POINTS, x=990))


def test_a_plans_easting_is_not_taken_for_the_distance_inland(tmp_path):
    path = tmp_path / "survey.csv"
    path.write_text("X (m),Y (m),Z (m)\n0,0,0\n60,80,20")
    with pytest.raises(InputError, match="places on a plan"):
        energy_grade_line(ground=path, R=3, x=5)
    path.write_text("x,y,z\n0,7,0\n100,7,20")
    assert energy_grade_line(ground=path, R=3, x=5)["x_R"].m == pytest.approx(15)
