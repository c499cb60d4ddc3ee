"""Controls on the left, the verdict and pictures on the right, and the live sheet below."""

import asyncio
import base64
import os
import time
from collections.abc import Callable, Mapping
from functools import cache
from html import escape
from importlib.resources import files
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.dashboard import HOME
from seacalc.engine.dashboard.case import Case, Reporter
from seacalc.engine.dashboard.connection import Connection
from seacalc.engine.dashboard.controls import Control
from seacalc.engine.dashboard.number_control import NumberControl
from seacalc.engine.dashboard.page import Page
from seacalc.engine.dashboard.panel import Panel, start_of
from seacalc.engine.dashboard.pictures import CurveCard, DrawingCard
from seacalc.engine.dashboard.tools import case_files, reset
from seacalc.engine.dashboard.tools.size import SizeTool
from seacalc.engine.dashboard.verdict import trouble_html, verdict_html
from seacalc.engine.drawing.restating import ShownIn
from seacalc.engine.drawing.symbols import plain_words
from seacalc.engine.files.catalogue import Catalogue
from seacalc.engine.sheet.build import document_of, restated
from seacalc.engine.sheet.customary import customary
from seacalc.engine.sheet.html import NO_MATHJAX, fragment_of, style
from seacalc.engine.sheet.text import headline_of

# Laying a sheet out takes a browser far longer than a move, so it waits for the slider to rest.
_REST = 0.25
_SLOW_CURVE = 0.04  # Seconds, from which the curve waits too.

Remark = Callable[[Outcome], None]


