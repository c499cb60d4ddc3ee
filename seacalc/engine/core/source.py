"""Where a formula comes from, and how far that has been checked."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Source:
    """A publication. `label` prints beside a step, and `reference` in the list at the end.

    `checked=False` says on the sheet that the formula was not checked against the original.
    """

    label: str
    reference: str = ""
    checked: bool = True
    place: str = ""

    def at(self, place: str) -> "Source":
        """The same work, at an equation, a clause or a page."""
        return replace(self, place=place)

    def __str__(self) -> str:
        return f"{self.label}, {self.place}" if self.place else self.label
