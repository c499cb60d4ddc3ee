"""A million caissons by Goda and a million walls by EurOtop, against numpy written by hand.

The numpy gives the same outputs. It folds its constants, works each branch only where it applies, and
validates nothing.
"""

import os
import time
from unittest import mock

import numpy as np

from seacalc import goda_pressure, wave_overtopping
from tests.benchmarks.timing import side_by_side

CASES = 1_000_000
G = 9.81


def goda_by_hand(H_0, T, h_w):
    """The example's caisson and mound, head on."""
    m, h_base, h_toe, B_berm, R_c, b, gamma_w, gamma_c, mu = 50, 9.5, 8.0, 6.0, 4.0, 16.0, 10.05, 21.0, 0.6
    L_0 = G / (2 * np.pi) * T**2
    depth = h_w / L_0
    y = 2 * np.pi * depth
    kh = y / np.sqrt(np.tanh(y))
    for _ in range(3):
        t = np.tanh(kh)
        rise = kh * (1 - t * t)
        kh = (y + kh * rise) / (t + rise)
    bed = 2 * kh / np.sinh(2 * kh)
    s = H_0 / L_0
    shoaled = (1 / np.sqrt(np.tanh(kh) * (1 + bed)) + 0.0015 * depth**-2.87 * s**1.27) * H_0
    AH, C = np.exp(20 / m**1.5) * s**-0.38 * H_0, np.exp(2.4 / m) * s**-0.29
    deep = depth >= 0.2
    broken = np.minimum(0.028 * AH + 0.52 * np.exp(4.2 / m) * h_w, np.maximum(0.92, 0.32 * C) * H_0)
    h_b = h_w + 5 / m * np.where(deep, shoaled, np.minimum(broken, shoaled))
    broken = np.minimum(0.052 * AH + 0.63 * np.exp(3.8 / m) * h_b, np.maximum(1.65, 0.53 * C) * H_0)
    H = np.where(deep, 1.8 * shoaled, np.minimum(broken, 1.8 * shoaled))

    alpha_1, ratio = 0.6 + 0.5 * bed**2, H / h_toe
    alpha_2 = np.minimum((h_b - h_toe) / (3 * h_b) * ratio**2, 2 / ratio)
    alpha_3 = 1 - h_base / h_w * (1 - 1 / np.cosh(kh))
    X, Y = B_berm / (2 * np.pi) * kh / h_w - 0.12, 0.4 - h_toe / h_w
    d_11, d_22 = 0.93 * X + 0.36 * Y, 0.93 * Y - 0.36 * X
    f, high = np.cos(4.9 * d_22), d_22 > 0
    f[high] = 1 / np.sqrt(np.cosh(3 * d_22[high]))
    alpha_I = np.minimum(ratio, 2) * f / np.cosh(np.where(d_11 <= 0, 20, 15) * d_11)

    eta, head = 1.5 * H, gamma_w * H
    a = np.minimum(eta, R_c)
    p_1 = (alpha_1 + np.maximum(alpha_2, alpha_I)) * head
    p_3, p_4, U = alpha_3 * p_1, p_1 * (1 - a / eta), b / 2 * alpha_1 * alpha_3 * head
    above = (p_1 + p_4) * a / 2
    F = (p_1 + p_3) * (h_base / 2) + above
    M = (2 * p_1 + p_3) * (h_base**2 / 6) + above * h_base + (p_1 + 2 * p_4) * a**2 / 6
    W_net = b * (gamma_c * (h_base + R_c) - gamma_w * h_base)
    return F, M, mu * (W_net - U) / F, (W_net * b / 2 - 2 * b / 3 * U) / M


def overtopping_by_hand(H, T, h_w, R_c):
    """A plain vertical wall with people behind it, in all three regimes."""
    L = G / (2 * np.pi) * T**2
    q_0, r = 1000 * np.sqrt(G * H) * H, R_c / H
    scale = q_0 / np.where(H <= 1, 10, np.where(H <= 2, 1, 0.3))
    deep = h_w > 4 * H
    strikes = ~deep & (h_w**2 < 0.23 * H * L)
    deep, strikes, pulses = map(np.flatnonzero, (deep, strikes, ~(deep | strikes)))
    (r_1, scale_1), (r_2, scale_2), (r_3, scale_3) = ((r[at], scale[at]) for at in (deep, pulses, strikes))
    w = np.sqrt(L[strikes] / h_w[strikes])
    scale_3, low, decay, cube = w * scale_3, r_3 < 1.35, w * np.exp(-2.2 * r_3), w / (r_3 * r_3 * r_3)
    discharges, crests = [], []
    for a_1, c_1, a_2, c_2, a_3, b_3 in (
        (0.047, 2.35, 0.05, 2.78, 0.011, 0.0014),
        (0.054, 2.12, 0.062, 2.61, 0.0155, 0.002),
    ):
        Q, needed = np.empty_like(H), np.empty_like(H)
        Q[deep] = a_1 * np.exp(-((c_1 * r_1) ** 1.3))
        Q[pulses] = a_2 * np.exp(-c_2 * r_2)
        Q[strikes] = np.where(low, a_3 * decay, b_3 * cube)
        needed[deep] = np.maximum(np.log(a_1 * scale_1), 0) ** (1 / 1.3) / c_1
        needed[pulses] = np.maximum(np.log(a_2 * scale_2), 0) / c_2
        high = np.cbrt(b_3 * scale_3)
        needed[strikes] = np.where(high < 1.35, np.maximum(np.log(a_3 * scale_3), 0) / 2.2, high)
        discharges.append(Q * q_0)
        crests.append(needed * H)
    return *discharges, *crests


def _compare(title, calc, arrays, outputs, by_hand):
    def ours():
        return [*calc.evaluate(**calc.example | arrays, outputs=outputs).columns(outputs).values()]

    def baseline():
        return by_hand(*arrays.values())

    np.testing.assert_allclose(ours(), baseline(), rtol=1e-9)
    fast, slow = side_by_side(ours, baseline, turns=7)
    print(
        f"A million {title}: {1000 * fast:.0f} ms against {1000 * slow:.0f} ms by hand: "
        f"{slow / fast:.2f} times as fast (target 1)"
    )
    with mock.patch.dict(os.environ, SEACALC_THREADS="1"):
        fast, slow = side_by_side(ours, baseline, turns=7, clock=time.process_time)
    print(
        f"  on one core: {1000 * fast:.0f} ms against {1000 * slow:.0f} ms: {slow / fast:.2f} times as fast"
    )


def run():
    rng = np.random.default_rng(0)

    def drawn(**spans):
        return {name: rng.uniform(*span, CASES) for name, span in spans.items()}

    storms = drawn(H_0=(2, 8), T=(6, 15), h_w=(10, 22))
    _compare("caissons", goda_pressure, storms, ["F", "M", "FS_sliding", "FS_overturning"], goda_by_hand)
    seas = drawn(H_m0=(0.5, 3), T_m10=(4, 10), h_w=(3, 10), R_c=(1, 8))
    outputs = ["q_mean", "q_design", "R_c_mean", "R_c_design"]
    _compare("overtopped walls", wave_overtopping, seas, outputs, overtopping_by_hand)
