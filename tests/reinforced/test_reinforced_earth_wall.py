"""The barrier, against integrated pressure diagrams, trial wedges and its limits."""

import math
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seacalc import InputError, NoSolution, bearing_capacity, bore_on_wall, toe_protection
from seacalc import reinforced_earth_wall as wall

PAPER = {
    "H": 12.1, "H_w": 4.5, "L": 15, "phi_1": 30, "gamma_1": 18, "gamma_sat_1": 22, "phi_2": 27, "delta_2": 18,
    "gamma_2": 17, "gamma_sat_2": 20, "q": 10, "k_h": 0.08, "k_v": 0.04, "mu": 0.32492, "S_z": 0.5, "c_2": 0,
}  # fmt: skip
WAVE = {"H_b": 3.5, "m": 20, "D_f": 3}
MIDDLES = (np.arange(20_000) + 0.5) / 20_000

walls = st.fixed_dictionaries(
    {
        "H_w": st.sampled_from([0, 0.1, 4.5, 9, 12.1]),
        "c_2": st.sampled_from([0, 0, 2, 10, 50]),
        "q": st.floats(0, 40),
        "phi_1": st.floats(25, 42),
        "phi_2": st.floats(27, 40),
        "delta_2": st.floats(0, 25),
        "k_h": st.floats(0, 0.18),
        "k_v": st.floats(-0.15, 0.15),
        "L": st.floats(10, 30),
    }
).map(PAPER.__or__)


@cache
def critical_wedge(phi, delta, across, down):
    """The greatest thrust over a wedge's unit weight, and its plane from the vertical."""
    phi, delta = math.radians(phi), math.radians(delta)
    theta = MIDDLES * math.pi / 2
    turn = theta + phi
    thrust = np.tan(theta) * (across * np.sin(turn) + down * np.cos(turn)) / np.sin(turn + delta)
    return thrust.max(), theta[thrust.argmax()]


def integrated(p, depth, shaking):
    """The force on the wall above a depth and its moment about that depth, slice by slice."""
    dry = min(p.H - p.H_w, depth)
    zones = [(0, dry, p.delta_2, 1, p.gamma_1), (dry, depth, p.delta_2 / 2, 20 / 10, p.gamma_sat_1)]
    force = moment = 0
    for top, bottom, delta, mass_ratio, gamma_block in zones:
        z, step = top + MIDDLES * (bottom - top), (bottom - top) / len(MIDDLES)
        stress = p.q + p.gamma_2 * np.minimum(z, dry) + 10 * np.maximum(z - dry, 0)
        K = critical_wedge(p.phi_2, delta, 0, 1)[0]
        pressure = np.maximum(K * stress - 2 * p.c_2 * math.sqrt(K), 0)
        if shaking:
            K_ad = max(critical_wedge(p.phi_2, delta, mass_ratio * p.k_h, 1 + v)[0] for v in (p.k_v, -p.k_v))
            pressure += 3 * (1 - z / depth) * (K_ad - K) * stress + p.k_h * gamma_block * p.L
        force, moment = force + pressure.sum() * step, moment + pressure @ (depth - z) * step
    on_top = p.k_h * p.q * p.L * shaking
    return force + on_top, moment + on_top * depth


def close(expected):
    return pytest.approx(expected, rel=2e-4, abs=1e-3)


@settings(max_examples=20)
@given(walls)
def test_the_loads_are_the_integrals_of_their_pressure_diagrams(inputs):
    result, p = wall(**inputs), SimpleNamespace(**inputs)
    for suffix, shaking in (("_static", False), ("", True)):
        assert (result[f"F_d{suffix}"].m, result[f"M_o{suffix}"].m) == close(integrated(p, p.H, shaking))
        for row in (0, 9, 23):
            z = (row + 1) * p.S_z
            overburden = p.q + 18 * z - 6 * max(z - p.H + p.H_w, 0)
            sigma = overburden * (1 + abs(p.k_v) * shaking) + 6 * integrated(p, z, shaking)[1] / p.L**2
            assert result[f"sigma_i{suffix}"].m[row] == close(sigma)


@settings(max_examples=20)
@given(walls)
def test_the_layers_hold_the_worst_trial_wedge_and_are_anchored_behind_it(inputs):
    result, p = wall(**inputs), SimpleNamespace(**inputs)
    z = MIDDLES * p.H
    weight = p.q * p.H + np.mean(np.where(z < p.H - p.H_w, 18, 22) * (p.H - z)) * p.H
    depths, tensions, lengths = (result[name].m for name in ("z_i", "T_i", "L_i"))
    overburden = 18 * depths - 6 * np.maximum(depths - p.H + p.H_w, 0)
    wedges = {v: critical_wedge(p.phi_1, 0, p.k_h, v) for v in (1 - p.k_v, 1 + p.k_v)}
    assert result["T_r"].m == close(weight * max(wedges.values())[0]) == result["T_w"].m.sum()
    for v, (_, theta) in wedges.items():
        beyond = lengths - (p.H - depths) * math.tan(theta - 1e-4)
        grip = 2 * 0.8 * v * overburden * math.tan(math.radians(p.phi_1)) * beyond
        assert (grip >= 1.5 * tensions).all()
    assert (result["T_max"].m, result["L_required"].m) == (tensions.max(), lengths.max())


