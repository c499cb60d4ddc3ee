"""The state in which steps run: the values so far, and the log of what has happened."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from seacalc.engine.core.arithmetic import Truth, all_of, any_of, evaluate, function_of
from seacalc.engine.core.dimensions import unit_for
from seacalc.engine.core.errors import DefinitionError, InputError, NoSolution, suggestion
from seacalc.engine.core.expression import Expr, names_in
from seacalc.engine.core.lines import FreeBody, Line
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.units import Unit
from seacalc.engine.core.value import Value
from seacalc.engine.core.verdict import Verdict

# Before the name of a value that a case keeps to itself. It is a result, but no later step can read it.
PRIVATE = "."


class Step:
    """One entry in a calc's working. The same `run` serves a single case and whole arrays."""

    has_eulers_number = False
    is_pure = False  # It only works out values, so that the same operands need not be worked twice.

    def run(self, scope: "Scope") -> None:
        raise NotImplementedError

    def inner(self, options: Mapping[str, Any] | None) -> Iterable["Step"]:
        """The steps that this one may run, under these choices or, with None, under any."""
        return ()

    def defines(self) -> Iterable[str]:
        """The names that this step gives a value to, itself or through its inner steps."""
        return dict.fromkeys(name for step in self.inner(None) for name in step.defines())

    def uses(self) -> Iterable[str]:
        """The symbols that this step itself reads, so that a misspelt one is found before any run."""
        return ()

    def reads(self) -> Iterable[str] | None:
        """Every value that this step itself may look at or quote. None when that is not known."""
        return None

    def narrowed(self, names: frozenset[str]) -> "Step":
        """This step with only the working that these results need, and no check."""
        return self

    def renamed(self, names: Mapping[str, str]) -> "Step":
        """This step in other symbols."""
        raise DefinitionError(f"The symbols of a {type(self).__name__} cannot be renamed.")

    def introduces(self) -> Iterable[str]:
        """The symbols that its inner steps may read, although no step defines them."""
        return ()


Steps = Sequence["Step | Steps"]


def flattened(steps: Step | Steps) -> tuple[Step, ...]:
    """Steps may be grouped in nested lists, so that calcs can share a run of them."""
    found: list[Step] = []
    for step in [steps] if isinstance(steps, Step | str) else steps:
        if not isinstance(step, Step | list | tuple):
            raise DefinitionError(f"{step!r} is not a step. Write Formula(text, description).")
        found += [step] if isinstance(step, Step) else flattened(step)
    return tuple(found)


def renamed(steps: Step | Steps, /, **names: str) -> list[Step]:
    """The same working in other symbols. One that it only reads may give way to an expression."""
    return [step.renamed(names) for step in flattened(steps)]


def walk(steps: Iterable[Step], options: Mapping[str, Any] | None = None) -> Iterator[Step]:
    """Each step before those inside it. One that stands in several places comes once."""
    seen: set[int] = set()
    waiting = list(steps)[::-1]
    while waiting:
        if id(step := waiting.pop()) not in seen:
            seen.add(id(step))
            yield step
            waiting += list(step.inner(options))[::-1]


class Failure(NamedTuple):
    """Where an array has no answer, and why. An input that is `held` was moved back to its bound."""

    where: Truth
    reason: str
    impossible: bool
    held: bool = False


class Unsolved(NoSolution):
    """No equilibrium, with the reason still in a form that a sheet can typeset."""

    def __init__(self, reason: Message) -> None:
        super().__init__(str(reason))
        self.reason = reason


class Series(NamedTuple):
    """A column of rows, in SI. A row with no value holds NaN."""

    numbers: NDArray[np.float64]
    unit: Unit


