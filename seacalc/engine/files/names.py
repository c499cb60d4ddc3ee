"""Names typed in another letter case. Symbols can differ by case alone, so an exact match wins."""

from collections.abc import Collection

from seacalc.engine.core.cells import parts_of
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, quoted


def folded(name: str) -> str:
    """What is left of a name when letter case does not count, and a space is an underscore."""
    return "_".join(name.casefold().split())


def matched(typed: str, known: Collection[str]) -> str | None:
    """The known name that this stands for, if any."""
    name = typed.strip()
    if name in known:
        return name
    alike = [each for each in known if folded(each) == folded(name)]
    if len(alike) > 1:
        raise InputError(
            f"{quoted(name)} is ambiguous: it could be {' or '.join(sorted(alike))}, which differ by "
            "letter case alone. Type one of them exactly."
        )
    return alike[0] if alike else None


def input_name(calc: Definition, typed: str) -> str:
    """The calc's own name for an input, or for a value in one of its tables."""
    names = [each.name for each in calc.fields]
    if name := matched(typed, names):
        return name
    if (parts := parts_of(typed.strip())) and (table := matched(parts[0], names)):
        column = matched(parts[2], [each.name for each in getattr(calc.field(table), "columns", ())])
        typed = ".".join(str(each) for each in (table, parts[1], column or parts[2]) if each is not None)
    return calc.field(typed).name


def cell_name(calc: Definition, typed: str) -> str | None:
    """`input_name`, if this is a value in one of the calc's tables."""
    try:
        return name if parts_of(typed.strip()) and calc.cell(name := input_name(calc, typed)) else None
    except InputError:
        return None
