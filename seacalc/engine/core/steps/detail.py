"""Working that a standard sheet shortens. A full sheet prints all of it."""

import copy
from collections.abc import Iterable, Mapping
from typing import Any

from seacalc.engine.core.dependencies import only
from seacalc.engine.core.lines import Noted
from seacalc.engine.core.message import quoted_in
from seacalc.engine.core.scope import Scope, Step, Steps, flattened, renamed


class Briefly(Step):
    """Each formula with its result, but with no numbers put in: for a long chain of geometry."""

    is_pure, detail, instead = True, "brief", ""

    def __init__(self, *steps: Step | Steps) -> None:
        self.steps = flattened(steps)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def reads(self) -> Iterable[str]:
        return quoted_in(self.instead)

    def narrowed(self, names: frozenset[str]) -> Step:
        return self._with(only(self.steps, *names))

    def renamed(self, names: Mapping[str, str]) -> Step:
        return self._with(renamed(self.steps, **names))

    def _with(self, steps: Iterable[Step]) -> Step:
        other = copy.copy(self)
        other.steps = tuple(steps)
        return other

    def run(self, scope: Scope) -> None:
        start = len(scope.log.lines)
        scope.run(self.steps)
        for line in scope.log.lines[start:]:
            line.detail = "full" if line.detail == "full" else self.detail
        if self.instead:
            scope.write(Noted(scope.say(self.instead), detail="standard"))


class InFull(Briefly):
    """Working that no check rests on. A standard sheet says `instead` in its place."""

    detail = "full"

    def __init__(self, *steps: Step | Steps, instead: str = "") -> None:
        super().__init__(steps)
        self.instead = instead
