"""More load, or less strength, never turns a design that fails into one that passes."""

import random

import numpy as np
import pytest

from seacalc import InputError, NoSolution, catalogue
from seacalc.engine.core.scope import walk
from seacalc.engine.core.steps.checks import Check
from seacalc.engine.dashboard.number_control import slider_range
from tests.sampling import draw_inputs, listed

LOADS = {
    "k_h",
    "k_h_water",
    "r_u",
    "q",
    "h_t",
    "H_b",
    "P_t",
    "K_f",
    "C_b",
    "PGA",
    "PGV",
    "n_cycles",
    "P_push",
}
LOADS |= {"f_a", "h", "u", "m_d", "R_u", "H_r", "H_s"}
STRENGTHS = {"phi", "phi_b", "phi_f", "phi_1", "phi_2", "mu", "c", "c_f", "c_2", "c_u", "C_i", "C_ds"}
STRENGTHS |= {"T_allow", "q_a", "d_allow", "k_y", "passive_limit"}
ALSO_LOADS = {"bearing_capacity": {"H", "e"}, "toe_protection": {"H"}}
# The Corps' apron covers the bed's passive wedge, which is longer in a stronger soil.
NOT_STRENGTHS = {"toe_protection": {"phi"}}
# With no length given, a layout takes the one that it needs, and so becomes another design.
AS_BUILT = {"geosynthetic_layout": {"L": 6}}
CHECKED = [
    n for n in catalogue.NAMES if any(isinstance(each, Check) for each in walk(catalogue.find(n).steps))
]
DRAWS = 12


def rescues(calc, inputs, field, is_load):
    """The values at which the design passes, although it failed at a kinder one."""
    values = np.linspace(*slider_range(field, None)[:2], 41)
    values = (np.round(values) if field.whole else values)[:: 1 if is_load else -1]
    try:
        table = calc.evaluate(**inputs | {field.name: values}, outputs=[])
    except (InputError, NoSolution):
        return []
    has_failed = np.maximum.accumulate(~table.passed & ~table.impossible)
    return values[has_failed & table.passed].tolist()


@pytest.mark.parametrize("name", CHECKED)
def test_a_failing_design_is_not_rescued(name):
    calc, rng = catalogue.find(name), random.Random(name)
    loads = LOADS.union(ALSO_LOADS.get(name, ()), listed(calc, "LOADS"))
    varied = loads.union(STRENGTHS, listed(calc, "STRENGTHS"))
    varied = varied.difference(NOT_STRENGTHS.get(name, ()), listed(calc, "CUTS_BOTH_WAYS"))
    fields = [each for each in calc.numbers if each.name in varied]
    assert fields
    for inputs in [calc.example, *(draw_inputs(calc, rng) for _ in range(DRAWS))]:
        for field in fields if inputs == calc.example else rng.sample(fields, min(4, len(fields))):
            rescued = rescues(calc, AS_BUILT.get(name, {}) | inputs, field, field.name in loads)
            assert not rescued, f"{field.name} = {rescued[0]} rescues {name}(**{inputs})"
