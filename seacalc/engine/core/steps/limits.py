"""The end of a method's range, where equilibrium is not the question."""

from seacalc.engine.core.condition import Condition
from seacalc.engine.core.scope import Scope, Step


class Meaningless(Step):
    """`NoSolution` when a condition holds: a formula is past a pole, or its wave has broken."""

    def __init__(self, reason: str, *, when: str) -> None:
        self.reason = reason
        self.when = Condition(when)

    def run(self, scope: Scope) -> None:
        scope.fail(self.when.holds(scope), f"No solution: {self.reason}")
