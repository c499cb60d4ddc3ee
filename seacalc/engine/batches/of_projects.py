"""A whole project, run once for each row of a table."""

import math
from collections import Counter
from typing import Any

from seacalc.engine.batches.cases import Cases
from seacalc.engine.batches.parts import Part
from seacalc.engine.batches.running import BAD_INPUT, FAILS, NO_SOLUTION, NOT_RUN, PASSES
from seacalc.engine.core.errors import InputError
from seacalc.engine.explore.study import Columns, Study, plain
from seacalc.engine.files.project import Worked
from seacalc.engine.files.table import Table
from seacalc.engine.sheet import document
from seacalc.engine.sheet.sections import Section, severity_of, verdict_of


def parts_of(worked: Worked[Any]) -> list[Part]:
    """For reading a table's headings by. The project itself says what is missing from a row."""
    return [
        Part(part.name, calc, dict.fromkeys(each.name for each in calc.fields))
        for part in worked.parts
        for calc in [worked.calc_of(part)]
    ]


class ProjectBatch(Study):
    """A column sets its input as a setting does. Each part's utilisation is its greatest in any situation."""

    def __init__(self, worked: Worked[Any], table: Table) -> None:
        self._table, self.title = table, worked.case.project.get("title") or "Project"
        self.project, self.layout = worked.case.project, worked.case.layout
        cases = Cases(parts_of(worked), table)
        self._rows = [self._answer(worked, cases, row) for row in range(len(cases))]

    @staticmethod
    def _answer(worked: Worked[Any], cases: Cases, row: int) -> dict[str, Any]:
        if reason := cases.not_run.get(row):
            return {"verdict": NOT_RUN, "reason": reason}
        try:
            if reason := cases.unreadable.get(row):
                raise InputError(reason)
            sections = [
                each for each in worked.with_settings(cases.settings_of(row)).sections() if each.is_judged
            ]
        except InputError as error:
            return {"verdict": BAD_INPUT, "reason": " ".join(error.problems)}
        answer: dict[str, Any] = {f"{each.name} utilisation": _utilisation(each) for each in sections}
        if worst := max(sections, key=lambda each: severity_of(each.outcomes[each.governing]), default=None):
            outcome = worst.outcomes[worst.governing]
            place = [worst.name, worst.governing * worst.varies, verdict_of(outcome)[1]]
            answer |= {"utilisation": _utilisation(worst), "governing": "; ".join(filter(None, place))}
            if isinstance(outcome, str):
                return answer | {"verdict": NO_SOLUTION, "reason": outcome}
        warnings = {
            f"{each.name}: {said}": None
            for each in sections
            for r in each.solved.values()
            for said in r.warnings
        }
        return answer | {
            "verdict": PASSES if not worst or worst.passed else FAILS,
            "warnings": " ".join(warnings),
        }

    @property
    def verdicts(self) -> list[str]:
        """For each row: 'passes', 'FAILS', 'no solution', 'bad input' or 'not run'."""
        return [each["verdict"] for each in self._rows]

    @property
    def passed(self) -> bool:
        """Whether every row that was run passes."""
        return set(self.verdicts) - {NOT_RUN} == {PASSES}

    @property
    def problems(self) -> list[str]:
        """The place and the reason of each row that has no answer."""
        pairs = zip(self._table.rows, self._rows, strict=True)
        return [f"{self._table.place(row)}: {each['reason']}" for row, each in pairs if "reason" in each]

    def columns(self) -> Columns:
        numbers = sorted(
            {name: None for each in self._rows for name in each if name.endswith("utilisation")},
            key=lambda name: name == "utilisation",
        )
        own: dict[str, list[Any]] = {
            name: [each.get(name, math.nan) for each in self._rows] for name in numbers
        }
        own |= {
            name: [each.get(name, "") for each in self._rows]
            for name in ("verdict", "governing", "warnings", "reason")
        }
        given: dict[str, list[Any]] = {}
        for at, heading in enumerate(self._table.header.cells):
            while heading in own or heading in given:
                heading += " (given)"
            given[heading] = [row.cells[at] if at < len(row.cells) else "" for row in self._table.rows]
        return given | own

    def blocks(self, *, figures: bool) -> list[document.Block]:
        columns = {name: each for name, each in self.columns().items() if name not in ("warnings", "reason")}
        rows: list[list[document.Text]] = [
            [[plain(cell)] for cell in row] for row in zip(*columns.values(), strict=True)
        ]
        pairs = zip(self._table.rows, self._rows, strict=True)
        remarks = [
            *self.problems,
            *(f"{self._table.place(row)}: {each['warnings']}" for row, each in pairs if each.get("warnings")),
        ]
        return [
            document.Paragraph([document.Strong(repr(self), self.passed)]),
            document.Table([[name] for name in columns], rows, "p" * len(columns)),
            *([document.Bullets([[each] for each in remarks])] if remarks else []),
        ]

    def __repr__(self) -> str:
        tally = ", ".join(f"{count:,} {verdict}" for verdict, count in Counter(self.verdicts).items())
        return f"{len(self._rows):,} row{'s' * (len(self._rows) != 1)}: {tally}."


def _utilisation(section: Section) -> float:
    outcome = section.outcomes[section.governing]
    return math.nan if isinstance(outcome, str) else severity_of(outcome)[1]
