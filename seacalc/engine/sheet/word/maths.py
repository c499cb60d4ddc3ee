"""Word's own maths, OMML: converted by pandoc, and broken into lines that fit the page."""

import io
import zipfile
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from seacalc.engine.sheet.extra import converted_maths
from seacalc.engine.sheet.notation import with_plain_primes

NAMESPACE = "http://schemas.openxmlformats.org/officeDocument/2006/math"
ElementTree.register_namespace("m", NAMESPACE)

_M = f"{{{NAMESPACE}}}"
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_EMPTY, _QUAD = "\u200b", "\u2001"
# Unless these are normal text, LibreOffice drops the space and sets the names in italics.
_AS_TEXT = {_QUAD: "\u2003", "max": "max", "min": "min"}
_WIDTHS = {"=<>≤≥≠+−×": 0.95, "mwMW\u2003": 1.0, "⋅°": 0.55, " .,/:fijlt()\u2009": 0.36}
_WIDTH_OF = {letter: width for letters, width in _WIDTHS.items() for letter in letters}
_SCRIPTS = {"sub": "subscript", "sup": "superscript"}
# Unless text comes first, LibreOffice centres a line, or shows an error if it starts with an operator.
_FLUSH, _INDENT = (
    f'<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">{space}</m:t></m:r>'
    for space in ("\u200a", "\u2003")
)
_LEFT_ALIGNED = (
    '<m:mPr><m:baseJc m:val="top"/><m:mcs><m:mc><m:mcPr><m:count m:val="1"/><m:mcJc m:val="left"/>'
    "</m:mcPr></m:mc></m:mcs></m:mPr>"
)


class Run(NamedTuple):
    """A stretch of maths that ordinary text can show."""

    text: str
    italic: bool
    script: str


class Maths:
    """Formulas, by their LaTeX. Widths are estimates, in ems."""

    def __init__(self, formulas: Sequence[str]) -> None:
        distinct = list(dict.fromkeys(formulas))
        with zipfile.ZipFile(
            io.BytesIO(converted_maths([*map(with_plain_primes, distinct)], "docx"))
        ) as converted:
            body = ElementTree.fromstring(converted.read("word/document.xml"))
        self._trees = dict(zip(distinct, body.iter(f"{_M}oMath"), strict=True))
        for tree in self._trees.values():
            _tidy(tree)
            _mark_text(tree)

    def width(self, latex: str) -> float:
        return _width(self._trees[latex])

    def runs(self, latex: str) -> list[Run] | None:
        """A symbol or a number as text, which wraps and edits like its sentence. None if it is more."""
        tree = self._trees[latex]
        is_plain = not any(each.tag in (f"{_M}f", f"{_M}rad", f"{_M}bar", f"{_M}d") for each in tree.iter())
        return list(_runs(tree, "")) if is_plain else None

    def inline(self, latex: str) -> str:
        return f"<m:oMath>{self._xml([latex])}</m:oMath>"

    def equation(self, sides: Sequence[Sequence[str]], room: float) -> str:
        """One equation. LibreOffice does not wrap one, so a long one is a column of its lines."""
        lines: list[list[str]] = [[]]
        for side in sides:
            fits = sum(map(self.width, side)) <= room
            for run in [side] if fits else [[piece] for piece in side]:
                if len(lines[-1]) > (len(lines) == 1) and sum(map(self.width, (*lines[-1], *run))) > room:
                    lines.append([])
                lines[-1] += run
        first, *rest = map(self._xml, lines)
        if rest:
            spaced = (_FLUSH + first, *(_INDENT + line for line in rest))
            rows = "".join(f"<m:mr><m:e>{row}</m:e></m:mr>" for row in spaced)
            first = f"<m:m>{_LEFT_ALIGNED}{rows}</m:m>"
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        return f"<m:oMathPara>{left}<m:oMath>{first}</m:oMath></m:oMathPara>"

    def _xml(self, pieces: Sequence[str]) -> str:
        parts = (
            ElementTree.tostring(each, encoding="unicode") for latex in pieces for each in self._trees[latex]
        )
        return "".join(parts).replace(f' xmlns:m="{NAMESPACE}"', "")


def text_width(text: str) -> float:
    """In ems, of a wide font, since the reader's machine may put any in the place of Cambria."""
    return sum(_WIDTH_OF.get(letter) or (0.8 if letter.isupper() else 0.63) for letter in text)


def _tidy(tree: Element) -> None:
    """Drop the empty run of a {}, and a style beside 'normal text', which Word does not allow."""
    for parent in list(tree.iter()):
        for child in list(parent):
            is_empty = child.tag == f"{_M}r" and child.findtext(f"{_M}t") == _EMPTY
            if is_empty or (child.tag == f"{_M}sty" and parent.find(f"{_M}nor") is not None):
                parent.remove(child)


def _mark_text(tree: Element) -> None:
    for run in list(tree.iter(f"{_M}r")):
        if text := _AS_TEXT.get(run.findtext(f"{_M}t", "")):
            run.clear()
            SubElement(SubElement(run, f"{_M}rPr"), f"{_M}nor")
            SubElement(run, f"{_M}t", {_SPACE: "preserve"}).text = text


def _width(element: Element) -> float:
    tag = element.tag.removeprefix(_M)
    if tag == "t":
        return text_width(element.text or "")
    widths = [*map(_width, element)]
    if tag == "f":
        return max(widths) + 0.4
    return sum(widths) * (0.7 if tag in _SCRIPTS else 1) + {"d": 1.1, "rad": 1.0}.get(tag, 0)


def _runs(element: Element, script: str) -> Iterator[Run]:
    if element.tag == f"{_M}r":
        text = (element.findtext(f"{_M}t") or "").replace("\u2009", "\u00a0")
        italic = element.find(f"{_M}rPr") is None and text.isalpha()
        yield Run(text + "\u00a0" * (text in "<>≤≥="), italic, script)
        return
    for child in element:
        yield from _runs(child, _SCRIPTS.get(child.tag.removeprefix(_M), script))
