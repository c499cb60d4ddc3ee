"""A choice between costly laws, which an array makes element by element."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from seacalc.engine.core.arithmetic import Node, Truth, any_of
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.scope import Log, Scope, Step, Steps, flattened
from seacalc.engine.core.value import Value


class Regimes(Step):
    """Run the steps for the whole number that `name` holds: `Regimes("regime", {1: [...], 2: [...]})`.

    An `If` works both of its branches over a whole array. This works each only on its own elements, so
    its steps may work values out, but may not warn or check.
    """

    is_pure = True

    def __init__(self, name: str, steps: Mapping[int, Step | Steps]) -> None:
        self.name = name
        self.steps = {number: flattened(each) for number, each in steps.items()}

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return [step for steps in self.steps.values() for step in steps]

    def uses(self) -> Iterable[str]:
        return (self.name,)

    def reads(self) -> Iterable[str]:
        return (self.name,)

    def run(self, scope: Scope) -> None:
        which = scope.values[self.name].number
        if not isinstance(which, Node):
            scope.run(self.steps.get(int(which), ()))
            return
        branches = {number: _traced(steps, scope) for number, steps in self.steps.items()}
        found = {name: value for each in branches.values() for name, value in each.values.items()}
        shared = [name for name in found if all(name in each.values for each in branches.values())]
        # What only some regimes define is seldom asked for, so it waits in a call of its own.
        for names in ([name for name in found if name not in shared], shared):
            work = _Apart(branches, names)
            call = Node(work, which, *(scope.values[name].number for name in work.inputs))
            for position, name in enumerate(names):
                scope.define(name, replace(found[name], number=Node(_Answer(position), call)))
        scope.fail(Node(_Answer(-1), call), f"No solution: the law for this {self.name} has no finite value.")


class _Branch(NamedTuple):
    values: dict[str, Value]
    fails: Truth


def _traced(steps: Sequence[Step], scope: Scope) -> _Branch:
    given = {
        name: replace(value, number=Node(name)) if isinstance(value.number, Node) else value
        for name, value in scope.values.items()
    }
    branch = scope.but(values=dict(given), log=Log(), active=True, positive=())
    branch.run(steps)
    own = {name: value for name, value in branch.values.items() if value is not given.get(name)}
    if branch.log.warnings or branch.log.verdicts or branch.log.remarked or own.keys() & given.keys():
        raise DefinitionError("The steps of a regime may only work out new values.")
    return _Branch(own, any_of(*(each.where for each in branch.log.failures)))


class _Apart:
    """Gives each of the names, and then where there is no solution."""

    is_quick = True

    def __init__(self, branches: Mapping[int, _Branch], names: Sequence[str]) -> None:
        self.count = len(names)
        self.kernels = {
            number: Kernel([*(values[name].number if name in values else np.nan for name in names), fails])
            for number, (values, fails) in branches.items()
        }
        self.inputs = [*dict.fromkeys(name for kernel in self.kernels.values() for name in kernel.inputs)]

    def __call__(self, *arrays: Any) -> list[Any]:
        spread = np.broadcast_arrays(*arrays)
        which, *columns = (each.reshape(-1) for each in spread)
        given = dict(zip(self.inputs, columns, strict=True))
        answers, failed = np.full((self.count, which.size), np.nan), np.zeros(which.size, dtype=bool)
        for number, kernel in self.kernels.items():
            if (at := np.flatnonzero(which == number)).size:
                *numbers, fails = kernel({name: given[name][at] for name in kernel.inputs})
                for answer, each in zip(answers, numbers, strict=True):
                    answer[at] = each
                if np.any(fails):
                    failed[at] = fails
        return [each.reshape(spread[0].shape) for each in (*answers, failed)]


class _Answer:
    is_quick = True

    def __init__(self, position: int) -> None:
        self.position = position

    def __call__(self, answers: Sequence[Any]) -> Any:
        return answers[self.position]
