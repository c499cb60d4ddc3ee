"""Each study works for every registered calc."""

import pytest

from seacalc import catalogue
from seacalc.engine.core.units import unit


@pytest.mark.parametrize("calc", [*map(catalogue.find, catalogue.NAMES)], ids=catalogue.NAMES)
def test_the_studies_agree_with_a_single_call(calc):
    single = calc(**calc.example)
    field = next((each for each in calc.numbers if float(single.given.get(each.name) or 0)), None)
    if field is None:
        pytest.skip("Its example has no number to vary")
    here = float(single.given[field.name]) / unit(field.unit).factor
    sweep = calc.sweep(**calc.example | {field.name: [here, 2 * here]})
    name = next(each for each in sweep.outputs if each in single)
    assert sweep[name][0].m == pytest.approx(single[name].m) and sweep.to_latex() and sweep.chart().panels
    assert calc.tornado(name, **calc.example).base == single[name]
    if single.checks:
        run = calc.reliability(**calc.example | {field.name: (here, 1e-6)}, samples=20, required=True)
        assert run.probability == 0 and run.to_latex()
        sized = calc.size(field.name, step=here / 4, between=(here / 2, here), **calc.example)
        assert sized.passed and sized[field.name].m <= here * (1 + 1e-9)
