"""Studies in US customary units: the numbers are converted, and no metric unit is left."""

import re

import numpy as np
import pytest
from matplotlib.figure import Figure
from matplotlib.text import Text

from seacalc import waterfront_wall
from seacalc.engine.sheet.document import Figures
from tests.engine.core.test_cells import STACK, STEPS

WALL = waterfront_wall.example
KIP_PER_FOOT = 14.593903
METRIC = re.compile(r"\bk(?:N|Pa)\b|[\d)}] ?m\b|\(m\)|\[m\]|in m\b|\\(?:text|mathrm)\{m\b")
STUDIES = {
    "curves": lambda: waterfront_wall.sweep(outputs=["W"], **WALL | {"b": [5, 6, 7], "h_sea": [2, 99]}),
    "map": lambda: STACK.sweep(**STEPS | {"blocks.b": range(1, 12), "blocks.gamma": range(12, 23)}),
    "tornado": lambda: waterfront_wall.tornado("W", **WALL),
    "reliability": lambda: STACK.reliability(**STEPS | {"blocks.1.gamma": (20, 0.6)}, samples=500),
    "fragility": lambda: STACK.fragility("F", [200, 300], **STEPS | {"blocks.1.d": (2, 0.6)}, samples=500),
}


def drawn(study):
    for block in study.blocks(figures=True):
        for drawing in block.drawings if isinstance(block, Figures) else ():
            drawing.draw_whole(axes := Figure().add_subplot())
            yield axes


def words_of(study):
    labels = [each.get_text() for axes in drawn(study) for each in axes.findobj(Text)]
    return "\n".join([study.to_latex().partition(r"\begin{document}")[2], study.to_csv(), *labels])


@pytest.mark.parametrize("name", STUDIES)
def test_no_metric_unit_is_left(name):
    study = STUDIES[name]()
    words = words_of(study.printed(units="US"))
    assert not [line for line in words.splitlines() if METRIC.search(line)]
    assert METRIC.search(words_of(study))


def test_tables_and_charts_hold_the_converted_numbers(tmp_path):
    sweep = STACK.sweep(**STEPS | {"blocks.b": [3.048, 6.096]}).printed(units="US")
    weights = np.array([244.8, 549.6]) / KIP_PER_FOOT
    assert sweep.columns()["blocks.b [ft]"] == pytest.approx([10, 20])
    assert sweep.columns()["W [kip/ft]"] == pytest.approx(weights)
    curve, required = next(drawn(sweep)).lines
    assert curve.get_xydata() == pytest.approx(np.c_[[10, 20], weights])
    assert required.get_ydata() == pytest.approx(300 / KIP_PER_FOOT)
    tornado = STACK.tornado("W", **STEPS)
    assert tornado.printed(units="US").columns()["swing [kip/ft]"][0] == pytest.approx(42 / KIP_PER_FOOT)
    tornado.save(tmp_path / "swings.tex", units="US", paper="Letter")
    assert "letterpaper" in (tmp_path / "swings.tex").read_text()
    assert "19.87 kip/ft" in (tmp_path / "swings.tex").read_text()
