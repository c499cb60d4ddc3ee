"""One control for each input. A control's `typed` is what it would pass to the calc."""

import math
from collections import deque
from collections.abc import Callable
from html import escape
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.inputs import Choice, Field, Flag, Input, Option
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.units import superscripted, unit
from seacalc.engine.core.value import Value, significant
from seacalc.engine.files.table_input import TableInput
from seacalc.engine.sheet.document import Math
from seacalc.engine.sheet.html import text_html
from seacalc.engine.sheet.notation import symbol_latex
from seacalc.engine.sheet.working import text_of

Changed = Callable[[], None]
_MOST_UNANSWERED = 50
_NOT_GIVEN = "not given"
_IN_RED = 'style="color:var(--verdict)"'


class Control:
    """An input that has no control of its own keeps the value that it started with."""

    widget: Any = None

    def __init__(self, field: Any, start: object, changed: Changed) -> None:
        self.typed = start

    def show(self, typed: object) -> None:
        """Take a new value without reporting a change."""
        self.typed = typed

    def follow(self, value: Value | None) -> None:
        """Show the value that the calc used, when none was typed."""


class NumberControl(Control):
    """A slider, and a box for any other value or unit. An empty box leaves the default."""

    def __init__(self, field: Input, start: object, changed: Changed) -> None:
        self.field, self.typed, self._changed = field, start, changed
        self._setting = False
        number = self._number(field.default if start is None else start)
        low, high, step = slider_range(field, number)
        if field.slider:
            # A start beyond the ends widens them by whole steps, so that the steps stay round numbers.
            first = field.slider[0]
            low = _tidy(first + math.floor((low - first) / step + 1e-9) * step)
            high = _tidy(first + math.ceil((high - first) / step - 1e-9) * step)
        self.slider = widgets.FloatSlider(low, min=low, max=high, step=step, readout=False)
        self._placed: deque[float] = deque(maxlen=_MOST_UNANSWERED)
        self._place(low if number is None else number)
        self.box = widgets.Text("" if start is None else self._text(start), continuous_update=False)
        self.follow(None if number is None else field.value(number * unit(field.unit).factor))
        self.slider.observe(self._slid, "value")
        self.box.observe(self._entered, "value")
        label = text_html([*text_of(field.description), ", ", Math(symbol_latex(field.name))])
        row = widgets.HBox(
            [self.slider, self.box, widgets.HTML(escape(superscripted(field.unit))).add_class("sc-unit")]
        )
        self.widget = widgets.VBox([widgets.HTML(label), row])

    def show(self, typed: object) -> None:
        self.typed = typed
        self._set(self.box, "" if typed is None else self._text(typed))
        if (number := self._number(typed)) is not None:
            self._place(number)

    def follow(self, value: Value | None) -> None:
        if self.typed is None:
            self.box.placeholder = value.digits() if value else _NOT_GIVEN
            if value:
                self._place(float(value) / unit(self.field.unit).factor)

    def _place(self, number: float) -> None:
        """Put the handle on the nearest step. A browser would do so itself, and report it as a move."""
        low, high, step = self.slider.min, self.slider.max, self.slider.step
        position = min(_tidy(low + round((min(max(number, low), high) - low) / step) * step), high)
        if not self._placed or self._placed[-1] != position:
            self._placed.append(position)
        self._set(self.slider, position)

    def _is_echo(self, position: float) -> bool:
        """A browser sends a position back, perhaps late, when its arithmetic alters the last digits."""
        for index, placed in enumerate(self._placed):
            if 0 < abs(position - placed) < 1e-3 * self.slider.step:
                for _ in range(min(index + 1, len(self._placed) - 1)):
                    self._placed.popleft()
                return True
        return False

    def _slid(self, _: object) -> None:
        if self._setting:
            return
        position = self.slider.value
        if not self._is_echo(position):
            self._placed.clear()
            self.typed = _tidy(position)
            self._set(self.box, self._text(self.typed))
            self._changed()
        elif abs(position - self._placed[-1]) > self.slider.step / 2:
            self._place(self._placed[-1])

    def _entered(self, _: object) -> None:
        if not self._setting:
            self.typed = self.box.value.strip() or None
            if (number := self._number(self.typed)) is not None:
                self._place(number)
            self._changed()

    def _set(self, widget: Any, value: object) -> None:
        self._setting = True
        try:
            widget.value = value
        finally:
            self._setting = False

    def _number(self, typed: object) -> float | None:
        try:
            return self.field.read(typed) / unit(self.field.unit).factor
        except Unreadable:
            return None

    def _text(self, typed: object) -> str:
        number = self._number(typed)
        return str(typed) if number is None else significant(number, 10)


def _tidy(number: float) -> float:
    return float(f"{round(number, 13):.10g}")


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
        self.widget = _under_its_label(field, self.picker)


