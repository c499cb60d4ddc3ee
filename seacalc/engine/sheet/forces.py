"""A free body as a table of forces, arms and moments."""

import math
from functools import lru_cache

from seacalc.engine.core.lines import FreeBody
from seacalc.engine.core.outcome import Outcome, case_of
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import significant
from seacalc.engine.sheet import customary
from seacalc.engine.sheet.document import (
    Math,
    Table,
    Text,
)
from seacalc.engine.sheet.notation import number_latex, symbol_latex
from seacalc.engine.sheet.working import text_of


def governing_bodies(result: Outcome) -> list[FreeBody]:
    """For each load case, its forces in the trial that governs its worst check."""
    bodies = {str(case_of(each)): each for each in result.scope.log.free_bodies}
    found = {each.case: each for each in reversed(bodies.values())}
    for verdict in sorted(result.verdicts, key=lambda each: (not each.passed, each.utilisation)):
        if body := bodies.get(str(case_of(verdict))):
            found[body.case] = body
    return [each for each in bodies.values() if found[each.case] is each]


def forces_table(body: FreeBody, result: Outcome) -> Table:
    units = [unit(text) for text in ("kN/m", "m", "kN m/m")]
    is_us = isinstance(result, customary.InCustomaryUnits)
    of_force, of_arm, of_moment = map(customary.customary, units) if is_us else units
    columns = (of_force, of_force, of_arm, of_moment, of_moment)
    numbers = [
        (
            *((each.size, None) if each.horizontal else (None, each.size)),
            each.arm,
            *((-each.moment, None) if each.restores else (None, each.moment)),
        )
        for each in body.forces
    ]
    sums = [None if at == 2 else math.fsum(row[at] or 0 for row in numbers) for at in range(len(columns))]
    labels: list[Text] = [[f"{each.description}, ", Math(symbol_latex(each.symbol))] for each in body.forces]
    rows: list[list[Text]] = [
        [
            label,
            *(() if si is None else _bare(si / shown.factor) for si, shown in zip(row, columns, strict=True)),
        ]
        for label, row in zip([*labels, ["Sum"]], [*numbers, sums], strict=True)
    ]
    titles = (body.towards.capitalize(), "Down", "Arm", "Resisting", "Overturning")
    header: list[Text] = [[title] for title in titles]
    return Table(
        [["Force"], *header],
        rows,
        "prrrrr",
        [
            *text_of(case_of(body)),
            f": in {of_force.text}, {of_arm.text} and {of_moment.text}, about {body.pivot}",
        ],
    )


@lru_cache(maxsize=1024)
def _bare(number: float) -> Text:
    return (Math(number_latex(significant(number))),)
