"""Work that is too slow to do unless its result is asked for."""

from collections.abc import Iterable, Sequence

from seacalc.engine.core.scope import Scope, Step, Steps
from seacalc.engine.core.steps.cases import Case


class OnRequest(Step):
    """Run `steps` when one of their `results` is first looked up. They add nothing to the sheet.

    It belongs outside any case, and under no condition on a number.
    """

    def __init__(self, title: str, results: Sequence[str], steps: Steps) -> None:
        self.case = Case(title, steps, results=results, aside=True)

    def defines(self) -> Iterable[str]:
        return self.case.defines()

    def run(self, scope: Scope) -> None:
        scope.log.deferred |= dict.fromkeys(self.defines(), _Waiting(self.case, scope.child()))


class _Waiting:
    def __init__(self, case: Case, then: Scope) -> None:
        self._case, self._then = case, then
        self._done: Scope | None = None

    def __call__(self) -> Scope:
        if self._done is None:
            worked = self._then.child()
            self._case.run(worked)
            self._done = worked
        return self._done
