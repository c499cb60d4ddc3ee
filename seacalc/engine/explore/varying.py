"""What every study needs in order to vary an input. Numbers here are in the input's own unit."""

import inspect
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seacalc.engine.core.cells import Cell
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.typed import Unreadable, is_array, read_array
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

Floats = NDArray[np.float64]
Truths = NDArray[np.bool_]


def numeric_input(calc: Definition, name: str) -> Input:
    field = calc.field(str(name))
    if not isinstance(field, Input):
        raise InputError(f"{name} is not a number, so it cannot be varied here: it is {field.allowed()}.")
    return field


def number_for(field: Input, typed: object, role: str) -> float:
    """One value, typed as the input itself would be."""
    try:
        return float(f"{field.read(typed) / unit(field.unit).factor:.14g}")
    except Unreadable as error:
        raise InputError(f"{role} of {field.name}, {quoted(typed)}, cannot be used: {error}.") from None


def numbers_for(field: Input, typed: object) -> Floats:
    """A row of values."""
    own = unit(field.unit)
    try:
        numbers = read_array(typed, own, in_g=field.in_g) / own.factor if is_array(typed) else np.empty(())
    except Unreadable as error:
        raise InputError(f"{field.name} = {quoted(typed)} cannot be used: {error}.") from None
    if numbers.ndim != 1 or not numbers.size or not np.isfinite(numbers).all():
        raise InputError(f"{field.name} needs a plain list of finite values, not {quoted(typed)}.")
    return numbers


def span_for(field: Input, typed: object) -> tuple[float, float]:
    if not isinstance(typed, list | tuple) or len(typed) != 2:
        raise InputError(f"A range of {field.name} needs a lowest and a highest value, not {quoted(typed)}.")
    low, high = sorted(number_for(field, end, "An end of the range") for end in typed)
    return low, high


def value_of(field: Input, number: float) -> Value:
    return field.value(float(number) * unit(field.unit).factor)


def is_table(calc: Definition, name: str) -> bool:
    """Whether a list given for this input is one value: its rows, or the samples of a record."""
    return any(each.name == name and each.control in ("table", "upload") for each in calc.fields)


def refuse_arrays(calc: Definition, inputs: Mapping[str, object]) -> None:
    if many := [name for name, typed in inputs.items() if is_array(typed) and not is_table(calc, name)]:
        raise InputError(
            *(f"{name} holds many values; .sweep() and .evaluate() take those." for name in many)
        )


def laid_over(calc: Definition, inputs: Mapping[str, object], varied: Mapping[str, Any]) -> dict[str, object]:
    """The inputs with the varied ones in place, and each function of other inputs worked out.

    `k_v=lambda k_h: k_h / 2` ties one input to another, which it takes by name as a bare number. It takes
    the cell `profile.2.phi` as `profile_2_phi`.
    """
    merged = {**inputs, **varied}
    for name, function in merged.items():
        if callable(function):
            needs = inspect.signature(function).parameters.values()
            named = [each.name for each in needs if each.default is each.empty]
            with np.errstate(all="ignore"):
                merged[name] = function(*(_argument(calc, name, each, merged, varied) for each in named))
    return merged


def _argument(
    calc: Definition, tied: str, name: str, inputs: Mapping[str, object], varied: Mapping[str, Any]
) -> Any:
    name = name if name in inputs else next((n for n in inputs if n.replace(".", "_") == name), name)
    field = numeric_input(calc, name)
    typed = field.default if inputs.get(name) is None else inputs[name]
    if typed is None or callable(typed):
        raise InputError(f"{tied} is a function of {name}, so give {name} a value before it.")
    return typed if name in varied or isinstance(typed, np.ndarray) else number_for(field, typed, "The value")


def possible_span(field: Input) -> tuple[float, float]:
    """The bounds that do not depend on other inputs."""
    fixed = [(relation[0], float(limit)) for relation, limit, expr in field.bounds if expr is None]
    return (
        max((limit for side, limit in fixed if side == ">"), default=-math.inf),
        min((limit for side, limit in fixed if side == "<"), default=math.inf),
    )


def ordinary_size(calc: Definition, field: Input) -> float:
    """The greatest magnitude that the calc's author had in mind, or 0 when there is no sign of one."""
    hints = [*(field.usual or ()), *(field.slider or ())[:2], float(field.default or 0.0)]
    if isinstance(field, Cell) and (rows := calc.example.get(field.table.name)) is not None:
        column = field.table.read(rows).cells[field.column.name] / unit(field.unit).factor
        hints += column[np.isfinite(column)].tolist()
    if field.name in calc.example:
        hints.append(number_for(field, calc.example[field.name], "The example"))
    return max(map(abs, hints))
