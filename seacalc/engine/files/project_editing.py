"""A project file with new values written into it, and the rest of it kept: comments, notes and order."""

import os
from collections.abc import Iterator, Mapping, MutableMapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from seacalc.engine.core.cells import NumberCell
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.value import MOST_FIGURES, Value
from seacalc.engine.files.case_editing import key_in, opened, put, titled_bytes
from seacalc.engine.files.case_file import CasePart
from seacalc.engine.files.chain import beside
from seacalc.engine.files.entry import OWN, SITUATION
from seacalc.engine.files.plain import path_from, plain_input
from seacalc.engine.files.project import Worked
from seacalc.engine.sheet.customary import customary
from seacalc.engine.sheet.layout import Layout

_Table = MutableMapping[str, Any]


def as_written(value: Value, layout: Layout) -> str:
    """In the units of the file's sheets."""
    return (replace(value, unit=customary(value.unit)) if layout.units == "US" else value).text(
        MOST_FIGURES - 3
    )


class ProjectText:
    def __init__(self, worked: Worked[Any]) -> None:
        self._worked, self._top = worked, opened(worked.case.raw)
        tables = [*self._top.get(key_in(self._top, "part"), ()), self._top]
        self._of_part = dict(zip(worked.case.parts, tables, strict=False))
        listed = self._top.get(key_in(self._top, "situation"), ())
        self._of_situation = dict(zip((each.name for each in worked.case.situations), listed, strict=True))

    def write(self, part: CasePart, name: str, value: object, situations: list[str]) -> None:
        """In the situation that states the input, or else among the part's own. None takes it out."""
        for situation in situations:
            entries = self._worked.stated(part, situation).get(name, [])
            own = next((each for each in entries if each.layer == OWN), None)
            if stated := [each for each in entries if each.layer == SITUATION]:
                is_shared = not stated[-1].aimed and len(self._worked.takers_of(stated[-1].key)) > 1
                is_nested = stated[-1].key == part.name
                table = self._inputs(self._of_situation[situation])
                key = name if is_nested else f"{part.name}.{name}" if is_shared else stated[-1].key
                put(table[part.name] if is_nested else table, key, value)
            else:
                put(self._inputs(self._of_part[part]), own.key if own else name, value)

    def take_settings(self, folder: Path | None) -> None:
        """A setting goes to the site if the value came from there alone, and otherwise to each part."""
        for part, entries in self._worked.of_settings.items():
            for name, entry in entries:
                spared = self._worked.spared.get(entry.key, ())
                situations = [each.name for each in self._worked.situations if each.name not in spared]
                if self._worked.chain_in(situations[0]).used_by(part).get(name) is not entry:
                    continue
                if self._write_into_rows(part, name, situations):
                    continue
                value = plain_input(self._worked.calc_of(part).field(name), entry.value, folder)
                below = [self._worked.stated(part, each)[name][-2:-1] for each in situations]
                site = [each for (each,) in filter(None, below) if each.table is self._worked.case.site]
                if not entry.aimed and len(site) == len(situations) and not site[0].aimed:
                    put(self._top[key_in(self._top, "site")], site[0].key, value)
                else:
                    self.write(part, name, value, situations)

    def _write_into_rows(self, part: CasePart, name: str, situations: list[str]) -> bool:
        """A cell goes into the part's own rows, where a cell by name would hide every later edit of them."""
        worked, cell = self._worked, self._worked.calc_of(part).cell(name)
        if not isinstance(cell, NumberCell) or isinstance(
            worked.stated(part, situations[0])[name][-1].value, dict
        ):
            return False
        table, result = cell.table.name, worked.outcome(part, situations[0])
        for stated in (worked.stated(part, each) for each in situations):
            related = [
                each for n, entries in stated.items() if n.partition(".")[0] == table for each in entries
            ]
            if len(related) != 2 or table not in stated or (own := stated[table][-1]).layer != OWN:
                return False
        rows = self._inputs(self._of_part[part])[own.key]
        if not (isinstance(result, Outcome) and isinstance(rows, list)):
            return False
        values, column = result.scope.options[table], cell.column.name
        if len(rows) != len(values) or not all(isinstance(row, dict) and column in row for row in rows):
            return False
        for position in cell.positions_in(values):
            rows[position][column] = as_written(values.value(column, position), worked.case.layout)
        return True

    def move_to(self, folder: Path) -> None:
        """Name the records, logs and earlier revisions from another folder."""
        here = self._worked.case.folder
        if here is None or here.resolve() == folder.resolve():
            return
        for table, key in self._places_for_files():
            if isinstance(typed := table[key], str) and os.path.isfile(path := beside(here, typed)):
                table[key] = path_from(folder, Path(path))

    def content(self, project: Mapping[str, str], layout: Layout, ending: str) -> bytes:
        return titled_bytes(self._top, self._worked.case, project, layout, ending)

    def _places_for_files(self) -> Iterator[tuple[_Table, str]]:
        holders = [*self._of_part.values(), *self._of_situation.values()]
        for table in (
            self._top.get(key_in(self._top, "site"), {}),
            *(each.get(key_in(each, "inputs"), {}) for each in holders),
        ):
            for key, value in list(table.items()):
                yield (value, "value") if isinstance(value, dict) and "value" in value else (table, key)
        for kind, key in (("revision", "file"), ("study", "table")):
            for table in self._top.get(key_in(self._top, kind), ()):
                if key_in(table, key) in table:
                    yield table, key_in(table, key)

    @staticmethod
    def _inputs(holder: _Table) -> Any:
        if (key := key_in(holder, "inputs")) not in holder:
            holder[key] = {}
        return holder[key]
