"""Goda's pressures, against their limits and against sums over thin strips."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import InputError, goda_pressure
from tests.benchmarks.coastal import goda_by_hand

CAISSON = goda_pressure.example
PLAIN = dict(H_s=2, T=8, h_w=10, m=50, R_c=4)


def warned(words, **inputs):
    return any(words in each for each in goda_pressure(**inputs).warnings)


@pytest.mark.parametrize("R_c", [0, 4, 30])
def test_the_force_and_its_moment_are_the_sums_of_the_diagram(R_c):
    result = goda_pressure(**CAISSON | {"R_c": R_c})
    base, eta = result["h_base"].m, result["eta"].m
    edges = np.linspace(0, base + R_c, 20_001)
    y = (edges[1:] + edges[:-1]) / 2
    strips = np.interp(y, [0, base, base + eta], [result["p_3"].m, result["p_1"].m, 0]) * edges[1]
    assert [result["F"].m, result["M"].m] == pytest.approx([strips.sum(), strips @ y], rel=1e-6)


def test_a_long_low_wave_presses_evenly_and_a_short_one_never_reaches_the_base():
    long = goda_pressure(**PLAIN | dict(H_s=0.01, T=3000))
    assert [long["p_1"].m, long["p_3"].m] == pytest.approx([1.1 * 10.05 * 0.018] * 2, rel=1e-3)
    short = goda_pressure(**PLAIN | dict(H_s=0.01, T=0.2, h_w=50, B_berm=30))
    assert short["p_1"].m == pytest.approx(0.6 * 10.05 * 0.018) and short["p_u"].m < 1e-8


def test_waves_along_the_wall_give_half_of_a_standing_wave():
    result = goda_pressure(**PLAIN, beta=90)
    assert result["p_1"].m == pytest.approx(0.5 * result["alpha_1"].m * 10.05 * 3.6)
    assert result["eta"].m == pytest.approx(0.75 * 3.6)


def test_arrays_agree_with_numpy_written_by_hand():
    rng, names = np.random.default_rng(1), ["F", "M", "FS_sliding", "FS_overturning"]
    storms = dict(H_0=rng.uniform(1, 9, 500), T=rng.uniform(5, 16, 500), h_w=rng.uniform(9.5, 25, 500))
    found = goda_pressure.evaluate(**CAISSON | storms).columns(names)
    np.testing.assert_allclose([*found.values()], goda_by_hand(**storms), rtol=1e-9)


def test_sizing_finds_the_width_at_which_friction_holds():
    result = goda_pressure(**CAISSON)
    per_metre = 0.6 * (21 * 13.5 - 10.05 * 9.5 - result["p_u"].m / 2)
    sized = goda_pressure.size("b", **CAISSON)
    assert sized["b"].m == pytest.approx(np.ceil(12 * result["F"].m / per_metre) / 10)


def test_a_wall_that_the_wave_lifts_has_no_safety():
    result = goda_pressure(**CAISSON | {"W": 1600})
    assert result["FS_sliding"] == 0 == result["FS_overturning"] and not result.passed


@given(H_0=st.floats(0.5, 10), T=st.floats(5, 18), h_toe=st.floats(1, 9.5), B_berm=st.floats(0, 40))
def test_neither_a_higher_storm_nor_the_impulsive_term_lessens_the_force(H_0, T, h_toe, B_berm):
    inputs = CAISSON | dict(T=T, h_toe=h_toe, B_berm=B_berm)
    lower, higher = goda_pressure.evaluate(**inputs | {"H_0": [H_0, 1.1 * H_0]})["F"].m
    assert (
        goda_pressure(**inputs | {"H_0": H_0}, impulsive=False)["F"].m
        <= lower * (1 + 1e-12)
        <= higher * 1.001
    )


def test_a_given_design_height_is_used():
    result = goda_pressure(**CAISSON, H_max=6)
    assert result["eta"].m == pytest.approx(9) and result["H_s"] == goda_pressure(**CAISSON)["H_s"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"H_0": 2}, "not both"),
        ({"H_s": None, "H_max": 4}, "The wave is missing"),
        ({"h_base": 11}, "h_base"),
        ({"h_base": 6, "h_toe": 7}, "h_toe"),
    ],
)
def test_impossible_inputs_are_named(changes, words):
    with pytest.raises(InputError, match=words):
        goda_pressure(**PLAIN | changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"m": 5}, "unusual"),
        ({"T": 600}, "bore_on_wall"),
        ({"h_base": 4, "B_berm": 9}, "Reshape the mound"),
        ({"H_s": 5}, "would break"),
        ({"H_s": None, "H_0": 9, "h_w": 4}, "less than half"),
        ({"H_max": 1.5}, "below the significant"),
        ({"h_base": 4, "impulsive": False}, "left out"),
        ({"W": 3000}, "W is not used"),
    ],
)
def test_it_warns(changes, words):
    assert warned(words, **PLAIN | changes) and not warned(words, **PLAIN)
