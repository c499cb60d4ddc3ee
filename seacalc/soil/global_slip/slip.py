"""The critical circle of one load case, with all that the sheet says of it."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from seacalc.soil.global_slip import factors as by
from seacalc.soil.global_slip.arcs import FORGIVEN, Arcs, arcs_of
from seacalc.soil.global_slip.factors import CAP
from seacalc.soil.global_slip.problem import EARTHQUAKE, STATIC, Circle, Problem
from seacalc.soil.global_slip.search import Searched, searched
from seacalc.soil.global_slip.section import Array, Loading
from seacalc.soil.global_slip.slices import Slices, sliced

SMALL_M = 0.2
_AT_YIELD, _MOST_SEARCHES = 2e-4, 14


class NoFactor(ArithmeticError):
    """The message says why."""


@dataclass(frozen=True)
class Slip:
    """One circle under one loading. Each part is worked out when it is first asked for."""

    problem: Problem
    situation: str
    loading: Loading
    circle: Circle
    searches: tuple[Searched, ...] = ()

    @cached_property
    def arc(self) -> Arcs:
        return arcs_of(self.problem.section, *np.array(self.circle)[:, None])[0]

    @cached_property
    def slices(self) -> Slices:
        return sliced(self.problem.section, self.loading, self.arc, self.problem.n_slices)

    def column(self, of_every_slice: Any) -> Array:
        """For the slices that have a width."""
        return np.broadcast_to(of_every_slice, self.slices.dx.shape)[self.slices.dx > 0]

    @property
    def x_c(self) -> float:
        return self.problem.facing * self.circle[0] + 0.0

    @property
    def y_c(self) -> float:
        return self.circle[1] + 0.0

    @property
    def R(self) -> float:
        return self.circle[2]

    @property
    def k_v_worst(self) -> float:
        return self.loading.k_v + 0.0

    @property
    def D(self) -> float:
        return float(self.slices.D[0])

    @cached_property
    def _bishop(self) -> Array:
        return by.bishop(self.slices)

    @cached_property
    def _spencer(self) -> tuple[Array, Array]:
        return by.spencer(self.slices, self._bishop, self.arc.chord_slope)

    @cached_property
    def F(self) -> float:
        """By the method chosen, with no cap."""
        if self.problem.method == "ordinary":
            return float(by.ordinary(self.slices)[0])
        return float((self._spencer[0] if self.problem.method == "spencer" else self._bishop)[0])

    @property
    def S(self) -> float:
        return self.F * self.D if self.D > 0 else 0.0

    @property
    def FS_ordinary(self) -> float:
        return min(float(by.ordinary(self.slices)[0]), CAP)

    @property
    def FS_bishop(self) -> float:
        return min(float(self._bishop[0]), CAP)

    @property
    def FS_spencer(self) -> float:
        return min(float(self._spencer[0][0]), CAP)

    @property
    def theta_spencer(self) -> float:
        return float(self._spencer[1][0])

    @cached_property
    def alpha(self) -> Array:
        return np.arcsin(self.column(self.slices.sin))

    def m(self, F: float, theta: float) -> Array:
        """Bishop's m_alpha with no slope to the forces between slices, and otherwise Spencer's m_theta."""
        return np.cos(self.alpha - theta) + np.sin(self.alpha - theta) * self.column(self.slices.t) / F

    def _has_small_m(self, F: float, theta: float) -> bool:
        return F > 0 and bool(((self.m(F, theta) < SMALL_M) & (self.alpha < theta)).any())

    def may_overstate(self, method: str) -> bool:
        """Whether that method's divisor is small at the toe."""
        if method == "spencer":
            return self._has_small_m(self.FS_spencer, self.theta_spencer)
        return method == "bishop" and self._has_small_m(self.FS_bishop, 0)

    @property
    def has_small_m_alpha(self) -> bool:
        return self.problem.method == "bishop" and self.may_overstate("bishop")

    @property
    def has_small_m_theta(self) -> bool:
        return self.problem.method == "spencer" and self.may_overstate("spencer")

    @property
    def has_no_spencer(self) -> bool:
        return math.isnan(self.FS_spencer)

    @cached_property
    def d_tension(self) -> float:
        """The depth of crack to suggest, where the slice at the crest is in tension; and otherwise 0."""
        s = self.slices
        pulled = self.column(s.c * s.dx * s.sin / s.cos - self.F * (s.V - s.U))
        if not (0 < self.F < CAP and (in_tension := np.flatnonzero((pulled > 0) & (self.alpha > 0))).size):
            return 0.0
        layer = self.column(s.layer)[in_tension[-1]].astype(int)
        c, phi, *_ = self.loading.strengths[layer]
        return float(2 * c * math.tan(math.pi / 4 + phi / 2) / self.problem.section.layers[layer].gamma)

    @property
    def repeats_the_static(self) -> bool:
        return self.situation != STATIC and self.problem.loadings(self.situation) == self.problem.loadings(
            STATIC
        )

    @property
    def misses_the_surcharge(self) -> bool:
        return self.loading.q > 0 and not self.column(self.slices.q).any()

    @property
    def touches_the_base(self) -> bool:
        return bool(self.searches and self.arc.lowest[0] <= self.problem.y_base + 2 * FORGIVEN)

    @property
    def is_thinnest(self) -> bool:
        tallest = self.column(self.slices.y_g - self.slices.y_b).max()
        return bool(self.searches and tallest <= self.problem.limits.d_min + 2 * FORGIVEN)

    @property
    def touches_an_end(self) -> bool:
        x = self.problem.section.ground.x
        return bool(self.searches and min(self.arc.x_0[0] - x[0], x[-1] - self.arc.x_1[0]) <= 5 * FORGIVEN)

    @property
    def F_skipped(self) -> float:
        """Bishop's least factor among circles that Spencer's method skipped, if it is below the answer."""
        least = min((each.skipped for each in self.searches), default=math.inf)
        return max(least, 1e-9) if least < self.F else 0.0


