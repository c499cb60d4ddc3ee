"""The slices of many arcs at once, a row to an arc.

The sea's hydrostatic pressure is taken off the whole mass as buoyancy, so free water adds no other load.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from seacalc.soil.global_slip.arcs import Arcs
from seacalc.soil.global_slip.section import HAIR, NO_WATER, Array, Line, Loading, Section, water_level
from seacalc.soil.global_slip.wall import Face, Load, Wall

_SLIVER = 1e-7  # Radians. A narrower slice is what is left between two cuts at one place.
_BLOCK = 12_000  # Slices worked at a time, so that the arrays stay in the processor's cache.


class Slices(NamedTuple):
    """A row is padded with level slices of no width. What is the same for all may be one number.

    `w_moment` is that of `w` about the base, `t` is tan(phi), and `D` is each arc's driving sum.
    """

    x: Array
    dx: Array
    sin: Array
    cos: Array
    y_b: Array
    y_g: Array
    y_w: Any
    layer: Any
    w: Array
    w_moment: Any
    q: Any
    V: Array
    U: Any
    P: Any
    M: Any
    c: Any
    t: Any
    D: Array


def in_blocks(section: Section, arcs: Arcs, n_slices: int) -> Iterator[Arcs]:
    """So that memory does not grow with the number of circles."""
    cuts = len(section.verticals) + sum(2 * len(each.points) for each in section.tops)
    rows = max(_BLOCK // (n_slices + cuts), 32)
    for start in range(0, len(arcs.R), rows):
        yield arcs.only(slice(start, start + rows))


def sliced(section: Section, loading: Loading, arcs: Arcs, n_slices: int) -> Slices:
    x_c, y_c, R = (each[:, None] for each in arcs[:3])
    edges = _edges(section, loading, arcs, n_slices)
    is_real = edges[:, 1:] - edges[:, :-1] > _SLIVER
    across = np.sin(edges)
    dx = (across[:, 1:] - across[:, :-1]) * R * is_real
    sin = np.sin((edges[:, 1:] + edges[:, :-1]) / 2 * is_real)
    cos = np.sqrt(1 - sin * sin)
    arm = R * cos
    x, y_b = x_c + R * sin, y_c - arm
    y_g = np.maximum(section.ground.at(x), y_b)
    y_w = water_level(section, loading, x, y_g) if loading.is_wet else NO_WATER
    tops = effective_tops(section, x)
    layer = sum(each >= y_b for each in tops)
    w, w_moment = _weight(section, loading, x, y_b, y_g, y_w, tops)
    q = loading.q * ((x > section.strip[0]) & (x < section.strip[1])) if loading.q else 0.0
    load = w + q if loading.q else w
    c, phi, r_u, _ = np.array(loading.strengths, dtype=float).T

    V, u = (1 - loading.k_v) * load, loading.r_u_total * w if loading.r_u_total else 0.0
    if loading.is_wet:
        B = section.gamma_w * np.maximum(np.minimum(loading.h_sea, y_g) - y_b, 0)
        V -= B
        if loading.table:
            u = section.gamma_w * np.maximum(y_w - np.maximum(y_b, loading.h_sea), 0)
        if r_u.any():
            u = u + r_u[layer] * np.maximum(load - B - u, 0) * (y_b < y_w)
    if loading.loads and section.wall:
        V += sum(each.F_v for each in loading.loads) / section.wall.b * ((x > 0) & (x < section.wall.b))
    V *= dx
    U = np.minimum(u * dx, V)

    P: Any = 0.0
    M: Any = 0.0
    if loading.k_h:
        P = loading.k_h * load * dx
        M = P * arm - loading.k_h * dx * (w_moment + q * (y_g - y_b))
    for force, moment, position in _other_forces(section, loading, arcs, x, is_real):
        P, M = (each if np.ndim(each) else np.zeros_like(dx) for each in (P, M))
        P[position] += force
        M[position] += moment
    D = row_sums(V, sin) + (M.sum(axis=1) / arcs.R if np.ndim(M) else 0.0)
    D[abs(D) < 1e-9 * abs(V.sum(axis=1))] = 0.0
    return Slices(x, dx, sin, cos, y_b, y_g, y_w, layer, w, w_moment, q, V, U, P, M, c[layer],
                  np.tan(phi)[layer], D)  # fmt: skip


def row_sums(a: Array, b: Array) -> Array:
    """Of the products."""
    return np.einsum("ij,ij->i", a, b)  # type: ignore[no-any-return]


def effective_tops(section: Section, x: Any) -> list[Any]:
    """The level below which each layer but the first, or a later one, is found."""
    tops = [each.at(x) for each in section.tops]
    for position in reversed(range(len(tops) - 1)):
        tops[position] = np.maximum(tops[position], tops[position + 1])
    return tops


def _edges(section: Section, loading: Loading, arcs: Arcs, n_slices: int) -> Array:
    """Equal angles, cut again wherever the load or the soil at the base changes."""
    first, last = arcs.angle(arcs.x_0, arcs.y_0), arcs.angle(arcs.x_1, arcs.y_1)
    cuts = [np.arcsin((section.verticals[:, None] - arcs.x_c) / arcs.R)]
    lines = [*section.tops, *([loading.table] if loading.table else [])]
    lines += [Line.level(loading.h_sea)] if loading.h_sea > NO_WATER else []
    if levels := [each.y for each in lines if len(each.points) == 1]:
        landward = np.arccos((arcs.y_c - np.array(levels)) / arcs.R)
        cuts += [landward, -landward]
    for line in (each for each in lines if len(each.points) > 1):
        cuts.append(arcs.angle(*line.point(line.meetings(*arcs[:3]))))
    every = np.concatenate(cuts)
    is_inside = (every > first) & (every < last)
    inside = np.sort(np.where(is_inside, every, last).T)[:, : is_inside.sum(axis=0).max()]
    even = first[:, None] + (last - first)[:, None] * (np.arange(n_slices + 1) / n_slices)
    return np.sort(np.concatenate([even, inside], axis=1))


def _weight(
    section: Section, loading: Loading, x: Array, y_b: Array, y_g: Array, y_w: Any, tops: list[Any]
) -> tuple[Array, Any]:
    """Of soil and wall over unit area of each base, and its moment about that base if there is shaking."""
    w: Any = 0.0
    twice_moment: Any = 0.0

    def add(gamma: float, height: Any) -> None:
        nonlocal w, twice_moment
        if gamma:
            part = gamma * height
            w = w + part
            twice_moment = twice_moment + part * height if loading.k_h else 0.0

    def add_soil(height: Any, sign: int) -> None:
        """From the base up. Each layer adds what it weighs more than the one above."""
        gamma = extra = 0.0
        for layer, top in zip(section.layers, [None, *tops], strict=True):
            below = height if top is None else np.minimum(np.maximum(top - y_b, 0), height)
            add(sign * (layer.gamma - gamma), below)
            if loading.is_wet and (more := layer.gamma_sat - layer.gamma - extra):
                add(sign * more, np.minimum(below, wet))
            gamma, extra = layer.gamma, layer.gamma_sat - layer.gamma

    full, wet = y_g - y_b, np.maximum(y_w - y_b, 0) if loading.is_wet else 0.0
    if not (wall := section.wall):
        add_soil(full, 1)
        return w, twice_moment / 2

    def up_to(face: Face) -> Array:
        return np.asarray(np.maximum(face.at(x) - y_b, 0) * face.spans(x))

    if section.is_wall_bare:
        add_soil(np.where(wall.faces[0].spans(x), -y_b, full), 1)
    else:
        add_soil(full, 1)
        for face in wall.faces:
            add_soil(up_to(face), -face.sign)
    for face, gamma, gamma_sat in wall.weighted_faces:
        add(gamma, height := up_to(face))
        if gamma_sat != gamma:
            add(gamma_sat - gamma, np.minimum(height, wet))
    return w, twice_moment / 2


def moment_of(load: Load, wall: Wall, y_c: Any) -> Any:
    """About the centre, beyond that of its downward part spread over the base."""
    return load.F_h * (y_c - load.y) + load.F_v * (load.x - wall.b / 2)


def sea_on_the_wall(section: Section, loading: Loading) -> tuple[float, float]:
    """The level of the bed at the wall's face, and the depth of sea that shakes against it."""
    if not (section.wall and loading.k_h_water):
        return 0.0, 0.0
    bed = float(section.ground.at(-HAIR / 100))
    return bed, max(min(loading.h_sea, section.wall.H) - bed, 0.0)


