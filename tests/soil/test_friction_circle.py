"""The friction circle, against Rankine, published tables and a search over thin slices."""

import math

import numpy as np
import pytest
from scipy import optimize

from seacalc import Calc, Input, InputError
from seacalc.soil.figures.friction_circle import surface_points
from seacalc.soil.formulas.friction_circle import passive_resistance
from tests.calculator.checker import check_sheet

INPUTS = [
    Input("H", "Height", "m", default=10),
    Input("phi", "Friction", "deg"),
    Input("delta", "Wall friction", "deg"),
    Input("gamma", "Unit weight", "kN/m3", default=18),
    Input("d", "Depth of the water", "m", default=0),
    Input("gamma_b", "Buoyant weight", "kN/m3", default=10),
]
dry = Calc("dry", "Dry", inputs=INPUTS, steps=passive_resistance())
wet = Calc("wet", "Wet", inputs=INPUTS, steps=passive_resistance(wet=("d", "gamma_b")))


def by_slices(phi, delta, d, H=10, gamma=18, gamma_b=10):
    phi, delta = math.radians(phi), math.radians(delta)
    a, middles = math.pi / 4 - phi / 2, (np.arange(2000) + 0.5) / 2000

    def stress(z):
        return gamma * np.minimum(z, d) + gamma_b * np.maximum(z - d, 0)

    def thrust(x_d):
        z_d = x_d * math.tan(a)
        R = (x_d**2 + (H - z_d) ** 2) / (2 * (x_d * math.sin(a) - (H - z_d) * math.cos(a)))
        x_o, z_o = x_d - R * math.sin(a), z_d - R * math.cos(a)
        x, z = middles * x_d, middles * z_d
        weights = stress(z_o + np.sqrt(R**2 - (x - x_o) ** 2)) * x_d / len(x)
        pushes = stress(z) / math.tan(a) ** 2 * z_d / len(z)
        z_p = np.average(middles * H, weights=stress(middles * H))

        def unbalanced(P):
            across, down = P * math.cos(delta), P * math.sin(delta)
            moment = across * (z_p - z_o) + down * x_o - weights @ (x - x_o) - pushes @ (z - z_o)
            return moment - R * math.sin(phi) * math.hypot(across - pushes.sum(), down + weights.sum())

        return optimize.brentq(unbalanced, 0, 1e6) if unbalanced(1e6) > 0 else 1e6

    return min(thrust(share * H / (2 * math.tan(a))) for share in np.linspace(1.001, 3, 200))


@pytest.mark.parametrize(
    ("phi", "delta", "d"), [(27, 9, 7.6), (35, 35, 0), (40, 25, 10), (20, 3, 10), (30, 20, 4), (45, 45, 9)]
)
def test_it_matches_a_search_over_thin_slices(phi, delta, d):
    result = wet(phi=phi, delta=delta, d=d)
    assert result["P_p"].m == pytest.approx(by_slices(phi, delta, d), rel=2e-4)
    assert check_sheet(result.to_latex())
    assert dry(phi=phi, delta=delta)["P_p"].m == pytest.approx(by_slices(phi, delta, 99), rel=2e-4)


@pytest.mark.parametrize("phi", [20, 30, 40])
def test_a_smooth_wall_gives_rankine(phi):
    result = dry(phi=phi, delta=0)
    assert result["P_p"].m == pytest.approx(900 * math.tan(math.radians(45 + phi / 2)) ** 2, rel=1e-5)
    assert check_sheet(result.to_latex()) and check_sheet(wet(phi=phi, delta=0, d=8).to_latex())


def test_a_fully_rough_wall_is_within_four_per_cent_of_caquot_and_kerisel():
    phi = [20, 25, 30, 35, 40]
    K_p = dry.evaluate(phi=phi, delta=phi, outputs=["P_p"])["P_p"].m / 900
    assert K_p == pytest.approx([3.03, 4.31, 6.40, 10.17, 17.77], rel=0.04)


def test_negative_wall_friction_is_refused():
    with pytest.raises(InputError, match="at least 0"):
        dry(phi=30, delta=-5)


def test_the_drawn_surface_runs_from_the_foot_to_the_ground():
    result = dry(phi=30, delta=20)
    foot, *_, turn, end = surface_points(result.scope.values, (2, 10))
    assert foot == pytest.approx((2, 0), abs=1e-9)
    assert (end[1], (end[1] - turn[1]) / (end[0] - turn[0])) == pytest.approx((10, math.tan(math.pi / 6)))
