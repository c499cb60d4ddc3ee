"""A list of a result's drawings, from which to choose the one on the dashboard."""

from collections.abc import Callable, Sequence

import ipywidgets as widgets

from seacalc.engine.drawing.drawing import Drawing

_AUTOMATIC = "Automatic"


class ViewPicker:
    def __init__(self, changed: Callable[[], None]) -> None:
        self._listing = False
        self.widget = widgets.Dropdown(options=[_AUTOMATIC], description="Show").add_class("sc-view")
        self.widget.observe(lambda _: None if self._listing else changed(), "value")

    def chosen_from(self, drawings: Sequence[Drawing]) -> Drawing:
        """The chosen drawing while the result has it, and otherwise the one marked as live."""
        by_name = {each.name: each for each in drawings}
        chosen, names = self.widget.value, (_AUTOMATIC, *by_name)
        if names != self.widget.options:
            self._listing = True
            self.widget.options = names
            self.widget.value = chosen if chosen in by_name else _AUTOMATIC
            self._listing = False
        return by_name.get(chosen) or next((each for each in drawings if each.live), drawings[0])
