"""The quoted models, FEMA 55, FEMA P-646 and their comparison, against arithmetic done here."""

import math

import numpy as np
import pytest

from seacalc import (
    InputError,
    NoSolution,
    fema55_loads,
    fema_p646_loads,
    tsunami_load_comparison,
    tsunami_load_model,
)

GAMMA = 1.025 * 9.81
SITE = {"cot_beta": 400, "H_r": 12, "f": 0.01}


@pytest.mark.parametrize(
    ("inputs", "kilopascals"),
    [
        ({"model": "ciria", "u": 3, "a_flow": 2, "D": 5}, 1.025 * (9 + 2.5 * 5 * 2)),
        ({"model": "ciria", "u": 0, "a_flow": 2, "D": 5, "C_m": 1.6}, 1.025 * 1.6 * 5 * 2),
        ({"model": "ohmori", "u": 3, "a_flow": 2, "D": 5, "beta_front": 45}, 1.025 * (5.65 * 4.5 + 21.9)),
        ({"model": "nakamura", "u": 3, "beta_front": 45}, 1.025 * 1.5 * 9),
        ({"model": "asakura", "k_depth": 2}, 2 * GAMMA * 4),
    ],
)
def test_a_model_takes_its_own_inputs(inputs, kilopascals):
    assert tsunami_load_model(h=4, **inputs)["p_0"].m == pytest.approx(kilopascals)


def test_muir_woods_wave_shrinks_to_nothing_at_a_run_up_of_twice_its_height():
    beach = {"model": "muir_wood", "H_b": 3, "cot_beta": 20}
    assert [tsunami_load_model(**beach, x=x)["h"].m for x in (0, 90)] == pytest.approx([3, 0.75])
    with pytest.raises(NoSolution, match="dry"):
        tsunami_load_model(**beach, x=120)


def test_bryants_fit_works_in_metres_whatever_is_typed():
    result = tsunami_load_model(model="bryant", H_s="10 ft", cot_beta=100, n=0.03)
    assert result["u"].m_as("m/s") == pytest.approx(3.048**0.7 * 0.1 / 0.03)


def test_togashis_tip_slows_evenly_to_a_stop():
    slowing = 9.81 * (0.0025 + 0.04) / 3
    for x, left in [(None, 3600), (900, 2700)]:
        speed = tsunami_load_model(model="togashi", H_s=3, x=x, **SITE)["u"].m
        assert speed == pytest.approx(math.sqrt(2 * slowing * left))
    assert tsunami_load_comparison(h=3, **SITE)["u_togashi"].m == pytest.approx(math.sqrt(7200 * slowing))
    assert "u_togashi" not in tsunami_load_comparison(h=12, **SITE)


@pytest.mark.parametrize(
    ("calc", "inputs", "words"),
    [
        (tsunami_load_model, {"model": "fukui", "u": 3}, "u is not used"),
        (tsunami_load_model, {"model": "kirkoz", "wall_height": 3}, "wall_height is not used"),
        (tsunami_load_model, {"model": "muir_wood", "H_b": 3, "x": 5, "cot_beta": 20}, "h is not used"),
        (tsunami_load_model, {"model": "nakamura", "beta_front": 15}, "extrapolated"),
        (tsunami_load_model, {"model": "asakura", "k_depth": 2}, "shelter"),
        (tsunami_load_model, {"model": "bryant", "H_s": 3, "cot_beta": 10, "n": 0.015}, "dam break"),
        (tsunami_load_model, {"model": "ciria", "D": 3}, "D is not used"),
        (tsunami_load_model, {"model": "ohmori", "z_base": 4}, "takes no load"),
        (tsunami_load_comparison, {"h": 2, "H_r": 6, "cot_beta": 1000, "f": 0.03}, "no real bore"),
        (fema55_loads, {"h": 11, "speed": "lower"}, "exceeds its upper"),
        (fema55_loads, {"w_pile": 0.3, "n_piles": 6, "n_front": 2}, "drag on every pile"),
    ],
)
def test_it_warns(calc, inputs, words):
    (warning,) = calc(**{"h": 4} | inputs).warnings
    assert words in warning


