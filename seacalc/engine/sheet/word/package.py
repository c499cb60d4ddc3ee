"""The parts of a Word file, zipped: the body, the title block and footer, the styles and pictures."""

import io
import zipfile
from collections.abc import Iterable
from importlib.resources import files

from seacalc.engine.sheet import layout
from seacalc.engine.sheet.document import Document
from seacalc.engine.sheet.word import markup, maths
from seacalc.engine.sheet.word.body import Body
from seacalc.engine.sheet.word.markup import paragraph, run, twips

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:m="{maths.NAMESPACE}" xmlns:r="{_RELATIONS}"'
)
_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_BULLETS = (
    '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/>'
    '<w:pPr><w:ind w:left="280" w:hanging="280"/></w:pPr></w:lvl></w:abstractNum>'
    '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
)
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/></m:mathPr>'
)


def word_of(document: Document) -> bytes:
    body = Body(document)
    parts = {
        "header": _part("hdr", _title_block(document, body.width)),
        "footer": _part("ftr", paragraph(run(document.footer), "Source")),
        "numbering": _part("numbering", _BULLETS),
        # Only Word knows on which page a part starts, so it is asked to fill in the contents.
        "settings": _part("settings", '<w:updateFields w:val="true"/>' * document.has_cover + _SETTINGS),
        "styles": (files("seacalc.engine.sheet") / "assets" / "word_styles.xml").read_text(encoding="utf-8"),
    }
    pictures = {f"figure{number}": each for number, each in enumerate(body.pictures, start=1)}
    links = [
        *((name, name, f"{name}.xml") for name in parts),
        *((n, "image", f"media/{n}.png") for n in pictures),
    ]
    content: dict[str, str | bytes] = {
        "[Content_Types].xml": _content_types(parts),
        "_rels/.rels": _relationships([("main", "officeDocument", "word/document.xml")]),
        "word/document.xml": _part("document", f"<w:body>{body.xml}{_page(document)}</w:body>"),
        "word/_rels/document.xml.rels": _relationships(links),
        **{f"word/{name}.xml": xml for name, xml in parts.items()},
        **{f"word/media/{name}.png": picture for name, picture in pictures.items()},
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as package:
        for name, each in content.items():
            package.writestr(zipfile.ZipInfo(name), each, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _part(root: str, xml: str) -> str:
    return f"{_DECLARATION}<w:{root} {_NAMESPACES}>{xml}</w:{root}>"


def _title_block(document: Document, width: float) -> str:
    column = width / layout.TITLE_COLUMNS
    number = markup.field("PAGE", "1") + run(" of ") + markup.field("NUMPAGES", "1")

    def cell(box: layout.Box) -> str:
        entry = number if box.label == layout.SHEET_NUMBER else run(box.text)
        return markup.cell(
            paragraph(run(box.label), "Label") + paragraph(entry, "Header"), column * box.span, box.span
        )

    rows = [markup.row(map(cell, boxes)) for boxes in layout.title_rows(document)]
    rules = ("top", "left", "bottom", "right", "insideH", "insideV")
    return markup.table(rows, [column] * layout.TITLE_COLUMNS, rules, "000000")


def _page(document: Document) -> str:
    width, height = map(twips, layout.PAPERS[document.paper])
    side, end = twips(layout.SIDE_MARGIN), twips(layout.END_MARGIN)
    return (
        '<w:sectPr><w:headerReference w:type="default" r:id="header"/>'
        f'<w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="{width}" w:h="{height}"/>'
        f'<w:pgMar w:top="{3 * end}" w:right="{side}" w:bottom="{3 * end // 2}" w:left="{side}" '
        f'w:header="{end}" w:footer="{end}" w:gutter="0"/></w:sectPr>'
    )


def _relationships(links: Iterable[tuple[str, str, str]]) -> str:
    entries = "".join(
        f'<Relationship Id="{i}" Type="{_RELATIONS}/{kind}" Target="{to}"/>' for i, kind, to in links
    )
    namespace = f"{_SCHEMAS}/package/2006/relationships"
    return f'{_DECLARATION}<Relationships xmlns="{namespace}">{entries}</Relationships>'


def _content_types(parts: Iterable[str]) -> str:
    kinds = {"document": "document.main"} | {name: name for name in parts}
    entries = "".join(
        f'<Override PartName="/word/{n}.xml" ContentType="{_TYPE}.{k}+xml"/>' for n, k in kinds.items()
    )
    return (
        f'{_DECLARATION}<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Default Extension="png" ContentType="image/png"/>{entries}</Types>'
    )
