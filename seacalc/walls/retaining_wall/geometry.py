"""The section as arrays: its slices, the parts that are checked, and bands in which all is linear.

Every array has four axes: part, trial, row and case. An axis along which nothing changes has length 1.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

Array = Any
Arrays = dict[str, Any]

ROUNDING = 1e-9  # Of the height: levels closer than this are one.
_NOTHING = np.zeros((1, 1, 1, 1))


def joined(*arrays: Array, axis: int = 2) -> Array:
    """One after another along an axis, and broadcast along the rest."""
    shape = [*map(max, zip(*[each.shape for each in arrays], strict=True))]
    shape[axis] = sum([each.shape[axis] for each in arrays])
    found, start, before = np.empty(shape), 0, (slice(None),) * axis
    for each in arrays:
        found[(*before, slice(start, start := start + each.shape[axis]))] = each
    return found


def total(rows: Array) -> Array:
    return np.add.reduce(rows, axis=2, keepdims=True)


def running(operation: np.ufunc, first: Array, rows: Array) -> Array:
    """What has built up before each row, from a first value."""
    found = joined(first, rows[:, :, :-1])
    if found.shape[3] == 1:
        return operation.accumulate(found, axis=2)
    for row in range(1, found.shape[2]):  # With many cases, this is many times faster.
        operation(found[:, :, row - 1], found[:, :, row], out=found[:, :, row])
    return found


def clipped(level: Array, low: Array, high: Array) -> Array:
    return np.minimum(np.maximum(level, low), high)


def or_zero(array: Array) -> Array:
    """The float 0 in place of an array of zeros, so that its terms drop out of the working."""
    return array if np.count_nonzero(array) else 0.0


def is_zero(array: Array) -> bool:
    return type(array) is float and array == 0


def rows_with_any(array: Array) -> Array:
    return np.logical_or.reduce(array != 0, axis=(0, 1, 3))


def looked_up(rows: Array, index: Array) -> Array:
    """For each case, the rows that `index` names."""
    if index.shape[:2] == (1, 1) and (index.shape[3] == 1 or (index == index[..., :1]).all()):
        return rows[:, :, index[0, 0, :, 0]]
    return np.take_along_axis(rows, index, axis=2)


def count_below(levels: Array, probes: Array) -> Array:
    """How many of the levels, short of the last, lie at or below each probe."""
    return np.add.reduce(levels[:, :, :-1, None] <= probes[:, :, None], axis=2, dtype=np.intp)


class Slices(NamedTuple):
    """From the base up, each between two levels, with each face's `x` at its foot and at its top."""

    y_0: Array
    y_1: Array
    front_0: Array
    front_1: Array
    rear_0: Array
    rear_1: Array


def slices_of(shape: str, v: Mapping[str, Array]) -> Slices:
    if shape == "blocks":
        d, b, x = (v[f"blocks.{name}"][:, :, ::-1] for name in "dbx")
        foot = running(np.add, _NOTHING, d)
        return Slices(foot, foot + d, x, x, x + b, x + b)
    if shape == "polygon":
        return _of_a_polygon(v["points.x"], v["points.y"])
    b, toe, slab = v["b"], v["b_toe"], v["t_base"]
    crest = toe + v["b_batter"]
    return Slices(
        joined(_NOTHING, slab),
        joined(slab, v["H"]),
        joined(_NOTHING, toe),
        joined(_NOTHING, crest),
        joined(b, toe + v["b_root"]),
        joined(b, crest + v["b_top"]),
    )


def _of_a_polygon(x: Array, y: Array) -> Slices:
    """Each slice lies between the two edges that span it. One of no height takes those just above."""
    levels = np.sort(y, axis=2)
    y_0, y_1, H = levels[:, :, :-1], levels[:, :, 1:], levels[:, :, -1:]
    probe = np.minimum((y_0 + y_1) / 2 + ROUNDING * H, (1 - ROUNDING) * H)
    x, y = x.swapaxes(1, 2), y.swapaxes(1, 2)
    x_next, y_next = np.roll(x, -1, axis=1), np.roll(y, -1, axis=1)
    spans = (y <= probe) != (y_next <= probe)
    slope = (x_next - x) / (y_next - y)
    ends = [np.where(spans, x + slope * (level - y), np.nan) for level in (y_0, y_1)]
    faces = [side.reduce(end, axis=1, keepdims=True) for side in (np.fmin, np.fmax) for end in ends]
    return Slices(y_0, y_1, *faces)


