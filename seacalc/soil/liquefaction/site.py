"""The log that was chosen, set in its ground: a value of every column for every row."""

from collections.abc import Iterable

import numpy as np

from seacalc.engine import Input, InputError, Scope, Step, Unreadable, Value, message, unit
from seacalc.soil.liquefaction.inputs import CONE, DRY, HAMMER, SATURATED
from seacalc.soil.liquefaction.logs.columns import BLOWS, CPT, DEPTH, FINES, PORE, SLEEVE, SPT, TIP, Cells
from seacalc.soil.liquefaction.logs.log import Log
from seacalc.soil.liquefaction.stresses import tops_of

CELLS = {
    each.name: each
    for each in (
        *(DEPTH, BLOWS, FINES, HAMMER, TIP, SLEEVE, PORE, CONE, Input("clay", "1 if it is logged as clay")),
        Input("z_upper", "It stands for the soil from", "m"),
        Input("z_lower", "down to", "m"),
        *(Input("z_top", "Top of its layer", "m"), DRY, SATURATED),
    )
}
_WHEN_VOID = {"FC": 0.0, "clay": 0.0, "u_2": 0.0, "ER": 0.6, "a_cone": 0.8}
_ROUNDING = 1e-9


class ChooseLog(Step):
    """Narrow the log to its hole, and warn of what is doubtful in it."""

    def defines(self) -> Iterable[str]:
        return ("z_first", "z_last")

    def run(self, scope: Scope) -> None:
        given = [kind.name for kind in (SPT, CPT) if scope.options[kind.name] is not None]
        if len(given) != 1:
            raise InputError(f"Give a boring as spt or a sounding as cpt{', but not both' * bool(given)}.")
        try:
            log = scope.options[given[0]].of_hole(scope.options["hole"])
        except Unreadable as error:
            raise InputError(f"{given[0]} cannot be used: {str(error).rstrip('.')}.") from None
        # The sheet, its hash and a saved case then have only the hole that was worked.
        scope.options = {**scope.options, given[0]: log}
        scope.log.warnings += [(True, each) for each in log.doubts]
        scope.log.warnings += [(True, message(each)) for each in _doubts(scope, log)]
        for name, position, words in (("z_first", 0, "first"), ("z_last", -1, "last")):
            depth = float(log.readings["z"][position])
            scope.define(name, Value(depth, unit("m"), f"Depth of the {words} row", typed=True))


def log_in(scope: Scope) -> Log:
    return scope.options[SPT.name] or scope.options[CPT.name]  # type: ignore[no-any-return]


def cells_in(scope: Scope) -> Cells:
    """An input prevails over the log, the log over its layer, and that over the default."""
    log = log_in(scope)
    cells = {name: each for name, each in log.readings.items() if name not in scope.values}
    cells["z_upper"], cells["z_lower"] = log.reaches
    for each in (HAMMER, CONE):
        if each.name in cells:
            cells[each.name] = np.where(_is_wild(each, cells), np.nan, cells[each.name])
    if profile := scope.options["profile"]:
        tops = tops_of(profile)
        layer = np.searchsorted(tops, cells["z"] * (1 + _ROUNDING), side="right") - 1
        cells["z_top"] = np.minimum(tops[layer], cells["z"])
        cells |= {name: profile.cells[name][layer] for name in (DRY.name, SATURATED.name)}
        for name in cells.keys() & {"FC", "clay"}:
            cells[name] = np.where(np.isnan(cells[name]), profile.cells[name][layer], cells[name])
    for name in cells.keys() & _WHEN_VOID:
        cells[name] = np.where(np.isnan(cells[name]), _WHEN_VOID[name], cells[name])
    return cells


def _is_wild(column: Input, cells: Cells) -> np.ndarray:
    low, high = (column.read(limit) for _, limit, _ in column.bounds)
    return (cells[column.name] < low * (1 - _ROUNDING)) | (cells[column.name] > high * (1 + _ROUNDING))


def _doubts(scope: Scope, log: Log) -> Iterable[str]:
    cells, profile = log.readings, scope.options["profile"]
    own = HAMMER if log.kind.name == SPT.name else CONE
    if own.name not in scope.values and (wild := _is_wild(own, cells)).any():
        found, used = (own.value(float(n)).text() for n in (cells[own.name][wild][0], _WHEN_VOID[own.name]))
        yield (
            f"The log gives ${own.name}$ = {found}, which is not credible, so {used} is used in "
            f"{wild.sum():,} of its rows. Give ${own.name}$ if it is known."
        )
    in_layers = profile and any(not np.isnan(profile.cells[name]).all() for name in ("FC", "clay"))
    if own is CONE and in_layers:
        yield "A layer's $FC$ and clay are not used with a sounding, which tells its own soil."
    if own is HAMMER and not in_layers and np.isnan([cells["FC"], cells["clay"]]).all():
        yield "No row or layer gives $FC$ or clay, so everything counts as clean sand, even clay and peat."
