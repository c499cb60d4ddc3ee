import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, optimize, stats

from seacalc import NoSolution, linear_wave

G = 9.81


def exact_length(h, T):
    deep = (2 * math.pi / T) ** 2 * h / G
    low = max(deep, math.sqrt(deep))
    kh = optimize.brentq(lambda x: x * math.tanh(x) - deep, low / 2, 2 * low, xtol=1e-300, rtol=1e-15)
    return 2 * math.pi * h / kh


@given(log_h=st.floats(-6, 6), log_T=st.floats(-3, 6))
def test_the_wavelength_is_exact_at_any_depth_and_period(log_h, log_T):
    h, T = 10**log_h, 10**log_T
    assert linear_wave(h=h, T=T)["L"].m == pytest.approx(exact_length(h, T), rel=1e-13, abs=0)


def test_the_root_is_exact_in_arrays_from_a_film_to_an_ocean():
    h, T = np.geomspace(1e-9, 1e9, 73)[:, None], np.geomspace(1e-4, 1e7, 45)
    table = linear_wave.evaluate(h=h, T=T, outputs=["k", "C", "C_g", "r_Eckart"])
    k = table["k"].m
    assert table.valid.all()
    np.testing.assert_allclose(G * k * np.tanh(k * h) * (T / (2 * np.pi)) ** 2, 1, rtol=1e-13)
    ratio = (table["C_g"] / table["C"]).m
    assert (ratio.min(), ratio.max()) == pytest.approx((0.5, 1))
    assert (table["r_Eckart"].m.min(), table["r_Eckart"].m.max()) == pytest.approx((1, 1.052), abs=1e-3)


@pytest.mark.parametrize("h", [0.5, 10, 40, 300, 1e5])
def test_the_group_speed_is_the_slope_of_the_dispersion_curve(h):
    result = linear_wave(h=h, T=8)
    k = result["k"].m * np.array([1 - 1e-5, 1 + 1e-5])
    slope = np.diff(np.sqrt(G * k * np.tanh(k * h))) / np.diff(k)
    assert result["C_g"].m == pytest.approx(slope[0], rel=1e-8)


@pytest.mark.parametrize(
    ("ratio", "regime"), [(0.049, "shallow"), (0.051, "intermediate"), (0.49, "intermediate"), (0.51, "deep")]
)
def test_the_regime_follows_the_depth_over_the_true_wavelength(ratio, regime):
    L = 100
    T = math.sqrt(2 * math.pi * L / (G * math.tanh(2 * math.pi * ratio)))
    assert linear_wave(h=ratio * L, T=T).link("regime").word() == regime


def test_the_energy_is_twice_the_potential_energy_of_the_surface():
    L = exact_length(10, 8)
    potential = integrate.quad(lambda x: 1025 * G * math.cos(2 * math.pi * x / L) ** 2 / 2, 0, L)[0]
    assert linear_wave(h=10, T=8, H=2)["E"].m_as("J/m") == pytest.approx(2 * potential)


@pytest.mark.parametrize(("structure", "share"), [("rigid", 0.01), ("semi-rigid", 0.01), ("flexible", 0.1)])
def test_design_heights_are_means_of_the_top_of_a_rayleigh_distribution(structure, share):
    def top(share):
        return stats.rayleigh.expect(lb=stats.rayleigh.isf(share), conditional=True)

    result = linear_wave(h=20, T=10, H_s=2, structure=structure)
    assert result["H_design"].m == pytest.approx(2 * top(share) / top(1 / 3), rel=0.003)
    assert not result.warnings


def test_limits():
    with pytest.raises(NoSolution, match="breaks at"):
        linear_wave(h=2, T=10, H=2)
    assert "do not apply to a tsunami" in linear_wave(h=20, T=900, H_s=2).warnings[0]
    assert "cannot occur" in linear_wave(h=3, T=10, H_s=2).warnings[0]
