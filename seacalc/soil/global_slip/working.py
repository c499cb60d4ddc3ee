"""A circle on the sheet: its heaviest slice in full, and a table of them all."""

import itertools
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from seacalc.common.water import MOMENT
from seacalc.engine import (
    Message,
    Noted,
    Scope,
    Stated,
    Step,
    Tabulated,
    Titled,
    Value,
    Zero,
    flattened,
    message,
    unit,
)
from seacalc.soil.global_slip import formulas as by
from seacalc.soil.global_slip.factors import CAP, normal_force
from seacalc.soil.global_slip.remarks import SMALL_DIVISOR
from seacalc.soil.global_slip.section import HAIR, NO_WATER, Array
from seacalc.soil.global_slip.slices import effective_tops, moment_of, sea_on_the_wall, water_in_the_crack
from seacalc.soil.global_slip.slip import Slip

# What is read from the section or from the load case, and not worked out.
_READ = {
    "F": ("", "Factor at which the slices are worked, found by iteration"),
    "theta": ("deg", "Slope of the forces between slices, found with it"),
    "k_v": ("", "Vertical coefficient, with its worse sign"),
    "h_sea": ("m", "Level of the sea"),
    "y_bed": ("m", "Level of the bed at the wall's face"),
    "y_crack": ("m", "Level of the crack's foot"),
    "a": ("m", "Height of the water in it"),
    "e": ("m", "Height of the sea above its foot"),
    "F_v": ("kN/m", "Their downward sum"),
    "P_F": ("kN/m", "Their seaward sum"),
    "M_F": (MOMENT, "The sum of their moments"),
    "alpha": ("deg", "Slope of the base"),
    "Delta_x": ("m", "Width"),
    "y_g": ("m", "Level of the ground"),
    "y_w": ("m", "Level of the water"),
    "q": ("kPa", "Surcharge on it"),
    "c": ("kPa", "Cohesion at the base"),
    "phi": ("deg", "Friction angle there"),
    "r_u": ("", "Excess pore pressure ratio there"),
    "w": ("kPa", "Weight over unit area, the sum of those parts"),
    "y_G": ("m", "Level of its centroid"),
}
_UNITS = {"x": "m", "Delta_x": "m", "alpha": "deg", "phi": "deg", "w": "kPa", "c": "kPa", "M": MOMENT}
_UNITS |= {"m_alpha": "", "m_theta": ""}
_SUMMED = ("Z", "D_i", "S_i")


class Working:
    symbols: Iterable[str] = tuple(_READ)
    steps: Sequence[Step] = flattened([
        by.shaken_sea, by.wet_crack, by.spread_load, by.base_level, by.buoyancy, by.above_the_sea,
        by.under_the_table, by.by_ratio, by.with_excess, by.vertical, by.uplift, by.moment, by.driving,
        *by.RESISTING.values(),
    ])  # fmt: skip

    @staticmethod
    def show(scope: Scope, slip: Slip, *, governs: bool) -> None:
        _say_how_found(scope, slip)
        for name in ("x_c", "y_c", "R"):
            scope.write(Stated(name, scope.values[name]))
        if slip.repeats_the_static and not governs:
            scope.write(Noted(message("Nothing is added to the static case, so the slices are the same.")))
        elif 0 < slip.F <= CAP:
            start = len(scope.log.lines)
            _Slice(scope.but(values=dict(scope.values)), slip).work()
            for line in [] if governs else scope.log.lines[start:]:
                line.detail = "full"
            scope.write(_table(slip))
        for name in ("D", "S"):
            scope.write(Stated(name, scope.values[name]))
        for method, words in SMALL_DIVISOR.items():
            if method != slip.problem.method and not slip.repeats_the_static and slip.may_overstate(method):
                scope.write(Noted(message(f"The divisor {words} That factor is only for comparison.")))


def _say_how_found(scope: Scope, slip: Slip) -> None:
    loadings = slip.problem.loadings(slip.situation)
    words = f"The least factor of {sum(each.circles_tried for each in slip.searches):,} circles. " * bool(
        slip.searches
    )
    words += "The worse sign of $k_v$ is {k_v_worst}. " * (len({each.k_v for each in loadings}) > 1)
    if len({each.strengths for each in loadings}) > 1:
        is_undrained = any(each.undrained for each in slip.loading.strengths)
        words += f"The {'un' * is_undrained}drained strength of the ground is the worse. "
    if len({(each.h_sea, each.table) for each in loadings}) > 1:
        is_still = (slip.loading.h_sea, slip.loading.table) == (loadings[0].h_sea, loadings[0].table)
        words += f"Of still water and low water, {'still' if is_still else 'low'} water is the worse. "
    if most := max(len(each.loads) for each in loadings):
        words += f"Of the line loads on the wall, it is worst with {len(slip.loading.loads)} of {most} on."
    if words:
        scope.write(Noted(scope.say(words.strip())))


