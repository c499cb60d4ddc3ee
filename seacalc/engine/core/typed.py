"""From what a user typed to a number in SI. Text is matched against patterns, never evaluated."""

import numbers
import re
from decimal import Decimal
from typing import Any

import numpy as np
import pint
from numpy.typing import NDArray

from seacalc.engine.core.units import GRAVITY, Unit, UnitError, unit, unit_of

MOST_VALUES = 500_000_000
_LONGEST_TEXT = 80
_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)\s*
        (?P<digits>\d{1,3}(?:\ \d{3})+(?:[.,]\d+)?(?!\d)|\d[\d.,]*|[.,]\d+)
        (?P<exponent>[eE][+-]?\d+)?\s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_FEET_AND_INCHES = re.compile(
    r"""(?:(?P<feet>\d+)\ ?(?:'|ft)\ ?-?\ ?)?(?=\d)
        (?:(?P<inches>\d+(?:\.\d+)?)(?:[\ -](?=\d)|(?![\d/])))?
        (?:(?P<parts>\d\d?)/(?P<of>2|4|8|16|32|64))?\ ?(?:"|in|inch|inches)""",
    re.VERBOSE | re.ASCII,
)
_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "’": "'", "′": "'", "”": '"', "″": '"', "½": " 1/2", "¼": " 1/4", "¾": " 3/4"}
)
_PLAIN = re.compile(r"\d*[.,]?\d*")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2},\d{3}")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?"),
    ".": re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?"),
}


class Unreadable(ValueError):
    """What was typed is not a number of the right kind. The message says why."""


def read_number(typed: object, documented: Unit, *, in_g: bool = False) -> float:
    """One value in SI. With `in_g`, an acceleration is accepted as a fraction of gravity."""
    if isinstance(typed, str):
        number, typed_unit = _split(typed, documented)
    elif isinstance(typed, pint.Quantity | pint.facets.plain.PlainQuantity):
        number, typed_unit = _plain_number(typed.magnitude), _unit_of(typed)
    else:
        number, typed_unit = _plain_number(typed), documented
    if not np.isfinite(number):
        raise Unreadable("it is not a finite number")
    if typed_unit is not documented:
        # Twelve figures drop the noise of conversion, so that 30 ft is 9.144 m.
        number = float(f"{number * _conversion(typed_unit, documented, in_g):.12g}")
    return number * documented.factor + 0.0


def read_array(typed: Any, documented: Unit, *, in_g: bool = False) -> NDArray[np.float64]:
    """Many values in SI. An element that is not finite is left for the caller to report."""
    factor = documented.factor
    if isinstance(typed, range) and typed[MOST_VALUES : MOST_VALUES + 1]:
        raise Unreadable(f"it holds more than {MOST_VALUES:,} values, which is the limit")
    if isinstance(typed, range):
        typed = np.arange(typed.start, typed.stop, typed.step, dtype=float)
    if isinstance(typed, pint.facets.plain.PlainQuantity):
        factor *= _conversion(_unit_of(typed), documented, in_g)
        typed = typed.magnitude
    if isinstance(typed, list | tuple) and not all(type(each) in (int, float) for each in typed):
        read = [
            (read_array if is_array(each) else _read_element)(each, documented, in_g=in_g) for each in typed
        ]
        if len({np.shape(each) for each in read}) > 1:
            raise Unreadable("its rows differ in length")
        return np.array(read, dtype=float)
    array = np.ma.filled(typed.astype(float), np.nan) if np.ma.isMA(typed) else np.asarray(typed)
    if array.dtype.kind in "UO":
        elements = [_read_element(each, documented, in_g=in_g) for each in array.ravel().tolist()]
        return np.array(elements, dtype=float).reshape(array.shape)
    if array.dtype.kind not in "iuf":
        raise Unreadable("it is not an array of real numbers")
    array = array.astype(float, copy=False)
    return array if factor == 1 else array * factor


