"""The files that this process has read, none of which may be overwritten with less than it held."""

import hashlib
import os
from pathlib import Path

CASE_FILE = "A case file"

_READ: dict[str, str] = {}
_WRITTEN: dict[str, bytes] = {}


def note_read(path: Path, what: str) -> None:
    _READ[os.path.realpath(path)] = what


def note_written(path: Path, content: bytes) -> None:
    _WRITTEN[os.path.realpath(path)] = hashlib.sha256(content).digest()


def read_as(path: Path) -> str:
    """What this file was read as, under any of its names, such as 'A table'. Empty if it was not."""
    if not path.is_file():
        return ""
    return next((what for name, what in list(_READ.items()) if is_same(path, name)), "")


def is_same(path: Path, other: str | Path) -> bool:
    return os.path.exists(other) and path.samefile(other)


def is_our_own(path: Path, content: bytes) -> bool:
    """Whether this process wrote just these bytes there, so that nobody has added to them."""
    return _WRITTEN.get(os.path.realpath(path)) == hashlib.sha256(content).digest()
