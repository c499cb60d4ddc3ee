"""Bishop's factor by brute force, in total stress, sharing nothing with the calc. Units are m and kN.

Thin strips of equal width are weighed point by point, the sea stands on them as a load and pushes on their
seaward end, and the equation is solved by bisection.
"""

import numpy as np
from matplotlib.path import Path
from scipy.optimize import brentq

GAMMA_W = 10


def level_of(line, x):
    return np.interp(x, *np.transpose(line)) if np.ndim(line) else np.full_like(x, line)


def bishop_by_strips(
    ground,
    layers,
    circle,
    *,
    bodies=(),
    b=0,
    h_sea=-99,
    h_land=-99,
    q=0,
    x_q=0,
    k_h=0,
    k_v=0,
    r_u=0,
    loads=(),
):
    """The mass slides left. `bodies` are (corners, gamma), of which the last prevails."""
    x_c, y_c, R = circle
    x = np.linspace(x_c - R, x_c + R, 40_001)
    inside = np.flatnonzero(y_c - np.sqrt(np.maximum(R**2 - (x - x_c) ** 2, 0)) < level_of(ground, x))
    inside = np.split(inside, np.flatnonzero(np.diff(inside) > 1) + 1)[-1]
    edges = np.linspace(x[inside[0]], x[inside[-1]], 1501)
    x, dx = (edges[1:] + edges[:-1]) / 2, edges[1] - edges[0]
    y_b, y_g = y_c - np.sqrt(R**2 - (x - x_c) ** 2), level_of(ground, x)
    table = np.maximum(h_sea, np.minimum(h_land, y_g))
    if b:
        front = max(h_sea, min(h_land, level_of(ground, -1e-9)))
        table = np.where((x > 0) & (x < b), front + (max(h_sea, h_land) - front) * x / b, table)

    shares = (np.arange(240) + np.random.default_rng(0).random((len(x), 1))) / 240
    y = y_b[:, None] + (y_g - y_b)[:, None] * shares
    gamma, c, phi = np.zeros_like(y), np.zeros_like(x), np.zeros_like(x)
    for layer in layers:
        top = level_of(layer.get("top", 1e9), x)
        wet_or_dry = np.where(y < table[:, None], layer.get("gamma_sat", layer["gamma"]), layer["gamma"])
        gamma = np.where(y <= top[:, None], wet_or_dry, gamma)
        c = np.where(y_b <= top, layer.get("c_u", layer.get("c", 0)), c)
        phi = np.where(y_b <= top, layer.get("phi", 0), phi)
    points = np.column_stack([np.repeat(x, y.shape[1]), y.ravel()])
    for corners, own in bodies:
        gamma[Path([*corners, corners[0]]).contains_points(points).reshape(y.shape)] = own
    parts = gamma * ((y_g - y_b) / y.shape[1])[:, None] * dx
    W, Q = parts.sum(axis=1), q * (x > x_q) * dx
    sea = GAMMA_W * np.maximum(h_sea - y_g, 0) * dx
    u = GAMMA_W * np.maximum(table - y_b, 0) * dx
    u += r_u * (W + Q + sea - u) * (y_b < table)
    down = (1 - k_v) * (W + Q) + sea

    turning = down @ (x - x_c) + k_h * ((parts * (y_c - y)).sum() + Q @ (y_c - y_g))
    for end, sign in ((0, -1), (-1, 1)):
        foot = y_c - np.sqrt(max(R**2 - (edges[end] - x_c) ** 2, 0))
        depth = max(h_sea - foot, 0)
        turning += sign * GAMMA_W * depth**2 / 2 * (y_c - foot - depth / 3)
    if b:
        bed = level_of(ground, -1e-9)
        depth = max(h_sea - bed, 0)
        turning += 7 / 12 * k_h * GAMMA_W * depth**2 * (y_c - bed - 0.4 * depth)
    for F_h, F_v, at_x, at_y in loads:
        turning += (F_h + k_h * F_v) * (y_c - at_y) + (1 - k_v) * F_v * (at_x - x_c)
        down = down + (1 - k_v) * F_v * dx / b * ((x > 0) & (x < b))

    sin, cos, t = (x - x_c) / R, (y_c - y_b) / R, np.tan(np.radians(phi))
    strength = c * dx + np.maximum(down - u, 0) * t
    pole = max((-t * sin / cos).max(), 0) + 1e-9
    return brentq(lambda F: R * (strength / (F * cos + sin * t)).sum() - turning, pole, 999)
