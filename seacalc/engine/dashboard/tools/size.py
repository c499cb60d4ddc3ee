"""A button that moves one input to the least, or the greatest, value that passes every check."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.scope import walk
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.explore.sizing import size
from seacalc.engine.explore.sizing_remarks import annotate

# What a designer sizes first.
_USUAL_NAMES, _USUAL_WORDS = ("b", "B", "L", "W"), ("width", "breadth", "thickness", "diameter", "length")


def tool_for(board: Any) -> Any:
    names = [each.name for each in board.calc.numbers]
    if not names or not any(isinstance(step, Check) for step in walk(board.calc.steps)):
        return None
    options = [
        (f"{word} {name}", (name, word == "greatest")) for word in ("least", "greatest") for name in names
    ]
    target = widgets.Dropdown(options=options, value=_first_offer(board.calc.numbers), tooltip="What to size")
    button = widgets.Button(description="Size", tooltip="Find the value that just passes every check")
    button.on_click(lambda _: _size(board, *target.value))
    return widgets.HBox([button.add_class("sc-size"), target.add_class("sc-size-target")])


def _first_offer(inputs: Sequence[Input]) -> tuple[str, bool]:
    """The least width or the like. A height is a load, so of that the greatest is wanted."""
    found = [each for name in _USUAL_NAMES for each in inputs if each.name == name]
    found += [each for word in _USUAL_WORDS for each in inputs if word in each.description.lower()]
    first = (found or inputs)[0]
    return first.name, first.name == "H" or "height" in first.description.lower()


def _size(board: Any, name: str, greatest: bool) -> None:
    try:
        sizing = size(board.calc, name, board.inputs, greatest=greatest)
    except (InputError, NoSolution) as error:
        board.alert(f"{name} could not be sized.", error)
    else:
        board.load(sizing.inputs, remark=partial(annotate, sizing=sizing))
