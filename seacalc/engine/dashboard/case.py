"""The case on a dashboard, beyond its inputs: the title block, and the file that it was opened from."""

from contextlib import suppress
from pathlib import PureWindowsPath
from typing import Any, NamedTuple

import ipywidgets as widgets

from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.files.case_editing import edited
from seacalc.engine.files.case_file import PROJECT_KEYS, case_in, read_project
from seacalc.engine.files.case_writing import case_bytes, case_of_result, plain_input
from seacalc.engine.files.chain import Chain, input_name
from seacalc.engine.files.saving import WRITERS
from seacalc.engine.sheet.build import document_of
from seacalc.engine.sheet.layout import CHOICES, Layout

_LABELS = {"title": "Project", "job": "Job number"}


class _Uploaded(Chain[Outcome]):
    """An upload has no folder, and may not read the server's. It can use a record that is on the board."""

    board: Any

    def file_named(self, typed: str) -> object:
        name = PureWindowsPath(typed).name
        for each in self.board.inputs.values():
            if getattr(each, "name", None) == name:
                return each
        if typed.strip().lower() in [getattr(each, "sample", None) for each in self.board.calc.fields]:
            return typed
        raise InputError(
            f"This case needs the record {quoted(name)}. Upload that first, and open the case again."
        )


class _Opened(NamedTuple):
    """A file, and the part of it on the board: its place, and its inputs as read and as written."""

    raw: bytes
    position: int
    inputs: dict[str, object]
    written: dict[str, object]


class Case:
    def __init__(self, board: Any) -> None:
        self._board = board
        self.entries = {
            key: widgets.Text(description=_LABELS.get(key, key.capitalize())) for key in PROJECT_KEYS
        }
        self.choices = {
            key: widgets.Dropdown(options=each, description=key.capitalize()) for key, each in CHOICES.items()
        }
        self.clear()

    def clear(self) -> None:
        self.stem: str = self._board.calc.name
        self._opened: _Opened | None = None
        self._show({}, Layout())

    def open(self, name: str, raw: bytes) -> None:
        """Of a chain, the last part that uses this calc. A file that is refused changes nothing."""
        case, calc = case_in(raw), self._board.calc
        chain = _Uploaded(case, self._board.catalogue.finder([calc]), Outcome)
        chain.board = self._board
        positions = [at for at, part in enumerate(case.parts) if part.calc and chain.calc_of(part) is calc]
        if not positions:
            raise InputError(f"It is a case of {case.calc}, and this is the dashboard of {calc.name}.")
        part = case.parts[positions[-1]]
        inputs = chain.inputs_of(part)
        with suppress(NoSolution):  # Such a case is sound, and the board says why it has no answer.
            chain.result_of(part)
        self._board.load(inputs)
        written = {input_name(calc, key): value for key, value in part.inputs.items()}
        self._opened = _Opened(raw, positions[-1], self._board.inputs, written)
        self.stem = PureWindowsPath(name).stem
        self._show(case.project, case.layout)
        if case.warning:
            self._board.alert("Check the title block.", InputError(case.warning))

    def content(self, ending: str) -> bytes:
        """A case file or a sheet. A file that was opened is saved whole, with this part's inputs changed."""
        if (result := self._board.result) is None:
            raise InputError("These inputs have no result. Change them, and try again.")
        project = read_project({key: each.value for key, each in self.entries.items() if each.value})
        layout = Layout(**{key: each.value for key, each in self.choices.items()})
        if ending in WRITERS:
            result.project = project
            return WRITERS[ending](document_of(result, figures=True, layout=layout))
        if (opened := self._opened) is None:
            return case_bytes(case_of_result(result, project, layout, None), ending)
        inputs = {
            name: opened.written[name]
            if typed is opened.inputs.get(name)
            else plain_input(result.calc.field(name), typed, None, result.scope.options.get(name))
            for name, typed in self._board.inputs.items()
        }
        return edited(opened.raw, {opened.position: inputs}, project, layout, ending)

    def _show(self, project: dict[str, str], layout: Layout) -> None:
        for key, entry in self.entries.items():
            entry.value = project.get(key, "")
        for key, choice in self.choices.items():
            choice.value = getattr(layout, key)
