"""The energy line of a tsunami's flow, marched seaward from where its run-up meets the ground."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from seacalc.engine import GRAVITY, Scope, Step, Tabulated, Value, message, unit
from seacalc.sea.ground import Ground

STEPS = 2000
_STATIONS = 10
_HELD_AT_ONCE = 65_536  # Values of the ground's height.
_FILM = 1e-12  # Metres. At the run-up itself the depth is zero, and so is the friction.


def _march(ground: Ground, R: Any, x_R: Any, x: Any, n: Any, alpha: Any) -> Iterator[Any]:
    """The line's height after each step from `x_R` to `x`, by the slope at the step's landward end."""
    R, x_R, x, n, alpha = np.broadcast_arrays(R, x_R, x, n, alpha)
    length, E = np.maximum(x_R - x, 0) / STEPS, R if R.ndim else float(R)
    at_once = max(_HELD_AT_ONCE // max(R.size, 1), 1)
    for first in range(0, STEPS, at_once):
        behind = np.multiply.outer(np.arange(first, min(first + at_once, STEPS)), length)
        Fr_squared = alpha**2 * behind / x_R
        loss = GRAVITY * n**2 * length * Fr_squared * np.cbrt(1 + Fr_squared / 2)
        columns = (ground.height_at(x_R - behind), loss)
        for z, loss_at_unit_head in zip(*(c if R.ndim else c.tolist() for c in columns), strict=True):
            E = E + loss_at_unit_head * (abs(E - z) + _FILM) ** (-1 / 3)
            yield E


def friction_loss(ground: Ground, R: Any, x_R: Any, n: Any, alpha: Any, x: Any = 0.0) -> list[Any]:
    """The head that friction takes between `x` and the run-up."""
    return [deque(_march(ground, R, x_R, x, n, alpha), maxlen=1)[0] - R]


class Flow(NamedTuple):
    """At each step, from the run-up to the shore."""

    x: NDArray[np.float64]
    z: NDArray[np.float64]
    Fr: NDArray[np.float64]
    h: NDArray[np.float64]
    E: NDArray[np.float64]


def flow_of(values: Mapping[str, Value], ground: Ground) -> Flow:
    R, x_R, n, alpha = (float(values[name]) for name in ("R", "x_R", "n", "alpha"))
    x = np.linspace(x_R, 0, STEPS + 1)
    E, z = np.array([R, *_march(ground, R, x_R, 0.0, n, alpha)]), ground.height_at(x)
    Fr = alpha * np.sqrt(1 - x / x_R)
    return Flow(x, z, Fr, np.r_[0.0, (np.maximum(E - z, 0) / (1 + Fr**2 / 2))[1:]], E)


class Stations(Step):
    """A table of the march at every tenth of its way, from which a checker can sum the slopes again."""

    def reads(self) -> Iterable[str]:
        return ("R", "x_R", "n", "alpha")

    def run(self, scope: Scope) -> None:
        if not scope.writing:
            return
        x, z, Fr, h, E = (
            each[:: STEPS // _STATIONS] for each in flow_of(scope.values, scope.options["ground"])
        )
        slope = GRAVITY * (float(scope.values["n"]) * Fr) ** 2 / np.cbrt(h + _FILM)
        columns = {"x": (x, "m"), "z": (z, "m"), "Fr": (Fr, ""), "h": (h, "m"), "S_f": (slope, "")}
        columns["E"] = (E, "m")
        cells = [[Value(float(each), unit(text)) for each in numbers] for numbers, text in columns.values()]
        scope.write(
            Tabulated(
                message("The march, at every tenth of the way from the run-up to the shore"),
                [message(f"${name}$") for name in columns],
                [list(row) for row in zip(*cells, strict=True)],
            )
        )
