"""A rigid wall that stands on the base from (0, 0) to (b, 0), in SI, and the loads on it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

Points = tuple[tuple[float, float], ...]


class Face(NamedTuple):
    """A side of a polygon, from left to right. `sign` is 1 where the polygon is below it, and else -1."""

    x_0: float
    y_0: float
    x_1: float
    y_1: float
    sign: int

    def spans(self, x: Any) -> Any:
        return (x > self.x_0) & (x <= self.x_1)

    def at(self, x: Any) -> Any:
        slope = (self.y_1 - self.y_0) / (self.x_1 - self.x_0)
        return self.y_0 + slope * (x - self.x_0) if slope else self.y_0


def faces_of(corners: Points) -> Iterator[Face]:
    """Those that are not plumb. The corners may run either way round."""
    sides = [*zip(corners, [*corners[1:], corners[0]], strict=True)]
    turn = 1 if sum(a[0] * b[1] - a[1] * b[0] for a, b in sides) > 0 else -1
    for a, b in sides:
        if a[0] != b[0]:
            yield Face(*a, *b, -turn) if a[0] < b[0] else Face(*b, *a, turn)


class Body(NamedTuple):
    """Where bodies overlap, their unit weights add."""

    corners: Points
    gamma: float
    gamma_sat: float


class Load(NamedTuple):
    """A line load, seaward and downward. A downward one has mass, and is shaken with the ground."""

    F_h: float
    F_v: float
    x: float
    y: float
    is_variable: bool = False

    def shaken(self, k_h: float, k_v: float) -> "Load":
        return (
            self._replace(F_h=self.F_h + k_h * self.F_v, F_v=(1 - k_v) * self.F_v) if self.F_v > 0 else self
        )


@dataclass(frozen=True)
class Wall:
    """It takes the place of whatever soil is within its outline."""

    H: float
    b: float
    outline: Points
    bodies: tuple[Body, ...]

    @staticmethod
    def block(H: float, b: float, gamma: float, gamma_sat: float) -> "Wall":
        corners = ((0.0, 0.0), (b, 0.0), (b, H), (0.0, H))
        return Wall(H, b, corners, (Body(corners, gamma, gamma_sat),))

    @cached_property
    def faces(self) -> list[Face]:
        return self._behind_the_toe(self.outline)

    @cached_property
    def weighted_faces(self) -> list[tuple[Face, float, float]]:
        """With the unit weight, dry and wet, that is gained on passing down through each."""
        gains: dict[Face, tuple[float, float]] = {}
        for corners, gamma, gamma_sat in self.bodies:
            for face in self._behind_the_toe(corners):
                dry, wet = gains.get(key := face._replace(sign=1), (0.0, 0.0))
                gains[key] = dry + face.sign * gamma, wet + face.sign * gamma_sat
        return [(face, dry, wet) for face, (dry, wet) in gains.items() if dry or wet]

    @cached_property
    def overhang(self) -> Load | None:
        """The weight of what juts out in front of the toe, where there may be no slice to carry it."""
        weight = about_x = about_y = 0.0
        for corners, gamma, _ in self.bodies:
            for face in (each for each in faces_of(corners) if each.x_0 < 0):
                first, last = face.x_0, min(face.x_1, 0.0)
                for x, share in ((first, 1), ((first + last) / 2, 4), (last, 1)):  # Simpson's rule is exact.
                    part = face.sign * gamma * face.at(x) * share * (last - first) / 6
                    weight, about_x, about_y = (
                        weight + part,
                        about_x + part * x,
                        about_y + part * face.at(x) / 2,
                    )
        return Load(0.0, weight, about_x / weight, about_y / weight, is_variable=True) if weight > 1 else None

    @staticmethod
    def _behind_the_toe(corners: Points) -> list[Face]:
        faces = (each for each in faces_of(corners) if each.x_1 > 0)
        return [each._replace(x_0=0.0, y_0=each.at(0.0)) if each.x_0 < 0 else each for each in faces]
