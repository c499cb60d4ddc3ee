import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.figure import Figure
from scipy import integrate

from seacalc import (
    InputError,
    NoSolution,
    inland_reach,
    standing_wave,
    tsunami_height,
    tsunami_runup,
    tsunami_shoaling,
)

G = 9.81


def warned(result, words):
    return any(words in each for each in result.warnings)


def wave_at_the_toe(d, cot_beta, T):
    """The level and its gradient for a level of 1 at the shore, by integrating the long-wave equation."""
    k, start = (2 * math.pi / T) ** 2 * cot_beta / G, 1e-6
    solution = integrate.solve_ivp(
        lambda x, y: [y[1] / x, -k * y[0]], (start, d * cot_beta), [1, -k * start], rtol=1e-9, atol=1e-12
    )
    level, flux = solution.y[:, -1]
    return level, flux / (d * cot_beta)


@given(M_w=st.floats(6.5, 9.5), C=st.floats(0, 0.2))
def test_abes_height_is_level_near_the_source_and_then_falls_as_one_over_distance(M_w, C):
    corner = tsunami_height(M_w=M_w, R=100, C=C)["R_lim"].m
    heights = tsunami_height.evaluate(M_w=M_w, R=corner * np.array([0.01, 1, 2, 10]), C=C)["H_mean"].m
    assert heights / heights[0] == pytest.approx([1, 1, 0.5, 0.1])


def test_the_far_field_rule_warns_where_the_near_field_one_gives_more():
    result = tsunami_height(M_w=9, R="2000 km", C=0.2, source="far field")
    assert result["H_max"].m == pytest.approx(3.17, abs=0.005)
    assert warned(result, "near-field rule gives more")
    assert warned(tsunami_height(M_w=9, R="8000 km"), "far-field rule gives more")


def test_grade_and_energy():
    table = tsunami_height.evaluate(M_w=[7.5, 9], R=100)
    assert table["m_t"].m == pytest.approx([1.135, 5.05])
    assert np.log10(table["E_t"].m_as("erg")) == pytest.approx([21.55, 23.8])


def test_the_fits_take_feet_and_miles():
    in_miles = tsunami_height(M_w=8, R="100 mi", energy_loss=True)
    in_km = tsunami_height(M_w=8, R=160.9344, energy_loss=True)
    assert [in_miles[n].m for n in ("H_t", "H_loss")] == pytest.approx(
        [in_km[n].m for n in ("H_t", "H_loss")]
    )
    assert warned(in_km, "not for design")
    assert inland_reach(H_s=f"{6.6 / 0.3048} ft", n=0.03)["x_i"].m == pytest.approx(825.3, abs=0.05)


def test_a_solitary_waves_energy_and_speed():
    H, d = 1.0, 20.0
    width = math.sqrt(4 * d**3 / (3 * H))
    energy = integrate.quad(lambda x: 1025 * G * (H / math.cosh(x / width) ** 2) ** 2, -3000, 3000)[0]
    result = tsunami_shoaling(H=H, d=d, cot_beta=100)
    assert result["E"].m_as("J/m") == pytest.approx(energy)
    assert result["C"].m == pytest.approx(math.sqrt(G * (d + H)), rel=1e-4)


@given(H=st.floats(0.1, 2), d=st.floats(100, 5000), d_x=st.floats(15, 100))
def test_greens_law_keeps_the_flow_of_energy_up_to_breaking(H, d, d_x):
    result = tsunami_shoaling(H=H, d=d, cot_beta=100, d_x=d_x)
    for height, depth in (("H_x", "d_x"), ("H_b", "d_b")):
        assert result[height].m ** 2 * math.sqrt(result[depth].m) == pytest.approx(H**2 * math.sqrt(d))


def test_the_published_profile_is_marked_and_far_higher():
    ocean = dict(H=0.5, d=4000, cot_beta=400)
    green, published = tsunami_shoaling(**ocean), tsunami_shoaling(**ocean, profile="constant energy")
    assert (green["H_b"].m, green["d_b"].m) == pytest.approx((2.87, 3.68), abs=0.005)
    assert published["H_b"].m == pytest.approx(39.5, abs=0.005)
    assert warned(published, "not for design") and not green.warnings


@pytest.mark.parametrize("d", [2, 50, 90])
def test_the_standing_wave_solves_the_long_wave_equation(d):
    level, _ = wave_at_the_toe(d, 50, 900)
    assert standing_wave(H=0.5, d=d, cot_beta=50, T=900)["H_s"].m == pytest.approx(0.5 / level, rel=1e-6)


@pytest.mark.parametrize(("length", "ratio"), [(0.001, 1), (0.1, 1.217), (0.5, 3.268), (1, 4.532)])
def test_kellers_run_up_solves_the_long_wave_equation(length, ratio):
    d, T = 100, 900
    L = T * math.sqrt(G * d)
    level, gradient = wave_at_the_toe(d, length * L / d, T)
    incoming_height = math.hypot(level, gradient * L / (2 * math.pi))
    H_r = tsunami_runup(H=0.1, d=d, cot_beta=length * L / d, T=T, method="keller")["H_r"].m
    assert H_r == pytest.approx(0.1 / incoming_height, rel=1e-6)
    assert H_r == pytest.approx(0.1 * ratio, rel=5e-4)


