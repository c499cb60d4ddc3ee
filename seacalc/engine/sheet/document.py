"""The document model that every format is written from. Its text is plain, and its maths LaTeX."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from seacalc.engine.drawing.drawing import Drawing

_UNPRINTABLE = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Math(NamedTuple):
    latex: str


class Strong(NamedTuple):
    """A verdict. The words say it, and a format may add weight or colour."""

    text: str
    good: bool


class Mark(Strong):
    """A revision's name, which opens a row that it changed. A format that can puts it in the margin."""

    __slots__ = ()


Text = Sequence[str | Math | Strong]


@dataclass(slots=True)
class Heading:
    """Level 1 is a section of the sheet; 2 and 3 divide the working."""

    text: Text
    level: int = 1


@dataclass(slots=True)
class Paragraph:
    """`items` are the same text in pieces, for a format that can keep each on one line."""

    text: Text
    source: str = ""
    items: Sequence[Text] = ()


@dataclass(slots=True)
class Bullets:
    items: list[Text]


@dataclass(slots=True)
class Equation:
    """A line of working. A format may break it between `sides` and, if it must, between pieces."""

    description: Text
    sides: list[list[str]]
    source: str = ""

    @property
    def latex(self) -> str:
        return " ".join(piece for side in self.sides for piece in side)


@dataclass(slots=True)
class Table:
    """`align` has a letter a column: l, r, or p for text that may wrap."""

    header: list[Text]
    rows: list[list[Text]]
    align: str
    caption: Text = ()


@dataclass(slots=True)
class Figures:
    drawings: Sequence[Drawing]


@dataclass(slots=True)
class Cover:
    """A pack's first page: the document's title, any tables, and the title of each `Part`."""

    contents: list[str]
    tables: Sequence[Table] = ()


@dataclass(slots=True)
class Part:
    """The start of one part of a pack. `number` is its place in the contents, from 0, if it has one."""

    title: str
    number: int | None
    new_page: bool = True


Block = Heading | Paragraph | Bullets | Equation | Table | Figures | Cover | Part


@dataclass
class Document:
    """The title block, as labels with their text, and the footer repeat on every page."""

    title: str
    title_block: list[tuple[str, str]]
    footer: str
    blocks: list[Block] = field(default_factory=list)
    paper: str = "A4"

    @property
    def has_cover(self) -> bool:
        return bool(self.blocks) and isinstance(self.blocks[0], Cover)


def printable(text: str) -> str:
    """Control characters, which no format can hold, become spaces. A line break stays."""
    return _UNPRINTABLE.sub(" ", text)
