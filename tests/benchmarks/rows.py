"""`Each` over a long table with 20 formulas, against the same formulas as a calc called for each row."""

import numpy as np

from seacalc import Calc, Each, Formula, Input, TableInput
from tests.benchmarks.timing import side_by_side

ROWS, SAMPLED = 100_000, 200
COLUMNS = [Input("x_0", "Reading"), Input("z", "Depth")]
FORMULAS = [Formula(f"x_{n + 1} = sqrt(x_{n} + z) * cos(x_{n} / (9 + z))") for n in range(20)]


def run():
    steps = Each("log", FORMULAS, columns=["x_20"], total={"S": "x_20"}, greatest={"G": "x_20"})
    rows = Calc("rows", "Rows", inputs=[TableInput("log", "Log", columns=COLUMNS)], steps=steps)
    one = Calc("one", "One", inputs=COLUMNS, steps=FORMULAS)
    log = dict(x_0=np.linspace(1, 5, ROWS), z=np.linspace(0, 30, ROWS))

    def singly():
        return [one(x_0=log["x_0"][at], z=log["z"][at])["x_20"].m for at in range(SAMPLED)]

    np.testing.assert_allclose(rows(log=log)["x_20"].m[:SAMPLED], singly(), rtol=1e-12)
    fast, slow = side_by_side(lambda: rows(log=log), singly, turns=7)
    ratio = slow / SAMPLED / (fast / ROWS)
    print(f"{ROWS / fast:,.0f} rows a second (target 400,000): {ratio:.0f} times faster than row by row")
