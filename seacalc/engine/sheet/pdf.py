"""A document as PDF, typeset by Typst.

The document goes to `assets/sheet.typ` as data, so a user's text is never read as markup.
"""

import json
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.sheet import layout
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


def pdf_of(document: Document) -> bytes:
    with typesetter(document) as compiler:
        return bytes(compiler.compile(format="pdf", pdf_tags=False))


@contextmanager
def typesetter(document: Document) -> Iterator[Any]:
    """A Typst compiler for the document, which can see no file but the document's own."""
    typst = required("typst")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "sheet.json").write_text(json.dumps(_Data(folder).of(document)), encoding="ascii")
        (folder / "sheet.typ").write_bytes(
            (files("seacalc.engine.sheet") / "assets" / "sheet.typ").read_bytes()
        )
        yield typst.Compiler(str(folder / "sheet.typ"), root=name, font_paths=_fonts())


@cache
def _fonts() -> Any:
    """Typst's own, and the machine's for any script that those lack."""
    return required("typst").Fonts()


class _Data:
    """A formula stands in the data as its position in one list, which is converted in one go."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._formulas: dict[str, int] = {}
        self._pictures = 0

    def of(self, document: Document) -> dict[str, object]:
        cover = document.blocks[0] if document.blocks else None
        self._facts = layout.cover_tables(document, cover) if isinstance(cover, Cover) else []
        blocks = [self._block(block) for block in document.blocks]
        rows = layout.title_rows(document)
        return {
            "title": printable(document.title),
            "has_cover": document.has_cover,
            "title_rows": [[(box.label, printable(box.text), box.span) for box in row] for row in rows],
            "footer": printable(document.footer),
            "paper": layout.PAPERS[document.paper],
            "margins": (layout.SIDE_MARGIN, layout.END_MARGIN, layout.REFERENCE_MARGIN),
            "blocks": blocks,
            "formulas": _in_typst(list(self._formulas)),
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
                return ["cover", [*map(printable, contents)], [self._block(each)[1:] for each in self._facts]]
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
