"""Search a cycle, in each of some trials, for the instant at which each check or result is worst."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Node, Number, apply
from seacalc.engine.core.bracketing import at, first_highest, peak_near
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.steps.traced import Traced, answers_of, where_solved
from seacalc.engine.core.units import unit

Size = Callable[[Number], Number]

_SCAN = np.linspace(0, 2 * math.pi, 120, endpoint=False)
_RESCANS = 3  # They leave 0.006 deg. A peak is flat, so its value is then good to 8 figures.
_CASES_AT_A_TIME = 64


class CycleSearch:
    """`sizes` says how bad each named result is. One with no value is as bad as can be."""

    def __init__(self, symbol: str, steps: Sequence[Step], sizes: Mapping[str, Size]) -> None:
        self._symbol = symbol
        self._traced = Traced(symbol, steps, partial(_severities, sizes))

    def governing(self, trials: Sequence[Scope], common: Scope) -> dict[str, tuple[Number, Number]]:
        """Each target's trial, counted from 0, and its instant. `common` has the symbols of every trial."""
        kernel, targets = self._traced.compiled(common, unit("deg"))
        numbers = {
            name: [each.values[name].number if name in each.values else math.nan for each in trials]
            for name in kernel.inputs
            if name != self._symbol
        }
        numbers = {name: each[:1] if len(set(each)) == 1 else each for name, each in numbers.items()}
        counts = {name: len(each) for name, each in numbers.items()}
        search = partial(_worst, kernel, self._symbol, counts, (len(targets), len(trials)))
        answer = answers_of(search, [number for each in numbers.values() for number in each])
        return {name: (answer(2 * n), answer(2 * n + 1)) for n, name in enumerate(targets)}


def _severities(sizes: Mapping[str, Size], traced: Scope) -> tuple[Kernel, list[str]]:
    found = {
        name: apply("where", each.applies, each.utilisation, math.nan)
        for name, each in traced.log.verdicts.items()
    }
    for name, size in sizes.items():
        if name not in found and (value := traced.values.get(name)) and isinstance(value.number, Node):
            found[name] = apply("where", apply("finite", value.number), size(value.number), math.inf)
    return Kernel(where_solved(traced, list(found.values()))), list(found)


def _worst(
    kernel: Kernel, symbol: str, counts: Mapping[str, int], size: tuple[int, int], *numbers: Any
) -> list[Any]:
    """For each target in turn, its trial and its instant. A name has one number, or one for each trial."""
    shape = np.broadcast_shapes(*map(np.shape, numbers))
    flat = [np.broadcast_to(each, shape).ravel() if np.ndim(each) else each for each in numbers]
    answers = np.empty((size[0], 2, math.prod(shape)))
    for start in range(0, answers.shape[-1], _CASES_AT_A_TIME):
        some = slice(start, start + _CASES_AT_A_TIME)
        given = (each[some] if np.ndim(each) else each for each in flat)
        fixed = {name: _by_trial([next(given) for _ in range(count)]) for name, count in counts.items()}
        height = partial(_heights, kernel, fixed, symbol, (*size, answers[..., some].shape[-1]))
        nearest = _SCAN[first_highest(height(_SCAN.reshape(-1, 1, 1, 1)))]
        instants, heights = peak_near(height, nearest, _SCAN[1], _RESCANS)
        trial = first_highest(heights.swapaxes(0, 1))
        answers[:, 0, some], answers[:, 1, some] = trial, at(instants.swapaxes(0, 1), trial) % (2 * math.pi)
    return list(answers.reshape(2 * size[0], *shape))


def _by_trial(numbers: Sequence[Any]) -> Any:
    return numbers[0] if len(numbers) == 1 else np.reshape(np.broadcast_arrays(*numbers), (len(numbers), -1))


def _heights(
    kernel: Kernel, fixed: Mapping[str, Any], symbol: str, shape: tuple[int, ...], instants: Any
) -> Any:
    """By instant, target, trial and case. One scan serves every target; then each narrows its own."""
    heights = np.empty((len(instants), *shape))
    for target, found in enumerate(kernel({**fixed, symbol: instants})):
        heights[:, target] = np.broadcast_to(found, heights.shape)[:, target]
    heights[np.isnan(heights)] = -np.inf
    return heights
