"""A button that puts every control, and the title block, back where it started."""

from typing import Any

import ipywidgets as widgets


def tool_for(board: Any) -> Any:
    start = board.inputs

    def reset(_: object) -> None:
        board.case.clear()
        board.load(start)

    button = widgets.Button(description="Reset", tooltip="Go back to the starting values")
    button.on_click(reset)
    return button.add_class("sc-reset")
