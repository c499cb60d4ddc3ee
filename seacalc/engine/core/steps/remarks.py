"""Steps that say something, or stop the calc. In their text `{name}` is a value, `$name$` a symbol."""

import copy
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from seacalc.engine.core.condition import Condition, Given, as_condition
from seacalc.engine.core.lines import Noted, Stated, Titled
from seacalc.engine.core.message import Message, quoted_in, renamed_in
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.source import Source


class _Remark(Step):
    is_pure = True
    text: str
    when: Condition | Given | None = None

    def reads(self) -> Iterable[str]:
        return (*quoted_in(self.text), *(self.when.names if self.when else ()))

    def renamed(self, names: Mapping[str, str]) -> Step:
        other = copy.copy(self)
        other.text, other.when = renamed_in(self.text, names), self.when and self.when.renamed(names)
        return other


@dataclass(eq=False)
class Heading(_Remark):
    """Level 1 opens a topic, and level 2 a part of a topic or of a load case."""

    text: str
    level: int = 1

    def run(self, scope: Scope) -> None:
        scope.write(Titled(scope.say(self.text), self.level))


@dataclass(eq=False)
class Note(_Remark):
    """A sentence in the working."""

    text: str
    source: Source | None = None

    def run(self, scope: Scope) -> None:
        scope.write(Noted(scope.say(self.text), self.source))


class Assume(_Remark):
    """Entries for the sheet's list of assumptions."""

    def __init__(self, *texts: str) -> None:
        self.texts, self.text = texts, " ".join(texts)

    def run(self, scope: Scope) -> None:
        self._list_in(scope).extend(map(scope.say, self.texts))
        scope.log.remarked.append(scope.active)

    def renamed(self, names: Mapping[str, str]) -> Step:
        return type(self)(*(renamed_in(each, names) for each in self.texts))

    def _list_in(self, scope: Scope) -> list[Message]:
        return scope.log.assumptions


class NotChecked(Assume):
    """Entries for the sheet's list of what was not checked."""

    def _list_in(self, scope: Scope) -> list[Message]:
        return scope.log.omissions


class Warn(_Remark):
    """A warning, always or only `when` a condition holds."""

    def __init__(self, text: str, *, when: str | Given | None = None) -> None:
        self.text = text
        self.when = None if when is None else as_condition(when)

    def run(self, scope: Scope) -> None:
        scope.warn(self.when is None or self.when.holds(scope), self.text)


class Require(_Remark):
    """A limit of equilibrium: `NoSolution` unless the condition holds."""

    when: Condition

    def __init__(self, condition: str, reason: str) -> None:
        self.text, self.when = reason, Condition(condition)

    def run(self, scope: Scope) -> None:
        self.when.require(scope, self.text)


class Meaningless(Require):
    """`NoSolution` when a condition holds: a formula is past a pole, or its wave has broken."""

    def __init__(self, reason: str, *, when: str) -> None:
        super().__init__(when, reason)

    def run(self, scope: Scope) -> None:
        scope.fail(self.when.holds(scope), f"No solution: {self.text}")


class Refuse(Warn):
    """Inputs that cannot go together: `InputError`, always or only `when` a condition holds."""

    def run(self, scope: Scope) -> None:
        scope.fail(self.when is None or self.when.holds(scope), self.text, impossible=True)


class Recall(Step):
    """Print values of earlier load cases under their full names, where the working combines them."""

    def __init__(self, *names: str) -> None:
        self.names = names

    def reads(self) -> Iterable[str]:
        return self.names

    def run(self, scope: Scope) -> None:
        for name in self.names:
            scope.write(Stated(name, scope.values[name]))
