"""The manual, and the mark on a formula that goes beyond it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from seacalc.engine import Formula, Scope, Source, Step

MANUAL = Source(
    "FHWA NHI-10-024",
    "Berg, R. R., Christopher, B. R. and Samtani, N. C. (2009). Design and construction of mechanically "
    "stabilized earth walls and reinforced soil slopes, FHWA NHI-10-024 and 025, with the factors of "
    "AASHTO (2007). Read as a transcript, without its figures.",
)
BEYOND = replace(MANUAL, checked=False)  # For the notes that say what an extended formula adds.


class Extended(Step):
    """A formula that is the manual's while `terms` are zero, and is cited as extended otherwise."""

    is_pure = True

    def __init__(self, formula: Formula, *terms: str) -> None:
        assert formula.source
        self._plain, self._marked, self._terms = formula, formula.using(), terms
        self._marked.source = MANUAL.at(f"{formula.source.place}, extended")

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return (self._plain,)

    def reads(self) -> Iterable[str]:
        return self._terms

    def renamed(self, names: Mapping[str, str]) -> Step:
        return Extended(self._plain.renamed(names), *(names.get(each, each) for each in self._terms))

    def run(self, scope: Scope) -> None:
        (self._plain if scope.zeros.issuperset(self._terms) else self._marked).run(scope)
