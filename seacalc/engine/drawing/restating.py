"""A drawing that was made in SI, shown in other units: its labels, and the axes of a chart."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from seacalc.engine.core.units import Unit, superscripted, unit
from seacalc.engine.core.value import significant

ShownIn = Callable[[Unit], Unit]

_PRESENT: ContextVar[ShownIn | None] = ContextVar("shown_in", default=None)
_OF_FORCE = r"kN m/m|kN/m³|kN/m|kN|kPa"
_ANY = rf"{_OF_FORCE}|L/s/m|m/s²|m/s|m²|mm|km|m"
# A length in brackets after one in feet is there already as a translation.
_IN_TEXT = re.compile(
    rf"(?<![\w.])(?<!\()(\d+(?:\.\d+)?) ({_ANY})(?![\w/²³])|(?<![\w/])({_OF_FORCE})(?![\w/²³])"
)
_IN_AN_AXIS_LABEL = re.compile(rf"\(({_ANY})\)")


def kilo(si_number: float, unit_text: str = "kN/m") -> str:
    """The size of a force or a pressure, for a label whose caption gives the unit."""
    shown_in, own = _PRESENT.get(), unit(unit_text)
    return significant(abs(si_number) / (shown_in(own) if shown_in else own).factor, 3)


def restated_text(text: str, shown_in: ShownIn) -> str:
    def converted(found: re.Match[str]) -> str:
        old = _unit(found[2] or found[3])
        new = shown_in(old)
        number = found[1] and f"{significant(float(found[1]) * old.factor / new.factor, 3)} "
        return (number or "") + superscripted(new.text)

    return _IN_TEXT.sub(converted, text)


@contextmanager
def showing(shown_in: ShownIn | None) -> Iterator[None]:
    """Within this, `kilo` gives its numbers in these units."""
    token = _PRESENT.set(shown_in)
    try:
        yield
    finally:
        _PRESENT.reset(token)


@contextmanager
def restating(axes: Any, shown_in: ShownIn | None) -> Iterator[None]:
    with showing(shown_in):
        yield
    for each in dict.fromkeys([*axes.figure.axes, *axes.child_axes]) if shown_in else ():
        assert shown_in
        legend = each.get_legend()
        for text in (*each.texts, each.title, *(legend.get_texts() if legend else ())):
            text.set_text(restated_text(text.get_text(), shown_in))
        for axis in (each.xaxis, each.yaxis):
            _restate_axis(axis, shown_in)


def _restate_axis(axis: Any, shown_in: ShownIn) -> None:
    from matplotlib import ticker

    label = axis.get_label_text()
    if not (found := _IN_AN_AXIS_LABEL.search(label)):
        return
    new = shown_in(old := _unit(found[1]))
    scale, (low, high) = old.factor / new.factor, sorted(axis.get_view_interval())
    locator = ticker.LogLocator() if axis.get_scale() == "log" else ticker.MaxNLocator(6, steps=[1, 2, 5, 10])
    ticks = [each for each in locator.tick_values(low * scale, high * scale) if low <= each / scale <= high]
    axis.set_ticks([each / scale for each in ticks], [f"{each:.10g}" for each in ticks])
    axis.set_minor_locator(ticker.NullLocator())
    axis.set_label_text(label.replace(found[0], f"({superscripted(new.text)})"))


def _unit(text: str) -> Unit:
    return unit(text.replace("²", "2").replace("³", "3"))
