"""The least value of an input with which a project's parts pass in every situation."""

from collections.abc import Sequence
from typing import Any, TypeVar

from seacalc.engine.core.errors import InputError
from seacalc.engine.core.lines import Line, Noted
from seacalc.engine.core.message import Message
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.steps.checks import has_checks
from seacalc.engine.core.units import unit
from seacalc.engine.explore.sizing_remarks import sentence_of, warning_of
from seacalc.engine.explore.sizing_together import Case, size_together
from seacalc.engine.explore.varying import value_of
from seacalc.engine.files.case_file import CasePart
from seacalc.engine.files.entry import SITUATION
from seacalc.engine.files.project import Worked
from seacalc.engine.files.project_editing import as_written
from seacalc.engine.sheet.customary import customary

_Result = TypeVar("_Result", bound=Outcome)
CUSTOMARY_STEPS = {"ft": "0.25 ft", "in": "1 in"}


def sized_project(
    worked: Worked[_Result],
    name: str,
    *,
    each: bool,
    greatest: bool,
    step: object,
    between: Sequence[object] | None,
) -> tuple[Worked[_Result], dict[str, list[Line]]]:
    """The project at that value, and for each part that was sized, what its sheet says of that."""
    takers = worked.takers_of(name)
    alone = each or len(takers) == 1
    names = {part: _own_name(worked, part, own) if alone else own for part, own in takers.items()}
    sized = [part for part, own in names.items() if _can_size(worked, part, own, named=len(takers) == 1)]
    if not sized:
        raise InputError(f"No part that takes {name} makes a check, so there is nothing to size for.")
    settings: dict[str, object] = {}
    spared: dict[str, list[str]] = {}
    remarks: dict[str, list[Line]] = {}
    for group in [[part] for part in sized] if each else [sized]:
        cases = {
            ", ".join(filter(None, [worked.name_of(part), situation * (len(own) > 1)])): case
            for part in group
            for own in [cases_of(worked, part, names[part])]
            for situation, case in own.items()
        }
        own_step = step if step is not None else _step_of(worked, group[0], names[group[0]])
        label, sizing = size_together(cases, greatest=greatest, step=own_step, between=between)
        said = [sentence_of(sizing) + f" That is in {label}." * (len(cases) > 1), warning_of(sizing)]
        for part in group:
            key = f"{part.name}.{names[part]}" if part.name else names[part]
            settings[key] = as_written(value_of(sizing.field, sizing.number), worked.case.layout)
            spared[key] = stages_of(worked, part, names[part])
            kept = [Message((f"The situation {one} keeps its own {names[part]}.",)) for one in spared[key]]
            remarks[worked.name_of(part)] = [Noted(one) for one in (*said, *kept) if one]
    return worked.with_settings(settings, spared), remarks


def cases_of(worked: Worked[Any], part: CasePart, name: str) -> dict[str, Case]:
    """By situation, each that differs from the others and takes the value."""
    stages, calc = stages_of(worked, part, name), worked.calc_of(part)
    situations = [each.name for each in worked.situations if each.name not in stages]
    distinct = {worked.key_of(part, each): each for each in reversed(situations)}
    return {
        each: (calc, name, calc.fed((), worked.chain_in(each).inputs_of(part)))
        for each in reversed(distinct.values())
    }


def stages_of(worked: Worked[Any], part: CasePart, name: str) -> list[str]:
    """The situations that give the input, or its table or the shape, a value of their own. Not if all do."""
    deciding = {name, name.partition(".")[0]}
    found = []
    for situation in (each.name for each in worked.situations):
        stated, before = worked.stated(part, situation), worked.chain_in(situation).closed_in(part)
        is_own = any(stated[each][-1].layer == SITUATION for each in deciding & stated.keys())
        found += [situation] * (is_own or not deciding.isdisjoint(before))
    return found * (len(found) < len(worked.situations))


def _own_name(worked: Worked[Any], part: CasePart, name: str) -> str:
    """Blockwork has no b, but it has blocks.b."""
    if name not in worked.chain_in(worked.situations[0].name).closed_in(part):
        return name
    stated = worked.stated(part, worked.situations[0].name)
    columns = (each.partition(".") for each in getattr(worked.calc_of(part), "sized", ()))
    return next(
        (f"{table}.{name}" for table, _, column in columns if column == name and table in stated), name
    )


def _can_size(worked: Worked[Any], part: CasePart, name: str, *, named: bool) -> bool:
    first = worked.situations[0].name
    return (
        (named or name not in worked.chain_in(first).closed_in(part))
        and (name.partition(".")[0] in worked.stated(part, first) or "." not in name)
        and has_checks(worked.calc_of(part).steps)
    )


def _step_of(worked: Worked[Any], part: CasePart, name: str) -> str | None:
    own = getattr(worked.calc_of(part).field(name), "unit", "")
    return CUSTOMARY_STEPS.get(customary(unit(own)).text) if worked.case.layout.units == "US" else None
