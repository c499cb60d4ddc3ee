"""The few pieces of WordprocessingML that a sheet is made of. Lengths are given in mm."""

from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape, quoteattr

from seacalc.engine.sheet.document import printable

KEEP_WITH_NEXT = "<w:keepNext/>"


def twips(mm: float) -> int:
    return round(mm * 1440 / 25.4)


def run(text: str, look: str = "") -> str:
    lines = (f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in printable(text).split("\n"))
    return f"<w:r><w:rPr>{look}</w:rPr>{'<w:br/>'.join(lines)}</w:r>"


def field(instruction: str, until_updated: str) -> str:
    return f"<w:fldSimple w:instr={quoteattr(instruction)}>{run(until_updated)}</w:fldSimple>"


def bookmark(number: int, name: str) -> str:
    return f'<w:bookmarkStart w:id="{number}" w:name="{name}"/><w:bookmarkEnd w:id="{number}"/>'


def paragraph(runs: str, style: str = "Normal", look: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{look}</w:pPr>{runs}</w:p>'


def cell(paragraphs: str, width: float, span: int = 1) -> str:
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/><w:gridSpan w:val="{span}"/>'
    return f"<w:tc><w:tcPr>{size}</w:tcPr>{paragraphs}</w:tc>"


def row(cells: Iterable[str], *, repeats: bool = False) -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * repeats}</w:trPr>{''.join(cells)}</w:tr>"


def table(rows: Iterable[str], widths: Sequence[float], rules: Sequence[str], colour: str = "999999") -> str:
    """`rules` names the borders to draw, in Word's order: top, left, bottom, right, insideH, insideV."""
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{colour}"/>' for side in rules)
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    padding = "".join(f'<w:{side} w:w="70" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>{padding}'
        f"</w:tblCellMar></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    ) + paragraph("", "Gap")


def picture(number: int, width: float, height: float, description: str) -> str:
    size = f'cx="{round(width * 36000)}" cy="{round(height * 36000)}"'
    drawing = "http://schemas.openxmlformats.org/drawingml/2006"
    name = f'id="{number}" name="Figure {number}" descr={quoteattr(printable(description))}'
    return (
        f'<w:r><w:drawing><wp:inline xmlns:wp="{drawing}/wordprocessingDrawing"><wp:extent {size}/>'
        f'<wp:docPr {name}/><a:graphic xmlns:a="{drawing}/main"><a:graphicData uri="{drawing}/picture">'
        f'<pic:pic xmlns:pic="{drawing}/picture"><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/>'
        "</pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="figure{number}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/>'
        "</a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
