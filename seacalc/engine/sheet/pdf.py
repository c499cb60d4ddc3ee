"""A document as PDF, typeset by Typst.

The document goes to `assets/sheet.typ` as data, so a user's text is never read as markup.
"""

import errno
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any

from seacalc.engine.core.errors import InputError
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.sheet import layout, typesetting
from seacalc.engine.sheet.document import (
    Block,
    Bullets,
    Cover,
    Document,
    Equation,
    Figures,
    Heading,
    Mark,
    Math,
    Paragraph,
    Part,
    Table,
    Text,
    printable,
)
from seacalc.engine.sheet.extra import converted_maths, required
from seacalc.engine.sheet.working import text_of

MOST_PARTS = 100
# Typst takes about 6 MB for each page, and a page holds about 600 pieces of text and maths.
_PIECES_AT_ONCE = 20_000


def pdf_of(document: Document) -> bytes:
    """A long one is typeset a run of pages at a time. Those are then bound, under the title block."""
    required("typst")
    if any(isinstance(each, Part) and (each.number or 0) > MOST_PARTS for each in document.blocks):
        raise InputError(f"A PDF may have {MOST_PARTS} parts at most. Divide it, or save it as .html.")
    with tempfile.TemporaryDirectory() as name:
        folder, cover = Path(name), document.blocks[: document.has_cover]
        runs = list(_runs(document.blocks[len(cover) :]))
        if len(runs) > 1:
            bound = []
            for number, run in enumerate(runs):
                write_source(folder, document, run, is_loose=True, has_title=not (cover or number))
                *parts, pages = _typeset(folder, f"{number}.pdf")
                bound.append(["bound", f"{number}.pdf", pages, parts])
            write_source(folder, document, cover, bound, has_title=False)
        else:
            write_source(folder, document, document.blocks, has_title=not cover)
        _typeset(folder, "sheet.pdf")
        return (folder / "sheet.pdf").read_bytes()


def write_source(
    folder: Path, document: Document, blocks: Sequence[Block], bound: Sequence[object] = (), **settings: bool
) -> None:
    data = _Data(folder).of(document, blocks, bound) | {"is_loose": False} | settings
    (folder / "sheet.json").write_text(json.dumps(data), encoding="ascii")
    (folder / "sheet.typ").write_bytes((files("seacalc.engine.sheet") / "assets" / "sheet.typ").read_bytes())


def _typeset(folder: Path, output: str) -> Any:
    """Typst can see no file but those in the folder."""
    library = Path(required("typst").__file__).parents[1]
    command = [sys.executable, typesetting.__file__, str(folder), str(library), output]
    finished = subprocess.run(command, capture_output=True, check=False)
    if finished.returncode:
        said = finished.stderr.decode(errors="replace").strip() or "It may have run out of memory."
        raise OSError(errno.EIO, f"Typst could not write the PDF. {said[-500:]}")
    return json.loads(finished.stdout)


def _runs(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    """Each ends where a page would anyway, unless one part is too long for that."""
    run: list[Block] = []
    size = 0
    for block in blocks:
        starts_a_page = isinstance(block, Part) and block.new_page
        if size > _PIECES_AT_ONCE * (1 if starts_a_page else 2) and not isinstance(run[-1], Heading | Part):
            yield run
            run, size = [], 0
        run.append(block)
        size += _pieces_in(block)
    yield run


def _pieces_in(block: Block) -> int:
    match block:
        case Equation(_, sides):
            return sum(len(piece) for side in sides for piece in side) // 10 + 10
        case Table(_, rows, align):
            return 3 * len(rows) * len(align)
        case Figures(drawings):
            return 100 * len(drawings)
        case Paragraph(text):
            return 2 * len(text)
    return 10


class _Data:
    """A formula stands in the data as its position in one list, which is converted in one go."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._formulas: dict[str, int] = {}
        self._pictures = 0

    def of(self, document: Document, blocks: Sequence[Block], bound: Sequence[object]) -> dict[str, object]:
        self._document = document
        written = [*map(self._block, blocks), *bound]
        rows = layout.title_rows(document)
        return {
            "title": printable(document.title),
            "title_rows": [[(box.label, printable(box.text), box.span) for box in row] for row in rows],
            "footer": printable(document.footer),
            "paper": layout.PAPERS[document.paper],
            "margins": (layout.SIDE_MARGIN, layout.END_MARGIN, layout.REFERENCE_MARGIN),
            "blocks": written,
            "formulas": _in_typst(list(self._formulas)) if self._formulas else [],
        }

    def _block(self, block: Block) -> list[object]:
        match block:
            case Equation(description, sides, source):
                maths = [[*map(self._formula, side)] for side in sides]
                return ["step", self._text(description), maths, printable(source)]
            case Heading(text, level):
                return ["heading", self._text(text), level]
            case Paragraph(items=items) if items:
                return ["items", [*map(self._text, items)]]
            case Paragraph(text, source):
                return ["paragraph", self._text(text), printable(source)]
            case Bullets(items):
                return ["bullets", [*map(self._text, items)]]
            case Table(header, rows, align, caption):
                cells = [[*map(self._text, row)] for row in (header, *rows)]
                return ["table", cells, list(align), self._text(caption)]
            case Figures(drawings):
                return [
                    "figures",
                    [[self._figure(*each) for each in row] for row in layout.figure_rows(drawings)],
                ]
            case Cover(contents):
                return [
                    "cover",
                    [*map(printable, contents)],
                    [self._block(each)[1:] for each in layout.cover_tables(self._document, block)],
                ]
            case Part(title, number, new_page):
                return ["part", printable(title), number, new_page]

    def _text(self, text: Text) -> list[object]:
        return [
            printable(part)
            if isinstance(part, str)
            else self._formula(part.latex)
            if isinstance(part, Math)
            else (printable(part.text), "mark" if isinstance(part, Mark) else part.good)
            for part in text
        ]

    def _formula(self, latex: str) -> int:
        return self._formulas.setdefault(latex, len(self._formulas))

    def _figure(self, drawing: Drawing, width: float) -> tuple[str, float, object]:
        from seacalc.engine.drawing.canvas import picture_of

        self._pictures += 1
        path = self._folder / f"{self._pictures}.svg"
        path.write_bytes(picture_of(drawing, "svg"))
        return path.name, width, self._text(text_of(drawing.caption))


def _in_typst(formulas: list[str]) -> list[str]:
    """pandoc drops an opening {}, without which a leading + or = loses its spacing."""
    converted = re.findall(r"^\$(.*)\$\r?$", converted_maths(formulas, "typst").decode(), re.MULTILINE)
    pairs = zip(formulas, (maths.replace('upright("°")', "degree") for maths in converted), strict=True)
    return [f"#box() {maths}" if latex.startswith("{}") else maths for latex, maths in pairs]
