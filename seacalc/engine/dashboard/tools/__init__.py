"""The buttons above a dashboard. Each module here has `tool_for(board)`: a widget, or None."""

import importlib
import pkgutil
from typing import Any


def tools_for(board: Any) -> list[Any]:
    modules = (importlib.import_module(f"{__name__}.{each.name}") for each in pkgutil.iter_modules(__path__))
    return [tool for module in modules if (tool := module.tool_for(board)) is not None]
