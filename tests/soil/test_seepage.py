import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from scipy.sparse.linalg import spsolve

from seacalc import seepage

HEAD = dict(h_land=5, h_sea=2)


def by_finite_volumes(b, d_toe, d_heel=0):
    """The exit gradient, and the head at the toe cut-off's tip and top, for a unit head."""

    def graded(marks, reach):
        steps = np.geomspace(0.004, reach, 36)
        lines = np.unique(
            np.concatenate([marks, *(mark + side * steps for mark in marks for side in (-1, 1))])
        )
        return lines[np.r_[True, np.diff(lines) > 1e-6]]

    x, z = graded([0, b], 600), graded([0, d_toe, d_heel], 600)
    z = z[z >= 0]
    x_mid, z_mid, dx, dz = (x[1:] + x[:-1]) / 2, (z[1:] + z[:-1]) / 2, np.diff(x), np.diff(z)
    across, down = dz / np.diff(x_mid)[:, None], dx[:, None] / np.diff(z_mid)
    for at, depth in ((0, d_toe), (b, d_heel)):
        across[np.ix_(abs(x[1:-1] - at) < 1e-9, z_mid < depth)] = 0
    cells = np.arange(len(dx) * len(dz)).reshape(len(dx), -1)
    ends = [np.r_[cells[:-1].ravel(), cells[:, :-1].ravel()], np.r_[cells[1:].ravel(), cells[:, 1:].ravel()]]
    links = sparse.coo_array((np.r_[across.ravel(), down.ravel()], ends), shape=(cells.size,) * 2)
    links, to_water = links + links.T, np.zeros(cells.shape)
    to_water[:, 0] = dx / z_mid[0] * ((x_mid < 0) | (x_mid > b))
    matrix = sparse.diags(links.sum(axis=1) + to_water.ravel()) - links
    head = spsolve(matrix.tocsc(), (to_water * (x_mid > b)[:, None]).ravel()).reshape(cells.shape)
    inside, below = np.searchsorted(x_mid, 0), np.searchsorted(z_mid, d_toe)
    return head[inside - 1, 0] / z_mid[0], head[inside - 1 : inside + 1, below].mean(), head[inside, 0]


@pytest.mark.parametrize(("b", "d_toe"), [(6, 3), (20, 2)])
def test_khoslas_shares_and_gradient_are_those_of_the_flow(b, d_toe):
    result = seepage(b=b, d_toe=d_toe, h_land=1, h_sea=0)
    found = [result[name].m for name in ("i_exit", "share_tip", "share_base")]
    assert found == pytest.approx(by_finite_volumes(b, d_toe), rel=0.01)


def test_leaving_the_heels_cut_off_out_is_safe():
    result = seepage(b=6, d_toe=3, d_heel=4, h_land=1, h_sea=0)
    gradient, at_the_tip, _ = by_finite_volumes(6, 3, 4)
    assert result["i_exit"].m > gradient and result["share_tip"].m > at_the_tip


def test_a_lone_sheet_pile_has_half_the_head_at_its_tip():
    pile = seepage(b=0, d_toe=4, **HEAD)
    assert [pile[name].m for name in ("share_tip", "share_base")] == pytest.approx([0.5, 1])
    assert pile["i_exit"].m == pytest.approx(3 / (4 * math.pi))
    assert pile["C_lane"].m == pile["C_bligh"].m == pytest.approx(8 / 3)


def test_with_no_cut_off_the_exit_is_unchecked_and_needs_a_filter():
    flat = seepage(b=30, **HEAD)
    assert [each.name for each in flat.checks] == ["C_lane"] and flat["C_lane"].m == pytest.approx(10 / 3)
    assert "i_exit" not in flat and flat["i_cr"].m == pytest.approx(0.9)
    assert "filter" in flat.warnings[0] and "Piping at the exit" in str(flat)


def test_scour_that_takes_the_whole_cut_off_does_not_take_the_failure_with_it():
    nearly, wholly = (seepage(b=90, d_toe=2, d_scour=each, **HEAD) for each in (1.9, 2.5))
    assert nearly.checks[0].passed and wholly.checks[0].passed
    assert not nearly.passed and not wholly.passed and "undermined" in wholly.warnings[0]


@given(b=st.floats(0, 30), d_toe=st.floats(1.1, 12), d_heel=st.floats(0, 12), more=st.floats(0.01, 3))
def test_a_deeper_cut_off_at_the_toe_is_safer_at_the_exit(b, d_toe, d_heel, more):
    table = seepage.evaluate(b=b, d_toe=[d_toe, d_toe + more], d_heel=d_heel, d_scour=0, **HEAD)
    for name in ("FS_piping", "FS_heave"):
        assert table[name].m[1] > table[name].m[0]
