"""The step that solves one situation, and those that keep the sheet's tables and results in order."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from seacalc.engine import (
    Scope,
    Step,
    Steps,
    Value,
    apply,
    flattened,
    message,
    over_cases,
    stacked_numbers,
    unit,
)
from seacalc.walls.retaining_wall import balance, base, earth, tables, water
from seacalc.walls.retaining_wall.bodies import WallBody
from seacalc.walls.retaining_wall.geometry import Arrays
from seacalc.walls.retaining_wall.model import numbers_of
from seacalc.walls.retaining_wall.pen import Ledger, Pen, value_of
from seacalc.walls.retaining_wall.solution import AT_REST, ATTACKED, Solution
from seacalc.walls.retaining_wall.symbols import SYMBOLS
from seacalc.walls.retaining_wall.working import Place, Working, label_of

# While a sheet is written, the options hold its `Notes` under this name.
NOTES = "notes of the sheet"

_EITHER_WAY = ["FS_sliding", "FS_overturning", "N", "F_d", "U", "M_r", "M_o", "W_soil"]
_SEAWARD, _LANDWARD = ["P_h", "P_v", "P_p", "e", "q_max", "q_eff"], ["P_pe", "passive_used"]
_BEARING, _STEM = ["FS_bearing", "R_f", "B_prime"], ["V_stem", "M_stem"]
_JOINT = ["FS_sliding_joint", "FS_overturning_joint", "e_joint", "b_joint"]
_UNDRAINED = ["FS_sliding_undrained", "FS_bearing_undrained"]
_CHECKS = {
    name: name.removeprefix("FS_") for name in (*_EITHER_WAY[:2], *_JOINT[:2], _BEARING[0], *_UNDRAINED)
}
_CHECKS |= {"e": "eccentricity", "e_joint": "eccentricity_joint", "passive_used": "passive"}
_UTILISATIONS = {
    check + suffix: f"util_{name}{suffix}"
    for check, name in _CHECKS.items()
    for suffix in ("_static", "", "_tsunami", "_drawdown")
}
_WARNINGS = {
    "no_passive": "The ground in front cannot stand the shaking, so it gives no passive resistance.",
    "pushed_back": "With a landward line load, the wall or a part of it is pushed into the fill. That is not "
    "checked here: these checks are seaward, and do not show that the wall can take the load.",
}


@dataclass
class Notes:
    """`upper` has the worst joint or the stem of each situation: how bad it is, its lines and its body."""

    is_shaken: bool
    ledger: Ledger = field(default_factory=Ledger)
    upper: list[tuple[float, list[Any], WallBody]] = field(default_factory=list)


class Situation(Step):
    """Work every part in every trial, and make the `checks` on the worst for each."""

    def __init__(self, kind: str, checks: Steps) -> None:
        self.kind, self.checks = kind, flattened(checks)
        if kind == ATTACKED:
            stages = [
                earth.PASSIVE_STRENGTH,
                earth.SHAKING,
                earth.PASSIVE,
                earth.RESISTANCE,
                balance.LANDWARD,
            ]
            stages += [balance.LANDWARD_JOINT, base.landward(inclined=True)]
        else:
            stages = [earth.SURCHARGE, earth.ACTIVE_STRENGTH, earth.STRESS, earth.AT_REST, earth.SHAKING]
            stages += [earth.ACTIVE, earth.THRUST, earth.CRACKED_THRUST, earth.CRACK, water.PRESSURES]
            stages += [water.FACTORED_PRESSURES, water.NET_FORCE, water.LEDGE, balance.SHAKEN_THRUST]
            stages += [balance.SEAWARD, balance.SEAWARD_JOINT]
            stages += [base.seaward(adhesion=True, passive=True, inclined=True, starred=False)]
        self._inner = (*(step for each in stages for step in each.steps), *self.checks)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self._inner

    def introduces(self) -> Iterable[str]:
        return SYMBOLS

    def defines(self) -> Iterable[str]:
        own = [*_LANDWARD, *_JOINT[:2]] if self.kind == ATTACKED else [*_SEAWARD, *_JOINT, *_STEM]
        limits = [name for step in self.checks for name in step.defines()]
        return [*_EITHER_WAY, *own, *_BEARING, *_UNDRAINED, *limits]

    def _results(self, scope: Scope) -> list[str]:
        """Those that this wall has."""
        landward, options = self.kind == ATTACKED, scope.options
        strengths = len({"phi_f", "c_u"} & scope.values.keys())
        names = [*_EITHER_WAY, *(_LANDWARD if landward else _SEAWARD), *(_BEARING if strengths else ())]
        names += _UNDRAINED[:strengths] if "c_u" in scope.values else []
        names += _JOINT[: 2 if landward else 4] if len(options["blocks"] or ()) > 1 else []
        return names + (_STEM if options["shape"] == "cantilever" and not landward else [])

    def run(self, scope: Scope) -> None:
        numbers, names = numbers_of(scope), self._results(scope)
        if not scope.tracing:
            with np.errstate(all="ignore"):
                self._run_once(scope, Solution(self.kind, scope.options, stacked_numbers(numbers)), names)
            return
        work = partial(_answers, self.kind, scope.options)
        answers = over_cases(
            work, numbers, [*names, "unsolved", *_WARNINGS], self._cells(scope, numbers), scope.active
        )
        scope.fail(
            apply("above", answers["unsolved"], 0.0), "No equilibrium: a layer of the fill slides by itself."
        )
        for name, warning in _WARNINGS.items():
            scope.warn(apply("above", answers[name], 0.0), warning)
        for name in names:
            scope.define(name, value_of(name, answers[name]))
        scope.run(self.checks)

    def _cells(self, scope: Scope, numbers: Mapping[str, Any]) -> int:
        """About how many values the greatest array holds for one case."""
        parts, loads = len(scope.options["blocks"] or "ab"), len(scope.options["loads"] or ())
        return parts * max(16 * 2**loads, 8 * len(numbers["layers.foot"]), 4 * parts)

    def _run_once(self, scope: Scope, found: Solution, names: list[str]) -> None:
        if found.earth.unsolved.any():
            _say_why_not(scope, found)
        picks = found.picks()
        answers = {name: np.asarray(each).item() for name, each in found.results(picks).items()}
        for name, warning in _WARNINGS.items():
            scope.warn(answers.get(name, False), warning)
        for name in names:
            if not math.isnan(answers[name]):
                scope.define(name, value_of(name, answers[name]))
        places = {name: (int(each.part[0]), int(each.trial[0])) for name, each in picks.items()}
        if scope.writing:
            notes: Notes = scope.options[NOTES]
            working = Working(found, scope, places, shaken=notes.is_shaken)
            working.of_the_wall(notes.ledger)
            working.rows(notes.ledger, self._limits(scope))
            working.results([*_JOINT, *_STEM])
        scope.run(self.checks)
        verdicts = scope.log.verdicts
        for name in verdicts.keys() & places.keys():
            verdicts[name] = verdicts[name].under(message(label_of(found, places[name])))
        if scope.writing:
            _work_the_upper_part(scope, working, notes)

    def _limits(self, scope: Scope) -> dict[str, float]:
        values, suffix = scope.values, "_static" * (self.kind == AT_REST)
        limits = {
            f"FS_{mode}{drainage}": float(values[f"FS_required_{mode}{suffix}"])
            for mode in ("sliding", "overturning", "bearing")
            for drainage in ("", "_undrained")
        }
        e_ratio = values["e_ratio" + (suffix or "_seismic")]
        return limits | {"e_ratio": float(e_ratio), "passive_limit": float(values["passive_limit"])}


def _answers(kind: str, options: Mapping[str, Any], numbers: Arrays) -> Arrays:
    found = Solution(kind, options, numbers)
    return found.results(found.picks())


def _say_why_not(scope: Scope, found: Solution) -> None:
    """Work the first layer that has no equilibrium, for the limit that it passes."""
    part, diagram, layer, _ = map(int, np.argwhere(found.earth.unsolved)[0])
    layers, pen = tables.layers_in(found.earth, part, diagram), Pen(scope, Ledger())
    pen.at(layers, part, diagram, layer)
    reason = "No equilibrium."
    try:
        pen.work(tables.coefficient_steps(landward=found.landward, tilted="psi" not in layers))
    except ArithmeticError as error:
        reason = getattr(error, "reason", message(reason)).template
    place = [
        f"Layer {layer + 1}",
        *(["above a joint" if found.joints else "behind the stem"] if part else []),
    ]
    place += (
        []
        if found.wall.options["basis"] == "global"
        else [f"in {found.layout.diagrams[diagram].combination}"]
    )
    scope.fail(True, f"{', '.join(place)}. {reason}")


def _work_the_upper_part(scope: Scope, working: Working, notes: Notes) -> None:
    """The worst joint, or the stem. It is kept for a full sheet unless it proves the worst of all."""
    ranked: list[tuple[float, Place]] = [
        (float(each.severity), working.places[name])  # type: ignore[arg-type]
        for name, each in scope.log.verdicts.items()
        if name.endswith("_joint")
    ]
    ranked += (
        [(float(scope.values["M_stem"]), working.places["M_stem"])] if "M_stem" in working.places else []
    )
    if ranked:
        size, place = max(ranked, key=lambda each: each[0])
        pen = working.of_a_part(notes.ledger.aside("ABCD"[len(notes.upper)]), place)
        body = scope.log.free_bodies[-1]
        assert isinstance(body, WallBody)
        notes.upper.append((size, pen.lines, body))
        scope.log.lines += pen.lines


class Closing(Step):
    """Give each check's utilisation a name, and keep all but the worst joint or stem for a full sheet."""

    def defines(self) -> Iterable[str]:
        return _UTILISATIONS.values()

    def run(self, scope: Scope) -> None:
        for name, each in scope.log.verdicts.items():
            number = apply("where", each.applies, apply("min", each.utilisation, 999.0), np.nan)
            scope.define(_UTILISATIONS[name], Value(number, unit(""), f"Utilisation, {each.title.lower()}"))
        if not scope.writing:
            return
        upper = scope.options[NOTES].upper
        scope.options = {name: each for name, each in scope.options.items() if name != NOTES}
        for _, lines, body in sorted(upper, key=lambda each: -each[0])[1:]:
            for line in lines:
                line.detail = "full"
            scope.log.free_bodies = [
                replace(each, in_full=True)
                if isinstance(each, WallBody) and each.loading is body.loading
                else each
                for each in scope.log.free_bodies
            ]
