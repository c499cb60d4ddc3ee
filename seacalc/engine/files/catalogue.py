"""The calcs that a file may name."""

import importlib
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, quoted, suggestion
from seacalc.engine.files.names import matched


class Catalogue:
    """Each calc's name, and the module that holds it. A calc is built when it is first used."""

    def __init__(self, modules: Mapping[str, str]) -> None:
        self.modules, self.names = modules, tuple(sorted(modules))

    def find(self, name: str) -> Any:
        if name not in self.modules:
            hint = suggestion(name, self.names) or f" The calcs are {', '.join(self.names)}."
            raise InputError(f"There is no calc {quoted(name)}.{hint}")
        return getattr(importlib.import_module(self.modules[name]), name)

    def finder(self, own: Iterable[Definition] = ()) -> Callable[[str], Definition]:
        """Look among the user's `own` calcs and then these, in any letter case."""
        by_name = {each.name: each for each in own}

        def found(typed: str) -> Definition:
            name = matched(typed, {*by_name, *self.names}) or typed
            return by_name[name] if name in by_name else self.find(name)

        return found
