"""Results that a program may ask for, although the working has no need of them."""

from collections.abc import Iterable
from dataclasses import replace

from seacalc.engine.core.scope import Scope, Step, Steps, flattened


class Unprinted(Step):
    """Run `steps` for their values alone. No printed line may use those."""

    def __init__(self, *steps: Step | Steps) -> None:
        self.steps = flattened(steps)

    def defines(self) -> Iterable[str]:
        return [name for step in self.steps for name in step.defines()]

    def run(self, scope: Scope) -> None:
        replace(scope, silent=True).run(self.steps)
