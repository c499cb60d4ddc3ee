"""The datums of a case file. Every level is taken to one of them, so any other needs its offset."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.core.levels import Level, datum_named, level_in


class Datums:
    """`offsets` has the level of each other datum's zero. `values` are all the inputs in the file."""

    def __init__(self, own: str, offsets: Mapping[str, object], values: object) -> None:
        zeros = {datum_named(name): _offset(name, each) for name, each in offsets.items()}
        levels = [*_levels_in(values)]
        self.name = datum_named(own) or next((each.datum for each in (*zeros.values(), *levels)), "")
        self.zeros: dict[str, Level] = {}
        for name, zero in zeros.items():
            if self.name not in (name, zero.datum) or name == zero.datum:
                raise InputError(
                    f"Under [datums], give {name} as a level to {self.name}, the datum of this file."
                )
            if name == self.name:
                name, zero = zero.datum, replace(zero, metres=-zero.metres, datum=name)
            if name in self.zeros:
                raise InputError(f"Under [datums], the offset of {name} is given twice.")
            self.zeros[name] = zero
        for each in levels:
            self.to_own(each)

    def to_own(self, typed: object) -> object:
        """A level to the file's own datum. Anything else stays as it is."""
        if (level := level_in(typed)) is None or level.datum == (self.name or level.datum):
            return typed
        if level.datum not in self.zeros:
            raise InputError(
                f"{level} is to another datum than this file's, {self.name}. State the offset, "
                f'as the level of its zero: [datums] {level.datum} = "+3 m {self.name}".'
            )
        return replace(self.zeros[level.datum].raised(level.metres), unit=level.unit).as_typed()


def _offset(name: str, typed: object) -> Level:
    if (level := level_in(typed)) is None:
        raise InputError(
            f'Under [datums], {name} = {quoted(typed)} must be the level of its zero, such as "+3 mCD".'
        )
    return level


def _levels_in(value: object, depth: int = 0) -> Iterator[Level]:
    if isinstance(value, dict | list) and depth < 5:
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            if key != "source":
                yield from _levels_in(each, depth + 1)
    elif level := level_in(value):
        yield level
