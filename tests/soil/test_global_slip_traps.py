"""The ways in which a method of slices goes wrong unnoticed."""

import itertools
import re

import numpy as np
import pytest

from seacalc import InputError, NoSolution, global_slip
from seacalc.soil.global_slip.arcs import arcs_of
from seacalc.soil.global_slip.factors import factors
from seacalc.soil.global_slip.problem import EARTHQUAKE, Problem
from seacalc.soil.global_slip.search import searched
from seacalc.soil.global_slip.slip import critical
from seacalc.soil.global_slip.steps import numbers_in
from tests.soil.slip_by_strips import bishop_by_strips

SLOPE = [[-30, 0], [0, 0], [12, 6], [50, 6]]
STEEP = dict(ground=[[-20, 0], [0, 0], [2, 6], [30, 6]], layers=[dict(gamma=19, phi=25, c=20)])
SOIL = [dict(gamma=19, phi=25, c=10)]
CIRCLE = dict(x_c=4, y_c=11, R=12.5)
SHAKEN_QUAY = dict(H=8, b=6, h_sea=3, layers=[dict(gamma=19, phi=34)], k_h=0.3, r_u=0.3)


def warns(result, words):
    return any(words in each for each in result.warnings)


def problem_of(**inputs):
    scope = global_slip.read(inputs)
    return Problem(numbers_in(scope.values, scope.options), scope.options)


@pytest.fixture(autouse=True)
def _quiet_numpy():
    with np.errstate(all="ignore"):
        yield


def test_bishops_root_is_the_one_above_every_pole_and_a_small_divisor_warns():
    sand, circle = [dict(gamma=19, phi=40)], dict(x_c=4, y_c=6.5, R=16)
    inputs = dict(ground=SLOPE, layers=sand, h_sea=6, r_u=0.6, k_h=0.5, n_slices=500)
    result = global_slip(**inputs, **circle)
    pole = np.tan(np.radians(40)) * np.tan(np.arccos(6.5 / 16))
    assert (
        result["FS_ordinary"].m < 0.98 * pole < result["FS_slip"].m
    )  # A start from there finds a false root.
    expected = bishop_by_strips(SLOPE, sand, (4, 6.5, 16), h_sea=6, r_u=0.6, k_h=0.5)
    assert result["FS_slip"].m == pytest.approx(expected, rel=5e-3)
    assert warns(result, "Earthquake case. m_alpha is below 0.2")
    assert not warns(global_slip(ground=SLOPE, layers=sand, **CIRCLE), "m_alpha")


def spencer_roots(slip):
    """Every (theta, F) with each m_theta positive: F from the moments along a scan of theta, by bisection."""
    s = slip.slices
    c, t, dx, V, U, P = (slip.column(each) for each in (s.c, s.t, s.dx, s.V, s.U, s.P))
    alpha, theta = slip.alpha, np.radians(np.arange(-60, 80, 0.05))[:, None]
    T, N = V * np.sin(alpha) + P * np.cos(alpha), V * np.cos(alpha) - P * np.sin(alpha) - U / np.cos(alpha)
    theta = theta[(abs(alpha - theta) < np.pi / 2).all(axis=1)]
    low = np.maximum((-t * np.tan(alpha - theta)).max(axis=1, keepdims=True), 0)
    high = low + 20
    for _ in range(25):
        F = (low + high) / 2
        Z = ((c * dx / np.cos(alpha) + N * t) / F - T) / (
            np.cos(alpha - theta) + np.sin(alpha - theta) * t / F
        )
        is_low = (T + Z * np.cos(alpha - theta)).sum(axis=1, keepdims=True) > slip.D
        low, high = np.where(is_low, F, low), np.where(is_low, high, F)
    force = Z.sum(axis=1)
    at = np.flatnonzero((force[1:] * force[:-1] < 0) & (abs(force[1:]) < 0.02 * slip.D))
    return [(np.degrees(theta[each, 0]), F[each, 0]) for each in at]


def test_of_two_roots_spencer_takes_that_nearer_the_chords_slope():
    inputs = dict(ground=SLOPE, layers=[dict(gamma=19, phi=3, c=30)], method="spencer", x_c=0, y_c=9, R=11)
    slip = critical(problem_of(**inputs), EARTHQUAKE)
    roots = spencer_roots(slip)
    assert len(roots) == 2
    theta, F = min(roots, key=lambda root: abs(root[0] - np.degrees(slip.arc.chord_slope[0])))
    result = global_slip(**inputs)
    assert result["theta_spencer"].m == pytest.approx(theta, abs=0.06)
    assert result["FS_slip"].m == pytest.approx(F, rel=1e-3)


