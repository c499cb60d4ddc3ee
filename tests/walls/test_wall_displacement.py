"""A gravity wall's thresholds and movements, against searches over wedge and time."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seacalc import InputError, NoSolution, sliding_block, wall_displacement

WALL = dict(H=6, b=2.4, gamma_c=24, gamma=18, phi=30, delta=15)
CYCLES = dict(PGA=0.3, T=0.3, n_cycles=5)
LAG = dict(seismic="pseudo_dynamic", V_s=200 / 3, V_p=125)
LOW = dict(thrust_height="all_at_third")
PUSH = dict(side="passive", P_push=900, y_push=3)
H, B, W, PHI, DELTA = 6, 2.4, 24 * 6 * 2.4, math.radians(30), math.radians(15)


def soil_force(k_h, k_v, tau, inputs):
    """The force and its height at each instant, from trial wedges cut into slices."""
    s = -1 if inputs.get("side") == "passive" else 1
    points, shares = np.polynomial.legendre.leggauss(8)
    y, shares = (points + 1) / 2, shares / 2
    shaking = [
        k * (1 + (inputs.get("f_a", 1) - 1) * y) * np.sin(tau[:, None] - 2 * np.pi * H * y / (0.3 * speed))
        for k, speed in ((k_h, inputs.get("V_s", math.inf)), (k_v, inputs.get("V_p", math.inf)))
    ]
    alpha = np.radians(np.arange(1, 90 if s > 0 else 45, 0.1))[:, None]

    def on_planes(weights):
        h, v = ((each * weights) @ shares for each in shaking)
        load = (weights @ shares - v) * np.sin(alpha - s * PHI) + s * h * np.cos(alpha - s * PHI)
        return 18 * H**2 * load / (np.tan(alpha) * np.cos(alpha - s * (PHI + DELTA)))

    force, moment = on_planes(y), on_planes(y**2) * H / 2
    worst = (s * force).argmax(axis=0), np.arange(len(tau))
    return force[worst], moment[worst] / force[worst]


def net_moment(k_h, k_v, tau, inputs):
    force, height = soil_force(k_h, k_v, tau, inputs)
    if "seismic" not in inputs and "thrust_height" not in inputs:
        (static,), _ = soil_force(0, 0, tau[:1], inputs)
        height = (static * H / 3 + (force - static) * H / 2) / force
    own = k_h * np.sin(tau) * W * H / 2 - (1 - k_v * np.sin(tau)) * W * B / 2
    if inputs.get("side") == "passive":
        return own + inputs["P_push"] * inputs["y_push"] - force * height * math.cos(DELTA)
    return own + force * (height * math.cos(DELTA) - B * math.sin(DELTA))


@pytest.mark.parametrize("k_v", [0, 0.1])
@pytest.mark.parametrize("inputs", [{}, PUSH, PUSH | dict(P_push=1200, y_push=1)])
def test_at_the_yield_coefficient_the_forces_on_the_base_balance(inputs, k_v):
    k_y = wall_displacement(**WALL, **inputs, k_v=k_v)["k_y"].m
    (force,), _ = soil_force(k_y, k_v, np.array([np.pi / 2]), inputs)
    s = -1 if inputs else 1
    normal = max((1 - k_v) * W + s * force * math.sin(DELTA), 0)
    driving = inputs.get("P_push", 0) + k_y * W + s * force * math.cos(DELTA)
    assert driving == pytest.approx(normal * math.tan(PHI), abs=0.05)


@pytest.mark.parametrize("inputs", [{}, LOW, LAG | dict(f_a=1.4), PUSH, PUSH | LAG])
@pytest.mark.parametrize("k_v", [0, -0.08, 0.08])
def test_rotation_against_stepping_through_every_cycle(inputs, k_v):
    result = wall_displacement(**WALL, **CYCLES, **inputs, k_v=k_v, reverse_k_v=False)
    tau = np.radians(np.arange(0.5, 360))
    assert net_moment(result["k_rot"].m, k_v, tau, inputs).max() == pytest.approx(0, abs=0.05)
    inertia, dt, speed, angle = W / 9.81 * (B**2 + H**2) / 3, 0.3 / 360, 0, 0
    at_rest = np.full(3000, net_moment(0, 0, tau[:1], inputs))
    for moment in [*np.tile(net_moment(0.3, k_v, tau, inputs), 5), *at_rest]:
        speed = max(speed + moment / inertia * dt, 0)
        angle += speed * dt
    assert result["theta_rot"].m_as("rad") == pytest.approx(angle, rel=0.01, abs=1e-7)
    assert result["d_crest"].m_as("m") == pytest.approx(H * angle, rel=0.01, abs=1e-6)


@pytest.mark.parametrize(("inputs", "degrees"), [(LOW, 0.259), (LAG, 0.035), (LAG | dict(f_a=1.4), 0.063)])
def test_rotation_against_a_separate_recomputation(inputs, degrees):
    assert wall_displacement(**WALL, **CYCLES, **inputs)["theta_rot"].m == pytest.approx(degrees, abs=5e-4)


def test_both_signs_of_the_vertical_shaking_give_the_worse_of_each():
    inputs = WALL | CYCLES | dict(PGV=0.3, d_allow=50)
    both = wall_displacement(**inputs, k_v=-0.08)
    each = [wall_displacement(**inputs, k_v=k_v, reverse_k_v=False) for k_v in (0.08, -0.08)]
    for name, worse in dict(k_y=min, k_rot=min, d_sliding=max, d_crest=max, W_required=max).items():
        assert both[name].m == pytest.approx(worse(one[name].m for one in each))


@pytest.mark.parametrize(
    ("changes", "mode"),
    [({}, "rotation"), (dict(b=4), "sliding"), (dict(b=20, phi_b=42), "the fill yields"), (PUSH, "rotation")],
)
def test_which_mode_starts_first(changes, mode):
    assert wall_displacement(**WALL | changes).scope.values["mode"].shown_as == mode


def test_rotation_that_starts_first_is_not_passed_over():
    unworked = wall_displacement(**WALL, PGA=0.3, PGV=0.3, d_allow=100)
    assert "Rotation starts first" in unworked.warnings[0]
    assert [each.name for each in unworked.checks if not each.passed] == ["d_crest"]
    table = wall_displacement.evaluate(**WALL | dict(b=[2.4, 4]), PGA=0.3, PGV=0.3, d_allow=100)
    assert table.passed.tolist() == [False, True]
    toppled = wall_displacement(**WALL | CYCLES | dict(b=1.4, PGV=0.3, d_allow=1000))
    assert toppled["k_rot"].m == 0
    assert {each.name for each in toppled.checks if each.passed} == {"d_sliding"}


def test_the_pseudo_static_rotation_stands_beside_the_pseudo_dynamic():
    result = wall_displacement(**WALL, **CYCLES, **LAG, **LOW, PGV=0.3, d_allow=20)
    beside = [result[f"{name}_pseudo_static"].m for name in ("k_rot", "theta_rot")]
    assert beside == pytest.approx([0.211, 0.259], abs=5e-4)
    assert any("pseudo-dynamic shaking only" in each for each in result.warnings)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        (CYCLES | LOW | dict(PGV=0.3, d_allow=30), "their sum is not"),
        (CYCLES | LOW, "several times too small"),
        (dict(b=None, phi_b=45, PGA=0.3, PGV=0.2, d_allow=50), "overturns with no earthquake"),
        (dict(b=None, PGA=0.3, PGV=0.3, d_allow=50) | LAG, "bears on rotation only"),
        (dict(b=4, PGA=0.5), "so the wall slides"),
        (dict(T=0.3), "T is not used"),
    ],
)
def test_what_a_pass_would_hide_is_warned_of(changes, warning):
    assert any(warning in each for each in wall_displacement(**WALL | changes).warnings)


@settings(max_examples=12)
@given(
    allowed=st.floats(20, 200),
    k_v=st.sampled_from([0, 0.05]),
    motion=st.sampled_from([dict(PGV=0.4), dict(PGV=0.6, estimate="whitman_liao"), dict(record="synthetic")]),
    side=st.sampled_from([{}, PUSH | dict(P_push=1600)]),
)
def test_the_width_designed_for_a_movement_moves_just_that_far(allowed, k_v, motion, side):
    inputs = WALL | motion | side | dict(PGA=0.35, d_allow=allowed, k_v=k_v)
    design = wall_displacement(**inputs | dict(b=None))
    checked = wall_displacement(**inputs | dict(b=design["b_required"]))
    assert checked["k_y"].m == pytest.approx(design["k_h_design"].m, rel=1e-6)
    assert checked["d_sliding"].m == pytest.approx(allowed, rel=1e-5)


def test_a_record_moves_the_wall_as_it_does_the_block():
    wall = wall_displacement(**WALL, record="synthetic", d_allow=5)
    block = sliding_block(record="synthetic", k_y=wall["k_y"])
    assert wall["d_sliding"].m == pytest.approx(block["d_max"].m) and not wall.passed
    assert wall["d_whitman_liao"].m == pytest.approx(block["d_whitman_liao"].m)


@pytest.mark.parametrize(
    ("changes", "error", "cause"),
    [
        (dict(b=0.5), NoSolution, "slides with no earthquake"),
        (dict(b=None, PGA=0.9, PGV=1, d_allow=5), NoSolution, "slides by itself"),
        (dict(b=None), InputError, "b is missing"),
        (dict(PGA=0.3, d_allow=50), InputError, "PGV is missing"),
        (dict(PGA=0.3, n_cycles=5), InputError, "T is missing"),
        (dict(side="passive"), InputError, "P_push is missing"),
        (dict(side="passive", P_push=5), InputError, "y_push is missing"),
        (dict(P_push=5), InputError, "need side = 'passive'"),
    ],
)
def test_refusals(changes, error, cause):
    with pytest.raises(error, match=cause):
        wall_displacement(**WALL | changes)


def test_a_wall_on_the_point_of_toppling_or_sliding_at_rest_does_not_pass():
    wall = dict(H=6, gamma_c=24, gamma=18, phi=32, delta=16, PGA=0.3)
    for changes, check in ((dict(b=1.4), "M_o_static"), (dict(b=3, phi_b=13), "F_d_static")):
        result = wall_displacement(**wall | changes)
        demand, capacity = (result[check.replace(*each)] for each in (("", ""), (check[2], "r")))
        assert demand < capacity < 1.5 * demand
        assert check in [each.name for each in result.checks if not each.passed]


def test_a_wall_that_vertical_shaking_alone_would_slide_fails_with_no_distance():
    half_its_resistance = (3 * 18 * 6**2 / 2 + 12 * 6 * 6 * math.tan(math.radians(30))) / 2
    wall = WALL | dict(gamma_c=12, b=6, delta=0, side="passive", P_push=half_its_resistance, y_push=0.5)
    result = wall_displacement(**wall, k_v=0.5, PGA=0.3, PGV=0.3, d_allow=50)
    assert result["k_y"].m == 0 and "d_sliding" not in result and not result.passed
