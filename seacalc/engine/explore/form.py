"""The first-order reliability method: the nearest point of each failure surface, in normal scores.

The search is Hasofer and Lind's, as Rackwitz and Fiessler extended it, with Zhang and Der
Kiureghian's rule for the length of a step. Every check takes its step in the same array.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pint
from scipy import special

from seacalc.engine.core.units import unit
from seacalc.engine.explore.distributions import Joint
from seacalc.engine.explore.limit_states import LimitStates
from seacalc.engine.explore.varying import Floats, Truths, value_of

_NUDGE = 1e-4
_SETTLED = 1e-4
_MOST_STEPS = 100
_LENGTHS = 0.5 ** np.arange(12)
_LONGEST_STEP = 5.0

Margins = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Form:
    """One check by FORM.

    `design_point` is the likeliest set of inputs that fails. `importance` is each input's share
    of the scatter there, and `sensitivity` its signed root: positive where more of it is safer.
    """

    beta: float
    design_point: dict[str, pint.Quantity[float]]
    sensitivity: dict[str, float]

    @property
    def probability(self) -> float:
        return float(special.ndtr(-self.beta))

    @property
    def importance(self) -> dict[str, float]:
        return {name: each**2 for name, each in self.sensitivity.items()}


def first_order(states: LimitStates, joint: Joint) -> dict[str, Form | None]:
    """None for a check on which the search does not settle."""
    checks, inputs = len(states.verdicts), len(joint.marginals)

    def margins(points: Floats) -> Floats:
        """Each check at its own points, which are indexed [check, point, input]."""
        every = states.margins(joint.values_at(points.reshape(-1, inputs))).reshape(checks, checks, -1)
        return np.asarray(every.diagonal().T)

    with np.errstate(all="ignore"):
        points, slopes, settled = _search(margins, np.zeros((checks, inputs)))
    found = zip(states.verdicts, points, slopes, settled, strict=True)
    return {name: _form(joint, point, slope) if ok else None for name, point, slope, ok in found}


def _search(margins: Margins, points: Floats) -> tuple[Floats, Floats, Truths]:
    inputs = points.shape[1]
    nudges = _NUDGE * np.vstack([np.zeros(inputs), np.eye(inputs), -np.eye(inputs)])
    for _ in range(_MOST_STEPS):
        around = margins(points[:, None] + nudges)
        margin, slopes = around[:, :1], (around[:, 1 : inputs + 1] - around[:, inputs + 1 :]) / (2 * _NUDGE)
        steepness = _length(slopes)
        target = slopes * (np.sum(slopes * points, axis=1, keepdims=True) - margin) / steepness**2
        distance = _length(target - points)
        settled = distance[:, 0] <= _SETTLED * np.maximum(1, _length(points)[:, 0])

        way = np.nan_to_num((target - points) * np.minimum(1, _LONGEST_STEP / distance), posinf=0, neginf=0)
        trials = points[:, None] + _LENGTHS[:, None] * way[:, None]
        weight = (2 * np.maximum(_length(points), _length(target)) + 1) / steepness
        merit = np.sum(trials**2, axis=2) / 2 + weight * abs(margins(trials))
        better = merit < _length(points) ** 2 / 2 + weight * abs(margin)
        moves = better.any(axis=1) & ~settled
        if not moves.any():
            break
        best = np.where(better, merit, np.inf).argmin(axis=1)
        points = np.where(moves[:, None], trials[np.arange(len(points)), best], points)
    return np.where(settled[:, None], target, points), slopes, settled


def _length(vectors: Floats) -> Floats:
    return np.asarray(np.linalg.norm(vectors, axis=1, keepdims=True))


def _form(joint: Joint, point: Floats, slope: Floats) -> Form:
    # Against each input's own score, so that correlated inputs do not borrow each other's effect.
    own_slope = np.linalg.pinv(joint.mixing, 1e-6) @ slope
    shares = own_slope / np.linalg.norm(own_slope)
    fields = {name: each.field for name, each in joint.marginals.items()}
    return Form(
        beta=0.0 - float(point @ slope / np.linalg.norm(slope)),
        design_point={
            name: unit(fields[name].unit).quantity(float(value_of(fields[name], values[0])))
            for name, values in joint.values_at(point[None]).items()
        },
        sensitivity=dict(zip(fields, shares.tolist(), strict=True)),
    )
