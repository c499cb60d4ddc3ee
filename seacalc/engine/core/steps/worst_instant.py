"""Search a cycle of shaking, and both signs of a value, for the worst instant of each check."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Node, Number, all_of, apply
from seacalc.engine.core.expression import parse
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.lines import Stated, Tabulated, Titled
from seacalc.engine.core.message import Message, SymbolName, message
from seacalc.engine.core.scope import Scope, Step, Steps, flattened, walk
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.core.steps.trial import Trial, answers_of
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

_SCAN = np.linspace(0, 2 * math.pi, 120, endpoint=False)
# Three narrowings leave 0.006 deg. A peak is flat, so its value is then good to 8 figures.
_NARROWINGS = [np.array(sorted(range(-8, 9), key=abs)) * _SCAN[1] / 8**level for level in (1, 2, 3)]
_TIE = 1e-12
_CASES_AT_A_TIME = 64
_INSTANT = "Governing instant, as an angle of the cycle"


def in_turn(*parts: Steps) -> list[Step]:
    """The parts one after another, with a step that several of them share run only once."""
    return list({id(step): step for step in flattened(parts)}.values())


@dataclass(frozen=True, eq=False)
class _Target:
    """A check, or with a `sense` of 1 or -1 a result that is worse when greater or less."""

    name: str
    steps: Steps
    sense: int = 0

    @property
    def instant(self) -> str:
        return f"tau_{self.name.removeprefix('FS_')}"


class _Severity(Step):
    """How bad each target is. A result with no value is as bad as can be."""

    def __init__(self, targets: Sequence[_Target]) -> None:
        self.targets = targets
        self.names = [f"severity_{position}" for position in range(len(targets))]

    def run(self, scope: Scope) -> None:
        for name, target in zip(self.names, self.targets, strict=True):
            severity: Number = math.nan
            if target.sense and (value := scope.values.get(target.name)):
                signed = apply("*", value.number, float(target.sense))
                severity = apply("where", apply("finite", signed), signed, math.inf)
            elif verdict := scope.log.verdicts.get(target.name):
                severity = apply("where", verdict.applies, verdict.utilisation, math.nan)
            scope.define(name, Value(severity, unit("")))


class WorstInstant(Step):
    """Run `steps` at the instant `tau` that is worst for each check, and for each result named.

    With the option `flag` set, both signs of `symbol` are searched. A check's instant is the result
    `tau_sliding` for `FS_sliding`, and so on. Every other result belongs to the first instant that
    works it out, and `tau` and `k_v_governing` (for the symbol `k_v`) say which the very first is.
    Instants with no equilibrium are skipped, so rule those out first.

    Args:
        checks: each check with the working that it alone needs, which follows `steps`.
        greatest, least: each result with the working that it alone needs.
    """

    def __init__(
        self,
        symbol: str,
        steps: Steps,
        *,
        flag: str,
        checks: Sequence[Steps] = (),
        greatest: Mapping[str, Steps] | None = None,
        least: Mapping[str, Steps] | None = None,
        source: Source | None = None,
    ) -> None:
        self.symbol, self.flag, self.source, self.steps = symbol, flag, source, flattened(steps)
        named = {
            each.name: part for part in checks for each in walk(flattened(part)) if isinstance(each, Check)
        }
        self.targets = [_Target(name, part) for name, part in named.items()]
        for results, sense in ((greatest, 1), (least, -1)):
            self.targets += [_Target(name, part, sense) for name, part in (results or {}).items()]
        self._all = self._steps_for(self.targets)
        severity = _Severity(self.targets)
        self._trial = Trial("tau", [*self._all, severity], [*map(parse, severity.names)])

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self._all

    def defines(self) -> Iterable[str]:
        return [
            "tau",
            f"{self.symbol}_governing",
            *(each.instant for each in self.targets),
            *super().defines(),
        ]

    def _steps_for(self, targets: Sequence[_Target]) -> list[Step]:
        return in_turn(self.steps, *(each.steps for each in targets))

    def run(self, scope: Scope) -> None:
        sharing: dict[tuple[Number, Number], list[_Target]] = {}
        for target, instant in self._search(scope).items():
            sharing.setdefault(instant, []).append(target)
        worked = [(self._work(scope, *instant, targets), targets) for instant, targets in sharing.items()]
        at = {target.name: then for then, targets in worked for target in targets}
        before = dict(scope.values)
        for then, _ in reversed(worked):
            for name, value in then.values.items():
                if value is not before.get(name) and name != self.symbol:
                    scope.define(name, value)
        for target in self.targets:
            if target.name in at:
                self._keep(scope, at[target.name], target)
        scope.define(f"{self.symbol}_governing", worked[0][0].values[self.symbol])
        if scope.writing and len(at) > 1:
            scope.write(self._table(at))

    def _search(self, scope: Scope) -> dict[_Target, tuple[Number, Number]]:
        """The signed value and the instant that govern each target that these inputs have."""
        kernel, severities = self._trial.compiled(scope, unit("deg"))
        present = [index for index, each in enumerate(severities) if isinstance(each.number, Node)] or [0]
        given = scope.values[self.symbol].number
        names = [name for name in kernel.inputs if name not in ("tau", self.symbol)]
        signs = (1.0, -1.0) if scope.options[self.flag] and given != 0 else (1.0,)
        search = partial(_worst, kernel, present, [self.symbol, *names], signs)
        answer = answers_of(search, [given, *(scope.values[name].number for name in names)])
        return {self.targets[index]: (answer(2 * n), answer(2 * n + 1)) for n, index in enumerate(present)}

    def _work(self, scope: Scope, signed: Number, instant: Number, targets: Sequence[_Target]) -> Scope:
        then, given = scope.child(), scope.values[self.symbol]
        if isinstance(signed, Node) or signed != given.number:
            reversal = f"${self.symbol}$ with its sign reversed"
            then.values[self.symbol] = Value(signed, given.unit, reversal, typed=given.typed)
        then.define("tau", Value(instant, unit("deg"), _INSTANT))
        governed = " and ".join(f"${each.name}$" for each in targets)
        then.write(Titled(message(f"At the instant that governs {governed}"), level=2))
        if self._is_searched(scope):
            then.write(Stated(self.symbol, then.values[self.symbol]))
        then.write(Stated("tau", then.values["tau"], self.source))
        try:
            then.run(self._steps_for(targets))
        finally:
            scope.log.lines += then.log.lines
        scope.log.adopt_remarks(then.log)
        scope.log.failures += then.log.failures
        scope.log.free_bodies += [replace(b, variant=self._label(then)) for b in then.log.free_bodies]
        return then

    def _keep(self, scope: Scope, then: Scope, target: _Target) -> None:
        scope.values.pop(target.name, None)
        if value := then.values.get(target.name):
            scope.define(target.name, value)
        scope.define(target.instant, then.values["tau"])
        if verdict := then.log.verdicts.get(target.name):
            applies = all_of(scope.active, verdict.applies)
            scope.log.judge(replace(verdict, applies=applies, variant=self._label(then)))

    def _is_searched(self, scope: Scope) -> bool:
        return bool(scope.options[self.flag]) and scope.values[self.symbol].number != 0

    def _label(self, then: Scope) -> Message:
        sign = f"${self.symbol}$ = {{{self.symbol}}}, " if self._is_searched(then) else ""
        return then.say(sign + "$tau$ = {tau}")

    def _table(self, at: Mapping[str, Scope]) -> Tabulated:
        rows: list[list[Message | Value | None]] = [
            [Message((SymbolName(name),)), *map(then.values.get, (self.symbol, "tau", name))]
            for name, then in at.items()
        ]
        header = [*map(message, ("Result", f"${self.symbol}$", "$tau$", "Value"))]
        return Tabulated(message("The governing instants"), header, rows)


def _worst(
    kernel: Kernel, outputs: Sequence[int], names: Sequence[str], signs: Sequence[float], *numbers: Any
) -> list[Any]:
    """For each output in turn, the signed first number and the instant at which it is greatest."""
    shape = np.broadcast_shapes(*map(np.shape, numbers))
    flat = [np.broadcast_to(each, shape).ravel() if np.ndim(each) else each for each in numbers]
    answers = np.empty((len(outputs), 2, math.prod(shape)))
    for start in range(0, answers.shape[-1], _CASES_AT_A_TIME):
        some = slice(start, start + _CASES_AT_A_TIME)
        fixed = {name: each[some] if np.ndim(each) else each for name, each in zip(names, flat, strict=True)}
        cases = answers[..., some].shape[-1]
        fixed[names[0]] = np.reshape(signs, (-1, 1)) * np.broadcast_to(fixed[names[0]], cases)
        instants, heights = _peaks(kernel, outputs, fixed, (len(outputs), len(signs), cases))
        sign = _first_highest(heights.swapaxes(0, 1))
        answers[:, 0, some] = fixed[names[0]][sign, np.arange(cases)]
        answers[:, 1, some] = np.take_along_axis(instants, sign[:, None], axis=1)[:, 0] % (2 * math.pi)
    return list(answers.reshape(2 * len(outputs), *shape))


def _peaks(
    kernel: Kernel, outputs: Sequence[int], fixed: Mapping[str, Any], shape: tuple[int, int, int]
) -> tuple[Any, Any]:
    """Instants and heights by output, sign and case. One scan serves all; then each narrows its own."""
    instants: Any = np.zeros((1, 1, 1))
    for offsets in (_SCAN, *_NARROWINGS):
        grid = instants + offsets.reshape(-1, 1, 1, 1)
        found = kernel({**fixed, "tau": grid})
        heights = np.empty((len(offsets), *shape))
        for position, output in enumerate(outputs):
            own = np.broadcast_to(found[output], heights.shape)
            heights[:, position] = own[:, position]
        heights[np.isnan(heights)] = -np.inf
        instants = instants + offsets[_first_highest(heights)]
    return instants, heights.max(axis=0)


def _first_highest(heights: Any) -> Any:
    """Along the first axis. Rounding noise does not break a tie."""
    highest = heights.max(axis=0)
    return ((heights == highest) | (heights >= highest - _TIE * abs(highest))).argmax(axis=0)
