"""Bearing capacity, alone and as a wall's check."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import Calc, Input, InputError, NoSolution, bearing_capacity
from seacalc.soil.foundation import FOUNDATION, bearing_check
from tests.calculator.checker import check_sheet

SAND = {"B": 2, "D": 1, "gamma": 18, "phi": 30, "V": 300}
CLAY = {"B": 2, "D": 1, "gamma": 18, "c_u": 50, "V": 100}


def q_ult(base, **changes):
    return bearing_capacity(**base | changes)["q_ult"].m


def test_the_factors_are_those_of_prandtl_and_reissner():
    result = bearing_capacity(**SAND)
    assert [result[n].m for n in ("N_q", "N_c", "N_gamma")] == pytest.approx([18.40, 30.14, 20.09], abs=0.005)
    assert q_ult(SAND, c=10) == pytest.approx(10 * 30.14 + 18 * 18.40 + 18 * 20.09, rel=2e-4)


def test_clay_gives_prandtls_load_and_half_of_it_on_the_point_of_sliding():
    assert q_ult(CLAY) == pytest.approx(5.1416 * 50 + 18, rel=1e-5)
    assert q_ult(CLAY, H=100) == pytest.approx(5.1416 * 25 + 18, rel=1e-5)
    assert q_ult(CLAY, alpha=10) == pytest.approx((5.1416 - 2 * 0.174533) * 50 + 18, rel=1e-5)


def test_cohesion_is_an_all_round_pressure_by_caquots_theorem():
    shift = 10 / math.tan(math.radians(30))
    shifted = q_ult(SAND, H=90, D=1 + shift / 18, V=300 + 2 * shift)
    assert q_ult(SAND, H=90, c=10) == pytest.approx(shifted - shift)


def test_a_tilted_base_reduces_sand_by_one_factor():
    assert q_ult(SAND, alpha=10) / q_ult(SAND) == pytest.approx((1 - 0.174533 * 0.57735) ** 2, rel=1e-5)


def test_water_runs_from_buoyant_to_dry():
    assert q_ult(SAND, d_w=0, gamma_sat=20) == q_ult(SAND, d_w=-5, gamma_sat=20) == q_ult(SAND, gamma=10)
    assert q_ult(SAND, d_w=3) == q_ult(SAND)
    assert q_ult(SAND, d_w=2) == pytest.approx((q_ult(SAND, d_w=1) + q_ult(SAND)) / 2)


@pytest.mark.parametrize("d_w", [0, -2, -50])
def test_the_depth_of_the_sea_does_not_change_what_a_clay_can_carry(d_w):
    result = bearing_capacity(**CLAY, d_w=d_w, gamma_sat=20)
    assert result["FS_bearing"].m == pytest.approx(2 * (5.1416 * 50 + 10) / 100, rel=1e-5)


def test_a_resultant_outside_the_base_does_not_hang_on_suction():
    (check,) = bearing_capacity(B=4, V=100, e=2.5, c_u=200, gamma=19, d_w=-5).checks
    assert not check.passed and "no capacity" in check.reason


def test_no_friction_points_to_the_undrained_strength():
    with pytest.raises(InputError, match="leave it out and give c_u"):
        bearing_capacity(B=2, V=50, gamma=18, phi=0, c=30)


def test_with_both_strengths_both_are_checked():
    both = bearing_capacity(**SAND, c_u=50)
    assert [(c.name, c.passed) for c in both.checks] == [
        ("FS_bearing", True),
        ("FS_bearing_undrained", False),
    ]
    assert (both["q_ult"].m, both["q_ult_undrained"].m) == (q_ult(SAND), q_ult(CLAY))


@given(e=st.floats(0, 0.4), H=st.floats(0, 50), soil=st.sampled_from([SAND, CLAY]))
def test_an_eccentric_load_acts_on_a_narrower_strip_whatever_its_signs(e, H, soil):
    assert q_ult(soil, e=-e, H=-H) == pytest.approx(q_ult(soil, B=2 - 2 * e, H=H))


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        (SAND | {"e": 1}, "outside the base"),
        (SAND | {"H": -400}, "inclined"),
        (SAND | {"H": 340, "c": 20, "D": 0}, "inclined"),
        (CLAY | {"H": 101}, "shears the clay"),
    ],
)
def test_no_capacity_is_no_solution(inputs, reason):
    with pytest.raises(NoSolution, match=reason):
        bearing_capacity(**inputs)


@pytest.mark.parametrize(
    ("change", "reason"), [({"phi": None}, "give phi"), ({"gamma": 9, "d_w": 0}, "heavier than water")]
)
def test_impossible_ground_is_refused(change, reason):
    with pytest.raises(InputError, match=reason):
        bearing_capacity(**SAND | change)


def wall_with(**options):
    loads = {"N": 300, "T": 40, "U": 60}
    lengths = {"H": 5, "b": 2, "e": 0.1, "h": 0}
    inputs = [
        *(Input(name, name, "kN/m", default=each) for name, each in loads.items()),
        *(Input(name, name, "m", default=each) for name, each in lengths.items()),
        Input("gamma_w", "Water", "kN/m3", default=10),
    ]
    return Calc(
        "wall", "Wall", inputs=[*inputs, *FOUNDATION], steps=[bearing_check("b", "N", "T", "e", **options)]
    )


@pytest.mark.parametrize(
    ("options", "given", "d_w"),
    [({}, {}, None), ({}, {"z_w_f": 1}, 2), ({"water": "h"}, {}, 1), ({"water": "h"}, {"z_w_f": 1}, 2),
     ({"water": "h"}, {"h": 3, "z_w_f": 1}, -2)],
)  # fmt: skip
def test_a_wall_checks_bearing_as_the_calc_does(options, given, d_w):
    wall = wall_with(**options)(phi_f=30, c_u=50, D_f=1, **given)
    alone = bearing_capacity(**SAND, c_u=50, H=40, e=0.1, d_w=d_w)
    assert [c.value.m for c in wall.checks] == pytest.approx([c.value.m for c in alone.checks])
    assert check_sheet(wall.to_latex())


def test_ground_that_gives_uplift_is_submerged_wherever_its_water_table_was():
    wall = wall_with(water="h", uplift=("U", "U * 2 * b / 3"))
    deep = wall(phi_f=30, z_w_f=10)
    assert deep["FS_bearing"] == wall(phi_f=30)["FS_bearing"] < wall(phi_f=30, z_w_f=10, U=0)["FS_bearing"]
    assert "is not used" in deep.warnings[0]


def test_the_total_load_is_still_given_by_name():
    result = wall_with(water="h", uplift=("U", "U * 2 * b / 3"))(c_u=50)
    assert (result["V_total"].m, result["e_total"].m) == pytest.approx((360, (30 - 60 / 3) / 360))


def test_a_wall_without_a_soil_lists_bearing_as_not_checked():
    result = wall_with()()
    assert not result.checks and "Bearing capacity of the foundation" in result.to_latex()


@pytest.mark.parametrize("soil", [{"phi_f": 40}, {"c_u": 200}])
def test_no_capacity_fails_a_walls_check(soil):
    wall, loads = wall_with(), {"N": [300, -1, 300, 300], "e": [0, 0, 1, 0], "T": [0, 0, 0, 500]}
    table = wall.evaluate(**soil, **loads)
    assert table.valid.all() and list(table.passed) == [True, False, False, False]
    for case in np.transpose(list(loads.values()))[1:]:
        (check,) = wall(**soil, **dict(zip(loads, case, strict=True))).checks
        assert not check.passed and "no capacity" in check.reason
