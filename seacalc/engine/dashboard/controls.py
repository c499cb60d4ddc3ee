"""A control's `typed` is what it would pass to the calc. Those here are for inputs that are not numbers."""

from collections.abc import Callable
from html import escape
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.inputs import Choice, Flag, Option
from seacalc.engine.core.levels import Level
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.units import superscripted
from seacalc.engine.core.value import Value
from seacalc.engine.dashboard.upload import Upload
from seacalc.engine.drawing.restating import ShownIn
from seacalc.engine.drawing.symbols import plain_words
from seacalc.engine.sheet.html import text_html
from seacalc.engine.sheet.working import text_of

Changed = Callable[[], None]
NOT_GIVEN = "not given"
_IN_RED = 'style="color:var(--verdict)"'


class Control:
    """An input that has no control of its own keeps the value that it started with."""

    widget: Any = None

    def __init__(self, field: Any, start: object, changed: Changed) -> None:
        self.typed = start

    def show(self, typed: object) -> None:
        """Take a new value without reporting a change."""
        self.typed = typed

    def follow(self, value: Value | None, base: Level | None = None) -> None:
        """Show the value that the calc used, when none was typed. `base` is where heights start from."""

    def offer(self, supplied: object) -> None:
        """Show what an earlier result supplies, and leave it untyped."""

    def show_in(self, shown_in: ShownIn | None) -> None:
        """Change the units that it shows, and no value."""


class _PickerControl(Control):
    def __init__(self, field: Option, start: object, changed: Changed, picker: Any) -> None:
        self.field, self.picker, self._changed = field, picker, changed
        self.picker.observe(self._picked, "value")
        self.show(start)

    def show(self, typed: object) -> None:
        self.picker.unobserve(self._picked, "value")
        value = self.field.default if typed is None else self.field.read(typed)
        self.picker.value = "" if value is None else value
        self.picker.observe(self._picked, "value")
        self.typed = typed

    def _picked(self, change: Any) -> None:
        self.typed = None if change["new"] == "" else change["new"]
        self._changed()


class ChoiceControl(_PickerControl):
    def __init__(self, field: Choice, start: object, changed: Changed) -> None:
        options = [(choice.replace("_", " "), choice) for choice in field.choices]
        super().__init__(field, start, changed, widgets.Dropdown(options=options))
        self.widget = _beside_its_label(field, self.picker)


class FlagControl(_PickerControl):
    def __init__(self, field: Flag, start: object, changed: Changed) -> None:
        super().__init__(
            field, start, changed, widgets.Checkbox(description=plain_words(field.description), indent=False)
        )
        self.widget = self.picker


class ListedControl(_PickerControl):
    def __init__(self, field: Any, start: object, changed: Changed) -> None:
        options = [(NOT_GIVEN, ""), *((superscripted(each), field.read(each)) for each in field.choices)]
        super().__init__(field, start, changed, widgets.Dropdown(options=options))
        self.widget = _beside_its_label(field, self.picker)


class UploadControl(Control):
    """An upload, or the input's own `sample`, or none. A file that is refused leaves the last one in use."""

    def __init__(self, field: Any, start: object, changed: Changed) -> None:
        self.field, self._changed = field, changed
        self.status = widgets.HTML().add_class("sc-record")
        self.upload = Upload("Upload", self._uploaded)
        buttons = [self.upload.widget, self._button(field.sample.capitalize(), field.sample)]
        buttons += [] if field.required else [self._button("None", None)]
        for button in buttons:
            button.layout.width = "auto"
        self.widget = widgets.VBox([_beside_its_label(field, *buttons), self.status])
        self.show(start)

    def show(self, typed: object) -> None:
        """The record is kept as read, so that moving a slider does not read its file again."""
        self.typed = record = None if typed is None else self.field.read(typed)
        self.status.value = escape(self.field.summary(record)) if record else NOT_GIVEN

    def _button(self, words: str, typed: object) -> Any:
        button = widgets.Button(description=words)
        button.on_click(lambda _: self._take(typed))
        return button

    def _take(self, typed: object) -> None:
        self.show(typed)
        self._changed()

    def _uploaded(self, name: str, content: bytes) -> None:
        try:
            record = self.field.uploaded(name, content)
        except Unreadable as error:
            self.show(self.typed)
            refusal = escape(f"{name} was not used: {str(error).rstrip('.')}.")
            self.status.value += f'<div role="alert" class="sc-bad"><b {_IN_RED}>{refusal}</b></div>'
        else:
            self._take(record)


class TextControl(Control):
    """Words or a level. An empty box gives none."""

    def __init__(self, field: Option, start: object, changed: Changed) -> None:
        self._changed = changed
        hint = "as in +4.5 mCD" if field.control == "level" else NOT_GIVEN
        self.box = widgets.Text(continuous_update=False, placeholder=hint)
        self.box.observe(self._entered, "value")
        self.widget = _beside_its_label(field, self.box).add_class("sc-words")
        self.show(start)

    def show(self, typed: object) -> None:
        self.box.unobserve(self._entered, "value")
        self.typed, self.box.value = typed, "" if typed is None else str(typed)
        self.box.observe(self._entered, "value")

    def _entered(self, _: object) -> None:
        self.typed = self.box.value.strip() or None
        self._changed()


def _beside_its_label(field: Option, *parts: Any) -> Any:
    label = widgets.HTML(text_html(text_of(field.description))).add_class("sc-label")
    return widgets.HBox([label, *parts]).add_class("sc-row")