@dataclass
class Log:
    lines: list[Line] = field(default_factory=list)
    preface: list[Line] = field(default_factory=list)  # Lines that open the summary.
    page_one: list[Line] = field(default_factory=list)  # Lines that close it.
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    warnings: list[tuple[Truth, Message]] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)
    omissions: list[Message] = field(default_factory=list)
    remarked: list[Truth] = field(default_factory=list)  # In an array, where each of those two applies.
    free_bodies: list[FreeBody] = field(default_factory=list)
    failures: list[Failure] = field(default_factory=list)
    series: dict[str, Series] = field(default_factory=dict)
    cases: dict[str, str] = field(default_factory=dict)  # The load case that gave each result.
    unsolved: dict[str, str] = field(default_factory=dict)
    deferred: dict[str, Callable[[], "Scope"]] = field(default_factory=dict)

    def judge(self, verdict: Verdict) -> None:
        """Two branches of a condition may each make the same check."""
        earlier = self.verdicts.get(verdict.name)
        if earlier and earlier.applies is True and verdict.applies is True:
            raise DefinitionError(f"{verdict.name} is checked twice; give each check its own name.")
        self.verdicts[verdict.name] = earlier.unless(verdict.applies, verdict) if earlier else verdict

    def adopt_remarks(self, other: "Log") -> None:
        self.warnings += other.warnings
        self.assumptions += other.assumptions
        self.omissions += other.omissions
        self.remarked += other.remarked

    def unsolvable(self) -> Truth:
        return any_of(*(each.where for each in self.failures if not each.impossible))


@dataclass
class Scope:
    """`tracing` is set for arrays. `active` then marks the elements that reach the present step."""

    values: dict[str, Value]
    options: Mapping[str, Any]
    tracing: bool = False
    active: Truth = True
    zeros: frozenset[str] = frozenset()
    from_cases: frozenset[str] = frozenset()
    log: Log = field(default_factory=Log)
    silent: bool = False
    positive: tuple[tuple[Expr, dict[str, Value]], ...] = ()  # What the branches taken have shown to be.

    @property
    def writing(self) -> bool:
        """Whether a sheet will show what happens here."""
        return not (self.tracing or self.silent)

    def run(self, steps: Iterable[Step]) -> None:
        for step in steps:
            step.run(self)

    def child(self) -> "Scope":
        """A copy with a log of its own, whose work the caller may keep or drop."""
        return self.but(values=dict(self.values), log=Log())

    def but(self, **changes: Any) -> "Scope":
        """`dataclasses.replace`, in a fifth of its time."""
        other = object.__new__(Scope)
        other.__dict__ = self.__dict__ | changes
        return other

    def define(self, name: str, value: Value) -> None:
        self.values[name] = value
        if name in self.zeros:
            self.zeros -= {name}

    def holder_of(self, name: str) -> "Scope":
        """The scope in which to look a result up, once any work that waits for it is done."""
        return self.log.deferred[name]() if name in self.log.deferred else self

    def operands(self, expr: Expr) -> dict[str, Value]:
        try:
            return {name: self.values[name] for name in names_in(expr)}
        except KeyError as error:
            name = error.args[0]
            private = " Name it among the results of its case." * (PRIVATE + name in self.values)
            hint = private or suggestion(name, self.values)
            raise DefinitionError(f"{name} is used before it has a value.{hint}") from None

    def evaluate(self, expr: Expr) -> Any:
        operands = self.operands(expr)
        unit_for(expr, tuple([each.unit for each in operands.values()]))
        return self.compute(expr)

    def compute(self, expr: Expr) -> Any:
        """`evaluate`, for an expression whose symbols and dimensions have been checked."""
        if self.tracing:
            return evaluate(expr, {name: self.values[name].number for name in names_in(expr)})
        return function_of(expr, "number")(self.values)

    def value_of(self, expr: Expr) -> Value:
        """A bare symbol gives the very value that it names."""
        operands = self.operands(expr)
        if expr.is_Symbol and operands:
            return operands[expr.name]
        units = tuple(each.unit for each in operands.values())
        return Value(self.evaluate(expr), unit_for(expr, units))

    def say(self, template: str) -> Message:
        return message(template, self.values)

    def write(self, line: Line) -> None:
        if self.writing:
            self.log.lines.append(line)

    def warn(self, where: Truth, template: str) -> None:
        if where is not False:
            self.log.warnings.append((all_of(self.active, where), self.say(template)))

    def fail(self, where: Truth, template: str, *, impossible: bool = False) -> None:
        """Stop a single case, or mark the elements of an array that have no answer."""
        if where is False:
            return
        reason = self.say(template)
        where = all_of(self.active, where)
        if impossible and where is True:
            raise InputError(str(reason))
        if not self.tracing:
            raise Unsolved(reason)
        self.log.failures.append(Failure(where, str(reason), impossible))
