"""A table input on a dashboard: a grid that is edited in place, or the summary of a long table."""

import re
from collections.abc import Callable
from functools import cache, partial
from html import escape
from importlib.resources import files
from typing import Any

import ipywidgets as widgets
import numpy as np

from seacalc.engine.core.cells import links_in
from seacalc.engine.core.inputs import Choice, Input
from seacalc.engine.core.link import Link, linked
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.units import Unit, superscripted, unit
from seacalc.engine.core.value import significant
from seacalc.engine.dashboard.controls import Changed, Control
from seacalc.engine.dashboard.upload import Upload
from seacalc.engine.drawing.symbols import GREEK
from seacalc.engine.files.table_input import BadCell, TableInput
from seacalc.engine.sheet.document import Math, Text
from seacalc.engine.sheet.html import text_html
from seacalc.engine.sheet.notation import symbol_latex
from seacalc.engine.sheet.working import text_of

Column = Input | Choice

_ROWS_OF_A_RECORD, _MOST_ROWS = 20, 50  # A table that can never pass the second is always a grid.
_MOST_ACROSS = 8  # With more columns than this, they run down the panel and the rows run across.
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,][\d., ]*(?:[eE][-+]?\d+)?")


class TableControl(Control):
    """`rows` holds each cell as it was given, so that neither a bad cell nor a change of units loses one."""

    def __init__(self, field: TableInput, start: object, changed: Changed) -> None:
        self.field, self._changed = field, changed
        self.rows: list[dict[str, object]] = []
        self.boxes: list[dict[str, Any]] = []  # By row and column. Those past the last row are spare.
        self.removers: list[Any] = []
        self._numbers: list[Any] = []
        self._shown_in: Callable[[Unit], Unit] | None = None
        self._long: Tabular | None = None
        self._most_edited = field.most_rows if field.most_rows <= _MOST_ROWS else _ROWS_OF_A_RECORD
        self._setting = False

        self.headings = {each.name: widgets.HTML().add_class("sc-heading") for each in field.columns}
        self._corners = [widgets.HTML(), widgets.HTML()]
        self.grid = widgets.GridBox().add_class("sc-grid")
        self.summary = widgets.HTML().add_class("sc-summary")
        self.status = widgets.HTML().add_class("sc-refusal")
        self.add = _button(f"Add a {field.row}", self._add_row)
        self.clear = _button("Clear", partial(self._take, None))
        self.upload = Upload("Upload", self._uploaded)
        label = widgets.HTML(f"<style>{_style()}</style>{text_html(text_of(field.description))}")
        buttons = widgets.HBox([self.add, self.upload.widget, self.clear]).add_class("sc-table-tools")
        self.widget = widgets.VBox([label, self.grid, self.summary, buttons, self.status])
        self.widget.add_class("sc-table")
        self.show(start)

    def show(self, typed: object) -> None:
        """The table is kept as read, so that moving a slider does not read its file again."""
        table = None if typed is None else self.field.read(typed)
        self._long = table if table is not None and len(table) > self._most_edited else None
        self.rows = [] if table is None or self._long else table.as_typed()
        links = list(links_in(typed))
        for position, heading, link in links if self.rows else ():
            if column := self.field.column_of(heading)[0]:
                self.rows[position][column.name] = linked(column.name, link)
        self.typed = typed if links or isinstance(typed, Link) else table
        self._offered: object = None
        self._display()

    def offer(self, supplied: object) -> None:
        """These rows are the user's own from the first edit on, and come back when all are removed."""
        if self.typed is None:
            self.show(supplied)
            self.typed = None
        self._offered = supplied

    def show_in(self, shown_in: Callable[[Unit], Unit] | None) -> None:
        """Head each column with another unit, which is then that of a bare number. No value changes."""
        self._shown_in = shown_in
        self._display(self._refusal())

    def _unit_of(self, column: Input) -> Unit:
        own = unit(column.unit)
        return self._shown_in(own) if self._shown_in else own

    def _take(self, typed: object) -> None:
        offered = self._offered
        self.show(typed)
        self.offer(offered)
        self._changed()

    def _uploaded(self, name: str, raw: bytes) -> None:
        """A file that is refused leaves the rows as they were."""
        try:
            table = self.field.uploaded(name, raw)
        except Unreadable as error:
            self._say(f"{name} was not used: {error}")
        else:
            self._take(table)

    def _entered(self, position: int, column: Column, change: Any) -> None:
        if self._setting or position >= len(self.rows):
            return
        text = change["new"].strip()
        if isinstance(column, Input) and _BARE_NUMBER.fullmatch(text):
            shown_in = self._unit_of(column)
            text = text if shown_in is unit(column.unit) else f"{text} {shown_in.text}"
        self.rows[position].pop(column.name, None)
        self.rows[position] |= {column.name: text} if text else {}
        self._edited()

    def _add_row(self) -> None:
        """A copy of the last is mostly nearer to what is wanted than a blank one."""
        if len(self.rows) < self._most_edited:
            self.rows.append(dict(self.rows[-1]) if self.rows else {})
            self._edited()

    def _remove_row(self, position: int) -> None:
        del self.rows[position : position + 1]
        self._edited()

    def _edited(self) -> None:
        """Rows that cannot be read go to the calc all the same, so that no old result stays on show."""
        if not self.rows:
            self._take(None)
            return
        self.typed = [dict(row) for row in self.rows]
        refusal = self._refusal()
        if not refusal and not any(links_in(self.rows)):
            self.typed = self.field.read(self.rows)
        self._display(refusal)
        self._changed()

    def _refusal(self) -> Unreadable | None:
        try:
            if self.rows:
                self.field.read(self.rows)
        except Unreadable as error:
            return error
        return None

    def _display(self, refusal: Unreadable | None = None) -> None:
        while len(self.boxes) < len(self.rows):
            self._make_row(len(self.boxes))
        bad = (refusal.position, refusal.column) if isinstance(refusal, BadCell) else None
        self._setting = True
        try:
            for column in self.field.columns:
                self.headings[column.name].value = self._heading(column)
                for position, row in enumerate(self.rows):
                    self._fill(self.boxes[position][column.name], column, row, bad == (position, column.name))
        finally:
            self._setting = False
        self._lay_out()
        self.summary.value = self._summary(self._long) if self._long else "" if self.rows else "not given"
        self.add.disabled = len(self.rows) >= self._most_edited
        for widget, is_shown in (
            (self.grid, self.rows),
            (self.add, not self._long),
            (self.clear, self._long),
        ):
            widget.layout.display = None if is_shown else "none"
        self._say(str(refusal)[:1].upper() + str(refusal)[1:] if refusal else "")

    def _say(self, words: str) -> None:
        self.status.value = words and f'<div role="alert">{escape(words.rstrip("."))}.</div>'

    def _make_row(self, position: int) -> None:
        boxes, where = {}, f"{self.field.row} {position + 1}"
        for column in self.field.columns:
            if isinstance(column, Choice) and column.choices:
                blank = "" if column.default is None else f"({column.default.replace('_', ' ')})"
                words = [(choice.replace("_", " "), choice) for choice in column.choices]
                box = widgets.Dropdown(options=[(blank, ""), *words])
            else:
                box = widgets.Text(continuous_update=False)
            box.tooltip = f"{column.description.replace('$', '')}, {where}"
            box.observe(partial(self._entered, position, column), "value")
            boxes[column.name] = box.add_class(f"sc-cell-{position + 1}-{column.name}")
        self.boxes.append(boxes)
        self._numbers.append(widgets.HTML(str(position + 1)).add_class("sc-row-number"))
        remover = _button("×", partial(self._remove_row, position), tooltip=f"Remove {where}")
        self.removers.append(remover.add_class(f"sc-remove-{position + 1}"))

    def _lay_out(self) -> None:
        children = [self._corners[0], *self.headings.values(), self._corners[1]]
        for position in range(len(self.rows)):
            children += [self._numbers[position], *self.boxes[position].values(), self.removers[position]]
        layout, columns = self.grid.layout, self.field.columns
        if len(columns) > _MOST_ACROSS:
            self.grid.add_class("sc-turned")
            layout.grid_template_rows = f"repeat({len(columns) + 2}, auto)"
        else:
            shares = " ".join(f"minmax(0, {1 if isinstance(each, Input) else 1.6}fr)" for each in columns)
            layout.grid_template_columns = f"16px {shares} 18px"
        self.grid.children = children

    def _fill(self, box: Any, column: Column, row: dict[str, object], is_bad: bool) -> None:
        box.value = self._text(column, row[column.name]) if column.name in row else ""
        if isinstance(column, Input):
            box.placeholder = self._when_blank(column, row)
        (box.add_class if is_bad else box.remove_class)("sc-bad-cell")

    def _text(self, column: Column, cell: object) -> str:
        """In the heading's unit. What is no number stays as it was typed."""
        try:
            if isinstance(column, Choice):
                return column.read(cell)
            shown_in = self._unit_of(column)
            number = column.read(cell) / shown_in.factor
        except Unreadable:
            return str(cell)
        return f"{number:.{7 if shown_in is unit(column.unit) else 5}g}"

    def _when_blank(self, column: Input, row: dict[str, object]) -> str:
        if column.same_as in row:
            return self._text(column, row[column.same_as])
        if name := self.field.inherits.get(column.name, column.same_as):
            letter, _, subscript = name.partition("_")
            return "default" if name == column.name else f"as {GREEK.get(letter, letter)}{subscript}"
        return "" if column.default is None else self._text(column, column.default)

    def _heading(self, column: Column) -> str:
        name: Text = [Math(symbol_latex(column.name))] if isinstance(column, Input) else [column.name]
        unit_text = superscripted(self._unit_of(column).text) if isinstance(column, Input) else ""
        hint = escape(f"{column.description.replace('$', '')}: {column.allowed()}")
        return f'<span title="{hint}">{text_html(name)} <small>{escape(unit_text)}</small></span>'

    def _summary(self, table: Tabular) -> str:
        words: list[Any] = [f"{len(table):,} {table.noun}s"]
        for column in table.columns:
            if isinstance(column, Input) and not table.blanks(column.name).all():
                shown_in = self._unit_of(column)
                numbers = table.cells[column.name] / shown_in.factor
                ends = dict.fromkeys(significant(float(end(numbers))) for end in (np.nanmin, np.nanmax))
                span = f" {' to '.join(ends)} {superscripted(shown_in.text)}".rstrip()
                words += ["; ", Math(symbol_latex(column.name)), span]
        return text_html([*words, "."])


def _button(words: str, action: Callable[[], None], tooltip: str = "") -> Any:
    button = widgets.Button(description=words, tooltip=tooltip or words)
    button.on_click(lambda _: action())
    return button


@cache
def _style() -> str:
    return (files("seacalc.engine.dashboard") / "table_control.css").read_text(encoding="utf-8")
