"""Units as engineers spell them.

A unit is split into names and powers here, and pint is asked about one name at a time. Its own
parser evaluates arithmetic, so it never sees a user's text.
"""

from __future__ import annotations

import re
import threading
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

import pint

GRAVITY = 9.81
_LOADING = threading.RLock()

Dimensions = tuple[Fraction, ...]
_BASE_UNITS = ("meter", "gram", "second", "kelvin")
DIMENSIONLESS: Dimensions = (Fraction(0),) * len(_BASE_UNITS)

_US_UNITS = {
    "psf": "force_pound / foot ** 2",
    "pcf": "force_pound / foot ** 3",
    "plf": "force_pound / foot",
    "ksf": "kip / foot ** 2",
    "kcf": "kip / foot ** 3",
    "klf": "kip / foot",
}
_SPELLINGS = {
    "°": "degree", "º": "degree", "˚": "degree", "degs": "degree", "%": "percent",
    "'": "foot", "′": "foot", '"': "inch", "″": "inch", "gal": "galileo", "kips": "kip",
    "lb": "force_pound", "lbs": "force_pound", "kn": "kN", "kpa": "kPa", "mpa": "MPa", "pa": "Pa",
    "gpa": "GPa", "g": "standard_gravity",
}  # fmt: skip
_ANY_CASE = {"m", "cm", "km", "ft", "in", "feet", "s", "sec", "deg", "degree", "degrees", "rad"}
_ANY_CASE |= {"kip", "kg", "psi", "metre", "metres", "meter", "meters", *_US_UNITS}
_MASS_READINGS = {"g": "gram", "lb": "pound", "lbs": "pound"}
_RUN_TOGETHER = {"Nm": "N m", "MNm": "MN m", "Nmm": "N mm", "kNmm": "kN mm", "kNcm": "kN cm"}
_RUN_TOGETHER |= dict.fromkeys(("kNm", "KNm", "KNM", "knm", "Knm"), "kN m")
_CELSIUS = re.compile(r"[°º˚] ?[CF]\b|\b(?:deg_?[CF]|celsius|fahrenheit|degree_(?:Celsius|Fahrenheit))\b")
_GRAMS_PER = re.compile(r"g ?/ ?(?:[cdm]?m ?(?:\^|\*\*)?[23²³]|cc|m?[lL])")
_AMBIGUOUS = dict.fromkeys(("ton", "tons", "tsf"), "may be short, long or metric; write kN, kip, tonne or tf")

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_FACTOR = re.compile(
    r"""(?P<name>[A-Za-zµμ_]+|[°º˚%'′"″])
        (?:\s*(?:\^|\*\*)\s*(?:\((?P<ratio>-?\d/[1-9])\)|(?P<power>-?\d(?:\.\d)?))|(?P<bare>-?\d))?
        (?:\s*[*·⋅.-]\s*(?=[A-Za-z])|\s+|$)""",
    re.VERBOSE,
)


class UnitError(ValueError):
    """The text is not a unit that can be used."""


@dataclass(frozen=True, eq=False)
class Unit:
    """A unit, with the factor that takes a number in it to SI."""

    text: str
    factor: float
    dimensions: Dimensions
    angle_power: Fraction
    powers: tuple[tuple[str, Fraction], ...]

    def __reduce__(self) -> tuple[Any, ...]:
        """Units are told apart by identity, so a copy is the one that its text stands for."""
        return _restored, (self.text, self.factor, self.dimensions, self.angle_power, self.powers)

    def measures_the_same_as(self, other: Unit) -> bool:
        """Whether one converts to the other. An angle is not a plain number here."""
        return (self.dimensions, self.angle_power) == (other.dimensions, other.angle_power)

    def quantity(self, si_number: Any) -> pint.Quantity[Any]:
        """A number or array in SI, as a pint quantity in this unit."""
        shared = registry()
        return shared.Quantity(si_number / self.factor, _in_pint(self, shared))  # type: ignore[no-any-return]


def _restored(text: str, factor: float, dimensions: Dimensions, *rest: Any) -> Unit:
    with suppress(UnitError):
        if (unit(text).factor, unit(text).dimensions) == (factor, dimensions):
            return unit(text)
    return Unit(text, factor, dimensions, *rest)


def registry() -> Any:
    """pint's application registry as it is now, so that results mix with the user's own quantities."""
    return _with_us_units(pint.get_application_registry().get())  # type: ignore[no-untyped-call]


@lru_cache(maxsize=8)
def _with_us_units(shared: Any) -> Any:
    with _LOADING:  # A registry that is still reading its definitions knows no unit.
        for name, definition in _US_UNITS.items():
            try:
                shared.get_name(name)
            except pint.UndefinedUnitError:
                shared.define(f"{name} = {definition}")
    return shared


