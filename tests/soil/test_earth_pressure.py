import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from seacalc import InputError, NoSolution, earth_pressure
from tests.soil.trial_wedge import wedge_thrust

SAND = dict(H=6, gamma=18, phi=30)
SHAKEN = SAND | dict(delta=15, k_h=0.2, k_v=0.1)


@given(
    phi=st.floats(20, 42),
    roughness=st.floats(0, 0.7),
    beta=st.floats(-12, 12),
    theta=st.floats(-15, 20),
    k_h=st.floats(0, 0.3),
    k_v=st.floats(-0.2, 0.2),
    passive=st.booleans(),
)
def test_the_thrust_is_that_of_the_worst_trial_wedge(phi, roughness, beta, theta, k_h, k_v, passive):
    geometry = dict(phi=phi, delta=roughness * phi, beta=beta, theta=theta)
    assume(math.degrees(math.atan(k_h / (1 - abs(k_v)))) < phi - abs(beta) - 1)
    assume(phi * (1 + roughness) + beta - theta < 80)
    result = earth_pressure(
        H=6, gamma=18, k_h=k_h, k_v=k_v, side="passive" if passive else "active", **geometry
    )
    weight = 18 * 6**2 / 2
    shaken = [wedge_thrust(weight * (1 - v), weight * k_h, passive=passive, **geometry) for v in (k_v, -k_v)]
    static, seismic = ("P_p", "P_pe") if passive else ("P_a", "P_ae")
    assert result[static].m_as("kN/m") == pytest.approx(
        wedge_thrust(weight, 0, passive=passive, **geometry), rel=1e-5
    )
    assert result[seismic].m_as("kN/m") == pytest.approx(min(shaken) if passive else max(shaken), rel=1e-5)


@pytest.mark.parametrize("phi", [20, 30, 41])
def test_a_smooth_vertical_wall_gives_rankine(phi):
    K_a = math.tan(math.radians(45 - phi / 2)) ** 2
    active, passive = (earth_pressure(**SAND | dict(phi=phi, side=side)) for side in ("active", "passive"))
    assert (active["K_a"].m, active["K_ae"].m, passive["K_p"].m) == pytest.approx((K_a, K_a, 1 / K_a))
    assert active["y_P"].m_as("m") == passive["y_P"].m_as("m") == pytest.approx(2)


def test_a_thrust_parallel_to_the_slope_gives_rankine_on_a_slope():
    cos = math.cos(math.radians(15))
    root = math.sqrt(cos**2 - 0.75)
    assert earth_pressure(**SAND, beta=15, delta=15)["K_a"].m == pytest.approx(
        cos * (cos - root) / (cos + root)
    )


@pytest.mark.parametrize(
    ("side", "theta", "beta", "C", "height"),
    [
        ("active", 0, 0, 0.479, 0.395),
        ("passive", 0, 0, 3.627, 0.212),
        ("active", 10, 5, 0.635, 0.394),
        ("passive", 10, 5, 3.605, 0.237),
    ],
)
def test_is_1893_coefficients_and_heights_recomputed_by_wedge_search(side, theta, beta, C, height):
    result = earth_pressure(**SHAKEN, side=side, theta=theta, beta=beta)
    thrust = result["P_ae" if side == "active" else "P_pe"].m_as("kN/m")
    assert (thrust / 324, result["y_P"].m_as("m") / 6) == pytest.approx((C, height), abs=6e-4)


def test_each_rule_places_the_thrust_where_it_says():
    static, seismic = wedge_thrust(324, 0, 30, 15), wedge_thrust(324 * 1.1, 324 * 0.2, 30, 15)
    seed_whitman = earth_pressure(**SHAKEN, increment="seed_whitman")
    assert seed_whitman["y_P"].m_as("m") == pytest.approx((2 * static + 3.6 * (seismic - static)) / seismic)
    assert seed_whitman["Delta_P_SW"].m_as("kN/m") == pytest.approx(3 / 8 * 0.2 * 18 * 36)
    assert earth_pressure(**SHAKEN, increment="mid_height")["y_P"].m_as("m") == 3
    assert earth_pressure(**SAND, increment="mid_height")["y_P"].m_as("m") == 2


def test_the_coefficient_belongs_to_the_sign_that_governs_the_thrust():
    downward = earth_pressure(**SHAKEN | dict(k_v=-0.1, reverse_k_v=False))
    assert earth_pressure(**SHAKEN)["K_ae"] == downward["K_ae"]
    assert earth_pressure(**SHAKEN)["k_v"] == 0.1


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        (dict(k_h=0.6), "psi < phi - beta"),
        (dict(beta=31), "too steep"),
        (dict(phi=50, delta=45, side="passive"), "phi . delta . beta - theta < 90 deg"),
        (dict(phi=45, delta=45, theta=30, k_h=0.4), "delta . theta . psi < 90 deg"),
    ],
)
def test_no_equilibrium_names_the_limit(changes, limit):
    with pytest.raises(NoSolution, match=limit):
        earth_pressure(**SAND | changes)


def test_passive_limits_are_said():
    assert "overstates" in earth_pressure(**SAND, delta=11, side="passive").warnings[0]
    assert not earth_pressure(**SAND, delta=10, side="passive").warnings
    assert "not checked against the original" in earth_pressure(**SHAKEN, side="passive").to_latex()
    assert "y_P" not in earth_pressure(**SAND, k_h=0.45, k_v=0.2, side="passive")
    with pytest.raises(InputError, match="increment must be"):
        earth_pressure(**SAND, side="passive", increment="seed_whitman")


def test_a_slope_that_fails_as_the_shaking_reverses_is_warned_of():
    assert "check the slope" in earth_pressure(**SAND, beta=-20, k_h=0.2).warnings[0]
    assert not earth_pressure(**SAND, beta=-15, k_h=0.2).warnings


CIRCLE = SAND | dict(side="passive", surface="friction_circle")


def test_the_friction_circle_is_rankine_on_a_smooth_wall_and_below_the_plane_on_a_rough_one():
    assert earth_pressure(**CIRCLE)["K_p"].m == pytest.approx(3, rel=1e-3)
    circle, plane = (
        earth_pressure(**CIRCLE | dict(delta=30, surface=s)) for s in ("friction_circle", "plane")
    )
    assert circle["K_p"].m < 0.7 * plane["K_p"].m
    assert circle["P_h"].m == pytest.approx(circle["P_p"].m * math.sqrt(0.75))
    assert "friction_circle" in plane.warnings[0] and not circle.warnings


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (dict(side="active"), "passive"),
        (dict(k_h=0.1), "static method"),
        (dict(k_v=0.1), "static method"),
        (dict(beta=5), "level ground"),
        (dict(theta=5), "vertical wall"),
        (dict(seismic="pseudo_dynamic"), "not pseudo-dynamic"),
    ],
)
def test_the_friction_circle_refuses_what_it_does_not_cover(changes, cause):
    with pytest.raises(InputError, match=cause):
        earth_pressure(**CIRCLE | changes)
