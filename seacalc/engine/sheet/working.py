"""A calculation's lines as blocks of the document: symbolic = substituted = result."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest

from seacalc.engine.core.expression import split
from seacalc.engine.core.lines import Compared, Line, Noted, Stated, Tabulated, Titled, Worked
from seacalc.engine.core.message import Message, SymbolName, message
from seacalc.engine.core.source import Source
from seacalc.engine.core.units import superscripted
from seacalc.engine.core.value import Value
from seacalc.engine.sheet.document import Block, Equation, Heading, Math, Paragraph, Table, Text
from seacalc.engine.sheet.notation import number_latex, symbol_latex, unit_latex, value_latex
from seacalc.engine.sheet.precision import Converted, Precision
from seacalc.engine.sheet.spelling import RELATIONS
from seacalc.engine.sheet.template import template_of

UNCHECKED = "not checked against the original"
_NO_VALUE = "–"
_GUTTER: Text = ()
_LONG_TABLE = 6
_EQUALS = "{} = "


def text_of(said: Message | str) -> Text:
    if isinstance(said, str):
        return _sentence(said) if "$" in said else (said,)
    return [part if type(part) is str else _inline(part) for part in said.parts if part != ""]


@lru_cache(maxsize=2048)
def _sentence(template: str) -> Text:
    return tuple(text_of(message(template)))


def cell_of(cell: Message | Value | None) -> Text:
    if isinstance(cell, Message):
        return text_of(cell)
    return [_inline(cell) if cell else _NO_VALUE]


@lru_cache(maxsize=2048)
def cited(source: Source | None) -> str:
    if source is None:
        return ""
    return str(source) if source.checked else f"{source}; {UNCHECKED}"


def working_of(lines: Sequence[Line | Converted], precision: Precision) -> Iterator[Block]:
    for line in lines:
        match line:
            case Worked():
                yield _worked(line, precision)
            case Compared():
                yield _compared(line, precision)
            case Stated(name, value, source):
                sides = [[symbol_latex(name)], [_EQUALS + precision.defined(value)]]
                yield Equation(_described(value), sides, cited(source))
            case Titled(text, level):
                yield Heading(text_of(text), level + 1)
            case Noted(text, source):
                yield Paragraph(text_of(text), cited(source))
            case Tabulated():
                yield _table(line)
            case Converted(name, before, after):
                sides = [[symbol_latex(name)], *([_EQUALS + precision.defined(v)] for v in (before, after))]
                yield Equation(text_of(f"${name}$ in {superscripted(after.unit.text)}"), sides)


def _inline(part: str | SymbolName | Value) -> str | Math:
    if isinstance(part, Value):
        return part.shown_as or Math(value_latex(part))
    return Math(symbol_latex(part.name)) if isinstance(part, SymbolName) else part


def _after(relation: str, pieces: list[str]) -> list[str]:
    return [f"{{}} {relation} {pieces[0]}", *pieces[1:]]


def _operands(line: Worked | Compared, precision: Precision, *, bare: bool = False) -> dict[str, str]:
    printed = precision.of_line(line)
    if bare:
        return {name: number_latex(printed[value][0]) for name, value in line.operands.items()}
    return {name: printed[value][1] for name, value in line.operands.items()}


def _worked(line: Worked, precision: Precision) -> Equation:
    template, result = template_of(line.expr), line.result
    description = _described(result, _units_of_fit(line) if line.empirical else ())
    steps = [template.symbolic.copy()] if template.has_operations or template.has_values else []
    if template.has_operations and template.has_values:
        steps.append(template.substituted(_operands(line, precision, bare=line.empirical)))
    if line.empirical and (unit := unit_latex(result.unit)):
        steps = [[rf"\left( {' '.join(pieces)} \right){unit}"] for pieces in steps]
    for pieces in steps:
        pieces[0] = _EQUALS + pieces[0]
    sides = [[symbol_latex(line.name)], *steps, [_EQUALS + precision.defined(result)]]
    return Equation(description, sides, cited(line.source))


def _described(value: Value, aside: Text = ()) -> Text:
    description = text_of(value.description)
    if value.shown_as:
        return [*description, *aside, f": {value.shown_as}"]
    return [*description, *aside] if aside else description


def _units_of_fit(line: Worked) -> Text:
    units = [f"${name}$ in {each.unit.text}" for name, each in line.operands.items() if each.unit.text]
    return text_of(f" (an empirical fit, with {', '.join(units)})") if units else ()


def _compared(line: Compared, precision: Precision) -> Equation:
    operator, sides = split(line.expr)
    left, right = map(template_of, sides)
    values = _operands(line, precision)
    relation = RELATIONS[operator]
    in_symbols = [*left.symbolic, *_after(relation, right.symbolic)]
    in_symbols[-1] += r" \text{:}\quad"
    in_numbers = [*left.substituted(values), *_after(relation, right.substituted(values))]
    return Equation(text_of(line.conclusion), [in_symbols, in_numbers], cited(line.source))


def _table(line: Tabulated) -> Table:
    """A column whose values share one unit has it in the heading."""
    header, columns, align = [], [], ""
    for index, title in enumerate(line.header):
        cells = [row[index] for row in line.rows]
        units = {cell.unit for cell in cells if isinstance(cell, Value)}
        shared = units.pop().text if len(units) == 1 and Message not in map(type, cells[:-1]) else ""
        header.append([*text_of(title), f" ({superscripted(shared)})"] if shared else text_of(title))
        columns.append(
            [_bare(cell) if shared and isinstance(cell, Value) else cell_of(cell) for cell in cells]
        )
        align += "r" if Value in map(type, cells) else "l"
    return Table(header, [list(row) for row in zip(*columns, strict=True)], align, text_of(line.caption))


def _bare(value: Value) -> Text:
    return [value.shown_as or Math(number_latex(value.digits()))]


def in_two_columns(table: Table) -> Table:
    """A long, narrow table, folded so that its second half stands beside its first."""
    if len(table.rows) < _LONG_TABLE:
        return table
    half, blank = (len(table.rows) + 1) // 2, [()] * len(table.align)
    rows = [[*a, _GUTTER, *b] for a, b in zip_longest(table.rows[:half], table.rows[half:], fillvalue=blank)]
    return Table([*table.header, _GUTTER, *table.header], rows, f"{table.align}l{table.align}", table.caption)
