"""Pseudo-dynamic shaking by brute force: slices of a wedge, at many instants, on many slip planes."""

import numpy as np

INSTANTS = np.radians(np.arange(0, 360, 1.0))


def slice_accelerations(y, instants, *, H, k_h, k_v, T, V_s, V_p, f_a=1.0, **_):
    """Horizontal and upward, in g, by instant and by height over H."""
    t = np.reshape(instants, (-1, 1)) * T / (2 * np.pi)
    return [
        k * (1 + (f_a - 1) * y) * np.sin(2 * np.pi / T * (t - y * H / speed))
        for k, speed in ((k_h, V_s), (k_v, V_p))
    ]


def wedge_coefficients(**shaking):
    """The inertia of a wedge over its weight, at each instant. A slice's width grows with its height."""
    y = (np.arange(400) + 0.5) / 400
    return [each @ y / y.sum() for each in slice_accelerations(y, INSTANTS, **shaking)]


def thrust_on_planes(weight, inertia, phi, delta, alpha, *, passive=False):
    """`weight` and `inertia` are those of the wedge on a 45 degree plane. `alpha` is in radians."""
    phi, delta = np.radians([-phi, -delta] if passive else [phi, delta])
    push = -inertia if passive else inertia
    load = np.multiply.outer(weight, np.sin(alpha - phi)) + np.multiply.outer(push, np.cos(alpha - phi))
    return load / (np.tan(alpha) * np.cos(alpha - phi - delta))


def trial_planes(phi, delta, passive):
    return np.radians(np.linspace(0, 90 - (phi + delta if passive else 0), 1500)[1:-1])


def worst_thrust(weight, inertia, phi, delta, *, passive=False):
    thrusts = thrust_on_planes(
        weight, inertia, phi, delta, trial_planes(phi, delta, passive), passive=passive
    )
    return thrusts.min(axis=-1) if passive else thrusts.max(axis=-1)
