"""Walls and buildings on a coast, under earthquake and tsunami, as checkable calc sheets.

>>> from seacalc import waterfront_wall
>>> waterfront_wall(**waterfront_wall.example).passed
True
"""

from typing import Any

from seacalc import catalogue as _catalogue
from seacalc.engine import (
    Choice,
    Count,
    Each,
    Factors,
    Flag,
    Given,
    Input,
    Instants,
    Iterate,
    OneOf,
    Only,
    Running,
    Same,
    Select,
    Signs,
    TableInput,
    Use,
    Worst,
)
from seacalc.engine.api import Calc, Result
from seacalc.engine.api.pack import Pack
from seacalc.engine.api.project import Project
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.formula import Formula
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.branches import If
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.explore.uncertain import Uncertain
from seacalc.engine.version import __version__
from seacalc.loading import batch, load

__all__ = [
    "Calc",
    "Check",
    "Choice",
    "Count",
    "Each",
    "Factors",
    "Flag",
    "Formula",
    "Given",
    "If",
    "Input",
    "InputError",
    "Instants",
    "Iterate",
    "NoSolution",
    "OneOf",
    "Only",
    "Pack",
    "Project",
    "Result",
    "Running",
    "Same",
    "Select",
    "Signs",
    "Source",
    "TableInput",
    "Uncertain",
    "Use",
    "Worst",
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
