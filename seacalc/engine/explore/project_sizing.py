"""The least value of an input with which a project's parts pass in every situation."""

from collections.abc import Sequence
from typing import Any

from seacalc.engine.core.errors import InputError
from seacalc.engine.core.lines import Line, Noted
from seacalc.engine.core.scope import walk
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.core.value import MOST_FIGURES
from seacalc.engine.explore.sizing_remarks import sentence_of, warning_of
from seacalc.engine.explore.sizing_together import Case, size_together
from seacalc.engine.explore.varying import value_of
from seacalc.engine.files.case_file import CasePart
from seacalc.engine.files.project import Worked


def sized_settings(
    worked: Worked[Any],
    name: str,
    *,
    each: bool,
    greatest: bool,
    step: object,
    between: Sequence[object] | None,
) -> tuple[dict[str, object], dict[str, list[Line]]]:
    """The settings that size it, and for each part that was sized, what its sheet says of that."""
    takers, first = worked.takers_of(name), worked.situations[0].name
    sized = [
        part
        for part, own in takers.items()
        if (len(takers) == 1 or own not in worked.chain_in(first).closed_in(part))
        and (own.partition(".")[0] in worked.stated(part, first) or "." not in own)
        and any(isinstance(one, Check) for one in walk(worked.calc_of(part).steps))
    ]
    if not sized:
        raise InputError(f"No part that takes {name} makes a check, so there is nothing to size for.")
    settings: dict[str, object] = {}
    remarks: dict[str, list[Line]] = {}
    for group in [[part] for part in sized] if each else [sized]:
        cases = {
            label: case for part in group for label, case in _cases_of(worked, part, takers[part]).items()
        }
        label, sizing = size_together(cases, greatest=greatest, step=step, between=between)
        said = [sentence_of(sizing) + f" That is in {label}." * (len(cases) > 1), warning_of(sizing)]
        for part in group:
            key = f"{part.name}.{takers[part]}" if part.name else takers[part]
            settings[key] = value_of(sizing.field, sizing.number).text(MOST_FIGURES - 3)
            remarks[worked.name_of(part)] = [Noted(one) for one in said if one]
    return settings, remarks


def _cases_of(worked: Worked[Any], part: CasePart, name: str) -> dict[str, Case]:
    distinct = {worked.key_of(part, each.name): each.name for each in reversed(worked.situations)}
    return {
        ", ".join(filter(None, [worked.name_of(part), situation * (len(distinct) > 1)])): (
            worked.calc_of(part),
            name,
            worked.calc_of(part).fed((), worked.chain_in(situation).inputs_of(part)),
        )
        for situation in reversed(distinct.values())
    }
