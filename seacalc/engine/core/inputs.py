"""What a calc asks for: numbers with units and ranges, choices and flags."""

import keyword
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from seacalc.engine.core.arithmetic import Node, Number, all_of, any_of, apply, evaluate, negation
from seacalc.engine.core.errors import DefinitionError, InputError, quoted, suggestion
from seacalc.engine.core.expression import Expr, names_in, parse
from seacalc.engine.core.link import Link
from seacalc.engine.core.scope import Failure, Scope
from seacalc.engine.core.typed import Unreadable, is_array, read_number
from seacalc.engine.core.units import UnitError
from seacalc.engine.core.units import unit as read_unit
from seacalc.engine.core.value import MOST_FIGURES, Value, significant

_BOUND_WORDS = {">": "above", ">=": "at least", "<": "below", "<=": "at most"}
_TRUTHS = dict.fromkeys(("true", "yes", "on", "1"), True)
_TRUTHS |= dict.fromkeys(("false", "no", "off", "0"), False)
_QUANTITY = re.compile(r"[+-]?[\d.]+(?:[eE][+-]?\d+)?(?:\s*[A-Za-z%°][\w/ ]*)?")


def require_a_name(name: object) -> None:
    if keyword.iskeyword(name):  # type: ignore[arg-type]
        raise DefinitionError(f"{name} is a word of Python's own. Call it {name}_, which prints the same.")
    if not (isinstance(name, str) and name.isidentifier()):
        raise DefinitionError(
            f"An input cannot be called {quoted(name)}. Use letters, digits and _, as in c_prime."
        )


