"""Warnings of values in a project that do not reach a part, or may not mean there what was intended."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from seacalc.engine.core.inputs import Input
from seacalc.engine.core.levels import level_in, levels_of
from seacalc.engine.core.message import Message
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.typed import Unreadable, read_number
from seacalc.engine.core.units import unit
from seacalc.engine.files.entry import Entry
from seacalc.engine.sheet.customary import customary


class Run(NamedTuple):
    """A part in a situation, with the entry that prevails for each of its inputs."""

    part: str
    situation: str
    result: Outcome
    used: Mapping[str, Entry]


def caution(runs: Sequence[Run], *, in_customary_units: bool) -> None:
    """Add the warnings to each result."""
    walls = [each for each in runs if levels_of(each.result.calc)]
    found = [*_two_meanings(runs), *_left_dry(walls), *_passed_by(walls), *_heights_among_levels(walls)]
    found += [(run, words) for run in runs for words in _hidden_by_a_table(run)]
    if in_customary_units:
        found += [(run, words) for run in runs for words in _bare_numbers(run)]
    for run, words in found:
        run.result.scope.log.warnings.append((True, Message((words,))))


def _two_meanings(runs: Sequence[Run]) -> Iterator[tuple[Run, str]]:
    """One symbol can be the slope of the ground in one calc, and the angle of the waves in another."""
    users: dict[tuple[int, str, str], dict[tuple[str, bool], list[Run]]] = {}
    for run in runs:
        for name, entry in run.used.items():
            if not entry.aimed:
                field, link = run.result.calc.field(name), run.result.links.get(name)
                meanings = users.setdefault((id(entry.table), name, link.name if link else ""), {})
                meanings.setdefault((field.description, getattr(field, "fed", False)), []).append(run)
    for (_, name, _), meanings in users.items():
        for (own, is_fed), (other, _) in itertools.permutations(meanings, 2):
            for run in () if is_fed or _are_alike(own, other) else meanings[own, is_fed]:
                said = f'The one value of {name} is "{own}" in one part and "{other}" in another.'
                yield run, f'{said} If that is not meant, name the part, as in "{run.part}.{name}".'


def _are_alike(description: str, other: str) -> bool:
    a, b = ({*re.findall(r"[a-z]{4,}", each.lower().partition(" (")[0])} for each in (description, other))
    return len(a & b) >= min(len(a), len(b), 2)


def _still_water_of(run: Run) -> list[str]:
    levels = levels_of(run.result.calc)
    return levels.still_water if levels else []


def _left_dry(walls: Sequence[Run]) -> Iterator[tuple[Run, str]]:
    def is_shared(run: Run, name: str) -> bool:
        return name in run.used and not run.used[name].aimed

    if any(is_shared(run, name) for run in walls for name in _still_water_of(run)):
        for run in walls:
            if (names := _still_water_of(run)) and run.used.keys().isdisjoint(names):
                advice = f"Give {names[0]}, as 0 if it is dry."
                yield run, f"This project has a tide, but this wall is given none. {advice}"


def _passed_by(walls: Sequence[Run]) -> Iterator[tuple[Run, str]]:
    shared: dict[str, dict[str, None]] = {}
    for run in walls:
        names = (n for n, each in run.used.items() if not each.aimed and n not in _still_water_of(run))
        shared.setdefault(run.situation, {}).update(dict.fromkeys(n.partition(".")[0] for n in names))
    for run in walls:
        own = {each.name for each in run.result.calc.fields}
        if missed := [name for name in shared[run.situation] if name not in own]:
            reason = f"since {run.result.calc.name} has no such input"
            yield run, f"Given to other walls but not to this one, {reason}: {', '.join(missed)}."


def _heights_among_levels(walls: Sequence[Run]) -> Iterator[tuple[Run, str]]:
    for run in walls:
        levels = levels_of(run.result.calc)
        if levels and run.result.scope.options[levels.base.name]:
            for name in (name for name in levels.water if name in run.used and name not in run.result.links):
                entry = run.used[name]
                is_doubtful = not entry.aimed or str(entry.value).lstrip().startswith("+")
                if is_doubtful and not level_in(entry.value) and float(run.result.given[name]):
                    said = f"{name} = {entry.value} names no datum"
                    yield run, f"{said}, so it is a height above this wall's base, and not a level."


def _hidden_by_a_table(run: Run) -> Iterator[str]:
    """A plain input only fills the blanks in a table's column."""
    for name, entry in run.used.items():
        table: Any = run.result.scope.options.get(name)
        for column, plain in getattr(run.result.calc.field(name), "inherits", {}).items():
            if plain in run.used and run.used[plain].rank > entry.rank and not table.blanks(column).any():
                said = f"{plain} = {run.used[plain].value} changes nothing in {name}"
                yield f'{said}, where each {table.noun} has its own. Set "{name}.{column}" for that.'


def _bare_numbers(run: Run) -> Iterator[str]:
    for name, entry in run.used.items():
        field = run.result.calc.field(name)
        if isinstance(field, Input) and customary(own := unit(field.unit)) != own and _is_bare(entry.value):
            said = f"{name} = {entry.value} has no unit"
            yield f"{said}, so it is in {own.text}, and not in {customary(own).text}."


def _is_bare(typed: object) -> bool:
    try:
        return not isinstance(typed, dict | list) and read_number(typed, unit("")) != 0
    except Unreadable:
        return False
