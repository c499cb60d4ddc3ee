"""What a sheet needs to know of the pack or the report that it stands in."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.supplying import Whole
from seacalc.engine.sheet.document import Mark, Text


@dataclass(frozen=True)
class Surroundings:
    """Results are known by the id of their scope.

    Attributes:
        parts: where each result is worked.
        elsewhere: for each thing that this sheet does not check, the part that does.
        said: assumptions that the report has already stated.
        mark, changed: a revision's name, and what it changed: inputs, and checks as "?name".
    """

    parts: Mapping[int, str] = field(default_factory=dict)
    elsewhere: Mapping[str, str] = field(default_factory=dict)
    said: Collection[str] = ()
    has_references: bool = True
    mark: str = ""
    changed: Collection[str] = ()

    def mark_of(self, *names: str) -> Text:
        return (
            [Mark(self.mark, False)] if self.changed and any(each in self.changed for each in names) else ()
        )


ALONE = Surroundings()


def checked_elsewhere(result: Outcome, others: Sequence[Outcome], parts: Mapping[int, str]) -> dict[str, str]:
    """A calc that can take a wall whole counts only for the wall that it was given."""
    omitted = " ".join(map(str, result.scope.log.omissions)).lower()
    found: dict[str, dict[str, None]] = {}
    for other in others:
        if other is not result and other.verdicts and other.calc.covers and other.calc.covers in omitted:
            wholes = [each.name for each in other.calc.fields if isinstance(each, Whole)]
            taken = [other.links[name].result.scope for name in wholes if name in other.links]
            if not wholes or any(each is result.scope for each in taken):
                place = parts[id(other.scope)] + ("" if other.passed else ", where it FAILS")
                found.setdefault(other.calc.covers, {})[place] = None
    return {covered: " and ".join(places) for covered, places in found.items()}
