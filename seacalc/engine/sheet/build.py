"""A result's sheet, in the order in which a checker reads it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from seacalc.engine.core.inputs import Input
from seacalc.engine.core.lines import FreeBody
from seacalc.engine.core.link import Link
from seacalc.engine.core.message import Message
from seacalc.engine.core.outcome import Outcome, case_of, distinct
from seacalc.engine.core.units import Unit, superscripted, unit
from seacalc.engine.core.value import figures_to_tell_apart, significant
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.sheet import customary
from seacalc.engine.sheet.document import (
    Block,
    Bullets,
    Document,
    Figures,
    Heading,
    Math,
    Paragraph,
    Strong,
    Table,
    Text,
)
from seacalc.engine.sheet.fingerprint import inputs_hash
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.notation import number_latex, symbol_latex, value_latex
from seacalc.engine.sheet.precision import Precision
from seacalc.engine.sheet.spelling import RELATIONS
from seacalc.engine.sheet.text import headline_of, utilisation_of
from seacalc.engine.sheet.working import cell_of, text_of, working_of
from seacalc.engine.version import __version__


def document_of(result: Outcome, *, figures: bool = False, layout: Layout | None = None) -> Document:
    layout = layout or Layout()
    document = blank_document(result.calc.title, result.project, inputs_hash(result), layout)
    document.blocks += sheet_of(restated(result, layout), figures=figures)
    return document


def blank_document(
    title: str, project: Mapping[str, str] | None = None, fingerprint: str = "", layout: Layout | None = None
) -> Document:
    """A document with its title block and footer, and no blocks yet."""
    footer = (
        f"seacalc {__version__}{fingerprint and ', inputs '}{fingerprint}. "
        "This sheet needs checking by a competent engineer before it is relied on."
    )
    title_block = [(name.capitalize(), text) for name, text in (project or {}).items() if text]
    return Document(title, title_block, footer, paper=(layout or Layout()).paper)


def restated(result: Outcome, layout: Layout) -> Outcome:
    """The result in the units that its sheet is to show."""
    return customary.InCustomaryUnits(result) if layout.units == "US" else result


def sheet_of(result: Outcome, *, figures: bool, parts: Mapping[int, str] | None = None) -> list[Block]:
    """`parts` says where in a pack each result is worked, by the id of its scope."""
    log = result.scope.log
    lines = result.lines if isinstance(result, customary.InCustomaryUnits) else log.lines
    precision = Precision(lines)
    drawings = result.calc.figures(result) if figures and result.calc.figures else ()
    sections: dict[str, Sequence[Block]] = {
        "Summary": list(_summary(result)),
        "Figures": [Figures(drawings)] if drawings else [],
        "Inputs": [_inputs(result, precision, parts or {})],
        "Assumptions": _bullets(log.assumptions),
        "Working": list(working_of(lines, precision)),
        "Forces, arms and moments": [_forces(body, result) for body in log.free_bodies],
        "Warnings": _bullets(result.warning_messages) or [Paragraph(["None."])],
        "Not checked": _bullets(log.omissions),
        "References": _references(result),
    }
    return [block for title, blocks in sections.items() if blocks for block in (Heading([title]), *blocks)]


def _summary(result: Outcome) -> Iterator[Block]:
    if result.calc.description:
        yield Paragraph(text_of(result.calc.description))
    if isinstance(result, customary.InCustomaryUnits):
        yield Paragraph([customary.NOTE])
    if preface := result.scope.log.preface:
        yield from working_of(preface, Precision(preface))
    if verdicts := result.verdicts:
        yield Paragraph([Strong(headline_of(result), result.passed)])
        yield checks_table(verdicts)
        failures = {f"{each.case} {each.reason}": each for each in verdicts if each.reason}
        for each in failures.values():
            yield Paragraph([f"{each.case or each.title}: ", *text_of(each.reason)])
    values = result.scope.values
    if shown := result.main_results:
        rows: list[list[Text]] = [
            [text_of(values[name].description), [Math(symbol_latex(name))], cell_of(values[name])]
            for name in shown
        ]
        yield Table([["Result"], ["Symbol"], ["Value"]], rows, "plr")
    yield from working_of(result.scope.log.page_one, Precision([]))
    if result.verdicts and (omissions := distinct(result.scope.log.omissions)):
        yield Paragraph(["Not checked:", *(part for each in omissions for part in (" ", *text_of(each)))])
    if count := len(result.warning_messages):
        words = "There is 1 warning" if count == 1 else f"There are {count} warnings"
        yield Paragraph([Strong(f"{words}, listed after the working.", False)])


def checks_table(verdicts: Sequence[Verdict]) -> Table:
    header: list[Text] = [["Check"], ["Case"], ["Value"], ["Required"], ["Utilisation"], ["Verdict"]]
    rows = [_check_row(each) for each in verdicts]
    if any(row[1] for row in rows):
        return Table(header, rows, "pprrrl")
    return Table([header[0], *header[2:]], [[row[0], *row[2:]] for row in rows], "prrrl")


def _check_row(verdict: Verdict) -> list[Text]:
    value: Text = ["–"]
    required: Text = ["–"]
    if verdict.value and verdict.limit:
        figures = figures_to_tell_apart(verdict.value, verdict.limit)
        value = [verdict.value.shown_as or Math(value_latex(verdict.value, figures))]
        required = [Math(f"{{}} {RELATIONS[verdict.relation]} {value_latex(verdict.limit, figures)}")]
    words = Strong("passes" if verdict.passed else "FAILS", bool(verdict.passed))
    return [[verdict.title], text_of(case_of(verdict)), value, required, [utilisation_of(verdict)], [words]]


def _inputs(result: Outcome, precision: Precision, parts: Mapping[int, str]) -> Table:
    typed, scope = result.inputs, result.scope
    rows: list[list[Text]] = []
    for each in result.calc.fields:
        remark: Text = [] if each.name in typed else ["default"]
        if isinstance(link := typed.get(each.name), Link):
            remark = _origin(link, parts)
        if not isinstance(each, Input):
            option = scope.options[each.name]
            if option is not None:
                words = {True: "yes", False: "no"}[option] if isinstance(option, bool) else str(option)
                rows.append([[each.description], [each.name], [words], remark])
        elif value := result.given.get(each.name):
            if each.follows and each.name not in typed:
                remark = text_of(f"default: {each.follows}")
            latex, note = precision.defined(value), remark or _as_typed(each, typed[each.name], value.unit)
            rows.append([text_of(each.description), [Math(symbol_latex(each.name))], [Math(latex)], note])
    return Table([["Input"], ["Symbol"], ["Value"], ["Note"]], rows, "plrp")


def _origin(link: Link, parts: Mapping[int, str]) -> Text:
    source = link.result
    name = Math(symbol_latex(link.name)) if link.name not in source.scope.options else link.name
    return [
        name,
        f" from {source.calc.name}, {parts.get(id(source.scope)) or f'inputs {inputs_hash(source)}'}",
    ]


def _as_typed(each: Input, typed: object, shown_in: Unit) -> Text:
    """What was typed is repeated only when it had to be converted."""
    text = " ".join((f"{typed:~P}" if hasattr(typed, "units") else str(typed)).split())
    if not text.lstrip("+-0123456789.eE "):
        return [] if shown_in.text == each.unit else [f"typed as {text} {superscripted(each.unit)}"]
    unit_typed = text.lstrip("+-0123456789. ").replace("^", "").replace("³", "3").replace("°", "deg")
    return [] if unit_typed == shown_in.text.replace("^", "") else [f"typed as {text}"]


def _bullets(messages: Sequence[Message]) -> list[Block]:
    return [Bullets([text_of(each) for each in distinct(messages)])] if messages else []


def _forces(body: FreeBody, result: Outcome) -> Table:
    units = [unit(text) for text in ("kN/m", "m", "kN m/m")]
    is_us = isinstance(result, customary.InCustomaryUnits)
    of_force, of_arm, of_moment = map(customary.customary, units) if is_us else units

    def number(si: float, shown_in: Unit = of_force) -> Text:
        return _bare_number(si / shown_in.factor)

    rows: list[list[Text]] = []
    for force in body.forces:
        sizes = [number(force.size), []] if force.horizontal else [[], number(force.size)]
        label: Text = [f"{force.description}, ", Math(symbol_latex(force.symbol))]
        rows.append([label, *sizes, number(force.arm, of_arm), number(force.moment, of_moment)])
    sums = [math.fsum(f.size for f in body.forces if f.horizontal == axis) for axis in (True, False)]
    moment = math.fsum(f.moment for f in body.forces)
    rows.append([["Sum"], *map(number, sums), [], number(moment, of_moment)])
    header: list[Text] = [
        ["Force"],
        [f"{body.towards.capitalize()} ({of_force.text})"],
        [f"Down ({of_force.text})"],
        [f"Arm ({of_arm.text})"],
        [f"Overturning ({of_moment.text})"],
    ]
    return Table(header, rows, "prrrr", [*text_of(case_of(body)), f": moments about {body.pivot}"])


@lru_cache(maxsize=1024)
def _bare_number(number: float) -> Text:
    return (Math(number_latex(significant(number))),)


def _references(result: Outcome) -> list[Block]:
    sources = [getattr(line, "source", None) for line in result.scope.log.lines]
    works = dict.fromkeys([(each.label, each.reference) for each in sources if each and each.reference])
    return [Bullets([[f"[{label}] {reference}"] for label, reference in works])] if works else []