def test_figure_2_is_kellers_curve():
    result = tsunami_runup(**tsunami_runup.example)
    axes = Figure().add_subplot()
    tsunami_runup.figures(result)[1].draw(axes)
    assert np.interp([0.1, 0.5, 1], *axes.lines[0].get_data()) == pytest.approx(
        [1.217, 3.268, 4.532], rel=2e-3
    )


def test_an_n_wave_runs_higher_than_a_solitary_one():
    inputs = dict(H=0.5, d=4000, cot_beta=400)
    assert tsunami_runup(**inputs, method="n-wave")["H_r"].m == pytest.approx(2.992 * 3.86 / 2.83, rel=1e-3)
    assert tsunami_runup(**inputs | {"d": 477})["H_r"].m == pytest.approx(5.09, abs=0.005)


@pytest.mark.parametrize(
    ("calc", "inputs", "reason"),
    [
        (tsunami_runup, dict(H=0.5, d=1, cot_beta=400), "breaks on this slope"),
        (tsunami_runup, dict(H=0.5, d=475, cot_beta=400), "breaks on this slope"),
        (tsunami_runup, dict(H=0.5, d=475, cot_beta=400, method="n_wave"), "breaks on this slope"),
        (tsunami_runup, dict(H=1, d=4000, cot_beta=400, T=900, method="keller"), "breaking number"),
        (tsunami_shoaling, dict(H=4, d=5, cot_beta=100), "already broken"),
        (tsunami_shoaling, dict(H=0.5, d=4000, cot_beta=400, d_x=3.6), "before it reaches"),
        (standing_wave, dict(H=0.1, d=117, cot_beta=50, T=900), "first node"),
        (standing_wave, dict(H=0.1, d=1000, cot_beta=50, T=900), "first node"),
        (standing_wave, dict(H=2, d=115, cot_beta=50, T=900), "breaking number"),
        (inland_reach, dict(H_s=3, H_r=6, cot_beta=100, x=301), "stops at 300 m"),
    ],
)
def test_past_a_pole_or_a_breaking_limit_there_is_no_solution(calc, inputs, reason):
    with pytest.raises(NoSolution, match=reason):
        calc(**inputs)


@pytest.mark.parametrize(
    ("calc", "inputs", "missing"),
    [
        (tsunami_runup, dict(H=0.5, d=4000, cot_beta=400, method="keller"), "T"),
        (inland_reach, dict(H_s=3, x=10), "H_r"),
        (inland_reach, dict(H_s=3, H_r=6), "cot_beta"),
    ],
)
def test_an_input_that_a_choice_needs_is_named(calc, inputs, missing):
    with pytest.raises(InputError, match=f"{missing} is missing"):
        calc(**inputs)


def test_run_up_warnings():
    ocean = dict(H=0.5, d=4000, cot_beta=400)
    assert not tsunami_runup(**ocean, H_s=2).warnings
    assert all(warned(tsunami_runup(**ocean, H_s=H_s), "outside the plausible") for H_s in (0.55, 3))


def test_a_steep_slope_gives_no_less_run_up_than_a_wall():
    result = tsunami_runup(H=0.5, d=4000, cot_beta=5)
    assert result["H_r"].m == 1 and warned(result, "vertical wall")


def test_the_far_field_rule_says_that_it_has_no_regional_term():
    assert warned(tsunami_height(M_w=9, R=5000, C=0.2, source="far_field"), "C is not used")


def test_togashis_class_never_refuses_a_case():
    at_200 = 400 * math.sqrt(50 / G)
    table = tsunami_runup.evaluate(H=1, d=50, cot_beta=10, T=[at_200 - 1, at_200 + 1, 40], outputs=["type"])
    assert table.valid.all()
    assert table["type"].m == pytest.approx([1, 2, math.nan], nan_ok=True)


def test_the_tip_slows_steadily_to_rest_at_the_run_up():
    table = inland_reach.evaluate(H_s=3, H_r=6, cot_beta=100, f=0.01, x=[0, 100, 200, 300])
    slowing = G * (0.01 + 0.01 / 0.5**2) / (1.5 * 2)
    assert table["u_tip"].m ** 2 == pytest.approx(2 * slowing * np.array([300, 200, 100, 0]))
    assert warned(inland_reach(H_s=2, H_r=6, cot_beta=1000, f=0.03), "no real bore")


def test_one_result_feeds_the_next():
    shore = standing_wave(**standing_wave.example)
    assert inland_reach(H_s=shore)["x_i"].m == pytest.approx(0.06 * shore["H_s"].m ** (4 / 3) / 0.015**2)


def test_the_n_wave_says_that_a_leading_trough_runs_higher():
    assert "trough leads" in tsunami_runup(H=0.5, d=4000, cot_beta=400, method="n_wave").warnings[0]
