"""A project as plain text, for a terminal."""

from collections.abc import Sequence

from seacalc.engine.core.lines import Noted
from seacalc.engine.core.value import Value
from seacalc.engine.sheet.build import restated
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.report_tables import changed_inputs, distinct_warnings, headline_of
from seacalc.engine.sheet.sections import Changes, Section, verdict_of
from seacalc.engine.sheet.text import aligned


def summary_of(title: str, sections: Sequence[Section], layout: Layout) -> str:
    rows = [("Part", "Situation", "Utilisation", "Governing check")]
    said: list[str] = []
    notes: dict[str, list[str]] = {}
    for section in sections:
        for situation in section.outcomes if section.varies else [section.governing]:
            words, check = verdict_of(outcome := section.outcomes[situation])
            rows += [(section.name, situation if section.varies else "all", words, check)] * section.is_judged
            said += (
                [", ".join(filter(None, [situation * section.varies, outcome]))]
                if isinstance(outcome, str)
                else []
            )
        if section.worked is not None and (result := section.solved[section.worked]).scope.log.preface:
            preface = restated(result, layout).scope.log.preface
            for each in (each for each in preface if isinstance(each, Noted)):
                notes.setdefault(str(each.text), []).append(section.name)
    said += [f"{', '.join(names)}: {note}" for note, names in notes.items()]
    warnings = [f"Warning: {places}: {each}" for places, each in distinct_warnings(sections, layout)]
    parts = [[*filter(None, [title]), headline_of(sections)], aligned(rows) * (len(rows) > 1), said, warnings]
    return "\n\n".join("\n".join(each) for each in parts if each)


def changes_of(changes: Changes) -> str:
    def text(value: object) -> str:
        return value.text(8) if isinstance(value, Value) else "-" if value is None else str(value)

    inputs = [
        (field.name, text(old), text(new), places) for field, old, new, places in changed_inputs(changes)
    ]
    verdicts = [
        (name, situation or "all", *(": ".join(filter(None, verdict_of(each))) for each in (old, new)))
        for name, situation, old, new in changes.verdicts()
    ]
    remarks = [*changes.remarks()]
    unchanged = ["No input has changed."] * (not remarks)
    parts = [
        [*(aligned([("Input", "Old", "New", "In"), *inputs]) if inputs else unchanged), *remarks],
        aligned([("Part", "Situation", "Old", "New"), *verdicts])
        if verdicts
        else ["No verdict has changed."],
        [
            f"{age}: {headline_of([*each.values()])}"
            for age, each in (("Old", changes.old), ("New", changes.new))
        ],
    ]
    return "\n\n".join(map("\n".join, parts))
