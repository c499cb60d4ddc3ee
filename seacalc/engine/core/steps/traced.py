"""Steps compiled for trying many values of one variable: the engine of searches, instants and rows."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, Generic, TypeVar

import numpy as np

from seacalc.engine.core.arithmetic import Node, Number, any_of, apply
from seacalc.engine.core.expression import Expr
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.scope import PRIVATE, Scope, Step
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.units import Unit
from seacalc.engine.core.value import Value

Try = Callable[[Any], list[Any]]
_Found = TypeVar("_Found")
_MOST_KEPT = 64


class Traced(Generic[_Found]):
    """What `collect` makes of `steps` run with every number left open, `variable` among them."""

    def __init__(self, variable: str, steps: Sequence[Step], collect: Callable[[Scope], _Found]) -> None:
        self.variable, self.steps, self._collect = variable, steps, collect
        self._kept: dict[object, tuple[Mapping[str, object], _Found]] = {}

    def __getstate__(self) -> dict[str, object]:
        return self.__dict__ | {"_kept": {}}

    def compiled(self, scope: Scope, unit: Unit) -> _Found:
        """Traced once for each set of choices and symbols, and for each table or record that it reads."""
        choices = tuple((k, v if _is_plain(v) else type(v)) for k, v in scope.options.items())
        symbols = tuple((n, v.unit, v.typed) for n, v in scope.values.items() if n[0] != PRIVATE)
        key = (choices, symbols, scope.zeros, scope.from_cases)
        kept = self._kept.get(key)
        if kept is None or not all(_is_same(each, scope.options[name]) for name, each in kept[0].items()):
            values = {name: Value(Node(name), its_unit, typed=typed) for name, its_unit, typed in symbols}
            options = _Watched(scope.options, {})
            traced = Scope(values, options, True, True, scope.zeros, scope.from_cases)
            traced.define(self.variable, Value(Node(self.variable), unit))
            traced.run(self.steps)
            if len(self._kept) >= _MOST_KEPT:
                self._kept.clear()
            kept = self._kept[key] = options.read, self._collect(traced)
        return kept[1]


class Compiled(Traced[tuple[Kernel, list[Value]]]):
    """`outputs` after `steps`, as a function of `variable`. They are NaN with no equilibrium."""

    def __init__(self, variable: str, steps: Sequence[Step], outputs: Sequence[Expr]) -> None:
        super().__init__(variable, steps, partial(_kernel_for, outputs))

    def solve(
        self, scope: Scope, unit: Unit, method: Callable[..., Sequence[Any]], *given: Number
    ) -> Callable[[int], Number]:
        """Call `method(try_values, *given)`, now or in the kernel. Returns its answers by index."""
        kernel, _ = self.compiled(scope, unit)
        names = [name for name in kernel.inputs if name != self.variable]

        def call(*numbers: Any) -> Sequence[Any]:
            fixed = dict(zip(names, numbers[len(given) :], strict=True))
            spread = np.broadcast_arrays(*numbers)
            return method(lambda x: kernel(fixed | {self.variable: x}), *spread[: len(given)])

        return answers_of(call, [*given, *(scope.values[name].number for name in names)])


def _kernel_for(outputs: Sequence[Expr], traced: Scope) -> tuple[Kernel, list[Value]]:
    found = [traced.value_of(output) for output in outputs]
    return Kernel(where_solved(traced, [each.number for each in found])), found


def where_solved(traced: Scope, numbers: Sequence[Number]) -> list[Number]:
    failed = any_of(*(failure.where for failure in traced.log.failures))
    return [apply("where", failed, math.nan, each) for each in numbers]


class _Watched(dict[str, Any]):
    """Options that note which tables and records were looked at."""

    def __init__(self, options: Mapping[str, Any], read: dict[str, object]) -> None:
        super().__init__(options)
        self._outer, self.read = options, read

    def __getitem__(self, name: str) -> Any:
        if not _is_plain(option := super().__getitem__(name)) and self._outer.get(name) is option:
            self.read[name] = self._outer[name]
        return option

    def __or__(self, changes: Any) -> Any:
        changed = _Watched(self._outer, self.read)
        changed.update(dict(self.items()) | changes)
        return changed


def _is_plain(option: object) -> bool:
    return option is None or isinstance(option, str | int | tuple)


def _is_same(a: object, b: object) -> bool:
    return a is b or (isinstance(a, Tabular) and isinstance(b, Tabular) and a.digest == b.digest)


def answers_of(function: Callable[..., Sequence[Any]], numbers: Sequence[Number]) -> Callable[[int], Number]:
    """Call a numpy function of several results now, or record the call when it needs arrays."""
    if Node in map(type, numbers):
        call = Node(function, *numbers)
        return lambda index: Node(operator.itemgetter(index), call)
    with np.errstate(all="ignore"):
        answers = function(*numbers)
    return lambda index: float(answers[index])
