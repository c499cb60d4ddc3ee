"""The cells of an xlsx workbook, as text."""

import datetime
import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from seacalc.engine.core.errors import InputError
from seacalc.engine.files.text import Row
from seacalc.engine.sheet.extra import required

MARK = b"PK\x03\x04"
LARGEST_UNPACKED = 200_000_000
_LAST_ROW = 1_048_576
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


@contextmanager
def sheets_in(raw: bytes, columns: int) -> Iterator[dict[str, Callable[[], Iterator[Row]]]]:
    """For each visible sheet, a function that gives its rows. A formula gives its saved result."""
    openpyxl = required("openpyxl")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Of styles and extensions, which do not matter here.
            has_formulas = _has_formulas(raw)
            values = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
            formulas = openpyxl.load_workbook(io.BytesIO(raw), read_only=True) if has_formulas else None
            yield {
                sheet.title: partial(_rows, sheet, formulas and formulas[sheet.title], columns)
                for sheet in values.worksheets
                if sheet.sheet_state == "visible"
            }
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        raise InputError(f"This is not an xlsx workbook that can be read ({type(error).__name__}).") from None


def _has_formulas(raw: bytes) -> bool:
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        if sum(each.file_size for each in archive.infolist()) > LARGEST_UNPACKED:
            raise InputError(f"An xlsx workbook may be {LARGEST_UNPACKED / 1e6:g} MB at most, unpacked.")
        return any(
            _FORMULA.search(archive.read(name)) for name in archive.namelist() if "worksheets/" in name
        )


def _rows(sheet: Any, with_formulas: Any, columns: int) -> Iterator[Row]:
    def rows_of(each: Any) -> Iterator[Any]:
        each.reset_dimensions()  # Some programs write a wrong size.
        return itertools.islice(each.iter_rows(), _LAST_ROW)

    written = rows_of(with_formulas) if with_formulas else itertools.repeat(())
    for number, (cells, formulas) in enumerate(zip(rows_of(sheet), written, strict=False), start=1):
        texts = [*map(_text, cells[:columns])]
        for index, formula in enumerate(formulas[:columns]):
            # A formula that was never worked out must not pass for an empty cell.
            if formula.data_type == "f" and cells[index].value is None and cells[index].data_type == "n":
                texts[index] = f"{formula.value} (a formula with no saved result)"
        while texts and not texts[-1]:
            texts.pop()
        if texts:
            yield Row(number, texts)


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        is_percentage = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return f"{100 * value:.15g}%" if is_percentage else f"{value:.15g}"
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value).strip()
