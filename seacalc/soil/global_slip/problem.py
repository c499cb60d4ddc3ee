"""From the inputs of one case to its section and its loadings, with whatever cannot go together refused."""

import itertools
import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from seacalc.engine import InputError, Tabular
from seacalc.soil.global_slip.arcs import FAULTS, arcs_of, snapped
from seacalc.soil.global_slip.chords import Limits
from seacalc.soil.global_slip.section import (
    HAIR,
    NO_WATER,
    Layer,
    Line,
    Loading,
    Section,
    Strength,
)
from seacalc.soil.global_slip.tables import disorder_in
from seacalc.soil.global_slip.wall import Points, Wall
from seacalc.soil.global_slip.walls import REACH, SIZES, Extras

STATIC, EARTHQUAKE, DRAWDOWN = "Static", "Earthquake", "Drawdown"
SUFFIXES = {STATIC: "_static", EARTHQUAKE: "", DRAWDOWN: "_drawdown"}
NUMBERS = (
    *("H", "b", "gamma_c", "gamma_sat_c", "h_sea", "h_land", "h_low", "h_high", "r_u_total", "gamma_w"),
    *("k_h", "k_v", "r_u", "k_h_water", "q", "x_q", "x_q_end", "d_crack"),
    *("x_c", "y_c", "R", "y_base", "d_min", "n_slices"),
)
TABLES = ("layers", "ground", "phreatic")
_LEVELS = ("h_sea", "h_land", "h_low", "h_high")

Circle = tuple[float, float, float]


def cells_of(options: Mapping[str, Any]) -> dict[Any, Any]:
    """Each number in the tables, by its table, column and row."""
    tables: dict[str, Tabular] = {name: options[name] for name in TABLES if options[name] is not None}
    return {
        (name, column.name, row): table.number(column.name, row)
        for name, table in tables.items()
        for column in table.columns
        for row in range(len(table))
    }


def _tidy(number: float) -> float:
    """So that a conversion's last bit cannot send a search another way."""
    return float(f"{number:.9g}")


