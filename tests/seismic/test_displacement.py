"""The empirical sliding formulas, and their reverses."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import Calc, Input
from seacalc.seismic.formulas import displacement
from seacalc.seismic.inputs import ALLOWED_MOVEMENT, PEAK_ACCELERATION, PEAK_VELOCITY
from tests.calculator.checker import check_sheet

INPUTS = [Input("k_y", "Yield", optional=True), PEAK_ACCELERATION, PEAK_VELOCITY, ALLOWED_MOVEMENT]
forward = Calc("forward", "Sliding", inputs=INPUTS, steps=displacement.sliding_estimates)
REVERSES = {
    "d_richards_elms": Calc("a", "Reverse", inputs=INPUTS, steps=displacement.richards_elms_coefficient),
    "d_whitman_liao": Calc("b", "Reverse", inputs=INPUTS, steps=displacement.whitman_liao_coefficient),
}


def test_both_estimates_against_a_separate_calculation():
    result = forward(k_y=0.1039, PGA="0.3 g", PGV="30 cm/s")
    assert result["d_richards_elms"].m_as("mm") == pytest.approx(185.2, rel=0.002)
    assert result["d_whitman_liao"].m_as("mm") == pytest.approx(43.7, rel=0.002)
    assert not result.warnings and check_sheet(result.to_latex())


def test_the_ends_of_the_range():
    still = forward(k_y=0.3, PGA=0.3, PGV=0.3)
    assert still["d_richards_elms"].m == still["d_whitman_liao"].m == 0
    assert check_sheet(still.to_latex())
    assert "below 0.3" in forward(k_y=0.08, PGA=0.3, PGV=0.3).warnings[0]
    assert "d_richards_elms" not in forward(k_y=0, PGA=0.3, PGV=0.3)


@pytest.mark.parametrize("name", REVERSES)
@given(ratio=st.floats(0.05, 0.99), PGA=st.floats(0.05, 1), PGV=st.floats(0.05, 1.5))
def test_the_reverse_gives_back_the_yield_coefficient(name, ratio, PGA, PGV):
    moved = forward(k_y=ratio * PGA, PGA=PGA, PGV=PGV)[name]
    assert REVERSES[name](d_allow=moved, PGA=PGA, PGV=PGV)["k_h_design"].m == pytest.approx(ratio * PGA)


@pytest.mark.parametrize("name", REVERSES)
def test_no_allowed_movement_needs_more_than_the_peak(name):
    result = REVERSES[name](d_allow="0.01 mm", PGA=0.3, PGV=0.3)
    assert result["k_h_design"].m == 0.3 and check_sheet(result.to_latex())
