"""The quick ways of running long arrays give what the plain way gives."""

import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import InputError, catalogue, waterfront_wall
from seacalc.engine.core import kernel
from seacalc.engine.core.arithmetic import Node, apply
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.core.operations import ARITHMETIC, FUNCTIONS
from seacalc.engine.core.tailor import tailored
from seacalc.engine.core.units import unit

SMOOTH = sorted({*ARITHMETIC, *FUNCTIONS} - {"J0", "J1", "floor", "ceil"})
BINARY = ("+", "-", "*", "/", "**", "min", "max", "atan2")


def random_node(rng, depth):
    if depth == 0:
        return rng.choice([Node("x"), Node("y"), Node("x"), round(rng.uniform(-2, 2), 2)])
    a, b, c = (random_node(rng, rng.randrange(depth)) for _ in range(3))
    kind, name = rng.random(), rng.choice(SMOOTH)
    if kind < 0.25:
        test = apply(rng.choice(["<", "<=", ">", ">=", "above"]), a, b) if kind < 0.18 else apply("finite", a)
        return apply("where", test, c, 7.0)
    if kind < 0.45:
        return apply(rng.choice(["sin", "cos"]), apply(rng.choice("+-"), a, apply("atan", b)))
    return apply(name, a, b) if name in BINARY else apply(name, a)


@given(st.integers(0, 2**32))
def test_tailoring_changes_no_value(seed):
    rng = random.Random(seed)
    arrays = {}
    for name in "xy":
        low = rng.uniform(-4, 4)
        arrays[name] = low + np.random.default_rng(rng.randrange(99)).random(60) * rng.choice([0, 0.3, 5])
        arrays[name][0] = rng.choice([low, low, low, np.nan])
    outputs = [random_node(rng, 3) for _ in range(20)]
    for plain, quicker in zip(
        Kernel(outputs)(arrays), Kernel(tailored(outputs, arrays))(arrays), strict=True
    ):
        plain, quicker = np.broadcast_arrays(plain, quicker)
        usable = ~(abs(plain) > 1e6)
        np.testing.assert_allclose(quicker[usable], plain[usable], rtol=1e-6, atol=1e-7)


@pytest.mark.parametrize("name", catalogue.NAMES)
@pytest.mark.parametrize("scatter", [0.02, 1.2])
def test_every_calc_gives_the_same_when_tailored(name, scatter, monkeypatch):
    calc, rng = catalogue.find(name), np.random.default_rng(1)
    inputs = calc.example | {
        each.name: each.read(calc.example[each.name])
        / unit(each.unit).factor
        * (1 + scatter * rng.uniform(-1, 1, 24))
        for each in calc.numbers
        if each.name in calc.example and not each.whole
    }
    plain = calc.evaluate(**inputs)
    expected = plain.passed, plain.columns(plain.outputs)
    monkeypatch.setattr(kernel, "TAILORED_FROM", 1)
    quicker = calc.evaluate(**inputs)
    assert (quicker.valid == plain.valid).all() and (quicker.passed == expected[0]).all()
    for output, column in expected[1].items():
        np.testing.assert_allclose(quicker[output].m, column, rtol=1e-6, atol=1e-9)


def test_threads_fill_every_block(monkeypatch):
    monkeypatch.setenv("SEACALC_THREADS", "3")
    b = np.linspace(1, 9, kernel.TAILORED_FROM + 5)
    table = waterfront_wall.evaluate(**waterfront_wall.example | dict(b=b), outputs=["W"])
    np.testing.assert_allclose(table["W"].m, 25 * 8 * b)


def test_arrays_that_would_not_fit_are_refused_at_once():
    many = np.ones(100_000)
    with pytest.raises(InputError, match=r"\(100000, 100000\) would give .* GB"):
        waterfront_wall.evaluate(**waterfront_wall.example | dict(b=many, k_h=many[:, None]))
