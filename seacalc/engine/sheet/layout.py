"""How a sheet is printed: its units, its paper, its detail and its title block."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import NamedTuple

from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.sheet.document import Cover, Document, Table

PAPERS = {"A4": (210.0, 297.0), "Letter": (215.9, 279.4)}  # In mm, as are the margins.
SIDE_MARGIN, END_MARGIN, REFERENCE_MARGIN = 15.0, 12.0, 27.0
CHOICES = {"units": ("SI", "US"), "paper": tuple(PAPERS), "detail": ("standard", "summary", "full")}
SHEET_NUMBER = "Sheet"
TITLE_COLUMNS = 12
_ON_THE_COVER = ("Author", "Client", "Checker", "Datum")
_FIGURE_GAP = 2.0


@dataclass(frozen=True)
class Layout:
    units: str = "SI"
    paper: str = "A4"
    detail: str = "standard"

    def as_written(self) -> dict[str, str]:
        """For a case file, where the usual detail goes without saying."""
        return {key: each for key, each in asdict(self).items() if each != "standard"}

    def changed(self, **changes: object) -> "Layout":
        """With these settings, typed in any letter case. None leaves a setting as it is."""
        return replace(self, **{key: _chosen(key, each) for key, each in changes.items() if each is not None})


class Box(NamedTuple):
    """One box of the title block, `span` twelfths of the page wide."""

    label: str
    text: str
    span: int


def title_rows(document: Document) -> list[list[Box]]:
    """The title block of a printed page. The boxes for signatures are always left empty."""
    given = dict(document.title_block)

    def box(label: str, span: int, key: str = "", default: str = "") -> Box:
        return Box(label, " ".join(given.pop(key or label, default).split()), span)

    rows = [
        [box("Project", 8, "Title"), box("Job number", 2, "Job"), Box(SHEET_NUMBER, "", 2)],
        [box("Subject", 8, default=document.title), box("Revision", 2), box("Date", 2)],
        [box("Author", 4), Box("Checked by, and date", "", 4), Box("Approved by, and date", "", 4)],
    ]
    others = [] if document.has_cover else list(given)
    return rows + [[box(label, TITLE_COLUMNS // len(others)) for label in others]] * bool(others)


def cover_tables(document: Document, cover: Cover) -> list[Table]:
    """A cover has what the title block of each page has no room for."""
    facts = {label: text for label, text in document.title_block if label in _ON_THE_COVER}
    own = Table([[each] for each in facts], [[[each] for each in facts.values()]], "p" * len(facts))
    return [own] * bool(facts) + list(cover.tables)


def figure_rows(drawings: Sequence[Drawing]) -> list[list[tuple[Drawing, float]]]:
    """Each drawing with its width in mm, side by side while they fit on the narrowest paper."""
    room = min(width for width, _ in PAPERS.values()) - 2 * SIDE_MARGIN
    rows: list[list[tuple[Drawing, float]]] = []
    for drawing in drawings:
        width = min(drawing.size[0] * 25.4, room)
        if not rows or width + sum(taken + _FIGURE_GAP for _, taken in rows[-1]) > room:
            rows.append([])
        rows[-1].append((drawing, width))
    return rows


def _chosen(key: str, typed: object) -> str:
    for choice in CHOICES[key]:
        if isinstance(typed, str) and typed.strip().lower() == choice.lower():
            return choice
    raise InputError(f"{key} = {quoted(typed)} must be {' or '.join(map(repr, CHOICES[key]))}.")
