"""Steps worked on numpy arrays whose axes a calc lays out itself, such as parts by trials by bands."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Node, Number, Truth, any_of, in_order
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.scope import Scope, Step, Steps, flattened, walk
from seacalc.engine.core.steps.traced import answers_of
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

_MOST_KEPT = 256
_CELLS_AT_A_TIME = 65_536

Numbers = Mapping[str, Number | Sequence[Number]]


class Stacked:
    """`steps` as a function from arrays that broadcast together to their `outputs`, all in SI.

    The same steps print any one element, so the arrays and the sheet cannot disagree. A name that is
    left out is not given. One that is the float 0 has its terms dropped, and may come back as that.
    The output `unsolved` marks where there is no equilibrium.

    Args:
        units: the unit of each symbol that the steps read.
        outputs: left out, everything that they define.
    """

    def __init__(self, steps: Step | Steps, units: Mapping[str, str], outputs: Sequence[str] = ()) -> None:
        self.steps, self._units = flattened(steps), units
        self._outputs = outputs or [*dict.fromkeys(name for step in self.steps for name in step.defines())]
        self._kernels: dict[object, tuple[Kernel, list[str]]] = {}

    @cached_property
    def reads(self) -> list[str]:
        return [*dict.fromkeys(name for step in walk(self.steps) for name in step.reads() or ())]

    def __call__(self, numbers: Mapping[str, Any]) -> dict[str, Any]:
        """A choice is given among the `numbers`, as its word."""
        key = tuple([_kind(numbers.get(name)) for name in self.reads])
        if (found := self._kernels.get(key)) is None:
            if len(self._kernels) >= _MOST_KEPT:
                self._kernels.clear()
            found = self._kernels[key] = self._traced(dict(zip(self.reads, key, strict=True)))
        return dict(zip(found[1], found[0](numbers), strict=True))

    def _traced(self, kinds: Mapping[str, object]) -> tuple[Kernel, list[str]]:
        values = {
            name: Value(Node(name) if kind else 0.0, unit(self._units[name]))
            for name, kind in kinds.items()
            if isinstance(kind, bool) and name in self._units
        }
        options = {name: kind for name, kind in kinds.items() if isinstance(kind, str)}
        scope = Scope(values, options, tracing=True, zeros=frozenset(n for n in values if not kinds[n]))
        scope.run(self.steps)
        found: dict[str, Any] = {
            name: scope.values[name].number for name in self._outputs if name in scope.values
        }
        if "unsolved" in self._outputs:
            found["unsolved"] = any_of(*(each.where for each in scope.log.failures))
        for node in in_order([*found.values()]):
            if node.operator == "+":  # Testing every sum for having cancelled would treble its cost.
                node.operator = "plain +"
        return Kernel([*found.values()]), [*found]


def _kind(number: object) -> object:
    """None when it is not given, a choice's word, or whether it can differ from zero."""
    if type(number) is float:
        return number != 0
    return number if number is None or type(number) is str else True


def stacked_numbers(numbers: Numbers) -> dict[str, Any]:
    """One case as arrays of four axes. A list runs along the third, and cases along the fourth."""
    return {name: np.array(each, dtype=float).reshape(1, 1, -1, 1) for name, each in numbers.items()}


def over_cases(
    work: Callable[[dict[str, Any]], Mapping[str, Any]],
    numbers: Numbers,
    names: Sequence[str],
    cells: int,
    where: Truth = True,
) -> dict[str, Number]:
    """These answers of `work`, for numbers that may stand for whole arrays. One that it lacks is NaN.

    `work` takes arrays like those of `stacked_numbers`, and gives a row of cases for each answer. It gets
    so few cases at a time that its arrays stay small, where it needs about `cells` values for each. Only
    the cases `where` a condition holds are worked.
    """
    columns = {name: each if isinstance(each, Sequence) else [each] for name, each in numbers.items()}
    at_a_time = max(_CELLS_AT_A_TIME // cells, 1)

    def call(is_wanted: Any, *flat: Any) -> Any:
        sizes = [getattr(each, "size", 1) for each in flat]
        shape = np.broadcast_shapes(np.shape(is_wanted), *{getattr(each, "shape", ()) for each in flat})
        wanted = np.flatnonzero(np.broadcast_to(is_wanted, shape))
        answers = np.full((len(names), math.prod(shape)), math.nan)
        rows = (
            each if size == 1 else np.broadcast_to(each, shape).ravel()[wanted]
            for each, size in zip(flat, sizes, strict=True)
        )
        whole = {
            name: _stack([next(rows) for _ in column]) for name, column in columns.items() if len(wanted)
        }
        for start in range(0, len(wanted), at_a_time):
            some = slice(start, start + at_a_time)
            found = work(
                {name: each[..., some] if each.shape[3] > 1 else each for name, each in whole.items()}
            )
            for row, name in zip(answers, names, strict=True):
                row[wanted[some]] = np.ravel(found.get(name, math.nan))
        return answers.reshape(len(names), *shape)

    answer = answers_of(call, [where, *(each for column in columns.values() for each in column)])
    return {name: answer(position) for position, name in enumerate(names)}


def _stack(rows: Sequence[Any]) -> Any:
    if len(rows) == 1:
        return np.asarray(rows[0], dtype=float).reshape(1, 1, 1, -1)
    found = np.empty((1, 1, len(rows), max([getattr(each, "size", 1) for each in rows])))
    for at, each in enumerate(rows):
        found[0, 0, at] = each
    return found
