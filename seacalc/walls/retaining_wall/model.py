"""A wall's inputs gathered for working in arrays, with each blank cell of a table filled in."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from seacalc.engine import Scope, Tabular, apply, unit
from seacalc.walls.retaining_wall import geometry
from seacalc.walls.retaining_wall.factors import BASES, COMBINATIONS, FACTORS
from seacalc.walls.retaining_wall.geometry import ROUNDING, Array, Arrays, or_zero

Number = Any
USUAL_WET_WEIGHT = 19 * unit("kN/m3").factor
_SINGLE = (
    *("H", "b", "t_base", "b_toe", "b_root", "b_batter", "b_top", "t_wall", "t_cap", "gamma_cell", "gamma_c"),
    *("beta", "q", "q_live", "x_q", "h_sea", "h_land", "h_t", "gamma_w", "k_h", "k_v", "r_u", "k_h_water"),
    *("mu_joint", "phi_b", "c_b", "phi_f", "c_f", "c_u", "gamma_f", "gamma_sat_f", "z_w_f", "D"),
    *("passive_share", "e_ratio_seismic"),
)
_OFTEN_ZERO = ("beta", "q", "q_live", "k_h", "k_v", "r_u", "c_b", "c_f", "passive_share")
LAYER = ("phi", "delta", "c", "gamma_d", "gamma_sat")


def column(table: Tabular, name: str, blank: Number = math.nan) -> list[Number]:
    return [blank if table.is_blank(name, row) else table.number(name, row) for row in range(len(table))]


def words(table: Tabular | None, name: str) -> list[str]:
    if table is None:
        return []
    choices = next(getattr(each, "choices", ()) for each in table.columns if each.name == name)
    return [choices[int(each)] for each in table.cells[name]]


def is_blank(number: Number) -> bool:
    return isinstance(number, float) and math.isnan(number)


def layers_of(scope: Scope) -> dict[str, list[Number]]:
    """Each layer's properties, and the level of its `foot`, which is 0 for one below the base."""
    table, found = scope.options["profile"], {}
    for name in LAYER:
        usual = scope.values[name].number if name in scope.values else math.nan
        found[name] = column(table, name, usual) if table else [usual]
    found["gamma_sat"] = [
        apply("max", dry, USUAL_WET_WEIGHT) if is_blank(wet) else wet
        for dry, wet in zip(found["gamma_d"], found["gamma_sat"], strict=True)
    ]
    level = H = scope.values["H"].number
    found["foot"], tiny = [], apply("*", H, ROUNDING)
    for d in column(table, "d")[:-1] if table else ():
        level = apply("-", level, d)
        found["foot"].append(apply("where", apply("above", level, tiny), level, 0.0))
    found["foot"].append(0.0)
    return found


def factors_of(scope: Scope, combination: str) -> list[Number]:
    found: list[Number] = [*map(float, COMBINATIONS[combination])]
    table = scope.options["factors"]
    for row, named in enumerate(words(table, "combination")):
        for at, name in enumerate(FACTORS if named == combination else ()):
            found[at] = found[at] if table.is_blank(name, row) else table.number(name, row)
    return found


def section_numbers(scope: Scope) -> dict[str, Any]:
    values, options = scope.values, scope.options
    numbers: dict[str, Any] = {name: values[name].number for name in _SINGLE if name in values}
    for table, names in (("blocks", "dbx"), ("points", "xy"), ("loads", ("F_h", "F_v", "x", "y"))):
        numbers |= {f"{table}.{name}": column(options[table], name) for name in names if options[table]}
    if options["blocks"]:
        numbers["blocks.gamma"] = column(options["blocks"], "gamma", numbers["gamma_c"])
    return numbers


def numbers_of(scope: Scope) -> dict[str, Any]:
    """All that a situation is worked from. A table's column is a list."""
    basis = BASES[scope.options["basis"]]
    numbers = section_numbers(scope) | {f"layers.{name}": each for name, each in layers_of(scope).items()}
    return numbers | {f"factors.{each}": factors_of(scope, each) for each in (*basis.static, basis.seismic)}


class Section:
    """The geometry alone. `v` holds the numbers as arrays of four axes."""

    def __init__(self, options: Mapping[str, Any], v: Arrays) -> None:
        self.options, self.shape, self.v = options, options["shape"], v
        self.slices = geometry.slices_of(self.shape, v)
        self.parts = geometry.parts_of(self.shape, self.slices, v)
        self.x_crest = self.slices.front_1[:, :, -1:]
        self.tiny = ROUNDING * v["H"]

    @cached_property
    def corners(self) -> list[Array]:
        """The levels between which every face is straight."""
        return [self.slices.y_0, *([] if self.shape == "blocks" else geometry.kinks_of(self.slices))]

    @cached_property
    def loads(self) -> Arrays:
        """Each row's `x` and `y` on the whole wall, and for each part whether it acts on that."""
        v, parts = self.v, self.parts
        if "loads.x" not in v:
            return {}
        x = np.where(np.isnan(v["loads.x"]), (self.x_crest + parts.x_c[:1]) / 2, v["loads.x"])
        y = np.where(np.isnan(v["loads.y"]), v["H"], v["loads.y"])
        acts = (y > parts.level + self.tiny) | (parts.first == 0)
        behind = acts & (v["loads.F_v"] != 0) & (x > parts.toe + parts.x_m + self.tiny)
        return {"x": x, "y": y, "acts": acts, "behind": behind}


class Wall(Section):
    """The section with its fill, its water and its loads, as one situation has them."""

    def __init__(self, options: Mapping[str, Any], v: Arrays) -> None:
        super().__init__(options, v)
        self.layers = {name: v[f"layers.{name}"] for name in (*LAYER, "foot")}
        self.layers["top"] = geometry.joined(v["H"], self.layers["foot"][:, :, :-1])
        self.is_wet = bool(np.count_nonzero(v["h_land"]))
        self.v = v | {name: or_zero(v[name]) for name in _OFTEN_ZERO} | {"pore_water": options["pore_water"]}
        self.v["k_h_water"] = or_zero(np.where(v["k_h"] > 0, v["k_h_water"], 0))

    def layer_at(self, probes: Array) -> Array:
        return geometry.count_below(-self.layers["foot"], -probes)
