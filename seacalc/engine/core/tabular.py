"""A table that has been read: its columns as arrays in SI."""

import hashlib
import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seacalc.engine.core.arithmetic import Node, Number
from seacalc.engine.core.errors import InputError
from seacalc.engine.core.inputs import Choice, Input
from seacalc.engine.core.lines import Tabulated
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value

MOST_PRINTED = 500
_SAMPLED = 50

Place = tuple[str, int]  # A column's name, and a row's position from 0.


class ReadWhole(InputError):
    """A step has asked for a whole column, in which a cell is traced."""


class _Guarded(Mapping[str, NDArray[np.float64]]):
    """The columns of a table that holds arrays. One that varies has no single numbers to give."""

    def __init__(self, fixed: "Tabular", varied: Iterable[Place], names: Sequence[str]) -> None:
        self.fixed, self.names, self._varied = fixed, names, {name for name, _ in varied}

    def __getitem__(self, name: str) -> NDArray[np.float64]:
        if name in self._varied:
            raise ReadWhole(
                f"This calc works one table at a time, so it cannot sample {' and '.join(self.names)}. "
                "A sweep can try a list of values."
            )
        return self.fixed.cells[name]

    def __contains__(self, name: object) -> bool:
        return name in self.fixed.cells

    def __iter__(self) -> Iterator[str]:
        return iter(self.fixed.cells)

    def __len__(self) -> int:
        return len(self.fixed.cells)


@dataclass(frozen=True, eq=False)
class Tabular:
    """A blank cell is NaN, and a choice counts from 0. `given` marks the cells that took no default.

    In a run over arrays, the cells in `varied` are traced. Steps read them with `number` or `value`,
    or through `stacked` or `case_by_case`; `cells` and `rows` refuse a column that holds one.
    """

    description: str
    noun: str
    columns: Sequence[Input | Choice]
    cells: Mapping[str, NDArray[np.float64]]
    given: Mapping[str, NDArray[np.bool_]]
    doubts: Sequence[Message] = ()
    varied: Mapping[Place, Number] = field(default_factory=dict, kw_only=True)

    def __len__(self) -> int:
        return len(self.given[self.columns[0].name])

    def __str__(self) -> str:
        return f"{len(self)} {self.noun}{'s' * (len(self) > 1)} [{self.digest}]"

    @cached_property
    def digest(self) -> str:
        """Of the values, so that 8 m and 800 cm give the same."""
        steady = [(at, None if isinstance(each, Node) else each) for at, each in self.varied.items()]
        text = self.fixed.as_text() + (f"{steady}{self.varied_by}" if steady else "")
        return hashlib.sha256(text.encode()).hexdigest()[:8]

    @property
    def fixed(self) -> "Tabular":
        """The table as it was before any cell was varied."""
        return self.cells.fixed if isinstance(self.cells, _Guarded) else self

    @property
    def varied_by(self) -> Sequence[str]:
        """The inputs, such as `blocks.b`, that the traced cells are made of."""
        return self.cells.names if isinstance(self.cells, _Guarded) else ()

    def varying(self, varied: Mapping[Place, Number], names: Sequence[str]) -> "Tabular":
        given = {name: each.copy() for name, each in self.given.items()}
        for name, position in varied:
            given[name][position] = True
        return replace(self, cells=_Guarded(self, varied, names), given=given, varied=varied)

    def number(self, column: str, position: int) -> Number:
        """One cell in SI, for a single case and for arrays alike."""
        if (column, position) in self.varied:
            return self.varied[column, position]
        return float(self.fixed.cells[column][position])

    def value(self, column: str, position: int) -> Value | None:
        """A number's cell with its unit, or None for a blank."""
        found = next(each for each in self.columns if each.name == column)
        assert isinstance(found, Input)
        return None if self.is_blank(column, position) else found.value(self.number(column, position))

    def is_blank(self, column: str, position: int) -> bool:
        return (column, position) not in self.varied and math.isnan(self.fixed.cells[column][position])

    def blanks(self, column: str) -> NDArray[np.bool_]:
        found: NDArray[np.bool_] = np.isnan(self.fixed.cells[column])
        found[[position for name, position in self.varied if name == column]] = False
        return found

    def stacked(self, numbers: Sequence[Any]) -> dict[str, NDArray[np.float64]]:
        """Columns with the cases along a second axis, given a row of cases for each of `varied`."""
        found = {name: column[:, None] for name, column in self.fixed.cells.items()}
        for name in {name for name, _ in self.varied}:
            found[name] = np.repeat(found[name], max(map(np.size, numbers)), axis=1)
        for (name, position), each in zip(self.varied, numbers, strict=True):
            found[name][position] = each
        return found

    def case_by_case(
        self, function: Callable[..., Sequence[float]], count: int, *numbers: Number
    ) -> list[Number]:
        """The `count` answers of `function(table, *numbers)`, which takes one case at a time.

        For arrays it is called once for each distinct case, and a case with no finite cell gives NaN.
        """
        operands = [*self.varied.values(), *numbers]
        if Node not in map(type, operands):
            return [*function(self, *numbers)]

        def one(case: list[float]) -> Sequence[float]:
            cells = {name: column.copy() for name, column in self.fixed.cells.items()}
            for (name, position), each in zip(self.varied, case, strict=False):
                cells[name][position] = each
            if not all(map(math.isfinite, case[: len(self.varied)])):
                return [math.nan] * count
            return function(replace(self, cells=cells, varied={}), *case[len(self.varied) :])

        def every(*arrays: Any) -> Any:
            cases = np.stack(np.broadcast_arrays(*arrays), axis=-1)
            distinct, which = np.unique(cases.reshape(-1, len(arrays)), axis=0, return_inverse=True)
            answers = np.array([one(each) for each in distinct.tolist()], dtype=float).reshape(-1, count)
            return answers[which.ravel()].T.reshape(count, *cases.shape[:-1])

        call = Node(every, *operands)
        return [Node(operator.itemgetter(index), call) for index in range(count)]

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
        if isinstance(number := self.number(column.name, position), Node):
            return message("varies")
        if math.isnan(number):
            return None
        return (
            column.value(number)
            if isinstance(column, Input)
            else Message((column.choices[int(number)].replace("_", " "),))
        )

    def listing(self) -> Tabulated:
        shown = [each for each in self.columns if not self.blanks(each.name).all()]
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
