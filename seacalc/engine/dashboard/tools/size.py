"""A button that moves one input to the least, or the greatest, value that passes every check."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.inputs import Field
from seacalc.engine.core.steps.checks import has_checks
from seacalc.engine.core.units import unit
from seacalc.engine.dashboard.number_control import NumberControl
from seacalc.engine.dashboard.pictures import menu_words
from seacalc.engine.explore.project_sizing import CUSTOMARY_STEPS
from seacalc.engine.explore.sizing import size
from seacalc.engine.explore.sizing_remarks import annotate

# In a calc that does not say, what a designer is likely to choose.
_USUAL_NAMES, _USUAL_WORDS = ("b", "B", "L"), ("width", "breadth", "thickness", "diameter")


class SizeTool:
    def __init__(self, board: Any) -> None:
        self._board, self._listed = board, None
        self.target = widgets.Dropdown(tooltip="What to size").add_class("sc-size-target")
        self.button = widgets.Button(
            description="Size", tooltip="Find the value that just passes every check"
        )
        self.button.add_class("sc-size").on_click(lambda _: self._size())
        self.widget = widgets.HBox([self.button, self.target])

    def use(self, calc: Definition, shown: Sequence[str]) -> None:
        """It starts on a dimension that a designer chooses. With none, it starts on nothing."""
        if (listed := (calc, list(shown))) == self._listed:
            return
        self._listed = listed  # type: ignore[assignment]
        numbers = [each for each in calc.numbers if each.name in shown]
        own = [calc.field(name) for name in calc.sized if name.partition(".")[0] in shown]
        first = own or ([] if calc.name in self._board.catalogue.names else _likely(numbers))
        words = menu_words([*first, *numbers])
        options = [
            (f"{word.capitalize()}: {words[name]}", (name, word == "greatest"))
            for word in ("least", "greatest")
            for name in words
        ]
        self.target.options = [("choose an input", None)] * (not first) + options
        self.target.index = 0
        self.widget.layout.display = None if options and has_checks(calc.steps) else "none"

    def _size(self) -> None:
        board = self._board
        if self.target.value is None:
            board.alert("Nothing was sized.", InputError("Choose an input in the menu beside the button."))
            return
        name, greatest = self.target.value
        control, own = board.controls.get(name), unit(board.calc.field(name).unit)
        shown = (
            control.unit
            if isinstance(control, NumberControl)
            else board.shown_in(own)
            if board.shown_in
            else own
        )
        project, step = board.case.project, CUSTOMARY_STEPS.get(shown.text)
        try:
            sizing = project.size(name, greatest=greatest, step=step) if project.is_open else None
            inputs = board.calc.fed((), board.inputs)
            sizing = sizing or size(board.calc, name, inputs, greatest=greatest, step=step)
        except (InputError, NoSolution) as error:
            board.alert(f"{name} could not be sized.", error)
            return
        if isinstance(control, NumberControl):
            control.take(sizing.number * own.factor)
        else:
            table = name.partition(".")[0]
            board.controls[table].show(board.calc.folded(sizing.inputs)[table])
        board.remark(partial(annotate, sizing=sizing))


def _likely(inputs: Sequence[Field]) -> list[Field]:
    found = [each for name in _USUAL_NAMES for each in inputs if each.name == name]
    return found + [each for word in _USUAL_WORDS for each in inputs if word in each.description.lower()]