class Parts(NamedTuple):
    """The whole wall, then what stands on each joint from the top down, or the stem.

    `first` is a part's lowest slice. Its `level` and its `toe` are measured on the whole wall, and the
    rest from them.
    """

    first: Array
    level: Array
    toe: Array
    b: Array
    x_c: Array
    x_m: Array
    H_v: Array


def parts_of(shape: str, s: Slices, v: Mapping[str, Array]) -> Parts:
    count = s.y_0.shape[2]
    upper = [*range(count - 1, 0, -1)] if shape in ("blocks", "cantilever") else []
    lower = [each - 1 for each in upper]

    def by_part(whole: Array, rows: Array) -> Array:
        return joined(whole, rows).swapaxes(0, 2)

    toe = by_part(_NOTHING, np.maximum(s.front_0[:, :, upper], s.front_1[:, :, lower]))
    heel = by_part(v["b"], np.minimum(s.rear_0[:, :, upper], s.rear_1[:, :, lower]))
    level = by_part(_NOTHING, s.y_0[:, :, upper])
    reach = np.maximum.accumulate(np.maximum(s.rear_0, s.rear_1)[:, :, ::-1], axis=2)[:, :, ::-1]
    x_c, x_m = s.rear_1[:, :, -1:], reach[:, :, [0, *upper]].swapaxes(0, 2)
    H_v = v["H"] - level + (x_m - x_c) * np.tan(v["beta"])
    return Parts(
        np.array([0, *upper]).reshape(-1, 1, 1, 1), level, toe, heel - toe, x_c - toe, x_m - toe, H_v
    )


def kinks_of(s: Slices) -> list[Array]:
    """Levels within a slice at which the rear face meets the back line, or the front face passes the toe."""
    found = []
    reach = running(np.maximum, s.rear_0[:, :, :1], np.maximum(s.rear_0, s.rear_1))
    for start, end in ((s.rear_0 - reach, s.rear_1 - reach), (s.front_0, s.front_1)):
        if (crosses := start * end < 0).any():
            found.append(np.where(crosses, s.y_0 + (s.y_1 - s.y_0) * start / (start - end), 0))
    return found


class Bands(NamedTuple):
    """From the base up. `probe` is a level well within each, by which to look up what it lies in."""

    y_0: Array
    d: Array
    probe: Array


def bands_at(H: Array, cuts: Sequence[Array]) -> Bands:
    """Those that are empty in every case are left out."""
    levels = np.sort(clipped(joined(_NOTHING, H, *cuts), 0, H), axis=2)
    y_0, tiny = levels[:, :, :-1], ROUNDING * H
    d = levels[:, :, 1:] - y_0
    d = np.where(d < tiny, 0, d)
    if (kept := rows_with_any(d)).any():
        y_0, d = y_0[:, :, kept], d[:, :, kept]
    return Bands(y_0, d, np.minimum(y_0 + d / 2 + tiny, H - tiny))


class Faces(NamedTuple):
    """Each part's bands, measured from its own toe. Below a part they have no height, and no ledge."""

    y_f: Array
    d: Array
    front_0: Array
    front_1: Array
    rear_0: Array
    rear_1: Array
    back_0: Array
    back_1: Array


def faces_in(bands: Bands, s: Slices, parts: Parts) -> Faces:
    index = count_below(s.y_1, bands.probe)
    y_0, y_1, front_0, front_1, rear_0, rear_1 = looked_up(joined(*s, axis=0), index)[:, None]
    if s.front_0 is not s.front_1:
        low = (bands.y_0 - y_0) / (y_1 - y_0)
        high = low + bands.d / (y_1 - y_0)
        front, rear = front_1 - front_0, rear_1 - rear_0
        front_0, front_1 = front_0 + low * front, front_0 + high * front
        rear_0, rear_1 = rear_0 + low * rear, rear_0 + high * rear
    inside = index >= parts.first
    front_0, front_1 = (np.where(inside, each - parts.toe, 0) for each in (front_0, front_1))
    rear_0, rear_1 = (np.where(inside, each - parts.toe, parts.b) for each in (rear_0, rear_1))
    back_0 = np.maximum(running(np.maximum, parts.b, np.maximum(rear_0, rear_1)), rear_0)
    y_f, d = np.maximum(bands.y_0 - parts.level, 0), inside * bands.d
    return Faces(y_f, d, front_0, front_1, rear_0, rear_1, back_0, np.maximum(back_0, rear_1))