@dataclass(frozen=True)
class Input:
    """A number that a calc asks for: `Input("H", "Height of the wall", "m", above=0)`.

    Args:
        unit: the unit of a bare number, and of every number given here. Text such as "210 GPa"
            carries its own.
        default: its value when it is left out. With no default it is required, unless it is
            `optional` or the `same_as` an earlier input.
        above, at_least, below, at_most: what is possible, as a number or as an expression in the
            other inputs. Anything else raises `InputError`.
        usual: the range outside which the sheet warns.
        slider: the lowest and the highest value of its slider, and its step if you wish.
        group: the heading that it stands under.
        in_g: it is a fraction of gravity, so that '0.2 g' is accepted too.
        whole: it counts something.
        fed: it means the same in every calc, so an earlier result may fill it without being named.
    """

    name: str
    description: str
    unit: str = ""
    _: KW_ONLY
    default: float | str | None = None
    same_as: str = ""
    optional: bool = False
    above: float | str | None = None
    at_least: float | str | None = None
    below: float | str | None = None
    at_most: float | str | None = None
    usual: tuple[float, float] | None = None
    slider: tuple[float, ...] | None = None
    group: str = "Inputs"
    in_g: bool = False
    whole: bool = False
    fed: bool = False
    control = "slider"

    def __post_init__(self) -> None:
        """Numbers are kept bare, in the input's own unit, however they were written."""
        require_a_name(self.name)
        tidy: dict[str, Any] = {}
        if self.default is not None:
            tidy["default"] = self._bare("default", self.default)
        for key in ("above", "at_least", "below", "at_most"):
            limit = getattr(self, key)
            if limit is not None and not (isinstance(limit, str) and not _QUANTITY.fullmatch(limit)):
                tidy[key] = self._bare(key, limit)
        if self.usual is not None:
            tidy["usual"] = self._span("usual", self.usual, "(low, high)", (2,))
        if self.slider is not None:
            low, high, *step = self._span("slider", self.slider, "(low, high) or (low, high, step)", (2, 3))
            fine = 1 if self.whole else 10.0 ** math.floor(math.log10((high - low) / 50))
            tidy["slider"] = (low, high, *(step or [fine]))
        for key, value in tidy.items():
            object.__setattr__(self, key, value)

    def _bare(self, key: str, written: Any) -> float:
        if type(written) in (int, float):
            return written  # type: ignore[no-any-return]
        try:
            return float(f"{self.read(written) / read_unit(self.unit).factor:.14g}")
        except (Unreadable, UnitError) as error:
            raise DefinitionError(
                f"{key}={quoted(written)} of the input {self.name} cannot be used: {error}."
            ) from None

    def _span(self, key: str, written: Any, form: str, lengths: tuple[int, ...]) -> tuple[float, ...]:
        numbers = [self._bare(key, each) for each in written] if is_array(written) else []
        if len(numbers) not in lengths or numbers[0] >= numbers[1] or min(numbers[2:], default=1) <= 0:
            raise DefinitionError(f"Write {key}={form} for the input {self.name}, not {quoted(written)}.")
        return tuple(numbers)

    @property
    def required(self) -> bool:
        return self.default is None and not self.same_as and not self.optional

    @cached_property
    def bounds(self) -> list[tuple[str, float | str, Expr | None]]:
        """Each relation, with its limit as written and, for an expression, as parsed."""
        limits = zip(_BOUND_WORDS, (self.above, self.at_least, self.below, self.at_most), strict=True)
        return [
            (relation, limit, parse(limit) if isinstance(limit, str) else None)
            for relation, limit in limits
            if limit is not None
        ]

    def read(self, typed: object) -> float:
        typed = typed.resolved() if isinstance(typed, Link) else typed
        return read_number(typed, read_unit(self.unit), in_g=self.in_g)

    def value(self, number: Number) -> Value:
        return Value(number, read_unit(self.unit), self.description, typed=True)

    def default_value(self, values: Mapping[str, Value]) -> Value | None:
        if self.same_as:
            return self.value(values[self.same_as].number) if self.same_as in values else None
        return None if self.default is None else self.value(self.read(self.default))

    @property
    def follows(self) -> str:
        """How its default depends on other inputs, with each as `$name$`. Empty when it does not."""
        return self.same_as and f"as ${self.same_as}$"

    @property
    def unusual(self) -> str:
        """The warning for a value outside its usual range, as a template."""
        span = " to ".join(map(significant, self.usual or ()))
        return f"${self.name}$ = {{{self.name}}} is unusual: it is mostly {f'{span} {self.unit}'.strip()}."

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        """Its range in words, with the present value of each limit that depends on other inputs."""
        words = []
        for relation, limit, expr in self.bounds:
            text = f"{limit:g} {self.unit}".strip() if expr is None else str(limit).replace("'", "")
            number = self.limit(limit, expr, values or {})
            if expr is not None and names_in(expr) and isinstance(number, float):
                text += f" ({self.value(number).text()})"
            words.append(f"{_BOUND_WORDS[relation]} {text}")
        kind = "a whole number" if self.whole else "a number"
        kind += f" in {self.unit}" if self.unit else ""
        return f"{kind}, {' and '.join(words)}" if words else kind

    @staticmethod
    def names_a_file(typed: object) -> bool:
        return False

    def advice(self, number: float) -> str:
        """What to do instead of giving this impossible value, as a sentence after a space."""
        return ""

    def limit(self, limit: float | str, expr: Expr, values: Mapping[str, Value]) -> Number | None:
        """A bound in SI, or None when it depends on an input that has no value."""
        if expr is None:
            return float(limit) * read_unit(self.unit).factor
        if any(name not in values for name in names_in(expr)):
            return None
        return evaluate(expr, {name: values[name].number for name in names_in(expr)})  # type: ignore[no-any-return]


@dataclass(frozen=True)
class Yielding(Input):
    """An input whose default gives way to another input: it is the "lesser" or the "greater" of the two."""

    _: KW_ONLY
    takes: str
    of: str

    @property
    def follows(self) -> str:
        own = f"${self.same_as}$" if self.same_as else f"{self.default} {self.unit}"
        return f"the {self.takes} of {own} and ${self.of}$"

    def yielded(self, values: Mapping[str, Value]) -> Value:
        own, other = values[self.name], values.get(self.of, values[self.name])
        return self.value(apply("min" if self.takes == "lesser" else "max", own.number, other.number))


