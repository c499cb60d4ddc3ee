"""A batch whose cells are levels."""

import pytest

import seacalc
from seacalc import waterfront_wall

WALL = {"H": 8, "b": 6, "phi": 34, "k_h": 0.1}


def sliding(h_sea):
    return waterfront_wall(**WALL, h_sea=h_sea)["FS_sliding"].m


@pytest.mark.parametrize(("heading", "suffix"), [("h_sea", " mCD"), ("h_sea [mCD]", "")])
def test_a_column_of_levels_is_measured_from_the_base(heading, suffix):
    base = waterfront_wall(**WALL, base="-4 mCD", h_sea=3)
    done = seacalc.batch(base, [{heading: f"{n / 4 - 1:+g}{suffix}"} for n in range(9)])
    assert done["FS_sliding"].m == pytest.approx([sliding(3 + n / 4) for n in range(9)])


def test_a_level_in_the_base_case_fills_a_gap_from_each_rows_own_base():
    base = waterfront_wall(**WALL, base="-4 mCD", h_sea="+1 mCD")
    done = seacalc.batch(base, [{"base [mCD]": -2, "h_sea": ""}] * 8 + [{"h_sea": 2}])
    assert done["FS_sliding"].m == pytest.approx([sliding(3)] * 8 + [sliding(2)])
