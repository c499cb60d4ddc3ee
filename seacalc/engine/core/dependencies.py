"""What each step reads and defines, and so which steps a result needs."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

from seacalc.engine.core.formula import Formula
from seacalc.engine.core.scope import Step, Steps, flattened, walk
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.core.steps.remarks import Refuse, Require


class Facts(NamedTuple):
    """Of a step with all that is inside it. `reads` is None when it may read anything.

    A name that it defines only in some branch counts as read, since the older value may pass through.
    """

    reads: frozenset[str] | None
    defines: frozenset[str]
    checks: frozenset[str]
    is_pure: bool
    can_stop: bool

    @property
    def is_remark(self) -> bool:
        return not (self.defines or self.checks)


_NONE: frozenset[str] = frozenset()
_KNOWN: WeakKeyDictionary[Step, Facts] = WeakKeyDictionary()


def facts_of(step: Step) -> Facts:
    if (facts := _KNOWN.get(step)) is None:
        inner, own = [facts_of(each) for each in step.inner(None)], step.reads()
        is_plain = type(step).defines is Step.defines
        defines = _NONE.union(*(each.defines for each in inner)) if is_plain else frozenset(step.defines())
        reads = [None if own is None else frozenset(own), *(each.reads for each in inner)]
        passing = _NONE if isinstance(step, Formula) else defines
        facts = _KNOWN[step] = Facts(
            None if None in reads else passing.union(*filter(None, reads)),
            defines,
            frozenset([step.name] if isinstance(step, Check) else []).union(*(each.checks for each in inner)),
            step.is_pure and all(each.is_pure for each in inner),
            isinstance(step, Require | Refuse) or any(each.can_stop for each in inner),
        )
    return facts


def reads_of(steps: Iterable[Step]) -> frozenset[str] | None:
    found = [each.reads() for each in walk(steps)]
    return None if None in found else frozenset(name for names in found for name in names or ())


def positions_for(facts: Sequence[Facts], names: Collection[str]) -> list[int]:
    """Where the steps stand that these results and checks need, with every remark and what it needs."""
    needed, needs_all, kept = set(names), False, []
    for position in reversed(range(len(facts))):
        each = facts[position]
        is_named = not (each.defines.isdisjoint(needed) and each.checks.isdisjoint(names))
        if is_named or each.is_remark or (needs_all and not each.checks):
            kept.append(position)
            needed = (needed - each.defines) | (each.reads or set())
            needs_all = needs_all or each.reads is None
    return kept[::-1]


def only(steps: Step | Steps, *names: str) -> list[Step]:
    """The working that these results need, with no check.

    A limit of equilibrium stays, and so does a remark that needs none of what was left out.
    """
    needed, needs_all = frozenset(names), False
    marked: list[tuple[Step, Facts, frozenset[str] | None]] = []
    for step in reversed(flattened(steps)):
        facts = facts_of(step)
        wanted = facts.defines if needs_all else facts.defines & needed
        can_stop = facts.is_remark and facts.can_stop
        if isinstance(step, Check) or not (wanted or can_stop):
            marked.append((step, facts, None))
            continue
        step = step.narrowed(needed | wanted)
        marked.append((step, facts, wanted))
        kept = facts_of(step)
        needed = (needed - kept.defines) | (kept.reads or set())
        needs_all = needs_all or kept.reads is None
    left_out: frozenset[str] = frozenset()
    found = []
    for step, facts, given in reversed(marked):
        is_covered = facts.is_remark and facts.reads is not None and facts.reads.isdisjoint(left_out)
        found += [step] if given is not None or is_covered else []
        left_out = (left_out | facts.defines) - (given or set())
    return found
