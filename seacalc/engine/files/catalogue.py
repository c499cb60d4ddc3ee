"""The calc that a file names."""

from collections.abc import Callable, Collection, Iterable

from seacalc.engine.core.definition import Definition
from seacalc.engine.files.names import matched


def finder(
    names: Collection[str], find: Callable[[str], Definition], own: Iterable[Definition] = ()
) -> Callable[[str], Definition]:
    """Look among the user's `own` calcs and then the registered ones, in any letter case."""
    by_name = {each.name: each for each in own}

    def found(typed: str) -> Definition:
        name = matched(typed, {*by_name, *names}) or typed
        return by_name[name] if name in by_name else find(name)

    return found
