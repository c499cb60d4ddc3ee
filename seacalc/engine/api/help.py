"""What Tab and Shift-Tab show of a calc: first the inputs that it needs, each with its meaning."""

import functools
import inspect
from collections.abc import Callable
from typing import Any, TypeVar

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.inputs import Field, Input
from seacalc.engine.core.value import significant

_Method = TypeVar("_Method", bound=Callable[..., Any])


def in_order(calc: Definition) -> list[Field]:
    """Those that are required, those of the example, and the rest."""
    example = calc.example
    return sorted(calc.fields, key=lambda each: (not each.required, each.name not in example))


def parameters_of(calc: Definition) -> list[inspect.Parameter]:
    return [
        inspect.Parameter(
            each.name,
            inspect.Parameter.KEYWORD_ONLY,
            default=inspect.Parameter.empty if each.required else each.default,
            annotation=", ".join(
                filter(None, [each.description.replace("$", ""), getattr(each, "unit", "")])
            ),
        )
        for each in in_order(calc)
    ]


def docstring_of(calc: Definition) -> str:
    return "\n".join([f"{calc.title}.", "", calc.description, "", "Inputs:", *map(_help, in_order(calc))])


def _help(each: Field) -> str:
    default: str | None
    if isinstance(each, Input):
        default = each.follows.replace("$", "").removeprefix("as ")
        default = default or (None if each.default is None else significant(float(each.default)))
    else:
        default = None if each.default is None else repr(each.default)
    need = "Required" if each.required else f"Default {default}" if default else "Optional"
    return f"    {each.name}: {each.description.replace('$', '')}; {each.allowed()}. {need}."


class _TakesInputs:
    def __init__(self, method: Callable[..., Any]) -> None:
        self._method, self.__doc__ = method, method.__doc__

    def __get__(self, calc: Definition | None, owner: type) -> Callable[..., Any]:
        if calc is None:
            return self._method

        @functools.wraps(self._method)
        def bound(*arguments: object, **keywords: object) -> object:
            return self._method(calc, *arguments, **keywords)

        bound.__signature__ = _signature_of(self._method, calc)  # type: ignore[attr-defined]
        return bound


@functools.lru_cache(maxsize=64)
def _signature_of(method: Callable[..., Any], calc: Definition) -> inspect.Signature:
    own = list(inspect.signature(method).parameters.values())[1:-1]
    leading = [each.replace(annotation=each.empty) for each in own if each.kind < each.KEYWORD_ONLY]
    settings = [each for each in own if each.kind == each.KEYWORD_ONLY]
    taken = {each.name for each in own}
    inputs = [each for each in parameters_of(calc) if each.name not in taken]
    return inspect.Signature([*leading, *inputs, *settings])


def takes_inputs(method: _Method) -> _Method:
    """A method of a calc whose `**inputs` are spelt out in its signature."""
    return _TakesInputs(method)  # type: ignore[return-value]
