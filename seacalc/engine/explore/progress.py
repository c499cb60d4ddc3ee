"""A line on standard error that counts a long run up, and is wiped when the run ends."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS, _SECONDS_APART = 3.0, 0.5


@contextmanager
def counting(total: int, noun: str, show: bool | None) -> Iterator[Callable[[int], None]]:
    """Gives a function to call with each amount done. With `show` as None, a short run says nothing."""
    started = time.monotonic()
    done, width, due = 0, 0, started + (0 if show else _QUIET_SECONDS)

    def advance(amount: int) -> None:
        nonlocal done, width, due
        done += amount
        if show is not False and (now := time.monotonic()) >= due:
            left = (now - started) * (total - done) / done
            line = f"{done:,} of {total:,} {noun} ({done / total:.0%}), about {left:.0f} s left"
            width, due = max(width, len(line)), now + _SECONDS_APART
            print("\r" + line.ljust(width), end="", file=sys.stderr, flush=True)

    try:
        yield advance
    finally:
        if width:
            print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)
