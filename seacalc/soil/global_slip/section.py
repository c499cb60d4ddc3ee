"""The ground, its layers, a wall and their loads, in SI. The mass slides towards -x, which is seaward."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from seacalc.soil.global_slip.wall import Load, Points, Wall

Array = NDArray[np.float64]

NO_WATER = -1e9  # The level of water that is not there.
HAIR = 1e-6  # Metres, within which two places are one.


class Segments(NamedTuple):
    """Each has an origin and a direction, and runs from `start` to `end` along that.

    `place` is the distance to its origin along the whole line.
    """

    x: Array
    y: Array
    cos: Array
    sin: Array
    start: Array
    end: Array
    place: Array


@dataclass(frozen=True)
class Line:
    """Points from left to right, continued level beyond the ends. One point makes a level line."""

    points: Points

    @staticmethod
    def level(y: float) -> "Line":
        return Line(((0.0, y),))

    @cached_property
    def x(self) -> Array:
        return np.array([x for x, _ in self.points])

    @cached_property
    def y(self) -> Array:
        return np.array([y for _, y in self.points])

    @cached_property
    def places(self) -> Array:
        """The distance to each point along the line, by which a place on a vertical step can be named."""
        return np.concatenate([[0.0], np.cumsum(np.hypot(np.diff(self.x), np.diff(self.y)))])

    @cached_property
    def segments(self) -> Segments:
        if len(self.points) == 1:
            return Segments(self.x, self.y, *np.array([[1], [0], [-np.inf], [np.inf], [0]]))
        x, y, places, lengths = self.x, self.y, self.places, np.diff(self.places)
        return Segments(
            np.r_[x[0], x],
            np.r_[y[0], y],
            np.r_[1, np.diff(x) / lengths, 1],
            np.r_[0, np.diff(y) / lengths, 0],
            np.r_[-np.inf, np.zeros_like(x)],
            np.r_[0, lengths, np.inf],
            np.r_[0, places],
        )

    def at(self, x: Any) -> Any:
        return self.points[0][1] if len(self.points) == 1 else np.interp(x, self.x, self.y)

    def point(self, place: Array) -> tuple[Array, Array]:
        beyond = place - np.minimum(np.maximum(place, 0), self.places[-1])
        return np.interp(place, self.places, self.x) + beyond, np.interp(place, self.places, self.y)

    def meetings(self, x_c: Array, y_c: Array, R: Array) -> Array:
        """The places at which each circle meets it, a column to a circle, padded with NaN."""
        x, y, cos, sin, start, end, place = (each[:, None] for each in self.segments)
        right, up = x_c - x, y_c - y
        foot, half = right * cos + up * sin, np.sqrt(R**2 - (up * cos - right * sin) ** 2)
        along = np.stack([foot - half, foot + half])
        is_on = (along >= start - HAIR) & (along <= end + HAIR)
        return np.where(is_on, along + place, np.nan).reshape(2 * len(x), len(R))

    def lowered(self, depth: float) -> "Line":
        return Line(tuple((x, y - depth) for x, y in self.points))

    def mirrored(self) -> "Line":
        return Line(tuple((-x, y) for x, y in reversed(self.points)))


class Layer(NamedTuple):
    """A point belongs to the last layer whose top is at or above it. The first has no top."""

    top: Line | None
    gamma: float
    gamma_sat: float


class Strength(NamedTuple):
    """Of one layer in one load case."""

    c: float
    phi: float
    r_u: float
    undrained: bool


@dataclass(frozen=True)
class Section:
    """`facing` is -1 where the user's section was mirrored to give this one."""

    ground: Line
    layers: tuple[Layer, ...]
    wall: Wall | None = None
    strip: tuple[float, float] = (0.0, 0.0)
    d_crack: float = 0.0
    crack_water: bool = False
    gamma_w: float = 1e4
    facing: int = 1

    @cached_property
    def tops(self) -> list[Line]:
        return [each.top for each in self.layers if each.top]

    @cached_property
    def corners(self) -> tuple[Array, Array]:
        """Of the ground, and of the wall's base."""
        base = [(0.0, 0.0), (self.wall.b, 0.0)] if self.wall else []
        x, y = np.array([*self.ground.points, *base]).T
        return x, y

    @cached_property
    def verticals(self) -> Array:
        """Where a slice must end, since what stands on the arc changes there."""
        of_wall = [x for each in self.wall.bodies for x, _ in each.corners] if self.wall else []
        return np.unique([*self.ground.x[1:-1], *of_wall, *self.strip])

    @cached_property
    def cover(self) -> Array:
        """The depth of soil over each face of the wall, beside each corner of either."""
        x = np.concatenate([self.verticals - HAIR, self.verticals + HAIR])
        tops = [each for each in self.wall.faces if each.sign > 0] if self.wall else []
        return np.concatenate([(self.ground.at(x) - each.at(x))[each.spans(x)] for each in tops] or [[0.0]])

    @cached_property
    def is_wall_bare(self) -> bool:
        """Whether it is all that stands on its base."""
        return bool(self.wall and len(self.wall.faces) == 2 and self.cover.max() < HAIR)


class Loading(NamedTuple):
    """One load case, with one sign of `k_v`."""

    strengths: tuple[Strength, ...]
    q: float = 0.0
    k_h: float = 0.0
    k_v: float = 0.0
    k_h_water: float = 0.0
    h_sea: float = NO_WATER
    table: Line | None = None
    r_u_total: float = 0.0
    loads: tuple[Load, ...] = ()

    @property
    def is_wet(self) -> bool:
        return self.table is not None or self.h_sea > NO_WATER


def water_level(section: Section, loading: Loading, x: Any, y_g: Any) -> Any:
    """The level to which water stands. Under a wall it runs straight from one face to the other."""

    def outside(x: Any, y_g: Any) -> Any:
        table = np.minimum(loading.table.at(x), y_g) if loading.table else NO_WATER
        return np.maximum(loading.h_sea, table)

    level = outside(x, y_g)
    if not (section.wall and loading.table):
        return level
    faces = np.array([-HAIR / 100, section.wall.b + HAIR / 100])
    front, back = outside(faces, section.ground.at(faces))
    return np.where((x > 0) & (x < section.wall.b), front + (back - front) / section.wall.b * x, level)
