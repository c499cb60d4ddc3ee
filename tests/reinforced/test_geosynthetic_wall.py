import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from seacalc import InputError, NoSolution, bearing_capacity, geosynthetic_wall
from tests.reinforced.reinforced_wedge import PLANES, facing_capacity, horizontal_force

WALL = {"H": 6, "L": 6, "t": 0.6, "gamma": 18, "phi": 30}


def wall(**changes):
    return geosynthetic_wall(**WALL | changes)


def warns(result, words):
    return any(words in each for each in result.warnings)


def check(result, name):
    return next(each for each in result.checks if each.name == name)


@given(
    phi=st.floats(15, 50),
    c=st.sampled_from([0, 0, 2, 8, 25]),
    t=st.sampled_from([0, 0.2, 0.6, 1.8]),
    k_h=st.floats(0, 0.5),
    k_v=st.floats(-0.3, 0.3),
    shares=st.tuples(*[st.floats(0, 0.85)] * 3),
)
def test_the_closed_forms_match_trial_wedges(phi, c, t, k_h, k_v, shares):
    angles = dict(zip(("delta_w", "delta_f", "delta"), phi * np.array(shares), strict=True))
    f, (on_facing, at_foot, on_block) = math.radians(phi), np.radians([*angles.values()])
    assume(k_h < 0.9 * (1 - k_v) * math.tan(f) + 2 * c / 108)
    assume(max(on_facing, on_block) + math.atan(k_h / (1 - k_v)) < 1.4)
    result = wall(phi=phi, c=c, t=t, k_h=k_h, k_v=k_v, reverse_k_v=False, **angles)
    held = facing_capacity(24 * 6 * t, k_h, k_v, on_facing, at_foot)
    needed = horizontal_force(6, 18, f, c, k_h, k_v, held=(held, held * math.tan(on_facing)))
    assert result["P_f"].m == approx(held, abs=1e-6)
    assert result["T_r"].m == approx(max(needed.max(), 0), rel=1e-4, abs=0.02)
    assert result["theta_cr"].m_as("rad") == approx(PLANES[needed.argmax()], abs=2e-4)
    for name, friction in (("P_h_f", on_facing), ("P_h", on_block)):
        thrust = horizontal_force(6, 18, f, c, k_h, k_v, friction=friction).max()
        assert result[name].m == approx(max(thrust, 0), rel=1e-4, abs=1e-3)


def test_with_no_facing_and_no_shaking_it_is_rankine_and_bell():
    assert wall(t=0)["K"].m == approx(1 / 3)
    assert wall(t=0, c=5.4)["K"].m == approx(1 / 3 - 4 * 0.05 / math.sqrt(3))


@pytest.mark.parametrize(
    ("changes", "alpha", "L_mid"),
    [
        ({}, 0.4005, 0.380),
        ({"k_h": 0.2, "k_v": -0.1, "c": 5.4}, 0.1815, 0.501),
        ({"phi": 35, "k_h": 0.4, "k_v": 0.2, "c": 2.7, "t": 0.9}, -0.0531, 0.876),
    ],
)
def test_the_share_and_the_papers_length_match_an_independent_search(changes, alpha, L_mid):
    result = wall(**changes, reverse_k_v=False)
    assert result["alpha"].m == approx(alpha, abs=1e-4)
    assert result["L_mid"].m / 6 == approx(L_mid, abs=1e-3)
    assert warns(result, "cannot hold itself") == (alpha < 0)


def test_every_layer_is_anchored_under_both_signs_and_the_papers_length_is_not_enough():
    shaking = {"k_h": 0.2, "k_v": 0.1}
    both = wall(**shaking)
    signed = [wall(k_h=0.2, k_v=k_v, reverse_k_v=False) for k_v in (0.1, -0.1)]
    for name in ("T_i", "L_i"):
        assert both[name].m == approx(np.maximum(*(each[name].m for each in signed)))
    for each, k_v in zip(signed, (0.1, -0.1), strict=True):
        z = each["z_i"].m
        beyond = each["L_i"].m - (6 - z) * math.tan(each["theta_cr"].m_as("rad"))
        grip = 2 * beyond * (1 - k_v) * 18 * z * 0.8 * math.tan(math.radians(30))
        assert grip == approx(1.5 * each["T_i"].m)
        assert each["T_i"].m.sum() >= each["T_r"].m * (1 - 1e-9)
    assert not check(wall(**shaking, L=both["L_mid"]), "L_pullout").passed


def test_the_layers_are_designed_without_cohesion():
    for name in ("T_i", "L_i"):
        assert wall(k_h=0.2, c=10)[name].m == approx(wall(k_h=0.2)[name].m)


