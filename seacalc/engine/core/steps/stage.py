"""A case that works with symbols which already mean something outside it."""

from collections.abc import Sequence

from seacalc.engine.core.scope import Steps
from seacalc.engine.core.steps.cases import Case


class Stage(Case):
    """A `Case` from which only `results` come back, so that its scratch values shadow nothing."""

    def __init__(self, title: str, steps: Steps, *, results: Sequence[str], survives: bool = False) -> None:
        super().__init__(title, steps, survives=survives)
        self._results = tuple(results)