def test_a_small_divisor_at_a_shaken_quays_toe_lifts_spencers_factor_and_warns_if_that_is_checked():
    result = global_slip(**SHAKEN_QUAY, x_c=-1, y_c=15, R=19)
    assert result["FS_spencer"].m > 1.1 * result["FS_bishop"].m
    assert not warns(result, "m_theta") and "may overstate Spencer" in result.to_latex()
    checked = global_slip(**SHAKEN_QUAY, x_c=-1, y_c=15, R=19, method="spencer")
    assert warns(checked, "m_theta is below 0.2")


def test_with_no_root_spencer_is_left_out_refused_or_skipped():
    toe_circle = STEEP | dict(x_c=-2.56, y_c=6, R=6.523)
    assert not spencer_roots(critical(problem_of(**toe_circle), EARTHQUAKE))
    result = global_slip(**toe_circle)
    assert "FS_spencer" not in result and warns(result, "Spencer's factor is left out")
    with pytest.raises(NoSolution, match="no root"):
        global_slip(**toe_circle, method="spencer")
    skipping = global_slip(**STEEP, method="spencer", n_slices=20)
    assert skipping["FS_slip"].m > result["FS_slip"].m and warns(skipping, "The search skipped circles")


def test_tension_at_the_crest_suggests_a_crack_which_removes_it():
    clay = dict(ground=SLOPE, layers=[dict(gamma=20, phi=10, c=20)], **CIRCLE)
    depth = 2 * 20 * np.tan(np.radians(50)) / 20
    assert warns(global_slip(**clay), f"d_crack = {depth:.4g} m")
    assert not warns(global_slip(**clay, d_crack=depth), "tension")


WEAK_SEAM = [
    dict(gamma=19, phi=30, c=15),
    dict(top=-3, gamma=18, c_u=18),
    dict(top=-4, gamma=21, phi=40, c=200),
]
BENCHED = [[-30, 0], [0, 0], [14, 5], [24, 5], [25, 8], [60, 8]]


@pytest.mark.parametrize(
    "inputs",
    [
        STEEP,
        SHAKEN_QUAY | dict(k_h=0.1, q=20),
        dict(ground=SLOPE, layers=WEAK_SEAM),
        dict(ground=BENCHED, layers=[dict(gamma=19, phi=28, c=6)], h_land=3),
        dict(ground=SLOPE, layers=SOIL, q=150, x_q=12.5, x_q_end=14, d_crack=0.5),
    ],
    ids=["toe", "heel", "strong layer", "upper bench", "strip load"],
)
def test_the_search_is_no_worse_than_a_dense_grid_of_centres_and_repeats(inputs):
    problem = problem_of(**inputs)
    section, (loading,) = problem.section, problem.loadings(EARTHQUAKE)
    x_c, y_c = (each.ravel() for each in np.meshgrid(np.arange(-6, 27, 0.7), np.arange(6, 22, 0.7)))
    radii = [np.hypot(x_c - x, y_c - y) for x, y in zip(*section.corners, strict=True)]
    radii += [y_c - lowest for lowest in np.arange(-5.999, 6, 1.0)]
    arcs, faults = arcs_of(section, np.tile(x_c, len(radii)), np.tile(y_c, len(radii)), np.concatenate(radii))
    arcs = arcs.only((faults == 0) & (arcs.lowest >= problem.y_base) & (arcs.x_1 - arcs.x_0 > 2))
    found = critical(problem, EARTHQUAKE)
    assert 0.9 < found.F / factors(section, loading, arcs, 50, "bishop").min() < 1.003
    searched.cache_clear()
    assert critical(problem, EARTHQUAKE).circle == found.circle


def test_a_circle_on_a_limit_of_the_search_warns():
    clay = dict(ground=SLOPE, layers=[dict(gamma=18, c_u=30)])
    assert warns(global_slip(**clay, y_base=-2), "touches y_base = -2 m")
    assert warns(
        global_slip(**clay | dict(ground=[[-3, 0], [0, 0], [12, 6], [15, 6]])), "an end of the ground"
    )
    assert not global_slip(
        ground=SLOPE, layers=[dict(gamma=19, phi=30, c=0.5)], d_min=0.1, d_crack=0.1
    ).warnings


