"""What can be wrong with a polygon that is to stand as a wall."""

import numpy as np

from seacalc.walls.retaining_wall.geometry import ROUNDING, Array, Arrays

# In each, the two numbers are those of points.
FAULTS = (
    "point {0} repeats point {1}",
    "the section crosses or touches itself, where the edge from point {0} meets the edge from point {1}",
    "the section must stand on one edge from x = 0 along y = 0, but point {0} is the first of its lowest",
    "a level beside point {0} cuts the section in more than one piece",
)


def fault_of(x: Array, y: Array) -> Arrays:
    """Which of `FAULTS` it has first, counted from 1, with the points at which. A sound one has 0."""
    x, y = np.broadcast_arrays(x[0, 0], y[0, 0])
    count, size = len(x), np.ptp(x, axis=0) + np.ptp(y, axis=0)
    tiny = ROUNDING * size
    dx, dy = np.roll(x, -1, axis=0) - x, np.roll(y, -1, axis=0) - y
    by_pair = [
        _at_the_next(np.hypot(dx, dy) <= tiny),
        _meetings(x, y, dx, dy, tiny * size),
        _at_the_next(_off_its_base(x, y, tiny)),
        _at_the_next(_second_peaks(dy, tiny)),
    ]
    faults = np.stack(by_pair).reshape(-1, x.shape[1])
    kind, first, second = np.unravel_index(faults.argmax(axis=0), (len(FAULTS), count, count))
    return {"fault": (kind + 1.0) * faults.any(axis=0), "first": first + 1.0, "second": second + 1.0}


def _at_the_next(points: Array) -> Array:
    """Faults of single points, as those of each with the point after it."""
    return points[:, None] & np.roll(np.eye(len(points), dtype=bool), 1, axis=1)[:, :, None]


def _meetings(x: Array, y: Array, dx: Array, dy: Array, tiny: Array) -> Array:
    """Pairs of edges that share a point, other than the corner between neighbours."""
    to_x, to_y = x[None] - x[:, None], y[None] - y[:, None]
    along_x, along_y = dx[:, None], dy[:, None]
    start = along_x * to_y - along_y * to_x
    end = start + along_x * dy[None] - along_y * dx[None]
    start, end = (np.sign(each) * (abs(each) > tiny) for each in (start, end))
    near = along_x * to_x + along_y * to_y
    far = near + along_x * dx[None] + along_y * dy[None]
    shared = np.minimum(np.maximum(near, far), along_x**2 + along_y**2) - np.maximum(np.minimum(near, far), 0)
    in_line, straddles = (start == 0) & (end == 0), start * end <= 0
    apart = np.arange(len(x))[None, :, None] - np.arange(len(x))[:, None, None]
    neighbours = (apart == 1) | (apart == len(x) - 1)
    meet = np.where(in_line, shared >= -tiny, straddles & straddles.swapaxes(0, 1))
    return (apart > 0) & np.where(neighbours, in_line & (shared > tiny), meet)


def _off_its_base(x: Array, y: Array, tiny: Array) -> Array:
    lowest = y <= y.min(axis=0) + tiny
    toe, heel = np.where(lowest, x, np.inf).min(axis=0), np.where(lowest, x, -np.inf).max(axis=0)
    is_off = (y.min(axis=0) > tiny) | (abs(toe) > tiny) | (heel <= tiny)
    return is_off & lowest & (x == toe)


def _second_peaks(dy: Array, tiny: Array) -> Array:
    """A section that every level cuts once turns from rising to falling once."""
    way = np.sign(dy) * (abs(dy) > tiny)
    before = np.empty_like(way)
    latest = np.zeros_like(way[0])
    for point in 2 * [*range(len(way))]:
        before[point] = latest
        latest = np.where(way[point] != 0, way[point], latest)
    peaks = (before > 0) & (way < 0)
    return peaks & (peaks.cumsum(axis=0) > 1)
