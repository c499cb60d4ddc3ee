"""Buttons that open and save a case file and download the sheet, and the title block that they use."""

from collections.abc import Callable
from functools import partial
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.dashboard.download import Download
from seacalc.engine.dashboard.upload import Upload
from seacalc.engine.files.case_file import naming

_DOWNLOADS = {
    ".toml": ("Save", "Download these inputs as a case file"),
    ".pdf": ("PDF", "Download the sheet as PDF"),
    ".docx": ("Word", "Download the sheet for Word"),
}


def tool_for(board: Any) -> Any:
    return _Files(board).widget


class _Files:
    def __init__(self, board: Any) -> None:
        self._board, self._case, self._download = board, board.case, Download()
        fields = [*self._case.entries.values(), *self._case.choices.values()]
        form = widgets.VBox(fields, layout={"display": "none"})

        def toggle(_: object) -> None:
            form.layout.display = None if form.layout.display else "none"

        upload = Upload("Open", self._uploaded, ".toml,.json").widget.add_class("sc-open")
        buttons = [
            _button(words, tooltip, partial(self._send, ending)).add_class(f"sc-download-{ending[1:]}")
            for ending, (words, tooltip) in _DOWNLOADS.items()
        ]
        buttons.append(_button("Title block", "The title block, paper and detail of the sheet", toggle))
        hidden = [form.add_class("sc-title-form"), self._download.widget]
        self.widget = widgets.HBox([upload, *buttons, *hidden]).add_class("sc-files")

    def _send(self, ending: str, button: Any) -> None:
        button.disabled = True
        try:
            self._download.send(self._case.stem + ending, self._case.content(ending))
        except InputError as error:
            self._board.alert("Nothing was downloaded.", error)
        finally:
            button.disabled = False

    def _uploaded(self, name: str, content: bytes) -> None:
        try:
            with naming(name):
                self._case.open(name, content)
        except (InputError, NoSolution) as error:
            self._board.alert("The file was not opened.", error)


def _button(words: str, tooltip: str, action: Callable[[Any], None]) -> Any:
    button = widgets.Button(description=words, tooltip=tooltip)
    button.on_click(action)
    return button
