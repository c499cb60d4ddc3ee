"""The formats of one channel to a file. Each reader gives None for a file that is not its own."""

import re

from seacalc.engine import Unreadable, number_in, quoted
from seacalc.seismic.records import header
from seacalc.seismic.records.accelerogram import Record
from seacalc.seismic.records.samples import as_promised, run_of_numbers, words_of

_LONGEST_HEADER = 200
_PEER_DIRECTION = re.compile(r", *([\w-]{1,8}) *(?:\([^()]*\))? *$")
_SMC_KIND = re.compile(r"\s*([1-5]) (?:(?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA)")
_DECIMAL = r"(\d{1,12}(?:\.\d+)?)"


def peer(name: str, text: str) -> Record | None:
    """AT2 and its like: lines of words that give the count and the step, then several samples to a line."""
    lines, body = parts_of(text)
    count, dt = header.count_and_step(lines)
    body = _without_closing_words(body)
    across = len(words_of(body[:400].partition("\n")[0]))
    is_named = bool(re.search(r"(?i)npts", "".join(lines[-2:])))
    if count is None or across < 3 or not (is_named or 2 * body.strip().count("\n") < count - 2):
        return None
    samples = as_promised(run_of_numbers(body, len(lines) + 1, count), count)
    direction = _PEER_DIRECTION.search(lines[1][:400]) if len(lines) > 1 else None
    return Record(name, samples, dt, header.acceleration_unit(lines), direction[1] if direction else "")


def knet(name: str, text: str) -> Record | None:
    """K-NET and KiK-net: counts with a scale factor. Their mean is the sensor's offset, and is removed."""
    if not text[:100].lstrip().startswith("Origin Time"):
        return None
    lines, body = parts_of(text)
    (rate,) = _knet_field(lines, "Sampling Freq", _DECIMAL)
    (duration,) = _knet_field(lines, "Duration Time", _DECIMAL)
    gal, counts = _knet_field(lines, "Scale Factor", rf"{_DECIMAL}\s*\(gal\)\s*/\s*{_DECIMAL}")
    samples = run_of_numbers(body, len(lines) + 1, max(round(duration * rate), 1))
    direction = next((line.split()[-1] for line in lines if line.startswith("Dir.")), "")
    direction = "U-D" if direction in ("3", "6") else direction  # KiK-net numbers its six channels.
    return Record(name, (samples - samples.mean()) * gal / counts, 1 / rate, "cm/s2", direction)


def esm(name: str, text: str) -> Record | None:
    """ESM and ITACA ASCII: lines of 'KEY: value', then one sample to a line."""
    lines, body = parts_of(text)
    fields = {key.strip(): value.strip() for key, _, value in (line.partition(":") for line in lines)}
    if "SAMPLING_INTERVAL_S" not in fields and not {"EVENT_NAME", "EVENT_ID"} <= fields.keys():
        return None
    header.refuse_other_quantity(fields.get("DATA_TYPE", ""))
    if not re.fullmatch(r"[0-9]{1,12}", fields.get("NDATA", "")):
        raise Unreadable("its ESM header gives no count of samples, NDATA")
    count, spelt = int(fields["NDATA"]), fields.get("UNITS", "")
    unit = header.acceleration_unit([f"({spelt})"])
    if spelt and not unit:
        raise Unreadable(f"its UNITS, {quoted(spelt)}, are not those of an acceleration")
    samples = as_promised(run_of_numbers(body, len(lines) + 1, count), count)
    return Record(
        name, samples, number_in(fields.get("SAMPLING_INTERVAL_S", "")), unit, fields.get("STREAM", "")
    )


def smc(name: str, text: str) -> Record | None:
    """The US Geological Survey's: 11 lines of text, 6 of integers, 10 of reals, comments, then samples."""
    if not (kind := _SMC_KIND.match(text)):
        return None
    if kind[1] != "2":
        header.refuse_other_quantity(kind[0])
        raise uncorrected("an SMC file")
    lines = text.split("\n", 27)
    integers, reals = (
        run_of_numbers("\n".join(lines[a:b]), a + 1, n) for a, b, n in ((11, 17, 48), (17, 27, 50))
    )
    from_vertical, comments, count, rate = (
        integers[12],
        max(int(integers[15]), 0),
        int(integers[16]),
        reals[1],
    )
    if not (0 < rate < 1e6 and count > 0):
        raise Unreadable("its SMC header gives no rate or no count of samples")
    body = lines[-1].split("\n", comments)[-1]
    samples = as_promised(run_of_numbers(body, 28 + comments, count), count)
    return Record(name, samples, 1 / rate, "cm/s2", "up" if from_vertical in (0, 180) else "")


def uncorrected(what: str) -> Unreadable:
    return Unreadable(f"it is {what} of uncorrected data (volume 1); give the corrected one, volume 2")


def _without_closing_words(body: str) -> str:
    """A last line with no digit in it, such as '*** End Data ***'."""
    rest, _, last = body.rstrip().rpartition("\n")
    return body if re.search(r"\d", last) or not re.search(r"(?i)end|eof", last) else f"{rest}\n"


def parts_of(text: str) -> tuple[list[str], str]:
    """The lines before the first that holds only numbers, and the text from there on."""
    lines = text.split("\n", _LONGEST_HEADER)
    for index, line in enumerate(lines[:_LONGEST_HEADER]):
        words = words_of(line if len(line) < 400 else line[:400].rpartition(" ")[0])
        if words and None not in map(number_in, words):
            return lines[:index], "\n".join(lines[index:])
    return lines[:_LONGEST_HEADER], ""


def _knet_field(lines: list[str], label: str, pattern: str) -> list[float]:
    for line in lines:
        match = re.search(pattern, line[:200]) if line.lstrip().startswith(label) else None
        if match and all(numbers := [*map(float, match.groups())]):
            return numbers
    raise Unreadable(f"its K-NET header gives no {label}")
