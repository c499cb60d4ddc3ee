"""The parts that the sheets of studies share."""

import math
from collections.abc import Collection, Mapping, Sequence

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.scope import Scope
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.units import superscripted, unit
from seacalc.engine.core.value import Value, significant
from seacalc.engine.explore.shown import Shown
from seacalc.engine.explore.study import plain
from seacalc.engine.sheet.document import Block, Bullets, Heading, Math, Paragraph, Table, Text
from seacalc.engine.sheet.notation import number_latex, symbol_latex
from seacalc.engine.sheet.working import cell_of, text_of

MOST_ROWS_STUDIED = 20  # A longer table is a record, which a study neither lists nor varies unasked.


def in_sections(sections: Mapping[str, Sequence[Block]]) -> list[Block]:
    return [block for title, blocks in sections.items() if blocks for block in (Heading([title]), *blocks)]


def bullets(texts: Sequence[str]) -> list[Block]:
    return [Bullets([*map(text_of, texts)])] if texts else []


def symbol(name: str, unit_text: str = "") -> Text:
    return [Math(symbol_latex(name)), *([f" ({superscripted(unit_text)})"] if unit_text else [])]


def number(value: float, figures: int = 4) -> Text:
    return [Math(number_latex(significant(value, figures))) if math.isfinite(value) else "–"]


def quantity(field: Input, value: float, shown: Shown) -> Text:
    if not math.isfinite(value):
        return ["–"]
    shown_in = unit(shown.unit(field.unit))
    return cell_of(
        Value(float(significant(shown.numbers(value, field.unit))) * shown_in.factor, shown_in, typed=True)
    )


def other_inputs(
    calc: Definition, typed: Mapping[str, object], scope: Scope, varied: Collection[str], shown: Shown
) -> list[Block]:
    """The inputs that a study does not itself vary, and then the rows of each table."""
    rows: list[list[Text]] = []
    for each in calc.fields:
        given = typed.get(each.name)
        remark = "default" if given is None else ""
        if each.name in varied:
            continue
        if not isinstance(each, Input):
            if (option := scope.options[each.name]) is not None:
                words = plain(option.fixed if isinstance(option, Tabular) else option)
                rows.append([text_of(each.description), [each.name], [words], [remark]])
        elif value := scope.values.get(each.name):
            if callable(given):
                remark = "a function of other inputs"
            elif given is None and each.follows:
                remark = f"default: {each.follows}"
            if not (isinstance(value.number, float) or callable(given)) and not (
                given is None and each.follows
            ):
                # Only its bounds vary.
                value = each.value(each.read(each.default if given is None else given))
            cell = cell_of(shown.value(value)) if isinstance(value.number, float) else ["varies"]
            rows.append([text_of(each.description), symbol(each.name), cell, text_of(shown.text(remark))])
    tables = {name: each for name, each in scope.options.items() if isinstance(each, Tabular)}
    listed = [block for name, each in tables.items() for block in _listing(calc, name, each, varied, shown)]
    return [Table([["Input"], ["Symbol"], ["Value"], ["Note"]], rows, "plrl"), *listed]


def _listing(
    calc: Definition, name: str, table: Tabular, varied: Collection[str], shown: Shown
) -> list[Block]:
    if len(table) > MOST_ROWS_STUDIED:
        return []
    cells = [cell for cell in map(calc.cell, varied) if cell and cell.table.name == name]
    changing = {(each.column.name, position) for each in cells for position in each.positions_in(table)}
    filled = [c for c in table.columns if not table.blanks(c.name).all()]
    header = [symbol(c.name) if isinstance(c, Input) else text_of(c.description) for c in filled]
    rows: list[list[Text]] = [
        [
            [str(at + 1)],
            *(
                ["varies"] if (c.name, at) in changing else cell_of(shown.cell(table.cell(c, at)))
                for c in filled
            ),
        ]
        for at in range(len(table))
    ]
    return [
        Paragraph([*text_of(table.description), ":"]),
        Table([[table.noun.capitalize()], *header], rows, "r" * (len(filled) + 1)),
    ]
