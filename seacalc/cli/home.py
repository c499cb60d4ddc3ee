"""The home page of `seacalc dashboard`: the calcs by topic, each with a picture and a sentence."""

import re
from functools import cache
from html import escape
from importlib.resources import files

from seacalc import catalogue
from seacalc.engine.drawing.symbols import plain_words

_PIXELS = 500


@cache
def home_page() -> str:
    sections = [
        f"<section><h2>{escape(title)}</h2>"
        f"<div>{''.join(map(_card, catalogue.in_topic(topic)))}</div></section>"
        for topic, title in catalogue.TOPICS.items()
    ]
    page = (files("seacalc.cli") / "home.html").read_text(encoding="utf-8")
    return page.replace("<!-- calcs -->", "\n".join(sections))


@cache
def picture_of(name: str) -> bytes:
    """The first figure of its example, as PNG."""
    from seacalc.engine.drawing.canvas import Canvas

    calc = catalogue.find(name)
    assert calc.figures
    drawing = calc.figures(calc(**calc.example))[0]
    return Canvas(drawing.size, dpi=_PIXELS / drawing.size[0]).picture(drawing)


def _card(name: str) -> str:
    calc = catalogue.find(name)
    description = plain_words(calc.description)
    sentence = re.split(r"(?<=[a-z)]{2}\.) (?=[A-Z])", description)[0]
    words = " ".join([name, calc.title, description]).lower().replace("_", " ")
    return (
        f'<a href="/voila/render/{name}.ipynb" data-words="{escape(words)}">'
        f'<img src="/pictures/{name}.png" alt="" loading="lazy">'
        f"<b>{escape(calc.title)}</b><span>{escape(sentence)}</span><code>{name}</code></a>"
    )
