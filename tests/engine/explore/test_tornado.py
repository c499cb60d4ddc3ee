import math

import pytest

from seacalc import InputError, waterfront_wall
from tests.engine.explore.toys import factored

WALL = waterfront_wall.example


def test_the_swings_of_a_ratio():
    tornado = factored.tornado("FS", R=30, S=10, change=0.2)
    assert tornado.swings == pytest.approx({"S": 30 / 8 - 30 / 12, "R": 3.6 - 2.4})
    assert list(tornado.swings) == ["S", "R"] and tornado.bars[0].results == pytest.approx((3.75, 2.5))
    assert factored.tornado("FS", R=30, S=10, ranges={"R": ("10 kN", "0.05 MN")}).swings[
        "R"
    ] == pytest.approx(4)


def test_the_weight_depends_on_three_inputs_alone():
    tornado = waterfront_wall.tornado("W", **WALL)
    moving = {name: swing for name, swing in tornado.swings.items() if swing}
    assert moving == pytest.approx(dict.fromkeys(("H", "b", "gamma_c"), 0.2 * 25 * 6 * 8))
    assert "swing [kN/m]" in tornado.to_csv() and "Zero, and so not varied" in tornado.to_latex()


def test_an_end_with_no_answer_says_why_and_is_not_hidden():
    tornado = waterfront_wall.tornado("FS_sliding", ranges={"k_h": (0.119, 0.9), "h_sea": (3, 9)}, **WALL)
    assert tornado.bars[0].troubles == ("", "no equilibrium") and math.isnan(tornado.bars[0].results[1])
    assert "impossible input" in repr(tornado) and "no equilibrium" in tornado.to_html()


@pytest.mark.parametrize(
    ("name", "how", "said"),
    [
        ("FS_slide", {}, "Did you mean FS_sliding"),
        ("W", dict(change=10), "fraction"),
        ("W", dict(ranges={"b": 5}), "lowest and a highest"),
        ("W", dict(ranges={"width": (4, 5)}), "no input 'width'"),
    ],
)
def test_bad_requests(name, how, said):
    with pytest.raises(InputError, match=said):
        waterfront_wall.tornado(name, **how, **WALL)
