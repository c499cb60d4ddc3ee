import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import Calc, Input, InputError
from seacalc.common.inputs import FRICTION, HEIGHT, SHAKING, TRAVELLING_WAVES, WALL_FRICTION
from seacalc.engine.drawing.canvas import picture_of
from seacalc.engine.drawing.cycle import Cycle
from seacalc.soil.formulas import pseudo_dynamic as waves
from tests.calculator.checker import check_sheet

BODIES = (waves.BLOCK, waves.WEDGE, waves.THRUST_MOMENT)
INSTANT = [[waves.at_instant(body) for body in BODIES], waves.active_at_instant]
at_an_instant = Calc(
    "at_an_instant",
    "One instant",
    inputs=[HEIGHT, FRICTION, WALL_FRICTION, *SHAKING, *TRAVELLING_WAVES, Input("tau", "Instant", "deg")],
    steps=[waves.inertia_integrals(*BODIES), waves.greatest_tilt, INSTANT],
)
POINTS, WEIGHTS = np.polynomial.legendre.leggauss(24)
SHAKEN = dict(H=6, phi=40, k_h=0.2, k_v=0.1, T=0.3, V_s=100, V_p=200, tau=70)


@given(lag=st.floats(-3, 1), k_v=st.floats(-0.1, 0.1), f_a=st.floats(1, 2), tau=st.floats(0, 360))
def test_each_body_feels_the_sum_of_its_slices(lag, k_v, f_a, tau):
    x = 10**lag
    V_s = 2 * np.pi * 6 / (0.3 * x)
    result = at_an_instant(**SHAKEN | dict(k_v=k_v, f_a=f_a, tau=tau, V_s=V_s, V_p=2 * V_s))
    y, share = (POINTS + 1) / 2, WEIGHTS / 2
    instants = np.radians([tau, *np.arange(0, 360, 0.5)])[:, None]
    h, v = (k * (1 + (f_a - 1) * y) * np.sin(instants - lag * y) for k, lag in ((0.2, x), (k_v, x / 2)))
    for letter, mass in (("b", share), ("s", share * y), ("m", share * y**2)):
        expected = [each[0] @ mass / mass.sum() for each in (h, v)]
        assert [result[f"k_{way}{letter}"].m for way in "hv"] == pytest.approx(expected, abs=1e-6)
    assert result["k_peak"].m == pytest.approx((h @ (share * y) / ((1 - v) @ (share * y))).max(), rel=1e-4)


@pytest.mark.parametrize(("ratio", "J"), [(0.167, 0.970), (0.3, 0.905), (0.5, 0.755)])
def test_the_lag_lowers_the_peak_inertia(ratio, J):
    result = at_an_instant(**SHAKEN | dict(V_s=20 / ratio))
    assert result["J_hs"].m == pytest.approx(J, abs=5e-4)
    assert any("single frequency" in each for each in result.warnings) == (ratio > 0.3)


@pytest.mark.parametrize("V_s", [23, 100, 620, 640, 1e9])
def test_a_calculator_repeats_the_integrals(V_s):
    assert check_sheet(at_an_instant(**SHAKEN | dict(V_s=V_s, V_p=2 * V_s, f_a=1.4)).to_latex()) > 30


@pytest.mark.parametrize("name", ["T", "V_s", "V_p"])
def test_the_period_and_the_speeds_have_no_default(name):
    with pytest.raises(InputError, match=f"{name} is missing"):
        at_an_instant(**SHAKEN | {name: None})


def test_a_cycle_draws():
    cycle = Cycle(INSTANT, {"K_ae": "Active"}, "Coefficient")
    assert picture_of(cycle.drawing(at_an_instant(**SHAKEN).scope, "One cycle.")).startswith(b"\x89PNG")
