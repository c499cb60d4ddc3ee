"""Count failures among seeded samples, in memory that does not grow with their number."""

import numbers
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np
from scipy import special

from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.explore.distributions import Correlations, Joint
from seacalc.engine.explore.limit_states import LimitStates
from seacalc.engine.explore.varying import Floats

MOST_SAMPLES = 10**9
CONFIDENCE = 0.95
_FIRST_BATCH, _LARGEST_BATCH = 4096, 262_144  # A slow calc reports its progress early.


@dataclass(frozen=True)
class Estimate:
    """`failures` among the `samples` that were possible input."""

    failures: int
    samples: int

    @property
    def probability(self) -> float:
        return self.failures / self.samples

    @property
    def interval(self) -> tuple[float, float]:
        """Clopper and Pearson's exact 95 % interval, which still holds when nothing fails."""
        failed, stood, tail = self.failures, self.samples - self.failures, (1 - CONFIDENCE) / 2
        return (
            float(special.betaincinv(failed, stood + 1, tail)) if failed else 0.0,
            float(special.betaincinv(failed + 1, stood, 1 - tail)) if stood else 1.0,
        )

    @property
    def beta(self) -> float:
        """The reliability index. It is infinite when no sample fails."""
        return index_of(self.probability)


def index_of(probability: float) -> float:
    return 0.0 - float(special.ndtri(probability))


@dataclass
class Counts:
    """`reasons` and `warnings` are keyed by True for impossible input, and False for no equilibrium."""

    drawn: int = 0
    impossible: int = 0
    no_equilibrium: int = 0
    any_check: int = 0
    made: Counter[str] = field(default_factory=Counter)
    by_check: Counter[str] = field(default_factory=Counter)
    held: Counter[str] = field(default_factory=Counter)
    reasons: dict[bool, list[str]] = field(default_factory=dict)

    def estimate(self, check: str | None = None) -> Estimate:
        failures = self.any_check if check is None else self.by_check[check]
        return Estimate(failures + self.no_equilibrium, self.drawn - self.impossible)

    def holding(self) -> list[str]:
        return [
            f"In {count:,} of {self.drawn:,} samples an input passed a bound that another sets, and was held "
            f"at it: {rule}"
            for rule, count in self.held.items()
        ]

    def warnings(self) -> dict[bool, str]:
        found = {}
        if self.impossible:
            at_worst = (self.estimate().failures + self.impossible) / self.drawn
            found[True] = (
                f"{self.impossible:,} of {self.drawn:,} samples are impossible input, and are left out. Were "
                f"they all failures, the probability would be {at_worst:.3g}. {' '.join(self.reasons[True])}"
            )
        if self.no_equilibrium:
            found[False] = (
                f"{self.no_equilibrium:,} of {self.drawn:,} samples have no equilibrium, and count as "
                f"failures of every check. {' '.join(self.reasons[False])}"
            )
        return found


@dataclass(frozen=True)
class Plan:
    """What a user asked of a run."""

    samples: object
    seed: object
    correlation: Correlations | None
    required: bool
    progress: bool | None

    def checked(self) -> tuple[int, int]:
        """The number of samples, and the seed."""
        return _whole_number("samples", self.samples, 1, MOST_SAMPLES), _whole_number(
            "seed", self.seed, 0, 2**63
        )


def _whole_number(name: str, typed: object, least: int, most: int) -> int:
    if isinstance(typed, numbers.Real) and not isinstance(typed, bool):
        number = typed if isinstance(typed, int) else float(typed)
        if least <= number <= most and number == int(number):
            return int(number)
    raise InputError(f"{name} must be a whole number from {least} to {most:,}, not {quoted(typed)}.")


def simulate(
    states: LimitStates,
    joint: Joint,
    samples: int,
    seed: int,
    advance: Callable[[int], None],
    held: Mapping[str, float] | None = None,
) -> Counts:
    """`held` gives values to inputs that were compiled as varying, but are not uncertain."""
    generator, counts, batch = np.random.default_rng(seed), Counts(), _FIRST_BATCH
    while size := min(batch, samples - counts.drawn):
        values = joint.values_at(generator.standard_normal((size, len(joint.marginals))))
        values |= {name: np.full(size, number) for name, number in (held or {}).items()}
        _count(counts, states, values)
        advance(size)
        batch = min(2 * batch, _LARGEST_BATCH)
    if counts.impossible == samples:
        raise InputError(f"Every sample is impossible input: {' '.join(counts.reasons[True])}")
    return counts


def _count(counts: Counts, states: LimitStates, values: Mapping[str, Floats]) -> None:
    impossible, valid, made, fails = states.outcomes(values)
    unsolved = ~valid & ~impossible
    counts.drawn += len(valid)
    counts.impossible += int(np.count_nonzero(impossible))
    counts.no_equilibrium += int(np.count_nonzero(unsolved))
    counts.any_check += int(np.count_nonzero(np.logical_or.reduce(fails)))
    for name, applied, failed in zip(states.verdicts, made, fails, strict=True):
        counts.made[name] += int(np.count_nonzero(applied))
        counts.by_check[name] += int(np.count_nonzero(failed))
    for is_impossible, where in ((True, impossible), (False, unsolved)):
        if is_impossible not in counts.reasons and where.any():
            these = {name: each[where] for name, each in values.items()}
            counts.reasons[is_impossible] = states.reasons(these, impossible=is_impossible)
    counts.held += Counter(states.held(values))
