"""A rigid wall that turns one way about an edge of its base, under steady sine cycles.

The moments come from a calc's own steps, which give `M_o` and `M_r` at the instant `tau` under the
amplitude `k_h`. So the searches here and the lines on the sheet cannot disagree.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from seacalc.engine import (
    Compiled,
    Scope,
    Series,
    Source,
    Stated,
    Step,
    Steps,
    Value,
    answers_of,
    apply,
    crossing,
    flattened,
    negation,
    parse,
    unit,
)

ZENG_STEEDMAN = Source(
    "After Zeng & Steedman 2000",
    "Zeng, X. and Steedman, R. S. (2000). Rotating block method for seismic displacement of gravity walls. "
    "Only its abstract was seen. The equations were derived for seacalc, and tested against a search over "
    "wedge and time.",
)
HISTORY = "theta_history"

NetMoment = Callable[..., Any]
_SCANNED, _INTEGRATED, _KEPT_EVERY = 48, 720, 10  # Instants in a cycle.
_AT_A_TIME = 128  # Elements of an array, since each brings a whole cycle with it.
_NO_EQUILIBRIUM = -1e300
_SHORT_OF_THE_LIMIT = 1 - 1e-7


class _OverTheCycle(Step):
    """Results of `method(net_moment, *inputs)`, for columns of inputs and rows of instants."""

    inputs: Sequence[str]
    results: Mapping[str, tuple[str, str]]
    fails: str

    def __init__(self, moments: Steps) -> None:
        self._compiled = Compiled("tau", flattened(moments), [parse("M_o - M_r")])

    def method(self, net_moment: NetMoment, *inputs: Any) -> Sequence[Any]:
        raise NotImplementedError

    def defines(self) -> Iterable[str]:
        return self.results

    def run(self, scope: Scope) -> None:
        answer = answers_of(*self._call(scope, self.method))
        for index, (name, (unit_text, description)) in enumerate(self.results.items()):
            value = Value(answer(index), unit(unit_text), description)
            scope.fail(negation(apply("finite", value.number)), f"No solution: {self.fails}.")
            scope.define(name, value)
            scope.write(Stated(name, value, ZENG_STEEDMAN))

    def _call(
        self, scope: Scope, method: Callable[..., Sequence[Any]]
    ) -> tuple[Callable[..., Any], list[Any]]:
        trial = scope.child()
        trial.values.setdefault("k_h", Value(0.0, unit("")))
        kernel, _ = self._compiled.compiled(trial, unit("deg"))
        names = [*dict.fromkeys(name for name in (*self.inputs, *kernel.inputs) if name != "tau")]

        def on_columns(columns: Any) -> Sequence[Any]:
            fixed = dict(zip(names, columns, strict=True))
            return method(lambda **varied: kernel(fixed | varied)[0], *(fixed[name] for name in self.inputs))

        def call(*numbers: Any) -> list[Any]:
            spread = np.array(np.broadcast_arrays(*numbers))
            columns = spread.reshape(len(numbers), -1, 1)
            starts = range(0, max(columns.shape[1], 1), _AT_A_TIME)
            parts = [on_columns(columns[:, start : start + _AT_A_TIME]) for start in starts]
            return [np.concatenate(each).reshape(spread.shape[1:]) for each in zip(*parts, strict=True)]

        return call, [trial.values[name].number for name in names]


class Threshold(_OverTheCycle):
    """The amplitude `k_rot` at which the net moment just reaches zero, at `tau`; or else `k_top`."""

    inputs = ("k_top",)
    results = {  # noqa: RUF012
        "k_rot": ("", "Amplitude at which rotation starts, by a search over the cycle"),
        "tau": ("deg", "Instant at which it starts, as an angle of the cycle"),
    }
    fails = "the soil has no equilibrium in this shaking"

    def method(self, net_moment: NetMoment, *inputs: Any) -> Sequence[Any]:
        (k_top,) = inputs
        highest = k_top * _SHORT_OF_THE_LIMIT
        k_rot = crossing(lambda k_h: _peak(net_moment, k_h)[0], 0 * highest, highest)
        return np.where(k_rot == highest, k_top, k_rot), _peak(net_moment, k_rot)[1]


class Rotation(_OverTheCycle):
    """What the cycles add. After the first they are all alike, so two are integrated."""

    inputs = ("T", "I_O", "M_o_static", "M_r_static")
    results = {  # noqa: RUF012
        "M_peak": ("kN m/m", "Greatest net overturning moment in the cycle"),
        "theta_1": ("deg", "Rotation from a single cycle, until the wall is at rest"),
        "theta_2": ("deg", "Rotation that each further cycle adds"),
    }
    fails = "the wall turns faster with every cycle, and overturns"

    def method(self, net_moment: NetMoment, *inputs: Any) -> Sequence[Any]:
        T, inertia, overturning, restoring = inputs
        moment, speed, angle = _two_cycles(net_moment, T, inertia)
        first = angle[:, [_INTEGRATED]]
        coasting = inertia * speed[:, -1:] ** 2 / (2 * (restoring - overturning))
        settles = moment.mean(axis=1, keepdims=True) < 0
        return (
            moment.max(axis=1, keepdims=True),
            np.where(settles, first + coasting, np.nan),
            angle[:, -1:] - first,
        )

    def run(self, scope: Scope) -> None:
        super().run(scope)
        if scope.writing:
            call, numbers = self._call(scope, _history)
            scope.log.series[HISTORY] = Series(np.array(call(*numbers), dtype=float), unit("deg"))


def _peak(net_moment: NetMoment, k_h: Any) -> tuple[Any, Any]:
    """The greatest net moment in the cycle and its instant: a scan, then the top of a parabola."""
    step = 2 * np.pi / _SCANNED
    scanned = np.nan_to_num(net_moment(k_h=k_h, tau=step * np.arange(_SCANNED)), nan=_NO_EQUILIBRIUM)
    # A fill in step with the base passes through each state twice. The earlier instant is the one given.
    highest = scanned.max(axis=1, keepdims=True)
    noise = 1e-10 * abs(np.where(scanned > _NO_EQUILIBRIUM, scanned, 0)).max(axis=1, keepdims=True)
    best = (scanned >= highest - noise).argmax(axis=1, keepdims=True)
    before, top, after = (np.take_along_axis(scanned, (best + shift) % _SCANNED, 1) for shift in (-1, 0, 1))
    bend = 2 * top - before - after
    is_flat = bend <= noise
    tau = np.where(is_flat, np.pi / 2, step * (best + (after - before) / (2 * bend)) % (2 * np.pi))
    return net_moment(k_h=k_h, tau=tau), tau


def _two_cycles(net_moment: NetMoment, T: Any, inertia: Any) -> tuple[Any, Any, Any]:
    """The fill blocks any return, so the speed is the impulse less the lowest that it has been."""
    moment = net_moment(tau=2 * np.pi * (np.arange(_INTEGRATED) + 0.5) / _INTEGRATED)
    dt = T / _INTEGRATED
    impulse = np.pad(np.cumsum(np.tile(moment, 2), axis=1), ((0, 0), (1, 0))) * dt
    speed = (impulse - np.minimum.accumulate(impulse, axis=1)) / inertia
    return moment, speed, (np.cumsum(speed, axis=1) - speed / 2) * dt


def _history(net_moment: NetMoment, T: Any, inertia: Any, *_: Any) -> Sequence[Any]:
    return list(_two_cycles(net_moment, T, inertia)[2].T[::_KEPT_EVERY])
