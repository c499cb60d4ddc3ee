"""Page one, which a checker signs: what passes, why, and with what caveats."""

from collections.abc import Iterator, Sequence

from seacalc.engine.core.lines import Tabulated
from seacalc.engine.core.outcome import Outcome, case_of, distinct
from seacalc.engine.core.source import Source
from seacalc.engine.core.value import figures_to_tell_apart
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.sheet import customary
from seacalc.engine.sheet.document import (
    Block,
    Bullets,
    Figures,
    Math,
    Paragraph,
    Strong,
    Table,
    Text,
)
from seacalc.engine.sheet.grid import grid_of
from seacalc.engine.sheet.notation import symbol_latex, value_latex
from seacalc.engine.sheet.precision import Precision
from seacalc.engine.sheet.spelling import RELATIONS
from seacalc.engine.sheet.surroundings import ALONE, Surroundings
from seacalc.engine.sheet.text import headline_of, utilisation_of
from seacalc.engine.sheet.working import cell_of, in_two_columns, text_of, working_of


def page_one(result: Outcome, section: Sequence[Drawing], around: Surroundings) -> Iterator[Block]:
    log, values = result.scope.log, result.scope.values
    works = dict.fromkeys(each.label for each in sources_of(result))
    basis = f" It follows {'; '.join(works)}." if works else ""
    if result.calc.description or basis:
        yield Paragraph([*text_of(result.calc.description), basis])
    if isinstance(result, customary.InCustomaryUnits):
        yield Paragraph([customary.NOTE])
    yield from working_of(log.preface, Precision(log.preface))
    if verdicts := result.verdicts:
        yield Paragraph([Strong(headline_of(result), result.passed)])
    if section:
        yield Figures(section)
    yield from checks_of(result, around)
    for each in {f"{each.case} {each.reason}": each for each in verdicts if each.reason}.values():
        yield Paragraph([f"{each.case or each.title}: ", *text_of(each.reason)])
    if warnings := result.warning_messages:
        yield Paragraph([Strong("Warnings" if len(warnings) > 1 else "Warning", False)])
        yield Bullets([*map(text_of, warnings)])
    tabled = {
        id(cell) for line in log.page_one if isinstance(line, Tabulated) for row in line.rows for cell in row
    }
    if shown := {
        name: words for name, words in result.described_results().items() if id(values[name]) not in tabled
    }:
        rows: list[list[Text]] = [
            [text_of(words), [Math(symbol_latex(name))], cell_of(values[name])]
            for name, words in shown.items()
        ]
        yield in_two_columns(Table([["Result"], ["Symbol"], ["Value"]], rows, "plr"))
    yield from working_of(log.page_one, Precision([]))
    if omissions := distinct(log.omissions):
        yield Paragraph(["Not checked:", *(part for each in omissions for part in (" ", *text_of(each)))])
    if around.elsewhere:
        places = "; ".join(f"{covered} in {place}" for covered, place in around.elsewhere.items())
        yield Paragraph([f"Of those, this document checks {places}."])


def sources_of(result: Outcome) -> list[Source]:
    """The works that the working cites."""
    cited = (getattr(line, "source", None) for line in result.scope.log.lines)
    return [each for each in cited if each and each.reference]


def checks_of(result: Outcome, around: Surroundings = ALONE) -> Iterator[Block]:
    grid = grid_of(result.verdicts)
    if grid.cases:
        rows: list[list[Text]] = [
            [
                [*around.mark_of(*(f"?{each.name}" for each in row.values())), title],
                *(_cell(row.get(case), result.governing) for case in grid.cases),
            ]
            for title, row in grid.rows
        ]
        caption = ["Utilisation, then the value against its limit"]
        yield Table([["Check"], *([case] for case in grid.cases)], rows, "p" * (1 + len(grid.cases)), caption)
    if grid.others:
        yield checks_table(grid.others, result.governing, around)


def _cell(verdict: Verdict | None, governing: Verdict | None) -> Text:
    if verdict is None:
        return ["–"]
    marks = ["FAILS"] * (not verdict.passed) + ["governs"] * (verdict is governing)
    value, required = _sides(verdict)
    opening = " ".join([utilisation_of(verdict), ", ".join(marks)]).strip(" –") or "–"
    if verdict.passed and isinstance(value[0], Math) and isinstance(required[0], Math):
        value, required = [Math(value[0].latex + required[0].latex.removeprefix("{}"))], []  # To wrap as one.
    compared = [" (", *value, "" if verdict.passed else ", not", *required, ")"]
    return [Strong(opening, bool(verdict.passed)), *([] if value == ["–"] else compared)]


def checks_table(
    verdicts: Sequence[Verdict], governing: Verdict | None = None, around: Surroundings = ALONE
) -> Table:
    header: list[Text] = [["Check"], ["Case"], ["Value"], ["Required"], ["Utilisation"], ["Verdict"]]
    rows = [_check_row(each, governing, around) for each in verdicts]
    if any(row[1] for row in rows):
        return Table(header, rows, "pprrrl")
    return Table([header[0], *header[2:]], [[row[0], *row[2:]] for row in rows], "prrrl")


def _sides(verdict: Verdict) -> tuple[Text, Text]:
    if not (verdict.value and verdict.limit):
        return ["–"], ["–"]
    figures = figures_to_tell_apart(verdict.value, verdict.limit)
    value = verdict.value.shown_as or Math(value_latex(verdict.value, figures))
    return [value], [Math(f"{{}} {RELATIONS[verdict.relation]} {value_latex(verdict.limit, figures)}")]


def _check_row(verdict: Verdict, governing: Verdict | None, around: Surroundings) -> list[Text]:
    words = Strong("passes" if verdict.passed else "FAILS", bool(verdict.passed))
    marked: Text = [words, ", governs"] if verdict is governing else [words]
    return [
        [*around.mark_of(f"?{verdict.name}"), verdict.title],
        text_of(case_of(verdict)),
        *_sides(verdict),
        [utilisation_of(verdict)],
        marked,
    ]
