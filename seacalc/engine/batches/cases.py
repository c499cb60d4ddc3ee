"""A table's rows as a calc's inputs: each row as it was typed, and each column as an array."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from seacalc.engine.batches.headings import Column, input_columns, name_in
from seacalc.engine.batches.parts import Part, as_one, changed_by, results_of
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.levels import level_in
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.units import unit
from seacalc.engine.files.chain import beside
from seacalc.engine.files.table import Table

Indices = NDArray[np.intp]
_Result = TypeVar("_Result", bound=Outcome)
_TOTALS = re.compile(
    r"(?i)(?:(?:grand|sub)[ -]?)?(?:totals?|sum|summe|gesamt|average|mean|totale|totaal|somme|Σ|∑)"
    r"(?: ?[:=]| \(.*\)| (?:length|of .*))?"
)
_PLAIN = re.compile(r"-?\d{1,15}(?:\.\d{1,17})?", re.ASCII)
_BARE = re.compile(r"[-+−–]?[\d\s.,]+(?:[eE][-+]?\d+)?")
_ONE_MARK = re.compile(r"[-+−]?(?P<whole>\d*)(?P<mark>[.,])(?P<rest>\d+)(?![\d.,])")


class Cases:
    """`unreadable` and `not_run` have the reason for each row that is never put to the calc."""

    def __init__(self, parts: Sequence[Part], table: Table) -> None:
        self.calc, self.base, self.table = parts[-1].calc, dict(parts[-1].inputs), table
        self.columns = input_columns(as_one(parts, map(name_in, table.header.cells)), table)
        names = [each.field.name for each in self.columns]
        self.parts = changed_by(parts, names)
        for part in self.parts:
            given = {*part.inputs, *map(part.takes, names), *part.calc.supplied(part.inputs)}
            given |= {getattr(each, "gives", "") for each in part.calc.fields if each.name in given}
            if missing := [
                each.name for each in part.calc.fields if each.required and each.name not in given
            ]:
                raise InputError(f"Neither the base case nor the table gives {', '.join(missing)}.")
        self._is_plain = len(self.parts) == 1 and all(self.parts[0].takes(name) == name for name in names)
        if not table.rows:
            raise InputError("The table has no rows under its header.")
        self.unreadable: dict[int, str] = {}
        self._refuse_split_rows()
        self._mark = self._decimal_mark()
        self._cells = {each: self._cells_of(each) for each in self.columns}
        self.not_run = dict(self._rows_not_run())
        self._numbers = {
            each: self._numbers_of(each, each.field) for each in self.columns if isinstance(each.field, Input)
        }

    def __len__(self) -> int:
        return len(self.table.rows)

    def results_of(
        self, row: int, run: Callable[[Definition, Mapping[str, object]], _Result]
    ) -> dict[str, _Result]:
        """The result of each part that the table changes, by the part's name. The last calc's is last."""
        if reason := self.not_run.get(row) or self.unreadable.get(row):
            raise InputError(reason)
        return results_of(self.parts, self.settings_of(row), run)

    def settings_of(self, row: int) -> dict[str, object]:
        return {
            each.field.name: self._typed(each, cells[row])
            for each, cells in self._cells.items()
            if cells[row]
        }

    def _rows_not_run(self) -> Iterator[tuple[int, str]]:
        """With the base case's values alone, a footnote would pass as a wall."""
        is_set = [*map(any, zip(*self._cells.values(), strict=True))]
        for index, row in enumerate(self.table.rows):
            if _TOTALS.fullmatch(next(filter(None, row.cells), "")):
                yield index, "It is a row of totals."
            elif not is_set[index]:
                yield index, "It sets no input."

    def groups(self) -> Iterator[tuple[Indices, bool]]:
        """Rows that share their options and their gaps, and whether they can be run as arrays."""
        sound = np.full(len(self), self._is_plain)
        sound[[*self.unreadable, *self.not_run]] = False
        keys: list[Any] = []
        for column, cells in self._cells.items():
            if column not in self._numbers:
                keys.append(cells)
                continue
            empty = np.array([not cell for cell in cells])
            missing = np.isnan(self._numbers[column])
            sound &= empty | ~missing
            keys.append(missing.tolist())
        alike: dict[Any, list[int]] = defaultdict(list)
        for row, (is_sound, *key) in enumerate(zip(sound.tolist(), *keys, strict=True)):
            alike[tuple(key) if is_sound else None].append(row)
        for shared, rows in alike.items():
            yield np.array(rows), shared is not None

    def arrays_of(self, rows: Indices) -> dict[str, object]:
        """The inputs for rows of one group."""
        arrays = {each.field.name: numbers[rows] for each, numbers in self._numbers.items()}
        return (
            self.base
            | self.settings_of(int(rows[0]))
            | {name: each for name, each in arrays.items() if not np.isnan(each[0])}
        )

    def _typed(self, column: Column, cell: str) -> str:
        if column.field.names_a_file(cell):
            return beside(self.table.folder, cell)
        return f"{cell} {column.unit}" if column.unit and _BARE.fullmatch(cell) else cell

    def _raw(self, column: Column) -> list[str]:
        return [cells[column.index] if column.index < len(cells) else "" for _, cells in self.table.rows]

    def _refuse_split_rows(self) -> None:
        width = len(self.table.header.cells)
        for index, row in enumerate(self.table.rows if self.table.separator == "," else ()):
            if len(row.cells) > width:
                self.unreadable[index] = (
                    f"The row has {len(row.cells)} cells under {width} headings. "
                    "A cell with a comma in it needs quotes."
                )

    def _decimal_mark(self) -> str:
        """What the table's plain cases say, such as 6,5. With none, ";" for a table divided by semicolons."""
        cells = {cell for each in self.columns if isinstance(each.field, Input) for cell in self._raw(each)}
        found = filter(None, map(_ONE_MARK.match, cells))
        marks = {each["mark"] for each in found if not _may_be_thousands(each)}
        return marks.pop() if len(marks) == 1 else ";" if not marks and self.table.separator == ";" else ""

    def _cells_of(self, column: Column) -> list[str]:
        """1,250 is a thousand and more among decimal points. Among decimal commas it is 1.25."""
        cells = self._raw(column)
        if not (self._mark and isinstance(column.field, Input)):
            return cells
        for index, cell in enumerate(cells):
            if (
                ("," in cell or self._mark == ",")
                and (found := _ONE_MARK.match(cell))
                and _may_be_thousands(found)
            ):
                if found["mark"] == ",":
                    cells[index] = cell.replace(",", "" if self._mark == "." else ".", 1)
                elif self._mark == ",":
                    self.unreadable[index] = (
                        f"{column.field.name} = {found[0]} is ambiguous in a table with decimal commas; "
                        f"write {found[0].replace('.', '')} or {found[0].replace('.', ',')}."
                    )
        return cells

    def _numbers_of(self, column: Column, field: Input) -> NDArray[np.float64]:
        """In the input's own unit. NaN is a cell that cannot be read, or a gap that nothing fills."""
        factor = unit(field.unit).factor

        @lru_cache(maxsize=4096)
        def number(cell: str) -> float:
            if not column.unit and _PLAIN.fullmatch(cell):
                return float(cell)
            try:
                return field.read(self._typed(column, cell) if cell else filler) / factor
            except Unreadable:
                return math.nan

        filler = self.base.get(field.name, field.default)
        filler = None if level_in(filler) else filler  # Its height depends on the row's own base.
        return np.fromiter(map(number, self._cells[column]), float, len(self))


def _may_be_thousands(number: re.Match[str]) -> bool:
    return len(number["rest"]) == 3 and 0 < len(number["whole"]) <= 3 and number["whole"][0] != "0"
