"""One situation solved for every part and trial at once, and the trial that is worst for each check."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from seacalc.walls.retaining_wall import balance, base, weights
from seacalc.walls.retaining_wall.earth import earth_on
from seacalc.walls.retaining_wall.factors import (
    BASES,
    BEHIND,
    CHARACTERISTIC,
    FACTORS,
    ON_LOADS,
    ON_THE_WALL,
    Mixes,
    Trial,
    trials_of,
)
from seacalc.walls.retaining_wall.geometry import Array, Arrays, is_zero, joined, or_zero
from seacalc.walls.retaining_wall.model import Wall, words
from seacalc.walls.retaining_wall.water import water_on

AT_REST, SHAKEN, ATTACKED = "at rest", "shaken", "attacked"
_COLUMN = {name: at for at, name in enumerate([*FACTORS, "none"])}
_NO_VALUE = 1e300  # Ranks a result that a trial lacks as its worst.


class Layout(NamedTuple):
    """Where each trial finds its factors, its diagrams and, for DA2*, its twin with no factor on loads."""

    trials: Sequence[Trial]
    diagrams: Sequence[Trial]
    diagram_of: Array
    rest_of: Array
    twin_of: Array
    checks_overturning: Array
    checks_the_rest: Array
    by_trial: Mapping[str, Array]
    by_diagram: Mapping[str, Array]


@lru_cache(maxsize=256)
def _layout(
    mixes: tuple[Mixes, ...], has_live: bool, permanent: tuple[bool, ...], signs: tuple[int, ...],
    with_rest: bool,
) -> Layout:  # fmt: skip
    trials, names = trials_of(mixes, has_live, permanent, signs), [each.combination for each in mixes]

    def diagram(trial: Trial, sign: int) -> Trial:
        return Trial(trial.combination, None, trial.live and BEHIND, (), sign)

    own = [diagram(each, each.sign) for each in trials]
    at_rest = [diagram(each, 0) for each in trials] if with_rest else own
    diagrams = {each: at for at, each in enumerate(dict.fromkeys([*own, *at_rest]))}
    place = {each: at for at, each in enumerate(trials)}

    def places(rows: Sequence[Trial]) -> dict[str, Array]:
        chosen = [_factors_in(each, permanent) for each in rows]
        starts = np.array([names.index(each.combination) * len(_COLUMN) for each in rows])
        found = {name: starts + [_COLUMN[each[name]] for each in chosen] for name in chosen[0]}
        return found | {"sign": np.array([float(each.sign) for each in rows]).reshape(1, -1, 1, 1)}

    twins = [place.get(each._replace(combination=CHARACTERISTIC), at) for at, each in enumerate(trials)]
    is_equ = np.array([each.combination == "EQU" for each in trials])
    is_checked = np.array([each.combination != CHARACTERISTIC for each in trials])
    return Layout(
        trials,
        [*diagrams],
        np.array([diagrams[each] for each in own]),
        np.array([diagrams[each] for each in at_rest]),
        np.where(is_equ, np.arange(len(trials)), twins),
        np.flatnonzero(is_equ if is_equ.any() else is_checked),
        np.flatnonzero(is_checked & ~is_equ),
        places(trials),
        places([*diagrams]),
    )


def _factors_in(trial: Trial, permanent: Sequence[bool]) -> dict[str, str]:
    """Which of its combination's factors each of a trial's is."""
    found = {name: name for name in ("f_thrust", "f_water", "f_phi", "f_c")}
    extreme = "max" if trial.heavy else "min"
    found |= {name: name for name in ("f_cu", "f_sliding", "f_bearing", "f_passive")}
    found |= {"f_wall": f"f_wall_{extreme}", "f_soil": f"f_soil_{extreme}"}
    found |= {
        "f_b": "f_live" if trial.live else "none",
        "f_q": "f_live" if trial.live == ON_THE_WALL else "none",
    }
    for row, (is_on, stays) in enumerate(zip(trial.loads, permanent, strict=False), start=1):
        found[f"f_{row}"] = (("none", "f_load"), ("f_wall_min", "f_wall_max"))[stays][bool(is_on)]
    return found


class Pick(NamedTuple):
    """For each case, a part and a trial."""

    part: Array
    trial: Array

    def of(self, array: Array) -> Array:
        if type(array) is float:
            return array
        parts, trials, _, cases = array.shape
        case = np.arange(cases) if cases > 1 else 0
        return array[self.part if parts > 1 else 0, self.trial if trials > 1 else 0, 0, case]


def worst(score: Array, trials: Array) -> Pick:
    """Where among these trials the score is greatest: the first, of those that differ by rounding alone."""
    among = score[:, trials] if score.shape[1] > 1 else score
    flat = np.fmin(among, _NO_VALUE).reshape(-1, score.shape[3])
    top = flat.max(axis=0)
    part, trial = np.divmod((flat >= top - 1e-9 * abs(top)).argmax(axis=0), among.shape[1])
    return Pick(part, trials[trial])


def of_parts(arrays: Arrays, names: Sequence[str], which: slice) -> Arrays:
    found = {name: arrays[name] for name in names if name in arrays}
    return {
        name: each[which] if getattr(each, "shape", (1,))[0] > 1 else each for name, each in found.items()
    }


class Solution:
    """`v` holds every part in every trial, `whole` the checks of the first part, and `joints` the rest."""

    def __init__(self, kind: str, options: Mapping[str, Any], numbers: Arrays) -> None:
        self.wall = wall = Wall(options, numbers)
        self.landward, self.starred = kind == ATTACKED, kind == AT_REST and options["basis"] == "en_da2_star"
        self.permanent = tuple(each == "permanent" for each in words(options["loads"], "kind"))
        v = self._levels()
        self.layout, by_trial, by_diagram = self._trials(kind, v)
        self.earth = earth_on(wall, v | by_diagram, landward=self.landward)
        surface = self.earth.bands["q_d"]
        if not (self.landward or is_zero(v["beta"])):
            surface = surface + wall.layers["gamma_d"][:, :, :1] * (v["H_v"] + wall.parts.level - v["H"])
        self.water = water_on(wall, v | by_diagram, surface)
        self.v = v | by_trial | self._weights() | weights.line_loads(wall) | self._of_the_diagrams()
        if "P_0" in self.v:
            self.v |= balance.SHAKEN_THRUST(self.v)
        self.balance = balance.LANDWARD if self.landward else balance.SEAWARD
        self.v |= {
            name: np.zeros_like(v["b"]) if is_zero(each) else each
            for name, each in self.balance(self.v).items()
        }
        for name, own in (("N_k", "N"), ("F_k", "F_d"), ("e_k", "e")) if self.starred else ():
            self.v[name] = self.v[own][:, self.layout.twin_of]
        self._check()

    def _levels(self) -> Arrays:
        """With each part's own dimensions, and the water as it stands above that part's base."""
        v, parts = dict(self.wall.v), self.wall.parts
        v["h_w"] = v["h_sea"] + 3 * v["h_t"] if self.landward else v["h_sea"]
        v |= {f"z_{name}": np.maximum(v[f"h_{name}"] - parts.level, 0) for name in ("sea", "land", "w")}
        v |= {"b": parts.b, "x_c": parts.x_c, "x_m": parts.x_m, "H_v": parts.H_v, "x_q": v["x_q"] - parts.toe}
        if not np.count_nonzero(v["h_sea"]):
            v["k_h_water"] = 0.0
        return v | ({"q": 0.0, "q_live": 0.0} if self.landward else {})

    def _trials(self, kind: str, v: Arrays) -> tuple[Layout, Arrays, Arrays]:
        options = self.wall.options
        basis = BASES[options["basis"]]
        sets = {each: v[f"factors.{each}"] for each in (basis.static if kind == AT_REST else [basis.seismic])}
        mixes = []
        for name, each in sets.items():
            wall, soil = (bool(np.count_nonzero(each[:, :, at] != each[:, :, at + 1])) for at in (0, 2))
            mixes.append(Mixes(name, wall or soil, wall))
        if self.starred:
            sets[CHARACTERISTIC] = joined(
                np.ones((1, 1, len(ON_LOADS), 1)), sets["DA2"][:, :, len(ON_LOADS) :]
            )
            mixes.append(mixes[-1]._replace(combination=CHARACTERISTIC))
        is_shaken = not (is_zero(v["k_h"]) and is_zero(v["k_v"]))
        signs = (1, -1) if options["reverse_k_v"] and not is_zero(v["k_v"]) else (1,)
        with_rest = is_shaken and not self.landward
        layout = _layout(tuple(mixes), not is_zero(v["q_live"]), self.permanent, signs, with_rest)
        table = joined(*[each for rows in sets.values() for each in (rows, np.zeros((1, 1, 1, 1)))])
        table = table.swapaxes(1, 2)
        by_trial, by_diagram = (
            dict.fromkeys(("f_1", "f_2", "f_3", "f_4"), 0.0)
            | {name: table.take(at, axis=1) for name, at in places.items() if name != "sign"}
            | {"k_v": or_zero(v["k_v"] * places["sign"]), "k_h": v["k_h"]}
            | ({"f_b": 0.0, "f_q": 0.0} if is_zero(v["q_live"]) else {})
            for places in (layout.by_trial, layout.by_diagram)
        )
        by_diagram["k_h"] = or_zero(v["k_h"] * abs(layout.by_diagram["sign"]))
        if self.landward:
            by_diagram["f_water"] = np.ones((1, 1, 1, 1))
        return layout, by_trial, by_diagram

    def _weights(self) -> Arrays:
        wall = self.wall
        self.wall_pieces, cell = weights.of_the_wall(wall), weights.of_the_cell(wall)
        self.soil_pieces = (
            cell + weights.carried(wall) + ([] if self.landward else weights.over_the_toe(wall))
        )
        found = weights.sums_of(self.wall_pieces, "c") | weights.sums_of(self.soil_pieces, "s")
        return found | {"W_soil": found["G_s"] - sum(each.rows["G_i"] for each in cell) + 0.0}

    def _of_the_diagrams(self) -> Arrays:
        def spread(array: Array, index: Array) -> Array:
            return array if type(array) is float or array.shape[1] == 1 else array.take(index, axis=1)

        layout, sums = self.layout, self.earth.sums | self.water.sums
        found = {name: spread(each, layout.diagram_of) for name, each in sums.items()}
        if layout.diagrams[-1].sign == 0:
            found |= {"P_0": spread(sums["P_h"], layout.rest_of), "M_0": spread(sums["M_h"], layout.rest_of)}
        return found

    def _check(self) -> None:
        v, inclined = self.v, self.wall.options["load_inclination"]
        if self.landward:
            self.on_the_base, self.on_a_joint = base.landward(inclined=inclined), balance.LANDWARD_JOINT
        else:
            has_passive = "phi_f" in v and not is_zero(v["passive_share"])
            v |= {} if has_passive else {"P_p": 0.0}
            self.on_a_joint = balance.SEAWARD_JOINT
            self.on_the_base = base.seaward(
                adhesion=not is_zero(v["c_b"]), passive=has_passive, inclined=inclined, starred=self.starred
            )
        self.whole = self.on_the_base(of_parts(v, self.on_the_base.reads, slice(1)))
        self.joints: Arrays = {}
        if self.wall.shape == "blocks" and len(v["b"]) > 1:
            self.joints = self.on_a_joint(of_parts(v, self.on_a_joint.reads, slice(1, None)))

    def picks(self) -> dict[str, Pick]:
        """The governing part and trial for each check, and for each greatest value."""
        v, whole, layout = self.v, self.whole, self.layout
        scores = {name: -each for name, each in whole.items() if name.startswith("FS_")}
        scores |= {name: whole[name] for name in ("q_max", "q_eff", "passive_used") if name in whole}
        upper = {f"{name}_joint": -each for name, each in self.joints.items()}
        if not self.landward:
            ratio = abs(v["e_k" if self.starred else "e"]) / v["b"]
            scores["e"] = ratio[:1]
            upper |= {"e_joint": ratio[1:]} if self.joints else {}
            upper |= (
                {"V_stem": v["F_d"][1:], "M_stem": v["M_o"][1:]} if self.wall.shape == "cantilever" else {}
            )
        found = {}
        for name, score in (scores | upper).items():
            pick = worst(
                score, layout.checks_overturning if "overturning" in name else layout.checks_the_rest
            )
            found[name] = pick._replace(part=pick.part + 1) if name in upper else pick
        return found

    def results(self, picks: Mapping[str, Pick]) -> Arrays:
        """A row of cases for each."""
        v: Arrays = self.v | {"e": self.v.get("e_k", self.v.get("e"))} | self.whole
        v["B_prime"] = v.get("B_prime", v.get("B_u"))
        found = {}
        for name, pick in picks.items():
            if name.startswith("FS_") and name.endswith("_joint"):
                found[name] = pick._replace(part=pick.part - 1).of(self.joints[name.removesuffix("_joint")])
            else:
                taken = _TAKEN.get(name, {name: name})
                found |= {result: pick.of(v[own]) for result, own in taken.items() if v.get(own) is not None}
        found["unsolved"] = np.logical_or.reduce(self.earth.unsolved, axis=(0, 1, 2))
        if not self.landward and np.any(is_inward := v.get("loads.F_h", 0.0) < 0):
            is_pushed = (is_inward & self.wall.loads["acts"]).any(axis=2, keepdims=True)
            found["pushed_back"] = np.any(is_pushed & ((v["F_d"] < 0) | (v["M_o"] < 0)), axis=(0, 1, 2))
        if "psi_f" in self.whole:
            found["no_passive"] = np.any(self.whole["psi_f"] >= self.whole["phi_f_d"], axis=(0, 1, 2))
        return found


def _as_named(*names: str) -> dict[str, str]:
    return {name: name for name in names}


_TAKEN = {
    "FS_sliding": _as_named("FS_sliding", "N", "F_d", "U", "P_h", "P_v", "P_p", "P_pe", "W_soil"),
    "FS_overturning": _as_named("FS_overturning", "M_r", "M_o"),
    "FS_bearing": _as_named("FS_bearing", "R_f", "B_prime"),
    "e_joint": {"e_joint": "e", "b_joint": "b"},
    "V_stem": {"V_stem": "F_d"},
    "M_stem": {"M_stem": "M_o"},
}
