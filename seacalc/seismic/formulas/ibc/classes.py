"""The six classes, and what the rules for them share."""

from seacalc.engine import Formula, Scope, Source, Stated, Step, Value, apply, unit

IBC = Source(
    "IBC 2006",
    "International Building Code (2006), section 1613.5. Known at second hand, from its table of site "
    "classes as reprinted in US Army design guides.",
)
IBC_RECALLED = Source(IBC.label, IBC.reference, checked=False)

LETTERS = "ABCDEF"
FOOT, PSF = unit("ft").factor, unit("psf").factor
SITE = "Site class"


def is_above(number: float | None, limit: float) -> bool:
    return number is not None and apply(">", number, limit)


def is_below(number: float | None, limit: float) -> bool:
    return number is not None and apply("<", number, limit)


def state(scope: Scope, name: str, number: float, unit_text: str, description: str) -> None:
    scope.define(name, Value(number, unit(unit_text), description))
    scope.write(Stated(name, scope.values[name]))


def classed(name: str, letter: str, description: str) -> list[Step]:
    """A class prints as its letter, and counts from 1 for A."""
    return [Formula(f"{name} = {LETTERS.index(letter) + 1}", description, source=IBC, shown_as=letter)]
