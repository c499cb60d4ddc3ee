"""Bearing under partial factors, DA2*, scour, adhesion, clay and the ground in front, worked separately."""

import math
import random

import pytest

from seacalc import retaining_wall
from tests.walls import base_by_hand
from tests.walls.random_walls import random_wall

BASES = ("global", "en_da1", "en_da2", "en_da2_star", "en_da3", "aashto")


def wall_on_the_ground(rng, basis):
    shape = rng.choice(["gravity", "cantilever", "caisson", "blocks", "polygon"])
    inputs, corners, joints = random_wall(rng, shape, [basis])
    inputs |= dict(phi_f=rng.uniform(28, 42), c_u=rng.uniform(60, 400), D_f=rng.uniform(0.3, 3))
    for name, most in dict(c_f=15, c_b=20, d_scour=1.5, passive_share=1).items():
        inputs[name] = rng.uniform(0, most) * (rng.random() < 0.7)
    inputs |= dict(h_sea=0, h_land=0, z_w_f=rng.uniform(0, 12)) if rng.random() < 0.25 else {}
    inputs |= dict(load_inclination=rng.random() < 0.5) if basis == "aashto" else {}
    return inputs, corners, joints[0][2]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("basis", BASES)
def test_the_base_agrees_with_a_separate_working(basis, seed):
    inputs, corners, b = wall_on_the_ground(random.Random(f"{basis} {seed}"), basis)
    result, wall = retaining_wall(**inputs), inputs | dict(loads=inputs["loads"] or [])
    for suffix in ("_static", "", "_tsunami", "_drawdown"):
        for name, value in base_by_hand.results(wall, corners, b, suffix).items():
            if name not in result:
                assert value in (0, math.inf), name  # There is no capacity, or no pressure to give.
                assert not result.passed
            elif name.startswith("FS_sliding"):
                assert 1 / max(result[name].m, 1e-3) == pytest.approx(
                    1 / max(value, 1e-3), rel=3e-3, abs=5e-4
                )
            else:
                assert result[name].m == pytest.approx(value, rel=3e-3, abs=2e-3), name
