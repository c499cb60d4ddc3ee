"""Notice in the browser when Python has gone, and bring the inputs back after a reload.

Only the page can notice, so `connection.js` presses a hidden button and waits for the answer.
"""

import json
from contextlib import suppress
from html import escape
from importlib.resources import files
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.dashboard.download import BLANK
from seacalc.engine.files.case_file import naming
from seacalc.engine.sheet.fingerprint import short_hash

_NOTICE = """<div class="sc-offline" role="alert" hidden><b>Disconnected.</b>
Python has stopped or is busy, so these results may not be for the inputs shown.
<span class="sc-advice">Reload to get your inputs back; in a notebook, then choose Run All Cells.</span>
<button class="sc-reload">Reload</button> <button class="sc-rescue">Save the last case</button></div>"""


class Connection:
    def __init__(self, board: Any) -> None:
        self._board, self._answers, self._told = board, 0, None
        question, self._answer, self._state = widgets.Button(), widgets.HTML("0"), widgets.HTML()
        self._restored = widgets.Textarea()
        question.on_click(self._reply)
        self._restored.observe(self._restore, "value")
        parts = {
            "question": question,
            "answer": self._answer,
            "state": self._state,
            "restored": self._restored,
        }
        hidden = widgets.HBox([each.add_class(f"sc-{name}") for name, each in parts.items()])
        hidden.layout.display = "none"
        # A dashboard that starts from other inputs is another job, and is not given this one's.
        key = short_hash([board.calc.name, *(f"{name}={typed}" for name, typed in self._plain().items())])
        script = (files("seacalc.engine.dashboard") / "connection.js").read_text(encoding="utf-8")
        watcher = f'<img hidden alt="" src="{BLANK}" data-key="{key}" onload="{escape(script)}">'
        self.widget = widgets.VBox([hidden, widgets.HTML(_NOTICE + watcher)]).add_class("sc-connection")

    def _plain(self) -> dict[str, object]:
        return {
            name: each for name, each in self._board.inputs.items() if type(each) in (str, int, float, bool)
        }

    def _reply(self, _: object) -> None:
        board, case = self._board, self._board.case
        now: Any = [
            board.result,
            self._plain(),
            case.title_block(strict=False),
            case.layout,
        ]
        if now != self._told:
            state = {
                "name": f"{case.stem}.toml",
                "case": "",
                "typed": self._plain(),
                "place": case.project.place,
            }
            with suppress(InputError):
                state["case"] = case.content(".toml").decode()
            self._told, self._state.value = now, escape(json.dumps(state))
        self._answers += 1
        self._answer.value = str(self._answers)

    def _restore(self, _: object) -> None:
        """The last case that Python saw, and over it whatever was typed or moved after that."""
        if not (text := self._restored.value):
            return
        self._restored.value, state, trouble = "", json.loads(text), None
        try:
            if state["case"]:
                with naming(state["name"]):
                    self._board.case.open(state["name"], state["case"].encode())
                if self._board.case.project.is_open:
                    self._board.case.project.go(*state["place"])
        except (InputError, NoSolution) as error:
            trouble = error
        for name, control in self._board.controls.items():
            typed = state["typed"].get(
                name, None if name in self._plain() and not state["case"] else control.typed
            )
            with suppress(Unreadable):
                if typed != control.typed:
                    control.show(typed)
        self._board.refresh()
        if trouble:
            self._board.alert("Only the plain inputs came back.", trouble)
