"""One calc's result as another's input."""

from dataclasses import dataclass
from typing import Any

from seacalc.engine.core.errors import UnknownResult
from seacalc.engine.core.typed import Unreadable


class Linkable:
    """A result, which may be given as the value of an input that it has a value for."""


@dataclass(frozen=True)
class Link:
    """The value `name` of an earlier result. The sheet says where it came from."""

    result: Any
    name: str

    def __str__(self) -> str:
        return f"{self.name} of {self.result.calc.name}"

    def resolved(self) -> object:
        if self.name in self.result.scope.options:
            return self.result.scope.options[self.name]
        if word := self.result.word_in_table(self.name):
            return word
        try:
            return self.result[self.name]
        except UnknownResult as error:
            raise Unreadable(str(error)) from None

    def word(self) -> object:
        """For a choice: a result that prints as a word, such as a zone, gives that word."""
        value = self.result.scope.values.get(self.name)
        return value.shown_as if value and value.shown_as else self.resolved()


def linked(name: str, typed: object) -> object:
    """A result given to a cell, such as `profile.2.phi`, gives that same cell, or else its `phi`."""
    if not isinstance(typed, Linkable):
        return typed
    result: Any = typed
    has_it = "." not in name or name in result or result.word_in_table(name)
    return Link(result, name if has_it else name.rpartition(".")[2])
