"""Controls on the left, the verdict and pictures on the right, and the live sheet below."""

import asyncio
from collections.abc import Callable, Mapping
from html import escape
from importlib.resources import files
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.dashboard.case import Case
from seacalc.engine.dashboard.connection import Connection
from seacalc.engine.dashboard.controls import NumberControl, control_for
from seacalc.engine.dashboard.tools import tools_for
from seacalc.engine.dashboard.verdict import trouble_html, verdict_html
from seacalc.engine.dashboard.view_picker import ViewPicker
from seacalc.engine.drawing.curve import Curves
from seacalc.engine.drawing.live_canvas import LiveCanvas
from seacalc.engine.files.catalogue import Catalogue
from seacalc.engine.sheet.build import document_of
from seacalc.engine.sheet.html import NO_MATHJAX, fragment_of, style

# Laying a sheet out takes a browser far longer than a move, so it waits for the slider to rest.
_SHEET_DELAY = 0.25
_PICTURE_INCHES = (4.2, 3.2)

Remark = Callable[[Outcome], None]


class Dashboard:
    def __init__(
        self, calc: Definition, inputs: Mapping[str, object], catalogue: Catalogue | None = None
    ) -> None:
        self.calc, self.catalogue = calc, catalogue or Catalogue({})
        complete = all(each.name in inputs for each in calc.fields if each.required)
        start = dict(inputs) if inputs and complete else calc.example | dict(inputs)
        calc.read(start)
        self.controls = {
            each.name: control_for(each, start.get(each.name), self.refresh) for each in calc.fields
        }
        self.result: Outcome | None = None
        self._pending: asyncio.TimerHandle | None = None
        self._canvases = LiveCanvas(_PICTURE_INCHES), LiveCanvas(_PICTURE_INCHES)
        self._curves = Curves()

        self.verdict = widgets.HTML().add_class("sc-verdict")
        self.picture = widgets.Image(format="png").add_class("sc-picture")
        self.curve = widgets.Image(format="png").add_class("sc-curve")
        self.sheet = widgets.HTML().add_class("sc-live-sheet")
        self.view = ViewPicker(self.refresh)
        self.along = self._curve_picker()
        self.case = Case(self)
        self.widget = self._laid_out()
        self.refresh(at_once=True)

    @property
    def inputs(self) -> dict[str, object]:
        return {name: each.typed for name, each in self.controls.items() if each.typed is not None}

    def load(self, inputs: Mapping[str, object], *, remark: Remark | None = None) -> None:
        """Set every control at once. Inputs that cannot be read change nothing.

        `remark` may add to the result. What it adds lasts until the next change.
        """
        self.calc.read(inputs)
        for name, control in self.controls.items():
            control.show(inputs.get(name))
        self.refresh(remark=remark)

    def alert(self, headline: str, error: Exception) -> None:
        """Say why a button could not do its job, above the verdict, until the next change."""
        self.verdict.value = trouble_html(headline, error) + (
            verdict_html(self.result) if self.result else ""
        )

    def refresh(self, *, at_once: bool = False, remark: Remark | None = None) -> None:
        """Recompute. Until that has worked, the old pictures and sheet are marked as stale."""
        if self._pending:
            self._pending.cancel()
        try:
            self.result = result = Outcome(self.calc, self.inputs)
            if remark:
                remark(result)
            self.verdict.value = verdict_html(result)
            for name, control in self.controls.items():
                control.follow(result.scope.values.get(name))
            self._draw(result)
        except InputError as error:
            self._show_trouble("These inputs are impossible.", error)
        except NoSolution as error:
            self._show_trouble("There is no solution for these inputs.", error)
        except Exception as error:
            self._show_trouble("This calc has a fault.", error)
            raise
        else:
            self.widget.remove_class("sc-stale")
            self._schedule_sheet(at_once)

    def _show_trouble(self, headline: str, error: Exception) -> None:
        self.result = None
        self.verdict.value = trouble_html(headline, error)
        self.widget.add_class("sc-stale")

    def _draw(self, result: Outcome) -> None:
        if drawings := self.calc.figures(result) if self.calc.figures else ():
            shown = self.view.chosen_from(drawings)
            self.picture.value = self._canvases[0].picture(shown)
            self._caption.value = escape(shown.caption)
        along = self.controls.get(self.along.value)
        if isinstance(along, NumberControl):
            given = result.given.get(along.field.name)
            ends = [
                along.slider.min,
                along.slider.max,
                *([float(given) / given.unit.factor] if given else []),
            ]
            names = self.calc.curve[1] if self.calc.curve else _plotted(result)
            self.curve.value = self._canvases[1].picture(
                self._curves.of(result, along.field, (min(ends), max(ends)), names)
            )

    def _schedule_sheet(self, at_once: bool) -> None:
        try:
            loop = None if at_once else asyncio.get_running_loop()
        except RuntimeError:
            loop = None
        if loop:
            self._pending = loop.call_later(_SHEET_DELAY, self._write_sheet)
        else:
            self._write_sheet()

    def _write_sheet(self) -> None:
        if self.result is not None:
            self.sheet.value = fragment_of(document_of(self.result))

    def _curve_picker(self) -> Any:
        options = [
            (f"{each.description}, {each.name}".replace("$", ""), each.name) for each in self.calc.numbers
        ]
        picker = widgets.Dropdown(options=options, description="Curve against")
        if self.calc.curve:
            picker.value = self.calc.curve[0]
        picker.observe(lambda _: self.refresh(), "value")
        return picker

    def _laid_out(self) -> Any:
        left = []
        for group in dict.fromkeys(each.group for each in self.calc.fields):
            members = [self.controls[each.name].widget for each in self.calc.fields if each.group == group]
            left += [widgets.HTML(escape(group)).add_class("sc-group"), *filter(None, members)]
        self._caption = widgets.HTML()
        cards = [widgets.VBox([self.picture, self._caption, self.view.widget])] if self.calc.figures else []
        cards += (
            [widgets.VBox([self.curve, widgets.HTML("Dots mark the present inputs."), self.along])]
            if self.calc.numbers
            else []
        )
        right = widgets.VBox([self.verdict, widgets.HBox(cards).add_class("sc-cards")]).add_class("sc-right")
        top = widgets.HBox([widgets.VBox(left).add_class("sc-left"), right]).add_class("sc-top")
        own_style = (files("seacalc.engine.dashboard") / "dashboard.css").read_text(encoding="utf-8")
        heading = widgets.HTML(f"{style()}<style>{own_style}</style>{escape(self.calc.title)}").add_class(
            "sc-name"
        )
        bar = widgets.HBox([heading, *tools_for(self)]).add_class("sc-bar-of-tools")
        board = widgets.VBox([bar, Connection(self).widget, top, self.sheet]).add_class("seacalc-dashboard")
        for name in NO_MATHJAX.split():
            board.add_class(name)
        return board


def _plotted(result: Outcome) -> list[str]:
    """Without a curve of its own, a calc plots its checks, its main results, or its last step."""
    return (
        [each.name for each in result.verdicts] or list(result.calc.results) or list(result.scope.values)[-1:]
    )
