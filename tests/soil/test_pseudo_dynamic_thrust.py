import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seacalc import InputError, NoSolution, earth_pressure
from seacalc.engine.drawing.canvas import picture_of
from seacalc.soil.figures.earth_pressure import pressure_diagram
from tests.soil.trial_wedge import wedge_thrust
from tests.soil.wedge_and_time import (
    INSTANTS,
    slice_accelerations,
    thrust_on_planes,
    trial_planes,
    wedge_coefficients,
    worst_thrust,
)

SHAKEN = dict(H=6, gamma=18, phi=30, delta=15, k_h=0.2, k_v=0.1, seismic="pseudo_dynamic", T=0.3)
LAG, NO_LAG = dict(V_s=20 / 0.3, V_p=20 / 0.16), dict(V_s=1e12, V_p=1e12)
NAMES = {"active": "P_ae", "passive": "P_pe"}
either_side = pytest.mark.parametrize("side", NAMES)
shaking = dict(
    phi=st.floats(30, 40),
    delta=st.floats(0, 20),
    k_h=st.floats(0, 0.25),
    k_v=st.floats(-0.15, 0.15),
    V_s=st.floats(15, 400),
    side=st.sampled_from(list(NAMES)),
)


@settings(max_examples=20)
@given(f_a=st.floats(1, 1.8), **shaking)
def test_the_thrust_is_the_worst_over_wedge_time_and_sign(side, **inputs):
    inputs, passive = SHAKEN | inputs | dict(V_p=1.87 * inputs["V_s"]), side == "passive"
    h, v = wedge_coefficients(**inputs)
    thrusts = [
        worst_thrust(324 * (1 - sign * v), 324 * h, inputs["phi"], inputs["delta"], passive=passive)
        for sign in (1, -1)
    ]
    expected = np.min(thrusts) if passive else np.max(thrusts)
    assert earth_pressure(**inputs, side=side)[NAMES[side]].m == pytest.approx(expected, rel=2e-4)


@either_side
@pytest.mark.parametrize("k_v", [0.1, -0.1])
def test_the_plane_the_instant_and_the_pressure_are_those_of_nested_wedges(side, k_v):
    inputs, passive = SHAKEN | LAG | dict(f_a=1.4, k_v=k_v), side == "passive"
    result = earth_pressure(**inputs, side=side, reverse_k_v=False)
    h, v = wedge_coefficients(**inputs)
    planes = trial_planes(30, 15, passive)
    thrusts = thrust_on_planes(324 * (1 - v), 324 * h, 30, 15, planes, passive=passive)
    instant, plane = np.unravel_index((-thrusts if passive else thrusts).argmax(), thrusts.shape)
    tau, alpha = result["tau"].m_as("rad"), result["alpha"].m_as("rad")
    assert (tau, alpha) == pytest.approx((INSTANTS[instant], planes[plane]), abs=0.01)

    depths = np.linspace(0, 6, 601)
    middles = (depths[1:] + depths[:-1]) / 2
    (a_h,), (a_v,) = slice_accelerations(1 - middles / 6, tau, **inputs)
    slices = 18 * 0.01 * np.maximum(depths[:, None] - middles, 0)
    nested = thrust_on_planes(slices @ (1 - a_v), slices @ a_h, 30, 15, alpha, passive=passive)
    pressure = np.gradient(nested, depths, edge_order=2)
    assert result["y_P"].m == pytest.approx(np.diff(nested) @ (6 - middles) / nested[-1], rel=1e-4)
    assert result["p_base"].m_as("kPa") == pytest.approx(pressure[-1], rel=1e-4)
    heights, drawn = pressure_diagram(result)
    assert drawn / 1000 == pytest.approx(np.interp(6 - heights, depths, pressure), abs=1e-4 * pressure[-1])


@either_side
@pytest.mark.parametrize(("k_h", "k_v"), [(0.2, 0.1), (0.02, 0.3), (0, 0.2), (0, 0)])
def test_with_no_lag_it_is_the_worse_half_cycle_of_mononobe_okabe(side, k_h, k_v):
    result = earth_pressure(**SHAKEN | NO_LAG | dict(k_h=k_h, k_v=k_v), side=side, reverse_k_v=False)
    halves = [
        wedge_thrust(324 * (1 - s * k_v), 324 * s * k_h, 30, 15, passive=side == "passive") for s in (1, -1)
    ]
    assert result[NAMES[side]].m == pytest.approx((max if side == "active" else min)(halves), rel=1e-6)
    assert result["y_P"].m == pytest.approx(2)


def test_amplification_with_no_lag_scales_the_coefficients():
    amplified = earth_pressure(**SHAKEN | NO_LAG, f_a=1.6)
    steady = earth_pressure(H=6, gamma=18, phi=30, delta=15, k_h=0.2 * 1.4, k_v=0.1 * 1.4)
    assert amplified["P_ae"].m == pytest.approx(steady["P_ae"].m)


@given(**shaking)
def test_without_amplification_it_is_never_worse_than_the_pseudo_static_value_beside_it(side, **inputs):
    result = earth_pressure(**SHAKEN | inputs, V_p=2 * inputs["V_s"], side=side)
    steady = earth_pressure(**SHAKEN | inputs | dict(seismic=None, T=None, V_s=None), side=side)[
        NAMES[side]
    ].m
    assert result[f"{NAMES[side]}_pseudo_static"].m == steady
    ratio = result[NAMES[side]].m / steady
    assert ratio <= 1 + 1e-9 if side == "active" else ratio >= 1 - 1e-9


@pytest.mark.parametrize(
    ("f_a", "k_v", "expected"),
    [
        (1, 0, (0.434, 0.336, 4.213, 0.332)),
        (1, 0.1, (0.414, 0.337, 3.778, 0.333)),
        (1, -0.1, (0.457, 0.335, 4.529, 0.330)),
        (1.4, 0.1, (0.459, 0.343, 3.443, 0.328)),
    ],
)
def test_coefficients_and_heights_recomputed_independently(f_a, k_v, expected):
    active, passive = (
        earth_pressure(**SHAKEN | LAG | dict(f_a=f_a, k_v=k_v), side=side, reverse_k_v=False)
        for side in NAMES
    )
    found = active["K_ae"].m, active["y_P"].m / 6, passive["K_pe"].m, passive["y_P"].m / 6
    assert found == pytest.approx(expected, abs=5.1e-4)


@either_side
def test_a_fill_that_fails_at_any_instant_has_no_solution(side):
    with pytest.raises(NoSolution, match="part of the cycle"):
        earth_pressure(**SHAKEN | LAG | dict(k_h=0.4, f_a=2), side=side)


def test_the_result_stands_when_only_the_pseudo_static_wedge_fails():
    result = earth_pressure(**SHAKEN | dict(k_h=0.6, V_s=35, V_p=70))
    assert "P_ae" in result and "P_ae_pseudo_static" not in result
    assert any("Pseudo-static case. No equilibrium" in each for each in result.warnings)
    assert all(picture_of(drawing) for drawing in earth_pressure.figures(result))


@pytest.mark.parametrize("name", ["beta", "theta"])
def test_it_refuses_a_slope_or_a_batter(name):
    with pytest.raises(InputError, match="level ground behind a vertical wall"):
        earth_pressure(**SHAKEN | LAG | {name: 5})


def test_wave_speeds_without_the_method_are_warned_of():
    assert "no effect" in earth_pressure(**SHAKEN | LAG | dict(seismic="pseudo_static")).warnings[0]
