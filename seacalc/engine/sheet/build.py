"""A result's sheet, in the order in which a checker reads it."""

from collections.abc import Mapping, Sequence

from seacalc.engine.core.outcome import Outcome, distinct
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.level_marks import with_levels
from seacalc.engine.sheet import customary
from seacalc.engine.sheet.document import (
    Block,
    Bullets,
    Document,
    Figures,
    Heading,
    Paragraph,
    Text,
)
from seacalc.engine.sheet.fingerprint import inputs_hash
from seacalc.engine.sheet.forces import forces_table, governing_bodies
from seacalc.engine.sheet.grid import grid_of
from seacalc.engine.sheet.inputs import inputs_of, printed_inputs
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.precision import Precision
from seacalc.engine.sheet.standard import worked_once
from seacalc.engine.sheet.summary import checks_table, page_one, sources_of
from seacalc.engine.sheet.surroundings import ALONE, Surroundings
from seacalc.engine.sheet.working import text_of, working_of
from seacalc.engine.version import __version__


def document_of(result: Outcome, *, figures: bool = False, layout: Layout | None = None) -> Document:
    layout = layout or Layout()
    document = blank_document(result.calc.title, result.project, inputs_hash(result), layout)
    document.blocks += sheet_of(restated(result, layout), figures=figures, detail=layout.detail)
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


def sheet_of(result: Outcome, *, figures: bool, detail: str, around: Surroundings = ALONE) -> list[Block]:
    log, drawings = result.scope.log, drawings_of(result) if figures else []
    sections: dict[str, Sequence[Block]] = {"Summary": list(page_one(result, drawings[:1], around))}
    if detail != "summary":
        lines = result.lines if isinstance(result, customary.InCustomaryUnits) else log.lines
        precision, is_full = Precision(lines), detail == "full"
        if is_full and grid_of(result.verdicts).cases:
            sections["Checks"] = [checks_table(result.verdicts, around=around)]
        sections["Inputs"] = list(inputs_of(result, precision, around, every=is_full))
        assumptions = distinct(log.assumptions)
        own = [text_of(each) for each in assumptions if not around.said or str(each) not in around.said]
        sections["Assumptions"] = _bullets(
            own + [["Those of the design basis."]] * (len(own) < len(assumptions))
        )
        sections["Working"] = (
            list(working_of([each for each in lines if getattr(each, "detail", "") != "standard"], precision))
            if is_full
            else worked_once(lines, precision, printed_inputs(result))
        )
        bodies = log.free_bodies if is_full else governing_bodies(result)
        others = [each for each in drawings[1:] if is_full or not each.in_full]
        sections["Forces, arms and moments" if bodies else "Figures"] = [
            *([Figures(others)] if others else []),
            *(forces_table(each, result) for each in bodies),
        ]
        sections["References"] = references_of([result], in_full=is_full) if around.has_references else []
    return [block for title, blocks in sections.items() if blocks for block in (Heading([title]), *blocks)]


def references_of(results: Sequence[Outcome], *, in_full: bool) -> list[Block]:
    works = dict.fromkeys(
        f"[{each.label}] {each.reference}" for result in results for each in sources_of(result)
    )
    return [Paragraph([" ".join(works)])] if works and not in_full else _bullets([[each] for each in works])


def drawings_of(result: Outcome) -> list[Drawing]:
    """In the units of the result."""
    drawings = list(result.calc.figures(result)) if result.calc.figures else []
    is_us = isinstance(result, customary.InCustomaryUnits)
    drawings[:1] = [with_levels(each, result, in_feet=is_us) for each in drawings[:1]]
    return [each.restated(customary.customary) for each in drawings] if is_us else drawings


def _bullets(items: list[Text]) -> list[Block]:
    return [Bullets(items)] if items else []
