"""Layers given as a table, in which a row's own value replaces the plain input of that name."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from seacalc.engine import (
    Each,
    Input,
    Scope,
    Stated,
    Step,
    Steps,
    Tabular,
    Value,
    Variant,
    apply,
    unit,
)

MOST_LAYERS = 200
_NEIGHBOURS = (
    Input("z_above", "Depth of the layer above", "m", optional=True),
    Input("z_below", "Depth of the layer below", "m", optional=True),
)
_OWN = "_own"


class Depths(Step):
    """What the table says of the layers as a whole."""

    def defines(self) -> Iterable[str]:
        return ("n", "z_1", "z_n", "S_max")

    def reads(self) -> Iterable[str]:
        return ("layers",)

    def run(self, scope: Scope) -> None:
        table, metre = scope.options["layers"], unit("m")
        depths = [table.number("z", position) for position in range(len(table))]
        widest = depths[0]
        for number, (above, below) in enumerate(pairwise(depths), start=2):
            disorder = (
                f"Layer {number} is no deeper than layer {number - 1}. List the layers from the top down."
            )
            scope.fail(apply("<=", below, above), disorder, impossible=True)
            widest = apply("max", widest, apply("-", below, above))
        scope.define("n", Value(float(len(depths)), unit(""), "Number of layers"))
        scope.define("z_1", Value(depths[0], metre, "Depth of the top layer"))
        scope.define("z_n", Value(depths[-1], metre, "Depth of the lowest layer"))
        scope.define("S_max", Value(widest, metre, "Greatest gap above a layer"))
        for name in ("n", "z_1"):
            scope.write(Stated(name, scope.values[name]))


class Complete(Step):
    """Refuse layers that lack what their kind needs, or that hold what belongs to another kind.

    `needed` is what each kind must have. Each group in `together` comes whole or not at all in a layer,
    and each of `throughout` is in every layer or in none.
    """

    def __init__(
        self,
        kind: Variant,
        needed: Mapping[str, Sequence[str]],
        *,
        together: Sequence[str],
        throughout: Sequence[str],
    ) -> None:
        self._kind, self._needed, self._together, self._throughout = kind, needed, together, throughout

    def reads(self) -> Iterable[str]:
        needed = (name for names in self._needed.values() for name in names)
        return ("layers", self._kind.name, *needed, *self._together, *self._throughout)

    def run(self, scope: Scope) -> None:
        for problem in self._problems(scope, scope.options["layers"], scope.options[self._kind.name]):
            scope.fail(True, problem, impossible=True)

    def _problems(self, scope: Scope, table: Tabular | None, kind: str) -> Iterable[str]:
        blank = np.zeros(len(table) if table else 1, dtype=bool)
        in_rows = table.given if table else {}

        def has(name: str) -> Any:
            return in_rows.get(name, blank) | (name in scope.values)

        def missing(name: str, rows: Any) -> str:
            return f"{name} is missing{f' in layer {rows.argmax() + 1}' * bool(has(name).any())}."

        for name in self._kind.foreign_to(kind):
            if in_rows.get(name, blank).any():
                yield f"The layers give {name}, which is no input for {self._kind.name} = {kind!r}."
        for name in self._needed[kind]:
            if not has(name).all():
                yield f"{missing(name, ~has(name))} A {kind} needs {', '.join(self._needed[kind])}."
        some = np.any([has(name) for name in self._together], axis=0)
        for name in self._together:
            if (lacking := some & ~has(name)).any():
                yield f"{missing(name, lacking)} Give both of {' and '.join(self._together)}, or neither."
        for name in self._throughout:
            if has(name).any() and not has(name).all():
                yield f"{missing(name, ~has(name))} Give it for every layer, or for none."


class EachListed(Step):
    """`Each` over the table, where a row also knows the depths of its neighbours, if it has them."""

    def __init__(self, by_layer: Sequence[Input], steps: Steps, **gathering: Any) -> None:
        self._by_layer = by_layer
        self._each = Each("layers", [*(_OwnValue(each) for each in by_layer), steps], **gathering)

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return (self._each,)

    def reads(self) -> Iterable[str]:
        return ("layers",)

    def introduces(self) -> Iterable[str]:
        return [each.name for each in _NEIGHBOURS]

    def run(self, scope: Scope) -> None:
        self._each.run(scope.but(options=scope.options | {"layers": self._rows(scope.options["layers"])}))  # type: ignore[operator]

    def _rows(self, table: Tabular) -> Tabular:
        typed = table.fixed.cells
        own = [each for each in self._by_layer if table.given[each.name].any()]
        z = typed["z"]
        cells = {"z": z, "z_above": np.r_[np.nan, z[:-1]], "z_below": np.r_[z[1:], np.nan]}
        cells |= {each.name + _OWN: typed[each.name] for each in own}
        columns = [table.columns[0], *_NEIGHBOURS, *(replace(each, name=each.name + _OWN) for each in own)]
        given = {name: ~np.isnan(column) for name, column in cells.items()}
        rows = replace(table.fixed, columns=columns, cells=cells, given=given)
        varied = {}
        for (name, at), number in table.varied.items():
            as_depth = [("z", at), ("z_above", at + 1), ("z_below", at - 1)]
            for place in as_depth if name == "z" else [(name + _OWN, at)]:
                if 0 <= place[1] < len(table):
                    varied[place] = number
        return rows.varying(varied, table.varied_by) if varied else rows


class _OwnValue(Step):
    """The row's value where it has one, and otherwise the plain input."""

    def __init__(self, field: Input) -> None:
        self._field = field

    def reads(self) -> Iterable[str]:
        return (self._field.name,)

    def run(self, scope: Scope) -> None:
        name = self._field.name
        if (own := scope.values.get(name + _OWN)) is None:
            return
        if scope.tracing and not own.typed:
            plain = scope.values.get(name)
            number = apply(
                "where", apply("finite", own.number), own.number, plain.number if plain else math.nan
            )
            own = replace(own, number=number, typed=plain is not None)
        scope.define(name, own)
        scope.write(Stated(name, own))
