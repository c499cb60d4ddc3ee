"""Levels to a datum, such as "+4.5 mCD", and the heights above a base that they stand for."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, Self

from seacalc.engine.core.arithmetic import apply
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.core.inputs import Input, Option
from seacalc.engine.core.message import Message
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.supplying import Variant
from seacalc.engine.core.typed import Unreadable, read_number
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value, significant

_LEVEL = re.compile(
    r"\s*(?:El\.? ?|EL\.? ?)?(?P<number>[+\-−–±]? ?[\d.,]{1,20}) ?(?P<unit>mm|cm|m|ft|feet) ?(?:above )?"
    r"(?P<datum>[A-Z]\.?[A-Z][A-Za-z.]{0,10}(?: ?\d{2,4})?)\s*"
)
_SAME_DATUM = {"AOD": "OD", "ACD": "CD", "CHARTDATUM": "CD", "ORDNANCEDATUM": "OD"}
_AGREES_WITHIN = 1e-3


class AboveTheTop(InputError, NoSolution):
    """A level that can really occur, but that the method does not reach."""


@dataclass(frozen=True)
class Level:
    """In metres, with the unit that it is shown in."""

    metres: float
    unit: str
    datum: str

    def __str__(self) -> str:
        return f"{self.digits} {self.label}"

    @property
    def digits(self) -> str:
        number = round(self.metres / unit(self.unit).factor, 3)
        return "+" * (number >= 0) + significant(number, 8)

    @property
    def label(self) -> str:
        return self.unit + " " * (self.unit != "m" or len(self.datum) > 2) + self.datum

    def raised(self, metres: float) -> Self:
        return replace(self, metres=round(self.metres + metres, 9))

    def as_typed(self) -> str:
        return f"{self.metres / unit(self.unit).factor:+.10g} {self.label}"


class Height(float):
    """In metres above the base, with the level that it was given as. Water `below` the base counts as 0."""

    level: Level
    below: float

    def __str__(self) -> str:
        return str(self.level)


def datum_named(typed: str) -> str:
    name = re.sub(r"^m ?(?=[A-Z]{2})|[. ]", "", typed).upper()
    return _SAME_DATUM.get(name, name)


def level_in(typed: object) -> Level | None:
    if isinstance(typed, Height | Level):
        return typed.level if isinstance(typed, Height) else typed
    if isinstance(typed, str) and (found := _LEVEL.fullmatch(typed)):
        with suppress(Unreadable):
            metres = read_number(f"{found['number'].lstrip('±')} {found['unit']}", unit("m"))
            return Level(metres, found["unit"].replace("feet", "ft"), datum_named(found["datum"]))
    return None


@dataclass(frozen=True)
class LevelInput(Option):
    """A level. One that `gives` no height is the base, and its `heights` may then be typed as levels.

    `stays_above` has, for a height that must not pass this level, the reason.
    """

    name: str
    description: str
    _: KW_ONLY
    gives: str = ""
    heights: Sequence[str] = ()
    stays_above: Mapping[str, str] = field(default_factory=dict, compare=False)
    group: str = "Levels"
    default = None
    control = "level"

    def read(self, typed: object) -> Level:
        if (level := level_in(typed)) is None:
            raise Unreadable("it does not name its datum")
        return level

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return "a level, such as '+4.5 mCD', '-2 m OD' or '12 ft NAVD88'"


class Levels(Step):
    """A calc's levels. It turns them into heights and, as a last step, sees that they agree with those."""

    def __init__(self, calc: Definition) -> None:
        marks = [each for each in calc.fields if isinstance(each, LevelInput)]
        self._fields = {each.name: each for each in calc.fields}
        (self.base,) = (each for each in marks if not each.gives)
        self.marks = [each for each in marks if each.gives]
        self.heights = [each for each in self.base.heights if each in self._fields]
        self.water = [each for each in self.heights if each not in {mark.gives for mark in self.marks}]
        self.still_water = [each for each in self.water if any(each in one.stays_above for one in self.marks)]
        self._names = [*(each.name for each in marks), *self.heights]

    def reads(self) -> Iterable[str]:
        return [each.gives for each in self.marks]

    def restated(self, typed: Mapping[str, Any]) -> dict[str, Any]:
        """With each height that was typed as a level in metres."""
        return self._resolved(typed)[0]

    def implied(self, typed: Mapping[str, Any]) -> dict[str, Any]:
        """The inputs that were left out, and follow from the levels."""
        return self._resolved(typed)[1]

    def warnings(self, completed: Mapping[str, Any]) -> list[Message]:
        return [
            Message((f"{name} = {each} is {each.below:.4g} m below the base, so it is taken at the base.",))
            for name, each in completed.items()
            if isinstance(each, Height) and each.below
        ]

    def completed(self, typed: Mapping[str, Any]) -> dict[str, Any]:
        restated, implied = self._resolved(typed)
        whole = restated | implied
        for mark in self.marks:
            for name, reason in mark.stays_above.items():
                top, height = self._number(mark.gives, whole), self._number(name, whole)
                if top and height and top > 0 and height > top * (1 + 1e-9):
                    raise AboveTheTop(
                        f"{name} = {quoted(whole[name])} is {height - top:.4g} m above the {mark.name}, "
                        f"and may be at most {mark.gives} ({top:.6g} m). {reason}"
                    )
        return whole

    def _resolved(self, typed: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        stated = {
            name: found
            for name in self._names
            if (value := typed.get(name)) is not None
            and (found := [*filter(None, map(level_in, value if type(value) in (list, tuple) else [value]))])
        }
        if not stated:
            return dict(typed), {}
        _require_one_datum(stated)
        base = self._base_of(typed, stated)

        def height(value: Any, is_water: bool = False) -> Any:
            if type(value) in (list, tuple):
                return [height(each, is_water) for each in value]
            if (level := level_in(value)) is None:
                return value
            above = round(level.metres - base.metres, 9)
            found = Height(max(above, 0) if is_water else above)
            found.level, found.below = level, found - above
            return found

        restated = dict(typed) | {n: height(typed[n], n in self.water) for n in self.heights if n in stated}
        implied: dict[str, Any] = {} if typed.get(self.base.name) is not None else {self.base.name: base}
        for each in reversed(self.marks):
            if each.name in stated and typed.get(each.gives) is None and self._takes(each.gives, typed):
                implied[each.gives] = height(stated[each.name][0])
        return restated, implied

    def _base_of(self, typed: Mapping[str, Any], stated: Mapping[str, list[Level]]) -> Level:
        if self.base.name in stated:
            return stated[self.base.name][0]
        for with_defaults in (False, True):
            for each in (each for each in self.marks if each.name in stated):
                height = self._number(each.gives, typed) if not level_in(typed.get(each.gives)) else None
                if height is None and with_defaults and typed.get(each.gives) is None:
                    height = getattr(self._fields.get(each.gives), "default", None)
                if height is not None:
                    return stated[each.name][0].raised(-height)
        name, (level, *_) = next(iter(stated.items()))
        raise InputError(
            f"{name} = {level} is a level, so the wall needs one to stand on. "
            f"Give {self.base.name} too, as in {self.base.name} = '{replace(level, metres=-4)}'."
        )

    def _takes(self, name: str, typed: Mapping[str, Any]) -> bool:
        for each in self._fields.values():
            if isinstance(each, Variant):
                with suppress(Unreadable):
                    if name in each.foreign_to(each.read(typed.get(each.name) or each.default)):
                        return False
        return name in self._fields

    def _number(self, name: str, typed: Mapping[str, Any]) -> float | None:
        if isinstance(each := self._fields.get(name), Input) and typed.get(name) is not None:
            with suppress(Unreadable):
                return each.read(typed[name])
        return None

    def run(self, scope: Scope) -> None:
        for each in self.marks:
            if (level := scope.options.get(each.name)) and (height := scope.values.get(each.gives)):
                between = level.metres - scope.options[self.base.name].metres
                scope.fail(
                    apply("above", apply("abs", apply("-", height.number, between)), _AGREES_WITHIN),
                    f"{each.name} = {level} is {between:.6g} m above the {self.base.name}, but "
                    f"${each.gives}$ = {{{each.gives}}}. {each.description} must be at that height.",
                    impossible=True,
                )


def _require_one_datum(stated: Mapping[str, list[Level]]) -> None:
    by_datum = {each.datum: f"{name} = {each}" for name, levels in stated.items() for each in levels}
    if len(by_datum) > 1:
        first, second, *_ = by_datum.values()
        raise InputError(
            f"{first} and {second} are to different datums. Give every level to one, or state the offset "
            "under [datums] in a project file."
        )


def levels_of(calc: Definition) -> Levels | None:
    return next((each for each in calc.steps if isinstance(each, Levels)), None)
