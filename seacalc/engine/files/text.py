"""Text files as people save them: in any usual encoding, with any line ending and separator.

Errors here do not name the file; the caller adds that.
"""

import codecs
import csv
import io
import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from seacalc.engine.core.errors import InputError
from seacalc.engine.files import originals

SPACES = " "
SEPARATORS = ("\t", ";", "|", ",")

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_CODE_PAGE = "cp1252"
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_SAMPLED_LINES = 400
_DECLARED = re.compile(r'\s*"?sep=(.)"?[ \t]*$', re.IGNORECASE | re.MULTILINE)
_STARTS_WITH_A_NUMBER = re.compile(r'[\s"]*[-+−]?[.,]?\d')
_WITH_DECIMAL_COMMAS = re.compile(r"(?:\s*[-+−]?\d+(?:,\d+)?(?:[eE][-+]?\d+)?(?!\S))+\s*")
_NUMBER = re.compile(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?", re.ASCII)
_AS_PYTHON_READS = str.maketrans("−–,EDd", "--.eee")


class Row(NamedTuple):
    """The cells of a row, trimmed, and the number of the line on which it starts."""

    line: int
    cells: list[str]


def read_bytes(path: Path, largest: int, what: str) -> bytes:
    """A file's bytes, without reading far past the limit. `what` is as in 'A case file'."""
    raw = bytearray()
    with path.open("rb") as file:
        while len(raw) <= largest and (piece := file.read(1 << 20)):
            raw += piece
    within_limit(raw, largest, what)
    originals.note_read(path, what)
    return bytes(raw)


def within_limit(raw: bytes | bytearray, largest: int, what: str) -> None:
    if len(raw) > largest:
        raise InputError(f"{what} may be {largest / 1e6:g} MB at most.")


def decoded(raw: bytes) -> str:
    """The text, with no byte-order mark and with every line ending as a newline.

    PowerShell's > writes UTF-16, and Notepad and Excel may add a mark or use a code page.
    """
    encoding = _encoding_of(raw)
    try:
        text = _in_code_page(raw) if encoding == _CODE_PAGE else raw.decode(encoding)
    except UnicodeDecodeError as error:
        line = raw[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(f"line {line}: the text is damaged; it is not valid {encoding.upper()}.") from None
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise InputError("This is not a text file.")
    return re.sub(r"\r+\n?", "\n", text) if "\r" in text else text


def guessed_letters(raw: bytes) -> str:
    """A warning when letters had to be read in a code page, which a file does not name."""
    if _encoding_of(raw) == _CODE_PAGE:
        for line, text in enumerate(decoded(raw).split("\n"), start=1):
            if word := re.search(r"\w*[À-ÖØ-öø-ÿŠšŽžŒœŸ]\w*", text):
                return (
                    f"line {line}: the file is not UTF-8, so '{word[0][:30]}' was read as Windows-1252. "
                    "If that is wrong, save the file as UTF-8."
                )
    return ""


def separator_of(text: str) -> str:
    """What divides the columns of a table of numbers: one of `SEPARATORS`, or else `SPACES`.

    Only lines that start with a number have a say, so a title or a heading cannot mislead.
    """
    if declared := _DECLARED.match(text):
        return declared[1]
    numeric = filter(_STARTS_WITH_A_NUMBER.match, io.StringIO(text))
    lines = [line.strip() for line in itertools.islice(numeric, _SAMPLED_LINES)]
    for separator in SEPARATORS:
        divided = [line for line in lines if separator in line]
        is_decimal = separator == "," and all(map(_WITH_DECIMAL_COMMAS.fullmatch, divided))
        if 2 * len(divided) > len(lines) and not is_decimal:
            return separator
    return SPACES


def rows_of(text: str, separator: str | None = None) -> Iterator[Row]:
    """The rows that hold anything, without the empty cells at their ends. Cells may be quoted."""
    separator = separator or separator_of(text)
    for line, cells in _split(text, separator):
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not (line == 1 and _DECLARED.match(text)):
            yield Row(line, cells)


def number_in(cell: str) -> float | None:
    """A cell that is one number, with a decimal point or comma and an E or D exponent."""
    plain = cell.strip().translate(_AS_PYTHON_READS)
    return float(plain) if _NUMBER.fullmatch(plain) else None


def _encoding_of(raw: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if raw.startswith(mark):
            return encoding
    start = raw[:400]
    for offset, encoding in enumerate(("utf-16-be", "utf-16-le")):
        if 4 * start[offset::2].count(0) > len(start) and not start[1 - offset :: 2].count(0):
            return encoding
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return _CODE_PAGE
    return "utf-8"


def _in_code_page(raw: bytes) -> str:
    """A UTF-8 file into which a few letters were pasted keeps the rest of its own."""
    text = raw.decode("utf-8", "surrogateescape")
    if 2 * len(_STRAY_BYTE.findall(text)) > len(text) - len(text.encode("ascii", "ignore")):
        return raw.decode(_CODE_PAGE, "replace")
    return _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode(_CODE_PAGE, "replace"), text)


def _split(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    if separator == SPACES:
        for line, words in enumerate(io.StringIO(text), start=1):
            yield line, [word.strip('"') for word in words.split()]
        return
    reader, line = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(f"line {line}: a cell is too long; a quote may have been left open.") from None
