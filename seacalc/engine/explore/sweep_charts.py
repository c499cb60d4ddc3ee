"""A sweep's two charts: a family of curves, and a map of the verdict."""

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from seacalc.engine.core.errors import InputError, UnknownResult
from seacalc.engine.core.evaluation import Evaluation
from seacalc.engine.core.inputs import Input
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.family import Curve, Family, cell_edges
from seacalc.engine.drawing.labels import NO_ANSWER, axis_label, check_label, literal, with_unit
from seacalc.engine.drawing.sketch import INK, labelled, math_label
from seacalc.engine.explore.chart import Chart
from seacalc.engine.explore.grid import Axis, Grid
from seacalc.engine.explore.shown import AS_WORKED, Shown
from seacalc.engine.explore.study import plain
from seacalc.engine.explore.varying import value_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_CURVES = 9  # For each result: there are no more colours.
NO_EQUILIBRIUM, IMPOSSIBLE = "No equilibrium", "Impossible input"
_PASSING = ("#bfe3d0", "#c6dbef", "#e3efc0", "#9fd4d9", "#d9d6ee", "#8fcfa9", "#9ebfe3")
_FAILING = ("#d55e00", "#8e2f5c", "#e69f00", "#a31515", "#cc79a7", "#6b4423", "#f08a6c")
_TOP_OVER_REQUIRED = 4


def overview(sweep: Grid, shown: Shown) -> Chart | None:
    """The chart that suits the sweep best, if any does."""
    if not any(isinstance(axis.field, Input) for axis in sweep.axes):
        return None
    if len(sweep.axes) == 1 or len(_roles(sweep)[1].values) <= MOST_CURVES:
        return curves(sweep, (), shown)
    return verdict_map(sweep, shown) if sweep.verdicts else None


def curves(sweep: Grid, names: Sequence[str], shown: Shown) -> Chart:
    family = family_of(sweep, names or _usual_names(sweep), shown)
    caption = f"{', '.join(names) or 'Results'} against {_roles(sweep)[0].field.name}"
    return Chart(caption, [Drawing(f"{caption}.", family.draw, chart=True, fitted=True)])


def family_of(sweep: Grid, names: Sequence[str], shown: Shown = AS_WORKED) -> Family:
    """With one input, a colour is a result. With two, it is a value of the second, and a dash is a result."""
    along, *across = _roles(sweep)
    members = [setting(across[0], each, shown) for each in across[0].values] if across else [""]
    if len(members) > MOST_CURVES:
        raise InputError(f"{len(members)} curves are too many to read: use at most {MOST_CURVES}, or .map().")
    try:
        units = {sweep.value_of(name).unit.text for name in names}
    except UnknownResult as error:
        raise InputError(str(error)) from None
    if len(units) > 1:
        raise InputError(f"{', '.join(names)} are in different units, so chart them one at a time.")
    order, own = np.argsort(along.values), units.pop()
    x = shown.numbers(along.values[order], along.unit)

    def rows(array: Any) -> Any:
        """A row for each curve, in order along x."""
        return np.atleast_2d(array.T if across and along is sweep.axes[0] else array)[:, order]

    found, limits = [], []
    for position, name in enumerate(names):
        y = rows(shown.numbers(sweep.numbers(name), own))
        unsolved = rows(_unsolved(sweep, name))
        for member, words in enumerate(members):
            gaps = {NO_EQUILIBRIUM: unsolved[member], IMPOSSIBLE: rows(sweep.impossible)[member]}
            label = (words if position == 0 else "") if across else _label(sweep, name)
            label += "" if np.isfinite(y[member]).any() or not label else ": no value"
            found.append(Curve(label, x, y[member], member if across else position, position, gaps))
        limits += [*rows(sweep.gathered(partial(_limit, name), float))] if name in sweep.verdicts else []
    required = _distinct([shown.numbers(each, own) for each in limits])
    is_factor = all(name.startswith("FS") for name in names)
    first = sweep.value_of(names[0])
    y_label = axis_label(first.description, names[0], shown.unit(own))
    return Family(
        found,
        _axis_label(along, shown),
        y_label
        if len(names) == 1
        else with_unit("Factor of safety" if is_factor else "Result", shown.unit(own)),
        required,
        top=_top(found, required) if is_factor else None,
        key=[(_label(sweep, name), at) for at, name in enumerate(names)] if across and len(names) > 1 else (),
    )


def _axis_label(axis: Axis, shown: Shown) -> str:
    return axis_label(axis.field.description, axis.field.name, shown.unit(axis.unit))


def setting(axis: Axis, value: Any, shown: Shown = AS_WORKED) -> str:
    if isinstance(axis.field, Input):
        return labelled(axis.field.name, shown.value(value_of(axis.field, value)))
    return literal(f"{axis.field.name}: {plain(value)}".replace("_", " "))


def verdicts_in_words(sweep: Grid, *, reasons: bool = True) -> Any:
    words = np.full(sweep.shape, "", dtype=object)
    for name, verdict in sweep.verdicts.items():
        label = check_label(verdict)
        words[(sweep.governing == name) & sweep.passed] = f"Passes. {label}"
        words[(sweep.governing == name) & ~sweep.passed] = f"FAILS. {label}"
    causes = sweep.reason if reasons else np.where(sweep.impossible, IMPOSSIBLE, NO_EQUILIBRIUM)
    return np.where(sweep.valid, words, causes)


