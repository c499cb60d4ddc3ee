"""EurOtop's discharges, their inverses, and the crest of a wall that is designed elsewhere."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import seacalc
from seacalc import InputError, waterfront_wall, wave_overtopping
from tests.benchmarks.coastal import overtopping_by_hand

SEA = dict(H_m0=1.8, T_m10=5.5)
WALL, SLOPE = SEA | dict(h_w=6, R_c=4), SEA | dict(wall="slope", cot_alpha=3, R_c=4)
seas = st.fixed_dictionaries({"H_m0": st.floats(0.3, 5), "T_m10": st.floats(3, 14)})
walls = st.builds(lambda h, share: dict(h_w=h, h_toe=share * h), st.floats(1, 20), st.floats(0.1, 1))
slopes = st.fixed_dictionaries(
    {
        "wall": st.just("slope"),
        "cot_alpha": st.floats(0.2, 8),
        "gamma_rough": st.sampled_from([0.4, 0.8, 1]),
        "beta": st.floats(0, 90),
    }
)


@given(sea=seas, front=walls | slopes, q_allow=st.floats(0.01, 100))
def test_the_crest_needed_is_the_least_above_which_every_crest_passes(sea, front, q_allow):
    inputs = sea | front | {"q_allow": q_allow}
    needed = wave_overtopping(**inputs)
    for kind in ("mean", "design"):
        crest = needed[f"R_c_{kind}"].m
        q = wave_overtopping.evaluate(**inputs, R_c=crest + np.linspace(0, 1, 200))[f"q_{kind}"].m
        assert q.max() <= q_allow * (1 + 1e-8) and (crest == 0 or q[0] == pytest.approx(q_allow))
    assert needed["R_c_design"] >= needed["R_c_mean"]


def test_arrays_agree_with_numpy_written_by_hand():
    rng, names = np.random.default_rng(1), ["q_mean", "q_design", "R_c_mean", "R_c_design"]
    spans = dict(H_m0=(0.4, 3), T_m10=(4, 10), h_w=(3, 10), R_c=(0, 8))
    arrays = {name: rng.uniform(*span, 2000) for name, span in spans.items()}
    table = wave_overtopping.evaluate(**arrays)
    assert set(table["regime"].m) == {1, 2, 3}
    np.testing.assert_allclose([*table.columns(names).values()], overtopping_by_hand(*arrays.values()), 1e-9)


def test_a_smooth_slope_that_is_all_but_upright_is_a_vertical_wall_in_deep_water():
    slope = wave_overtopping(**SLOPE | {"cot_alpha": 1e-3})
    assert slope["q_mean"].m == pytest.approx(wave_overtopping(**WALL, foreshore="absent")["q_mean"].m, 5e-3)


def test_rock_under_oblique_surging_waves():
    """xi = 7.5, so half of the roughness has faded: 0.55 becomes 0.775."""
    T = math.sqrt(2 * math.pi * 225 / 9.81)
    result = wave_overtopping(wall="slope", H_m0=1, T_m10=T, cot_alpha=2, gamma_rough=0.55, beta=85, R_c=1)
    expected = 90 * math.sqrt(9.81) * math.exp(-((1.5 / (0.775 * (1 - 0.0063 * 80))) ** 1.3))
    assert result["q_mean"].m == pytest.approx(expected)


@pytest.mark.parametrize(
    ("use", "limits"),
    [
        ("people", [10, 1, 1, 0.3]),
        ("vehicles", [75, 10, 10, 5]),
        ("grass", [5] * 4),
        ("poor_grass", [0.1] * 4),
    ],
)
def test_the_tolerable_discharge_steps_down_with_the_wave(use, limits):
    table = wave_overtopping.evaluate(**WALL | {"H_m0": [1, 1.01, 2, 2.01]}, use=use)
    assert np.broadcast_to(table["q_allow"].m, 4) == pytest.approx(limits)


@pytest.mark.parametrize("typed", [2, "2 L/s/m", "2 l/s/m", "0.002 m3/s/m"])
def test_a_discharge_is_read_as_it_is_spelt(typed):
    assert wave_overtopping(**WALL, q_allow=typed)["q_allow"].m_as("m**2/s") == pytest.approx(0.002)


def test_sizing_rounds_the_crest_needed_up():
    sized = wave_overtopping.size("R_c", **WALL)
    assert sized["R_c"].m == 4.3 and sized["H_needed"].m == pytest.approx(10.2417, abs=1e-4)


def test_a_wall_gives_its_crest_and_water_and_takes_back_the_height_that_it_needs():
    section = waterfront_wall.example | {"H": 8, "h_sea": 6}
    low = wave_overtopping(waterfront_wall(**section), **SEA)
    assert low["R_c"].m == 2 and not low.passed and "from waterfront\\_wall" in low.to_latex()
    raised = waterfront_wall(**section | {"H": low.link("H_needed")})
    assert wave_overtopping(raised, **SEA)["q_design"].m == pytest.approx(1)


def test_a_storm_tide_lowers_a_linked_walls_freeboard_and_a_buried_base_does_not():
    wall = waterfront_wall(**waterfront_wall.example | dict(H=8, h_sea=4, D_f=1, phi_f=35))
    assert [wave_overtopping(wall, **SEA)[name].m for name in ("h_w", "R_c")] == [3, 4]
    assert wave_overtopping(wall, **SEA, h_w=5)["R_c"].m == 2


def test_a_retaining_wall_gives_its_crest_and_water_over_the_bed_before_scour():
    wall = seacalc.retaining_wall(H=7, b=5, phi=34, h_sea=4, D_f=1, d_scour=0.5, phi_f=35)
    assert [wave_overtopping(wall, **SEA)[name].m for name in ("h_w", "R_c")] == [3, 3]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (SEA, "h_w is missing"),
        (SEA | {"wall": "slope"}, "cot_alpha is missing"),
        (SEA | {"h_w": 6, "H_crest": 5}, "H_crest"),
        (SLOPE | {"R_c": None, "H_crest": 9}, "h_w is missing"),
    ],
)
def test_what_is_missing_or_impossible_is_named(inputs, words):
    with pytest.raises(InputError, match=words):
        wave_overtopping(**inputs)


@pytest.mark.parametrize(
    ("base", "changes", "words"),
    [
        (WALL, {"beta": 20}, "beta is not used"),
        (WALL, {"gamma_rough": 0.5}, "gamma_rough is not used"),
        (WALL, {"cot_alpha": 2}, "cot_alpha is not used"),
        (WALL, {"H_crest": 12}, "H_crest is not used"),
        (SLOPE, {"h_w": 6}, "h_w is not used"),
        (SLOPE, {"h_toe": 2}, "h_toe is not used"),
        (SLOPE, {"foreshore": "absent"}, "foreshore is not used"),
        (SLOPE, {"cot_alpha": 9}, "usual range"),
        (WALL, {"R_c": 8}, "counts as none"),
        (WALL, {"T_m10": 3}, "steepness"),
        (WALL, {"h_w": 4.7}, "nearly impulsive"),
        (WALL, {"h_w": 3}, "no public access"),
        (WALL, {"h_w": 4.3, "R_c": 0.5}, "only just impulsive"),
        (WALL, {"h_w": 7.5, "T_m10": 10}, "foreshore = 'present'"),
        (WALL, {"h_toe": 1}, "Do not rely"),
        (WALL, {"h_w": 1.5}, "height at the toe"),
        (WALL, {"H_m0": 3.2}, "up to 3 m"),
    ],
)
def test_it_warns(base, changes, words):
    assert any(words in each for each in wave_overtopping(**base | changes).warnings)
    assert not wave_overtopping(**base).warnings
