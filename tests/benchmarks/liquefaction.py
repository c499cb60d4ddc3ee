"""Rows of a cone sounding, beside liquepy if it is installed, and against the length of the sounding."""

import time
import tracemalloc
from functools import partial

import numpy as np

from seacalc import liquefaction
from seacalc.soil.liquefaction.logs.synthetic import sounding
from tests.benchmarks.timing import side_by_side

PGA, M_W, D_W, GAMMA, GAMMA_W, P_A = 0.25, 7.0, 2.0, 19.0, 9.8, 100.0  # liquepy has the last two built in.


def _by_seacalc(log):
    """The whole call: reading the columns, every row, the sums, the worked row and the sheet's tables."""
    result = liquefaction(cpt=log, PGA=PGA, M_w=M_W, d_w=D_W, gamma=GAMMA, gamma_w=GAMMA_W, p_a=P_A)
    return result["FS_rows"].m


def _by_liquepy(liquepy, log):
    """It finds only the factors. Its unit weights, which it would estimate, are held at ours.

    It normalises q_c, so it is given q_t as that. It weighs the first row's soil twice, unless told not to.
    """
    q_t = 1000 * log["q_c"] + 0.2 * log["u_2"]
    cone = liquepy.field.CPT(log["z"], q_t, log["f_s"], log["u_2"], D_W, a_ratio=1.0)
    found = liquepy.trigger.run_bi2014(
        cone, pga=PGA, m_w=M_W, gwl=D_W, p_a=P_A, unit_wt_clips=(GAMMA, GAMMA), gamma_predrill=0
    )
    return found.factor_of_safety


def _beside(liquepy, rows):
    log = sounding(rows)
    ours, theirs = partial(_by_seacalc, log), partial(_by_liquepy, liquepy, log)
    a, b = ours(), theirs()
    compared = (a < 2) & (b < 2)  # liquepy caps its factors at 2.
    apart = np.abs(a[compared] / b[compared] - 1)
    assert compared.sum() > rows / 2 and np.array_equal(a < 2, b < 2) and apart.max() < 1e-5
    fast, slow = side_by_side(ours, theirs, turns=3, clock=time.process_time)
    print(
        f"  {rows:>7,} rows: {rows / fast:>9,.0f} a second, {slow / fast:.0f} times as fast as liquepy "
        f"(target 20); the factors agree within {apart.max():.0e}"
    )


def run():
    try:
        import liquepy
    except ImportError:
        print("  liquepy is not installed, so the comparison with it is skipped")
    else:
        for rows in (3000, 30_000):
            _beside(liquepy, rows)
    short, long = (partial(_by_seacalc, sounding(rows)) for rows in (20_000, 200_000))
    short()
    less, more = side_by_side(short, long, turns=3, clock=time.process_time)
    tracemalloc.start()
    long()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"  200,000 rows take {more / less:.1f} times as long as a tenth of them, in {peak / 1e6:.0f} MB")


if __name__ == "__main__":
    run()