def test_shaken_clay_has_no_least_circle():
    clay = dict(ground=[[-90, 0], [0, 0], [12, 6], [120, 6]], layers=[dict(gamma=18, c_u=45)], k_h=0.12)
    by_default, deeper = global_slip(**clay), global_slip(**clay, y_base=-20)
    assert deeper["FS_slip"].m < 0.8 * by_default["FS_slip"].m
    assert warns(by_default, "no least circle")
    assert all(
        warns(each, "depends on y_base") and warns(each, "firm ground") for each in (by_default, deeper)
    )


def test_a_surcharge_is_not_lost_where_the_land_keeps_rising():
    rising = dict(ground=[[-30, 0], [0, 0], [12, 6], [80, 8]], layers=SOIL, q=20, **CIRCLE)
    with pytest.raises(InputError, match=r"no width.*Give x_q"):
        global_slip(**rising)
    far, near = (global_slip(**rising, x_q=each) for each in (70, 12))
    assert warns(far, "loads no slice") and not warns(near, "loads no slice")
    assert near["FS_slip"].m < far["FS_slip"].m
    assert global_slip(**rising, x_q=80, x_q_end=12)["FS_slip"] == near["FS_slip"]


def test_a_dike_warns_since_the_river_would_hold_its_dry_face_up():
    dike = dict(ground=[[-30, 0], [0, 0], [12, 6], [16, 6], [28, 0], [50, 0]], layers=SOIL, **CIRCLE)
    flooded, dry_face = global_slip(**dike, h_sea=5), global_slip(**dike, phreatic=[[0, 0], [18, 5]])
    assert warns(flooded, "falls again behind its crest") and warns(dry_face, "only one face is checked")
    assert dry_face["FS_slip"].m < 0.85 * flooded["FS_slip"].m


@pytest.mark.parametrize("name", ["FS_ordinary", "FS_bishop", "FS_spencer"])
def test_deep_water_changes_nothing_once_the_slope_is_submerged(name):
    buoyant = global_slip(ground=SLOPE, layers=[SOIL[0] | dict(gamma=9)], **CIRCLE)[name].m
    for h_sea in (6, 10, 1000):
        assert global_slip(ground=SLOPE, layers=SOIL, h_sea=h_sea, **CIRCLE)[name].m == pytest.approx(buoyant)


def test_drawdown_keeps_the_water_table_where_it_was_cut_off_at_the_surface():
    result = global_slip(ground=SLOPE, layers=SOIL, h_sea=5, h_low=1, **CIRCLE)
    expected = bishop_by_strips(SLOPE, SOIL, (4, 11, 12.5), h_sea=1, h_land=5)
    assert result["FS_slip_drawdown"].m == pytest.approx(expected, rel=2e-3)
    drained = global_slip(ground=SLOPE, layers=SOIL, phreatic=[[0, 5], [9, 6]], h_low=1, h_high=1, **CIRCLE)
    assert drained["FS_slip_drawdown"] == global_slip(ground=SLOPE, layers=SOIL, h_sea=1, **CIRCLE)["FS_slip"]


def test_a_toe_circle_typed_a_little_large_stays_a_toe_circle():
    R = float(np.hypot(2.56, 6))
    exact, large, larger = (global_slip(**STEEP, x_c=-2.56, y_c=6, R=R + more) for more in (0, 0.009, 0.012))
    assert large["FS_slip"].m == pytest.approx(exact["FS_slip"].m) and "radius is changed" in large.to_latex()
    assert larger["FS_slip"].m > 1.5 * exact["FS_slip"].m


FAR_AWAY = STEEP | dict(ground=[[12345 - x, y + 1000] for x, y in STEEP["ground"][::-1]])


@pytest.mark.parametrize(
    ("inputs", "units"),
    [
        *itertools.product([STEEP, global_slip.example | dict(h_low=1)], ["SI", "US"]),
        (dict(ground=SLOPE, layers=WEAK_SEAM, d_crack=1), "SI"),
        (FAR_AWAY, "SI"),
    ],
)
def test_the_printed_circle_typed_back_gives_the_printed_factor(inputs, units):
    page = global_slip(**inputs).printed(detail="summary", units=units).to_latex()
    rows = re.findall(r"^(Static|Earthquake|Drawdown) & (.*) \\\\", page, re.MULTILINE)
    assert len(rows) == 2 + ("h_low" in inputs)
    for case, cells in rows:
        x_c, y_c, R, _, _, bishop, *_ = (each.strip("$ ") for each in cells.split("&"))
        length = " m" if units == "SI" else " ft"
        again = global_slip(**inputs, x_c=x_c + length, y_c=y_c + length, R=R + length)
        name = "FS_slip" + f"_{case.lower()}" * (case != "Earthquake")
        assert again[name].m == pytest.approx(float(bishop), abs=6e-4)