class Option:
    """An input that is not a number. A subclass says how to read it."""

    name: str
    description: str
    default: Any
    group: str
    required = False
    columns: Sequence["Input | Choice"] = ()  # Of a table, as are the next three.
    row: Any = "row"
    stepped: Sequence[str] = ()
    inherits: Mapping[str, str]
    control = ""  # The kind of control that a dashboard gives it. With none, it keeps its first value.

    @staticmethod
    def names_a_file(typed: object) -> bool:
        return False

    def read(self, typed: object) -> Any:
        raise NotImplementedError

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Choice(Option):
    """One of a few named alternatives. The first is the default."""

    name: str
    description: str
    choices: Sequence[str]
    group: str = "Options"
    control = "menu"

    def __post_init__(self) -> None:
        require_a_name(self.name)
        if isinstance(self.choices, str) or {isinstance(each, str) for each in self.choices} != {True}:
            raise DefinitionError(f'The choices of {self.name} must be a list of words: ["dry", "wet"].')

    @property
    def default(self) -> str:
        return self.choices[0]

    def read(self, typed: object) -> str:
        typed = typed.word() if isinstance(typed, Link) else typed
        typed = quoted(typed) if type(typed) is int else typed
        spelt = "_".join(typed.lower().replace("-", " ").split()) if isinstance(typed, str) else ""
        for choice in self.choices:
            if choice.lower().replace("-", "_").replace(" ", "_") == spelt:
                return choice
        raise Unreadable(f"it is not one of the choices.{suggestion(spelt, self.choices)}")

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return " or ".join(map(repr, self.choices))


@dataclass(frozen=True)
class Flag(Option):
    """On or off."""

    name: str
    description: str
    default: bool = False
    group: str = "Options"
    control = "switch"

    def __post_init__(self) -> None:
        require_a_name(self.name)

    def read(self, typed: object) -> bool:
        if isinstance(typed, str) and typed.strip().lower() in _TRUTHS:
            return _TRUTHS[typed.strip().lower()]
        if isinstance(typed, int | np.bool_ | np.integer) and typed in (0, 1):
            return bool(typed)
        raise Unreadable("it is neither true nor false")

    def allowed(self, values: Mapping[str, Value] | None = None) -> str:
        return "true or false"


Field = Input | Option


def check_ranges(inputs: Iterable[Input], scope: Scope, typed: Mapping[str, object] | None = None) -> None:
    """Refuse every impossible input at once, and warn of unusual ones.

    In an array, only the impossible elements are refused.
    """
    problems, sound = [], dict(scope.values)
    for each in inputs:
        if each.name not in sound or (each.same_as and each.same_as not in sound):
            sound.pop(each.name, None)
            continue
        impossible = where_impossible(each, sound)
        if isinstance(impossible, Node) or (impossible and scope.active is not True):
            reason = f"{each.name} must be {each.allowed(sound)}."
            scope.fail(where_impossible(each, sound, once_settled=True), reason, impossible=True)
            if any(expr is not None and "=" in relation for relation, _, expr in each.bounds):
                scope.log.failures.append(Failure(all_of(scope.active, impossible), reason, True, held=True))
        elif impossible:
            value = sound.pop(each.name)
            written = (
                quoted(typed[each.name]) if typed and each.name in typed else value.text(MOST_FIGURES - 3)
            )
            by_default = " by default, which" if typed is not None and each.name not in typed else ""
            problems.append(
                f"{each.name} = {written}{by_default} is impossible. "
                f"{each.description} must be {each.allowed(sound)}.{each.advice(float(value))}"
            )
            continue
        _settle_on_bounds(each, scope, sound)
        _warn_if_unusual(each, scope)
    if problems:
        raise InputError(*problems)


def where_impossible(each: Input, values: Mapping[str, Value], *, once_settled: bool = False) -> Any:
    number = values[each.name].number
    possible = apply("finite", number)
    for relation, written, expr in each.bounds:
        if once_settled and expr is not None and "=" in relation:
            continue
        if (limit := each.limit(written, expr, values)) is not None:
            possible = all_of(possible, apply(relation, number, limit))
    if each.whole:
        possible = all_of(possible, apply("==", number, apply("floor", number)))
    return negation(possible)


def _settle_on_bounds(each: Input, scope: Scope, values: Mapping[str, Value]) -> None:
    """A level that is above the crest by rounding alone is at the crest."""
    for relation, written, expr in each.bounds:
        limit = each.limit(written, expr, values) if expr is not None and "=" in relation else None
        if limit is not None:
            value = scope.values[each.name]
            number = apply("min" if "<" in relation else "max", value.number, limit)
            scope.values[each.name] = replace(value, number=number)


def _warn_if_unusual(each: Input, scope: Scope) -> None:
    if each.usual:
        number, factor = scope.values[each.name].number, read_unit(each.unit).factor
        low, high = each.usual
        unusual = any_of(apply("<", number, low * factor), apply(">", number, high * factor))
        if unusual is not False:
            scope.warn(unusual, each.unusual)
