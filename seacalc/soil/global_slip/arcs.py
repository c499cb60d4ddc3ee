"""Where each of many circles enters and leaves the ground, and whether it can be a slip."""

from typing import Any, NamedTuple

import numpy as np

from seacalc.soil.global_slip.section import HAIR, Array, Section

# A printed circle is rounded. This much is forgiven in its radius, and in the level of an end.
FORGIVEN = 0.010

FAULTS = (
    "",
    "it does not cut the ground",
    "it is nowhere as deep as the crack, d_crack",
    "it meets the ground above its own centre",
    "it runs beyond an end of the ground; lengthen ground",
    "it must pass through or beneath both corners of the wall's base",
)


class Arcs(NamedTuple):
    """Each runs from its exit, (x_0, y_0), landward to its entry or the foot of its crack, (x_1, y_1)."""

    x_c: Array
    y_c: Array
    R: Array
    x_0: Array
    y_0: Array
    x_1: Array
    y_1: Array

    def only(self, which: Any) -> "Arcs":
        return Arcs(*(each[which] for each in self))

    def angle(self, x: Array, y: Array) -> Array:
        """From straight down, and positive landward."""
        return np.arctan2(x - self.x_c, np.maximum(self.y_c - y, 0.0))

    @property
    def lowest(self) -> Array:
        has_trough = (self.x_0 < self.x_c) & (self.x_c < self.x_1)
        return np.where(has_trough, self.y_c - self.R, np.minimum(self.y_0, self.y_1))

    @property
    def chord_slope(self) -> Array:
        return np.arctan2(self.y_1 - self.y_0, self.x_1 - self.x_0)


def arcs_of(section: Section, x_c: Array, y_c: Array, R: Array) -> tuple[Arcs, Any]:
    """Each circle's arc, and its fault as a place in `FAULTS`.

    The arc runs from the most landward meeting with the ground, seaward to the next. A touch counts.
    """
    ground = section.ground
    meetings = ground.meetings(x_c, y_c, R)
    entry = np.fmax.reduce(meetings)
    exit_ = np.fmax.reduce(np.where(meetings < entry - 10 * HAIR, meetings, np.nan))
    places = [exit_, (exit_ + entry) / 2, entry]
    if section.d_crack:
        places[2] = np.fmax.reduce(ground.meetings(x_c, y_c + section.d_crack, R))
    (x_0, x_between, x_1), (y_0, y_between, y_1) = ground.point(np.stack(places))
    y_1 = y_1 - section.d_crack
    sound = [
        np.hypot(x_between - x_c, y_between - y_c) < R,
        x_1 > x_0 + HAIR,
        np.maximum(y_0, y_1) <= y_c + FORGIVEN + HAIR,
        (x_0 >= ground.x[0] - HAIR) & (x_1 <= ground.x[-1] + HAIR),
    ]
    if not section.d_crack:
        sound[0] &= sound[1]
    if wall := section.wall:
        sound.append((x_0 <= HAIR) & (x_1 >= wall.b - HAIR) & (_to_base(wall.b, x_c, y_c) <= R + HAIR))
    is_sound = np.stack(sound)
    fault = np.where(is_sound.all(axis=0), 0, 1 + is_sound.argmin(axis=0))
    return Arcs(x_c, y_c, R, x_0, y_0, x_1, y_1), fault


def snapped(section: Section, x_c: Array, y_c: Array, R: Array) -> Array:
    """Radii, changed by the least that takes each circle through a corner, if that is forgiven.

    Without this, a toe circle that was rounded up would run on under the bed, and be another slip.
    """
    x, y = section.corners
    to_corners = np.hypot(x[:, None] - x_c, y[:, None] - y_c)
    nearest = to_corners[abs(to_corners - R).argmin(axis=0), np.arange(len(R))]
    found = np.where(abs(nearest - R) <= FORGIVEN + HAIR, nearest, R)
    if not section.wall:
        return found
    needed = _to_base(section.wall.b, x_c, y_c)
    return np.where(needed - R <= FORGIVEN + HAIR, np.maximum(found, needed), found)


def _to_base(b: float, x_c: Array, y_c: Array) -> Array:
    """The distance to the further corner of a wall's base."""
    return np.hypot(np.maximum(abs(x_c), abs(x_c - b)), y_c)
