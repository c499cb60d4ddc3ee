"""What a project states once: its site, its situations and its notes, as its report shows them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from seacalc.engine.core.errors import NoSolution
from seacalc.engine.core.levels import level_in
from seacalc.engine.core.link import Link
from seacalc.engine.core.value import Value
from seacalc.engine.files.case_file import CasePart
from seacalc.engine.files.entry import Entry
from seacalc.engine.files.project import Worked
from seacalc.engine.sheet.report_tables import Basis, Stated

_Entries = Mapping[CasePart, Sequence[tuple[str, Entry]]]


def basis_of(worked: Worked[Any]) -> Basis:
    names = [each.name for each in worked.situations]
    situations = {
        each.name: (each.note, [*_stated(worked, worked.of_situation[each.name], [each.name])])
        for each in worked.case.situations
    }
    datums = worked.case.datums
    site = [
        *_stated(worked, worked.site, names),
        *_stated(worked, worked.of_settings, names, "set for this run"),
    ]
    return Basis(site, situations, datums.name, datums.zeros)


def notes_of(worked: Worked[Any]) -> dict[str, list[str]]:
    """By the name of the part that they stand before."""
    notes: dict[str, list[str]] = {"": []}
    for part in worked.case.parts:
        notes[""] += [part.note] * bool(part.note)
        if part.calc:
            notes[worked.name_of(part)], notes[""] = notes[""], []
    return notes


def _stated(
    worked: Worked[Any], entries: _Entries, situations: Sequence[str], source: str = ""
) -> Iterator[Stated]:
    """In the file's order. Each value is as the first part that uses it read it."""
    by_key: dict[tuple[int, str, str], list[tuple[CasePart, str, Entry]]] = {}
    for part, own in entries.items():
        for name, entry in own:
            takes = getattr(worked.calc_of(part).field(name), "takes", "")
            place = list(entry.table).index(entry.key)
            by_key.setdefault((place, name, takes), []).append((part, name, entry))
    for _, offered in sorted(by_key.items()):
        part, name, entry = offered[0]
        field, value, origin = worked.calc_of(part).field(name), None, ""
        users: dict[str, None] = {}
        for part, name, entry in offered:
            for situation in situations:
                result = worked.outcome(part, situation)
                if (
                    isinstance(result, NoSolution)
                    or worked.chain_in(situation).used_by(part).get(name) is not entry
                ):
                    continue
                if not users:
                    field, typed = result.calc.field(name), result.inputs[name]
                    value = level_in(typed) or result.given.get(name) or result.scope.options.get(name)
                    if isinstance(typed, Link) and isinstance(value, Value):
                        value = replace(value, typed=False)
                    origin = (
                        f"from {typed.result.part_name}"
                        if isinstance(typed, Link)
                        else result.sources.get(name, "")
                    )
                users[worked.name_of(part)] = None
        shown = value if users or isinstance(entry.value, dict | list) else entry.value
        yield Stated(field, shown, source or origin or entry.source, list(users))
