"""Which of a table's columns are inputs, and in what unit."""

import difflib
import re
from collections.abc import Collection
from dataclasses import dataclass

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.core.inputs import Field, Input
from seacalc.engine.core.levels import level_in
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.drawing.symbols import GREEK
from seacalc.engine.files.case_file import naming
from seacalc.engine.files.names import folded, input_name, matched
from seacalc.engine.files.table import Table

_HEADING = re.compile(r"(?P<name>[^\[(]*)(?:[\[(](?P<unit>.*)[\])])?", re.DOTALL)
_ROW_IN_BRACKETS = re.compile(r"\[([0-9]+)\](?=\.)")
_NO_UNIT = ("", "-", "–", "—")
_LONGEST_HEADING = 80
_SPELT_OUT = str.maketrans({letter: name for name, letter in GREEK.items()} | {"ϕ": "phi"})
_NARROW = str.maketrans("（）［］【】", "()[][]")
_ALIKE = 0.75
_A_RESULT = "since that is worked out, and is not an input."


@dataclass(frozen=True, eq=False)
class Column:
    """`unit` is that of the column's bare numbers, if its heading gives one."""

    index: int
    field: Field
    unit: str


def is_input(calc: Definition, heading: str) -> bool:
    name = folded(name_in(heading))
    return any(folded(each.name) == name or name.startswith(f"{folded(each.name)}.") for each in calc.fields)


def name_in(heading: str) -> str:
    return _parts(heading)[0]


def input_columns(calc: Definition, table: Table) -> list[Column]:
    """A row of units under the header joins it. Doubts about other columns go to `table.warnings`."""
    names = [each.name for each in calc.fields]
    with naming(table.place(table.header) if table.header.line else ""):
        found = _named_columns(table.header.cells, names)
        _take_row_of_units(calc, table, found)
        doubts = [
            doubt
            for index, heading in enumerate(table.header.cells)
            if index not in found.values() and (doubt := _doubt(heading, calc, found))
        ]
        if found and {"verdict", "governing"} <= set(table.header.cells):
            doubts = [each for each in doubts if not each.endswith(_A_RESULT)]  # An earlier batch's output.
        if not found:
            plain = [name for name in names if "." not in name]
            raise InputError(
                f"No column is named after an input of {calc.name}, which takes {', '.join(plain)}. "
                "Columns are divided by commas, semicolons or tabs.",
                *doubts,
            )
        table.warnings += doubts
        return [_column(index, calc.field(name), table.header.cells[index]) for name, index in found.items()]


def _parts(heading: str) -> tuple[str, str]:
    parts = None
    if len(heading) <= _LONGEST_HEADING:
        parts = _HEADING.fullmatch(_ROW_IN_BRACKETS.sub(r".\1", heading.translate(_NARROW).strip()))
    return (parts["name"].strip(), (parts["unit"] or "").strip()) if parts else (heading, "")


def _named_columns(headings: list[str], names: list[str]) -> dict[str, int]:
    """A heading in another letter case gives way to one that names the input exactly."""
    typed = [_parts(each)[0] for each in headings]
    found: dict[str, int] = {}
    for index, spelt in enumerate(typed):
        if (name := matched(spelt, names)) is None or (name != spelt and name in typed):
            continue
        if name in found:
            raise InputError(
                f"{name} has two columns: {quoted(headings[found[name]])} and {quoted(headings[index])}."
            )
        found[name] = index
    return found


def _take_row_of_units(calc: Definition, table: Table, found: dict[str, int]) -> None:
    """A row with no number in it, and a fitting unit under at least one input."""
    cells = table.rows[0].cells if table.rows else []
    below = {name: cells[index].strip("[]() ") for name, index in found.items() if index < len(cells)}
    units = {each.name: below[each.name] for each in calc.numbers if below.get(each.name, "") not in _NO_UNIT}
    fits = any(not _fault_in(units[each.name], each) for each in calc.numbers if each.name in units)
    if fits and not any(re.match(r"[-+−]?[.,]?\d(?!/)", cell) for cell in cells):
        for name, text in units.items():
            spelt, given = _parts(table.header.cells[found[name]])
            if given not in (*_NO_UNIT, text):
                raise InputError(f"{name} is in {given} by its heading, but in {text} by the row below.")
            table.header.cells[found[name]] = f"{spelt} [{text}]"
        del table.rows[0]


def _column(index: int, field: Field, heading: str) -> Column:
    text = _parts(heading)[1]
    if _is_a_datum(text):
        return Column(index, field, text)
    if text in _NO_UNIT or not isinstance(field, Input):
        return Column(index, field, "")
    if fault := _fault_in(text, field):
        raise InputError(f"the heading {quoted(heading)} cannot be used: {fault}.")
    return Column(index, field, text)


def _is_a_datum(unit_text: str) -> bool:
    """As in 'h_sea [mCD]', whose numbers are levels."""
    return unit_text[:1].isalpha() and level_in(f"1 {unit_text}") is not None


def _fault_in(unit_text: str, field: Input) -> str:
    if _is_a_datum(unit_text):
        return ""
    if re.match(r"[\d.,+-]", unit_text) and not unit_text.startswith("1/"):
        return f"{quoted(unit_text)} is not a unit"
    try:
        field.read(f"1 {unit_text}")
    except Unreadable as error:
        return str(error)
    return ""


def _doubt(heading: str, calc: Definition, found: Collection[str]) -> str:
    names = [each.name for each in calc.fields]
    opening = f"The column {quoted(heading)} is only carried through"
    spelt = _parts(heading)[0][:_LONGEST_HEADING].translate(_SPELT_OUT)
    if spelt not in names and any(spelt in step.defines() for step in calc.steps):
        return f"{opening}, {_A_RESULT}"
    for table in (each.name for each in calc.fields if getattr(each, "columns", ())):
        if folded(spelt).startswith(f"{folded(table)}."):
            try:
                input_name(calc, table.rpartition(".")[2] + spelt[len(table) :])
            except InputError as error:
                return f"{opening}, since {error}"
    plain = _plain(spelt)
    first_word = re.split(r"[\s,/\[(]|_(?=[a-zA-Z]+\d?$)", spelt)[0].lower()

    def likeness(name: str) -> float:
        if plain in (_plain(name), _plain(calc.field(name).description)):
            return 1.0
        if name not in found and (first_word == name.lower() or sorted(plain) == sorted(_plain(name))):
            return 0.9
        return difflib.SequenceMatcher(None, plain, _plain(name)).ratio()

    nearest = max(names, key=likeness)
    return (
        f"{opening}, since it is not an input. Did you mean {nearest}?" if likeness(nearest) >= _ALIKE else ""
    )


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))
