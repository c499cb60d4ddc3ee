"""The formats of several channels to a file. Each reader gives None for a file that is not its own."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from seacalc.engine import Unreadable, quoted
from seacalc.seismic.records import header
from seacalc.seismic.records.accelerogram import Record, together
from seacalc.seismic.records.agencies import parts_of, uncorrected
from seacalc.seismic.records.samples import (
    Floats,
    as_promised,
    number_at,
    refuse_cut_short,
    refuse_too_many,
    run_of_numbers,
    time_step,
)

_START = 20_000  # Characters, within which a format shows itself.
_STEP = r"(\d{0,6}\.\d{1,9})"
_VOLUME_2 = re.compile(rf"(?im)^ *(\d{{1,9}}) points of acc\w* data equally spaced at +{_STEP} sec(.*)")
_ITS_DIRECTION = re.compile(r"(?im)^(?:chan +\d+: *|comp +)(\w+)")
_COSMOS = re.compile(r"(?im)^ *(\d{1,9}) +(\w[\w ]{0,30}?) pts,.{0,40}units ?= ?([^(\n]*).*")
_FIELD_WIDTH = re.compile(r"(?i)\(?\d+[fe](\d+)\.\d+")
_COSMOS_STEP = 61  # Of the real header, in milliseconds.


def volume_2(name: str, text: str) -> Record | None:
    """CSMIP's and USC's corrected records: for each channel its acceleration, velocity and displacement."""
    if text[:200].lstrip().upper().startswith("UNCORRECTED ACCELEROGRAM"):
        raise uncorrected("a CSMIP or RENADIC file")
    if not _VOLUME_2.search(text[:_START]):
        return None
    channels, start = [], 0
    for found in _VOLUME_2.finditer(text):
        direction = _last(_ITS_DIRECTION, text[start : found.start()])
        samples = _fields(text, found.end(), int(found[1]), _width(found[3], 10))
        unit = _unit(re.sub(r"(?i)\(\d+f[\d.]+\)|units:?|\bin\b|[.()]", " ", found[3]))
        channels.append(Record(name, samples, float(found[2]), unit, direction))
        start = found.end()
    return _alike(channels)


def cosmos(name: str, text: str) -> Record | None:
    """The COSMOS format, version 1.20."""
    if not re.search(r"\(Format v\d", text[:100]):
        return None
    channels, start = list[Record](), 0
    for found in _COSMOS.finditer(text):
        above, start = text[start : found.start()], found.end()
        if "acc" not in found[2].lower() and channels:
            continue
        header.refuse_other_quantity(found[2])
        if not (reals := re.search(r"(?m)^ *(\d+) Real-header values.*", above)):
            raise Unreadable("its COSMOS header has no real values")
        step = _fields(above, reals.end(), _COSMOS_STEP + 1, _width(reals[0], 13))[_COSMOS_STEP] / 1000
        samples = _fields(text, found.end(), int(found[1]), _width(found[0], 10))
        direction = _last(re.compile(r"Sta Chan?:? *\d+: *(\w+)"), above)
        channels.append(Record(name, samples, step if step > 0 else None, _unit(found[3]), direction))
    return _alike(channels)


def geonet(name: str, text: str) -> Record | None:
    """New Zealand's V2A: for each channel 16 lines of text and 10 of numbers, then mm/s2."""
    if not re.match(r"\s*Corrected accelerogram.*(?:GNS|Geological)", text[:200]):
        return None
    channels = []
    for found in re.finditer(r"(?m)^Corrected accelerogram(?:.*\n){25}.*", text):
        count, step = (
            _last(re.compile(r"Number of points +(\d{1,9})"), found[0]),
            _last(re.compile(rf"at +{_STEP} sec intervals"), found[0]),
        )
        if not (count and step):
            raise Unreadable("its GeoNet header gives no count of points or no interval")
        samples = _fields(text, found.end(), int(count), 8)
        direction = _last(re.compile(r"(?m)^Component +(\w+)"), found[0])
        channels.append(Record(name, samples, float(step), "mm/s2", direction))
    return _alike(channels)