class FlagControl(_PickerControl):
    def __init__(self, field: Flag, start: object, changed: Changed) -> None:
        super().__init__(field, start, changed, widgets.Checkbox(description=field.description, indent=False))
        self.widget = self.picker


class ListedControl(_PickerControl):
    def __init__(self, field: Any, start: object, changed: Changed) -> None:
        options = [(_NOT_GIVEN, ""), *((superscripted(each), field.read(each)) for each in field.choices)]
        super().__init__(field, start, changed, widgets.Dropdown(options=options))
        self.widget = _under_its_label(field, self.picker)


class UploadControl(Control):
    """An upload, or the input's own `sample`, or none. A file that is refused leaves the last one in use."""

    def __init__(self, field: Any, start: object, changed: Changed) -> None:
        self.field, self._changed = field, changed
        self.status = widgets.HTML().add_class("sc-record")
        self.upload = widgets.FileUpload(description="Upload")
        self.upload.observe(self._uploaded, "value")
        buttons = [self.upload, self._button(field.sample.capitalize(), field.sample)]
        buttons += [] if field.required else [self._button("None", None)]
        for button in buttons:
            button.layout.width = "auto"
        self.widget = _under_its_label(field, widgets.HBox(buttons), self.status)
        self.show(start)

    def show(self, typed: object) -> None:
        """The record is kept as read, so that moving a slider does not read its file again."""
        self.typed = record = None if typed is None else self.field.read(typed)
        self.status.value = escape(self.field.summary(record)) if record else _NOT_GIVEN

    def _button(self, words: str, typed: object) -> Any:
        button = widgets.Button(description=words)
        button.on_click(lambda _: self._take(typed))
        return button

    def _take(self, typed: object) -> None:
        self.show(typed)
        self._changed()

    def _uploaded(self, _: object) -> None:
        for file in self.upload.value:
            self.upload.value = ()
            try:
                record = self.field.uploaded(file["name"], bytes(file["content"]))
            except Unreadable as error:
                self.show(self.typed)
                refusal = escape(f"{file['name']} was not used: {str(error).rstrip('.')}.")
                self.status.value += f'<div role="alert" class="sc-bad"><b {_IN_RED}>{refusal}</b></div>'
            else:
                self._take(record)


class TableControl(Control):
    """A row to a line. It is read on leaving the box, and an empty box gives no table."""

    def __init__(self, field: TableInput, start: object, changed: Changed) -> None:
        self.field, self._changed = field, changed
        self.box = widgets.Textarea(
            placeholder=f"{field.columns[0].name}=...", rows=8, continuous_update=False
        )
        self.box.layout.width = "auto"
        self.box.observe(self._entered, "value")
        hint = widgets.HTML(escape(f"A {field.row} to a line: {field.legend}."))
        self.widget = _under_its_label(field, self.box, hint)
        self.show(start)

    def show(self, typed: object) -> None:
        self.box.unobserve(self._entered, "value")
        self.box.value = "" if typed is None else self.field.read(typed).as_text()
        self.box.observe(self._entered, "value")
        self.typed = typed

    def _entered(self, _: object) -> None:
        """As a list of lines, since a dashboard may not read the server's files."""
        text = self.box.value.strip()
        self.typed = [text] if self.field.names_a_file(text) else text or None
        self._changed()


def _under_its_label(field: Option, *parts: Any) -> Any:
    return widgets.VBox([widgets.HTML(text_html(text_of(field.description))), *parts])


CONTROLS: dict[str, type[Control]] = {
    "slider": NumberControl,
    "menu": ChoiceControl,
    "switch": FlagControl,
    "optional menu": ListedControl,
    "upload": UploadControl,
    "table": TableControl,
}


def control_for(field: Field, start: object, changed: Changed) -> Control:
    control = CONTROLS.get(field.control, Control)(field, start, changed)
    if control.widget is not None:
        control.widget.add_class("sc-control").add_class(f"sc-input-{field.name}")
    return control


def slider_range(field: Input, start: float | None) -> tuple[float, float, float]:
    """The input's own slider, or its usual range, or a span about its start; always reaching that."""
    if field.slider:
        low, high, step = field.slider
    else:
        size = abs(start or 1.0)
        low, high = field.usual or (min(0.0, 2 * (start or 0.0)), 2 * size)
        step = 1.0 if field.whole else float(f"1e{f'{(high - low) / 50:e}'.partition('e')[2]}")
        for relation, limit, expr in field.bounds:
            inside = 0 if "=" in relation else step
            if expr is None:
                low = max(low, float(limit) + inside) if ">" in relation else low
                high = min(high, float(limit) - inside) if "<" in relation else high
    return (low, high, step) if start is None else (min(low, start), max(high, start), step)
