import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import NoSolution, toe_protection


@given(
    T=st.floats(31, 7200),
    h_w=st.floats(0, 30),
    stability=st.sampled_from(["tanimoto", "madrigal_valdes"]),
    N_s_chart=st.none() | st.floats(1.8, 7),
)
def test_a_tsunami_period_warns_and_never_gives_a_small_stone(T, h_w, stability, N_s_chart):
    result = toe_protection(H=3.5, T=T, h_w=h_w, S_t=2.65, stability=stability, N_s_chart=N_s_chart)
    assert result["W"].m == pytest.approx(42.55, abs=0.005)
    assert "speed of the flow" in result.warnings[-1]


def test_a_wider_apron_never_takes_a_lighter_stone():
    """Tanimoto's sine falls again past the node, but the stone under the node is still there."""
    weights = toe_protection.evaluate(H=2, T=6, h_w=5, B=np.linspace(4, 60, 113))["W"].m
    assert (np.diff(weights) >= 0).all() and weights[-1] > weights[0]


def test_deeper_stone_is_lighter_from_a_dry_toe_to_the_deep_sea():
    table = toe_protection.evaluate(H=2, T=6, h_w=[0, 1e-6, 3, 6, 12, 30, 1e5], B=40)
    assert table.valid.all() and (np.diff(table["W"].m) <= 0).all()
    assert table["N_s"].m[:2] == pytest.approx(1.8)


@pytest.mark.parametrize(("inputs", "width"), [({}, 4), ({"d_e": 2}, 6), ({"h_w": 15}, 6)])
def test_the_apron_takes_the_widest_of_its_three_rules(inputs, width):
    inputs = dict(H=2, T=8, h_w=5) | inputs
    assert toe_protection(**inputs)["B"].m == pytest.approx(width)
    assert toe_protection(**inputs, B=width).passed
    assert not toe_protection(**inputs, B=width - 0.01).passed


def test_stone_is_lighter_in_sea_water_so_more_of_it_is_needed():
    sea, fresh = (toe_protection(H=2, T=8, h_w=5, gamma_w=gamma_w)["W"].m for gamma_w in (10.05, 9.81))
    assert sea / fresh == pytest.approx(((26 / 9.81 - 1) / (26 / 10.05 - 1)) ** 3)


def test_a_stability_number_from_a_chart():
    result = toe_protection(H=3, T=8, h_w=5, S_t=2.5, N_s_chart=2)
    assert (result["D_n50"].m, result["W"].m) == pytest.approx((1, 26))


def test_madrigal_and_valdes_within_and_beyond_their_tests():
    inputs = dict(H=3, T=10, h_w=10, stability="madrigal_valdes", N_od=1)
    inside = toe_protection(**inputs, h_toe=6)
    assert inside["N_s"].m == pytest.approx(2.88) and not inside.warnings
    assert len(toe_protection(**inputs, h_toe=3).warnings) == 2
    with pytest.raises(NoSolution, match="not positive"):
        toe_protection(**inputs, h_toe=1)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [({"T": 30}, "far too small"), ({"h_toe": 5}, "dug in"), ({"S_t": 3.1}, "two kinds of stone")],
)
def test_a_stone_that_may_be_too_light_warns(inputs, words):
    (warning,) = toe_protection(**dict(H=2, T=8, h_w=5, h_toe=4, B=4.1) | inputs).warnings
    assert words in warning


def test_stone_for_the_least_apron_warns_that_a_wider_one_needs_more():
    sea = dict(H=3, T=12, h_w=10, h_toe=8)
    least, wider = toe_protection(**sea), toe_protection(**sea, B=12)
    assert wider["W"] > least["W"] and "A wider one" in least.warnings[-1]
    assert not any("A wider one" in each for each in wider.warnings)
