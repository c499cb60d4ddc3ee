"""What every format shares: runs of numbers, the count that a header promises, and even times."""

import re
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from seacalc.engine import Unreadable, number_in, quoted

Floats = NDArray[np.float64]

MOST_SAMPLES = 5_000_000
# Fortran leaves no gap before a minus sign when a number fills its field.
_RUN_TOGETHER = re.compile(r"(?<=\d)-(?=[\d.])")
_ALIGNED_LINES = 20


def refuse_too_many(count: int) -> None:
    if count > MOST_SAMPLES:
        raise Unreadable(f"it has {count:,} samples, and a record may have 5 million at most")


def refuse_cut_short(found: int, promised: int) -> None:
    if found < promised:
        raise Unreadable(f"the file is cut short: its header promises {promised} samples, but it has {found}")


def as_promised(samples: Floats, promised: int | None) -> Floats:
    """Zeros that only fill up the last line are dropped."""
    if promised is None:
        return samples
    refuse_cut_short(len(samples), promised)
    if samples[promised:].any():
        raise Unreadable(f"its header promises {promised} samples, but it has {len(samples)}")
    return samples[:promised]


def run_of_numbers(body: str, first_line: int, promised: int) -> Floats:
    """Every number in the text, line after line. There must be as many as promised, or more."""
    refuse_too_many(promised)
    words = words_of(body)
    refuse_too_many(len(words))
    refuse_cut_short(len(words) - _ends_within_a_number(body), promised)
    try:
        samples = np.array(words, dtype=float)
        if np.isfinite(samples).all():
            return samples
    except ValueError:
        pass
    lines = enumerate(body.split("\n"), first_line)
    return np.array([number_at(word, line) for line, text in lines for word in words_of(text)])


def words_of(text: str) -> list[str]:
    return _RUN_TOGETHER.sub(" -", text).split()


def number_at(cell: str, line: int) -> float:
    number = number_in(cell)
    if number is None or not np.isfinite(number):
        raise Unreadable(f"line {line}: {quoted(cell) if cell else 'an empty cell'} is not a number")
    return number


def counts_rows(column: Floats) -> bool:
    return column[0] in (0, 1) and bool((np.diff(column) == 1).all())


def time_step(times: Floats, place: Callable[[int], str]) -> float | None:
    """The step of evenly spaced times, or None for a column that only counts the rows.

    `place` says where a sample is, for a message.
    """
    steps = np.diff(times)
    if not len(steps) or counts_rows(times):
        return None
    if (steps <= 0).any():
        at = int(np.argmax(steps <= 0)) + 1
        fault = "run backward" if steps[at - 1] < 0 else "are uneven, since one is repeated"
        raise Unreadable(f"{place(at)}: the times {fault}: {times[at]:.10g} follows {times[at - 1]:.10g}")
    step, usual = float(times[-1] - times[0]) / len(steps), float(np.median(steps))
    slack = max(0.01 * usual, min(1.01 * _last_place(times), 0.26 * usual))
    jumps, drift = abs(steps - usual), abs(times - times[0] - step * np.arange(len(times)))
    if max(jumps.max(), drift.max()) > slack:
        at = int(np.argmax(jumps > slack)) + 1 if jumps.max() > slack else int(drift.argmax())
        raise Unreadable(
            f"{place(at)}: the times are uneven: {times[at]:.10g} follows {times[at - 1]:.10g}, but the "
            f"usual step is {usual:.6g}"
        )
    return step


def _last_place(times: Floats) -> float:
    """The decimal place to which the times were rounded, as 1/128 s may be to 0.008."""
    for places in range(7):
        if np.allclose(times, np.round(times, places), rtol=0, atol=1e-9):
            return float(10.0**-places)
    return 0.0


def _ends_within_a_number(body: str) -> bool:
    """In a table of fixed widths, whether the text stops short of the end of a field."""
    if not body or body[-1].isspace():
        return False
    *lines, last = body.rsplit("\n", _ALIGNED_LINES)[-_ALIGNED_LINES:]
    ends = {tuple(word.end() for word in re.finditer(r"\S+", line)) for line in lines}
    is_padded = any("  " in line for line in lines)
    return len(lines) > 2 and len(ends) == 1 and is_padded and len(last) not in ends.pop()
