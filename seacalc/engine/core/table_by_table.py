"""Arrays of a table's cells, for a calc whose steps can only read a table whole."""

from collections.abc import Mapping

import numpy as np

from seacalc.engine.core.arithmetic import Node, all_of
from seacalc.engine.core.definition import Arrays, Definition
from seacalc.engine.core.errors import InputError
from seacalc.engine.core.scope import Scope
from seacalc.engine.core.tabular import ReadWhole, Tabular
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import choose

MOST_TABLES = 500


def run_table_by_table(calc: Definition, typed: Mapping[str, object], scope: Scope, arrays: Arrays) -> None:
    """Trace the steps once for each distinct table, as branches. The trace holds for these arrays alone."""
    tables = {name: each for name, each in scope.options.items() if isinstance(each, Tabular) and each.varied}
    names = [name for each in tables.values() for name in each.varied_by]
    every = np.stack(np.broadcast_arrays(*(arrays[name] for name in names)), axis=-1).reshape(-1, len(names))
    cases = np.unique(every[np.isfinite(every).all(axis=1)], axis=0)
    if len(cases) > MOST_TABLES:
        raise ReadWhole(
            f"{calc.name} works one table at a time, so {' and '.join(names)} can take {MOST_TABLES} "
            f"values at most, not {len(cases):,}."
        )
    factors = [unit(getattr(calc.field(name), "unit", "")).factor for name in names]
    given = dict(scope.values)
    for case in cases.tolist():
        where = all_of(*(Node(np.equal, Node(name), each) for name, each in zip(names, case, strict=True)))
        cells = {name: each / factor for name, each, factor in zip(names, case, factors, strict=True)}
        branch = scope.but(values=dict(given), active=where)
        try:
            branch.options = calc.read({**calc.respelt(typed), **cells}, {}).options
        except InputError as error:
            branch.fail(True, str(error), impossible=True)
            continue
        branch.run(calc.steps)
        for name, value in branch.values.items():
            if value is not given.get(name) and (merged := choose(where, value, scope.values.get(name))):
                scope.values[name] = merged
    scope.log.deferred.clear()  # Such work would see only the last table.