def critical(problem: Problem, situation: str, k_h: float | None = None) -> Slip:
    """Each loading has its own search. Each circle found is then tried under all, as a typed one is."""
    loadings = problem.loadings(situation, k_h)
    if problem.circle:
        slips = [Slip(problem, situation, each, problem.circle) for each in loadings]
        if any(math.isnan(each.F) for each in slips):
            raise NoFactor(
                "Spencer's method has no root on this circle at which every $m_theta$ is positive. "
                "Use method = 'bishop', or a flatter circle"
                if problem.method == "spencer"
                else "the slices have no finite sum"
            )
        return min(slips, key=lambda each: each.F)
    searches = tuple(
        searched(problem.section, each, problem.limits, problem.n_slices, problem.method) for each in loadings
    )
    circles = dict.fromkeys(each.circle for each in searches if each.circle)
    slips = [Slip(problem, situation, each, circle, searches) for circle in circles for each in loadings]
    if solved := [each for each in slips if not math.isnan(each.F)]:
        return min(solved, key=lambda each: each.F)
    if any(each.skipped < math.inf for each in searches):
        raise NoFactor("Spencer's method has no root on any circle. Use method = 'bishop'")
    raise NoFactor(
        "no circle fits above $y_base$ and within the ends of the ground, and is deeper than $d_min$ and any "
        "crack. Give a lower $y_base$, or a longer ground"
    )


@dataclass(frozen=True)
class Yield:
    k_y: float


def at_yield(problem: Problem) -> Yield:
    """Search, solve that circle for k_h, and repeat, since the critical circle moves with the shaking."""
    k_h, k_v = problem.given["k_h"], abs(problem.given["k_v"])
    low, high = 0.0, min(1.0, 0.999 * k_h / k_v) if k_h and k_v else 1.0
    if (slip := critical(problem, EARTHQUAKE, low)).F <= 1:
        return Yield(0.0)
    is_bracketed = False
    for _ in range(_MOST_SEARCHES):
        tried = _yield_of(problem, slip.circle, low, high)
        if is_bracketed and not low + _AT_YIELD / 10 < tried < high - _AT_YIELD / 10:
            tried = (low + high) / 2
        slip = critical(problem, EARTHQUAKE, tried)
        if abs(slip.F - 1) <= _AT_YIELD:
            return Yield(tried)
        if slip.F > 1 and tried == high:
            raise NoFactor(
                f"the factor is still {min(slip.F, CAP):.3g} at $k_h$ = {high:.3g}, so there is no $k_y$"
            )
        low, high, is_bracketed = (low, tried, True) if slip.F < 1 else (tried, high, is_bracketed)
    return Yield(low)


def _yield_of(problem: Problem, circle: Circle, low: float, high: float) -> float:
    """The k_h between these at which one circle's factor is 1, or the higher if there is none."""
    from scipy.optimize import brentq  # A quarter of a second to import, and rarely needed.

    def margin(k_h: float) -> float:
        slips = [Slip(problem, EARTHQUAKE, each, circle) for each in problem.loadings(EARTHQUAKE, k_h)]
        return min(each.FS_bishop if math.isnan(each.F) else min(each.F, CAP) for each in slips) - 1

    return float(brentq(margin, low, high, xtol=1e-7)) if margin(high) < 0 < margin(low) else high
