"""`FS_sliding` of a million waterfront walls, against numpy written by hand for that one output."""

import math
import os
import time
from unittest import mock

import numpy as np

from seacalc import waterfront_wall
from tests.benchmarks.timing import side_by_side

WALLS = 1_000_000


def by_hand(b, phi_degrees, k_h):
    """The example wall. Constants are folded, and whatever both signs share is worked once."""
    H, h, delta, k_v = 8.0, 3.0, math.radians(17), 0.06
    gamma_c, gamma_sat, gamma_d, gamma_w = 25.0, 19.0, 16.0, 10.0
    above_water = gamma_d * (H - h) ** 2 / 2 + gamma_d * (H - h) * h
    S, S_m = above_water + (gamma_sat - gamma_w) * h**2 / 2, above_water + gamma_sat * h**2 / 2

    phi = np.radians(phi_degrees)
    mu, sin_sum = np.tan(phi), np.sin(phi + delta)
    shaking = k_h * (7 / 12 * gamma_w * h**2 + gamma_c * H * b)
    factors = []
    with np.errstate(invalid="ignore"):
        for weight in (1 - k_v, 1 + k_v):
            psi = np.arctan(k_h * (S_m / (weight * S)))
            spare, tilted = phi - psi, np.cos(delta + psi)
            root = np.sqrt(sin_sum * np.sin(spare) / tilted)
            P = (weight * S) * np.cos(spare) ** 2 / (np.cos(psi) * tilted * (1 + root) ** 2)
            N = (weight * gamma_c * H - gamma_w * h) * b + P * math.sin(delta)
            factors.append(mu * N / (P * math.cos(delta) + shaking))
    return np.minimum(*factors)


def run():
    rng = np.random.default_rng(0)
    b, phi, k_h = rng.uniform(4, 10, WALLS), rng.uniform(28, 40, WALLS), rng.uniform(0, 0.3, WALLS)
    inputs = waterfront_wall.example | dict(b=b, phi=phi, k_h=k_h)

    def ours():
        return waterfront_wall.evaluate(**inputs, outputs=["FS_sliding"])["FS_sliding"].magnitude

    def baseline():
        return by_hand(b, phi, k_h)

    np.testing.assert_allclose(ours(), baseline(), rtol=1e-11)
    fast, slow = side_by_side(ours, baseline, turns=9)
    print(
        f"A million walls: {1000 * fast:.0f} ms against {1000 * slow:.0f} ms by hand: "
        f"{slow / fast:.1f} times faster (target 3)"
    )
    with mock.patch.dict(os.environ, SEACALC_THREADS="1"):
        fast, slow = side_by_side(ours, baseline, turns=9, clock=time.process_time)
    print(f"  on one core: {1000 * fast:.0f} ms against {1000 * slow:.0f} ms: {slow / fast:.1f} times faster")
