import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from seacalc import InputError, NoSolution, geosynthetic_layout, geosynthetic_wall, reinforced_earth_wall
from tests.reinforced.reinforced_wedge import PLANES, horizontal_force, mean_acceleration, thrust_history

WALL = {"H": 5, "gamma": 18, "phi": 30}
WAVES = {"seismic": "pseudo_dynamic", "T": 0.3, "V_s": 100, "V_p": 185}
RESULTS = ("T_r", "T_max", "L_pullout", "L_ds", "L_sliding", "L_ot", "L_overturning")
FACTORS = {"L_ds": 1, "L_sliding": 1.5, "L_ot": 1, "L_overturning": 1.5}


def layout(**changes):
    return geosynthetic_layout(**WALL | changes)


def least_factors(result, phi, delta, thrust, height, sideways, tipping, upward):
    """The block's least factor of safety at each of its four lengths, from its forces."""
    found = {}
    for name in FACTORS.keys() & set(result):
        L = result[name].m
        weight, drag = 18 * 5 * L, thrust * math.tan(delta)
        if name in ("L_ds", "L_sliding"):
            share = (thrust + sideways * weight) / (0.8 * math.tan(phi) * ((1 - upward) * weight + drag))
        else:
            share = (thrust * height + tipping * weight * 2.5) / ((1 - upward) * weight * L / 2 + drag * L)
        found[name] = 1 / np.max(share)
    return found


@given(phi=st.floats(20, 45), share=st.floats(0, 0.9), k_h=st.floats(0, 0.4), k_v=st.floats(-0.2, 0.2))
def test_steady_shaking_matches_trial_wedges_and_the_blocks_statics(phi, share, k_h, k_v):
    f = math.radians(phi)
    assume(k_h < 0.9 * (1 - k_v) * math.tan(f))
    result = layout(phi=phi, delta=share * phi, k_h=k_h, k_v=k_v, reverse_k_v=False, S_z=0.6)
    needed = horizontal_force(5, 18, f, 0, k_h, k_v)
    assert result["T_r"].m == approx(needed.max(), rel=1e-6) == result["T_i"].m.sum()
    assert result["theta_cr"].m_as("rad") == approx(PLANES[needed.argmax()], abs=2e-4)
    thrust = horizontal_force(5, 18, f, 0, k_h, k_v, friction=share * f).max()
    found = least_factors(result, f, share * f, thrust, 5 / 3, k_h, k_h, k_v)
    assert found == approx({name: FACTORS[name] for name in found}, rel=1e-5)
    assert ("L_sliding" in found) == (1.5 * k_h < (1 - k_v) * 0.8 * math.tan(f))


def test_slices_that_each_choose_their_own_plane_need_the_same_total():
    z = (np.arange(50)[:, None] + 0.5) / 10
    slope = np.pi / 2 - PLANES
    slices = 18 * z * 0.1 / np.tan(slope) * (0.9 * np.tan(slope - math.radians(30)) + 0.2)
    assert layout(k_h=0.2, k_v=0.1, reverse_k_v=False)["T_r"].m == approx(slices.max(axis=1).sum(), rel=1e-6)


@pytest.mark.parametrize(
    ("delta", "k_h", "k_v", "V_s", "f_a"),
    [(0, 0.2, 0.1, 100, 1), (20, 0.15, -0.1, 60, 1.4), (10, 0.05, 0.25, 45, 1.2), (30, 0.2, 0, 300, 1.5)],
)
def test_travelling_waves_match_a_search_over_wedge_and_time(delta, k_h, k_v, V_s, f_a):
    waves = WAVES | {"V_s": V_s, "V_p": 1.87 * V_s, "f_a": f_a}
    result = layout(delta=delta, k_h=k_h, k_v=k_v, reverse_k_v=False, **waves)
    phi, delta, shaking = math.radians(30), math.radians(delta), (k_h, k_v, 0.3, V_s, 1.87 * V_s, f_a)
    tension, _, plane = thrust_history(5, 18, phi, 0, *shaking)
    assert result["T_r"].m == approx(tension.max(), rel=1e-4)
    assert result["theta_d"].m_as("rad") == approx(plane.max(), abs=2e-3)
    overburden = 1 - mean_acceleration(k_v, 5, 0.3, 1.87 * V_s, f_a, 1)
    anchorage = 1.5 * tension / (18 * 5**2 / 2) * 0.5 / (2 * overburden * 0.8 * math.tan(phi))
    assert result["L_e"].m == approx(anchorage.max(), rel=1e-4)
    thrust, height, _ = thrust_history(5, 18, phi, delta, *shaking)
    sideways, tipping = (mean_acceleration(k_h, 5, 0.3, V_s, f_a, power) for power in (0, 1))
    upward = mean_acceleration(k_v, 5, 0.3, 1.87 * V_s, f_a, 0)
    found = least_factors(result, phi, delta, thrust, height, sideways, tipping, upward)
    assert found == approx(FACTORS, rel=3e-4)


