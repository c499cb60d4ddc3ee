"""Steps that gather values into tables for the sheet."""

import copy
from collections.abc import Iterable, Mapping, Sequence

from seacalc.engine.core.expression import names_in, parse, renamed
from seacalc.engine.core.lines import AppliedForce, FreeBody, Noted, Tabulated
from seacalc.engine.core.message import Message, quoted_in
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.value import Value

_DIRECTIONS = {"driving": (True, 1), "resisting": (True, -1), "down": (False, 1), "up": (False, -1)}


class Table(Step):
    """A table of text in which `{name}` is a value. A row that has none of its values is dropped.

    One that answers what the user asked, such as a comparison, stands on `page_one`, with its `note`.
    """

    def __init__(
        self,
        caption: str,
        header: Sequence[str],
        rows: Sequence[Sequence[str]],
        *,
        page_one: bool = False,
        note: str = "",
    ) -> None:
        self.caption, self.header, self.rows = caption, header, rows
        self.page_one, self.note = page_one, note

    def reads(self) -> Iterable[str]:
        return quoted_in(self.caption, *self.header, *(cell for row in self.rows for cell in row))

    def run(self, scope: Scope) -> None:
        if not scope.writing:
            return
        rows = [[_cell(text, scope) for text in row] for row in self.rows]
        kept = [row for row in rows if None not in row or Value in map(type, row)]
        lines = scope.log.page_one if self.page_one else scope.log.lines
        lines.append(Tabulated(scope.say(self.caption), [*map(scope.say, self.header)], kept))
        lines += [Noted(scope.say(self.note))] if self.note else []


def _cell(text: str, scope: Scope) -> Message | Value | None:
    is_one_value = text[:1] == "{" and text[-1:] == "}" and text[1:-1].isidentifier()
    return scope.values.get(text[1:-1]) if is_one_value else scope.say(text)


class Force:
    """One force on a body, per metre run.

    Args:
        symbol: its short label on the free-body diagram.
        size: an expression for its size.
        direction: "driving" or "resisting" for a horizontal force; "down" or "up" otherwise.
        arm, moment: an expression for its lever arm about the pivot, or else for its moment.
        restores: its moment is part of the resisting one. Left out, that holds of vertical forces.
        face: where the diagram draws it.
    """

    def __init__(
        self,
        description: str,
        symbol: str,
        size: str,
        direction: str,
        *,
        arm: str = "",
        moment: str = "",
        face: str = "body",
        restores: bool | None = None,
    ) -> None:
        self.description, self.symbol, self.face = description, symbol, face
        self.horizontal, self.sign = _DIRECTIONS[direction]
        self.restores = not self.horizontal if restores is None else restores
        self.size = parse(size)
        self.arm = parse(arm or f"({moment}) / ({size})")
        self._checked = False

    def applied(self, scope: Scope) -> AppliedForce | None:
        work_out = scope.compute if self._checked else scope.evaluate
        size = self.sign * work_out(self.size)
        if size == 0:
            return None
        arm, self._checked = work_out(self.arm), True
        return AppliedForce(
            self.description, self.symbol, self.horizontal, size, arm, self.face, self.restores
        )


class Forces(Step):
    """A load case's forces, for both the table of forces and the free-body diagram.

    `sums` are the results that the table adds up to. They are worked wherever it is shown.
    """

    def __init__(
        self, forces: Sequence[Force], *, pivot: str, towards: str, sums: Sequence[str] = ()
    ) -> None:
        self.forces, self.pivot, self.towards, self.sums = forces, pivot, towards, sums

    def reads(self) -> Iterable[str]:
        return [
            *self.sums,
            *(name for each in self.forces for part in (each.size, each.arm) for name in names_in(part)),
        ]

    def renamed(self, names: Mapping[str, str]) -> Step:
        forces = [*map(copy.copy, self.forces)]
        for each in forces:
            each.size, each.arm = renamed(each.size, names), renamed(each.arm, names)
        return Forces(forces, pivot=self.pivot, towards=self.towards, sums=self.sums)

    def run(self, scope: Scope) -> None:
        if scope.writing:
            applied = [found for force in self.forces if (found := force.applied(scope))]
            body = FreeBody(self.pivot, self.towards, applied, dict(scope.values))
            scope.log.free_bodies.append(body)
