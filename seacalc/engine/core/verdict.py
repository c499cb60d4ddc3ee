"""The outcome of one check."""

import math
from dataclasses import dataclass, field, replace

from seacalc.engine.core.arithmetic import Number, Truth, all_of, any_of, apply, negation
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

    @property
    def severity(self) -> Number:
        """The utilisation, such that any check which fails ranks above any that passes."""
        passing, failing = apply("min", self.utilisation, 1.0), apply("max", self.utilisation, 1.0 + 1e-6)
        return apply("where", self.passed, passing, failing)  # type: ignore[no-any-return]

    def is_worse_than(self, other: "Verdict") -> Truth:
        """Against one limit the shortfall decides, which also ranks two outcomes with no capacity at all."""
        if self.limit and other.limit and self.limit.number != other.limit.number:
            worse = apply("above", self.severity, other.severity)
        else:
            worse = apply("above", self.shortfall, other.shortfall)
        return all_of(self.applies, any_of(negation(other.applies), worse))

    def under(self, label: Message) -> "Verdict":
        """With the trial or the row that it belongs to."""
        return replace(
            self, variant=label + ", " + self.variant if label and self.variant else label or self.variant
        )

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
