"""Inputs that decide other inputs: a choice with inputs of its own, and an earlier result taken whole."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from seacalc.engine.core.inputs import Choice, Option
from seacalc.engine.core.link import Link
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.value import Value


@dataclass(frozen=True)
class Variant(Choice):
    """A choice such as a shape. `own` gives each its inputs, with the values that a dashboard starts from.

    An input that is listed for other choices only is refused, and a dashboard hides it. A start of None
    leaves the default. Those that a choice needs are `optional`, and its steps refuse to go without them.
    """

    own: Mapping[str, Mapping[str, object]] = field(default_factory=dict, compare=False)

    def foreign_to(self, choice: str) -> list[str]:
        every = dict.fromkeys(name for inputs in self.own.values() for name in inputs)
        return [name for name in every if name not in self.own.get(choice, {})]

    def refusals(self, choice: str, typed: Mapping[str, object]) -> list[str]:
        return [
            f"{name} is no input for {self.name} = {choice!r}. It belongs to "
            f"{' or '.join(repr(other) for other, inputs in self.own.items() if name in inputs)}."
            for name in self.foreign_to(choice)
            if name in typed
        ]


@dataclass(frozen=True)
class Whole(Option):
    """An earlier result that supplies inputs, so that they are not typed twice. A typed input prevails.

    `suppliers` has a function for each calc that may be given, from its result to inputs as one types them.
    The steps see the name of that calc, or None.
    """

    name: str
    description: str
    suppliers: Mapping[str, Callable[[Any], Mapping[str, object]]] = field(compare=False)
    group: str = "Options"
    default = None

    def read(self, typed: object) -> str:
        if not (isinstance(typed, Link) and typed.result.calc.name in self.suppliers):
            raise Unreadable("it is no such result")
        return str(typed.result.calc.name)

    def supplied_by(self, typed: object) -> dict[str, object]:
        if not (isinstance(typed, Link) and (supplier := self.suppliers.get(typed.result.calc.name))):
            return {}
        return {name: each for name, each in supplier(typed.result).items() if each is not None}

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return f"a result of {' or '.join(self.suppliers)}"
