"""A table that has been read: its columns as arrays in SI."""

import hashlib
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seacalc.engine.core.inputs import Choice, Input
from seacalc.engine.core.lines import Tabulated
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

MOST_PRINTED = 500
_SAMPLED = 50


@dataclass(frozen=True, eq=False)
class Tabular:
    """A blank cell is NaN, and a choice counts from 0. `given` marks the cells that took no default."""

    description: str
    noun: str
    columns: Sequence[Input | Choice]
    cells: Mapping[str, NDArray[np.float64]]
    given: Mapping[str, NDArray[np.bool_]]
    doubts: Sequence[Message] = ()

    def __len__(self) -> int:
        return len(self.cells[self.columns[0].name])

    def __str__(self) -> str:
        return f"{len(self)} {self.noun}{'s' * (len(self) > 1)} [{self.digest}]"

    @cached_property
    def digest(self) -> str:
        """Of the values, so that 8 m and 800 cm give the same."""
        return hashlib.sha256(self.as_text().encode()).hexdigest()[:8]

    def rows(self) -> list[dict[str, Any]]:
        """Numbers in SI and choices as words. A blank cell is left out."""
        found: list[dict[str, Any]] = [{} for _ in range(len(self))]
        for each in self.columns:
            for row, number in zip(found, self.cells[each.name].tolist(), strict=True):
                if not math.isnan(number):
                    row[each.name] = number if isinstance(each, Input) else each.choices[int(number)]
        return found

    def as_typed(self) -> list[dict[str, object]]:
        """Plain data for a case file, from which the same table is read again."""
        factors = {each.name: unit(each.unit).factor for each in self.columns if isinstance(each, Input)}
        return [
            {
                name: float(f"{cell / factors[name]:.12g}") if name in factors else cell
                for name, cell in row.items()
                if self.given[name][position]
            }
            for position, row in enumerate(self.rows())
        ]

    def as_text(self) -> str:
        """A row to a line: 'd=4, soil=sand'."""
        return "\n".join(
            ", ".join(
                f"{name}={cell}" if isinstance(cell, str) else f"{name}={cell:.12g}"
                for name, cell in row.items()
            )
            for row in self.as_typed()
        )

    def cell(self, column: Input | Choice, position: int) -> Message | Value | None:
        if math.isnan(number := float(self.cells[column.name][position])):
            return None
        return (
            column.value(number)
            if isinstance(column, Input)
            else Message((column.choices[int(number)].replace("_", " "),))
        )

    def listing(self) -> Tabulated:
        shown = [each for each in self.columns if not np.isnan(self.cells[each.name]).all()]
        positions, remark = printed_of(range(len(self)), self.noun)
        header = [
            message(f"${each.name}$" if isinstance(each, Input) else each.description) for each in shown
        ]
        rows = [[message(str(at + 1)), *(self.cell(each, at) for each in shown)] for at in positions]
        return Tabulated(message(self.description + remark), [message(self.noun.capitalize()), *header], rows)


def printed_of(
    positions: Sequence[int], noun: str, governing: Iterable[int] = ()
) -> tuple[Sequence[int], str]:
    """The rows that a sheet has room for, and the words that say so."""
    if len(positions) <= MOST_PRINTED:
        return positions, ""
    spread = np.linspace(0, len(positions) - 1, _SAMPLED).round().astype(int)
    kept = sorted({*(int(positions[each]) for each in spread), *governing})
    return kept, f" ({len(kept)} of the {len(positions):,} {noun}s are shown)"