class _Slice:
    """The heaviest, worked by the formulas from what is read off the section."""

    def __init__(self, scope: Scope, slip: Slip) -> None:
        self.scope, self.slip, self.loading = scope, slip, slip.loading
        self.position = int(slip.column(slip.slices.w * slip.slices.dx).argmax())

    def work(self) -> None:
        scope, slip, loading = self.scope, self.slip, self.loading
        method = slip.problem.method
        scope.run([Zero(*(name for name in ("k_h", "k_v") if not getattr(loading, name)))])
        self._state(**{"k_v": loading.k_v} if loading.k_v else {})
        self._state(**{"h_sea": loading.h_sea} if loading.h_sea > NO_WATER else {})
        self._water_forces()
        self._line_loads()
        scope.write(Titled(message(f"Slice {self.position + 1}, the heaviest"), 2))
        strength = loading.strengths[int(self._own("layer"))]
        self._state(alpha=slip.alpha[self.position], Delta_x=self._own("dx"), y_g=self._own("y_g"))
        self._state(**{"y_w": self._own("y_w")} if loading.table else {})
        self._state_or_drop(q=self._own("q"), c=strength.c)
        self._state(phi=strength.phi, **{"F": slip.F} if method != "ordinary" else {})
        self._state(**{"theta": slip.theta_spencer} if method == "spencer" else {})
        scope.run([by.base_level])
        scope.write(self._column())
        self._state(w=self._own("w"))
        if loading.k_h:
            self._state(y_G=self._own("y_b") + self._own("w_moment") / self._own("w"))
        else:
            scope.run([Zero(y_G="m")])
        self._pore_pressure(strength.r_u if self._own("y_b") < self._own("y_w") else 0.0)
        scope.run([by.moment, by.driving, *by.RESISTING[method]])

    def _own(self, name: str) -> float:
        return float(self.slip.column(getattr(self.slip.slices, name))[self.position])

    def _state(self, **numbers: Any) -> None:
        for name, number in numbers.items():
            self.scope.define(name, Value(float(number), unit(_READ[name][0]), _READ[name][1]))
            self.scope.write(Stated(name, self.scope.values[name]))

    def _state_or_drop(self, **numbers: float) -> None:
        self._state(**{name: each for name, each in numbers.items() if each})
        self.scope.run([Zero(**{name: _READ[name][0] for name, each in numbers.items() if not each})])

    def _water_forces(self) -> None:
        """Each adds to one slice, and is zero for any other."""
        scope, section, x = self.scope, self.slip.problem.section, self.slip.column(self.slip.slices.x)
        bed, depth = sea_on_the_wall(section, self.loading)
        first, last = int((x > 0).argmax()), len(x) - 1
        if depth:
            scope.write(Titled(message(f"The shaken sea, which pulls on slice {first + 1}"), 2))
            self._state(y_bed=bed)
            scope.run(by.shaken_sea)
        a, e = (float(each[0]) for each in water_in_the_crack(section, self.loading, self.slip.arc))
        if a > e:
            scope.write(Titled(message(f"The water in the crack, which pushes slice {last + 1}"), 2))
            self._state(y_crack=self.slip.arc.y_1[0], a=a, e=e)
            scope.run(by.wet_crack)
        if not (depth and self.position == first):
            scope.run([Zero(P_dyn="kN/m", M_dyn=MOMENT)])
        if not (a > e and self.position == last):
            scope.run([Zero(P_crack="kN/m", M_crack=MOMENT)])

    def _line_loads(self) -> None:
        scope, wall, loads = self.scope, self.slip.problem.section.wall, self.loading.loads
        x = self.slip.column(self.slip.slices.x)
        first = int((x > 0).argmax())
        if wall and loads:
            scope.write(Titled(message(f"Line loads on the wall, which turn and push slice {first + 1}"), 2))
            moments = [moment_of(each, wall, self.slip.y_c) for each in loads]
            units = [*map(unit, ("kN/m", "kN/m", "m", "m", MOMENT))]
            header = ("$F_h$", "$F_v$", "$x$", "$y$", "$F_h$ ($y_c$ − $y$) + $F_v$ ($x$ − $b$/2)")
            rows: Any = [[*map(Value, (*load[:4], M), units)] for load, M in zip(loads, moments, strict=True)]
            scope.write(Tabulated(message("Those that act, with any inertia"), [*map(message, header)], rows))
            self._state(
                F_v=sum(each.F_v for each in loads), P_F=sum(each.F_h for each in loads), M_F=sum(moments)
            )
            scope.run([by.spread_load])
        if not (wall and loads and 0 < x[self.position] < wall.b):
            scope.run([Zero(q_F="kPa")])
        if not (loads and self.position == first):
            scope.run([Zero(P_F="kN/m", M_F=MOMENT)])

    def _pore_pressure(self, r_u: float) -> None:
        scope, loading, has_sea = self.scope, self.loading, self.loading.h_sea > NO_WATER
        scope.run([by.buoyancy if has_sea else Zero(B="kPa")])
        if loading.table:
            scope.run([by.above_the_sea if has_sea else by.under_the_table])
        else:
            scope.run([by.by_ratio if loading.r_u_total else Zero(u_0="kPa")])
        if r_u:
            self._state(r_u=r_u)
            scope.run([by.with_excess, by.vertical, by.uplift])
        else:
            scope.run([by.vertical, Zero(U="kN/m") if "u_0" in scope.zeros else by.uplift.using(u="u_0")])

    def _column(self) -> Tabulated:
        """What stands on the middle of the base, from the top down."""
        section = self.slip.problem.section
        x, y_b, y_g, y_w = map(self._own, ("x", "y_b", "y_g", "y_w"))
        tops = [float(each) for each in effective_tops(section, x)]
        outline = [each for each in section.wall.faces if each.spans(x)] if section.wall else []
        parts = [each for each in section.wall.weighted_faces if each[0].spans(x)] if section.wall else []
        between = (*tops, y_w, *(face.at(x) for face, _, _ in parts))
        levels = sorted({y_b, y_g, *(each for each in between if y_b < each < y_g - HAIR)}, reverse=True)

        def matter(band: tuple[float, float]) -> tuple[str, float]:
            y = sum(band) / 2
            if sum(each.sign for each in outline if each.at(x) > y):
                return "Wall", sum(wet if y < y_w else dry for face, dry, wet in parts if face.at(x) > y)
            layer = section.layers[position := sum(each >= y for each in tops)]
            return f"Layer {position + 1}", layer.gamma_sat if y < y_w else layer.gamma

        rows: list[list[Message | Value | None]] = []
        for (name, gamma), bands in itertools.groupby(itertools.pairwise(levels), key=matter):
            high, *_, low = itertools.chain(*bands)
            cells = ((high, "m"), (low, "m"), (gamma, "kN/m3"), (gamma * (high - low), "kPa"))
            rows.append([message(name), *(Value(number, unit(each)) for number, each in cells)])
        header = [*map(message, ("Part", "From level", "To level", "$gamma$", "Weight"))]
        return Tabulated(message("What stands on the middle of its base"), header, rows)


