"""A case file to start from: a calc's example, with every other input explained in a comment."""

import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.inputs import Choice, Field, Input
from seacalc.engine.core.supplying import Variant
from seacalc.engine.files.case_syntax import toml_entry
from seacalc.engine.files.plain import plain_input
from seacalc.engine.files.table_input import TableInput

_WIDTH = 108


def input_lines(calc: Definition) -> Iterator[str]:
    """What stands under [inputs], by group."""
    example = calc.example
    for group in dict.fromkeys(each.group for each in calc.fields):
        yield from ("", f"# --- {group} ---")
        for each in calc.fields:
            if each.group == group:
                yield from _explained(calc, each, example)
    if cells := [name for name in example if calc.cell(name)]:
        yield from ("", "# --- Values in tables ---")
        yield from (toml_entry(name, plain_input(calc.field(name), example[name], None)) for name in cells)


def _explained(calc: Definition, each: Field, example: Mapping[str, object]) -> Iterator[str]:
    owners, is_foreign = _owners(calc, each, example)
    if isinstance(each, TableInput):
        yield from _table(each, example.get(each.name), owners)
        return
    yield f"# {each.description}{owners}: {each.allowed()}"
    if each.name in example:
        yield toml_entry(each.name, plain_input(each, example[each.name], None))
    elif is_foreign and _is_shown_with_a_choice(calc, each) and _default(each) is None:
        yield f"# {each.name} =   (see the examples above)"
    elif (default := _default(each)) is None or is_foreign:
        yield f"# {each.name} =   (by default, {_default_in_words(each)})"
    else:
        yield f"# {toml_entry(each.name, default)}"
    if isinstance(each, Variant):
        yield from _other_choices(calc, each, each.read(example.get(each.name, each.default)))


def _owners(calc: Definition, each: Field, example: Mapping[str, object]) -> tuple[str, bool]:
    """The choices that an input belongs to, in words, and whether the example has made another."""
    for variant in (field for field in calc.fields if isinstance(field, Variant)):
        if owners := [choice for choice, inputs in variant.own.items() if each.name in inputs]:
            chosen = variant.read(example.get(variant.name, variant.default))
            return f" (only for {variant.name} {' or '.join(owners)})", chosen not in owners
    return "", False


def _is_shown_with_a_choice(calc: Definition, each: Field) -> bool:
    variants = (field for field in calc.fields[: calc.fields.index(each)] if isinstance(field, Variant))
    return any(starts.get(each.name) is not None for variant in variants for starts in variant.own.values())


def _other_choices(calc: Definition, variant: Variant, chosen: str) -> Iterator[str]:
    others = {choice: starts for choice, starts in variant.own.items() if choice != chosen and starts}
    if others:
        own = ", ".join(variant.own.get(chosen, ()))
        replaced = f"that line and of {own}" if own else "that line"
        yield f"# For another {variant.name}, put one of these in place of {replaced}:"
    for choice, starts in others.items():
        yield from ("#", f"#     {toml_entry(variant.name, choice)}")
        for name, start in starts.items():
            if start is not None:
                yield from (f"#     {line}" for line in _entry(calc.field(name), start))
        if optional := [name for name, start in starts.items() if start is None]:
            yield f"#     # and if you wish: {', '.join(optional)}"
    yield from ["#"] * bool(others)


def _table(table: TableInput, typed: object, owners: str) -> Iterator[str]:
    yield f"# {table.description}{owners}: a {table.row} to a line, with these columns."
    width = max(len(each.name) for each in table.columns)
    for each in table.columns:
        words = f"{each.description.replace('$', '')}: {each.allowed()}; {_when_left_out(table, each)}"
        opening = f"#   {each.name:<{width}}  "
        yield from textwrap.wrap(
            words, _WIDTH, initial_indent=opening, subsequent_indent="#".ljust(len(opening))
        )
    first = next((each for each in table.columns if isinstance(each, Input)), table.columns[0])
    cell = f"{table.name}.1.{first.name}"
    yield f'# Or name a file of them, as "{table.name}.csv". One value is an input too, in quotes: "{cell}".'
    if typed is not None:
        yield from _entry(table, typed)
    else:
        shown = [each for each in table.columns if each.required] or table.columns[:2]
        row = ", ".join(toml_entry(each.name, f"... {getattr(each, 'unit', '')}".strip()) for each in shown)
        yield f"# {table.name} =   (by default, not given)"
        yield from (f"#     {line}" for line in (f"{table.name} = [", f"    {{ {row} }},", "]"))


def _when_left_out(table: TableInput, column: Input | Choice) -> str:
    if column.name in table.inherits:
        return f"by default, the input {table.inherits[column.name]}"
    if column.required:
        return "required"
    words = _default_in_words(column)
    return "may be left out" if words == "not given" else f"by default, {words}"


def _entry(each: Field, typed: object) -> list[str]:
    """A table has a row to a line, and each number its unit."""
    if not isinstance(each, TableInput):
        return [toml_entry(each.name, plain_input(each, typed, None))]
    units = {column.name: getattr(column, "unit", "") for column in each.columns}
    rows = [
        {
            name: f"{cell:.12g} {units[name]}" if units.get(name) and isinstance(cell, float) else cell
            for name, cell in row.items()
        }
        for row in each.read(typed).as_typed()
    ]
    return [f"{each.name} = [", *(f"    {toml_entry('row', row).partition(' = ')[2]}," for row in rows), "]"]


def _default(each: Field) -> Any:
    """As a case file would state it. None when it is not given, or follows another input."""
    if each.default is None or (isinstance(each, Input) and each.follows):
        return None
    has_unit = isinstance(each, Input) and each.unit
    return plain_input(
        each, f"{each.default:g} {getattr(each, 'unit', '')}" if has_unit else each.default, None
    )


def _default_in_words(each: Field) -> str:
    if isinstance(each, Input) and each.follows:
        return each.follows.replace("$", "")
    return "not given" if (default := _default(each)) is None else str(default)
