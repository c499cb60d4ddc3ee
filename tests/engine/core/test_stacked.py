"""Steps on arrays whose axes a calc lays out itself."""

import math

import numpy as np
import pytest

from seacalc import Formula, If
from seacalc.engine import Given, Stacked, over_cases
from seacalc.engine.core.arithmetic import Node
from seacalc.engine.core.kernel import Kernel

UNITS = {"a": "m", "b": "m", "c": "m"}


def test_arrays_broadcast_zeros_drop_out_and_a_name_left_out_is_not_given():
    steps = [Formula("A = a * b"), If(Given("c"), Formula("V = A * c", requires={"c > a": "it is too flat"}))]
    work = Stacked(steps, UNITS, ["A", "V", "unsolved"])
    a, b = np.array([[1.0], [3.0]]), np.array([2.0, 5.0])
    assert work(dict(a=a, b=b))["A"].tolist() == [[2, 5], [6, 15]] and "V" not in work(dict(a=a, b=b))
    assert type(work(dict(a=a, b=0.0))["A"]) is float
    found = work(dict(a=a, b=b, c=2.0))
    assert found["V"][0].tolist() == [4, 10] and found["unsolved"].ravel().tolist() == [False, True]


def test_cases_are_worked_a_few_at_a_time_and_only_where_they_are_wanted():
    sizes = []

    def work(v):
        sizes.append(v["x"].shape[3])
        return {"sum": (v["x"] * v["rows"]).sum(axis=2)}

    x, y = Node("x"), Node("y")
    found = over_cases(work, {"x": x, "rows": [1.0, y]}, ["sum", "other"], 32_768, Node("above", x, 1.0))
    total, other = Kernel([*found.values()])({"x": np.array([[1.0], [2.0], [3.0]]), "y": np.array([0, 1, 9])})
    assert total.ravel() == pytest.approx([math.nan] * 3 + [2, 4, 20, 3, 6, 30], nan_ok=True)
    assert sizes == [2, 2, 2] and np.isnan(other).all()
