"""An input that is a table: layers, blocks, loads, or the readings of a sounding."""

import os
import re
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Node
from seacalc.engine.core.errors import DefinitionError, InputError, quoted, suggestion
from seacalc.engine.core.inputs import Choice, Input, Option, require_a_name, where_impossible
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.link import Link, linked
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.typed import Unreadable, is_array, read_array
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value
from seacalc.engine.files.table import MOST_ROWS, read_table

Cells = dict[str, Any]

_FOR_THE_READER = {"description", "name", "no", "no.", "remark", "remarks", "note", "notes", "comment"}
_HEADING = re.compile(r"(?P<name>[^\[(]*)(?:[\[(](?P<unit>.*)[\])])?", re.DOTALL)
_BLANKS = ("", "nan", "<NA>", "-", "–", "—")
_BARE_NUMBER = re.compile(r"[-+\d., e]+")
_BEFORE_A_VALUE = re.compile(r"(?:^|[\s,])([A-Za-z_]\w*)\s*=")


class BadCell(Unreadable):
    """A refusal that knows its row, from 0, and its column if it is about one."""

    position, column = 0, ""


@dataclass(frozen=True)
class TableInput(Option):
    """Rows for `Each`: `TableInput("fill", "Layers of fill", row="layer", columns=[Input("d", ...), ...])`.

    It takes a list of dicts, a dict of columns, a DataFrame, text such as "d=4, phi=32; d=9, phi=35", or
    the path of a CSV or xlsx file. A heading may carry a unit, as in "d [ft]".

    Args:
        row: what one row is called.
        columns: each an `Input` or a `Choice`, whose unit, range and default apply to every cell.
        headings: other words that may head a column: {"d": ["thickness"]}.
        stepped: columns whose rows keep their differences when the column is given one value, which is
            then the last row's. So `blocks.b` widens all blocks alike. Other columns take it in every row.
        inherits: the input that the steps use where a column is blank: {"gamma": "gamma_c"}.
    """

    name: str
    description: str
    _: KW_ONLY
    row: str = "row"
    columns: Sequence[Input | Choice] = ()
    optional: bool = False
    most_rows: int = MOST_ROWS
    headings: Mapping[str, Sequence[str]] = field(default_factory=dict)
    stepped: Sequence[str] = ()
    inherits: Mapping[str, str] = field(default_factory=dict)
    group: str = "Inputs"
    default = None
    control = "table"

    def __post_init__(self) -> None:
        require_a_name(self.name)
        names = {each.name for each in self.columns if isinstance(each, Input | Choice)}
        if not names or len(names) < len(self.columns):
            raise DefinitionError(
                f"The columns of {self.name} must be Inputs or Choices with distinct names."
            )
        if set(self.stepped) - {each.name for each in self.columns if isinstance(each, Input)}:
            raise DefinitionError(f"stepped= of {self.name} must be a list of its columns of numbers.")

    @property
    def required(self) -> bool:  # type: ignore[override]
        return not self.optional

    @staticmethod
    def names_a_file(typed: object) -> bool:
        """Text with no '=' in it is the name of a file."""
        return isinstance(typed, os.PathLike) or (
            isinstance(typed, str) and "=" not in typed and "." in typed
        )

    @property
    def legend(self) -> str:
        return ", ".join(
            f"{c.name} ({c.unit})" if isinstance(c, Input) and c.unit else c.name for c in self.columns
        )

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return f"a list of {self.row}s, each a dict of {self.legend}; or a CSV or xlsx file of them"

    def read(self, typed: object) -> Tabular:
        typed = typed.resolved() if isinstance(typed, Link) else typed
        if isinstance(typed, Tabular):
            if tuple(typed.columns) == tuple(self.columns):
                return typed
            typed = self._shared_with(typed)
        by_heading = self._by_heading(typed)
        cells: Cells = {}
        count = len(next(iter(by_heading.values())))
        for heading, column in by_heading.items():
            self._take(heading, column, cells)
        given = {
            each.name: ~np.isnan(cells.setdefault(each.name, np.full(count, np.nan))) for each in self.columns
        }
        for each in self.columns:
            self._fill(each, cells)
        doubts = [
            doubt for each in self.columns if isinstance(each, Input) for doubt in self._check(each, cells)
        ]
        return Tabular(self.description, self.row, self.columns, cells, given, doubts)

    def uploaded(self, name: str, raw: bytes) -> Tabular:
        """An upload, read as a file of that name would be. Its name never leads out of a private folder."""
        plain = re.sub(r"[^\w.-]", "_", PureWindowsPath(name).name[-60:], flags=re.ASCII).strip(".")
        with tempfile.TemporaryDirectory() as folder:
            (path := Path(folder, f"upload_{plain}")).write_bytes(raw)
            return self.read(path)

    def column_of(self, heading: object) -> tuple[Input | Choice | None, str]:
        """What a heading such as 'Vs [m/s]' stands for, if anything, and its unit."""
        if (parts := _HEADING.fullmatch(str(heading)[:80].strip())) is None:
            return None, ""
        spelt = parts["name"].strip()
        column = next(
            (each for each in self.columns if each.name == spelt), self._spellings.get(_plain(spelt))
        )
        return column, (parts["unit"] or "").strip(" -–")

    def tidied(self, rows: list[Mapping[Any, Any]]) -> list[Mapping[Any, Any]]:
        """A subclass may mend the rows as they were typed."""
        return rows

    @cached_property
    def _spellings(self) -> dict[str, Input | Choice | None]:
        """A spelling that could be two columns is neither."""
        found: dict[str, Input | Choice | None] = {}
        for each in self.columns:
            for word in {*map(_plain, (each.name, each.description, *self.headings.get(each.name, ())))}:
                found[word] = None if word in found else each
        return found

    def _shared_with(self, table: Tabular) -> list[dict[str, object]]:
        """Another calc's table, in the columns that this one has too."""
        units = {each.name: getattr(each, "unit", "") for each in table.columns}
        own = {each.name for each in self.columns}
        return [
            {name: f"{cell} {units[name]}".strip() for name, cell in row.items() if name in own}
            for row in table.as_typed()
        ]

    def _by_heading(self, typed: Any) -> dict[Any, Any]:
        if self.names_a_file(typed):
            typed = self._rows_in(Path(str(typed)).expanduser())
        elif isinstance(typed, str):
            typed = [line for line in re.split(r"[;\n]", typed) if line.strip()]
        elif hasattr(typed, "columns") and hasattr(typed, "to_dict"):
            typed = typed.to_dict("records")
        is_by_column = isinstance(typed, Mapping) and all(map(is_array, typed.values()))
        lengths = (
            {*map(len, typed.values())}
            if is_by_column
            else {len(typed) if isinstance(typed, list | tuple) else 0}
        )
        if len(lengths) > 1:
            raise Unreadable("its columns differ in length")
        if not 1 <= sum(lengths) <= self.most_rows:
            raise Unreadable(f"it is not a list of 1 to {self.most_rows:,} {self.row}s")
        if is_by_column:
            return dict(typed)
        rows = self.tidied([self._as_dict(each, number) for number, each in enumerate(typed, start=1)])
        headings = dict.fromkeys(heading for row in rows for heading in row) or [self.columns[0].name]
        return {heading: [row.get(heading) for row in rows] for heading in headings}

    def _as_dict(self, row: object, number: int) -> Mapping[Any, Any]:
        if isinstance(row, Mapping):
            return row
        if not isinstance(row, str):
            raise self._refusal(number - 1, f"{quoted(row)} is not a dict of values")
        opening, *parts = _BEFORE_A_VALUE.split(row)
        found = {key: text.strip(" ,\t\r") for key, text in zip(parts[::2], parts[1::2], strict=True)}
        if opening.strip() or 2 * len(found) != len(parts):
            example = ", ".join(f"{each.name}=..." for each in self.columns[:2])
            raise self._refusal(
                number - 1, f"{quoted(row.strip())} should give each value once, as in '{example}'"
            )
        return found

    def _rows_in(self, path: Path) -> list[dict[str, str]]:
        try:
            if not path.is_file():
                raise Unreadable("there is no such file")
            table = read_table(path, lambda heading: self.column_of(heading)[0] is not None)
        except OSError as error:
            raise Unreadable(f"the file cannot be opened ({error.strerror})") from None
        except InputError as error:
            raise Unreadable(str(error)) from None
        headings = table.header.cells
        if not any(self.column_of(each)[0] for each in headings) or len(set(headings)) < len(headings):
            raise Unreadable(f"its columns need distinct headings, such as {self.legend}")
        for row in table.rows:
            if len(row.cells) > len(headings):
                raise Unreadable(
                    f"{table.place(row)} has {len(row.cells)} cells under {len(headings)} headings"
                )
        return [dict(zip(headings, row.cells, strict=False)) for row in table.rows]

    def _take(self, heading: object, typed: Any, cells: Cells) -> None:
        column, unit_text = self.column_of(heading)
        if column is None:
            if str(heading).strip().lower() in (*_FOR_THE_READER, self.row):
                return
            names = [each.name for each in self.columns]
            first = next((at for at, cell in enumerate(typed) if cell is not None), 0)
            hint = suggestion(str(heading), names)
            raise self._refusal(first, f"{quoted(heading)} is not one of {', '.join(names)}.{hint}")
        if (
            type(column) is Input
            and not unit_text
            and getattr(getattr(typed, "dtype", ""), "kind", "") in ("f", "i")
        ):
            numbers = np.array(read_array(typed, unit(column.unit), in_g=column.in_g))
        else:
            numbers = np.array([self._cell(column, each, unit_text, at) for at, each in enumerate(typed)])
        if numbers.ndim != 1:
            raise Unreadable(f"its column {quoted(heading)} is not one value to a {self.row}")
        if (earlier := cells.get(column.name)) is not None:
            if (twice := ~np.isnan(earlier + numbers)).any():
                raise self._refusal(twice.argmax(), f"{column.name} is given twice")
            numbers = np.fmax(earlier, numbers)
        cells[column.name] = numbers

    def _cell(self, column: Input | Choice, typed: object, unit_text: str, position: int) -> float:
        if typed is None or (not is_array(typed) and str(typed).strip() in _BLANKS):
            return np.nan
        if is_array(typed) or hasattr(typed, "cov") or hasattr(typed, "ppf") or callable(typed):
            name = f"{self.name}.{position + 1}.{column.name}"
            raise self._refusal(
                position, f"{column.name} is not one value. To vary it, give it apart, as the input '{name}'"
            )
        typed = linked(column.name, typed)
        try:
            if isinstance(column, Choice):
                return float(column.choices.index(column.read(typed)))
            return column.read(
                f"{typed} {unit_text}" if unit_text and _BARE_NUMBER.fullmatch(str(typed)) else typed
            )
        except Unreadable as error:
            choices = f" It must be {column.allowed()}." if isinstance(column, Choice) else ""
            raise self._refusal(
                position, f"{column.name} = {quoted(typed)}: {error}{choices}", column.name
            ) from None

    def _fill(self, column: Input | Choice, cells: Cells) -> None:
        blank = np.isnan(cells[column.name])
        if isinstance(column, Choice):
            cells[column.name][blank] = np.nan if column.default is None else 0.0
        elif column.same_as:
            cells[column.name][blank] = cells[column.same_as][blank]
        elif column.default is not None:
            cells[column.name][blank] = column.read(column.default)
        elif column.required and blank.any():
            raise self._refusal(
                blank.argmax(), f"the {column.description.lower()} {column.name} is missing", column.name
            )

    def _check(self, column: Input, cells: Cells) -> list[Message]:
        numbers = cells[column.name]
        impossible = self._limits[column.name](cells)[0] & ~np.isnan(numbers)
        if impossible.any():
            number = float(numbers[position := impossible.argmax()])
            why = f"is impossible. It must be {column.allowed()}.{column.advice(number)}"
            raise self._refusal(position, f"{column.name} = {column.value(number).text()} {why}", column.name)
        low, high = (each * unit(column.unit).factor for each in column.usual or (-np.inf, np.inf))
        if not (unusual := (numbers < low - 1e-9 * abs(low)) | (numbers > high + 1e-9 * abs(high))).any():
            return []
        first, more = unusual.argmax(), unusual.sum() - 1
        where = f"{self.row.capitalize()} {first + 1}{f' and {more:,} more' * bool(more)}: "
        return [message(where + column.unusual, {column.name: column.value(float(numbers[first]))})]

    @cached_property
    def _limits(self) -> dict[str, Kernel]:
        """A bound may name a column that every row has."""
        numbers = [each for each in self.columns if isinstance(each, Input)]
        whole = {each.name: each.value(Node(each.name)) for each in numbers if not each.optional}
        return {
            each.name: Kernel([where_impossible(each, whole | {each.name: each.value(Node(each.name))})])
            for each in numbers
        }

    def __getstate__(self) -> dict[str, object]:
        return {name: each for name, each in self.__dict__.items() if name != "_limits"}

    def _refusal(self, position: Any, why: str, column: str = "") -> Unreadable:
        refusal = BadCell(f"in {self.row} {position + 1}, {why}")
        refusal.position, refusal.column = int(position), column
        return refusal


def _plain(words: str) -> str:
    return "".join(filter(str.isalnum, words.lower()))
