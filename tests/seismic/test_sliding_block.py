"""The sliding block against exact answers and a stepped integration."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import InputError, sliding_block
from seacalc.seismic.formulas import newmark
from seacalc.seismic.records.accelerogram import Record, synthetic
from tests.stepping import G, finely_stepped_sliding


@pytest.mark.parametrize("k_y", [0.05, 0.2, 0.49])
@pytest.mark.parametrize(("before", "after", "within"), [(0, 0, 1e-12), (100, 60_000, 1e-3)])
def test_a_rectangular_pulse_gives_newmarks_exact_answer(k_y, before, after, within):
    """Padded with zeros, the pulse has ramps of one step, which the exact answer lacks."""
    A, duration, dt = 0.5, 0.4, 1e-4
    pulse = np.pad(np.full(round(duration / dt) + (not before), A), (before, after))
    result = sliding_block(record=pulse, dt=dt, k_y=k_y)
    exact = (A * G * duration) ** 2 / (2 * G * k_y) * (1 - k_y / A)
    assert result["d_normal"].m_as("m") == pytest.approx(exact, rel=within)
    assert result["d_inverse"].m == 0
    inverted = sliding_block(record=-pulse, dt=dt, k_y=k_y)
    assert (inverted["d_inverse"], inverted["d_normal"]) == (result["d_normal"], result["d_inverse"])


@given(
    tenths=st.lists(st.integers(-10, 10), min_size=2, max_size=25).filter(any),
    level=st.sampled_from([0.1, 0.2, 0.5, 0.07, 0.333, 1.0]),
)
def test_coarse_records_with_ties_agree_with_fine_stepping(tenths, level):
    samples = np.array(tenths) / 10
    ground = newmark.Ground(Record("", samples))
    assert ground.sliding([0.05, level, 0.9])[:, 1] == pytest.approx(ground.sliding(level))
    for sign, slid in zip((1, -1), ground.sliding(level), strict=True):
        expected = finely_stepped_sliding(sign * samples, 1, level, 400) / G
        assert slid == pytest.approx(expected, rel=5e-3, abs=1e-3)
        _, speed, distance = ground.history(sign * level)
        assert (distance[-1], speed[-1]) == pytest.approx((slid, 0), abs=1e-9)
        assert speed.min() > -1e-9 and np.diff(distance).min() > -1e-9


def test_many_levels_at_once_in_groups(monkeypatch):
    levels, record = np.array([0.3, 0.02, 0.1, 0.1, 0.4, 0.2]), synthetic()
    monkeypatch.setattr(newmark, "_MOST_CROSSINGS", 30)
    table = sliding_block.evaluate(record="synthetic", k_y=[*levels, 0, math.nan])
    expected = [finely_stepped_sliding(record.samples, record.dt, k_y, 8) for k_y in levels]
    assert table["d_normal"].m_as("m")[:-2] == pytest.approx(expected, rel=1e-3, abs=1e-6)
    assert not table.valid[-2:].any()


def test_scaling_to_a_peak_is_the_same_as_scaling_the_samples():
    scaled = sliding_block(record="synthetic", PGA="0.7 g", k_y=0.1)
    doubled = sliding_block(record=2 * synthetic().samples, dt=0.005, k_y=0.1)
    for name in ("a_max", "PGV", "d_normal", "d_inverse", "d_jibson"):
        assert scaled[name].m == pytest.approx(doubled[name].m)


def test_the_estimates_against_their_logarithmic_forms():
    time = np.linspace(0, 1, 2001)
    inputs = dict(record=(time, 0.4 * np.sin(2 * np.pi * time)), k_y=0.1)
    result, r, PGV = sliding_block(**inputs), 0.25, 100 * 0.4 * G / math.pi
    assert result["PGV"].m_as("cm/s") == pytest.approx(PGV, rel=1e-5)
    log = math.log10
    assert log(result["d_jibson"].m_as("cm")) == pytest.approx(0.215 + log((1 - r) ** 2.341 * r**-1.438))
    assert log(result["d_ambraseys_menu"].m_as("cm")) == pytest.approx(0.9 + log((1 - r) ** 2.53 * r**-1.09))
    polynomial = np.polyval([-30.5, 44.75, -20.84, -4.58, -1.56], r)
    expected = polynomial - 0.64 * math.log(0.4) + 1.55 * math.log(PGV)
    assert math.log(result["d_saygili_rathje"].m_as("cm")) == pytest.approx(expected, rel=1e-5)
    expected = -2.71 + log((1 - r) ** 2.335 * r**-1.478) + 0.424 * 7
    assert log(sliding_block(**inputs, M_w=7)["d_jibson"].m_as("cm")) == pytest.approx(expected)


def test_the_check_takes_the_worse_polarity():
    result = sliding_block(**sliding_block.example)
    assert not sliding_block(
        **sliding_block.example, d_allow=(result["d_normal"] + result["d_inverse"]) / 2
    ).passed
    assert sliding_block(**sliding_block.example, d_allow=result["d_max"]).passed


def test_the_synthetic_record_says_so_and_ends_at_rest():
    result = sliding_block(**sliding_block.example)
    assert "synthetic" in result.warnings[0] and "not a real earthquake" in result.to_latex()
    assert result["PGA"].m == pytest.approx(0.35) and result["v_end"] < 0.01 * result["v_max"]


def test_a_unit_is_honoured_or_else_assumed_aloud():
    samples, in_g = synthetic().samples, sliding_block(**sliding_block.example)["d_max"].m
    assumed = sliding_block(record=samples, dt=0.005, k_y=0.12)
    assert "g was assumed" in assumed.warnings[0] and "g was assumed" in assumed.to_latex()
    for spelt, size in {"g": 1, "gal": 981, "m/s²": 9.81, "ft/s^2": 9.81 / 0.3048, "%g": 100}.items():
        named = sliding_block(record=size * samples, dt="5 ms", record_unit=spelt, k_y=0.12)
        assert named["d_max"].m == pytest.approx(in_g) and not named.warnings
    assert (
        "Check its unit" in sliding_block(record=samples, dt=0.005, record_unit="gal", k_y=0.12).warnings[0]
    )


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        (dict(record=[0, 3.2, 0], dt=0.01), r"peak, 3.2, cannot be in g.*record_unit"),
        (dict(record=[0, 320, 0], dt=0.01, PGA=0.3), "cannot be in g"),
        (dict(record=[0, 320, 0], dt=0.01, record_unit="m/s2"), "cannot be in m/s2"),
        (dict(record=[0, 0.3, 0]), "no time step"),
        (dict(record="synthetic", dt=0.01), "own time step is 0.005 s"),
        (dict(record="synthetic", record_unit="gal"), "record itself says g"),
        (dict(record="synthetic", record_unit="cm/s"), "not a unit of acceleration"),
        (dict(), "record is missing"),
    ],
)
def test_refusals(inputs, cause):
    with pytest.raises(InputError, match=cause):
        sliding_block(k_y=0.1, **inputs)
