"""Reinforced wedges and blocks by brute force: equilibrium on many planes, at many instants."""

import numpy as np
from scipy.optimize import brentq

PLANES = np.radians(np.linspace(0, 90, 18_001)[1:-1])
INSTANTS = np.linspace(0, 2 * np.pi, 721)


def horizontal_force(H, gamma, phi, c, k_h, k_v, *, friction=0.0, held=(0.0, 0.0), planes=PLANES):
    """The outward force that must be held, for each plane from the vertical. Angles are in radians.

    The force drags the wedge up at `friction`. `held` is a known push on the wedge, inward and upward.
    """
    weight, cohesion = gamma * H**2 * np.tan(planes) / 2, c * H / np.cos(planes)
    normal, along = (-np.cos(planes), np.sin(planes)), (np.sin(planes), np.cos(planes))
    soil = [n + np.tan(phi) * t for n, t in zip(normal, along, strict=True)]
    push = k_h * weight - cohesion * along[0] - held[0]
    down = (1 - k_v) * weight - cohesion * along[1] - held[1]
    determinant = soil[1] - np.tan(friction) * soil[0]
    return np.where(determinant > 0, (push * soil[1] - down * soil[0]) / determinant, -np.inf)


def facing_capacity(weight, k_h, k_v, delta_w, delta_f):
    def spare_friction(thrust):
        return ((1 - k_v) * weight + thrust * np.tan(delta_w)) * np.tan(delta_f) - k_h * weight - thrust

    return brentq(spare_friction, -1e6, 1e6)


def mean_acceleration(k, H, T, speed, f_a, power):
    """At each instant, over slices whose weight grows as their height to this power."""
    y = (np.arange(400) + 0.5) / 400
    wave = k * (1 + (f_a - 1) * y) * np.sin(INSTANTS[:, None] - 2 * np.pi * H * y / (T * speed))
    return np.average(wave, axis=1, weights=y**power)


def thrust_history(H, gamma, phi, delta, k_h, k_v, T, V_s, V_p, f_a):
    """The horizontal thrust, its height and its plane at each instant."""
    planes = PLANES[::20]

    def forces(power):
        h, v = (mean_acceleration(k, H, T, V, f_a, power)[:, None] for k, V in ((k_h, V_s), (k_v, V_p)))
        return horizontal_force(H, gamma, phi, 0, h, v, friction=delta, planes=planes)

    on_planes = forces(1)
    worst = (np.arange(len(INSTANTS)), on_planes.argmax(axis=1))
    return on_planes[worst], H / 3 * forces(2)[worst] / on_planes[worst], planes[worst[1]]
