import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize

from seacalc import bore_on_wall

G = 9.81
PAPER = dict(H_b=3.5, h_w=1.5, m=20)
bores = st.fixed_dictionaries(dict(H_b=st.floats(1, 10), h_w=st.floats(0, 1), m=st.floats(10, 140)))


@given(bores)
def test_the_bores_speed_conserves_mass_and_momentum(bore):
    result = bore_on_wall(**bore)
    ahead, speed = result["h"].m, result["C_b"].m
    behind = ahead + bore["H_b"]
    flow = speed * ahead
    assert flow**2 / ahead + G * ahead**2 / 2 == pytest.approx(flow**2 / behind + G * behind**2 / 2)


@given(bores)
def test_the_crest_clears_a_bore_reflected_by_shallow_water_theory(bore):
    result = bore_on_wall(**bore)
    ahead = result["h"].m
    behind = ahead + bore["H_b"]

    def change_of_speed(low, high):
        return (high - low) * math.sqrt(G * (low + high) / (2 * low * high))

    inflow = change_of_speed(ahead, behind)
    reflected = optimize.brentq(lambda depth: change_of_speed(behind, depth) - inflow, behind, 1e4)
    assert result["H_needed"].m > bore["h_w"] + reflected - ahead > bore["h_w"] + result["R_paper"].m


def test_the_papers_wall_is_overtopped():
    result = bore_on_wall(**PAPER, H_crest=9.15)
    assert not result.passed and result.checks[0].title == "Overtopping"
    assert result.checks[0].required.m == pytest.approx(16.18, abs=0.005)
    assert any("is overtopped" in each for each in result.warnings)


def test_settlement_counts_against_the_crest_and_a_short_freeboard_fails():
    assert not bore_on_wall(**PAPER, H_crest=16.5, s=0.5).passed
    result = bore_on_wall(**PAPER, H_crest=16.5, f_b=2)
    assert {check.name: check.passed for check in result.checks} == {"overtopping": True, "freeboard": False}


def test_a_given_run_up_cannot_bring_the_crest_below_the_water_that_the_force_implies():
    assert bore_on_wall(**PAPER, R_u=12)["H_needed"].m == 13.5
    low = bore_on_wall(**PAPER, R_u=2.12)
    assert low["H_needed"].m == pytest.approx(math.sqrt(2 * 662.54 / 9.787), rel=1e-4)
    assert "less than twice" in low.warnings[0]


def test_a_dry_bed():
    result = bore_on_wall(H_b=3.5, h_w=0, m=100, T=1000)
    assert (result["R_u"].m, result["R_paper"].m) == pytest.approx((51, 0), abs=0.05)


@pytest.mark.parametrize(("h_w", "m", "outside"), [(1.5, 20, False), (5, 20, True), (0, 160, True)])
def test_it_warns_outside_ramsdens_tests(h_w, m, outside):
    assert any("extrapolated" in each for each in bore_on_wall(H_b=3.5, h_w=h_w, m=m).warnings) == outside


def test_a_low_bore_in_deep_water_warns_of_its_run_up():
    assert "follows the depth" in bore_on_wall(H_b=0.1, h_w=10, m=20).warnings[-1]