def test_the_papers_wall_fails_seismic_sliding_alone_and_needs_a_base_of_25_6_m():
    result = wall(**PAPER)
    assert [check.name for check in result.checks if not check.passed] == ["FS_sliding"]
    widths = np.arange(100, 400) / 10
    passed = wall.evaluate(**PAPER | {"L": widths}).passed
    assert list(passed) == list(widths >= 25.6)


def test_the_top_layer_needs_the_papers_length_at_rest_once_the_surcharge_leaves_its_grip():
    with_surcharge, without = 10 + 18 * 0.5, 18 * 0.5
    anchorage = 1.873 / 0.5 * with_surcharge / without
    assert wall(**PAPER, C_i=0.5)["L_required_static"].m == pytest.approx(6.70 + anchorage, abs=0.01)


def test_the_layers_carry_the_water_that_drawdown_leaves():
    flooded = wall(**wall.example | dict(h_high=12.1, L=80))  # So wide that its moment adds under 0.3 %.
    lowest = ((10 + 12 * 12) / 3 + 10 * 9.1) * 0.5
    assert flooded["T_max_drawdown"].m == pytest.approx(lowest, rel=0.01)
    assert [each.name for each in flooded.checks if not each.passed] == ["T_max_drawdown"]
    assert flooded["T_required"].m == pytest.approx(lowest / 1.25, rel=0.01)


def test_a_block_that_only_its_surcharge_holds_down_fails():
    light = dict(H=3, L=3.4, mu=0.35, phi_1=32, gamma_1=18, S_z=0.5, c_2=0, k_h=0.1, C_i=1)
    widths = np.arange(20, 80) / 10
    bare, loaded = (wall.evaluate(**light | dict(L=widths, q=q)).passed for q in (0, 2))
    assert bare.any() and not (loaded & ~bare).any()


def test_one_sign_of_k_v_is_used_throughout_when_it_is_not_reversed():
    for k_v, L in ((-0.04, 22.10), (0.04, 23.93)):
        result = wall(**PAPER | {"k_v": k_v, "L": L}, reverse_k_v=False)
        assert result["FS_sliding"].m == pytest.approx(1.5, abs=0.001)


def test_a_capacity_that_is_not_given_is_reported_and_never_passed():
    result = wall(**PAPER)
    assert not {"T_max", "q_max", "FS_bearing", "founding_depth"} & {check.name for check in result.checks}
    assert "need a strength of $42.93" in result.to_latex() and "at least $260.5" in result.to_latex()


@pytest.mark.parametrize(("capacity", "required"), [("T_allow", "T_required"), ("q_a", "q_required")])
@pytest.mark.parametrize("k_h", [0, 0.15])
def test_the_capacity_required_is_the_least_that_passes(capacity, required, k_h):
    inputs = PAPER | {"mu": 0.9, "k_h": k_h}
    least = wall(**inputs)[required].m
    assert list(wall.evaluate(**inputs, **{capacity: [0.999 * least, least]}).passed) == [False, True]


def test_a_lifting_heel_fails_and_the_toe_pressure_balances_the_load():
    result = wall(**PAPER | {"L": 8}, reverse_k_v=False)
    N, e = result["N"].m, result["e"].m
    assert not next(check for check in result.checks if check.name == "q_min").passed
    assert result["q_max"].m * 3 * (4 - e) / 2 == pytest.approx(N)
    overturned = wall(**PAPER | {"L": 4}, q_a=1e6, phi_f=45)
    assert {"q_max", "FS_bearing"} <= {check.name for check in overturned.checks if check.value is None}


def test_the_founding_depth_is_rankines():
    result = wall(**PAPER, phi_f=25, gamma_f=20, D_f=2.6)
    assert result["D_required"].m == pytest.approx(325.67 / 20 * 0.40586**2, rel=1e-4)
    assert not next(check for check in result.checks if check.name == "founding_depth").passed


def test_a_founding_depth_of_zero_fails_if_it_was_given_and_is_not_checked_otherwise():
    inputs = PAPER | {"L": 26, "phi_f": 40}
    assert list(wall.evaluate(**inputs, D_f=[0, 0.1, 1]).passed) == [False, False, True]
    left_out = wall(**inputs)
    assert left_out.passed and "founding_depth" not in {check.name for check in left_out.checks}


