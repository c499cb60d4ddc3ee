"""Water on both faces, on ledges and slopes, and at the edges of the base.

The wave's diagram is that of still water standing three of its heights higher, cut off at the crest.
Only the excess over the sea's pressure is factored, so buoyancy never is.
"""

from typing import NamedTuple

import numpy as np

from seacalc.common.sources import DEFINITION, HYDROSTATICS, STATICS, TANIMOTO
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, renamed
from seacalc.walls.retaining_wall.geometry import (
    Array,
    Arrays,
    bands_at,
    clipped,
    faces_in,
    is_zero,
    joined,
    or_zero,
    rows_with_any,
    total,
)
from seacalc.walls.retaining_wall.model import Wall
from seacalc.walls.retaining_wall.symbols import stage

# fmt: off
WAVE_HEAD = Formula("h_w = h_sea + 3 * h_t", "Head of the wave and the sea together", source=TANIMOTO)
_in_front = [
    Formula("w_1 = gamma_w * max(z_w - y_f - d, 0)", "In front, at its top", source=HYDROSTATICS),
    Formula("w_0 = gamma_w * max(z_w - y_f, 0)", "At its foot", source=HYDROSTATICS),
]
_behind = [
    Formula("u_1 = gamma_w * max(z_land - y_f - d, 0) + r_i * s_1", "Behind, at its top",
            source=HYDROSTATICS),
    Formula("u_0 = gamma_w * max(z_land - y_f, 0) + r_i * s_0", "At its foot", source=HYDROSTATICS),
]
PRESSURES = stage(_in_front, _behind)
FACTORED_PRESSURES = stage(
    _in_front,
    renamed(_behind, u_1="u_k_1", u_0="u_k_0"),
    Formula("u_1 = u_k_1 + (f_water - 1) * max(u_k_1 - w_1, 0)", "Factored, at its top", source=DEFINITION),
    Formula("u_0 = u_k_0 + (f_water - 1) * max(u_k_0 - w_0, 0)", "At its foot", source=DEFINITION),
)
NET_FORCE = stage(
    Formula("P_i = (u_0 - w_0 + (u_1 - w_1)) / 2 * d", "Net force seaward", source=STATICS),
    Formula("M_i = P_i * y_f + (u_0 - w_0 + 2 * (u_1 - w_1)) * d**2 / 6", "Its moment", unit=MOMENT,
            source=STATICS),
)
LEDGE = stage(
    Formula("V_i = (p_w_0 + p_w_1) / 2 * (x_1 - x_0)", "Force downward", source=STATICS),
    Formula("M_i = (p_w_0 * (2 * x_0 + x_1) + p_w_1 * (x_0 + 2 * x_1)) * (x_1 - x_0) / 6", "Its moment",
            unit=MOMENT, source=STATICS),
)
# fmt: on
_NO_WATER = dict.fromkeys(("P_w", "M_w", "V_w", "M_V", "w_toe", "u_heel"), 0.0)
_NOTHING = np.zeros((1, 1, 1, 1))


class Water(NamedTuple):
    """Rows run from the base up. A ledge has `behind` set when it is on the back line."""

    bands: Arrays
    ledges: Arrays
    is_factored: bool
    sums: Arrays


def water_on(wall: Wall, v: Arrays, surface_stress: Array) -> Water:
    """`v` has the head in front `h_w`, and the factors of each diagram."""
    if not (wall.is_wet or np.count_nonzero(v["h_w"])):
        return Water({}, {}, False, _NO_WATER)
    is_factored, has_excess = bool(np.count_nonzero(v["f_water"] != 1)), not is_zero(v["r_u"])
    cuts = [v["h_w"], v["h_land"], *([wall.layers["foot"]] if has_excess else [])]
    if is_factored and has_excess:
        cuts.append(_level_of_no_excess(wall, v, cuts, surface_stress))
    bands, ledges = _bands(wall, cuts), _ledges(wall, cuts)
    count = bands["d"].shape[2]
    rows = {name: joined(_NOTHING, bands[name], ledges[name]) for name in ("y_f", "d")}
    found = _pressures(wall, v | rows, surface_stress, factored=is_factored)
    own = [
        name for name in ("s_0", "s_1", "r_i", "w_0", "w_1", "u_k_0", "u_k_1", "u_0", "u_1") if name in found
    ]
    bands = v | bands | {name: _rows(found[name], slice(1, 1 + count)) for name in own}
    bands |= NET_FORCE(bands)
    sums = _NO_WATER | {"P_w": total(bands["P_i"]), "M_w": total(bands["M_i"])}
    sums |= {"w_toe": found["w_0"][:, :, :1], "u_heel": found["u_0"][:, :, :1]}
    if ledges["d"].shape[2]:
        # The outline is followed up the front and down the back, so that a force downward is positive.
        w_0, w_1, u_0, u_1 = (found[name][:, :, 1 + count :] for name in ("w_0", "w_1", "u_0", "u_1"))
        ledges |= {
            "p_w_0": np.where(ledges["behind"], u_1, w_0),
            "p_w_1": np.where(ledges["behind"], u_0, w_1),
        }
        ledges |= LEDGE(ledges)
        sums |= {"V_w": or_zero(total(ledges["V_i"])), "M_V": or_zero(total(ledges["M_i"]))}
    return Water(bands, ledges, is_factored, sums)


