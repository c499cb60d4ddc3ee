import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from seacalc import InputError, NoSolution, seismic_wall_weight
from tests.reinforced.reinforced_wedge import INSTANTS, mean_acceleration, thrust_history
from tests.soil.trial_wedge import wedge_thrust
from tests.soil.wedge_and_time import worst_thrust

WALL = {"H": 6, "gamma": 18, "phi": 30, "delta": 15}
WAVES = {"seismic": "pseudo_dynamic", "T": 0.3, "V_s": 200 / 3, "V_p": 125}
DELTA, MU, WEDGE = math.radians(15), math.tan(math.radians(30)), 18 * 6**2 / 2


def weight(**changes):
    return seismic_wall_weight(**WALL | changes)


@given(share=st.floats(0, 1), phi_b=st.floats(20, 40), k_h=st.floats(0, 0.4), k_v=st.floats(-0.2, 0.2))
def test_the_weight_found_leaves_no_friction_to_spare(share, phi_b, k_h, k_v):
    mu, delta = math.tan(math.radians(phi_b)), math.radians(30 * share)
    assume(k_h < 0.95 * (1 - k_v) * mu)
    result = weight(delta=30 * share, phi_b=phi_b, k_h=k_h, k_v=k_v, reverse_k_v=False)
    for name, h, v in (("W_seismic", k_h, k_v), ("W_static", 0, 0)):
        W, P = result[name].m, wedge_thrust((1 - v) * WEDGE, h * WEDGE, 30, 30 * share)
        assert mu * ((1 - v) * W + P * math.sin(delta)) == approx(P * math.cos(delta) + h * W, rel=1e-6)


@pytest.mark.parametrize(
    ("k_h", "k_v", "f_a", "wall"), [(0.2, 0.1, 1, None), (0.3, -0.1, 1.4, None), (0.4, 0.1, 1.2, (500, 800))]
)
def test_travelling_waves_match_a_search_over_wedge_and_time(k_h, k_v, f_a, wall):
    speeds = dict(zip(("V_s_wall", "V_p_wall"), wall or (), strict=False))
    inputs = WAVES | speeds | {"k_h": k_h, "k_v": k_v, "f_a": f_a, "reverse_k_v": False}
    h, v = (
        mean_acceleration(k, 6, 0.3, wall[i], f_a, 0) if wall else k * np.sin(INSTANTS)
        for i, k in enumerate((k_h, k_v))
    )
    thrust, *_ = thrust_history(6, 18, math.radians(30), DELTA, k_h, k_v, 0.3, 200 / 3, 125, f_a)
    needed = thrust * (1 - MU * math.tan(DELTA)) / (MU * (1 - v) - h)
    result = weight(**inputs)
    assert result["W_seismic"].m == approx(needed.max(), rel=2e-4)
    assert result["tau"].m_as("rad") == approx(INSTANTS[needed.argmax()], abs=0.01)

    soil = [mean_acceleration(k, 6, 0.3, V, f_a, 1)[::6] for k, V in ((k_h, 200 / 3), (k_v, 125))]
    P = worst_thrust((1 - soil[1]) * WEDGE, soil[0] * WEDGE, 30, 15, passive=True)
    friction = MU * np.maximum(500 * (1 - v[::6]) - P * math.sin(DELTA), 0)
    capacity = P * math.cos(DELTA) + friction - 500 * h[::6]
    assert weight(**inputs, side="passive", W=500)["R_push"].m == approx(capacity.min(), rel=5e-4)


@pytest.mark.parametrize(("name", "side"), [("F_w", {}), ("R_push", {"side": "passive", "W": 400})])
def test_with_no_lag_it_is_the_pseudo_static_value_which_stands_beside_it(name, side):
    shaking = {"k_h": 0.2, "k_v": 0.1} | side
    steady = weight(**shaking)[name]
    assert weight(**shaking | WAVES | {"V_s": 1e8, "V_p": 1e8})[name].m == approx(steady.m, rel=1e-6)
    assert weight(**shaking | WAVES)[f"{name}_pseudo_static"] == steady


@pytest.mark.parametrize("waves", [{}, WAVES])
def test_no_weight_holds_a_wall_that_slides_under_its_own_inertia(waves):
    with pytest.raises(NoSolution, match="whatever it weighs"):
        weight(phi_b=20, k_h=0.37, **waves)


def test_a_weight_or_a_push_is_checked_only_when_it_is_given():
    plain = weight(k_h=0.2)
    assert not plain.checks and plain["W_required"].m == approx(1.5 * plain["W_seismic"].m)
    capacity = weight(k_h=0.2, side="passive", W=400)["R_push"]
    for share in (0.99, 1.01):
        assert weight(k_h=0.2, W=share * plain["W_required"]).passed == (share > 1)
        assert weight(k_h=0.2, side="passive", W=400, F_push=share * capacity / 1.5).passed == (share < 1)


def test_wall_friction_that_would_lift_the_wall_gives_no_base_friction_and_warns():
    result = weight(side="passive", W=100)
    assert result["R_push"].m == approx(wedge_thrust(WEDGE, 0, 30, 15, passive=True) * math.cos(DELTA))
    assert any("would lift the wall" in each for each in result.warnings)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"side": "passive"}, "W is missing"),
        ({"F_push": 100}, "F_push is for"),
        (WAVES | {"V_s_wall": 2000}, "Give both"),
        (WAVES | {"V_p_wall": 3000}, "Give both"),
    ],
)
def test_inputs_that_do_not_go_together_are_refused(changes, words):
    with pytest.raises(InputError, match=words):
        weight(**changes)