class Dashboard:
    """`reporter` makes the report of a project. With no `inputs`, it waits for a file."""

    def __init__(
        self,
        calc: Definition,
        inputs: Mapping[str, object] | None,
        catalogue: Catalogue | None = None,
        reporter: Reporter | None = None,
    ) -> None:
        self.catalogue = catalogue or Catalogue({})
        if inputs is not None:
            calc.read(start := calc.folded(start_of(calc, inputs)))
        self.result: Outcome | None = None
        self._remark: Remark | None = None
        self._pending: asyncio.TimerHandle | None = None
        self._panels: dict[Definition, Panel] = {}
        self._curve_seconds, self._moved = 0.0, ""
        self._settled: tuple[object, object] = (None, None)

        self.verdict = widgets.HTML().add_class("sc-verdict")
        self.aside = widgets.HTML().add_class("sc-aside")
        self.sheet = widgets.HTML().add_class("sc-live-sheet")
        self.drawing, self.curve = DrawingCard(self.redisplay), CurveCard(self.redisplay)
        self._name, self._cards = widgets.HTML().add_class("sc-name"), widgets.HBox().add_class("sc-cards")
        self._right = widgets.VBox([self.verdict, self.aside, self._cards]).add_class("sc-right")
        self._top = widgets.HBox().add_class("sc-top")
        self.size = SizeTool(self)
        self.case = Case(self, calc.name, reporter)
        self.widget = Page(self._still, self._closing)
        self.calc = calc
        if inputs is not None:
            self._use(calc, start)
            self.refresh(at_once=True)
        self._lay_out()

    @property
    def controls(self) -> dict[str, Control]:
        return self._panel.controls if self._panels else {}

    @property
    def inputs(self) -> dict[str, object]:
        return self._panel.inputs if self._panels else {}

    @property
    def shown_in(self) -> ShownIn | None:
        return customary if self.case.layout.units == "US" else None

    def load(self, inputs: Mapping[str, object], calc: Definition | None = None) -> None:
        """Set every control at once, if need be those of another calc. Unreadable inputs change nothing."""
        calc = calc or self.calc
        try:
            calc.read(inputs)
        except NoSolution:
            pass  # Such inputs are sound, and the board says why they have no answer.
        else:
            inputs = calc.folded(inputs)
        self._use(calc, inputs)
        self._remark = None
        self.refresh()

    def remark(self, remark: Remark) -> None:
        """Recompute, and add to the result. What is added lasts until an input changes."""
        self._remark = remark
        self.refresh()

    def alert(self, headline: str, error: Exception) -> None:
        """Say why a button could not do its job, above the verdict, until the next change."""
        verdict = verdict_html(restated(self.result, self.case.layout)) if self.result else ""
        self.verdict.value = trouble_html(headline, error) + verdict

    def refresh(self, *, at_once: bool = False) -> None:
        """Recompute. Until that has worked, the old pictures and sheet are marked as stale."""
        try:
            self.result = Outcome(self.calc, self.inputs)
            if self._remark:
                self._remark(self.result)
        except NoSolution as error:
            self._show_trouble("There is no solution for these inputs.", error)
        except InputError as error:
            self._show_trouble("These inputs are impossible.", error)
        except Exception as error:
            self._show_trouble("This calc has a fault.", error)
            raise
        else:
            self.redisplay(at_once=at_once)

    def change_units(self) -> None:
        for panel in self._panels.values():
            panel.show_in(self.shown_in)
        self.redisplay()

    def redisplay(self, *, at_once: bool = False) -> None:
        """The verdict goes first, then the pictures, and the sheet once the slider rests."""
        if self._pending:
            self._pending.cancel()
        if self.result is None:
            return
        shown = restated(self.result, self.case.layout)
        self.verdict.value = verdict_html(shown)
        self.widget.remove_class("sc-stale")
        if self.calc.figures:
            self.drawing.show(shown)
        loop = None if at_once else _running_loop()
        curve_waits = bool(loop) and (self.calc.costly or self._curve_seconds > _SLOW_CURVE)
        if curve_waits:
            self.curve.widget.add_class("sc-waiting")
        else:
            self._draw_curve()
        self._panel.follow(self.result)
        if loop:
            self._pending = loop.call_later(_REST, self.settle, curve_waits)
        else:
            self.settle()

    def settle(self, with_curve: bool = False) -> None:
        """What waits for the slider to rest."""
        if self.result is None:
            return
        if with_curve:
            self._draw_curve()
        self.result.project = self.case.title_block(strict=False)
        self.sheet.value = fragment_of(document_of(self.result, layout=self.case.layout), boxed=True)
        self._say_where_it_acts(self.result)

    def _changed(self, name: str) -> None:
        self._remark, self._moved = None, name
        if not self.case.restores(name):
            self._list_inputs()
            self.refresh()

    def _say_where_it_acts(self, result: Outcome) -> None:
        """Of a control that changed nothing in view."""
        in_view = (self.verdict.value, self.drawing.image.value)
        worked = {n: each.number for n, each in result.scope.values.items() if n not in result.given}
        below = (worked, len(result.scope.log.lines), [*map(str, result.scope.log.assumptions)])
        words = ""
        if self._moved and in_view == self._settled[0]:
            effect = (
                "changes nothing with these other inputs"
                if below == self._settled[1]
                else "acts only on the sheet below"
            )
            words = f"{plain_words(self.calc.field(self._moved).description)}: this {effect}."
        self.aside.value, self._settled, self._moved = escape(words), (in_view, below), ""

    def _show_trouble(self, headline: str, error: Exception) -> None:
        self.result, self._settled, self.aside.value = None, (None, None), ""
        self.verdict.value = trouble_html(headline, error)
        self.widget.add_class("sc-stale")

    def _draw_curve(self) -> None:
        along, start = self.controls.get(self.curve.along.value), time.thread_time()
        if self.result and isinstance(along, NumberControl):
            self.curve.show(self.result, along.span, self.shown_in)
        self.curve.widget.remove_class("sc-waiting")
        self._curve_seconds = time.thread_time() - start

    def _use(self, calc: Definition, inputs: Mapping[str, object]) -> None:
        if calc in self._panels:
            self._panels[calc].show(inputs)
        else:
            self._panels[calc] = Panel(calc, inputs, self._changed)
            if self.shown_in:
                self._panels[calc].show_in(self.shown_in)
        self.calc, self._panel, self._moved = calc, self._panels[calc], ""
        home = os.environ.get(HOME)
        self._name.value = (f'<a href="{escape(home)}">All calcs</a> › ' if home else "") + escape(calc.title)
        self._cards.children = [self.drawing.widget] * bool(calc.figures) + [self.curve.widget] * bool(
            calc.numbers
        )
        self._top.children = [self._panel.widget, self._right]
        self._list_inputs()

    def _list_inputs(self) -> None:
        in_view = set(self._panel.widget.children)
        shown = [name for name, each in self.controls.items() if each.widget in in_view]
        self.curve.use(self.calc, shown)
        self.size.use(self.calc, shown)

    def _lay_out(self) -> None:
        hidden = f"<style>{_own_style()}.{self.widget.mark}{{display:none}}</style>"
        styles = widgets.HTML(style() + hidden, layout={"display": "none"})
        tools = [self.case.units, case_files.tool_for(self), reset.tool_for(self), self.size.widget]
        bar = widgets.HBox([self._name, *tools]).add_class("sc-bar-of-tools")
        self.widget.children = [
            styles,
            bar,
            self.case.navigation,
            Connection(self).widget,
            self._top,
            self.sheet,
        ]
        for name in ("seacalc-dashboard", *NO_MATHJAX.split()):
            self.widget.add_class(name)

    def _still(self) -> str:
        image = (self.drawing if self.calc.figures else self.curve).image
        source = f"data:image/{image.format};base64,{base64.b64encode(image.value).decode()}"
        said = headline_of(self.result) if self.result and self.result.verdicts else ""
        return (
            f'<p><b>{escape(self.calc.title)}.</b> {escape(said)}</p><img width="420" alt="" src="{source}">'
        )

    def _closing(self) -> list[Any]:
        """Widgets that may be out of view."""
        if self._pending:
            self._pending.cancel()
        return [self._panels, self.drawing.widget, self.curve.widget, self.case.spare()]


def _running_loop() -> asyncio.AbstractEventLoop | None:
    try:
        return asyncio.get_running_loop()
    except RuntimeError:
        return None


@cache
def _own_style() -> str:
    return (files("seacalc.engine.dashboard") / "dashboard.css").read_text(encoding="utf-8")