def _rows(array: Array, which: slice) -> Array:
    return array if is_zero(array) else array[:, :, which]


def _bands(wall: Wall, cuts: list[Array]) -> Arrays:
    bands = bands_at(wall.v["H"], cuts)
    y_f = np.maximum(bands.y_0 - wall.parts.level, 0)
    d = bands.y_0 + bands.d - wall.parts.level - y_f
    return {"y_f": y_f, "d": np.where(d > wall.tiny, d, 0)}


def _ledges(wall: Wall, cuts: list[Array]) -> Arrays:
    """Every step and slope of the front face, then of the back line."""
    bands = bands_at(wall.v["H"], wall.corners if wall.shape == "blocks" else [*wall.corners, *cuts])
    f = faces_in(bands, wall.slices, wall.parts)
    x_0 = joined(_NOTHING, f.front_1[:, :, :-1], f.front_0, f.back_0, f.back_1)
    x_1 = joined(f.front_0, f.front_1, wall.parts.b, f.back_1[:, :, :-1], f.back_0)
    is_there = abs(x_1 - x_0) > wall.tiny
    kept = np.flatnonzero(rows_with_any(is_there))
    kind, band = kept // f.d.shape[2], kept % f.d.shape[2]
    return {
        "x_0": x_0[:, :, kept],
        "x_1": np.where(is_there[:, :, kept], x_1[:, :, kept], x_0[:, :, kept]),
        "y_f": f.y_f[:, :, band],
        "d": f.d[:, :, band] * (kind % 2).reshape(1, 1, -1, 1),
        "behind": (kind >= 2).reshape(1, 1, -1, 1),
    }


def _pressures(wall: Wall, rows: Arrays, surface_stress: Array, *, factored: bool) -> Arrays:
    rows = rows | {"r_i": 0.0, "s_0": 0.0, "s_1": 0.0}
    if not is_zero(rows["r_u"]):
        foot = rows["y_f"] + wall.parts.level
        rows["r_i"] = rows["r_u"] * (foot + rows["d"] / 2 < rows["h_land"] - wall.tiny)
        rows["s_0"], rows["s_1"] = (surface_stress + _column(wall, each) for each in (foot, foot + rows["d"]))
    return rows | (FACTORED_PRESSURES if factored else PRESSURES)(rows)


def _column(wall: Wall, level: Array) -> Array:
    """The effective weight of the fill from the crest down to each level."""
    layers, v, found = wall.layers, wall.v, 0.0
    for row in range(layers["foot"].shape[2]):
        foot, top, dry, wet = (
            layers[n][:, :, row : row + 1] for n in ("foot", "top", "gamma_d", "gamma_sat")
        )
        low = clipped(level, foot, top)
        water = clipped(v["h_land"], low, top)
        found = found + dry * (top - water) + (wet - v["gamma_w"]) * (water - low)
    return found


def _level_of_no_excess(wall: Wall, v: Arrays, cuts: list[Array], surface_stress: Array) -> Array:
    """Excess pore pressure grows with depth, so it can overtake a higher sea part of the way down."""
    rows = _pressures(wall, v | _bands(wall, cuts), surface_stress, factored=False)
    foot, top = np.maximum(rows["u_0"] - rows["w_0"], 0), np.minimum(rows["u_1"] - rows["w_1"], 0)
    return wall.parts.level + total(np.where(foot > 0, rows["d"] * foot / (foot - top), 0))