def test_the_allowable_pressure_holds_in_drawdown_too():
    inputs = PAPER | {"L": 10, "mu": 0.9, "k_h": 0, "k_v": 0, "h_high": 12.1, "h_low": 0, "q_a": 400}
    result = wall(**inputs, phi_f=30)
    N = 10 * (22 * 12.1 + 10 - 10 * 12.1 / 2)
    flooded = integrated(SimpleNamespace(**inputs | {"H_w": 12.1}), 12.1, shaking=False)[1] + 10 * 12.1**3 / 6
    from_toe = (10 * (22 * 12.1 + 10) * 5 - 10 * 12.1 * 10**2 / 3 - flooded) / N
    assert result["q_max_drawdown"].m == close(2 * N / (3 * from_toe)) == 1.25 * result["q_required"].m
    assert result["D_required"].m == close(2 * N / (3 * from_toe) / 18 / 9)
    assert [c.name for c in result.checks if c.name.startswith("q_max") and not c.passed] == [
        "q_max_drawdown"
    ]


def test_a_base_that_is_rougher_than_the_soil_beside_it_warns():
    warnings = " ".join(wall(**PAPER | {"mu": 0.6}, phi_f=25, D_f=3).warnings)
    assert "slide in the fill" in warnings and "slide in the ground" in warnings


def test_a_foundation_soil_adds_bearing_to_every_case_and_changes_nothing_else():
    bare, founded = wall(**PAPER, **WAVE), wall(**PAPER, **WAVE, phi_f=30)
    assert all(np.all(founded[name] == bare[name]) for name in bare)
    names = {check.name for check in founded.checks}
    assert {f"FS_bearing{case}" for case in ("_static", "", "_tsunami", "_drawdown")} <= names
    alone = bearing_capacity(B=15, D=3, d_w=0, gamma=18, phi=30, V=3012, H=442.567, e=1907.2 / 3012)
    assert founded["FS_bearing_static"].m == pytest.approx(alone["FS_bearing"].m, rel=1e-5)


def test_the_papers_wave_overtops_its_wall_which_then_slides_in_drawdown():
    result = wall(**PAPER, **WAVE)
    failed = {check.name for check in result.checks if not check.passed}
    assert failed == {"FS_sliding", "overtopping", "FS_sliding_drawdown"}
    factors = (result["FS_sliding_drawdown"].m, result["FS_overturning_drawdown"].m)
    assert factors == pytest.approx((0.994, 4.98), rel=1e-3)
    force = bore_on_wall(H_b=3.5, h_w=1.5, m=20, gamma_w=10)["F"].m
    assert result["FS_sliding_tsunami"].m == pytest.approx(3976 * math.cos(math.pi / 20) / force, rel=2e-4)
    toe = toe_protection(H=3.5, T=1000, h_w=1.5, d_e=3, gamma_w=10)
    assert (result["W_stone"], result["B_apron"]) == (toe["W"], toe["B_min"])


def test_a_given_run_up_below_the_crest_leaves_the_fill_unflooded():
    assert wall(**PAPER, **WAVE | {"H_b": 2}, R_u=5)["h_high_drawdown"].m == 4.5
    assert wall(**PAPER, **WAVE | {"H_b": 2})["h_high_drawdown"].m == 12.1


def test_drawdown_with_level_water_is_the_static_case():
    result = wall(**PAPER, h_low=4.5, phi_f=30)
    for name in ("FS_sliding", "FS_overturning", "e", "FS_bearing"):
        assert result[f"{name}_drawdown"].m == pytest.approx(result[f"{name}_static"].m)


def test_a_dry_wall_survives_shaking_under_which_wet_backfill_slides():
    assert wall(**PAPER | {"H_w": 0, "k_h": 0.3})["FS_sliding"].m > 0
    with pytest.raises(NoSolution, match="slides by itself"):
        wall(**PAPER | {"k_h": 0.3})


def test_fill_below_the_last_layer_warns():
    assert any("below the last layer" in each for each in wall(**PAPER | {"H": 12.4}).warnings)
    assert not wall(**PAPER).warnings


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"S_z": 0.024}, "504 layers.*at most 500"),
        ({"S_z": 1e-12}, "at most 500"),
        ({"H_b": 2}, "m is missing"),
        (WAVE | {"D_f": 12.1}, "buries the wall"),
        ({"h_low": 5}, "sea must be lower"),
    ],
)
def test_impossible_input_is_refused(change, reason):
    with pytest.raises(InputError, match=reason):
        wall(**PAPER | change)
