"""The case on a dashboard, beyond its inputs: the title block, and the file that it was opened from."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

import ipywidgets as widgets

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.dashboard.project import OpenProject
from seacalc.engine.files.case_editing import edited
from seacalc.engine.files.case_file import PROJECT_KEYS, CaseFile, case_in, read_project
from seacalc.engine.files.case_writing import case_bytes, case_of_result
from seacalc.engine.files.chain import Chain, beside
from seacalc.engine.files.names import input_name
from seacalc.engine.files.plain import plain_input
from seacalc.engine.files.project import Worked
from seacalc.engine.files.saving import WRITERS
from seacalc.engine.sheet.build import document_of
from seacalc.engine.sheet.document import Document
from seacalc.engine.sheet.layout import CHOICES, Layout

Reporter = Callable[[Worked[Any], Mapping[str, str], Layout], Document]
_LABELS = {"title": "Project", "job": "Job number"}


class _Opened(NamedTuple):
    """A file, and the part of it on the board: its place, and its inputs as read and as written."""

    raw: bytes
    position: int
    inputs: dict[str, object]
    written: dict[str, object]


class Case:
    """An upload has no folder, and may not read the server's. It can use a record that is on the board."""

    def __init__(self, board: Any, name: str, reporter: Reporter | None) -> None:
        self._board, self._name, self._reporter, self._showing = board, name, reporter, False
        self._files: dict[str, str] = {}
        self._own: list[Definition] = []
        self._start: tuple[str, bytes, Path | None] | None = None
        self.entries = {
            key: widgets.Text(description=_LABELS.get(key, key.capitalize())) for key in PROJECT_KEYS
        }
        self.choices = {
            key: widgets.Dropdown(options=CHOICES[key], description=key.capitalize())
            for key in ("paper", "detail")
        }
        self.units = widgets.ToggleButtons(
            options=CHOICES["units"], tooltips=["SI units", "US customary units"]
        )
        self.units.add_class("sc-units").observe(lambda _: self._showing or board.change_units(), "value")
        for each in (*self.entries.values(), *self.choices.values()):
            each.continuous_update = False
            each.observe(lambda _: self._showing or board.settle(), "value")
        self.project = OpenProject(board)
        self.navigation = self.project.widget
        self.stem, self._opened = name, None

    @property
    def layout(self) -> Layout:
        return Layout(self.units.value, **{key: each.value for key, each in self.choices.items()})

    def title_block(self, *, strict: bool = True) -> dict[str, str]:
        typed = {key: each.value for key, each in self.entries.items() if each.value}
        return read_project(typed) if strict else typed | self.project.subject()

    def spare(self) -> list[Any]:
        return [self.entries, self.choices]

    def start_from(self, name: str, case: CaseFile, own: Iterable[Definition] = ()) -> None:
        """A file of the user's own choosing, which may name others beside it. Reset comes back to it."""
        self._own, self._start = list(own), (name, case.raw, case.folder)
        self.open(*self._start)

    def reset(self, calc: Definition, inputs: Mapping[str, object]) -> None:
        if self._start:
            self.open(*self._start)
            return
        self.stem, self._opened = self._name, None
        self.project.close()
        self._show({}, Layout())
        self._board.load(inputs, calc)

    def restores(self, name: str) -> bool:
        """Whether emptying this control has brought back a value that the project states elsewhere."""
        return self.project.restores(name)

    def open(self, name: str, raw: bytes, folder: Path | None = None) -> None:
        """A project, or a chain's last part that uses this calc. A refused file changes nothing."""
        is_start = self._start is not None and folder is not None
        case = case_in(raw, folder or (self._start[2] if self._start and name == self._start[0] else None))
        find = self._board.catalogue.finder([self._board.calc, *self._own])
        file_named = (
            (lambda typed: self._files.setdefault(typed, beside(folder, typed)))
            if is_start
            else self._file_named
        )
        if case.is_project:
            self.project.open(Worked(case, find, Outcome, file_named=file_named))
            self._opened = None
        else:
            self._open_part(Chain(case, find, Outcome, file_named=file_named))
            self.project.close()
        self.stem = PureWindowsPath(name).stem
        self._show(case.project, case.layout)
        if case.warning:
            self._board.alert("Check the title block.", InputError(case.warning))

    def _open_part(self, chain: Chain[Outcome]) -> None:
        case, calc = chain.case, self._board.calc
        positions = [at for at, part in enumerate(case.parts) if part.calc and chain.calc_of(part) is calc]
        if not positions:
            raise InputError(f"It is a case of {case.calc}, and this is the dashboard of {calc.name}.")
        part = case.parts[positions[-1]]
        inputs = chain.inputs_of(part)
        with suppress(NoSolution):  # Such a case is sound, and the board says why it has no answer.
            chain.result_of(part)
        self._board.load(inputs)
        written = {input_name(calc, key): value for key, value in part.inputs.items()}
        amended = {name.partition(".")[0] for name in written if "." in name}
        kept = {name: value for name, value in written.items() if name.partition(".")[0] not in amended}
        self._opened = _Opened(case.raw, positions[-1], self._board.inputs, kept)  # type: ignore[assignment]

    def _file_named(self, typed: str) -> object:
        name = PureWindowsPath(typed).name
        for each in self._board.inputs.values():
            if getattr(each, "name", None) == name:
                return each
        if typed in self._files:
            return self._files[typed]
        if typed.strip().isalpha():  # A sample, such as "synthetic", if no file is called that.
            return typed if not Path(typed).exists() else self._missing(name)
        return self._missing(name)

    @staticmethod
    def _missing(name: str) -> object:
        raise InputError(
            f"This case needs the file {quoted(name)}. Upload that first, and open the case again; "
            "or start with: seacalc dashboard CASE."
        )

    def content(self, ending: str) -> bytes:
        """A case file or a sheet. A file that was opened is saved whole, with the changes made to it."""
        project, layout = self.title_block(), self.layout
        if self.project.is_open:
            if ending not in WRITERS:
                return self.project.text().content(project, layout, ending)
            assert self._reporter
            return WRITERS[ending](self._reporter(self.project.updated(), project, layout))
        if (result := self._board.result) is None:
            raise InputError("These inputs have no result. Change them, and try again.")
        if ending in WRITERS:
            result.project = project
            return WRITERS[ending](document_of(result, figures=True, layout=layout))
        opened: _Opened | None = self._opened
        if opened is None:
            return case_bytes(case_of_result(result, project, layout, None), ending)
        inputs = {
            name: opened.written[name]
            if typed is opened.inputs.get(name) and name in opened.written
            else plain_input(result.calc.field(name), typed, None, result.scope.options.get(name))
            for name, typed in self._board.inputs.items()
        }
        return edited(opened.raw, {opened.position: inputs}, project, layout, ending)

    def _show(self, project: Mapping[str, str], layout: Layout) -> None:
        self._showing, units = True, self.units.value
        try:
            for key, entry in self.entries.items():
                entry.value = project.get(key, "")
            for key, choice in (self.choices | {"units": self.units}).items():
                choice.value = getattr(layout, key)
        finally:
            self._showing = False
        if layout.units == units:
            self._board.settle()
        else:
            self._board.change_units()
