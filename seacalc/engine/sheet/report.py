"""A project's report: cover, changes, design basis, grid, then each part in its governing situation."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from seacalc.engine.core.message import Message
from seacalc.engine.core.outcome import Outcome, distinct
from seacalc.engine.sheet import report_tables as tables
from seacalc.engine.sheet.build import blank_document, references_of, restated, sheet_of
from seacalc.engine.sheet.document import (
    Block,
    Bullets,
    Cover,
    Document,
    Heading,
    Paragraph,
    Part,
    Strong,
    Table,
)
from seacalc.engine.sheet.fingerprint import inputs_hash, short_hash
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.pack import paragraphs_of
from seacalc.engine.sheet.sections import Changes, Section
from seacalc.engine.sheet.surroundings import Surroundings, checked_elsewhere
from seacalc.engine.sheet.working import text_of

Appendix = tuple[str, Sequence[Block]]


@dataclass
class Report:
    """`notes` are by the name of the part that follows them; "" has those at the end."""

    project: Mapping[str, str]
    layout: Layout
    sections: Sequence[Section]
    basis: tables.Basis
    notes: Mapping[str, Sequence[str]]
    history: Sequence[Sequence[str]]
    appendices: Sequence[Appendix]
    changes: Changes | None
    since: str

    def document(self, *, figures: bool) -> Document:
        title = self.project.get("title") or self.project.get("subject") or "Calculations"
        block = {"subject": "Calculations", **self.project}
        document = blank_document(title, block, report_hash(self.sections), self.layout)
        self._mark = self.project.get("revision") or "new"
        self._titles = {
            each.name: f"{number}. {each.name}: {each.subject or each.calc.title}"
            for number, each in enumerate(self.sections, 1)
        }
        self._parts = {
            id(result.scope): f"part {number}"
            for number, each in enumerate(self.sections, 1)
            for result in each.solved.values()
        }
        worked = [each.solved[each.worked] for each in self.sections if each.worked is not None]

        chapters: list[tuple[str, Sequence[Block], bool]] = []
        if self.changes:
            changed = tables.changes(self.changes, self.layout, self._mark)
            chapters.append((f"Changes since {self.since}", list(changed), True))
        chapters.append(("Summary of all checks", list(self._summary()), not self.changes))
        chapters.append(("Design basis", list(self._design_basis(worked)), False))
        is_short = True
        for each in self.sections:
            follows_on, is_short = is_short and self._is_short(each), self._is_short(each)
            chapters.append((self._titles[each.name], list(self._section(each, figures)), not follows_on))
        chapters += [(name, blocks, not at) for at, (name, blocks) in enumerate(self.appendices)]
        closing = [*paragraphs_of(self.notes.get("", ()))]
        chapters += [("Note", closing, False)] * bool(closing)
        if references := references_of(worked, in_full=True):
            chapters.append(("References", references, False))

        document.blocks.append(Cover([name for name, _, _ in chapters], list(self._cover())))
        for number, (name, blocks, new_page) in enumerate(chapters):
            document.blocks += [Part(name, number, new_page), *blocks]
        return document

    def _is_short(self, section: Section) -> bool:
        """A part with no checks follows on from the one before, if that has none either."""
        return not section.is_judged

    def _cover(self) -> Iterator[Table]:
        if self.history:
            columns = zip(("Revision", "Date", "Author", "Description"), *self.history, strict=True)
            lines = zip(*(each for each in columns if any(each[1:])), strict=True)
            header, *rows = ([[cell] for cell in each] for each in lines)
            yield Table(header, rows, "l" * (len(header) - 1) + "p", ["Revision history"])  # type: ignore[arg-type]

    def _summary(self) -> Iterator[Block]:
        passed = all(each.passed for each in self.sections)
        yield Paragraph([Strong(tables.headline_of(self.sections), passed)])
        yield from tables.grid(self.sections, self.changes, self._mark)
        if warnings := tables.distinct_warnings(self.sections, self.layout):
            yield Paragraph([Strong("Warnings", False)])
            yield Bullets([[f"{places}: ", *text_of(each)] for places, each in warnings])
        yield from self._not_checked()

    def _not_checked(self) -> Iterator[Block]:
        """Parts that leave out the same things share a line."""
        lines: dict[str, tuple[list[str], list[Message]]] = {}
        covered: dict[tuple[str, str], list[str]] = {}
        for section in (each for each in self.sections if each.is_judged and each.worked is not None):
            result = section.solved[section.worked or ""]
            if omissions := distinct(restated(result, self.layout).scope.log.omissions):
                lines.setdefault(str([*map(str, omissions)]), ([], omissions))[0].append(section.name)
            for what, place in self._checked_elsewhere(section).items():
                covered.setdefault((what, place), []).append(section.name)
        if lines:
            yield Heading(["Not checked"], 3)
            yield Bullets(
                [
                    [f"{', '.join(names)}:", *(part for each in said for part in (" ", *text_of(each)))]
                    for names, said in lines.values()
                ]
            )
        if covered:
            places = (f"{what} for {', '.join(names)} in {place}" for (what, place), names in covered.items())
            yield Paragraph([f"Of those, this report checks {'; '.join(places)}."])

    def _checked_elsewhere(self, section: Section) -> dict[str, str]:
        situation = section.worked or ""
        others = [each.solved[situation] for each in self.sections if situation in each.solved]
        return checked_elsewhere(section.solved[situation], others, self._parts)

    def _design_basis(self, worked: Sequence[Outcome]) -> Iterator[Block]:
        yield from paragraphs_of(self.notes.get(self.sections[0].name, ()))
        yield from tables.basis(self.basis, self.layout, self.changes, self._mark)
        users: dict[str, list[str]] = {}
        said = {}
        for result in worked:
            for each in distinct(restated(result, self.layout).scope.log.assumptions):
                said[str(each)] = each
                users.setdefault(str(each), []).append(self._parts[id(result.scope)].removeprefix("part "))
        shared: dict[str, list[str]] = {}
        for words, parts in users.items():
            if len(parts) > 1:
                shared.setdefault(", ".join(parts), []).append(words)
        self._said = {words for each in shared.values() for words in each}
        for parts_sharing, assumptions in shared.items():
            yield Heading([f"Assumptions of parts {parts_sharing}"], 3)
            yield Bullets([text_of(said[each]) for each in assumptions])

    def _section(self, section: Section, figures: bool) -> Iterator[Block]:
        if section is not self.sections[0]:
            yield from paragraphs_of(self.notes.get(section.name, ()))
        if (situation := section.worked) is not None:
            result = section.solved[situation]
            which = "governs" if section.is_judged and situation == section.governing else "is worked here"
            words = f" The situation {situation} {which}." if section.varies else ""
            yield Paragraph(
                [f"{section.calc.title} ({section.calc.name}), inputs {inputs_hash(result)}.{words}"]
            )
        for name, reason in section.outcomes.items():
            if isinstance(reason, str) and (section.varies or name == section.governing):
                yield Paragraph(
                    [Strong(f"{name}: no result. " if section.varies else "No result. ", False), reason]
                )
        if situation is None:
            return
        around = Surroundings(
            self._parts,
            self._checked_elsewhere(section),
            self._said,
            has_references=False,
            mark=self._mark,
            changed=self.changes.marked_in(section, situation) if self.changes else (),
        )
        detail = self.layout.detail if self.layout.detail != "standard" else section.detail or "standard"
        yield from sheet_of(restated(result, self.layout), figures=figures, detail=detail, around=around)
        if section.varies and len(section.solved) > 1:
            yield Heading(["The other situations"])
            yield from tables.other_situations(section, self.layout, self.changes, self._mark)


def report_hash(sections: Sequence[Section]) -> str:
    return short_hash(
        inputs_hash(each) if isinstance(each, Outcome) else each
        for section in sections
        for each in section.outcomes.values()
    )
