"""An input as it was typed, in a form that a case file can hold."""

import numbers
import os
from pathlib import Path
from typing import Any

from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.core.inputs import Field, Input
from seacalc.engine.core.levels import level_in
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.units import unit


def plain_input(each: Field, typed: Any, folder: Path | None, option: Any = None) -> object:
    """What was typed, as a value that a file can hold and that reads back the same."""
    if isinstance(each, Input):
        return _plain_number(each, typed)
    if each.names_a_file(typed):
        if folder and os.path.isfile(os.path.expanduser(typed)):
            return path_from(folder, Path(typed).expanduser())
    elif isinstance(typed, str):
        return typed
    option = each.read(typed) if option is None else option
    if hasattr(option, "as_typed"):
        return option.as_typed()
    if isinstance(option, str | bool | int | float):
        return option
    raise InputError(f"{each.name} = {quoted(typed)} cannot be written to a case file.")


def _plain_number(each: Input, typed: Any) -> object:
    if isinstance(typed, str):
        return str(typed)
    if level := level_in(typed):
        return level.as_typed()
    if not hasattr(typed, "units"):
        return int(typed) if isinstance(typed, numbers.Integral) else float(typed)
    text = f"{repr(float(typed.magnitude)).removesuffix('.0')} {typed.units:~P}".strip()
    try:
        if each.read(text) == each.read(typed):
            return text
    except Unreadable:
        pass
    return f"{each.read(typed) / unit(each.unit).factor:.15g} {each.unit}".strip()


def path_from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # On Windows, no path leads from one drive to another.
        return path.resolve().as_posix()
