"""The waterfront wall by brute force: pressure diagrams summed in strips, and a trial-wedge search."""

import math
from typing import NamedTuple

import numpy as np

from tests.soil.wedge_and_time import worst_thrust


class Statics(NamedTuple):
    sliding: np.ndarray
    overturning: np.ndarray
    N: np.ndarray
    shear: np.ndarray
    e: np.ndarray
    passive_used: np.ndarray = None


def by_strips(*, H, b, h_sea, h_land, h_t, phi, delta, q, r_u, k_h, k_v, free, landward, fill=None, **_):
    """The coefficients may be arrays, over instants. `fill` is the wedge's own pair, if it differs."""
    dy, dx = H / 40_000, b / 2000
    y, x = np.arange(dy / 2, H, dy), np.arange(dx / 2, b, dx)
    q, delta = (0, 0) if landward else (q, delta)
    h_fill, v_fill = fill or (k_h, k_v)

    def force_and_moment(pressure):
        return np.array([pressure.sum(), pressure @ y]) * dy

    def overburden(below_water):
        return q + 16 * (H - np.maximum(y, h_land)) + below_water * np.maximum(h_land - y, 0)

    def westergaard(depth):
        return 7 / 8 * 10 * np.sqrt(depth * np.maximum(depth - y, 0))

    excess = r_u * overburden(9) * (y < h_land)
    stress, stress_moment = force_and_moment(overburden(9) - excess)
    mass = force_and_moment(overburden(16 if free else 19))[0]
    soil = worst_thrust((1 - v_fill) * stress, h_fill * mass, phi, delta, passive=landward)
    behind, front = 10 * np.maximum(h_land - y, 0) + excess, 10 * np.maximum(h_sea - y, 0)
    front = front + landward * 10 * np.clip(3 * h_t - np.maximum(y - h_sea, 0), 0, None)
    water = force_and_moment(front - behind if landward else behind - front)
    shaking = force_and_moment(westergaard(h_sea) + free * westergaard(h_land) + 25 * b)
    F, M_o = (still + k_h * shaken for still, shaken in zip(water, shaking, strict=True))
    toe, heel = (behind[0], front[0]) if landward else (front[0], behind[0])
    uplift, weight = toe + (heel - toe) * x / b, (1 - k_v) * 25 * H * b
    N, M_r, mu = weight - uplift.sum() * dx, weight * b / 2 - uplift @ x * dx, math.tan(math.radians(phi))
    soil_moment = soil * stress_moment / stress
    if landward:
        # The least share of the fill's resistance that holds the base, and the resultant within b / 3.
        shares, pressed = np.linspace(0, 4, 8001).reshape(-1, *[1] * np.ndim(N)), np.maximum(N, 0)
        holds = mu * pressed + shares * soil >= F
        holds &= M_r + shares * soil_moment - np.maximum(M_o, 0) >= pressed * b / 6
        used = holds.argmax(axis=0) / 2000
        R, share = mu * N + soil, np.clip(np.maximum(F / (mu * N + soil), used), 0, 1)
        e = b / 2 - (M_r + share * soil_moment - np.maximum(M_o, 0)) / N
        return Statics(
            _factor(R, F), _factor(M_r + soil_moment, M_o), N, abs(np.maximum(F, 0) - share * soil), e, used
        )
    static = np.minimum(worst_thrust(stress, 0, phi, delta), soil)
    cos, sin = math.cos(math.radians(delta)), math.sin(math.radians(delta))
    N, F, M_r = N + soil * sin, F + soil * cos, M_r + soil * sin * b
    M_o = M_o + cos * (static * stress_moment / stress + (soil - static) * H / 2)
    return Statics(_factor(mu * N, F), _factor(M_r, M_o), N, F, b / 2 - (M_r - np.maximum(M_o, 0)) / N)


def _factor(resistance, load):
    return np.where(load > 0, resistance / load, 999)


def load_cases(inputs):
    """The arguments of `by_strips` for each case, by its suffix."""
    overtopped = inputs["h_sea"] + 2 * inputs["h_t"] > inputs["H"]
    low = max(inputs["h_sea"] - inputs["h_t"], min(inputs["h_sea"], inputs.get("D_f", 0)))
    high = inputs["H" if overtopped else "h_land"]
    changes = {
        "_static": dict(k_h=0, k_v=0, r_u=0),
        "": {},
        "_drawdown": dict(h_sea=low, h_land=high),
        "_tsunami": {},
    }
    return {suffix: inputs | each | dict(landward=suffix == "_tsunami") for suffix, each in changes.items()}
