"""Properties that hold for every registered calc."""

import inspect
import math
import random

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import InputError, NoSolution, catalogue
from seacalc.engine import Variant
from seacalc.engine.core.units import unit
from seacalc.engine.drawing.canvas import picture_of
from tests.sampling import draw_inputs, draw_valid, sample_results

every_calc = pytest.mark.parametrize("calc", [*map(catalogue.find, catalogue.NAMES)], ids=catalogue.NAMES)
seeds = st.integers(0, 2**32).map(random.Random)
OTHER_REGISTRY = pint.UnitRegistry()
OTHER_UNITS = {
    "m": "ft",
    "deg": "rad",
    "kN/m3": "lbf/ft**3",
    "kPa": "psi",
    "kN/m": "kip/ft",
    "m/s": "ft/s",
    "s": "min",
}


def outcome(calc, inputs):
    try:
        return calc(**inputs)
    except (InputError, NoSolution) as error:
        return error


@every_calc
def test_the_example_passes_and_the_signature_lists_the_inputs(calc):
    assert calc(**calc.example).passed
    required = [each.name for each in calc.fields if each.required]
    for function, leading in ((calc, 0), (calc.dashboard, 1), (calc.size, 2)):
        parameters = list(inspect.signature(function).parameters.values())[leading:]
        assert {each.name for each in calc.fields} <= {each.name for each in parameters}
        assert {each.name for each in parameters[: len(required)]} == set(required)
        assert calc.field(parameters[0].name).description.replace("$", "") in parameters[0].annotation
    assert all(f"{each.name}: " in calc.__doc__ for each in calc.fields)


@every_calc
@given(rng=seeds, wild=st.lists(st.floats(), max_size=2))
def test_any_input_gives_finite_numbers_and_a_sheet_or_one_of_the_two_errors(calc, rng, wild):
    inputs = draw_inputs(calc, rng) | {rng.choice(calc.numbers).name: number for number in wild}
    result = outcome(calc, inputs)
    if not isinstance(result, Exception):
        assert all(math.isfinite(float(value)) for value in result.scope.values.values())
        assert result.to_latex().endswith("\\end{document}\n") and str(result)


@every_calc
@given(rng=seeds)
def test_the_answer_does_not_depend_on_the_units_typed(calc, rng):
    inputs, plain = draw_valid(calc, rng)
    converted = dict(inputs)
    for each in calc.numbers:
        if each.name in inputs and each.unit in OTHER_UNITS:
            number = each.read(inputs[each.name]) / unit(each.unit).factor
            quantity = OTHER_REGISTRY.Quantity(number, each.unit.replace("3", "**3")).to(
                OTHER_UNITS[each.unit]
            )
            converted[each.name] = rng.choice([quantity, f"{quantity.m!r} {OTHER_UNITS[each.unit]}"])
    other = calc(**converted)
    assert plain.passed == other.passed and set(plain) == set(other)
    for name in plain:
        assert other[name].m == pytest.approx(plain[name].m, rel=1e-6, abs=1e-6, nan_ok=True), name


def _about(calc, base, rng):
    """Twelve cases: the base, five valid ones that differ from it, and six that need not be valid."""
    variants = [each for each in calc.fields if isinstance(each, Variant)]
    foreign = {name for each in variants for name in each.foreign_to(base.get(each.name, each.default))}
    numbers = [each for each in calc.numbers if each.name in base or each.default is not None]
    numbers = [each for each in numbers if each.name not in foreign]
    start = {
        each.name: each.read(base.get(each.name, each.default)) / unit(each.unit).factor for each in numbers
    }
    rows = [start]
    for _ in range(2000):
        draw, share = draw_inputs(calc, rng), 0.8 if len(rows) > 5 else rng.choice([0.2, 0.8])
        row = start | {
            each.name: each.read(draw[each.name]) / unit(each.unit).factor
            for each in numbers
            if each.name in draw and rng.random() < share
        }
        if row not in rows and (len(rows) > 5 or not isinstance(outcome(calc, base | row), Exception)):
            rows.append(row)
        if len(rows) == 12:
            return rows
    raise AssertionError(f"Too few valid draws near {base}")


@every_calc
@pytest.mark.parametrize("seed", range(8))
def test_arrays_agree_with_single_calls(calc, seed):
    rng = random.Random(seed)
    base, _ = draw_valid(calc, rng)
    rows = _about(calc, base, rng)
    columns = {name: np.array([row[name] for row in rows]) for name in rows[0]}
    columns = {name: each for name, each in columns.items() if np.ptp(each)}
    singles = [outcome(calc, base | {name: column[i] for name, column in columns.items()}) for i in range(12)]
    table = calc.evaluate(**base | columns)
    assert table.valid[:6].all()
    names = list(table.scope.values)
    arrays = {name: np.broadcast_to(each, 12) for name, each in table.columns(names).items()}
    valid, passed, reason = (np.broadcast_to(each, 12) for each in (table.valid, table.passed, table.reason))
    for i, single in enumerate(singles):
        is_result = not isinstance(single, Exception)
        assert (valid[i], reason[i] == "", passed[i]) == (is_result, is_result, is_result and single.passed)
        for name in names:
            expected = single[name].m if is_result and name in single else math.nan
            assert arrays[name][i] == pytest.approx(expected, rel=1e-6, abs=1e-7, nan_ok=True), (name, i)


@every_calc
def test_figures_draw_and_the_dashboard_opens(calc):
    assert calc.dashboard().children
    for result in sample_results(calc, tries=3):
        pictures = [picture_of(drawing) for drawing in calc.figures(result)]
        assert pictures and all(picture.startswith(b"\x89PNG") for picture in pictures)
