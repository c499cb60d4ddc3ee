"""Records that are already numbers: arrays, pint quantities, data frames and a case file's table."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from seacalc.engine import Unreadable, is_array, quoted, read_array, read_number, suggestion, unit
from seacalc.seismic.records import header
from seacalc.seismic.records.accelerogram import Record, together
from seacalc.seismic.records.samples import Floats, refuse_too_many, time_step
from seacalc.seismic.records.tables import table_of_samples

_KEYS = ("name", "dt", "unit", "direction", "samples", "channels")
_SHAPES = "an array must hold accelerations, or times and accelerations as two columns"


def from_array(typed: Any) -> Record:
    if hasattr(typed, "to_csv"):
        refuse_too_many(len(typed))
        typed = typed.to_frame() if hasattr(typed, "to_frame") else typed
        if len(typed.columns) == 1 and typed.index.dtype.kind == "f":
            typed = typed.rename_axis(typed.index.name or "time").reset_index()
        names = [f"column {each}" if not isinstance(each, str) else each for each in typed.columns]
        return table_of_samples(
            "array", typed.to_csv(index=False, header=names, na_rep="nan", lineterminator="\n")
        )
    times, values = _times_and_values(typed)
    has_unit = hasattr(values, "units")
    samples = _column(values, "m/s2" if has_unit else "")
    dt = None
    if times is not None:
        if len(seconds := _column(times, "s")) != len(samples):
            raise Unreadable(f"it has {len(seconds)} times but {len(samples)} accelerations")
        dt = time_step(seconds, lambda index: f"sample {index + 1}")
    return Record("array", samples, dt, "m/s2" if has_unit else None)


def from_table(typed: Mapping[Any, Any]) -> Record:
    """The form in which a case file keeps a record that has no file of its own."""
    for key in typed:
        if key not in _KEYS:
            hint = suggestion(str(key), _KEYS) or f" It takes {', '.join(_KEYS)}."
            raise Unreadable(f"a record has no {quoted(key)}.{hint}")
    if "channels" in typed:
        listed, shared = typed["channels"], {key: typed[key] for key in _KEYS[:3] if key in typed}
        if "samples" in typed or not isinstance(listed, list) or {type(each) for each in listed} != {dict}:
            raise Unreadable("its channels must be a list of tables, each with its own samples")
        if any(each.keys() - {"direction", "samples"} for each in listed):
            raise Unreadable("each of its channels takes a direction and samples alone")
        return together([from_table(shared | each) for each in listed])
    if not is_array(typed.get("samples")):
        raise Unreadable("it has no list of samples")
    record = replace(from_array(typed["samples"]), name=str(typed.get("name", "array")))
    record = replace(record, direction=str(typed.get("direction", "")))
    if "dt" in typed:
        record = replace(record, dt=read_number(typed["dt"], unit("s")))
    if "unit" in typed:
        named = header.unit_named(str(typed["unit"]))
        if named is None or record.unit:
            raise Unreadable(f"its unit must be given once, as one of {', '.join(header.UNITS)}")
        record = replace(record, unit=named)
    return record


def _times_and_values(typed: Any) -> tuple[Any, Any]:
    if isinstance(typed, list | tuple) and len(typed) == 2 and all(is_array(c) and len(c) > 2 for c in typed):
        return typed[0], typed[1]
    refuse_too_many(len(typed))
    if hasattr(typed, "units"):
        return None, typed
    table = read_array(typed, unit(""))
    if table.ndim != 2:
        return None, table
    table = table if table.shape[1] <= 2 else table.T
    if not 1 <= table.shape[1] <= 2:
        raise Unreadable(_SHAPES)
    return table[:, 0] if table.shape[1] == 2 else None, table[:, -1]


def _column(typed: Any, unit_text: str) -> Floats:
    refuse_too_many(len(typed))
    column = np.array(read_array(typed, unit(unit_text)))
    if column.ndim != 1:
        raise Unreadable(_SHAPES)
    if not np.isfinite(column).all():
        raise Unreadable(f"sample {np.argmin(np.isfinite(column)) + 1} is not a finite number")
    return column
