"""A slider changes its input only when it is moved, whatever a browser sends back."""

import pytest

from seacalc import Input
from seacalc.engine.dashboard.number_control import NumberControl

FIELD = Input("k", "A coefficient", optional=True, slider=(0.1, 0.5, 0.01))
NOISE = 1e-15


@pytest.mark.parametrize(("start", "position"), [(0.123, 0.12), (0.034, 0.03), (0.777, 0.78), (None, 0.1)])
def test_the_handle_sits_on_a_round_step_and_the_value_stays_as_typed(start, position):
    control = NumberControl(FIELD, start, pytest.fail)
    assert control.slider.value == position
    control.slider.value += NOISE
    assert control.typed == start


def test_a_late_echo_is_no_move_but_a_return_to_the_same_place_is():
    moves = []
    control = NumberControl(FIELD, None, lambda: moves.append(control.typed))
    for worked_out in (0.2587, 0.3012):
        control.follow(FIELD.value(worked_out))
    control.slider.value = 0.26 + NOISE
    assert (control.typed, control.slider.value, moves) == (None, 0.3, [])
    for position in (0.3 + NOISE, 0.26 + NOISE, 0.3 + NOISE):
        control.slider.value = position
    assert moves == [0.26, 0.3]
