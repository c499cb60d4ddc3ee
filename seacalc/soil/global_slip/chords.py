"""The circles that share an exit and an entry, and how far they may bulge.

Their centres lie at a `rise` above the middle of the chord, and the less it is, the deeper the arc. So each
limit on a circle is a limit on its rise, and a search can move along it exactly.
"""

from typing import NamedTuple

import numpy as np

from seacalc.soil.global_slip.arcs import FORGIVEN
from seacalc.soil.global_slip.section import HAIR, Array, Line, Section

_FLATTEST = np.radians(0.05)  # Half the angle of an arc.
_CLEAR = 1.5 * FORGIVEN  # Beneath a corner of the ground, or the printed circle would end there.
_SHORT = 0.0015  # Of a layer's top, or the printed circle might dip into that layer.


class Limits(NamedTuple):
    """The lowest level of an arc, and the least height of its tallest slice."""

    y_base: float
    d_min: float


class Chords:
    """From places on the ground. A bulge runs from 0, the flattest arc allowed, to 1, the deepest."""

    def __init__(self, section: Section, limits: Limits, exits: Array, entries: Array) -> None:
        ground = section.ground
        (self.x_0, self.x_1), (y_0, y_1) = ground.point(np.stack([exits, entries]))
        y_1 = y_1 - section.d_crack
        run, lift = self.x_1 - self.x_0, y_1 - y_0
        self.x, self.y, self.half = self.x_0 + run / 2, y_0 + lift / 2, np.hypot(run, lift) / 2
        self.normal = -lift / (2 * self.half), run / (2 * self.half)

        places = ground.places[:, None]
        is_between = (places > exits + HAIR) & (places < entries - HAIR)
        corners = self._through(ground.x, ground.y - _CLEAR)
        rise = np.where(is_between, corners, np.inf).min(axis=0)
        if section.wall:
            rise = np.minimum(rise, self._through(np.array([0, section.wall.b]), np.zeros(2)).min(axis=0))
        if limits.d_min > section.d_crack:
            deep = np.where(is_between, self._through(ground.x, ground.y - limits.d_min), np.nan)
            deep = np.concatenate([deep, self._tangents(ground, limits.d_min)])
            rise = np.minimum(rise, np.fmax.reduce(deep))
        self.flattest = np.maximum(np.arctan2(self.half, rise), _FLATTEST)

        height = self.y - limits.y_base
        on_base = self._touching(height, self.normal[1], np.maximum(height**2 - lift**2 / 4, 0))
        deepest = np.minimum(np.arctan2(self.half, on_base), np.arctan2(run, abs(lift)))
        is_possible = (run > HAIR) & (np.minimum(y_0, y_1) >= limits.y_base - HAIR)
        self.range = np.where(is_possible & (deepest >= self.flattest), deepest - self.flattest, np.nan)

    def circles(self, bulges: Array) -> tuple[Array, Array, Array]:
        """For a row of bulges, or several. They are NaN where no arc is allowed."""
        angle = self.flattest + bulges * self.range
        rise = self.half / np.tan(angle)
        return self.x + rise * self.normal[0], self.y + rise * self.normal[1], np.hypot(rise, self.half)

    def bulge_to(self, top: Line) -> Array:
        """That at which each arc just fails to touch a layer's top, or NaN."""
        rises = self._tangents(top, -_SHORT)
        if len(top.points) > 1:
            is_between = (top.x[:, None] > self.x_0) & (top.x[:, None] < self.x_1)
            corners = self._through(top.x, top.y + _SHORT)
            rises = np.concatenate([rises, np.where(is_between & (corners < np.inf), corners, np.nan)])
        bulge = (np.arctan2(self.half, np.fmax.reduce(rises)) - self.flattest) / self.range
        return np.where((bulge > 0) & (bulge < 1), bulge, np.nan)

    def _through(self, x: Array, y: Array) -> Array:
        """The rise of the arc through each point, a row to a point. It is infinite above the chord."""
        right, up = x[:, None] - self.x, y[:, None] - self.y
        above = right * self.normal[0] + up * self.normal[1]
        return np.where(above < -1e-9, (right**2 + up**2 - self.half**2) / (2 * above), np.inf)

    def _tangents(self, line: Line, lowered: float) -> Array:
        """The rise of the arc that touches each segment, or NaN."""
        x, y, cos, sin, start, end, _ = (each[:, None] for each in line.segments)
        right, up = self.x - x, self.y - y + lowered
        height, tilt = up * cos - right * sin, self.normal[1] * cos - self.normal[0] * sin
        rise = self._touching(height, tilt, height**2 - (1 - tilt**2) * self.half**2)
        along = (right + rise * self.normal[0]) * cos + (up + rise * self.normal[1]) * sin
        x = x + along * cos
        is_on = (height > 0) & (along >= start) & (along <= end) & (x > self.x_0) & (x < self.x_1)
        return np.where(is_on, rise, np.nan)

    def _touching(self, height: Array, tilt: Array, clearance: Array) -> Array:
        """For a straight line at `height` below the chord's middle, whose normal has this cosine to its."""
        return np.asarray((self.half**2 - height**2) / (height * tilt + np.sqrt(clearance)))
