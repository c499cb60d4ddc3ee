"""The tables that a project's report has besides its sheets."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from seacalc.engine.core.inputs import Field, Input
from seacalc.engine.core.levels import Level
from seacalc.engine.core.message import Message, uncapitalised
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.value import FIGURES, Value, figures_to_tell_apart
from seacalc.engine.sheet.build import restated
from seacalc.engine.sheet.customary import customary
from seacalc.engine.sheet.document import Block, Bullets, Mark, Math, Paragraph, Strong, Table, Text
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.notation import quantity_latex, symbol_latex
from seacalc.engine.sheet.sections import Changes, Section, is_same, severity_of, values_of, verdict_of
from seacalc.engine.sheet.text import utilisation_of
from seacalc.engine.sheet.working import text_of

_SITUATIONS_ACROSS, _CHECKS_ACROSS = 4, 6


class Stated(NamedTuple):
    """A value of the site or of a situation. `value` is None if no part uses it."""

    field: Field
    value: Any
    source: str
    users: Sequence[str]


class Basis(NamedTuple):
    site: Sequence[Stated]
    situations: Mapping[str, tuple[str, Sequence[Stated]]]
    datum: str
    zeros: Mapping[str, Level]


def headline_of(sections: Sequence[Section]) -> str:
    if not (judged := [each for each in sections if each.is_judged]):
        return "This project has no checks."
    worst = max(judged, key=lambda each: severity_of(each.outcomes[each.governing]))
    check = verdict_of(worst.outcomes[worst.governing])[1] or "No result"
    place = ", ".join(filter(None, [worst.name, worst.governing * worst.varies]))
    if failing := [each.name for each in judged if not each.passed]:
        count = f"{len(failing)} of {len(judged)} parts FAIL{'S' * (len(failing) == 1)}"
        return f"{count}: {', '.join(failing)}. The worst is {place}: {uncapitalised(check)}."
    every = " in every situation" * (len(worst.outcomes) > 1)
    return f"Every check passes{every}. The nearest to its limit is {place}: {uncapitalised(check)}."


def grid(sections: Sequence[Section], changes: Changes | None, mark: str) -> Iterator[Block]:
    """Parts by situations, with the utilisation of the check that governs each."""
    situations = list(sections[0].outcomes)
    for start in range(0, len(situations), _SITUATIONS_ACROSS):
        shown, rows = situations[start : start + _SITUATIONS_ACROSS], []
        for number, section in enumerate(sections, 1):
            if section.is_judged:
                is_new = changes and any(
                    verdict_of(changes.before(section, s)) != verdict_of(section.outcomes[s]) for s in shown
                )
                name: Text = [*_marked(mark, is_new), f"{number}. {section.name}"]
                rows.append([name, *(_verdict(section, each) for each in shown)])
        header: list[Text] = [["Part"], *([each or "Verdict"] for each in shown)]
        if rows:
            yield Table(header, rows, "p" * len(header), ["Utilisation, and the check that governs"])


def _verdict(section: Section, situation: str) -> Text:
    outcome = section.outcomes[situation]
    words, check = verdict_of(outcome)
    governs = ", governs" * (section.varies and situation == section.governing)
    return [Strong(words + governs, not isinstance(outcome, str) and outcome.passed), check and f"\n{check}"]


def distinct_warnings(sections: Sequence[Section], layout: Layout) -> list[tuple[str, Message]]:
    """Each once, after the parts that give it. One that came down a link stands under its source alone."""
    places: dict[str, dict[str, None]] = {}
    messages = {}
    for section in sections:
        for situation, result in section.solved.items():
            for each in result.warning_messages:
                if each not in result.adopted_warnings:
                    everywhere = all(str(each) in other.warnings for other in section.solved.values())
                    place = section.name if everywhere else f"{section.name} ({situation})"
                    places.setdefault(str(each), {})[place] = None
                    messages[str(each)] = Message(tuple(_in_units(part, layout) for part in each.parts))
    return [(", ".join(where), messages[words]) for words, where in places.items()]


def _in_units(part: Any, layout: Layout) -> Any:
    return (
        replace(part, unit=customary(part.unit)) if isinstance(part, Value) and layout.units == "US" else part
    )


def basis(stated: Basis, layout: Layout, changes: Changes | None, mark: str) -> Iterator[Block]:
    if stated.datum:
        zeros = "".join(f" The zero of {name} is at {zero}." for name, zero in stated.zeros.items())
        yield Paragraph([f"Levels are to {stated.datum}.{zeros}"])
    changed = (
        {(e.name.partition(".")[0], e.section.name, e.situation) for e in changes.inputs}
        if changes
        else set()
    )

    def row(each: Stated, situation: str | None = None) -> list[Text]:
        is_new = any(
            n == each.field.name and part in each.users and situation in (None, s) for n, part, s in changed
        )
        words = [*_marked(mark, is_new), *text_of(each.field.description)]
        words += [", as a level"] * (isinstance(each.value, Level) and isinstance(each.field, Input))
        return [
            words,
            _symbol(each.field),
            _value(each.value, layout),
            [each.source],
            [", ".join(each.users) or "none"],
        ]

    header: list[Text] = [["Input"], ["Symbol"], ["Value"], ["Source"], ["Used by"]]
    if stated.site:
        yield Table(header, [*map(row, stated.site)], "plrpp", ["The site"])
    for name, (note, values) in stated.situations.items():
        caption = [f"Situation: {name}" + (note and f". {note}")]
        yield (
            Table(header, [row(each, name) for each in values], "plrpp", caption)
            if values
            else Paragraph(caption)
        )


def other_situations(section: Section, layout: Layout, changes: Changes | None, mark: str) -> Iterator[Block]:
    worked = section.solved[section.worked or ""]
    others = {name: each for name, each in section.solved.items() if name != section.worked}
    own, differences = values_of(worked), []
    for name, result in others.items():
        theirs = {each: result.given.get(each) for each in own} | values_of(result)
        said = [
            part
            for each, value in theirs.items()
            if not is_same(value, own.get(each))
            for part in (", ", *_symbol(result.calc.field(each)), " = ", *_value(value, layout))
        ]
        differences.append([f"{name}: ", *(said[1:] or ["the same inputs"]), "."])
    yield Bullets(differences)  # type: ignore[arg-type]
    marked = {name: changes.marked_in(section, name) if changes else set() for name in others}
    shown = {name: restated(each, layout) for name, each in others.items()}
    yield from _checks(shown, marked, mark) if worked.verdicts else _results(shown)


def _checks(results: Mapping[str, Outcome], marked: Mapping[str, set[str]], mark: str) -> Iterator[Block]:
    """A row for each load case of each situation, and a column for each kind of check."""
    titles = list(dict.fromkeys(each.title for result in results.values() for each in result.verdicts))
    for start in range(0, len(titles), _CHECKS_ACROSS):
        shown, rows = titles[start : start + _CHECKS_ACROSS], []
        for name, result in results.items():
            for case in dict.fromkeys(each.case for each in result.verdicts if each.title in shown):
                made = [each for each in result.verdicts if each.case == case and each.title in shown]
                worst = {
                    each.title: each for each in sorted(made, key=lambda v: (not v.passed, v.utilisation))
                }
                is_new = any(f"?{each.name}" in marked[name] for each in made)
                cells: list[Text] = [
                    [Strong(utilisation_of(v) + " FAILS" * (not v.passed), bool(v.passed))]
                    if (v := worst.get(title))
                    else ["–"]
                    for title in shown
                ]
                rows.append(
                    [[*_marked(mark, is_new), ", ".join(filter(None, [name, uncapitalised(case)]))], *cells]
                )
        yield Table(
            [["Situation"], *([each] for each in shown)], rows, "p" * (1 + len(shown)), ["Utilisation"]
        )


def _results(results: Mapping[str, Outcome]) -> Iterator[Block]:
    names = list(dict.fromkeys(name for each in results.values() for name in each.main_results))
    for start in range(0, len(names), _CHECKS_ACROSS):
        shown = names[start : start + _CHECKS_ACROSS]
        rows: list[list[Text]] = [
            [[situation], *(_value(result.scope.values.get(name), Layout()) for name in shown)]
            for situation, result in results.items()
        ]
        yield Table(
            [["Situation"], *([Math(symbol_latex(name))] for name in shown)], rows, "p" + "r" * len(shown)
        )


def changes(found: Changes, layout: Layout, mark: str) -> Iterator[Block]:
    yield Paragraph([f"A line that has changed carries the mark {mark} in the margin."])
    if rows := [*_changed_inputs(found, layout)]:
        yield Table([["Input"], ["Symbol"], ["Was"], ["Is"], ["In"]], rows, "plrrp", ["Inputs"])
    else:
        yield Paragraph(["No input has changed in a part and a situation that both revisions work."])
    yield from (Paragraph([each]) for each in found.remarks())
    if verdicts := [
        [[name], [situation], _brief(old), _brief(new)] for name, situation, old, new in found.verdicts()
    ]:
        yield Table([["Part"], ["Situation"], ["Was"], ["Is"]], verdicts, "pppp", ["Verdicts"])
    else:
        yield Paragraph(["No verdict has changed."])


def changed_inputs(found: Changes) -> Iterator[tuple[Field, Any, Any, str]]:
    """Each change once, with the parts that it reaches, and their situations unless it reaches them all."""
    grouped: dict[tuple[str, ...], list[Any]] = {}
    for each in (each for each in found.inputs if not each.follows):
        texts = (v.text(10) if isinstance(v, Value) else str(v) for v in (each.old, each.new))
        grouped.setdefault((each.name, *texts), []).append(each)
    for same in grouped.values():
        places = []
        for section in dict.fromkeys(each.section for each in same):
            situations = [each.situation for each in same if each.section is section]
            everywhere = len(situations) == len(section.solved)
            places.append(section.name if everywhere else f"{section.name} ({', '.join(situations)})")
        first = same[0]
        calcs = (first.section.calc, found.old[first.section.name].calc)
        owner = next(each for each in calcs if first.name.partition(".")[0] in (f.name for f in each.fields))
        yield owner.field(first.name), first.old, first.new, ", ".join(places)


def _changed_inputs(found: Changes, layout: Layout) -> Iterator[list[Text]]:
    for field, old, new, places in changed_inputs(found):
        figures = (
            figures_to_tell_apart(old, new) if isinstance(old, Value) and isinstance(new, Value) else FIGURES
        )
        yield [
            text_of(field.description),
            _symbol(field),
            *(_value(v, layout, figures) for v in (old, new)),
            [places],
        ]


def _brief(outcome: Outcome | str | None) -> Text:
    words, check = verdict_of(outcome)
    return [
        words if outcome is None else Strong(words, not isinstance(outcome, str) and outcome.passed),
        check and f": {uncapitalised(check)}",
    ]


def _marked(mark: str, is_new: object) -> Text:
    return [Mark(mark, False)] if is_new else []


def _symbol(field: Field) -> Text:
    return [Math(symbol_latex(field.name)) if isinstance(field, Input) else field.name]


def _without_idle_zeros(value: Value, figures: int) -> str:
    digits = value.digits(figures)
    return digits.rstrip("0").rstrip(".") if value.typed and "." in digits and "e" not in digits else digits


def _value(value: Any, layout: Layout, figures: int = FIGURES) -> Text:
    is_us = layout.units == "US"
    if isinstance(value, Value):
        shown = _in_units(value, layout)
        return [value.shown_as or Math(quantity_latex(_without_idle_zeros(shown, figures), shown.unit))]
    if isinstance(value, Level):
        return [str(replace(value, unit="ft") if is_us else value).replace("-", "−")]
    return ["–" if value is None else ("no", "yes")[value] if isinstance(value, bool) else str(value)]
