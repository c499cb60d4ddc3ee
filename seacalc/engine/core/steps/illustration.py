"""Working that shows a search's answer to be right, and is no part of the design."""

from collections.abc import Iterable, Mapping
from typing import Any

from seacalc.engine.core.scope import Scope, Step, Steps
from seacalc.engine.core.steps.stage import Stage


class Illustration(Step):
    """Print the lines of `steps`. Their values, warnings and tables of forces are left behind."""

    def __init__(self, title: str, steps: Steps) -> None:
        self.stage = Stage(title, steps, results=(), survives=True)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return (self.stage,)

    def run(self, scope: Scope) -> None:
        if scope.writing:
            apart = scope.child()
            self.stage.run(apart)
            scope.log.lines += apart.log.lines
