"""What the words above the numbers say: the quantity, its unit, the time step and the count."""

import re
import unicodedata
from collections.abc import Sequence

from seacalc.engine import Unreadable, number_in, quoted

UNITS = ("g", "m/s2", "cm/s2", "mm/s2", "ft/s2", "in/s2", "% g")

_LENGTH = r"(?P<length>mm|cm|m|ft|feet|in|inch(?:es)?|(?:centi|milli)?met(?:er|re)s?)"
_LENGTHS = {"feet": "ft", "inch": "in", "cent": "cm", "mill": "mm", "mete": "m", "metr": "m"}
_S = r"s(?:ec(?:ond)?s?)?"
_PER = r"(?: ?/ ?|_| per )"
# A code page that lacks the superscript leaves a question mark in its place.
_SQUARED = rf"(?: ?(?:\^|\*\*)? ?[2?]|(?:{_PER}|[*.]?){_S}| squared)"
_ACCELERATION_UNIT = re.compile(
    rf"(?<![a-zμ])(?:{_LENGTH}(?:{_PER}\(?{_S}{_SQUARED}|[ .*·]?{_S}\^?-2|p?s2)"
    r"|(?P<gal>gals?)|(?P<percent>(?:%|pct|per ?cent)(?: of)? ?g)|(?P<g>g(?:'?s)?))(?![a-z\d])"
)
_SPEED_UNIT = re.compile(rf"(?<![a-z]){_LENGTH}{_PER}{_S}(?![a-z\d])|\bkine\b")
_INTRODUCES_A_UNIT = re.compile(r"(?:^|[(\[_/:=,;]|\b(?:in|of|units?|a|acc\w*\.?)\s)\s*$")
_ENDS_A_HEADING = re.compile(rf"(?:^{_S}|\b(?:ns|ew|ud)) $")
_AFTER_A_NUMBER = re.compile(r"(?<![a-z\d_])[\d.,]*\d ?$")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SMALL_UNITS = rf"[mμu]g|milli-?g|mgal|[dμun]m{_PER}{_S}{_SQUARED}"
_OTHER_UNITS = re.compile(rf"counts?|m?v|volts?|{_SMALL_UNITS}")
_ENDS_IN_OTHER_UNIT = re.compile(rf"(?<![a-z])(?:counts|{_SMALL_UNITS})$")
# A unit that goes with one stated number: 'PGA (cm/s2): 294', 'peak velocity in cm/s = 29'.
_STATED_PEAK = re.compile(
    r"(?<![a-z])(?:pg[avd]|peak|max(?:imum)?|min(?:imum)?|[avd]_?max|arias|vs_?30)(?![a-z])"
    r"[^:=,;]{0,30}[:=,;] ?[-+]?[.,]?\d[\d.,]*(?:e[-+]?\d+)?(?: ?[a-z%][a-z/^*\d]*)?"
)
_ACCELERATION = re.compile(r"(?<![a-z])(?:acc|acel|beschl|a(?![a-z]| [a-z]))")
_NOT_ACCELERATION = {
    "velocity": re.compile(r"(?<![a-z])(?<!wave )(?:vel(?![a-z])|veloc|geschw|vitesse)"),
    "displacement": re.compile(r"(?<![a-z])(?:disp?l?(?![a-z])|displacement|d[ée]s?pla[cz]|verschieb)"),
    "spectrum": re.compile(r"spectr(?:um|a)"),
}
_OF_A_SPECTRUM = re.compile(r"^\W*(?:period|freq\w*) ?(?:[(\[]\w+[)\]])?,|(?<![a-z])p?sa ?[(\[]")
_TIME = re.compile(r"(?<![a-z])(?:t|time|zeit|temps|tiempo|tempo|sec|seconds)(?![a-z])")
_MILLISECONDS = re.compile(r"(?<![a-z])(?:ms|msec|milliseconds?)(?![a-z\d^-])")
_NUMBER = r"(\d*[.,]?\d+(?:e[-+]?\d+)?)"
_STEP = re.compile(
    rf"(?<![a-z])(?:dt|δt|delta[ _]?t|time[ _]?step|sampling[ _]interval)\s*([(\[]\w+[)\]])?"
    rf"(?:\s*[=:;,](?:\s*,(?=\s*\.))?\s*|\s+){_NUMBER}\s*([a-z]*)"
)
_RATE = re.compile(rf"sampl(?:e|ing)[ _](?:rate|freq\w*)\s*(?:[(\[]hz[)\]])?\s*[=:;,]?\s*{_NUMBER}\s*(k?)")
_COUNT = re.compile(r"(?<![a-z])(?:npts|ndata|(?:number|no\.) of (?:points|samples))[ =:;,]*\s*(\d{1,12})")
_COUNT_AND_STEP = re.compile(rf"^\s*(\d{{1,12}})[\s,]+{_NUMBER}[\s,]+npts\s*,?\s*dt", re.MULTILINE)
_IN_A_SENTENCE = re.compile(rf"(\d{{1,12}}) points at (?:equal )?(?:spacing|intervals) of {_NUMBER} s")
_SCALE_FACTOR = re.compile(rf"(?:scal(?:e|ing)[ _]factor|multiplier)\s*[=:;,]?\s*{_NUMBER}(.*/\s*\d)?")
_LONGEST_LINE = 400
_PLAINER = str.maketrans('−’"', "-' ", "{}")


def plain(text: str) -> str:
    """In lower case, with superscripts as digits and spaces made single."""
    text = unicodedata.normalize("NFKC", text[:_LONGEST_LINE].replace("Â²", "²"))
    return " ".join(text.lower().translate(_PLAINER).split())


