"""The calcs of a base case, as one calc whose inputs a table's columns may name."""

import copy
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from seacalc.engine.core.cells import with_cells
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.core.inputs import Field
from seacalc.engine.core.link import Link, linked
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.files.names import cell_name, folded

_Result = TypeVar("_Result", bound=Outcome)


class Part(NamedTuple):
    """`inputs` need not be complete. `result` is the one that other parts' links point to, if any do."""

    name: str
    calc: Definition
    inputs: Mapping[str, object]
    result: Outcome | None = None

    def takes(self, column: str) -> str:
        """The input that a column such as 'phi' or 'wall.phi' sets in this part, if any."""
        names = (column.removeprefix(f"{self.name}."), column) if self.name else (column,)
        own = {each.name for each in self.calc.fields}
        return next((name for name in names if name in own or cell_name(self.calc, name)), "")


def as_one(parts: Sequence[Part], headings: Iterable[str] = ()) -> Definition:
    """The last calc, with the inputs of every part besides, both by themselves and as 'part.input'.

    A value in a table is among them if one of the `headings` names it.
    """
    fields = {each.name: each for part in parts for each in part.calc.fields}
    for part in parts if len(parts) > 1 else ():
        fields |= {
            (each := _qualified(field, part.name)).name: each for field in part.calc.fields if part.name
        }
    fields = {cell.name: cell for heading in headings if (cell := _cell_among(parts, heading))} | fields
    return parts[-1].calc.with_fields([*fields.values()])


def _cell_among(parts: Sequence[Part], heading: str) -> Field | None:
    """The value in a table that a heading such as 'profile.2.phi' or 'wall.profile.2.phi' names."""
    for part in reversed(parts):
        if name := cell_name(part.calc, heading):
            return part.calc.field(name)
        start, rest = heading[: len(part.name) + 1], heading[len(part.name) + 1 :]
        if part.name and folded(start) == folded(f"{part.name}.") and (name := cell_name(part.calc, rest)):
            return _qualified(part.calc.field(name), part.name)
    return None


def changed_by(parts: Sequence[Part], columns: Collection[str]) -> list[Part]:
    """The parts that these columns set, those that are fed by one of them, and the last."""
    changed: list[Part] = []
    for part in parts:
        is_fed = any(_source_of(each, changed) for each in part.calc.links_among(part.inputs).values())
        if is_fed or part is parts[-1] or any(map(part.takes, columns)):
            changed.append(part)
    return changed


def results_of(
    parts: Sequence[Part],
    row: Mapping[str, object],
    run: Callable[[Definition, Mapping[str, object]], _Result],
) -> dict[str, _Result]:
    """Each part's result with the row's values, by the part's name."""
    results: dict[str, _Result] = {}

    def relinked(name: object, typed: object) -> object:
        link = linked(str(name), typed)
        source = _source_of(link, parts)
        return Link(results[source.name], link.name) if source and isinstance(link, Link) else typed

    for part in parts:
        inputs = {name: relinked(name, typed) for name, typed in part.inputs.items()}
        for name in {name.partition(".")[0] for name in part.calc.links_among(inputs).keys() - inputs.keys()}:
            inputs[name] = with_cells(inputs[name], relinked)
        for column in sorted(row, key=lambda each: part.takes(each) != each):
            inputs |= {name: row[column]} if (name := part.takes(column)) else {}
        try:
            results[part.name] = run(part.calc, inputs)
        except (InputError, NoSolution) as error:
            if part is parts[-1]:
                raise
            raise type(error)(f"in the part {quoted(part.name)}: {error}") from None
    return results


def _source_of(typed: object, parts: Sequence[Part]) -> Part | None:
    linked = typed.result.scope if isinstance(typed, Link) else None
    return next((each for each in parts if each.result is not None and each.result.scope is linked), None)


def _qualified(field: Field, part: str) -> Field:
    other = copy.copy(field)
    object.__setattr__(other, "name", f"{part}.{field.name}")
    return other