def water_in_the_crack(section: Section, loading: Loading, arcs: Arcs) -> tuple[Array, Array]:
    """The heights of the water in it, and of the sea, above its foot."""
    y_w = water_level(section, loading, arcs.x_1, arcs.y_1 + section.d_crack)
    a, e = (np.clip(each - arcs.y_1, 0, section.d_crack) for each in (y_w, loading.h_sea))
    return np.full_like(a, section.d_crack) if section.crack_water else a, e


def _other_forces(
    section: Section, loading: Loading, arcs: Arcs, x: Array, is_real: Any
) -> Iterator[tuple[Any, Array, Any]]:
    """Each seaward force, with its moment about the centre and the slice that takes it."""
    rows = np.arange(len(x))
    bed, depth = sea_on_the_wall(section, loading)
    force: Any
    if section.wall and (depth or loading.loads):
        under_the_toe = rows, ((x > 0) & is_real).argmax(axis=1)
        force = 7 / 12 * loading.k_h_water * section.gamma_w * depth**2
        yield force, force * (arcs.y_c - bed - 0.4 * depth), under_the_toe
        for each in loading.loads:
            yield each.F_h, moment_of(each, section.wall, arcs.y_c), under_the_toe
    if section.d_crack and (section.crack_water or loading.is_wet):
        a, e = water_in_the_crack(section, loading, arcs)
        force = section.gamma_w * (a**2 - e**2) / 2
        moment = force * (arcs.y_c - arcs.y_1) - section.gamma_w * (a**3 - e**3) / 6
        yield force, moment, (rows, -1 - is_real[:, ::-1].argmax(axis=1))
