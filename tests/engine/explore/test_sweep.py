import csv
import io

import numpy as np
import pytest
from matplotlib.figure import Figure

from seacalc import InputError, NoSolution, earth_pressure, waterfront_wall
from tests.engine.explore.toys import factored

WALL = {name: each for name, each in waterfront_wall.example.items() if name not in ("b", "k_h")}


def drawn(chart):
    axes = Figure().add_subplot()
    chart.draw(axes)
    return axes


@pytest.fixture(scope="module")
def sweep():
    return waterfront_wall.sweep(k_h=[0, 0.15, 0.3, 0.9], b=["300 cm", "6 m", "-1 m"], **WALL)


def test_every_point_agrees_with_a_single_call(sweep):
    for i, k_h in enumerate([0, 0.15, 0.3]):
        for j, b in enumerate([3, 6]):
            single = waterfront_wall(k_h=k_h, b=b, **WALL)
            assert sweep["FS_sliding"][i, j].m == pytest.approx(single["FS_sliding"].m)
            assert sweep["W"][i, j].m_as("kN/m") == pytest.approx(25 * 8 * b)
            assert (sweep.passed[i, j], sweep.governing[i, j]) == (single.passed, single.governing.name)
    with pytest.raises(NoSolution):
        waterfront_wall(k_h=0.9, b=6, **WALL)
    assert "psi < phi" in sweep.reason[3, 1] and "b must be" in sweep.reason[0, 2]
    assert not sweep.valid[3].any() and set(sweep.governing[3]) == {""}


def test_the_table_has_units_and_leaves_no_number_where_there_is_none(sweep, tmp_path):
    sweep.save(tmp_path / "sweep.csv")
    rows = list(csv.DictReader(io.StringIO((tmp_path / "sweep.csv").read_text())))
    assert [(row["k_h"], row["b [m]"]) for row in rows[:4]] == [
        ("0", "3"),
        ("0", "6"),
        ("0", "-1"),
        ("0.15", "3"),
    ]
    assert float(rows[4]["q_max [kPa]"]) == pytest.approx(waterfront_wall(k_h=0.15, b=6, **WALL)["q_max"].m)
    assert rows[10]["FS_sliding"] == "" and "No equilibrium" in rows[10]["reason"]
    assert "No equilibrium" in sweep.titled(job="J7").to_html() and "b [m]" in repr(sweep)


def test_pandas(sweep):
    pytest.importorskip("pandas")
    frame = sweep.to_pandas()
    assert len(frame) == 12 and frame["FS_sliding"].isna().sum() == 6


def test_a_curve_breaks_where_there_is_no_equilibrium_and_the_requirement_is_marked():
    sweep = waterfront_wall.sweep(k_h=[0.9, 0, 0.1], b=[5, 6], FS_required_sliding=1.3, **WALL)
    axes = drawn(sweep.chart("FS_sliding"))
    lines = {line.get_label(): line for line in axes.lines}
    assert list(lines["$b$ = 6 m"].get_xdata()) == [0, 0.1, 0.9]
    assert list(np.isnan(lines["$b$ = 6 m"].get_ydata())) == [False, False, True]
    assert set(lines["Required"].get_ydata()) == {1.3}
    assert "No equilibrium" in axes.get_legend_handles_labels()[1]


def test_the_map_colours_each_cell_by_its_own_verdict():
    axes = drawn(factored.sweep(R=[20, 10, -1], S=[10, 5]).map())
    colours = {
        patch.get_label(): np.round(np.array(patch.get_facecolor()[:3]) * 255) for patch in axes.patches
    }
    expected = [
        ["Impossible input", "Passes. Strength", "Passes. Strength"],
        ["Impossible input", "FAILS. Strength", "Passes. Strength"],
    ]
    assert (axes.collections[0].get_array() == [[colours[each] for each in row] for row in expected]).all()


def test_choices_are_swept_and_one_input_may_follow_another():
    methods = ["effective_stress", "choudhury_ahmad"]
    sweep = waterfront_wall.sweep(method=methods, k_h=[0.1, 0.2], b=6, **WALL | dict(k_v=lambda k_h: k_h / 2))
    for i, method in enumerate(methods):
        single = waterfront_wall(method=method, k_h=0.2, b=6, **WALL | dict(k_v=0.1))
        assert sweep["FS_sliding"][i, 1].m == pytest.approx(single["FS_sliding"].m)
    assert np.isnan(sweep["e"].m[1]).all()
    assert sweep.chart()._repr_png_() != sweep.map()._repr_png_()


def test_a_calc_without_checks_has_curves_and_no_map(tmp_path):
    sweep = earth_pressure.sweep(**earth_pressure.example | dict(phi=range(30, 41, 5)))
    sweep.chart().save(tmp_path / "chart.svg")
    assert "<svg" in (tmp_path / "chart.svg").read_text() and "passed" not in sweep.columns()
    with pytest.raises(InputError, match="two inputs"):
        sweep.map()


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (dict(b=6, k_h=0.1), "one or two inputs"),
        (dict(b=[6], k_h=[0.1], H=[8]), "not H, b, k_h"),
        (dict(b=[], k_h=0.1), "list of finite values"),
        (dict(b=[[5, 6]], k_h=0.1), "list of finite values"),
        (dict(b=["5 s"], k_h=0.1), "does not convert"),
        (dict(b=6, k_h=[0.1], method=["guess"]), "not one of the choices"),
        (dict(b=[6], k_h=0.1, outputs=["FS_slide"]), "Did you mean FS_sliding"),
        (dict(b=[6], k_h=0.1, k_v=lambda kh: kh), "Did you mean k_h"),
        (dict(b=range(10**30), k_h=0.1), "The limit is 25,000,000"),
        (dict(b=np.ones(2000), k_h=np.ones(2000)), r"2,000 by 2,000 points .* MB\). The limit"),
    ],
)
def test_bad_requests(changes, said):
    with pytest.raises(InputError, match=said):
        waterfront_wall.sweep(**WALL | changes)
