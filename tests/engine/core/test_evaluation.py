import numpy as np
import pint
import pytest

from seacalc import InputError, waterfront_wall
from seacalc.engine.core.kernel import BLOCK

EXAMPLE = waterfront_wall.example


def test_arrays_broadcast_across_blocks():
    widths, coefficients = np.linspace(4, 9, BLOCK // 2 + 7)[:, None], np.array([0, 0.1, 0.2])
    table = waterfront_wall.evaluate(**EXAMPLE | dict(b=widths, k_h=coefficients), outputs=["FS_sliding"])
    assert table["FS_sliding"].shape == table.valid.shape == (len(widths), 3)
    for row, column in ((0, 0), (6000, 1), (-1, 2)):
        single = waterfront_wall(**EXAMPLE | dict(b=widths[row, 0], k_h=coefficients[column]))
        assert table["FS_sliding"][row, column].m == pytest.approx(single["FS_sliding"].m)


def test_an_element_that_is_not_valid_is_nan_with_its_reason():
    table = waterfront_wall.evaluate(**EXAMPLE | dict(k_h=[0.1, 0.9, -1, np.nan]))
    assert list(table.valid) == list(np.isfinite(table["W"].m)) == [True, False, False, False]
    assert list(table.impossible) == [False, False, True, True]
    assert table.reason[0] == "" and "psi < phi" in table.reason[1] and "k_h must be" in table.reason[2]


@pytest.mark.parametrize(
    "widths",
    [[5, 6], ("5 m", "600 cm"), pint.Quantity([500, 600], "cm"), range(5, 7), np.array(["5", "6 m"])],
)
def test_arrays_come_in_many_forms(widths):
    assert waterfront_wall.evaluate(**EXAMPLE | dict(b=widths))["W"].m_as("kN/m") == pytest.approx(
        [1000, 1200]
    )


def test_no_elements_give_no_results():
    assert waterfront_wall.evaluate(**EXAMPLE | dict(b=[]))["FS_sliding"].shape == (0,)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (dict(b=[5, 6], H=[7, 8, 9]), "do not broadcast"),
        (dict(b=pint.Quantity([5, 6], "s")), "does not convert"),
        (dict(b=[5, 6], k_v=1), "k_v = 1 is impossible"),
        (dict(b=[[5, 6], [7]]), "differ in length"),
        (dict(outputs=["FS_slide"]), "Did you mean FS_sliding"),
    ],
)
def test_a_fault_in_the_whole_request_raises(changes, said):
    with pytest.raises(InputError, match=said):
        waterfront_wall.evaluate(**EXAMPLE | changes)