def taiwan(name: str, text: str) -> Record | None:
    """The Central Weather Bureau's: times beside three channels."""
    if not (order := re.search(r"(?m)^#DataSequence: *Time (.*)", text[:_START])):
        return None
    lines, body = parts_of(text)
    directions = re.findall(r"(\w+)\([-+]\)", order[1])
    unit = _unit(_last(re.compile(r"#AmplitudeUnit: *([^.\n]*)"), text[:_START]))
    table = _table(body, len(lines) + 1, len(directions) + 1)
    duration, rate = (
        _last(re.compile(rf"#{key}\(\w+\): *(\d+)"), text[:_START]) for key in ("RecordLength", "SampleRate")
    )
    refuse_cut_short(len(table), int(duration or 0) * int(rate or 0))
    dt = time_step(table[:, 0], lambda index: f"line {len(lines) + 1 + index}")
    return _alike(
        [Record(name, each, dt, unit, way) for each, way in zip(table.T[1:], directions, strict=True)]
    )


def mexico(name: str, text: str) -> Record | None:
    """UNAM's standard file of acceleration, ASA 2.0."""
    if "ARCHIVO ESTANDAR DE ACELERACION" not in text[:_START]:
        return None

    def by_channel(label: str) -> list[str]:
        found = re.findall(rf"(?m)^{label}[^:\n]*: *(.*)", text[:_START])
        return [each.strip() for line in found for each in line.split("/") if each.strip()]

    directions, steps, counts = map(by_channel, ("ORIENTACION", "INTERVALO DE MUESTREO", r"NUM\. TOTAL"))
    start = re.search(r"DATOS DE ACELERACION: *\n(?:.*\n){4}", text)
    if not (start and 0 < len(directions) == len(steps) == len(counts) and len(set(counts)) == 1):
        raise Unreadable("its ASA header does not give each channel a direction, a step and the same count")
    line, unit = text.count("\n", 0, start.end()) + 1, _unit(" ".join(by_channel("UNIDADES")).split(" ")[0])
    table, count = _table(text[start.end() :], line, len(directions)), int(number_at(counts[0], line))
    count += len(table) == count + 1  # Some files count the steps, and not the samples.
    listed = zip(table.T, steps, directions, strict=True)
    return _alike(
        [Record(name, as_promised(each, count), number_at(dt, line), unit, way) for each, dt, way in listed]
    )


def _alike(channels: Sequence[Record]) -> Record:
    if not channels:
        raise Unreadable("it has a header, but no accelerations")
    if len({(each.dt, each.unit) for each in channels}) > 1:
        raise Unreadable(
            "its channels differ in their time step or their unit; give one in a file of its own"
        )
    return together([replace(each, samples=np.array(each.samples)) for each in channels])


def _last(pattern: re.Pattern[str], text: str) -> str:
    return str(["", *pattern.findall(text)][-1])


def _unit(spelt: str) -> str:
    if unit := header.unit_named(spelt):
        return unit
    raise Unreadable(f"its unit, {quoted(spelt.strip())}, is not one of {', '.join(header.UNITS)}")


def _width(line: str, usual: int) -> int:
    return int(found[1]) or usual if (found := _FIELD_WIDTH.search(line)) else usual


def _fields(text: str, after: int, count: int, width: int) -> Floats:
    """Numbers in fields of one width, which may touch, on the lines after the one that ends here."""
    refuse_too_many(count)

    def cells() -> Iterator[tuple[str, int]]:
        first = text.count("\n", 0, after) + 1
        for number, found in enumerate(re.compile(r"(?m)^.*").finditer(text, after + 1), start=first + 1):
            line = found[0].rstrip()
            # A number that stops short of its field's end has lost its last digits.
            yield from ((line[at : at + width], number) for at in range(0, len(line) - width + 1, width))

    taken = list(itertools.islice(cells(), count))
    refuse_cut_short(len(taken), count)
    return np.array([number_at(*each) for each in taken])


def _table(body: str, first_line: int, columns: int) -> Floats:
    numbers = run_of_numbers(body, first_line, 2 * columns)
    if len(numbers) != columns * sum(bool(line.strip()) for line in body.split("\n")):
        raise Unreadable(f"not every row has its {columns} values")
    return numbers.reshape(-1, columns)