class Problem:
    """`numbers` holds inputs by name and cells as `cells_of` names them, in SI. A blank is NaN."""

    def __init__(self, numbers: Mapping[Any, float], options: Mapping[str, Any]) -> None:
        self.given = given = {name: _tidy(each) for name, each in numbers.items() if not math.isnan(each)}
        self.options, self.method, self.n_slices = options, options["method"], round(given["n_slices"])
        _refuse_conflicts(given, options)
        self._extras: Extras = getattr(options["wall"], "more", None) or Extras(None, ())
        ground = self._line("ground") or _ground_about(given["H"], given["b"])
        self.facing = -1 if "H" not in given and ground.y[-1] < ground.y[0] else 1
        ground = self._faced(ground)
        crest = given.get("b", float(ground.x[ground.y.argmax()]))
        self.x_q = given.get("x_q", self.facing * crest)
        self.x_q_end = given.get("x_q_end", self.facing * float(ground.x[-1]))
        near, far = sorted(self.facing * each for each in (self.x_q, self.x_q_end))
        if given["q"] and far - near < HAIR:
            raise InputError(
                f"The surcharge has no width: it starts and ends at x = {self.x_q:g} m. Give x_q and x_q_end."
            )
        self.section = Section(
            ground,
            self._layers(),
            self._wall(ground),
            (near, far) if given["q"] else (float(ground.x[0]),) * 2,
            given["d_crack"],
            options["crack_water"],
            given["gamma_w"],
            self.facing,
        )
        if (wall := self.section.wall) and self.section.cover.min() < -10 * HAIR:
            raise InputError(
                f"ground cuts through the wall. From x = 0 to b it must be at least H = {wall.H:g} m."
            )
        # Every arc under a wall's result must have room, however wide the base.
        depth = max(float(np.ptp(ground.y)), given["b"] if options["wall"] else 0.0)
        self.y_base = given.get("y_base", _tidy(float(self.section.corners[1].min()) - depth))
        self.limits = Limits(self.y_base, given["d_min"])
        self.circle = self._circle() if "R" in given else None

    @property
    def situations(self) -> list[str]:
        return [STATIC, EARTHQUAKE, *[DRAWDOWN] * ("h_low" in self.given or "h_high" in self.given)]

    def loadings(self, situation: str, k_h: float | None = None) -> tuple[Loading, ...]:
        """For each strength, set of loads and sign of k_v. With another `k_h`, k_v keeps its ratio."""
        given = self.given
        shaking = [0.0] * 3 if situation == STATIC else [given[each] for each in ("k_h", "k_v", "k_h_water")]
        if k_h is not None:
            shaking = [k_h * each / shaking[0] for each in shaking] if shaking[0] else [k_h, 0.0, k_h]
        k_h, k_v, k_h_water = shaking
        h_sea = given.get("h_sea", NO_WATER)
        table = self._line("phreatic") or _level(given.get("h_land", given.get("h_sea")))
        if situation == DRAWDOWN:
            h_sea, table = given.get("h_low", h_sea), _level(given.get("h_high")) or table
        waters = [(h_sea, table)]
        if situation == STATIC and (low := self._extras.low_water):
            waters.append((low.h_sea, _level(low.h_land)))
        waters = [(sea, self._faced(line) if line and line.y.max() > sea else None) for sea, line in waters]
        signs = dict.fromkeys([k_v, -k_v] if self.options["reverse_k_v"] else [k_v])
        strengths = dict.fromkeys(self._strengths(situation, each) for each in (False, True))
        on_and_off = [(each, None) if each.is_variable else (each,) for each in self._extras.loads]
        return tuple(
            Loading(strength, given["q"], k_h, sign, k_h_water, h_sea, table, given["r_u_total"], loads)
            for h_sea, table in dict.fromkeys(waters)
            for strength, chosen, sign in itertools.product(strengths, itertools.product(*on_and_off), signs)
            for loads in [tuple(each.shaken(k_h, sign) for each in chosen if each)]
        )

    @property
    def R(self) -> float:
        return self.circle[2] if self.circle else math.nan

    @property
    def falls_again(self) -> bool:
        """Behind its crest, as a dike does."""
        y = self.section.ground.y
        return bool(y.max() - y[-1] > 0.05 * np.ptp(y))

    @property
    def has_no_floor(self) -> bool:
        """Shaken clay of one strength, in which a deeper circle is always worse."""
        is_open = self.circle is None and "y_base" not in self.given
        return is_open and self.given["k_h"] > 0 and "c_u" in self._rows[-1]

    @property
    def is_r_u_idle(self) -> bool:
        is_dry = self.options["phreatic"] is None and self.given.keys().isdisjoint(_LEVELS)
        return is_dry and any(row.get("r_u", self.given["r_u"]) for row in self._rows)

    @cached_property
    def _rows(self) -> list[dict[str, float]]:
        rows: list[dict[str, float]] = [{} for _ in range(len(self.options["layers"]))]
        for key, number in self.given.items():
            if key[0] == "layers":
                rows[key[2]][key[1]] = number
        return rows

    def _strengths(self, situation: str, undrained: bool) -> tuple[Strength, ...]:
        """`undrained` decides for a layer that has both strengths, as a wall's ground may."""
        return tuple(
            Strength(row["c_u"], 0.0, r_u, True)
            if "c_u" in row and (undrained or "phi" not in row)
            else Strength(row.get("c", 0.0), row["phi"], r_u, False)
            for row in self._rows
            for r_u in [0.0 if situation == STATIC else row.get("r_u", self.given["r_u"])]
        )

    def _layers(self) -> tuple[Layer, ...]:
        layers, above = [], math.inf
        for position, row in enumerate(self._rows):
            if "phi" in row and "c_u" in row and not self.options["wall"]:
                raise InputError(f"Layer {position + 1} of layers has both phi and c_u. Give one of them.")
            if row.get("top", -math.inf) > above:
                raise InputError(
                    f"The top of layer {position + 1}, {row['top']:g} m, is above that of an earlier layer. "
                    "List layers from the top down. A top is a level, and not a depth."
                )
            above = row.get("top", above)
            points = self.options["layers"].lines.get(position)
            top = _level(row.get("top")) or (_through(points) if points else None)
            layers.append(
                Layer(self._faced(top) if top and position else None, row["gamma"], row["gamma_sat"])
            )
        return tuple(layers)

    def _wall(self, ground: Line) -> Wall | None:
        if "H" not in self.given:
            return None
        H, b, gamma, gamma_sat = (self.given[each] for each in SIZES)
        if not (ground.x[0] < 0 and ground.x[-1] > b):
            raise InputError(
                f"ground must run from in front of the wall, x < 0, to behind it, x > b = {b:g} m."
            )
        is_undermined = ground.at(-HAIR / 100) < -HAIR and not self.options["wall"]  # A wall gives its scour.
        if is_undermined or ground.at(b + HAIR / 100) < -HAIR:
            raise InputError("ground is below the wall's base, level 0, at one of its faces.")
        if self._extras.sizes and not np.allclose([H, b, gamma, gamma_sat], self._extras.sizes):
            raise InputError(
                "H, b and the wall's unit weights go with its shape and its loads. Change them on the wall."
            )
        return self._extras.wall or Wall.block(H, b, gamma, gamma_sat)

    def _line(self, name: str) -> Line | None:
        if (table := self.options[name]) is None:
            return None
        points = tuple((self.given[name, "x", at], self.given[name, "y", at]) for at in range(len(table)))
        if problem := disorder_in(points):
            raise InputError(f"{name} cannot be used: {problem}.")
        return _through(points)

    def _faced(self, line: Line) -> Line:
        return line if self.facing > 0 else line.mirrored()

    def _circle(self) -> Circle:
        x_c, y_c, R = np.array([[self.facing * self.given["x_c"]], [self.given["y_c"]], [self.given["R"]]])
        R = snapped(self.section, x_c, y_c, R)
        if fault := arcs_of(self.section, x_c, y_c, R)[1][0]:
            typed = ", ".join(f"{name} = {self.given[name]:g} m" for name in ("x_c", "y_c", "R"))
            raise InputError(f"The circle {typed} is no slip: {FAULTS[fault]}.")
        return float(x_c[0]), float(y_c[0]), float(R[0])


