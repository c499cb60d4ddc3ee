"""LaTeX to MathML, converted once for each shape of line and then filled with its numbers."""

import re
from functools import lru_cache

from latex2mathml.converter import convert

from seacalc.engine.sheet.notation import with_plain_primes

_NUMBER = re.compile(r"\\text\{[^}]*\}|(\d+(?:\.\d+)?)")
_MARK = "70707"
_SLOT = re.compile(_MARK + r"(\d{3})")
# latex2mathml's output, adjusted to what browsers draw well.
_BEFORE_A_SIGN = r'^<mrow>|&#x000(?:3D|28|2C|3C|3E);</mo>|&#x0226[045];</mo>|prefix">&#x0007C;</mo>'
_TIDY = {
    r"^<math[^>]*>|</math>$": "",
    r"<msup><mn>([\d.]+)</mn><mrow><mo>&#x02218;</mo></mrow></msup>": r"<mn>\1</mn><mtext>°</mtext>",
    r"<mo[^>]*>&#x02015;</mo>": '<mo stretchy="true">&#x0203E;</mo>',
    r"<mo>(min|max|ln|log|exp)</mo>": r"<mi>\1</mi>",
    r"<mi>&#x00394;</mi>": '<mi mathvariant="normal">&#x00394;</mi>',
    rf"({_BEFORE_A_SIGN})<mo>&#x02212;</mo>": r'\1<mo form="prefix" lspace="0" rspace="0">&#x02212;</mo>',
    r"<mrow ?/>": '<mspace width="0"></mspace>',
    r"<mspace ([^>]*?) ?/>": r"<mspace \1></mspace>",
}


def mathml_of(latex: str, *, display: bool = False) -> str:
    numbers: list[str] = []

    def to_slot(match: re.Match[str]) -> str:
        if not match[1]:
            return match[0]
        numbers.append(match[1])
        return f"{_MARK}{len(numbers) - 1:03}"

    body = _shape(_NUMBER.sub(to_slot, latex)).format(*numbers)
    return f'<math displaystyle="true">{body}</math>' if display else f"<math>{body}</math>"


@lru_cache(maxsize=8192)
def _shape(latex: str) -> str:
    is_tall = "\\frac" in latex or "\\sqrt" in latex
    mathml: str = convert(with_plain_primes(latex))
    mathml = mathml.replace(
        ' stretchy="true" fence="true"', ' fence="true"' if is_tall else ' stretchy="false"'
    )
    for pattern, replacement in _TIDY.items():
        mathml = re.sub(pattern, replacement, mathml)
    return _SLOT.sub(lambda slot: f"{{{int(slot[1])}}}", mathml.replace("{", "{{").replace("}", "}}"))
