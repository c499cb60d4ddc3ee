"""A record, and the unit of its samples, as inputs of a calc."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from seacalc.engine import (
    InputError,
    Link,
    Option,
    Unreadable,
    Value,
    decoded,
    is_array,
    quoted,
    read_bytes,
    within_limit,
    workbook,
)
from seacalc.seismic.records import agencies, arrays, header, networks
from seacalc.seismic.records.accelerogram import SYNTHETIC, Record, synthetic
from seacalc.seismic.records.tables import table_of_samples

LONGEST_STEP = 0.5
_LARGEST_FILE = 400_000_000  # Two columns of the most samples allowed, in UTF-16.
_MOST_COLUMNS = 50
_READERS = (
    *(agencies.knet, agencies.esm, agencies.smc),
    *(networks.cosmos, networks.geonet, networks.volume_2, networks.taiwan, networks.mexico),
    *(agencies.peer, table_of_samples),
)
_OTHER_ENDINGS = {".vt2": "velocity", ".vel": "velocity", ".dt2": "displacement", ".dis": "displacement"}


@dataclass(frozen=True)
class RecordOption(Option):
    """An accelerogram: the path of a file, an array, or the word 'synthetic'."""

    name: str
    description: str
    group: str
    required: bool = False
    default = None
    control, sample = "upload", SYNTHETIC

    @staticmethod
    def uploaded(name: str, raw: bytes) -> Record:
        return record_from(name, raw)

    @staticmethod
    def summary(record: Record) -> str:
        return f"{record.name}; {len(record.samples)} samples"

    @staticmethod
    def names_a_file(typed: object) -> bool:
        return isinstance(typed, str | os.PathLike)

    def read(self, typed: object) -> Record:
        typed = typed.resolved() if isinstance(typed, Link) else typed
        if isinstance(typed, Record):
            return typed
        if isinstance(typed, str) and typed.strip().lower() == SYNTHETIC:
            return synthetic()
        if isinstance(typed, str | os.PathLike):
            return _from_path(typed)
        if isinstance(typed, Mapping):
            return _checked(arrays.from_table(typed))
        if is_array(typed):
            return _checked(arrays.from_array(typed))
        raise Unreadable("it is neither a file nor an array")

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return "a file (from a strong-motion network, or a table of samples), an array, or 'synthetic'"


@dataclass(frozen=True)
class ChannelOption(Option):
    """Which channel of a record, counting from 1 in the order of its file."""

    name: str
    description: str
    group: str
    default = None
    control = "optional menu"
    choices = tuple(map(str, range(1, 13)))

    def read(self, typed: object) -> int:
        if (spelt := quoted(typed).strip("' ").removesuffix(".0")) in self.choices:
            return int(spelt)
        raise Unreadable("it is not the number of a channel")

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return "a whole number from 1 to 12; left out, every horizontal channel is run"


@dataclass(frozen=True)
class UnitOption(Option):
    """The unit of a record that does not name its own, in any usual spelling."""

    name: str
    description: str
    group: str
    default = None
    control = "optional menu"
    choices = header.UNITS

    def read(self, typed: object) -> str:
        if named := header.unit_named(str(typed)):
            return named
        raise Unreadable("it is not a unit of acceleration")

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return " or ".join(map(repr, self.choices))


def record_from(name: str, raw: bytes) -> Record:
    """A file's contents, in whichever format they are. Raises `Unreadable` with the cause."""
    try:
        within_limit(raw, _LARGEST_FILE, "A record's file")
        text = _first_sheet(raw) if raw.startswith(workbook.MARK) else decoded(raw)
        record = next(filter(None, (reader(name, text) for reader in _READERS)))
    except InputError as error:
        raise Unreadable(str(error)) from None
    if record.unit is None and (quantity := _OTHER_ENDINGS.get(Path(name).suffix.lower())):
        raise header.not_acceleration(quantity, name)
    return _checked(record)


def _first_sheet(raw: bytes) -> str:
    """As a spreadsheet would save it in text, a row to a line."""
    with workbook.sheets_in(raw, _MOST_COLUMNS) as sheets:
        filled = {name: rows for name, each in sheets.items() if (rows := dict(each()))}
    if len(filled) != 1:
        raise Unreadable(f"its workbook must have one sheet that holds anything, and has {len(filled)}")
    (rows,) = filled.values()
    return "\n".join(
        "\t".join(" ".join(cell.split()) for cell in rows.get(at + 1, ())) for at in range(max(rows))
    )


def _from_path(typed: "str | os.PathLike[str]") -> Record:
    try:
        path = Path(typed).expanduser()
        if not path.is_file():
            raise Unreadable("it is a folder, not a file" if path.is_dir() else "there is no such file")
        raw = read_bytes(path, _LARGEST_FILE, "A record's file")
    except OSError as error:
        raise Unreadable(f"the file cannot be opened ({error.strerror})") from None
    except (InputError, RuntimeError) as error:
        raise Unreadable(str(error)) from None
    return record_from(path.name, raw)


def _checked(record: Record) -> Record:
    if min(len(each.samples) for each in (record, *record.channels)) < 2:
        raise Unreadable("it has fewer than two samples")
    if not any(each.peak for each in (record, *record.channels)):
        raise Unreadable("every sample is zero")
    if record.dt is not None and not 0 < record.dt <= LONGEST_STEP:
        raise Unreadable(
            f"its time step, {record.dt:g} s, is not that of an accelerogram; times are read as seconds, "
            "unless their heading says ms"
        )
    for each in (record, *record.channels):
        each.samples.flags.writeable = False
    name = "".join(letter if letter.isprintable() else " " for letter in record.name)
    # Nine figures drop the noise of subtracting one time from another.
    dt = record.dt and float(f"{record.dt:.9g}")
    return replace(record, name=name, dt=dt, channels=tuple(replace(each, dt=dt) for each in record.channels))