@lru_cache(maxsize=1024)
def unit(text: str, *, as_mass: bool = False) -> Unit:
    """Read a unit such as 'kN/m3'. 'g' is gravity and 'lb' a force, unless `as_mass`."""
    with _LOADING:  # Two threads that ask at once must get the same object.
        return _read(text, as_mass or bool(_GRAMS_PER.fullmatch(text.strip())))


@lru_cache(maxsize=4096)
def _read(text: str, as_mass: bool) -> Unit:
    if _CELSIUS.search(text):
        raise UnitError(f"'{text}' has an offset zero; give a change of temperature in K")
    spelt = re.sub("[A-Za-z]+", lambda word: _RUN_TOGETHER.get(word[0], word[0]), text)
    above, *below = re.split(r"(?<!\(\d)(?<!\(-\d)/", spelt.translate(_SUPERSCRIPTS).strip())
    powers = [] if above.strip() in ("", "1") else _factors(above)
    for divisor in map(str.strip, below):
        bracketed = divisor.startswith("(") and divisor.endswith(")")
        factors = _factors(divisor[1:-1] if bracketed else divisor)
        if len(factors) != 1 and not (bracketed and factors):
            raise UnitError(f"'{text}' is ambiguous; put what follows the '/' in brackets")
        powers += [(name, -power) for name, power in factors]
    return _combine(text, [(_pint_name(name, as_mass), power) for name, power in powers])


def unit_of(quantity: Any) -> Unit:
    """The unit of a pint quantity from any registry."""
    if _CELSIUS.search(str(quantity.units)):
        raise UnitError(f"'{quantity.units}' has an offset zero; give a change of temperature in K")
    root = (1.0 * quantity.units).to_root_units()
    powers = [(name, Fraction(power).limit_denominator(12)) for name, power in root.unit_items()]
    base = _combine(f"{quantity.units:~}", powers)
    factor = base.factor * float(root.magnitude)
    return Unit(base.text, factor, base.dimensions, base.angle_power, base.powers)


def _factors(text: str) -> list[tuple[str, Fraction]]:
    text, position, found = text.strip(), 0, []
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match:
            raise UnitError(f"'{text}' is not a unit; arithmetic is not worked out")
        power = match["ratio"] or match["power"] or match["bare"] or "1"
        found.append((match["name"], Fraction(power)))
        position = match.end()
    return found


def _pint_name(name: str, as_mass: bool) -> str:
    lower = name.lower()
    if lower in _AMBIGUOUS:
        raise UnitError(f"'{name}' is ambiguous: it {_AMBIGUOUS[lower]}")
    if as_mass and name in _MASS_READINGS:
        return _MASS_READINGS[name]
    if name == "MM":
        return "mm"
    return _SPELLINGS.get(lower, lower if lower in _ANY_CASE else name)


def _combine(text: str, powers: list[tuple[str, Fraction]]) -> Unit:
    factor, base_powers = 1.0, dict.fromkeys((*_BASE_UNITS, "radian"), Fraction(0))
    for name, power in powers:
        size, roots = _look_up(name)
        factor *= size ** float(power)
        for root, root_power in roots.items():
            if root not in base_powers:
                raise UnitError(f"'{name}' is not a unit of mechanics")
            base_powers[root] += power * root_power
    dimensions = tuple(base_powers[name] for name in _BASE_UNITS)
    return Unit(text, factor, dimensions, base_powers["radian"], tuple(powers))


@lru_cache(maxsize=1024)
def _look_up(name: str) -> tuple[float, dict[str, Fraction]]:
    try:
        known = registry().get_name(name)
        size, root = registry().get_root_units(pint.util.UnitsContainer({known: 1}))
    except (pint.PintError, KeyError):
        raise UnitError(f"'{name}' is not a known unit") from None
    items = registry().Quantity(1, root).unit_items()
    roots = {base: Fraction(power).limit_denominator(12) for base, power in items}
    if known == "standard_gravity":
        return GRAVITY, roots
    return float(f"{size * 1e-3 ** float(roots.get('gram', 0)):.15g}"), roots


@lru_cache(maxsize=1024)
def _in_pint(own: Unit, shared: Any) -> Any:
    """Powers of one name are kept apart on a sheet (kN m/m), but pint merges them."""
    pint_unit = shared.Unit("")
    for name, power in own.powers:
        pint_unit *= shared.Unit(name) ** (int(power) if power.denominator == 1 else float(power))
    return pint_unit


def superscripted(unit_text: str) -> str:
    """A unit for plain text: 'kN/m3' as 'kN/m³'."""
    return re.sub(r"(?<=[a-z])\^?([234])\b", lambda power: "²³⁴"[int(power[1]) - 2], unit_text)
