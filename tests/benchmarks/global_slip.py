"""Bishop's circles against pyslope, against their number, and a whole search of the example."""

import importlib.util
import statistics
import time
import tracemalloc

import numpy as np

from seacalc import global_slip
from seacalc.soil.global_slip.arcs import arcs_of
from seacalc.soil.global_slip.factors import factors
from seacalc.soil.global_slip.problem import STATIC, Problem
from seacalc.soil.global_slip.search import searched
from seacalc.soil.global_slip.steps import numbers_in
from tests.benchmarks.timing import side_by_side

SLICES = 50
HEIGHT, RUN, GAMMA, PHI, C = 10, 20, 20, 25, 10


def _by_seacalc(ground):
    """A function from circles to their factors, which finds each one's ends as well."""
    scope = global_slip.read(dict(ground=ground, layers=[dict(gamma=GAMMA, phi=PHI, c=C)]))
    problem = Problem(numbers_in(scope.values, scope.options), scope.options)

    def solve(circles):
        x_c, y_c, R = circles
        arcs, _ = arcs_of(problem.section, problem.facing * x_c, y_c, R)
        return factors(problem.section, problem.loadings(STATIC)[0], arcs, SLICES, "bishop")

    return solve


def _circles(toe, count):
    """About the toe of a slope that falls to the right."""
    across, up, deeper = np.random.default_rng(0).uniform([-10, 15, 0.2], [-2, 28, 2], (count, 3)).T
    return np.array([toe[0] + across, toe[1] + up, np.hypot(across, up) + deeper])


def _beside_pyslope():
    from pyslope import Material, Slope

    slope = Slope(height=HEIGHT, angle=None, length=RUN)
    slope.set_materials(Material(unit_weight=GAMMA, friction_angle=PHI, cohesion=C, depth_to_bottom=50))
    slope.update_analysis_options(slices=SLICES)
    crest, toe = slope.get_top_coordinates(), slope.get_bottom_coordinates()
    solve = _by_seacalc([(crest[0] - 50, crest[1]), crest, toe, (toe[0] + 50, toe[1])])
    circles = _circles(toe, 2000)

    def theirs():
        # Its own search calls this for each circle, behind a progress bar.
        return [slope._analyse_circular_failure_bishop(*each) for each in circles.T.tolist()]

    gap = abs(solve(circles) / np.array(theirs()) - 1).max()
    assert gap < 0.005, gap
    ours, peer = side_by_side(lambda: solve(circles), theirs, 7, time.process_time)
    print(f"  {2000 / ours:,.0f} circles a second, and pyslope {2000 / peer:,.0f}; within {gap:.2%} of it")
    print(f"  {peer / ours:.0f} times as fast as pyslope (target 5, aim 15)")


def _growth():
    solve = _by_seacalc([(-70, HEIGHT), (-RUN, HEIGHT), (0, 0), (50, 0)])
    few, many = _circles((0, 0), 5000), _circles((0, 0), 50_000)
    long, short = side_by_side(lambda: solve(many), lambda: solve(few), 3, time.process_time)
    tracemalloc.start()
    solve(many)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"  50,000 circles take {long / short:.1f} times as long as 5,000, in {peak / 1e6:.0f} MB")


def _whole_search():
    def seconds(**changes):
        searched.cache_clear()
        start = time.process_time()
        global_slip(**global_slip.example | changes)
        return time.process_time() - start

    for words, changes in {
        "Bishop": {},
        "with drawdown": dict(h_low=1),
        "Spencer": dict(method="spencer"),
    }.items():
        taken = statistics.median(seconds(**changes) for _ in range(5))
        print(f"  The example's searches, both signs of k_v, {words}: {1000 * taken:.0f} ms")


def run():
    print(f"Global slip, {SLICES} slices, in processor time")
    with np.errstate(all="ignore"):
        if importlib.util.find_spec("pyslope"):
            _beside_pyslope()
        else:
            print("  pyslope is not installed, so that comparison is skipped")
        _growth()
    _whole_search()


if __name__ == "__main__":
    run()
