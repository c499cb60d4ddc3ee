"""The retaining wall against thin strips, against the waterfront wall, and against itself divided finer."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seacalc import NoSolution, retaining_wall, waterfront_wall
from tests.walls import section_by_strips
from tests.walls.random_walls import random_wall

SHAPES = ("gravity", "cantilever", "caisson", "blocks", "polygon")
SUFFIXES = ("_static", "", "_tsunami", "_drawdown")
seeds = st.integers(0, 2**32).map(random.Random)


def numbers(result, *starts):
    return {name: result[name].m for name in result if name.startswith(starts)}


def agrees_with_strips(inputs, corners, joints):
    result = retaining_wall(**inputs)
    wall = inputs | dict(loads=inputs["loads"] or [])
    for suffix in SUFFIXES:
        expected = section_by_strips.results(wall, corners, joints, suffix)
        assert len(expected) >= 3
        for name, value in expected.items():
            # A factor that is huge is the ratio to a small difference, so compare its inverse.
            found, value = (
                1 / max(each, 1e-3) if name[:2] == "FS" else each for each in (result[name].m, value)
            )
            assert found == pytest.approx(value, rel=2e-3, abs=5e-4), (name, inputs)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_agrees_with_thin_strips_and_trial_wedges(shape, seed):
    agrees_with_strips(*random_wall(random.Random(f"{shape} {seed}"), shape))


def test_factored_excess_pore_pressure_that_overtakes_the_sea_part_of_the_way_down():
    inputs, corners, joints = random_wall(random.Random(3), "blocks", ["global"])
    H = max(y for _, y in corners)
    levels = dict(h_sea=0.9 * H, h_land=0.9 * H - 1.2, r_u=0.25, k_h=0.03, q=0, q_live=0)
    agrees_with_strips(
        inputs | levels | dict(factors=[dict(combination="seismic", f_water=2)]), corners, joints
    )


@given(rng=seeds)
@settings(max_examples=40)
def test_a_rectangle_with_one_fill_is_the_waterfront_wall(rng):
    H = rng.uniform(3, 15)
    inputs = dict(H=H, b=rng.uniform(0.3, 1.3) * H, phi=rng.uniform(30, 42), delta=rng.uniform(0, 20))
    inputs |= dict(
        h_sea=rng.uniform(0, H), k_h=rng.uniform(0.01, 0.2), pore_water=rng.choice(["restrained", "free"])
    )
    optional = dict(h_land=H, h_t=4, q=30, k_v=0.1, r_u=0.3, k_h_water=0.3, D_f=2, z_w_f=5, h_low=H, h_high=H)
    inputs |= {name: rng.uniform(0, most) for name, most in optional.items() if rng.random() < 0.6}
    inputs |= rng.choice([{}, dict(phi_f=36, c_f=5), dict(c_u=150), dict(phi_f=30, c_u=200)])
    try:
        theirs = waterfront_wall(**inputs)
    except NoSolution:
        with pytest.raises(NoSolution, match="Layer 1"):
            retaining_wall(**inputs)
        return
    ours = retaining_wall(**inputs)
    assert {each.name: each.passed for each in ours.checks} == {
        each.name: each.passed for each in theirs.checks
    }
    pressures = [f"q_max{suffix}" for suffix in SUFFIXES]
    for name in [*(each.name for each in theirs.checks), *pressures]:
        lifts = "undrained" in name and name in ours and ours[name].m == 0
        assert (name in ours) == (name in theirs) or "undrained" in name
        if name in ours and name in theirs and not lifts:
            assert ours[name].m == pytest.approx(theirs[name].m, rel=1e-8, abs=1e-9), name


def _split(layers, at, share):
    """The last layer has no thickness, and nor has its lower piece."""
    d = layers[at].get("d")
    lower = layers[at] | (dict(d=d * (1 - share)) if d else {})
    return [*layers[:at], layers[at] | dict(d=(d or 1) * share), lower, *layers[at + 1 :]]


@given(rng=seeds, shape=st.sampled_from(SHAPES))
@settings(max_examples=15)
def test_a_finer_layer_changes_nothing_at_rest_or_dry_and_little_when_wet_and_shaken(rng, shape):
    inputs = random_wall(rng, shape)[0]
    finer = dict(
        profile=_split(inputs["profile"], rng.randrange(len(inputs["profile"])), rng.uniform(0.1, 0.9))
    )
    for change in (dict(k_h=0), dict(h_land=0, h_high=0)):
        whole, parts = (
            numbers(retaining_wall(**inputs | change | each), "util", "W") for each in ({}, finer)
        )
        assert parts == pytest.approx(whole, rel=1e-9, abs=1e-9)
    mild = dict(k_h=0.05, r_u=0, profile=[each | dict(c=0) for each in inputs["profile"]])
    whole = retaining_wall(**inputs | mild)
    parts = retaining_wall(**inputs | mild | dict(profile=[each | dict(c=0) for each in finer["profile"]]))
    assert parts["FS_sliding_static"] == pytest.approx(whole["FS_sliding_static"].m)
    assert 1 / parts["FS_sliding"].m == pytest.approx(1 / whole["FS_sliding"].m, rel=0.01, abs=0.005)


@given(rng=seeds)
@settings(max_examples=15)
def test_a_finer_block_leaves_the_whole_wall_as_it_was_and_no_joint_better(rng):
    inputs = random_wall(rng, "blocks")[0]
    finer = _split(inputs["blocks"], rng.randrange(len(inputs["blocks"])), rng.uniform(0.1, 0.9))
    whole, parts = (
        numbers(retaining_wall(**inputs | each), "util_", "W") for each in ({}, dict(blocks=finer))
    )
    for name, value in whole.items():
        if "joint" in name:
            assert parts[name] >= value - 1e-9
        else:
            assert parts[name] == pytest.approx(value, rel=1e-9, abs=1e-9), name


@pytest.mark.parametrize("shape", ["gravity", "cantilever", "blocks"])
def test_the_same_outline_as_a_polygon_gives_the_same_wall(shape):
    inputs, corners, _ = random_wall(random.Random(shape), shape)
    own = retaining_wall.field("shape").own[shape]
    points = [dict(x=x, y=y) for x, y in dict.fromkeys(corners)]
    other = {name: each for name, each in inputs.items() if name not in own} | dict(
        shape="polygon", points=points
    )
    expected, found = (
        numbers(retaining_wall(**each), "FS_s", "FS_o", "W", "q_max") for each in (inputs, other)
    )
    assert found == pytest.approx({name: each for name, each in expected.items() if "joint" not in name})