def unit_named(text: str) -> str | None:
    """The one of `UNITS` that this whole text spells, if it spells any."""
    match = _ACCELERATION_UNIT.fullmatch(plain(text))
    return _unit(match) if match else None


def names_time(heading: str) -> bool:
    return bool(_TIME.search(plain(heading))) and not _ACCELERATION.search(plain(heading))


def names_acceleration(heading: str) -> bool:
    return bool(_ACCELERATION.search(plain(heading)) or _unit_in(plain(heading)))


def names_other_quantity(heading: str) -> bool:
    """A velocity or a displacement, by its name or by its unit."""
    words = plain(heading)
    by_unit = _SPEED_UNIT.search(words) or any(
        re.fullmatch(_LENGTH, each) for each in _BRACKETED.findall(words)
    )
    return not _unit_in(words) and bool(
        by_unit or any(each.search(words) for each in _NOT_ACCELERATION.values())
    )


def seconds_in(heading: str) -> float:
    """The seconds in one unit of a column of times."""
    return 0.001 if _MILLISECONDS.search(plain(heading)) else 1.0


def count_and_step(lines: Sequence[str]) -> tuple[int | None, float | None]:
    """From 'NPTS= 4096, DT= .01 SEC', from '4096 0.01 NPTS, DT', or from either part alone."""
    text = "\n".join(map(plain, lines))
    if both := _COUNT_AND_STEP.search(text) or _IN_A_SENTENCE.search(text):
        return int(both[1]), number_in(both[2])
    count, step = _COUNT.search(text), _STEP.search(text)
    dt = (number_in(step[2]) or 0.0) * seconds_in(f"{step[1]} {step[3]}") if step else None
    if not step and (rate := _RATE.search(text)) and (hertz := number_in(rate[1])):
        dt = 1 / hertz / (1000 if rate[2] else 1)
    return int(count[1]) if count else None, dt


def acceleration_unit(lines: Sequence[str]) -> str | None:
    """The unit named nearest to the numbers. It refuses a header that names another quantity."""
    whole = [*map(plain, reversed(lines))]
    nearest_first = [line for each in whole if (line := _STATED_PEAK.sub("", each).strip("#,; "))]
    if nearest_first and _OF_A_SPECTRUM.search(nearest_first[0]):
        raise not_acceleration("spectrum", nearest_first[0])
    is_acceleration = False
    for line in nearest_first:
        unit = _unit_in(line)
        is_acceleration = is_acceleration or bool(_ACCELERATION.search(line))
        if not (unit or is_acceleration):
            refuse_other_quantity(line)
        if unit:
            return unit
        if _ACCELERATION.search(line) or line == nearest_first[0]:
            _refuse_other_unit(line)
    if not is_acceleration:
        for line in whole:
            refuse_other_quantity(line)
    return None


def refuse_scale_factor(lines: Sequence[str]) -> None:
    """Such a line does not say whether the numbers below it have been scaled already."""
    for line in lines:
        if (found := _SCALE_FACTOR.search(plain(line))) and (number_in(found[1]) != 1 or found[2]):
            raise Unreadable(f"it states a scale factor, in {quoted(line)}; apply it and remove that line")


def refuse_other_quantity(text: str) -> None:
    for quantity, pattern in _NOT_ACCELERATION.items():
        if pattern.search(plain(text)):
            raise not_acceleration(quantity, text)


def not_acceleration(quantity: str, evidence: str) -> Unreadable:
    return Unreadable(f"it is a {quantity} file, going by {quoted(evidence)}, but acceleration is needed")


def _unit_in(line: str) -> str | None:
    """A unit that follows a number, as in 'PGA 0.35 g', belongs to that number and not to the samples."""
    for match in _ACCELERATION_UNIT.finditer(line):
        before, after = line[: match.start()], line[match.end() :]
        is_scaled = re.match(r"[)\]]? ?[/*x×] ?\d", after) or re.search(
            r"[(\[](?:[x×*] ?)?[\d.,e^*-]+ ?[x×*]? ?$", before
        )
        if is_scaled:
            raise Unreadable(f"the unit in {quoted(line)} has a multiplier; save the values in g or m/s2")
        # 'g' and 'gal' may be parts of a name, as in 'Station G' or 'Gal Oya'.
        is_a_word = match["g"] or match["gal"]
        if is_a_word and not before.strip("# ") and re.match(r" [a-z]", after):
            continue
        is_introduced = _INTRODUCES_A_UNIT.search(before) or (not after and _ENDS_A_HEADING.search(before))
        if not _AFTER_A_NUMBER.search(before) and (not is_a_word or is_introduced):
            return _unit(match)
    return None


def _unit(match: re.Match[str]) -> str:
    if length := match["length"]:
        return f"{_LENGTHS.get(length[:4], length)}/s2"
    return "cm/s2" if match["gal"] else "% g" if match["percent"] else "g"


def _refuse_other_unit(line: str) -> None:
    speed = _SPEED_UNIT.search(line)
    if speed and not _AFTER_A_NUMBER.search(line[: speed.start()]):
        raise not_acceleration("velocity", speed[0])
    under_seconds = re.findall(rf"^{_S},? (\S+)$", line)
    for words in map(str.strip, _BRACKETED.findall(line) + _ENDS_IN_OTHER_UNIT.findall(line) + under_seconds):
        if re.fullmatch(_LENGTH, words):
            raise not_acceleration("displacement", words)
        if _OTHER_UNITS.fullmatch(words):
            raise Unreadable(f"its unit, {quoted(words)}, is not one of {', '.join(UNITS)}")
