"""Standard output that reports what it could not write."""

import io
import sys


def make_strict() -> None:
    """Unbuffered, Python drops the rest of a write that a full disk cut short. A buffer finishes it."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        if isinstance(sys.stdout.buffer, io.RawIOBase):
            raw = io.FileIO(sys.stdout.fileno(), "w", closefd=False)
            sys.stdout = io.TextIOWrapper(io.BufferedWriter(raw), sys.stdout.encoding, line_buffering=True)
        sys.stdout.reconfigure(errors="backslashreplace")


def print_utf8(text: str) -> None:
    """Data for a file or a pipe, which a console's code page would spoil."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    print(text, end="", flush=True)


def abandon_if_stuck() -> None:
    """Or Python would try the same write again as it exits, and print that failure too."""
    try:
        sys.stdout.flush()
    except OSError:
        sys.stdout = None
