"""The sliding block against a plain Python loop, and against the length of the record."""

import statistics
import time
from functools import partial

import numpy as np

from seacalc import sliding_block
from seacalc.seismic.records.accelerogram import synthetic
from tests.stepping import stepped_sliding

YIELDS = np.linspace(0.02, 0.34, 50)
DT = synthetic().dt


def _seconds(work, repeats):
    start = time.process_time()
    for _ in range(repeats):
        work()
    return (time.process_time() - start) / repeats


def _ratio(slow, quick, repeats):
    """The two take turns, so that a busy machine slows both alike."""
    return statistics.median(_seconds(slow, 1) / _seconds(quick, repeats) for _ in range(9))


def _by_seacalc(samples):
    table = sliding_block.evaluate(record=samples, dt=DT, k_y=YIELDS, outputs=["d_normal", "d_inverse"])
    return [table[name].magnitude / 1000 for name in table]


def _by_loop(polarities):
    return [[stepped_sliding(each, DT, k_y) for k_y in YIELDS.tolist()] for each in polarities]


def _repeated(copies):
    return np.tile(synthetic().samples, copies)


def run():
    print(f"Sliding block, {len(YIELDS)} yield coefficients, both polarities, through evaluate()")
    for copies in (1, 2, 4):
        record = _repeated(copies)
        ours, loop = partial(_by_seacalc, record), partial(_by_loop, [record.tolist(), (-record).tolist()])
        # The loop starts and stops its slips on samples, which costs it up to 0.1 mm in each copy.
        assert np.allclose(ours(), loop(), rtol=0.01, atol=1e-4 * copies)
        ratio = _ratio(loop, ours, 20)
        print(f"  {len(record):>6} samples: {ratio:.0f} times as fast as a plain loop (target 100)")
    for copies in (4, 16):
        short, long = _repeated(copies), _repeated(10 * copies)
        growth = _ratio(partial(_by_seacalc, long), partial(_by_seacalc, short), 5)
        print(f"  {len(long):>6} samples take {growth:.1f} times as long as a tenth of them")


if __name__ == "__main__":
    run()
