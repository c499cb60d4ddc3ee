"""Steps compiled for trying many values of one variable: the engine of searches and rows."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Node, Number, any_of, apply
from seacalc.engine.core.expression import Expr
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.units import Unit
from seacalc.engine.core.value import Value

Try = Callable[[Any], list[Any]]
_MOST_KEPT = 64


class Trial:
    """`outputs` after `steps`, as a function of `variable`. They are NaN with no equilibrium."""

    def __init__(self, variable: str, steps: Sequence[Step], outputs: Sequence[Expr]) -> None:
        self.variable, self.steps, self.outputs = variable, steps, outputs
        self._compiled: dict[object, tuple[Kernel, list[Value]]] = {}

    def __reduce__(self) -> tuple[type, tuple[Any, ...]]:
        return Trial, (self.variable, self.steps, self.outputs)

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

    def compiled(self, scope: Scope, unit: Unit) -> tuple[Kernel, list[Value]]:
        """Traced once for each set of choices and symbols, with every number left open."""
        choices = tuple((k, v if isinstance(v, str | bool) else _Same(v)) for k, v in scope.options.items())
        symbols = tuple((n, v.unit, v.typed) for n, v in scope.values.items())
        key = (choices, symbols, scope.zeros, scope.from_cases)
        if (compiled := self._compiled.get(key)) is None:
            values = {
                name: Value(Node(name), each.unit, typed=each.typed) for name, each in scope.values.items()
            }
            trial = Scope(values, scope.options, True, True, scope.zeros, scope.from_cases)
            trial.define(self.variable, Value(Node(self.variable), unit))
            trial.run(self.steps)
            failed = any_of(*(failure.where for failure in trial.log.failures))
            found = [trial.value_of(output) for output in self.outputs]
            outputs = [apply("where", failed, math.nan, each.number) for each in found]
            if len(self._compiled) >= _MOST_KEPT:
                self._compiled.clear()
            compiled = self._compiled[key] = Kernel(outputs), found
        return compiled


class _Same:
    """A table or a record as a key: equal only to itself, and kept alive so that its id stays its own."""

    def __init__(self, option: object) -> None:
        self.option = option

    def __hash__(self) -> int:
        return id(self.option)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.option is self.option


def answers_of(function: Callable[..., Sequence[Any]], numbers: Sequence[Number]) -> Callable[[int], Number]:
    """Call a numpy function of several results now, or record the call when it needs arrays."""
    if Node in map(type, numbers):
        call = Node(function, *numbers)
        return lambda index: Node(operator.itemgetter(index), call)
    with np.errstate(all="ignore"):
        answers = function(*numbers)
    return lambda index: float(answers[index])
