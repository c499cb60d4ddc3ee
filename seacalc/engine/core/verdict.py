"""The outcome of one check."""

import math
from dataclasses import dataclass, field, replace

from seacalc.engine.core.arithmetic import Number, Truth, any_of, apply
from seacalc.engine.core.message import Message
from seacalc.engine.core.value import Value, choose


@dataclass(slots=True)
class Verdict:
    """With no value, the check fails for `reason`. `shortfall` ranks one outcome against another."""

    name: str
    title: str
    relation: str
    value: Value | None = None
    limit: Value | None = None
    passed: Truth = False
    utilisation: Number = math.inf
    shortfall: Number = math.inf
    applies: Truth = True
    reason: Message = field(default_factory=Message)
    case: str = ""
    variant: Message = field(default_factory=Message)

    def unless(self, truth: Truth, other: "Verdict") -> "Verdict":
        """This verdict, or the other one where the condition holds."""
        if isinstance(truth, bool):
            return other if truth else self
        return replace(
            self,
            value=choose(truth, other.value, self.value),
            limit=choose(truth, other.limit, self.limit),
            passed=apply("where", truth, other.passed, self.passed),
            utilisation=apply("where", truth, other.utilisation, self.utilisation),
            shortfall=apply("where", truth, other.shortfall, self.shortfall),
            applies=any_of(self.applies, apply("and", truth, other.applies)),
        )
