"""The thrust on a wall by brute force: the equilibrium of many plane wedges, with no closed form."""

import numpy as np


def wedge_thrust(weight, inertia, phi, delta, *, beta=0.0, theta=0.0, passive=False):
    """`weight` and `inertia` are those of the wedge behind a vertical wall under level ground, with a
    45 degree slip plane, and scale with its area. Angles are in degrees."""
    phi, delta, beta, theta = np.radians([phi, delta, beta, theta])
    s = -1 if passive else 1
    alpha = np.linspace(beta, np.pi / 2 + theta, 40_001)[1:-1]
    crest = np.array([-np.tan(theta), 1.0])
    slip_length = (crest[1] - crest[0] * np.tan(beta)) / (np.sin(alpha) - np.cos(alpha) * np.tan(beta))
    share = slip_length * (np.cos(alpha) * crest[1] - np.sin(alpha) * crest[0])
    wall = np.cos(theta + s * delta), np.sin(theta + s * delta)
    soil = -np.sin(alpha - s * phi), np.cos(alpha - s * phi)
    push, down = s * inertia * share, weight * share
    determinant = wall[0] * soil[1] - wall[1] * soil[0]
    thrust = (push * soil[1] - down * soil[0]) / determinant
    reaction = (wall[0] * down - wall[1] * push) / determinant
    possible = thrust[(determinant > 0) & (reaction >= -1e-12)]
    return possible.min() if passive else possible.max()
