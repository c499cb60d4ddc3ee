"""A record of ground acceleration, and the one made-up record that comes with seacalc."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

SYNTHETIC = "synthetic"
_VERTICAL = re.compile(r"(?:u|up|u-?d|dwn|down|v|ver|vert|vertical|z|[behs][ghln]z)[12]?", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Record:
    """Evenly spaced samples. `dt`, in seconds, and `unit` are None where the source gave none.

    A file of several channels lists them all in `channels`, and its own samples are the first one's.
    `direction` is as the file words it, and `remark` is a warning about how the file was read.
    """

    name: str
    samples: NDArray[np.float64]
    dt: float | None = None
    unit: str | None = None
    direction: str = ""
    remark: str = ""
    channels: tuple["Record", ...] = ()

    def __str__(self) -> str:
        return f"{self.name} [{self.digest}]"

    def __repr__(self) -> str:
        return f"<record {self}, {len(self.samples)} samples>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and str(self) == str(other)

    def __hash__(self) -> int:
        return hash(str(self))

    @cached_property
    def digest(self) -> str:
        """A short hash of the samples, their step and their unit, however the file was saved."""
        data = (self.samples + 0.0).astype("<f8").tobytes() + f"{self.dt} {self.unit}".encode()
        data += "".join(f"{each.digest}{each.is_vertical}" for each in self.channels).encode()
        return hashlib.sha256(data).hexdigest()[:8]

    @property
    def is_vertical(self) -> bool:
        return bool(_VERTICAL.fullmatch(self.direction))

    def analysed(self, channel: int | None) -> "tuple[Record, ...]":
        """The channel of this number, or with none every one that moves and is not known to be vertical."""
        if channel:
            return (self.channels or (self,))[channel - 1 : channel]
        moving = tuple(each for each in self.channels if each.peak)
        return tuple(each for each in moving if not each.is_vertical) or moving or (self,)

    @cached_property
    def peak(self) -> float:
        return float(np.abs(self.samples).max())

    @cached_property
    def velocity(self) -> NDArray[np.float64]:
        """The running integral from rest, with one time step as the unit of time."""
        return np.concatenate(([0.0], np.cumsum(self.samples[:-1] + self.samples[1:]) / 2))

    def as_typed(self) -> str | dict[str, object]:
        """Plain data for a case file, from which the same record is read again."""
        if self is synthetic():
            return SYNTHETIC
        fields: dict[str, object] = {"name": self.name, "dt": self.dt, "unit": self.unit}
        fields |= {"channels": [each._kept() for each in self.channels]} if self.channels else self._kept()
        return {key: value for key, value in fields.items() if value is not None}

    def _kept(self) -> dict[str, object]:
        return ({"direction": self.direction} if self.direction else {}) | {"samples": self.samples.tolist()}


def together(channels: Sequence[Record]) -> Record:
    """The channels of one file, which share a time step and a unit, as one record."""
    return channels[0] if len(channels) == 1 else replace(channels[0], direction="", channels=tuple(channels))


@cache
def synthetic() -> Record:
    """Sixty sine waves from 0.4 to 12 Hz that swell and fade over 30 s, with a peak of 0.35 g.

    It is the slope of a velocity that dies away, so the ground ends at rest. It needs no random
    numbers, and so is the same everywhere.
    """
    dt, waves = 0.005, np.arange(60)[:, None]
    time = np.arange(6001) * dt
    frequency = 0.4 * 30 ** (waves / 59)
    phase = 2 * np.pi * (waves**2 * np.sqrt(2) % 1)
    size = 1 / np.sqrt(1 + (frequency / 1.8) ** 2) / np.sqrt(1 + (frequency / 6) ** 2)
    envelope = (time / 6) ** 3 * np.exp(-time / 2)
    velocity = envelope * (size * np.sin(2 * np.pi * frequency * time + phase)).sum(axis=0)
    samples = np.gradient(velocity)
    samples = np.round(0.35 * samples / np.abs(samples).max(), 6)
    samples.flags.writeable = False
    return Record("synthetic, not a real earthquake", samples, dt, "g")
