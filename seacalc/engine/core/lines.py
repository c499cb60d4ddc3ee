"""What a calculation leaves behind for its sheet. Each record holds numbers, and no markup."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from seacalc.engine.core.expression import Expr
from seacalc.engine.core.message import Message
from seacalc.engine.core.source import Source
from seacalc.engine.core.value import Value


@dataclass(slots=True, kw_only=True)
class _Printed:
    """A line's `detail` may keep it for the "full" or the "standard" sheet, or make it "brief" on that."""

    detail: str = ""


@dataclass(slots=True)
class Worked(_Printed):
    """A formula with its operands. An empirical fit takes bare numbers in the operands' units."""

    name: str
    expr: Expr
    operands: Mapping[str, Value]
    result: Value
    source: Source | None
    empirical: bool = False


@dataclass(slots=True)
class Stated(_Printed):
    """A value that comes from no formula: a root, a row's number, a default."""

    name: str
    value: Value
    source: Source | None = None


@dataclass(slots=True)
class Compared(_Printed):
    """A relation that holds for these operands, and what follows from it."""

    expr: Expr
    operands: Mapping[str, Value]
    conclusion: Message
    source: Source | None = None
    is_check: bool = False


@dataclass(slots=True)
class Titled(_Printed):
    """A heading. Level 1 opens a load case or a topic, and level 2 a part of one."""

    text: Message
    level: int = 1


@dataclass(slots=True)
class Noted(_Printed):
    text: Message
    source: Source | None = None


@dataclass(slots=True)
class Tabulated(_Printed):
    caption: Message
    header: list[Message]
    rows: list[list[Message | Value | None]]
    essential: Collection[int] | None = None  # Where the rows stand that a shorter sheet must keep.


@dataclass(slots=True)
class Spare(_Printed):
    """Working that governs nothing, and is printed only if a later line turns out to use it."""

    lines: list["Line"]


Line = Worked | Stated | Compared | Titled | Noted | Tabulated | Spare


def without_spare(lines: list[Line]) -> list[Line]:
    if Spare not in map(type, lines):
        return lines
    kept: list[Line] = []
    used: set[Value] = set()
    waiting = list(lines)
    while waiting:
        line = waiting.pop()
        if not isinstance(line, Spare):
            kept.append(line)
            used.update(line.operands.values() if isinstance(line, Worked | Compared) else ())
        elif any(value_of(each) in used for each in line.lines):
            waiting += line.lines
    return kept[::-1]


def value_of(line: Line) -> Value | None:
    """The value that a line defines."""
    return line.result if isinstance(line, Worked) else line.value if isinstance(line, Stated) else None


@dataclass(slots=True)
class AppliedForce:
    """A force in SI, positive when it drives or bears down."""

    description: str
    symbol: str
    horizontal: bool
    size: float
    arm: float
    face: str
    restores: bool  # Its moment counts towards the resisting one, whatever its sign.

    @property
    def moment(self) -> float:
        """Positive when it overturns."""
        return self.size * self.arm * (1 if self.horizontal else -1)


@dataclass(slots=True)
class FreeBody:
    """The forces of one load case. Horizontal ones are positive `towards` the way it fails."""

    pivot: str
    towards: str
    forces: list[AppliedForce]
    values: Mapping[str, Value]
    case: str = ""
    variant: Message = field(default_factory=Message)
