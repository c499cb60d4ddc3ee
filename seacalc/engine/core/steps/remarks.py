"""Steps that say something, or stop the calc. In their text `{name}` is a value, `$name$` a symbol."""

from dataclasses import dataclass

from seacalc.engine.core.condition import Condition, Given, as_condition
from seacalc.engine.core.lines import Noted, Titled
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.source import Source


@dataclass
class Heading(Step):
    """Level 1 opens a topic, and level 2 a part of a topic or of a load case."""

    text: str
    level: int = 1

    def run(self, scope: Scope) -> None:
        scope.write(Titled(scope.say(self.text), self.level))


@dataclass
class Note(Step):
    """A sentence in the working."""

    text: str
    source: Source | None = None

    def run(self, scope: Scope) -> None:
        scope.write(Noted(scope.say(self.text), self.source))


class Assume(Step):
    """Entries for the sheet's list of assumptions."""

    def __init__(self, *texts: str) -> None:
        self.texts = texts

    def run(self, scope: Scope) -> None:
        scope.log.assumptions += map(scope.say, self.texts)


class NotChecked(Step):
    """Entries for the sheet's list of what was not checked."""

    def __init__(self, *texts: str) -> None:
        self.texts = texts

    def run(self, scope: Scope) -> None:
        scope.log.omissions += map(scope.say, self.texts)


class Warn(Step):
    """A warning, always or only `when` a condition holds."""

    def __init__(self, text: str, *, when: str | Given | None = None) -> None:
        self.text = text
        self.when = None if when is None else as_condition(when)

    def run(self, scope: Scope) -> None:
        scope.warn(self.when is None or self.when.holds(scope), self.text)


class Require(Step):
    """A limit of equilibrium: `NoSolution` unless the condition holds."""

    def __init__(self, condition: str, reason: str) -> None:
        self.condition = Condition(condition)
        self.reason = reason

    def run(self, scope: Scope) -> None:
        self.condition.require(scope, self.reason)


class Refuse(Step):
    """Inputs that cannot go together: `InputError`, always or only `when` a condition holds."""

    def __init__(self, text: str, *, when: str | Given | None = None) -> None:
        self.text = text
        self.when = None if when is None else as_condition(when)

    def run(self, scope: Scope) -> None:
        scope.fail(self.when is None or self.when.holds(scope), self.text, impossible=True)
