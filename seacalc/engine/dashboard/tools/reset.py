"""A button that puts every control, and the title block, back where it started."""

from typing import Any

import ipywidgets as widgets


def tool_for(board: Any) -> Any:
    calc, start = board.calc, board.inputs
    button = widgets.Button(description="Reset", tooltip="Go back to the starting values")

    def reset(_: object) -> None:
        board.curve.forget()
        board.case.reset(calc, start)

    button.on_click(reset)
    return button.add_class("sc-reset")
