"""Factors of safety of many arcs at once. One is infinite with no demand, and NaN with no solution."""

from typing import Any

import numpy as np

from seacalc.soil.global_slip.arcs import Arcs
from seacalc.soil.global_slip.section import Array, Loading, Section
from seacalc.soil.global_slip.slices import Slices, in_blocks, row_sums, sliced

CAP = 999.0
_MOST_PASSES, _MOST_HALVINGS = 40, 12
_SETTLED = 1e-6  # Of a Newton step, which leaves an error of about its square.
# Spencer's first slopes, as shares of the chord's and radians more; then others, where those find no root.
_STARTS = (((0.5, 0, 1), (0, 0, 0)), ((1, 1), (0.25, 0.6)))
_LONGEST_TURN = 0.3  # Radians, by which one step may change Spencer's slope.


def factors(section: Section, loading: Loading, arcs: Arcs, n_slices: int, method: str) -> Array:
    found = [np.empty(0)]
    for block in in_blocks(section, arcs, n_slices):
        slices = sliced(section, loading, block, n_slices)
        F = ordinary(slices) if method == "ordinary" else bishop(slices)
        found.append(spencer(slices, F, block.chord_slope)[0] if method == "spencer" else F)
    return np.concatenate(found)


def normal_force(s: Slices) -> Array:
    """Effective, on the base, with no forces between slices."""
    return np.asarray(s.V * s.cos - s.P * s.sin - s.U / s.cos)


def ordinary(s: Slices) -> Array:
    resisting = (s.c * s.dx / s.cos + np.maximum(normal_force(s), 0) * s.t).sum(axis=1)
    return np.where(s.D <= 0, np.inf, resisting / s.D)


def bishop(s: Slices) -> Array:
    """The one root at which every m_alpha is positive.

    Divided by F, Bishop's equation is sum(a / (F + p)) = D. Above the last pole the reciprocal of that sum
    is concave and rises, so Newton's steps on it climb to the root from any lower bound, and never pass it.
    """
    a = (s.c * s.dx + (s.V - s.U) * s.t) / s.cos
    p = np.where(a > 0, s.t * s.sin / s.cos, 1.0)  # A slice with no strength has no pole.
    total = a.sum(axis=1)
    D = np.where(s.D > 0, s.D, total)
    F = np.maximum((a / D[:, None] - p).max(axis=1), total / D - row_sums(a, p) / total)
    F = np.fmax(F, 1e-12)
    for _ in range(_MOST_PASSES):
        gap = F[:, None] + p
        terms = a / gap
        pushed = terms.sum(axis=1)
        step = np.fmax((pushed / D - 1) * pushed / (terms / gap).sum(axis=1), 0)
        F += step
        if not (step > _SETTLED * F).any():
            break
    return np.where(s.D <= 0, np.inf, np.where(F > 1e-9, F, 0 * s.D))


def spencer(s: Slices, F_bishop: Array, chord_slope: Array) -> tuple[Array, Array]:
    """The factor, and the slope of the forces between slices. Of two roots, that nearer the chord's slope."""
    F, theta = F_bishop.copy(), np.full_like(F_bishop, np.nan)
    rows = np.flatnonzero((F_bishop > 0) & (F_bishop <= CAP))
    if not len(rows):
        return F, theta
    T = s.V * s.sin + s.P * s.cos
    strength = s.c * s.dx / s.cos + normal_force(s) * s.t
    terms = np.stack([strength, T, s.sin, s.cos, s.t * (s.dx > 0)])
    unbalanced = T.sum(axis=1) - s.D
    F[rows] = np.nan
    for shares, more in _STARTS:
        if len(rows := rows[np.isnan(F[rows])]):
            slope, repeated = chord_slope[rows], np.tile(rows, len(shares))
            starts = (np.outer(shares, slope) + np.array(more)[:, None]).ravel()
            roots = _newton(terms[:, repeated], unbalanced[repeated], F_bishop[repeated], starts)
            roots = roots.reshape(2, len(shares), -1)
            nearest = np.nan_to_num(abs(roots[1] - slope), nan=np.inf).round(6).argmin(axis=0)
            F[rows], theta[rows] = roots[:, nearest, np.arange(len(rows))]
    return F, theta


def _newton(terms: Array, unbalanced: Array, F: Array, theta: Array) -> Array:
    """Forces and moments in balance, with every m_theta positive. A row drops out once it is decided."""
    found, rows = np.full((2, len(F)), np.nan), np.arange(len(F))
    sin, cos = _relative(terms, theta)
    F = np.maximum(F, 1.1 * (-terms[4] * sin / abs(cos)).max(axis=1))  # Above every pole.
    is_open = _is_admissible(terms, F, theta)
    for _ in range(_MOST_PASSES // 2):
        if not is_open.any():
            break
        if not is_open.all():
            terms = terms[:, is_open]
            rows, unbalanced, F, theta = (each[is_open] for each in (rows, unbalanced, F, theta))
        strength, T, _, _, t = terms
        sin, cos = _relative(terms, theta)
        F_m = F[:, None] * cos + sin * t
        Z = (strength - T * F[:, None]) / F_m
        by_F, by_theta = -(T + Z * cos) / F_m, Z * (cos * t - F[:, None] * sin) / F_m
        force, moment = Z.sum(axis=1), row_sums(Z, cos) + unbalanced
        a, b = by_F.sum(axis=1), by_theta.sum(axis=1)
        c, d = row_sums(by_F, cos), row_sums(by_theta, cos) + row_sums(Z, sin)
        rise, turn = (b * moment - d * force) / (a * d - b * c), (c * force - a * moment) / (a * d - b * c)
        is_settled = (abs(rise) < _SETTLED * F) & (abs(turn) < _SETTLED)
        share = np.minimum(1, _LONGEST_TURN / abs(turn))
        for _ in range(_MOST_HALVINGS):
            is_open = _is_admissible(terms, F + share * rise, theta + share * turn)
            if is_open.all():
                break
            share = np.where(is_open, share, share / 2)
        F, theta = F + share * rise, theta + share * turn
        found[:, rows[is_settled]] = F[is_settled], theta[is_settled]
        is_open &= ~is_settled
    return found


def _relative(terms: Array, theta: Array) -> tuple[Array, Array]:
    """The sine and the cosine of alpha - theta."""
    sin, cos = np.sin(theta)[:, None], np.cos(theta)[:, None]
    return terms[2] * cos - terms[3] * sin, terms[3] * cos + terms[2] * sin


def _is_admissible(terms: Array, F: Array, theta: Array) -> Any:
    sin, cos = _relative(terms, theta)
    return (F > 0) & (abs(theta) < np.pi / 2) & ((F[:, None] * cos + sin * terms[4]).min(axis=1) > 0)