@pytest.mark.parametrize(("k_h", "k_v"), [(0.2, 0), (0.15, 0.1), (0.02, 0.3)])
def test_with_no_lag_it_is_the_pseudo_static_layout_which_stands_beside_it(k_h, k_v):
    shaking = {"k_h": k_h, "k_v": k_v, "delta": 15, "phi_f": 35}
    steady = layout(**shaking)
    rigid, lagging = layout(**shaking | WAVES | {"V_s": 1e8, "V_p": 1e8}), layout(**shaking | WAVES)
    for name in RESULTS:
        assert rigid[name].m == approx(steady[name].m, rel=1e-6)
        assert lagging[name] < lagging[f"{name}_pseudo_static"] == steady[name]
    assert rigid["FS_bearing"].m == approx(steady["FS_bearing"].m, rel=1e-6)


def test_downward_inertia_governs_the_tension_and_upward_the_length():
    both, up, down = (layout(k_h=0.2, k_v=k, reverse_k_v=b) for k, b in ((0.1, 1), (0.1, 0), (-0.1, 0)))
    assert both["T_i"].m == approx(down["T_i"].m) and down["T_r"] > up["T_r"]
    assert both["L_i"].m == approx(up["L_i"].m) and up["L_pullout"] > down["L_pullout"]


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({}, "L_pullout", "pull-out governs"),
        ({"k_h": 0.2}, "L_sliding", "direct sliding governs"),
        ({"FS_required_overturning": 5}, "L_overturning", "overturning governs"),
    ],
)
def test_the_longest_length_governs_and_a_shorter_one_fails(changes, name, words):
    result = layout(**changes)
    assert result["L_required"] == result[name] and words in str(result)
    assert layout(**changes, L=result[name]).passed
    assert [c.name for c in layout(**changes, L=0.99 * result[name]).checks if not c.passed] == [name]


@pytest.mark.parametrize("changes", [{}, {"L": 50}, WAVES])
def test_when_no_length_suffices_sliding_fails_and_the_tensions_stand(changes):
    result = layout(k_h=0.35, **changes)
    assert not result.passed and "L_required" not in result
    assert result["T_r"].m > 128 and any("No length suffices" in each for each in result.warnings)


def test_fill_that_slides_and_missing_waves_are_named():
    with pytest.raises(NoSolution, match="fill slides by itself"):
        layout(k_h=0.6)
    with pytest.raises(NoSolution, match="part of the cycle"):
        layout(k_h=0.45, f_a=1.8, **WAVES)
    with pytest.raises(InputError, match="T is missing"):
        layout(seismic="pseudo_dynamic")


@given(phi=st.floats(25, 45), k_h=st.floats(0, 0.3), k_v=st.floats(0, 0.2))
def test_the_three_reinforced_walls_agree_on_the_force_that_holds_the_wedge(phi, k_h, k_v):
    shared = WALL | {"phi": phi, "k_h": k_h, "k_v": k_v, "L": 6}
    force = max(horizontal_force(5, 18, math.radians(phi), 0, k_h, each).max() for each in (k_v, -k_v))
    assert geosynthetic_layout(**shared)["T_r"].m == approx(force, rel=1e-6)
    assert geosynthetic_wall(**shared)["T_r"].m == approx(force, rel=1e-6)
    fill = {"phi_1": phi, "phi_2": phi, "gamma_1": 18}
    barrier = reinforced_earth_wall(H=5, L=6, mu=0.5, S_z=0.5, k_h=k_h, k_v=k_v, **fill)
    assert barrier["T_r"].m == approx(force, rel=1e-6)


def test_a_layout_that_passes_only_pseudo_dynamically_says_so():
    wall = dict(H=8, gamma=19, phi=34, k_h=0.2, k_v=0.1, L=10.2, T_allow=47)
    shaken = geosynthetic_layout(**wall, seismic="pseudo_dynamic", T=0.25, V_s=130, V_p=243)
    assert not geosynthetic_layout(**wall).passed and shaken.passed
    assert "pseudo-dynamic shaking only" in shaken.warnings[-1]


def test_a_block_on_clay_is_checked_against_sliding_on_it():
    block = geosynthetic_layout(H=5, gamma=18, phi=30, L=8, c_u=40)
    assert block["FS_sliding_undrained_static"].m == pytest.approx(40 * 8 / (18 * 5**2 / 6))