def terms_of(slip: Slip) -> dict[str, Array]:
    """The table's columns."""
    s, F, method, alpha = slip.slices, slip.F, slip.problem.method, slip.alpha
    names = ("dx", "w", "V", "U", "P", "M", "c", "t", "sin", "cos")
    dx, w, V, U, P, M, c, t, sin, cos = (slip.column(getattr(s, name)) for name in names)
    N = slip.column(normal_force(s))
    own: dict[str, Array]
    if method == "bishop":
        own = {"m_alpha": (m := slip.m(F, 0))}
        resisting = np.where(c * dx + (V - U) * t > 0, (c * dx + (V - U) * t) / m, 0)
    elif method == "ordinary":
        own, resisting = {"N": N}, c * dx / cos + np.maximum(N, 0) * t
    else:
        T, m = V * sin + P * cos, slip.m(F, slip.theta_spencer)
        own = {"m_theta": m, "Z": ((c * dx / cos + N * t) / F - T) / m}
        resisting = F * (T + own["Z"] * np.cos(alpha - slip.theta_spencer))
    loads = {"U": U, **({} if method == "bishop" else {"P": P}), "M": M, "c": c}
    return {
        **{"x": slip.problem.facing * slip.column(s.x), "Delta_x": dx, "alpha": alpha, "w": w, "V": V},
        **{name: each for name, each in loads.items() if each.any()},
        **{"phi": np.arctan(t), **own, "D_i": V * sin + M / slip.R, "S_i": resisting},
    }


def _table(slip: Slip) -> Tabulated:
    terms = terms_of(slip)

    def cell(name: str, number: float) -> Value:
        is_x = name == "x"  # It may be a chainage of many figures.
        return Value(round(number, 3) if is_x else number, unit(_UNITS.get(name, "kN/m")), typed=is_x)

    columns = [[cell(name, each) for each in numbers.round(9).tolist()] for name, numbers in terms.items()]
    rows: list[list[Message | Value | None]] = [
        [message(str(number)), *cells] for number, cells in enumerate(zip(*columns, strict=True), start=1)
    ]
    sums = [cell(n, round(float(each.sum()), 1) + 0.0) if n in _SUMMED else None for n, each in terms.items()]
    rows.append([message("Sum"), *sums])
    method = slip.problem.method
    caption = f"{slip.situation} case: the slices from the seaward end" + ", at $F$ = {F}" * (
        method != "ordinary"
    )
    if method == "spencer":
        caption += (
            " and $theta$ = {theta}. In balance, $Z$ sums to 0, and $S_i$ to $F$ times the sum of $D_i$"
        )
    found = {"F": Value(slip.F, unit("")), "theta": Value(slip.theta_spencer, unit("deg"))}
    return Tabulated(
        message(caption, found), [message("No."), *(message(f"${name}$") for name in terms)], rows
    )