def _level(y: float | None) -> Line | None:
    return None if y is None else Line.level(y)


def _through(points: Points) -> Line:
    """With no point twice."""
    return Line(tuple(point for point, _ in itertools.groupby((_tidy(x), _tidy(y)) for x, y in points)))


def _ground_about(H: float, b: float) -> Line:
    return _through(((-REACH * H, 0), (0, 0), (0, H), (b + REACH * H, H)))


def _refuse_conflicts(given: Mapping[Any, float], options: Mapping[str, Any]) -> None:
    problems = []
    for what, names in (("A wall", ("H", "b")), ("A circle", ("x_c", "y_c", "R"))):
        if 0 < len(missing := [each for each in names if each not in given]) < len(names):
            problems.append(f"{missing[0]} is missing. {what} needs {', '.join(names[:-1])} and {names[-1]}.")
    if options["ground"] is None and "H" not in given and "b" not in given:
        problems.append("ground is missing. Give it as points [x, y], or give a wall's H and b.")
    if options["phreatic"] is not None and "h_land" in given and not options["wall"]:
        problems.append("h_land and phreatic are both given. Give the water table as one or the other.")
    if given["r_u_total"] and (options["phreatic"] is not None or not given.keys().isdisjoint(_LEVELS)):
        problems.append("r_u_total takes the place of water levels, so it cannot be given with any.")
    for table, sea in (("h_land", "h_sea"), ("h_high", "h_low")):
        if given.get(table, math.inf) < given.get(sea, -math.inf) and not options["wall"]:
            problems.append(
                f"{table} = {given[table]:g} m is impossible. The water table must be at least as high as "
                f"the sea, {sea} = {given[sea]:g} m."
            )
    if problems:
        raise InputError(*problems)
