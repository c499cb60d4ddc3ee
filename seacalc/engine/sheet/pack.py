"""Several results and the notes between them as one document: cover, summary, then each sheet."""

import re
from collections.abc import Iterator, Mapping, Sequence

from seacalc.engine.core.outcome import Outcome
from seacalc.engine.sheet.build import blank_document, restated, sheet_of
from seacalc.engine.sheet.document import (
    Block,
    Cover,
    Document,
    Heading,
    Paragraph,
    Part,
    Strong,
    Table,
    Text,
)
from seacalc.engine.sheet.fingerprint import inputs_hash, short_hash
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.summary import checks_of
from seacalc.engine.sheet.surroundings import Surroundings, checked_elsewhere
from seacalc.engine.sheet.text import utilisation_of

Items = Sequence[Outcome | str]
_SUMMARY = "Summary of all checks"


def pack_hash(items: Items) -> str:
    return short_hash(inputs_hash(each) for each in items if isinstance(each, Outcome))


def titles_of(results: Sequence[Outcome]) -> list[str]:
    return [
        f"{n}. {each.project.get('subject') or each.calc.title}" for n, each in enumerate(results, start=1)
    ]


def pack_headline(results: Sequence[Outcome]) -> str:
    verdicts = [verdict for each in results for verdict in each.verdicts]
    if not verdicts:
        return "This pack has no checks."
    if failed := sum(not each.passed for each in verdicts):
        return f"{failed} of {len(verdicts)} checks in this pack FAIL{'S' if failed == 1 else ''}."
    return "Every check in this pack passes."


def pack_document(
    items: Items,
    project: Mapping[str, str],
    layout: Layout,
    appendices: Sequence[tuple[str, Sequence[Block]]],
    *,
    figures: bool,
) -> Document:
    originals = [each for each in items if isinstance(each, Outcome)]
    results, titles = [restated(each, layout) for each in originals], titles_of(originals)
    hashes = [*map(inputs_hash, originals)]
    parts = {id(each.scope): f"part {n}" for n, each in enumerate(originals, start=1)}
    title = project.get("title") or project.get("subject") or "Calculations"
    document = blank_document(title, {"subject": "Calculations", **project}, pack_hash(items), layout)
    document.blocks += [
        Cover([_SUMMARY, *titles, *(name for name, _ in appendices)]),
        Part(_SUMMARY, 0),
        *_summary(results, titles, hashes),
    ]
    notes: list[str] = []
    done = 0
    for item in items:
        if isinstance(item, str):
            notes.append(item)
            continue
        result, around = results[done], Surroundings(parts, checked_elsewhere(item, originals, parts))
        document.blocks += [
            *_notes(notes, new_page=True),
            Part(titles[done], done + 1, new_page=not notes),
            Paragraph([f"{result.calc.title} ({result.calc.name}), inputs {hashes[done]}."]),
            *sheet_of(result, figures=figures, detail=layout.detail, around=around),
        ]
        notes, done = [], done + 1
    document.blocks += _notes(notes, new_page=False)
    for number, (name, blocks) in enumerate(appendices, done + 1):
        document.blocks += [Part(name, number), *blocks]
    return document


def _notes(notes: Sequence[str], *, new_page: bool) -> list[Block]:
    return [Part("Note", None, new_page), *paragraphs_of(notes)] if notes else []


def paragraphs_of(notes: Sequence[str]) -> list[Block]:
    """An empty line starts a new paragraph."""
    return [Paragraph([each]) for note in notes for each in re.split(r"\n\s*\n", note.strip())]


def _summary(results: Sequence[Outcome], titles: Sequence[str], hashes: Sequence[str]) -> Iterator[Block]:
    yield Paragraph([Strong(pack_headline(results), all(each.passed for each in results))])
    rows: list[list[Text]] = []
    for result, title, fingerprint in zip(results, titles, hashes, strict=True):
        worst = result.governing
        verdict = Strong("passes" if result.passed else "FAILS", result.passed) if worst else "no checks"
        utilisation = utilisation_of(worst) if worst else "–"
        rows.append([[title], [fingerprint], [str(len(result.warnings))], [utilisation], [verdict]])
    yield Table([["Part"], ["Inputs"], ["Warnings"], ["Utilisation"], ["Verdict"]], rows, "plrrl")
    for result, title in zip(results, titles, strict=True):
        if result.verdicts:
            yield Heading([title], 3)
            yield from checks_of(result)
