"""The trials that `Worst` runs through. They multiply: `Factors(...) * OneOf(...) * Signs("k_v")`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from seacalc.engine.core.arithmetic import apply
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.lines import Stated
from seacalc.engine.core.scope import Scope, Step, Steps, flattened
from seacalc.engine.core.source import Source
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value


class Alternative(NamedTuple):
    """The steps that set a trial up, and its label as a template."""

    label: str
    steps: Sequence[Step]


class Trials:
    def __mul__(self, other: "Trials") -> "Trials":
        return _Product((*self.parts, *other.parts))

    @property
    def parts(self) -> tuple["Trials", ...]:
        return (self,)

    def alternatives(self, scope: Scope | None) -> Sequence[Alternative]:
        """Those that these inputs have, or with None every one. With none, nothing is varied."""
        return ()


@dataclass(frozen=True)
class _Product(Trials):
    factors: tuple[Trials, ...]

    @property
    def parts(self) -> tuple[Trials, ...]:
        return self.factors


@dataclass(frozen=True)
class Signs(Trials):
    """A value as given, and reversed. With a `flag`, only while that input is on."""

    symbol: str
    flag: str = ""

    def alternatives(self, scope: Scope | None) -> Sequence[Alternative]:
        if scope and ((self.flag and not scope.options[self.flag]) or scope.values[self.symbol].number == 0):
            return ()
        label = f"${self.symbol}$ = {{{self.symbol}}}"
        return [Alternative(label, [_Signed(self.symbol, reverse)]) for reverse in (False, True)]


@dataclass(eq=False)
class _Signed(Step):
    symbol: str
    reverse: bool

    def uses(self) -> Iterable[str]:
        return (self.symbol,)

    reads = uses

    def run(self, scope: Scope) -> None:
        value = scope.values[self.symbol]
        if self.reverse:
            words = f"${self.symbol}$ with its sign reversed"
            value = Value(apply("neg", value.number), value.unit, words, typed=value.typed)
        scope.values[self.symbol] = value
        scope.write(Stated(self.symbol, value))


class OneOf(Trials):
    """Each of these in turn, by its label: `OneOf({"low tide": Formula("h = h_low"), ...})`."""

    def __init__(self, choices: Mapping[str, Step | Steps]) -> None:
        if not choices:
            raise DefinitionError("OneOf needs at least one choice.")
        self._alternatives = [Alternative(label, flattened(steps)) for label, steps in choices.items()]

    def alternatives(self, scope: Scope | None) -> Sequence[Alternative]:
        return self._alternatives


class Factors(OneOf):
    """Sets of partial factors, by their labels: `Factors({"DA1-1": {"gamma_G": 1.35}, ...})`.

    `described` says what each factor is for.
    """

    def __init__(
        self,
        sets: Mapping[str, Mapping[str, float]],
        *,
        described: Mapping[str, str] | None = None,
        source: Source | str | None = None,
    ) -> None:
        if len({frozenset(each) for each in sets.values()}) > 1:
            raise DefinitionError("Every set of factors must give the same symbols.")
        cited = Source(source) if isinstance(source, str) else source
        super().__init__({label: _Set(each, described or {}, cited) for label, each in sets.items()})


@dataclass(eq=False)
class _Set(Step):
    factors: Mapping[str, float]
    described: Mapping[str, str]
    source: Source | None

    def defines(self) -> Iterable[str]:
        return self.factors

    def reads(self) -> Iterable[str]:
        return ()

    def run(self, scope: Scope) -> None:
        for name, factor in self.factors.items():
            value = Value(float(factor), unit(""), self.described.get(name, "Partial factor"), typed=True)
            scope.define(name, value)
            scope.write(Stated(name, value, self.source))


@dataclass(frozen=True)
class Instants(Trials):
    """Every instant of a cycle, as an angle. Those with no equilibrium are skipped, so rule them out first.

    The instant that governs `FS_sliding` is the result `tau_sliding`, for the symbol `tau`.
    """

    symbol: str
    source: Source | None = None

    def of(self, target: str) -> str:
        return f"{self.symbol}_{target.removeprefix('FS_')}"
