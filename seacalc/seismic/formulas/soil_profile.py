"""The layers of soil under a site, from the surface down, as an input of a calc."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from seacalc.engine.core.errors import quoted, suggestion
from seacalc.engine.core.inputs import Choice, Input, Option
from seacalc.engine.core.link import Link
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

MOST_LAYERS = 500
SOILS = ("sand", "gravel", "silt", "clay", "rock", "fill", "peat", "organic_clay")
UNSTABLE_SOILS = ("liquefiable", "quick_clay", "collapsible")

MEASURES = {
    each.name: each
    for each in (
        Input("d", "Thickness", "m"),
        Input("V_s", "Shear wave speed", "m/s"),
        Input("N", "Blow count"),
        Input("s_u", "Undrained strength", "kPa"),
        Input("PI", "Plasticity index", "%"),
        Input("w", "Water content", "%"),
    )
}
_SOIL = Choice("soil", "Soil", SOILS + UNSTABLE_SOILS)
_KEYS = (*MEASURES, _SOIL.name)
_SYNONYMS = {
    spelling: key
    for key, spellings in {
        "d": "d thickness thick layerthickness h",
        "V_s": "vs shearwavespeed shearwavevelocity",
        "N": "n sptn nspt spt nvalue blowcount blows",
        "s_u": "su cu undrainedstrength undrainedshearstrength",
        "PI": "pi ip plasticityindex",
        "w": "w wn watercontent moisturecontent",
        "soil": "soil soiltype",
    }.items()
    for spelling in spellings.split()
}
_FOR_THE_READER = {
    "description",
    "name",
    "layer",
    "no",
    "no.",
    "remark",
    "remarks",
    "note",
    "notes",
    "comment",
}
_HEADING = re.compile(r"(?P<name>[^\[(]*)(?:[\[(](?P<unit>.*)[\])])?", re.DOTALL)
_BLANKS = ("", "nan", "-", "–", "—")
# The last layer may be a half-space, which is then taken on to below the depth that a class needs.
_HALF_SPACE, _DEPTH_CLASSED, _LEAST_HALF_SPACE = ("0", "0.0", "0 m", "inf", "∞"), 31.0, 1.0
_AT_LEAST_SO_MANY_BLOWS = re.compile(
    r"(?:>=?|≥) ?(\d{1,3})|(\d\d|100) ?(?:\+|(?:/|for) ?\d+ ?(?:mm|cm|in|\")?)"
)
_REFUSAL, _SANK = 50, 0.5
_SLOWEST = 10.0
_BEFORE_A_VALUE = re.compile(r"(?:^|[\s,])([A-Za-z_]+)\s*=")


@dataclass(frozen=True)
class Layer:
    """In SI, with `PI` and `w` as fractions. What was not measured is None."""

    d: float
    V_s: float | None = None
    N: float | None = None
    s_u: float | None = None
    PI: float | None = None
    w: float | None = None
    soil: str | None = None

    def as_typed(self) -> dict[str, object]:
        return {
            key: float(f"{each / unit(MEASURES[key].unit).factor:.12g}") if key in MEASURES else each
            for key, each in asdict(self).items()
            if each is not None
        }


@dataclass(frozen=True)
class Profile:
    layers: tuple[Layer, ...]

    def __str__(self) -> str:
        count, digest = len(self.layers), hashlib.sha256(self.as_text().encode()).hexdigest()[:8]
        return f"{count} layer{'s' * (count > 1)} [{digest}]"

    def as_typed(self) -> list[dict[str, object]]:
        """Plain data for a case file, from which the same profile is read again."""
        return [layer.as_typed() for layer in self.layers]

    def as_text(self) -> str:
        """A layer to a line, as `ProfileOption` reads it."""
        lines = (
            ", ".join(
                f"{key}={each:.12g}" if key in MEASURES else f"{key}={each}" for key, each in layer.items()
            )
            for layer in self.as_typed()
        )
        return "\n".join(lines)


@dataclass(frozen=True)
class ProfileOption(Option):
    """A list of layers, each a dict; or text such as 'd=5 m, N=12; d=26 m, N=30'."""

    name: str
    description: str
    group: str
    default = None

    def read(self, typed: object) -> Profile:
        typed = typed.resolved() if isinstance(typed, Link) else typed
        if isinstance(typed, Profile):
            return typed
        if isinstance(typed, str):
            typed = [line for line in re.split(r"[;\n]", typed) if line.strip()]
        elif hasattr(typed, "columns") and hasattr(typed, "to_dict"):
            typed = typed.to_dict("records")
        if not isinstance(typed, list | tuple) or not 1 <= len(typed) <= MOST_LAYERS:
            raise Unreadable(f"it is not a list of 1 to {MOST_LAYERS} layers")
        layers: list[Layer] = []
        for number, each in enumerate(typed, start=1):
            try:
                fields = _fields_in(each) if isinstance(each, str) else each
                above = sum(layer.d for layer in layers) if number == len(typed) > 1 else None
                layers.append(_layer(fields, above))
            except Unreadable as error:
                raise Unreadable(f"in layer {number}, {error}") from None
        return Profile(tuple(layers))

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return (
            "a list of layers from the surface down, such as [{'d': '8 m', 'V_s': 150}, ...], each with d "
            "and any of V_s (m/s), N, s_u (kPa), PI and w (%), and soil"
        )


def _fields_in(line: str) -> dict[str, str]:
    opening, *parts = _BEFORE_A_VALUE.split(line)
    fields = {key: text.strip(" ,\t\r") for key, text in zip(parts[::2], parts[1::2], strict=True)}
    if opening.strip() or 2 * len(fields) != len(parts):
        raise Unreadable(f"{quoted(line.strip())} should give each value once, as in 'd=8 m, V_s=150'")
    return fields


def key_and_unit(heading: object) -> tuple[str | None, str]:
    """What a heading such as 'Vs [m/s]' stands for, if anything, and its unit."""
    parts = _HEADING.fullmatch(str(heading)[:80].strip())
    if parts is None:
        return None, ""
    spelt = parts["name"].strip()
    key = spelt if spelt in _KEYS else _SYNONYMS.get("".join(filter(str.isalnum, spelt.lower())))
    return key, "" if key in ("N", _SOIL.name) else (parts["unit"] or "").strip(" -–")


def _layer(typed: object, depth_if_last: float | None) -> Layer:
    if not isinstance(typed, Mapping):
        raise Unreadable(f"{quoted(typed)} is not a dict of values")
    fields: dict[str, Any] = {}
    for heading, each in typed.items():
        key, unit_text = key_and_unit(heading)
        if key is None and str(heading).strip().lower() not in _FOR_THE_READER:
            hint = suggestion(str(heading), _KEYS)
            raise Unreadable(f"{quoted(heading)} is not one of {', '.join(_KEYS)}.{hint}")
        is_blank = each is None or (isinstance(each, str | float) and (str(each).strip() in _BLANKS))
        if key in fields:
            raise Unreadable(f"{key} is given twice")
        if key == "d" and depth_if_last is not None and str(each).strip() in _HALF_SPACE:
            fields[key] = max(_DEPTH_CLASSED - depth_if_last, _LEAST_HALF_SPACE)
        elif key and not is_blank:
            fields[key] = _value(key, _from_a_log(key, each, unit_text))
    if "d" not in fields:
        raise Unreadable("the thickness d is missing")
    return Layer(**fields)


def _from_a_log(key: str, typed: object, unit_text: str) -> object:
    """A borehole log's words as numbers, each on the soft side of what it may mean."""
    words = " ".join(str(typed).lower().split()) if isinstance(typed, str | int | float) else ""
    if key == "PI" and words in ("np", "n.p.", "n/p", "non-plastic", "nonplastic", "non plastic"):
        return 0
    if key == "N" and words in ("r", "ref", "refusal"):
        return _REFUSAL
    if key == "N" and words in ("woh", "wor", "wh", "wr"):
        return _SANK
    if key == "N" and (blows := _AT_LEAST_SO_MANY_BLOWS.fullmatch(words)):
        return int(blows[1] or blows[2])
    return f"{typed} {unit_text}" if unit_text and re.fullmatch(r"[-+\d., e]+", words) else typed


def _value(key: str, typed: object) -> float | str:
    try:
        if key == _SOIL.name:
            return _SOIL.read(typed)
        number = MEASURES[key].read(typed)
    except Unreadable as error:
        soils = f" The soils are {', '.join(_SOIL.choices)}." if key == _SOIL.name else ""
        raise Unreadable(f"{key} = {quoted(typed)}: {error}{soils}") from None
    if not (0 if key in ("PI", "w") else 1e-6) <= number <= 1e9:
        hint = (
            "; give a fraction of a blow where the sampler sank by itself"
            if key == "N" and not number
            else ""
        )
        raise Unreadable(f"{key} = {quoted(typed)} is impossible{hint}")
    if key == "V_s" and number < _SLOWEST:
        raise Unreadable(f"V_s = {quoted(typed)} is slower than any soil; if it is in km/s, write its unit")
    if key in ("PI", "w") and 0 < number < 0.01:
        raise Unreadable(f"{key} = {quoted(typed)} looks like a fraction, but it is read as a percentage")
    return number
