"""Slips in a calc's definition, found when it is defined and not when a user first meets them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from seacalc.engine.core.cells import parts_of
from seacalc.engine.core.dependencies import facts_of
from seacalc.engine.core.errors import DefinitionError, quoted, suggestion
from seacalc.engine.core.expression import names_in
from seacalc.engine.core.inputs import Choice, Field, Input, Option
from seacalc.engine.core.scope import Step, walk
from seacalc.engine.core.steps.branches import Select
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.core.steps.each import Each
from seacalc.engine.core.steps.use import Use


def proofread(
    calc: str,
    fields: Sequence[Field],
    steps: Sequence[Step],
    example: Mapping[str, object],
    results: Sequence[str],
    curve: tuple[str, Sequence[str]] | None,
) -> None:
    numbers = [each.name for each in fields if isinstance(each, Input)]
    columns = [column for each in fields if isinstance(each, Option) for column in each.columns]
    every_step = list(walk(steps))
    symbols = dict.fromkeys(
        [
            *numbers,
            *(each.name for each in columns),
            *(n for step in every_step for n in (*facts_of(step).defines, *step.introduces())),
        ]
    )
    for step in every_step:
        _require_known(step.uses(), symbols, f"{calc} uses {{}}, which is no input and no formula's result.")
        if step.has_eulers_number and "E" in symbols:
            raise DefinitionError(
                "To sympy, E is Euler's number, and not this calc's E. "
                'Make it with sympy.Symbol("E"), or write the formula as text.'
            )
    _proofread_options(calc, [*fields, *columns], steps)
    for position, each in enumerate(fields):
        if isinstance(each, Input):
            _proofread_input(each, numbers, [earlier.name for earlier in fields[:position]])
    shown = symbols | {step.name: None for step in every_step if isinstance(step, Check)}
    _require_known(results, shown, f"results= names {{}}, which {calc} does not work out.")
    cells = [name for name in (*example, *(curve or ())[:1]) if _is_a_cell(name, fields)]
    _require_known(
        example, [*(each.name for each in fields), *cells], "example= names {}, which is no input."
    )
    if curve:
        _require_known(curve[:1], [*numbers, *cells], "curve= runs along {}, which is no input.")
        _require_known(curve[1], shown, f"curve= names {{}}, which {calc} does not work out.")


def _is_a_cell(name: Any, fields: Sequence[Field]) -> bool:
    table, _, column = parts_of(name) or ("", None, "")
    columns = (c for each in fields if each.name == table and isinstance(each, Option) for c in each.columns)
    return any(each.name == column for each in columns)


def _proofread_options(calc: str, fields: Sequence[Field], steps: Iterable[Step]) -> None:
    options = {each.name: each for each in fields if isinstance(each, Option)}
    every = list(walk(steps))
    of_others = {id(inner) for step in every if isinstance(step, Use) for inner in walk(step.inner(None))}
    for step in (each for each in every if id(each) not in of_others):
        if isinstance(step, Select):
            _require_known([step.option], options, f"{calc} selects on {{}}, which is no Choice and no Flag.")
            option = options[step.option]
            known = option.choices if isinstance(option, Choice) else (True, False)
            if strangers := [each for each in step.steps if each not in known]:
                raise DefinitionError(
                    f"{quoted(strangers[0])} is no value of {option.name}: {option.allowed()}."
                )
        elif isinstance(step, Each) and isinstance(step.over, str):
            tables = [name for name, each in options.items() if each.columns]
            _require_known([step.over], tables, f"{calc} runs over {{}}, which is no TableInput.")
        elif isinstance(step, Use):
            _require_known(step.forwarded_options(), options, f"{calc} hands on {{}}, which is no input.")


def as_fields(calc: str, inputs: Iterable[object]) -> tuple[Field, ...]:
    listed = [inputs] if isinstance(inputs, Input | Option | str) else list(inputs)
    if strangers := [each for each in listed if not isinstance(each, Input | Option)]:
        raise DefinitionError(
            f'{quoted(strangers[0])} is not an input of {calc}. Write Input("H", "Height", "m").'
        )
    return tuple(listed)  # type: ignore[arg-type]


def as_names(names: Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def as_curve(curve: object) -> tuple[str, tuple[str, ...]] | None:
    match curve:
        case None:
            return None
        case [str(along), Iterable() as names]:
            return along, as_names(names)
    raise DefinitionError(f'Write curve=("H", ["FS"]), an input and its results, not {quoted(curve)}.')


def _proofread_input(each: Input, numbers: Sequence[str], earlier: Sequence[str]) -> None:
    if each.same_as:
        _require_known(
            [each.same_as], earlier, f"{each.name} is the same as {{}}, which is no earlier input."
        )
    for _, _, expr in each.bounds:
        if expr is not None:
            _require_known(names_in(expr), numbers, f"The range of {each.name} uses {{}}, which is no input.")


def _require_known(names: Iterable[str], known: Iterable[str], complaint: str) -> None:
    for name in names:
        if name not in known:
            raise DefinitionError(complaint.replace("{}", str(name)) + suggestion(str(name), known))
