"""A boring or a sounding, and the name of its hole, as inputs of a calc."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from seacalc.engine import (
    InputError,
    Link,
    Option,
    TableInput,
    Unreadable,
    Value,
    decoded,
    read_bytes,
    within_limit,
    workbook,
)
from seacalc.soil.liquefaction.logs import synthetic, tables
from seacalc.soil.liquefaction.logs.ags4 import from_ags4
from seacalc.soil.liquefaction.logs.columns import CPT, SPT, Kind
from seacalc.soil.liquefaction.logs.gef import from_gef
from seacalc.soil.liquefaction.logs.log import Log

_LARGEST_FILE, _WHAT = 50_000_000, "A log's file"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_TYPED_ROWS = re.compile(r"\s*\w+\s*=[^/\\]*?[\s,]\w+\s*=")
_LONGEST_NAME = 120


@dataclass(frozen=True)
class LogOption(Option):
    """A file, rows, columns, or the word 'synthetic'. Rows are typed, so a slip in them is refused."""

    name: str
    description: str
    group: str
    instead_of: str
    default = None
    control, sample = "upload", synthetic.SYNTHETIC

    @property
    def kind(self) -> Kind:
        return SPT if self.name == SPT.name else CPT

    @staticmethod
    def names_a_file(typed: object) -> bool:
        return isinstance(typed, os.PathLike) or (isinstance(typed, str) and not _TYPED_ROWS.match(typed))

    @staticmethod
    def summary(log: Log) -> str:
        return str(log)

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        formats = "CSV, xlsx, AGS4 or GEF" if self.kind is CPT else "CSV, xlsx or AGS4"
        return f"a file ({formats}), rows or columns of {self._rows.legend}, or '{self.sample}'"

    def read(self, typed: Any) -> Log:
        typed = typed.resolved() if isinstance(typed, Link) else typed
        if isinstance(typed, Log):
            if typed.kind.name != self.name:
                raise Unreadable(f"it is a {typed.kind.noun}, so give it as {typed.kind.name}")
            return typed
        if isinstance(typed, str) and typed.strip().lower() == self.sample:
            return self._sample
        if self.names_a_file(typed):
            return self._from_path(typed)
        if isinstance(typed, Mapping) or (hasattr(typed, "columns") and hasattr(typed, "items")):
            return _checked(tables.from_columns(self.kind, typed))
        return self._from_rows(typed)

    def uploaded(self, name: str, raw: bytes) -> Log:
        """A file's contents, in whichever format they are. Raises `Unreadable` with the cause."""
        kind = self.kind
        if raw.startswith(_OLD_EXCEL):
            raise Unreadable("it is an old or a password-protected Excel file. Save it as .xlsx or as CSV")
        try:
            within_limit(raw, _LARGEST_FILE, _WHAT)
            if raw.startswith(workbook.MARK):
                log = tables.from_workbook(kind, raw)
            elif not (text := decoded(raw)).strip():
                raise Unreadable("it is empty")
            else:
                log = from_gef(kind, text) or from_ags4(kind, text) or tables.from_text(kind, text)
        except InputError as error:
            raise Unreadable(str(error)) from None
        return _checked(replace(log, name=name))

    @cached_property
    def _rows(self) -> TableInput:
        return TableInput(
            self.name, self.description, columns=self.kind.columns, most_rows=self.kind.most_rows
        )

    @cached_property
    def _sample(self) -> Log:
        log = self.read(synthetic.BORING if self.kind is SPT else synthetic.sounding())
        return replace(log, name="synthetic, not a real site", written=self.sample)

    def _from_rows(self, typed: object) -> Log:
        table = self._rows.read(typed)
        if (upward := np.diff(table.cells["z"]) <= 0).any():
            raise Unreadable(f"row {upward.argmax() + 2} is no deeper than the one before it")
        written = table.as_typed() if len(table) <= SPT.most_rows else None
        return _checked(Log(self.kind, {"": dict(table.cells)}, written=written))

    def _from_path(self, typed: "str | os.PathLike[str]") -> Log:
        try:
            path = Path(typed).expanduser()
            if not path.is_file():
                raise Unreadable("it is a folder, not a file" if path.is_dir() else "there is no such file")
            raw = read_bytes(path, _LARGEST_FILE, _WHAT)
        except OSError as error:
            raise Unreadable(f"the file cannot be opened ({error.strerror})") from None
        except (InputError, RuntimeError) as error:
            raise Unreadable(str(error)) from None
        return self.uploaded(path.name, raw)


@dataclass(frozen=True)
class HoleOption(Option):
    """The name of one of a file's holes."""

    name: str
    description: str
    group: str
    default = None
    control = "text"

    def read(self, typed: object) -> str:
        if isinstance(typed, bool) or not isinstance(typed, str | int) or not _printable(str(typed)):
            raise Unreadable("it is not a name")
        return _printable(str(typed))

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return "its name in the file, which is needed only where that has several"


def _checked(log: Log) -> Log:
    """One hole among several is checked only when it is chosen, so that it cannot spoil the rest."""
    holes = {_printable(name): cells for name, cells in log.holes.items()}
    if len(holes) < len(log.holes):
        raise Unreadable("two of its holes have names that cannot be told apart")
    log = replace(log, name=_printable(log.name), holes=holes, notes=[*map(_printable, log.notes)])
    return log.of_hole(None) if len(holes) == 1 else log


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text[:_LONGEST_NAME]).strip()
