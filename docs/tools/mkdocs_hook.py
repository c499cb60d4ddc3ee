"""A hook for MkDocs: maths becomes MathML, so that the site needs no script and no network."""

import html
import re

from seacalc.engine.sheet.html import style
from seacalc.engine.sheet.mathml import mathml_of

_FONT = '<style>math { font-family: "seacalc maths", math; margin: 4px; }</style>'
_MATHS = re.compile(r"\$<code>(.*?)</code>\$")


def on_page_content(content: str, **_: object) -> str:
    typeset, count = _MATHS.subn(lambda found: mathml_of(html.unescape(found[1]), display=True), content)
    return style() + _FONT + typeset if count else content
