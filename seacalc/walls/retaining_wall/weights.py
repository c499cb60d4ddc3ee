"""The weights, as rectangles and triangles: the wall, a caisson's fill, and the soil on each part."""

from typing import NamedTuple

import numpy as np

from seacalc.common.sources import GEOMETRY, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Formula
from seacalc.walls.retaining_wall.geometry import (
    Array,
    Arrays,
    bands_at,
    faces_in,
    is_zero,
    looked_up,
    or_zero,
    total,
)
from seacalc.walls.retaining_wall.model import Section, Wall
from seacalc.walls.retaining_wall.symbols import stage

PIECE = stage(
    Formula("G_i = n * B * d * gamma", "Weight of a piece", source=GEOMETRY),
    Formula("M_x_i = G_i * x", "Its moment", unit=MOMENT, source=STATICS),
    Formula("M_y_i = G_i * y", "Its moment when shaken", unit=MOMENT, source=STATICS),
)
COLUMNS = ("n", "B", "d", "gamma", "G_i", "x", "y", "M_x_i", "M_y_i")
_ONE, _HALF = np.ones((1, 1, 1, 1)), np.full((1, 1, 1, 1), 0.5)


class Pieces(NamedTuple):
    """Rows from the base up. With several `names`, each row has its own."""

    names: tuple[str, ...]
    rows: Arrays


def _pieces(names: tuple[str, ...], n: Array, B: Array, d: Array, gamma: Array, x: Array, y: Array) -> Pieces:
    rows = {"n": n, "B": B, "d": d, "gamma": gamma, "x": x, "y": y}
    return Pieces(names, rows | PIECE(rows))


def _between(
    names: tuple[str, ...], left: tuple[Array, Array], right: tuple[Array, Array], y_f: Array, d: Array,
    gamma: Array, tiny: Array,
) -> list[Pieces]:  # fmt: skip
    """A band between two straight faces: a rectangle, and a triangle for each face that slopes."""
    inner_left, inner_right = np.maximum(*left), np.minimum(*right)
    B, x = inner_right - inner_left, (inner_left + inner_right) / 2
    found = [_pieces(names, _ONE, B * (abs(B) > tiny), d, gamma, x, y_f + d / 2)]
    for (foot, top), inner, outward in ((left, inner_left, -1), (right, inner_right, 1)):
        spread = outward * (foot - top)
        if np.count_nonzero(slopes := abs(spread) > tiny):
            B, y = abs(spread) * slopes, y_f + d * np.where(spread > 0, 1 / 3, 2 / 3)
            found.append(_pieces(names, _HALF, B, d, gamma, inner + outward * B / 3, y))
    return found


def _cell(section: Section, name: str, gamma: Array) -> Pieces:
    v = section.v
    B, d = v["b_root"] - 2 * v["t_wall"], v["H"] - v["t_base"] - v["t_cap"]
    return _pieces((name,), _ONE, B, d, gamma, v["b_toe"] + v["b_root"] / 2, v["t_base"] + d / 2)


def of_the_wall(section: Section) -> list[Pieces]:
    s, parts, v, count = section.slices, section.parts, section.v, section.slices.y_0.shape[2]
    names = {
        "blocks": tuple(f"Block {count - row}" for row in range(count)),
        "polygon": ("Wall",),
        "cantilever": ("Slab", "Stem"),
    }.get(section.shape, ("Slab", "Body"))
    gamma = v["blocks.gamma"][:, :, ::-1] if section.shape == "blocks" else v["gamma_c"]
    d = s.y_1 - s.y_0
    d = d * ((np.arange(count).reshape(1, 1, -1, 1) >= parts.first) & (d > section.tiny))
    front, rear = (s.front_0 - parts.toe, s.front_1 - parts.toe), (s.rear_0 - parts.toe, s.rear_1 - parts.toe)
    found = _between(names, front, rear, s.y_0 - parts.level, d, gamma, section.tiny)
    return found + ([_cell(section, "Less the cell", -v["gamma_c"])] if section.shape == "caisson" else [])


def of_the_cell(section: Section) -> list[Pieces]:
    return [_cell(section, "Fill of the cell", section.v["gamma_cell"])] if section.shape == "caisson" else []


def carried(wall: Wall) -> list[Pieces]:
    """Between the rear face and the back line. It is saturated under water, because uplift acts."""
    v, layers, parts = wall.v, wall.layers, wall.parts
    bands = bands_at(v["H"], [*wall.corners, layers["foot"], v["h_land"]])
    faces, layer = faces_in(bands, wall.slices, parts), wall.layer_at(bands.probe)
    dry, wet = (looked_up(layers[name], layer) for name in ("gamma_d", "gamma_sat"))
    gamma = np.where(bands.probe < v["h_land"], wet, dry)
    d = faces.d * (faces.back_0 - faces.rear_0 + faces.back_1 - faces.rear_1 > wall.tiny)
    rear, back = (faces.rear_0, faces.rear_1), (faces.back_0, faces.back_1)
    found = _between(("Carried soil",), rear, back, faces.y_f, d, gamma, wall.tiny)
    if not is_zero(v["beta"]):
        B, crest, gamma = parts.x_m - parts.x_c, v["H"] - parts.level, layers["gamma_d"][:, :, :1]
        d = parts.H_v - crest
        found.append(_pieces(("Slope",), _HALF, B, d, gamma, parts.x_m - B / 3, crest + d / 3))
    return found


def over_the_toe(wall: Wall) -> list[Pieces]:
    """It is buoyant under water, because the water on the toe is counted with the sea."""
    v = wall.v
    if not (wall.options["toe_soil"] and np.count_nonzero(v["D"])):
        return []
    bands = bands_at(v["H"], [*wall.corners, v["D"], v["h_sea"]])
    faces = faces_in(bands, wall.slices, wall.parts)
    d = faces.d * ((bands.probe < v["D"]) & (wall.parts.first == 0))
    gamma = np.where(bands.probe < v["h_sea"], v["gamma_sat_f"] - v["gamma_w"], v["gamma_f"])
    front, toe = (np.maximum(faces.front_0, 0), np.maximum(faces.front_1, 0)), 0 * _ONE
    return _between(("Soil on the toe",), (toe, toe), front, faces.y_f, d, gamma, wall.tiny)


def sums_of(pieces: list[Pieces], subscript: str) -> Arrays:
    return {
        f"{name}_{subscript}": or_zero(sum([total(each.rows[f"{name}_i"]) for each in pieces], 0.0))
        for name in ("G", "M_x", "M_y")
    }


def line_loads(wall: Wall) -> Arrays:
    """A downward load is a weight, and an upward one has no mass. Rows that are not given are zero."""
    found: Arrays = {f"{name}_{row}": 0.0 for name in ("F", "G", "T", "x_l", "y_l") for row in "1234"}
    if loads := wall.loads:
        F_v = wall.v["loads.F_v"] * (loads["acts"] & ~loads["behind"])
        columns = {
            "F": wall.v["loads.F_h"] * loads["acts"],
            "G": np.maximum(F_v, 0),
            "T": np.maximum(-F_v, 0),
        }
        x, y = loads["x"] - wall.parts.toe, loads["y"] - wall.parts.level
        for row in range(F_v.shape[2]):
            own = slice(row, row + 1)
            found |= {f"{name}_{row + 1}": or_zero(each[:, :, own]) for name, each in columns.items()}
            found |= {f"x_l_{row + 1}": x[:, :, own], f"y_l_{row + 1}": y[:, :, own]}
    return found
