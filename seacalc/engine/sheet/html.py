"""A document as HTML with MathML. It needs no script and no network."""

import base64
import html
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from importlib.resources import files

from seacalc.engine.drawing.drawing import Drawing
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
from seacalc.engine.sheet.layout import SHEET_NUMBER, cover_tables, title_rows
from seacalc.engine.sheet.mathml import mathml_of
from seacalc.engine.sheet.working import text_of

# Jupyter would otherwise typeset whatever stands between two dollar signs in a user's title.
NO_MATHJAX = "tex2jax_ignore mathjax_ignore"
_SHEET_OF = '@bottom-right{content:"Sheet " counter(page) " of " counter(pages);font:11px sans-serif}'
_MATHS: ContextVar[Callable[..., str]] = ContextVar("maths", default=mathml_of)


@contextmanager
def maths_written_by(writer: Callable[..., str]) -> Iterator[None]:
    """Within this, each piece of LaTeX goes to `writer`, in place of `mathml_of`."""
    token = _MATHS.set(writer)
    try:
        yield
    finally:
        _MATHS.reset(token)


@lru_cache(maxsize=4096)
def escape(text: str) -> str:
    return html.escape(printable(text))


def title_block_of(document: Document, sheet_number: str = "") -> str:
    boxes = "".join(
        f'<div style="grid-column:span {box.span}"><small>{escape(box.label)}</small>'
        f"{sheet_number if box.label == SHEET_NUMBER else escape(box.text)}</div>"
        for row in title_rows(document)
        for box in row
    )
    return f'<div class="sc-title-block">{boxes}</div>'


def page_of(document: Document) -> str:
    """A browser repeats a table's head and foot on each printed page, so the page is one table."""
    title = "" if document.has_cover else f"{_title(document.title, 'sc-h0')}\n"
    head, body, foot = (
        f'<tr><td><div class="seacalc-sheet {NO_MATHJAX}">{each}</div></td></tr>'
        for each in (
            title_block_of(document, "at page foot"),
            title + _blocks(document),
            _footer(document),
        )
    )
    paper = f"@page{{size:{document.paper};margin:15mm;{_SHEET_OF}}}"
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<link rel="icon" href="data:,"><title>{escape(document.title)}</title>{style()}'
        f'<style>{paper}</style></head>\n<body class="seacalc-page"><table role="presentation">'
        f"<thead>{head}</thead><tbody>{body}</tbody><tfoot>{foot}</tfoot></table></body></html>\n"
    )


@cache
def style() -> str:
    """The style sheet, with the maths font inside it."""
    assets = files("seacalc.engine.sheet") / "assets"
    font = base64.b64encode((assets / "maths.woff2").read_bytes()).decode()
    face = f'@font-face{{font-family:"seacalc maths";src:url(data:font/woff2;base64,{font})}}'
    return f"<style>{face}\n{(assets / 'sheet.css').read_text(encoding='utf-8')}</style>"


def fragment_of(document: Document, *, boxed: bool = False) -> str:
    """With `boxed`, under the title block of a printed page."""
    listed = () if boxed else document.title_block
    entries = "".join(f"<div><b>{label}</b> {escape(text)}</div>" for label, text in listed)
    parts = [
        f'<div class="seacalc-sheet {NO_MATHJAX}">',
        title_block_of(document) if boxed else "",
        f"<header>{'' if document.has_cover else _title(document.title, 'sc-title')}",
        f"{entries}</header>",
        _blocks(document),
        f"{_footer(document)}</div>",
    ]
    return "\n".join(parts)


def _title(text: str, kind: str, attributes: str = "") -> str:
    return f'<div class="{kind}"{attributes} role="heading" aria-level="1">{escape(text)}</div>'


def _blocks(document: Document) -> str:
    return "\n".join([_block(block, document) for block in document.blocks])


def _footer(document: Document) -> str:
    return f"<footer>{escape(document.footer)}</footer>"


def text_html(text: Text) -> str:
    parts = []
    for part in text:
        if isinstance(part, str):
            parts.append(escape(part))
        elif isinstance(part, Math):
            parts.append(_MATHS.get()(part.latex))
        elif isinstance(part, Mark):
            parts.append(f'<b class="sc-mark" title="Changed in this revision">{escape(part.text)} </b>')
        else:
            parts.append(f'<strong class="sc-{"good" if part.good else "bad"}">{escape(part.text)}</strong>')
    return "".join(parts)


def _block(block: Block, document: Document) -> str:
    match block:
        case Equation(description, sides, source):
            maths = "".join(
                f"<span>{''.join([_MATHS.get()(piece, display=True) for piece in side])}</span>"
                for side in sides
            )
            return _with_margin(
                f'<small>{text_html(description)}</small><div class="sc-maths">{maths}</div>', source
            )
        case Heading(text, level):
            return f'<div class="sc-h{level}" role="heading" aria-level="{level + 1}">{text_html(text)}</div>'
        case Paragraph(items=items) if items:
            return f'<p class="sc-items">{" ".join(f"<span>{text_html(each)}</span>" for each in items)}</p>'
        case Paragraph(text, source):
            paragraph = f"<p>{text_html(text)}</p>"
            return _with_margin(paragraph, source) if source else paragraph
        case Bullets(items):
            return f"<ul>{''.join(f'<li>{text_html(item)}</li>' for item in items)}</ul>"
        case Table():
            return _table(block)
        case Figures(drawings):
            return f'<div class="sc-figures">{"".join(map(_figure, drawings))}</div>'
        case Cover(contents):
            links = (
                f'<div><a href="#sc-part-{n}">{escape(title)}</a></div>' for n, title in enumerate(contents)
            )
            facts = "".join(map(_table, cover_tables(document, block)))
            return f"{_title(document.title, 'sc-cover')}{facts}<nav><b>Contents</b>{''.join(links)}</nav>"
        case Part(title, number, new_page):
            anchor = "" if number is None else f' id="sc-part-{number}"'
            return _title(title, "sc-h0 sc-new-page" if new_page else "sc-h0", anchor)


def _with_margin(body: str, source: str) -> str:
    return f'<div class="sc-step"><div>{body}</div><cite>{escape(source)}</cite></div>'


def _table(table: Table) -> str:
    def row(cells: list[Text], tag: str) -> str:
        pairs = zip(cells, table.align, strict=True)
        return (
            "<tr>"
            + "".join([f'<{tag} class="sc-{a}">{text_html(cell)}</{tag}>' for cell, a in pairs])
            + "</tr>"
        )

    caption = f"<caption>{text_html(table.caption)}</caption>" if table.caption else ""
    body = "".join([row(cells, "td") for cells in table.rows])
    return f"<table>{caption}<thead>{row(table.header, 'th')}</thead><tbody>{body}</tbody></table>"


def _figure(drawing: Drawing) -> str:
    from seacalc.engine.drawing.canvas import picture_of

    picture = base64.b64encode(picture_of(drawing, "svg")).decode()
    caption = text_html(text_of(drawing.caption))
    return (
        f'<figure style="width:{drawing.size[0]}in"><img alt="{escape(drawing.plain_caption)}" '
        f'src="data:image/svg+xml;base64,{picture}">'
        f"<figcaption>{caption}</figcaption></figure>"
    )
