"""The kinds of step, besides a formula, that a calc's working is made of."""

from seacalc.engine.core.condition import Given
from seacalc.engine.core.formula import Formula
from seacalc.engine.core.steps.branches import If, Select, Zero
from seacalc.engine.core.steps.cases import Case, Use
from seacalc.engine.core.steps.checks import Check, Tally
from seacalc.engine.core.steps.either_sign import EitherSign
from seacalc.engine.core.steps.on_request import OnRequest
from seacalc.engine.core.steps.remarks import Assume, Heading, NotChecked, Note, Refuse, Require, Warn
from seacalc.engine.core.steps.rows import Rows
from seacalc.engine.core.steps.searches import Procedure, Root, Search
from seacalc.engine.core.steps.tables import Force, Forces, Table

__all__ = [
    "Assume", "Case", "Check", "EitherSign", "Force", "Forces", "Formula", "Given", "Heading", "If",
    "NotChecked", "Note", "OnRequest", "Procedure", "Refuse", "Require", "Root", "Rows", "Search", "Select",
    "Table", "Tally", "Use", "Warn", "Zero",
]  # fmt: skip
