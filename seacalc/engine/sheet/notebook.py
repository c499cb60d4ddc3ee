"""A document as a notebook's output, which must read rightly even after it has been sanitised.

A notebook that is not trusted loses its scripts, styles and MathML tags, but keeps the text inside
those tags, so that a half would read "12". The maths is therefore LaTeX, which the front end
typesets. Where scripts run, one puts the MathML in its place, which is quicker and needs no network.
"""

import json
import re
from html import escape

from seacalc.engine.sheet.document import Document
from seacalc.engine.sheet.html import NO_MATHJAX, fragment_of, maths_written_by, style
from seacalc.engine.sheet.mathml import mathml_of

_SWAP = (
    "(maths => document.currentScript.previousElementSibling.querySelectorAll('.sc-tex').forEach("
    "(each, at) => { each.outerHTML = maths[at]; }))"
)
_TYPESET = NO_MATHJAX.replace("ignore", "process")
_DISPLAY = r"\displaystyle "
_OPEN, _CLOSE = "\x01", "\x02"  # No printable text holds these.


def output_of(document: Document) -> str:
    formulas: list[tuple[str, bool]] = []

    def noted(latex: str, *, display: bool = False) -> str:
        formulas.append((latex, display))
        return f"{_OPEN}{len(formulas) - 1}{_CLOSE}"

    with maths_written_by(noted):
        html = fragment_of(document)
    in_order: list[str] = []

    def as_latex(mark: re.Match[str]) -> str:
        latex, display = formulas[int(mark[1])]
        in_order.append(mathml_of(latex, display=display))
        written = _DISPLAY * display + escape(latex.strip(), quote=False)
        return f'<span class="sc-tex {_TYPESET}">${written}$</span>'

    html = re.sub(f"{_OPEN}(\\d+){_CLOSE}", as_latex, _with_delimiters_parted(html))
    maths = json.dumps(in_order).replace("</", r"<\/")
    return f"{style()}{html}<script>{_SWAP}({maths})</script>"


def _with_delimiters_parted(html: str) -> str:
    """MathJax reads nothing across two elements, so a user's $ and \\( stay text if classes are stripped."""
    return re.sub(r"(<[^>]*>)|[$\\]", lambda found: found[1] or f"<span>{found[0]}</span>", html)
