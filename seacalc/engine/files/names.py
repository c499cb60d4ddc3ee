"""Names typed in another letter case. Symbols can differ by case alone, so an exact match wins."""

from collections.abc import Collection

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
