"""Columns as CSV or xlsx, in which text never becomes a formula."""

import csv
import errno
import io
import math
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from seacalc.engine.files.table import as_text
from seacalc.engine.files.text import number_in
from seacalc.engine.sheet.document import printable
from seacalc.engine.sheet.extra import required

TABLE_ENDINGS = (".csv", ".xlsx")
Columns = Mapping[str, Iterable[Any]]
_COLUMN_WIDTHS = (10, 40)


def table_bytes(columns: Columns, ending: str) -> bytes:
    """None, NaN and infinity are empty cells."""
    if ending == ".xlsx":
        return _xlsx(columns)
    text = csv_of(columns)
    # Without the mark, Excel reads UTF-8 as a code page.
    return text.encode("ascii" if text.isascii() else "utf-8-sig", errors="replace")


def csv_of(columns: Columns) -> str:
    def written(cell: Any) -> Any:
        if isinstance(cell, float):
            return f"{cell:.12g}" if math.isfinite(cell) else ""
        return as_text(cell) if isinstance(cell, str) else cell

    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(map(written, row) for row in _rows(columns))
    return buffer.getvalue()


def _rows(columns: Columns) -> Iterator[Iterable[Any]]:
    yield columns
    yield from zip(*columns.values(), strict=True)


def _xlsx(columns: Columns) -> bytes:
    openpyxl = required("openpyxl")
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "A2"
    for index, heading in enumerate(columns, start=1):
        width = min(max(len(heading) + 2, _COLUMN_WIDTHS[0]), _COLUMN_WIDTHS[1])
        sheet.column_dimensions[openpyxl.utils.get_column_letter(index)].width = width

    def written(cell: Any) -> Any:
        if not isinstance(cell, str):
            return None if isinstance(cell, float) and not math.isfinite(cell) else cell
        if (number := number_in(cell)) is not None and f"{number:.15g}" == cell:
            return number
        if not cell.startswith(("=", "+", "-", "@", "#")):
            return printable(cell) or None
        text = openpyxl.cell.WriteOnlyCell(sheet, printable(cell))
        text.data_type, text.quotePrefix = "s", True
        return text

    buffer = io.BytesIO()
    try:
        for row in _rows(columns):
            sheet.append([*map(written, row)])
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            openpyxl.writer.excel.ExcelWriter(book, archive).write_data()
    except BaseException as error:
        _abandon(sheet)
        if type(error).__name__ == "SerialisationError":  # lxml's word for a write that failed.
            raise OSError(errno.EIO, f"A temporary file could not be written ({error})") from None
        raise
    return buffer.getvalue()


def _abandon(sheet: Any) -> None:
    """Left half written, openpyxl's generators would each print a traceback as they are collected."""
    for part, action in (("_rows", "close"), ("_writer", "close"), ("_writer", "cleanup")):
        with suppress(Exception):
            getattr(getattr(sheet, part), action)()