def verdict_map(sweep: Grid, shown: Shown) -> Chart:
    if len(sweep.axes) != 2 or not sweep.verdicts:
        raise InputError("A map needs a sweep of two inputs, and a calc with checks. Use .chart().")
    caption = "Where the design passes, and which check governs"
    return Chart(
        caption,
        [Drawing(f"{caption}.", partial(_draw_map, sweep, shown), (6.2, 3.6), chart=True, fitted=True)],
    )


def _draw_map(sweep: Grid, shown: Shown, axes: "Axes") -> None:
    """Each point colours its own cell, so nothing is interpolated."""
    orders = [
        np.argsort(a.values) if isinstance(a.field, Input) else np.arange(len(a.values)) for a in sweep.axes
    ]
    words = verdicts_in_words(sweep, reasons=False)[np.ix_(*orders)].T
    edges = []
    for axis, order, side in zip(sweep.axes, orders, (axes.xaxis, axes.yaxis), strict=True):
        if isinstance(axis.field, Input):
            edges.append(cell_edges(shown.numbers(axis.values[order], axis.unit)))
            side.set_label_text(_axis_label(axis, shown))
        else:
            edges.append(np.arange(len(order) + 1) - 0.5)
            side.set_ticks(order, [setting(axis, each) for each in axis.values])
    present = sorted(set(words.ravel().tolist()))
    fills: dict[str, str] = {}
    for opening, palette in (("Passes", _PASSING), ("FAILS", _FAILING)):
        kinds = [each for each in present if each.startswith(opening)]
        fills |= {each: palette[at % len(palette)] for at, each in enumerate(kinds)}
    others = {NO_EQUILIBRIUM: "#bdbdbd", IMPOSSIBLE: "#f6f6f6", "": "#ffffff"}
    picture = np.empty((*words.shape, 3), dtype=np.uint8)
    for kind, fill in (fills | {kind: fill for kind, fill in others.items() if kind in present}).items():
        picture[words == kind] = list(bytes.fromhex(fill[1:]))
        axes.fill([], [], facecolor=fill, edgecolor=NO_ANSWER, label=literal(kind) or "No check applies")
    axes.pcolormesh(*edges, picture, rasterized=True)
    _outline(axes, edges[0], edges[1], sweep.passed[np.ix_(*orders)].T)
    axes.set(xlim=edges[0][[0, -1]], ylim=edges[1][[0, -1]])
    axes.legend(
        loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=7.5, title="Governing check"
    )


def _outline(axes: "Axes", x: Any, y: Any, inside: Any) -> None:
    """The border of the passing cells, so that the verdict does not rest on colour alone."""
    rows, columns = np.nonzero(inside[:, 1:] != inside[:, :-1])
    axes.vlines(x[columns + 1], y[rows], y[rows + 1], color=INK, linewidth=1.1)
    rows, columns = np.nonzero(inside[1:] != inside[:-1])
    axes.hlines(y[rows + 1], x[columns], x[columns + 1], color=INK, linewidth=1.1, label="Edge of passing")


def _roles(sweep: Grid) -> list[Axis]:
    """The input along the chart, which is the number with more values, and then any other."""
    ordered = sorted(sweep.axes, key=lambda axis: (not isinstance(axis.field, Input), -len(axis.values)))
    if not isinstance(ordered[0].field, Input):
        raise InputError("Curves need a sweep of a number. Use .map() or the table.")
    return ordered


def _usual_names(sweep: Grid) -> list[str]:
    """Of those outputs that share a unit with the first, the ones that the calc itself plots."""
    own = [name for name in (sweep.calc.curve[1] if sweep.calc.curve else ()) if name in sweep.outputs]
    names = own if len(sweep.outputs) > MOST_CURVES // 2 and own else sweep.outputs
    alike = [name for name in names if sweep.value_of(name).unit is sweep.value_of(names[0]).unit]
    return alike[: MOST_CURVES if len(sweep.axes) == 1 else 1]


def _label(sweep: Grid, name: str) -> str:
    verdict = sweep.verdicts.get(name)
    return (
        literal(check_label(verdict))
        if verdict and (verdict.case or name.startswith("check_"))
        else math_label(name)
    )


def _unsolved(sweep: Grid, name: str) -> Any:
    """A load case may lack equilibrium on its own, and its check then fails with no value."""
    own_case = (
        np.isinf(sweep.utilisation[name]) & np.isnan(sweep.numbers(name)) if name in sweep.verdicts else False
    )
    return (~sweep.valid & ~sweep.impossible) | own_case


def _limit(name: str, table: Evaluation) -> Any:
    """A check's limit, when the result of its name is what it compares."""
    verdict = table.scope.log.verdicts.get(name)
    if not (verdict and verdict.limit and name in table):
        return math.nan
    own = table.described(name).unit
    if not own.measures_the_same_as(verdict.limit.unit):
        return math.nan
    return table.run([verdict.limit.number])[0] / own.factor


def _distinct(limits: Sequence[Any]) -> list[Any]:
    """A limit that never changes is drawn right across, gaps or no gaps."""
    known = [row for row in limits if np.isfinite(row).any()]
    rows = [np.full_like(row, np.nanmax(row)) if np.nanmin(row) == np.nanmax(row) else row for row in known]
    return list({row.tobytes(): row for row in rows}.values())


def _top(found: Sequence[Curve], required: Sequence[Any]) -> float | None:
    """A factor with little demand runs into the hundreds, and would flatten every other curve."""
    lowest = [np.nanmin(each.y) for each in found if np.isfinite(each.y).any()]
    limit = max((np.nanmax(row) for row in required), default=1.5)
    return float(max(_TOP_OVER_REQUIRED * limit, 1.5 * np.median(lowest))) if lowest else None