def unit_written(typed: object, documented: Unit) -> Unit | None:
    """The unit that came with a value. Feet and inches count as feet."""
    if isinstance(typed, str):
        written = _split(typed, documented)[1]
        return unit("ft") if written is unit("in") and re.search("ft|['’′]", typed) else written
    return _unit_of(typed) if isinstance(typed, pint.facets.plain.PlainQuantity) else None


def is_array(typed: object) -> bool:
    """Whether this is many values rather than one."""
    magnitude = getattr(typed, "magnitude", typed)
    return isinstance(magnitude, list | tuple | range) or getattr(magnitude, "ndim", 0) > 0


def _read_element(typed: object, documented: Unit, *, in_g: bool) -> float:
    if isinstance(typed, float):
        return typed * documented.factor
    return read_number(typed, documented, in_g=in_g)


def _plain_number(typed: object) -> float:
    if is_array(typed):
        raise Unreadable("it holds many values; .evaluate() takes arrays")
    if isinstance(typed, np.ndarray):
        typed = typed.item()
    if isinstance(typed, bool) or not isinstance(typed, numbers.Real | Decimal):
        raise Unreadable("it is not a number")
    try:
        return float(typed)
    except (OverflowError, ValueError):
        raise Unreadable("it is not a finite number") from None


def _split(typed: str, documented: Unit) -> tuple[float, Unit]:
    if len(typed) > _LONGEST_TEXT:
        raise Unreadable("it is too long for a number and a unit")
    text = " ".join(typed.translate(_TYPOGRAPHY).split())
    if (us := _FEET_AND_INCHES.fullmatch(text)) and (us["feet"] or us["parts"]):
        if us["parts"] and int(us["parts"]) >= int(us["of"]):
            raise Unreadable(f"{us['parts']}/{us['of']} is ambiguous; put a space after the whole inches")
        inches = float(us["inches"] or 0) + (int(us["parts"]) / int(us["of"]) if us["parts"] else 0)
        return 12 * float(us["feet"] or 0) + inches, unit("in")
    match = _NUMBER.fullmatch(text)
    if not match:
        raise Unreadable("it does not start with a finite number")
    number = float(match["sign"] + _with_point(match["digits"]) + (match["exponent"] or ""))
    if not match["unit"]:
        return number, documented
    if match["unit"][0] in "*/^+-()0123456789" and not re.match("1?/[A-Za-z]", match["unit"]):
        raise Unreadable("arithmetic is not worked out; type one number and its unit")
    try:
        as_force, as_mass = unit(match["unit"]), unit(match["unit"], as_mass=True)
    except UnitError as error:
        raise Unreadable(str(error)) from None
    return number, as_mass if as_mass.measures_the_same_as(documented) else as_force


def _with_point(digits: str) -> str:
    if _THOUSANDS_OR_DECIMAL.fullmatch(digits):
        whole, fraction = digits.replace(",", ""), digits.replace(",", ".")
        raise Unreadable(f"{digits} is ambiguous; write {whole} or {fraction}")
    digits = digits.replace(" ", "")
    if _PLAIN.fullmatch(digits):
        return digits.replace(",", ".")
    for separator, pattern in _GROUPED.items():
        if pattern.fullmatch(digits):
            return digits.replace(separator, "").replace(",", ".")
    raise Unreadable(f"{digits} is not a number")


def _unit_of(quantity: Any) -> Unit:
    try:
        return unit_of(quantity)
    except (UnitError, pint.PintError):
        raise Unreadable(f"{quantity.units} is not a unit of mechanics") from None


def _conversion(typed: Unit, documented: Unit, in_g: bool) -> float:
    if typed.measures_the_same_as(documented):
        return typed.factor / documented.factor
    if in_g and typed.measures_the_same_as(unit("m/s2")):
        return typed.factor / GRAVITY
    if not documented.text:
        raise Unreadable(f"it has the unit {typed.text}, but takes none")
    if documented.dimensions == unit("kN/m3").dimensions and typed.measures_the_same_as(unit("kg/m3")):
        raise Unreadable("it is a density, not a unit weight (1000 kg/m3 weighs 9.81 kN/m3)")
    raise Unreadable(f"{typed.text or 'a plain number'} does not convert to {documented.text}")