def test_fill_that_stands_only_by_cohesion_keeps_its_force_and_fails_its_layers():
    result = wall(phi=20, c=10, k_h=0.4, T_allow=500)
    assert result["K"].m > 0
    for name in ("L_pullout", "T_required"):
        assert not check(result, name).passed and "only by its cohesion" in check(result, name).reason
    with pytest.raises(NoSolution, match="however it is reinforced"):
        wall(phi=20, k_h=0.4)


def test_a_facing_that_holds_the_wedge_but_topples_still_needs_layers():
    result = wall(phi=40)
    assert result["K"].m == 0
    assert result["FS_overturning_facing"].m == approx(0.37, abs=0.005)
    assert result["K_d"].m == approx(0.112, abs=5e-4)
    assert warns(result, "still needed") and not warns(result, "No reinforcement is needed")


def test_layers_that_the_method_cannot_size_are_not_passed():
    result = wall(t=2, T_allow=2)
    assert 1 < result["FS_sliding_facing"].m < 1.5 and warns(result, "cannot size")
    assert not {"T_required", "L_pullout"} & {each.name for each in result.checks}


def test_reinforcement_is_unnecessary_only_when_the_facing_stands_under_both_signs():
    assert warns(wall(t=3), "No reinforcement is needed")
    shaken = {"t": 4.5, "k_h": 0.09}
    assert warns(wall(**shaken, k_v=-0.3, reverse_k_v=False), "No reinforcement is needed")
    assert not warns(wall(**shaken, k_v=-0.3), "No reinforcement is needed")
    assert warns(wall(t=1, c=40), "only while the fill keeps its cohesion")
    assert not warns(wall(t=0, c=40), "No reinforcement is needed")


@pytest.mark.parametrize(
    ("k_h", "k_v", "overturning", "sliding"),
    [(0, 0, 7.782, 2.304), (0.3, 0, 1.864, 0.654), (0.2, -0.1, 2.313, 0.814)],
)
def test_the_block_matches_independent_statics(k_h, k_v, overturning, sliding):
    result = wall(L=4.2, k_h=k_h, k_v=k_v)
    assert (result["FS_overturning"].m, result["FS_sliding"].m) == approx((overturning, sliding), abs=1e-3)
    assert result["FS_sliding_static"].m == approx(2.304, abs=1e-3)


@pytest.mark.parametrize(("magnitude", "k_h"), [(5, 0.0192), (7, 0.1800), (8, 0.4574)])
def test_a_magnitude_gives_the_coefficient_with_a_warning(magnitude, k_h):
    result = wall(magnitude=magnitude)
    assert result["k_h"].m == approx(k_h, abs=1e-4) and warns(result, "distance or site")
    assert result["FS_sliding"].m == approx(wall(k_h=result["k_h"])["FS_sliding"].m)
    with pytest.raises(InputError, match="both given"):
        wall(magnitude=magnitude, k_h=0.1)


def test_a_capacity_that_is_not_given_is_not_checked():
    plain = wall(k_h=0.1)
    omitted = " ".join(map(str, plain.scope.log.omissions))
    assert all(words in omitted for words in ("Rupture", "Bearing capacity"))
    assert f"pressure, which must be at least {plain['q_max'].m:.4g}" in omitted
    assert not {"T_required", "q_max", "FS_bearing"} & {each.name for each in plain.checks}
    for name, capacity in (("T_required", "T_allow"), ("q_max", "q_a")):
        for share in (0.99, 1.01):
            assert check(wall(k_h=0.1, **{capacity: share * plain[name]}), name).passed == (share > 1)


def test_the_spacing_that_a_strength_allows_passes():
    spacing = wall(k_h=0.2, T_allow=20)["S_max"]
    assert check(wall(k_h=0.2, T_allow=20, S_z=spacing), "T_required").passed
    assert not check(wall(k_h=0.2, T_allow=20, S_z=1.2 * spacing), "T_required").passed


def test_bearing_is_that_of_a_strip_under_the_blocks_loads_and_changes_nothing_else():
    plain, founded = wall(k_h=0.1), wall(k_h=0.1, phi_f=33, D_f=0.5)
    for case in ("", "_static"):
        loads = {"V": plain[f"N{case}"], "H": plain[f"F_d{case}"], "e": plain[f"e{case}"]}
        strip = bearing_capacity(B=6.6, D=0.5, phi=33, gamma=18, **loads)
        assert founded[f"FS_bearing{case}"].m == approx(strip["FS_bearing"].m)
    assert all(np.all(founded[name] == plain[name]) for name in plain if name != "D_f")
    assert warns(wall(phi_f=18), "may slide in the ground") and warns(wall(phi_b=35), "may slide in the fill")


def test_more_than_500_layers_are_refused():
    assert len(wall(S_z="12 mm")["T_i"]) == 500
    with pytest.raises(InputError, match="6000 layers"):
        wall(S_z="1 mm")
