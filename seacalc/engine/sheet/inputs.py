"""The inputs of a sheet: those given, with where they came from, and the defaults."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.levels import level_in, levels_of
from seacalc.engine.core.lines import Compared, Worked
from seacalc.engine.core.link import Link
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.scope import walk
from seacalc.engine.core.steps.searches import Procedure
from seacalc.engine.core.units import Unit, superscripted
from seacalc.engine.core.value import Value
from seacalc.engine.sheet.document import (
    Block,
    Math,
    Paragraph,
    Table,
    Text,
)
from seacalc.engine.sheet.fingerprint import inputs_hash
from seacalc.engine.sheet.notation import symbol_latex
from seacalc.engine.sheet.precision import Converted, Precision
from seacalc.engine.sheet.surroundings import Surroundings
from seacalc.engine.sheet.working import in_two_columns, text_of


def inputs_of(result: Outcome, precision: Precision, around: Surroundings, *, every: bool) -> Iterator[Block]:
    """With `every`, all in one table. Otherwise the defaults that were used follow as one paragraph."""
    typed, used = stated_inputs(result), {} if every else printed_inputs(result)
    rows = _rows(result, typed, precision, around.parts)
    for name in rows.keys() & around.changed:
        rows[name][0], rows[name][3] = [*around.mark_of(name), *rows[name][0]], rows[name][3] or ["changed"]
    if given := [row for name, row in rows.items() if every or name in typed or name in around.changed]:
        has_notes = any(row[3] for row in given)
        header: list[Text] = [["Input"], ["Symbol"], ["Value"], ["Note"]]
        yield (
            Table(header, given, "plrp")
            if has_notes
            else in_two_columns(Table(header[:3], [row[:3] for row in given], "plr"))
        )
    defaults: list[Text] = []
    for name, (words, (symbol,), (value,), _) in ({} if every else rows).items():
        if name in typed or name in around.changed:
            continue
        if isinstance(symbol, Math) and isinstance(value, Math):
            defaults += [[*words, " ", Math(f"{symbol.latex} = {value.latex}")]] * (name in used)
        elif result.scope.options[name] is not False:
            defaults.append([*words, f": {str(value).replace('_', ' ')}"])
    if defaults:
        yield Paragraph(["Defaults used.", *(part for each in defaults for part in (" ", *each, "."))])


def printed_inputs(result: Outcome) -> dict[str, Value]:
    """Those that were given, and the defaults that the working uses."""
    lines = getattr(result, "lines", result.scope.log.lines)
    read: set[Value | None] = {each.limit for each in result.verdicts}
    for line in lines:
        if isinstance(line, Worked | Compared):
            read.update(line.operands.values())
        elif isinstance(line, Converted):
            read.add(line.before)
    named = _read_unseen(result.calc).union(stated_inputs(result))
    return {name: value for name, value in result.given.items() if value in read or name in named}


def stated_inputs(result: Outcome) -> dict[str, object]:
    """What was typed or follows from a level, and for what an earlier result supplied, the link to that."""
    supplied = {name: link for name, (_, link) in result.calc.supplied(result.inputs).items()}
    stated = result.inputs | result.links | supplied
    return levels.implied(stated) | stated if (levels := levels_of(result.calc)) else stated


@lru_cache(maxsize=64)
def _read_unseen(calc: Definition) -> frozenset[str]:
    return frozenset(name for each in walk(calc.steps) if isinstance(each, Procedure) for name in each.inputs)


def _rows(
    result: Outcome, typed: Mapping[str, object], precision: Precision, parts: Mapping[int, str]
) -> dict[str, list[Text]]:
    scope = result.scope
    rows: dict[str, list[Text]] = {}
    for each in result.calc.fields:
        remark: Text = [] if each.name in typed else ["default"]
        if isinstance(link := typed.get(each.name), Link):
            remark = _origin(link, parts)
        source = result.sources.get(each.name, "")
        if not isinstance(each, Input):
            option = scope.options[each.name]
            if option is not None:
                words = {True: "yes", False: "no"}[option] if isinstance(option, bool) else str(option)
                rows[each.name] = [
                    text_of(each.description),
                    [each.name],
                    [words],
                    remark or [source] * bool(source),
                ]
        elif value := result.given.get(each.name):
            if each.follows and each.name not in typed:
                remark = text_of(f"default: {each.follows}")
            latex, note = precision.defined(value), remark or _as_typed(each, typed[each.name], value.unit)
            note = [*note, "; " * bool(note) + source] if source else note
            rows[each.name] = [
                text_of(each.description),
                [Math(symbol_latex(each.name))],
                [Math(latex)],
                note,
            ]
    for name, link in result.links.items():
        if cell := result.calc.cell(name):  # Its value is in its table's listing.
            said = text_of(result.calc.field(name).description)
            column = f"{cell.table.name}.{cell.column.name}"
            moved = name not in result.inputs and column in result.inputs
            note = [*_origin(link, parts), *text_of(f"; then moved with ${column}$" * moved)]
            rows[name] = [said, [Math(symbol_latex(name))], ["in the table"], note]
    return rows


def _origin(link: Link, parts: Mapping[int, str]) -> Text:
    source = link.result
    name = Math(symbol_latex(link.name)) if link.name not in source.scope.options else link.name
    place = f"from {source.calc.name}, {parts.get(id(source.scope)) or f'inputs {inputs_hash(source)}'}"
    return [name, f" {place}"] if link.name in source or link.name in source.scope.options else [place]


def _as_typed(each: Input, typed: object, shown_in: Unit) -> Text:
    """What was typed is repeated only when it had to be converted."""
    if level := level_in(typed):
        return [f"at {level}".replace("-", "−")]
    text = " ".join((f"{typed:~P}" if hasattr(typed, "units") else str(typed)).split())
    if not text.lstrip("+-0123456789.eE "):
        return [] if shown_in.text == each.unit else [f"typed as {text} {superscripted(each.unit)}"]
    unit_typed = text.lstrip("+-0123456789. ").replace("^", "").replace("³", "3").replace("°", "deg")
    return [] if unit_typed == shown_in.text.replace("^", "") else [f"typed as {text}"]
