"""A slider, and a box for any other value or unit. A value stays in the unit that it was typed in."""

import math
import re
from collections import deque
from contextlib import suppress
from html import escape
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.inputs import Input
from seacalc.engine.core.levels import Level, level_in
from seacalc.engine.core.typed import Unreadable, unit_written
from seacalc.engine.core.units import superscripted, unit
from seacalc.engine.core.value import Value, significant
from seacalc.engine.dashboard.controls import NOT_GIVEN, Changed, Control
from seacalc.engine.drawing.restating import ShownIn
from seacalc.engine.sheet.document import Math
from seacalc.engine.sheet.html import text_html
from seacalc.engine.sheet.notation import symbol_latex
from seacalc.engine.sheet.working import text_of

_MOST_UNANSWERED = 50
_TYPED_FIGURES, _CONVERTED_FIGURES = 10, 5
_BARE = re.compile(r"[-+−]?[\d.,][\d., ]*(?:[eE][-+]?\d+)?")


class NumberControl(Control):
    """An empty box leaves the default. The label beside the box is the unit of a bare number."""

    def __init__(self, field: Input, start: object, changed: Changed) -> None:
        self.field, self._changed, self._own = field, changed, unit(field.unit)
        self.unit, self._datum, self._base = self._own, "", 0.0
        self._shown_in: ShownIn | None = None
        self._setting, self._scale = False, None
        self.widget: Any = None
        self._placed: deque[float] = deque(maxlen=_MOST_UNANSWERED)
        self.typed = start
        first = self._in_si(field.default if start is None else start)
        self._start = None if first is None else first / self._own.factor
        self.slider: Any = None
        self.box = widgets.Text(continuous_update=False)
        self._label = widgets.HTML().add_class("sc-unit")
        self.show(start)
        self.follow(None if first is None else field.value(first))
        self.box.observe(self._entered, "value")
        words = text_html([*text_of(field.description), ", ", Math(symbol_latex(field.name))])
        parts = [widgets.HTML(words).add_class("sc-label"), self.slider, self.box, self._label]
        self.widget = widgets.HBox(parts).add_class("sc-row")

    @property
    def span(self) -> tuple[float, float]:
        """That of its slider, in the input's own unit."""
        return self._range()[:2]

    @property
    def unit_label(self) -> str:
        return Level(0, self.unit.text, self._datum).label if self._datum else self.unit.text

    def show(self, typed: object) -> None:
        self.typed = typed
        self._adopt_unit_of(typed)
        self.unit = self._shown_in(self.unit) if self._shown_in else self.unit
        self._display()

    def show_in(self, shown_in: ShownIn | None) -> None:
        self._shown_in, self.unit = shown_in, shown_in(self._own) if shown_in else self._own
        self._display()

    def take(self, si_number: float) -> None:
        """A value that was worked out, as if it had been typed in the unit on show."""
        self.typed = self._as_typed(_tidy((si_number + self._origin) / self.unit.factor))
        self._display()

    def follow(self, value: Value | None, base: Level | None = None) -> None:
        if base and self._datum and base.metres != self._base:
            self._base = base.metres
            self._display()
        if self.typed is None:
            number = (float(value) + self._origin) / self.unit.factor if value else None
            self.box.placeholder = NOT_GIVEN if number is None else significant(float(f"{number:.5g}"), 5)
            if number is not None:
                self._place(number)

    @property
    def _origin(self) -> float:
        return self._base if self._datum else 0.0

    def _adopt_unit_of(self, typed: object) -> None:
        level, written = level_in(typed), None
        with suppress(Unreadable):
            written = unit(level.unit) if level else unit_written(typed, self._own)
        fits = written is not None and written.measures_the_same_as(self._own)
        is_other = fits and written and (written.factor != self._own.factor)
        self.unit, self._datum = (
            written if is_other and written else self._own,
            level.datum if level and fits else "",
        )

    def _display(self) -> None:
        self._label.value = escape(superscripted(self.unit_label))
        level = level_in(self.typed) if self._datum else None
        si_number = level.metres if level else self._in_si(self.typed)
        self._fit_slider()
        if si_number is None:
            self._set(self.box, "" if self.typed is None else str(self.typed))
            return
        number = si_number / self.unit.factor
        is_round = math.isclose(number, float(f"{number:.8g}"), rel_tol=1e-11)
        figures = _TYPED_FIGURES if is_round else _CONVERTED_FIGURES
        self._set(self.box, significant(float(f"{number:.{figures}g}"), figures))
        self._place(number)

    def _range(self) -> tuple[float, float, float]:
        low, high, step = slider_range(self.field, self._start)
        if self.field.slider:
            # A start beyond the ends widens them by whole steps, so that the steps stay round numbers.
            first = self.field.slider[0]
            low = _tidy(first + math.floor((low - first) / step + 1e-9) * step)
            high = _tidy(first + math.ceil((high - first) / step - 1e-9) * step)
        return low, high, step

    def _fit_slider(self) -> None:
        """In round steps of the unit on show. It is a new one, as a browser reports a new range as a move."""
        if (scale := (self.unit, self._origin)) == self._scale:
            return
        self._scale, (low, high, step) = scale, self._range()  # type: ignore[assignment]
        if scale != (self._own, 0.0):
            low, high = ((end * self._own.factor + self._origin) / self.unit.factor for end in (low, high))
            step = round_step(step * self._own.factor / self.unit.factor)
            low, high = (
                _tidy(math.ceil(low / step - 1e-9) * step),
                _tidy(math.floor(high / step + 1e-9) * step),
            )
        self._placed.clear()
        old, self.slider = self.slider, widgets.FloatSlider(low, min=low, max=high, step=step, readout=False)
        self.slider.observe(self._slid, "value")
        self._placed.append(low)
        if self.widget:
            self.widget.children = [self.slider if each is old else each for each in self.widget.children]
            old.unobserve(self._slid, "value")
            for each in (old.layout, old.style, old):
                each.close()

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
            self.typed = self._as_typed(_tidy(position))
            self._set(self.box, significant(_tidy(position), _TYPED_FIGURES))
            self._changed()
        elif abs(position - self._placed[-1]) > self.slider.step / 2:
            self._place(self._placed[-1])

    def _entered(self, _: object) -> None:
        if self._setting:
            return
        text = self.box.value.strip()
        self.typed = self._as_typed(text) if _BARE.fullmatch(text) else text or None
        if level_in(self.typed) or self._in_si(self.typed) is not None:
            self._adopt_unit_of(self.typed)
            self._display()
        self._changed()

    def _as_typed(self, number: float | str) -> object:
        if self.unit is self._own and not self._datum:
            return number
        return (
            f"{number if isinstance(number, str) else significant(number, _TYPED_FIGURES)} {self.unit_label}"
        )

    def _set(self, widget: Any, value: object) -> None:
        self._setting = True
        try:
            widget.value = value
        finally:
            self._setting = False

    def _in_si(self, typed: object) -> float | None:
        try:
            return self.field.read(typed)
        except Unreadable:
            return None


def _tidy(number: float) -> float:
    return float(f"{round(number, 13):.10g}")


def round_step(step: float) -> float:
    """The nearest of 1, 2 and 5 times a power of ten."""
    decade = 10.0 ** math.floor(math.log10(step))
    return _tidy(min((each * decade for each in (1, 2, 5, 10)), key=lambda each: abs(math.log(each / step))))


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
