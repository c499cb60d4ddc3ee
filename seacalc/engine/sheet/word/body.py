"""A document's blocks as the body of a Word file."""

import itertools
from collections.abc import Iterator, Sequence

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
)
from seacalc.engine.sheet.word import markup
from seacalc.engine.sheet.word.markup import KEEP_WITH_NEXT, cell, paragraph, row, run
from seacalc.engine.sheet.word.maths import Maths, text_width
from seacalc.engine.sheet.working import text_of

_MATHS_EM, _TABLE_EM, _PADDING = 4.25, 3.0, 3.0  # In mm. LibreOffice sets maths larger than Word does.
_PICTURE_DPI = 300
_SHORT_TABLE = 14
_HANGING = '<w:ind w:left="0" w:hanging="400"/>'  # A revision's mark stands out in the margin.
_TAB = "<w:r><w:tab/></w:r>"
_BOLD = 1.12
_COLOURS = {True: "14713D", False: "B3261A"}


class Body:
    """`xml` refers to `pictures` by their positions, from 1."""

    def __init__(self, document: Document) -> None:
        self.width = layout.PAPERS[document.paper][0] - 2 * layout.SIDE_MARGIN
        self.pictures: list[bytes] = []
        self._document = document
        self._maths = Maths([latex for block in document.blocks for latex in _formulas_in(block)])
        parts = [] if document.has_cover else [paragraph(run(document.title), "Heading1")]
        for has_margin, blocks in itertools.groupby(document.blocks, _has_margin):
            written = map(self._block, blocks)
            parts += [markup.table(written, self._step_widths, ["insideV"])] if has_margin else written
        self.xml = "".join(parts)

    @property
    def _step_widths(self) -> tuple[float, float]:
        return self.width - layout.REFERENCE_MARGIN, layout.REFERENCE_MARGIN

    def _block(self, block: Block) -> str:
        match block:
            case Equation(description, sides, source):
                return self._step(self._text(description) if any(description) else "", sides, source)
            case Paragraph(text, source):
                written = paragraph(self._text(text))
                return self._beside(written, source) if source else written
            case Heading(text, level):
                return paragraph(self._text(text), f"Heading{level + 1}")
            case Bullets(items):
                return "".join(paragraph(self._text(item), "ListBullet") for item in items)
            case Table():
                return self._table(block)
            case Figures(drawings):
                return "".join(map(self._figures, layout.figure_rows(drawings)))
            case Cover(contents):
                return self._cover(contents, layout.cover_tables(self._document, block))
            case Part(title, number, new_page):
                mark = "" if number is None else markup.bookmark(number, f"part{number}")
                start = "<w:pageBreakBefore/>" * new_page
                return paragraph(mark + run(title), "Heading1", start)

    def _step(self, description: str, sides: Sequence[Sequence[str]], source: str) -> str:
        """An equation that cannot be broken to fit beside the margin runs on under it."""
        beside, across = ((width - 3 * _PADDING) / _MATHS_EM for width in (self._step_widths[0], self.width))
        if max(self._maths.width(piece) for side in sides for piece in side) <= beside:
            maths = paragraph(self._maths.equation(sides, beside), "Maths")
            return self._beside(paragraph(description, "Step") * bool(description) + maths, source)
        maths = paragraph(self._maths.equation(sides, across), "Maths")
        above = self._beside(paragraph(description, "Step", KEEP_WITH_NEXT), source)
        return above + row([cell(maths, self.width, 2)])

    def _beside(self, paragraphs: str, source: str) -> str:
        return row(map(cell, (paragraphs, paragraph(run(source), "Source")), self._step_widths))

    def _text(self, text: Text, look: str = "") -> str:
        written = []
        for part in text:
            if isinstance(part, str):
                written.append(run(part, look))
            elif not isinstance(part, Math):
                written.append(run(part.text, f'<w:b/><w:color w:val="{_COLOURS[part.good]}"/>'))
                written.append(_TAB * isinstance(part, Mark))
            elif (runs := self._maths.runs(part.latex)) is None:
                written.append(self._maths.inline(part.latex))
            else:
                written += [
                    run(letters, look + "<w:i/>" * italic + f'<w:vertAlign w:val="{script}"/>' * bool(script))
                    for letters, italic, script in runs
                ]
        return "".join(written)

    def _table(self, table: Table) -> str:
        widths, rows = self._column_widths(table), []
        for index, cells in enumerate((table.header, *table.rows)):
            keep = KEEP_WITH_NEXT * (index < (len(table.rows) if len(table.rows) <= _SHORT_TABLE else 2))
            paragraphs = [
                paragraph(
                    self._text(text, "<w:b/>" * (not index)),
                    "Number" if letter == "r" else "Cell",
                    keep + _HANGING * any(isinstance(each, Mark) for each in text),
                )
                for text, letter in zip(cells, table.align, strict=True)
            ]
            rows.append(row(map(cell, paragraphs, widths), repeats=not index))
        caption = paragraph(self._text(table.caption), "TableCaption") if table.caption else ""
        return caption + markup.table(rows, widths, ["bottom", "insideH"])

    def _column_widths(self, table: Table) -> list[float]:
        """Natural widths if they fit. If not, the columns of text share what is left."""
        most, least = [], []
        for column in zip(table.header, *table.rows, strict=True):
            cells = [list(self._word_widths(text)) or [0.0] for text in column]
            cells[0] = [_BOLD * each for each in cells[0]]
            most.append(max(map(sum, cells)) * _TABLE_EM + _PADDING)
            least.append(min(max(map(max, cells)), 12) * _TABLE_EM + _PADDING)
        if sum(most) <= self.width:
            return most
        if sum(least) >= self.width:
            return [each * self.width / sum(least) for each in least]
        share = (self.width - sum(least)) / (sum(most) - sum(least))
        return [low + share * (high - low) for low, high in zip(least, most, strict=True)]

    def _word_widths(self, text: Text) -> Iterator[float]:
        for part in text:
            if isinstance(part, Math):
                yield self._maths.width(part.latex) + 0.6
            else:
                words = (part if isinstance(part, str) else part.text).split()
                yield from (
                    text_width(f"{word} ") * (1 if isinstance(part, str) else _BOLD) for word in words
                )

    def _figures(self, figures: Sequence[tuple[Drawing, float]]) -> str:
        from seacalc.engine.drawing.canvas import Canvas

        cells, spare = [], (self.width - sum(width for _, width in figures)) / len(figures)
        for drawing, width in figures:
            self.pictures.append(Canvas(drawing.size, _PICTURE_DPI).picture(drawing))
            shown = min(width, width + spare - _PADDING)
            picture = markup.picture(
                len(self.pictures), shown, shown * drawing.size[1] / drawing.size[0], drawing.plain_caption
            )
            cells.append(
                paragraph(picture, "Caption") + paragraph(self._text(text_of(drawing.caption)), "Caption")
            )
        widths = [width + spare for _, width in figures]
        return markup.table([row(map(cell, cells, widths))], widths, [])

    def _cover(self, contents: Sequence[str], facts: Sequence[Table]) -> str:
        dots = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{markup.twips(self.width)}"/></w:tabs>'
        lines = [
            paragraph(run(title) + _TAB + markup.field(rf"PAGEREF part{n} \h", "–"), look=dots)
            for n, title in enumerate(contents)
        ]
        title = paragraph(run(self._document.title), "Title")
        return "".join([title, *map(self._table, facts), paragraph(run("Contents"), "Heading2"), *lines])


def _has_margin(block: Block) -> bool:
    return isinstance(block, Equation) or (isinstance(block, Paragraph) and bool(block.source))


def _formulas_in(block: Block) -> list[str]:
    texts: Sequence[Text] = []
    match block:
        case Equation(description, sides):
            texts = [description, [Math(piece) for side in sides for piece in side]]
        case Heading(text) | Paragraph(text):
            texts = [text]
        case Bullets(items):
            texts = items
        case Figures(drawings):
            texts = [text_of(each.caption) for each in drawings]
        case Table(header, rows, _, caption):
            texts = [caption, *header, *itertools.chain(*rows)]
    return [part.latex for text in texts for part in text if isinstance(part, Math)]
