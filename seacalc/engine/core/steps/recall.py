"""Results of earlier load cases, stated again where the working goes on to combine them."""

from seacalc.engine.core.lines import Stated
from seacalc.engine.core.scope import Scope, Step


class Recall(Step):
    """Print these values under their full names, suffix and all, which a case itself does not."""

    def __init__(self, *names: str) -> None:
        self.names = names

    def run(self, scope: Scope) -> None:
        for name in self.names:
            scope.write(Stated(name, scope.values[name]))
