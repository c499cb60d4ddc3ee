"""The words and colours that charts share."""

from seacalc.engine.core.inputs import Input
from seacalc.engine.core.message import message, uncapitalised
from seacalc.engine.core.units import superscripted
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.drawing.sketch import math_label

# Okabe and Ito's colours, which readers with colour blindness can tell apart, and three more.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#5d3a9b", "#8c564b", "#555555")
_DASHES = ("-", "--", "-.", ":")
NO_ANSWER = "0.88"


def colour(position: int) -> str:
    return _COLOURS[position % len(_COLOURS)]


def dashes(position: int) -> str:
    return _DASHES[position % len(_DASHES)]


def check_label(verdict: Verdict) -> str:
    return f"{verdict.title}, {uncapitalised(verdict.case)}" if verdict.case else verdict.title


def literal(text: str) -> str:
    """Text in which matplotlib will find no maths."""
    return text.replace("$", r"\$")


def axis_label(description: str, name: str, unit_text: str) -> str:
    words = literal(str(message(description)).split(" (")[0])
    return with_unit(f"{words}, {math_label(name)}" if words else math_label(name), unit_text)


def input_label(field: Input) -> str:
    return axis_label(field.description, field.name, field.unit)


def with_unit(label: str, unit_text: str) -> str:
    return f"{label} ({superscripted(unit_text)})" if unit_text else label
