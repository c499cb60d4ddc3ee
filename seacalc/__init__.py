"""Walls and buildings on a coast, under earthquake and tsunami, as checkable calc sheets.

>>> from seacalc import waterfront_wall
>>> waterfront_wall(**waterfront_wall.example).passed
True
"""

from typing import Any

from seacalc import catalogue as _catalogue
from seacalc.engine.api import Calc, Result
from seacalc.engine.api.pack import Pack
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.inputs import Choice, Flag, Input
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps import Check, Formula, If
from seacalc.engine.explore.uncertain import Uncertain
from seacalc.engine.version import __version__
from seacalc.loading import batch, load

__all__ = [
    "Calc",
    "Check",
    "Choice",
    "Flag",
    "Formula",
    "If",
    "Input",
    "InputError",
    "NoSolution",
    "Pack",
    "Result",
    "Source",
    "Uncertain",
    "__version__",
    "batch",
    "load",
]
__all__ += _catalogue.NAMES


def __getattr__(name: str) -> Any:
    """A calc is built when it is first asked for."""
    if name in _catalogue.NAMES:
        return _catalogue.find(name)
    raise AttributeError(f"module 'seacalc' has no attribute {name!r}", name=name)


def __dir__() -> list[str]:
    return sorted(__all__)
