"""A step that is run last and read first."""

from collections.abc import Iterable, Mapping
from typing import Any

from seacalc.engine.core.scope import Scope, Step, Steps, flattened


class UpFront(Step):
    """Run `steps` here, but print their lines before all the working, as for a table that sums it up."""

    def __init__(self, steps: Steps) -> None:
        self.steps = flattened(steps)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def run(self, scope: Scope) -> None:
        earlier = len(scope.log.lines)
        scope.run(self.steps)
        scope.log.lines[:] = scope.log.lines[earlier:] + scope.log.lines[:earlier]