@pytest.mark.parametrize(
    ("calc", "inputs", "words"),
    [
        (tsunami_load_model, {"model": "fukui"}, "h is missing"),
        (tsunami_load_model, {"model": "ciria", "h": 2, "a_flow": 1}, "needs D"),
        (tsunami_load_model, {"model": "bryant", "h": 2, "n": 0.03}, "H_s is missing"),
        (tsunami_load_model, {"model": "togashi", "h": 2}, "H_s, H_r, cot_beta and f"),
        (fema55_loads, {"h": 2, "w": 3}, "K is missing"),
        (fema55_loads, {"h": 2, "w_pile": 0.3, "n_piles": 4, "n_front": 5}, "at most n_piles"),
        (fema_p646_loads, {"R_map": 9, "z": 2, "B": 8, "A_floor": 20}, "z_floor is missing"),
    ],
)
def test_it_names_what_is_missing(calc, inputs, words):
    with pytest.raises(InputError, match=words):
        calc(**inputs)


@pytest.mark.parametrize(
    ("speed", "u", "pile", "C_b", "C_d"),
    [("lower", 2, "square", 2.25, 2), ("tsunami", 2 * math.sqrt(19.62), "round", 1.75, 1.2)],
)
def test_fema_55_takes_the_worse_combination_on_piles(speed, u, pile, C_b, C_d):
    width = 1.4 * 0.3 if pile == "square" else 0.3
    breaker, drag, blow = C_b * GAMMA * width * 1.56**2 / 2, C_d * 1.025 * u**2 * 0.3, 0.45 * u / 0.1
    result = fema55_loads(h=2, speed=speed, pile=pile, w_pile=0.3, n_piles=10, n_front=4)
    assert (breaker > drag) == (speed == "lower")
    assert result["F_piles"].m == pytest.approx(4 * breaker + 6 * max(breaker, drag) + blow)
    assert result["F_pile"].m == pytest.approx(max(breaker, drag) + blow)
    assert result["M_pile"].m == pytest.approx(max(2 * breaker, drag) + 2 * blow)


def test_inland_every_pile_takes_drag_and_none_a_breaking_wave():
    u = 2 * math.sqrt(9.81 * 3)
    piles = fema55_loads(h=3, w_pile=0.4, n_piles=16, n_front=4, location="inland")
    assert piles["F_piles"].m == pytest.approx(16 * 1.025 * u**2 * 0.4 * 3 + 0.45 * u / 0.1)
    assert piles["F_b_pile"].m == 0


def test_p646_debris_is_a_spring_that_stops_a_mass_at_the_speed_of_free_fall():
    result = fema_p646_loads(R_map=10, z=4, B=10, m_a=2200, k_a="85 MN/m", c_a=0.3, B_dam=15, V=100)
    energy = 2200 * 1.3 * 9.81 * 9
    assert result["F_i"].m_as("N") == pytest.approx(1.3 * math.sqrt(2 * 85e6 * energy))
    assert result["F_dm"].m == pytest.approx(1.5 * result["F_d"].m)
    assert result["F_b"].m == pytest.approx(110 * 9.81)


def test_p646_loads_fall_to_zero_at_the_run_up_and_stay_there():
    names = ["h_max", "F_h", "F_b", "F_d", "F_s", "F_i", "F_dm"]
    z = np.arange(0, 30.5, 0.5)
    table = fema_p646_loads.evaluate(R_map=10, z=z, B=10, V=50, outputs=names)
    for name in names:
        loads = table[name].m
        assert (np.diff(loads) <= 0).all() and (loads[z < 13] > 0).all() and (loads[z >= 13] == 0).all(), name


def test_the_comparison_gives_p646_the_run_up_for_its_depth_and_opens_with_its_table():
    result = tsunami_load_comparison(h=9, z=4)
    assert result["F_p646"].m_as("kN/m") == pytest.approx(173, abs=0.5)
    opening, _, working = result.to_latex().partition(r"\section*{Working}")
    assert "height of the diagram, force and moment" in opening and "far below the other models" in working
