"""A bare number beside an angle or a percentage gives what was meant, or says why it cannot."""

import math

import pytest

from seacalc import Check, Formula, If
from seacalc.engine.core.errors import DefinitionError
from tests.engine.core.own import run

GIVEN = dict(phi="30 deg", w="6 %", N=20, f_ck="30 MPa")


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("K_a = tan(45 - phi / 2)**2", "Write '45 deg'"),
        ("y = sin(30)", "Write '30 deg'"),
        ("y = tan(45 + N)", "Write '45 deg'"),
        ("y = 90 - atan(N)", "Write '90 deg'"),
        ("y = min(phi, 5)", "Write '5 deg'"),
        ("i = (1 - phi / 90)**2", "Give its divisor a unit"),
        ("y = tan(phi * pi / 180)", "Leave out pi / 180"),
        ("y = sin(pi / 180 * (phi + phi))", "Leave out pi / 180"),
        ("y = floor(atan(tan(phi) / 1.25))", "would round radians"),
        ("y = 100 - w", "Write '100 %'"),
        (Formula("y = 27.1 + 0.3 * N", unit="deg"), "units="),
        (Formula("y = atan(N) * 180 / pi", unit="deg"), "Leave out 180 / pi"),
        (Formula("y = 0.3 * f_ck**(2 / 3)", unit="MPa"), "units="),
        (Check("phi <= 45", "Angle"), "Write '45 deg'"),
        (Check("w <= 4", "Steel"), "Write '4 %'"),
        (If("phi > 20", Formula("y = 1")), "Write '20 deg'"),
    ],
)
def test_what_can_only_be_a_slip_is_refused(step, said):
    with pytest.raises(DefinitionError, match=said):
        run(step, **GIVEN)


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("y = 1 + 0.4 * phi", "taken in radians"),
        ("y = exp(0.18 * phi)", "taken in radians"),
        (Formula("y = 15 * N**0.25", unit="deg"), "taken to give radians"),
        ("y = 0.3 * f_ck**(2 / 3)", "units="),
        (Check("w >= 0.2", "Steel"), "taken as 20 %"),
    ],
)
def test_what_may_be_meant_is_warned_of_on_every_run(step, said):
    assert [said in run(step, **GIVEN).warnings[0] for _ in range(2)] == [True, True]


@pytest.mark.parametrize(
    ("step", "value"),
    [
        ("y = tan(pi / 4 - phi / 2)**2", 1 / 3),
        ("y = tan('45 deg' - phi / 2)**2", 1 / 3),
        ("y = (1 - phi * tan(phi))**2", (1 - math.pi / 6 / math.sqrt(3)) ** 2),
        ("y = 1 - 2 * phi / (pi + 2)", 1 - math.pi / 3 / (math.pi + 2)),
        ("y = 1 + 0.4 * atan(N)", 1 + 0.4 * math.atan(20)),
        ("y = phi * 180 / pi", 30),
        ("y = sin(N * pi / 180)", math.sin(math.radians(20))),
        ("y = 1 + w", 1.06),
        ("y = floor(phi / '7 deg')", 4),
    ],
)
def test_what_is_right_is_left_alone(step, value):
    result = run(step, **GIVEN)
    assert result["y"].m_as("") == pytest.approx(value) and not result.warnings
