"""A project on a dashboard: one part in one situation at a time.

A change to a value of the situation goes to that situation, for this part alone. Any other goes to the
part, so that the site's values and their sources stay as they were.
"""

from contextlib import suppress
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.explore.project_sizing import cases_of, stages_of
from seacalc.engine.explore.sizing import Sizing
from seacalc.engine.explore.sizing_together import size_together
from seacalc.engine.files.case_file import CasePart, case_in
from seacalc.engine.files.entry import OWN, SITUATION
from seacalc.engine.files.plain import plain_input
from seacalc.engine.files.project import Worked
from seacalc.engine.files.project_editing import ProjectText
from seacalc.engine.sheet import report_tables
from seacalc.engine.sheet.document import Document, Paragraph, Strong
from seacalc.engine.sheet.html import fragment_of

_WHERE = "A change is for this part alone and, if the situation sets the value, for this situation alone."


class OpenProject:
    def __init__(self, board: Any) -> None:
        self._board, self._listing = board, False
        self._worked: Worked[Any] | None = None
        self._loaded: dict[str, object] = {}
        self.place = (0, "")
        self.parts = widgets.Dropdown(description="Part").add_class("sc-parts")
        self.situations = widgets.Dropdown(description="Situation").add_class("sc-situations")
        for menu in (self.parts, self.situations):
            menu.observe(self._picked, "value")
        overview = widgets.Button(description="All parts", tooltip="Check every part in every situation")
        overview.on_click(lambda _: self._show_all())
        hint = widgets.HTML(_WHERE).add_class("sc-origins")
        self.widget = widgets.HBox([self.parts, self.situations, overview.add_class("sc-all"), hint])
        self.widget.add_class("sc-navigation").layout.display = "none"

    @property
    def is_open(self) -> bool:
        return self._worked is not None

    def open(self, worked: Worked[Any]) -> None:
        """At the first part that makes checks."""
        sections = worked.sections()
        at = next((at for at, each in enumerate(sections) if each.is_judged and each.varies), None)
        at = next((at for at, each in enumerate(sections) if each.is_judged), 0) if at is None else at
        self._load(worked, at, sections[at].governing)
        self.widget.layout.display = None

    def close(self) -> None:
        self._worked, self.widget.layout.display = None, "none"

    def subject(self) -> dict[str, str]:
        if self._worked is None:
            return {}
        part = self._worked.parts[self.place[0]]
        return {
            "subject": ", ".join(filter(None, [part.subject or self._worked.name_of(part), self.place[1]]))
        }

    def _picked(self, _: object) -> None:
        if not self._listing:
            self.go(self.parts.value, self.situations.value)

    def go(self, at: int, situation: str) -> None:
        try:
            self._load(self.updated(), at, situation)
        except (InputError, NoSolution) as error:
            self._list()
            self._board.alert("The part and the situation stay as they were.", error)

    def size(self, name: str, *, greatest: bool, step: str | None) -> Sizing | None:
        """For every situation, and go to the one that governs. None if this one has a value of its own."""
        worked, (at, situation) = self.updated(), self.place
        part = worked.parts[at]
        stated = worked.stated(part, situation).get(name.partition(".")[0], [])
        if situation in stages_of(worked, part, name) or any(each.layer == SITUATION for each in stated):
            return None
        governing, sizing = size_together(cases_of(worked, part, name), greatest=greatest, step=step)
        if worked.key_of(part, governing) != worked.key_of(part, situation):
            self._load(worked, at, governing)
        return sizing

    def restores(self, name: str) -> bool:
        if self._worked is None or name in self._board.inputs:
            return False
        if all(each.layer == OWN for each in self._worked.stated(self._part, self.place[1]).get(name, ())):
            return False
        try:
            self._load(self._reread(self._edited()), *self.place)
        except (InputError, NoSolution):
            return False
        return True

    def text(self) -> ProjectText:
        """The file, with the changes that are on the board. They must be possible."""
        with suppress(NoSolution):
            Outcome(self._board.calc, self._board.inputs)
        return self._edited()

    def _edited(self) -> ProjectText:
        assert self._worked
        text, inputs, calc = ProjectText(self._worked), self._board.inputs, self._board.calc
        stated = self._worked.stated(self._part, self.place[1])
        for name in {**self._loaded, **inputs}:
            if (typed := inputs.get(name)) is not self._loaded.get(name):
                value = None if typed is None else plain_input(calc.field(name), typed, None)
                for cell in (each for each in stated if each.startswith(f"{name}.")):
                    text.write(self._part, cell, None, [self.place[1]])
                text.write(self._part, name, value, [self.place[1]])
        return text

    def updated(self) -> Worked[Any]:
        assert self._worked
        inputs = self._board.inputs
        is_same = all(inputs.get(name) is self._loaded.get(name) for name in {**self._loaded, **inputs})
        return self._worked if is_same else self._reread(self.text())

    def _reread(self, text: ProjectText) -> Worked[Any]:
        assert self._worked
        old, case = self._worked, self._worked.case
        new = case_in(text.content(case.project, case.layout, ".toml"), case.folder)
        return Worked(new, old.find, old.run, file_named=old.file_named)

    @property
    def _part(self) -> CasePart:
        assert self._worked
        return self._worked.parts[self.place[0]]

    def _load(self, worked: Worked[Any], at: int, situation: str) -> None:
        part, chain = worked.parts[at], worked.chain_in(situation)
        inputs, before = chain.inputs_of(part), (self._worked, self.place)
        self._worked, self.place = worked, (at, situation)
        try:
            self._board.load(inputs, worked.calc_of(part))
        except InputError:
            self._worked, self.place = before
            raise
        self._loaded = self._board.inputs
        self._list()

    def _list(self) -> None:
        worked = self._worked
        assert worked
        self._listing = True
        try:
            names = ((worked.name_of(each), each.subject) for each in worked.parts)
            self.parts.options = [(": ".join(filter(None, each)), at) for at, each in enumerate(names)]
            self.situations.options = [(each.name or "the only one", each.name) for each in worked.situations]
            self.parts.value, self.situations.value = self.place
        finally:
            self._listing = False

    def _show_all(self) -> None:
        """In the place of the verdict, until the next change."""
        try:
            sections = self.updated().sections()
        except InputError as error:
            self._board.alert("The project cannot be checked.", error)
            return
        headline = Strong(report_tables.headline_of(sections), all(each.passed for each in sections))
        blocks = [Paragraph([headline]), *report_tables.grid(sections, None, "")]
        self._board.verdict.value = fragment_of(Document("", [], "", blocks))
