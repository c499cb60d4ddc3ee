"""Factors against limit cases and a brute-force sum, and the sheet, the arrays and the files."""

import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seacalc
from seacalc import InputError, NoSolution, global_slip, sliding_block
from seacalc.engine import Tabulated
from tests.soil.slip_by_strips import bishop_by_strips

SLOPE = [[-30, 0], [0, 0], [12, 6], [50, 6]]
SOIL = [dict(gamma=19, phi=25, c=10)]
CIRCLE = dict(x_c=4, y_c=11, R=12.5)
LAYERED = [
    dict(gamma=17, gamma_sat=20, phi=33),
    dict(top=[[-5, -1], [20, 3]], gamma=18, gamma_sat=19, phi=24, c=8),
    dict(top=-1, gamma=17, c_u=45),
]


def number(result, name="FS_slip"):
    return result[name].m


@settings(max_examples=12)
@given(
    has_wall=st.booleans(),
    h_sea=st.floats(0, 5),
    head=st.floats(0, 1),
    k_h=st.floats(0, 0.25),
    k_v=st.floats(-0.1, 0.1),
    r_u=st.floats(0, 0.4),
    q=st.floats(0, 40),
)
def test_buoyancy_gives_what_total_stress_does_with_the_sea_as_a_load(has_wall, h_sea, head, **loads):
    ground = [[-30, 0], [0, 0], [0, 6], [50, 6]] if has_wall else SLOPE
    loads |= dict(h_sea=h_sea, h_land=h_sea + head, x_q=12)
    wall = dict(b=5, bodies=[([(0, 0), (5, 0), (5, 6), (0, 6)], 25)]) if has_wall else {}
    expected = bishop_by_strips(ground, LAYERED, (3, 12, 15), **loads, **wall)
    found = global_slip(
        ground=ground, layers=LAYERED, x_c=3, y_c=12, R=15, reverse_k_v=False, n_slices=100, **loads,
        **dict(H=6, b=5) if has_wall else {},
    )  # fmt: skip
    assert number(found) == pytest.approx(expected, rel=2e-3)


def test_a_vertical_cut_in_clay_has_taylors_stability_number():
    cut = global_slip(ground=[[-20, 0], [0, 0], [0, 5], [30, 5]], layers=[dict(gamma=20, c_u=30)])
    assert number(cut) * 20 * 5 / 30 == pytest.approx(3.83, rel=3e-3)
    assert number(cut, "FS_ordinary") == pytest.approx(number(cut))


def test_sand_slips_as_an_infinite_slope_and_yields_as_one():
    sand = global_slip(ground=SLOPE, layers=[dict(gamma=19, phi=35)], d_min=0.05)
    phi, beta = math.radians(35), math.atan(0.5)
    assert number(sand) == pytest.approx(math.tan(phi) / 0.5, rel=2e-3)
    assert number(sand, "k_y") == pytest.approx(math.tan(phi - beta), abs=1e-3)
    assert any("as shallow as d_min" in each for each in sand.warnings)


def test_a_strip_load_on_level_clay_has_fellenius_factor():
    strip = dict(ground=[[-20, 0], [20, 0]], layers=[dict(gamma=18, c_u=20)], q=50, x_q=3, x_q_end=0)
    assert number(global_slip(**strip, y_base=-8)) * 50 / 20 == pytest.approx(5.52, rel=4e-3)
    with pytest.raises(NoSolution, match="Give a lower y_base"):
        global_slip(**strip)


def test_a_mirrored_section_gives_the_mirrored_circle():
    def mirrored(points):
        return [[100 - x, y] for x, y in points[::-1]]

    loads = dict(q=20, k_h=0.1, h_sea=2, d_crack=1)
    left = global_slip(ground=SLOPE, layers=LAYERED, phreatic=[[0, 2], [20, 5]], **loads)
    layers = [LAYERED[0], LAYERED[1] | dict(top=mirrored(LAYERED[1]["top"])), LAYERED[2]]
    right = global_slip(ground=mirrored(SLOPE), layers=layers, phreatic=mirrored([[0, 2], [20, 5]]), **loads)
    assert number(right) == pytest.approx(number(left), rel=1e-4)
    assert number(right, "x_c") == pytest.approx(100 - number(left, "x_c"), abs=0.01)


def test_the_worse_sign_governs_and_the_static_case_has_no_excess_pressure():
    inputs = dict(ground=SLOPE, layers=[SOIL[0] | dict(r_u=0.3)], h_sea=3, k_h=0.1, **CIRCLE)
    one_sign = [number(global_slip(**inputs, k_v=k_v, reverse_k_v=False)) for k_v in (0.1, -0.1)]
    both = global_slip(**inputs, k_v=0.1, r_u=0.9)
    assert number(both) == min(one_sign) < max(one_sign)
    assert number(both, "FS_slip_static") == number(global_slip(ground=SLOPE, layers=SOIL, h_sea=3, **CIRCLE))


def test_at_the_yield_coefficient_a_new_search_gives_one_and_it_feeds_the_block():
    result = global_slip(**global_slip.example)
    k_y = number(result, "k_y")
    assert number(global_slip(**global_slip.example | dict(k_h=k_y, k_v=k_y / 2))) == pytest.approx(
        1, abs=5e-4
    )
    assert sliding_block(k_y=result, record="synthetic")["k_y"].m == pytest.approx(k_y)
    assert "Yield coefficient" not in result.to_latex()


def test_the_yield_coefficient_is_zero_or_says_why_there_is_none():
    weak = global_slip(ground=SLOPE, layers=[dict(gamma=19, phi=12)], show_k_y=True, **CIRCLE)
    assert number(weak, "k_y") == 0 and "slips with no shaking at all" in weak.warnings[-1]
    strong = global_slip(ground=SLOPE, layers=[dict(gamma=19, c_u=500)], **CIRCLE)
    assert "k_y" not in strong
    with pytest.raises(NoSolution, match=r"still \d.* at k_h = 1"):
        strong["k_y"]


def test_a_circle_that_nothing_drives_has_no_demand():
    result = global_slip(ground=SLOPE, layers=SOIL, x_c=-12, y_c=5, R=8)
    assert [number(result, f"FS_{each}") for each in ("slip", "ordinary", "spencer")] == [999] * 3


@pytest.mark.parametrize("method", ["bishop", "spencer", "ordinary"])
def test_the_printed_columns_sum_to_the_totals_and_hold_the_slice_that_is_worked(method):
    circle = dict(x_c=-1, y_c=11, R=15, h_land=5, r_u=0.2, h_low=1, d_crack=1, crack_water=True)
    result = global_slip(**global_slip.example | circle, method=method)
    lines = result.scope.log.lines
    tables = [each for each in lines if isinstance(each, Tabulated) and "the slices" in str(each.caption)]
    for table, suffix in zip(tables, ("_static", "", "_drawdown"), strict=True):
        *rows, totals = table.rows
        driving, resisting = (sum(float(row[at].digits()) for row in rows) for at in (-2, -1))
        assert [driving, resisting] == pytest.approx([float(each.digits()) for each in totals[-2:]], rel=1e-3)
        assert resisting / driving == pytest.approx(number(result, f"FS_slip{suffix}"), rel=1e-3)
        before = lines[: next(at for at, each in enumerate(lines) if each is table)]
        worked = {each.name: float(each.result) for each in before if hasattr(each, "result")}
        heaviest = int(re.findall(r"Slice (\d+)", "".join(str(getattr(e, "text", "")) for e in before))[-1])
        row = dict(zip(map(str, table.header), rows[heaviest - 1], strict=True))
        assert {"V", "D_i", "S_i"} <= (shared := row.keys() & worked.keys())
        assert [worked[each] for each in shared] == pytest.approx([float(row[each]) for each in shared])
        assert method != "spencer" or float(totals[-3]) == 0


def test_a_case_file_reopens_with_its_lines(tmp_path):
    result = global_slip(ground=SLOPE, layers=LAYERED, phreatic=np.array([[0, 0], [20, 4.5]]), **CIRCLE)
    for name in ("slip.toml", "slip.json"):
        result.save(tmp_path / name)
        assert seacalc.load(tmp_path / name).to_latex() == result.to_latex()
    as_text = dict(
        ground="(-30, 0) (0, 0) (12, 6) (5000 cm, 6)", layers=result.scope.options["layers"].as_text()
    )
    assert number(global_slip(**result.inputs | as_text)) == number(result)


def test_a_layers_cell_takes_an_array_and_a_bad_circle_marks_only_its_element():
    inputs = dict(ground=SLOPE, layers=LAYERED, x_c=4, y_c=11)
    table = global_slip.evaluate(**inputs, R=[13, 13, 2], **{"layers.3.c_u": [30, 60, 60]})
    singles = [
        global_slip(**inputs | dict(layers=[*LAYERED[:2], LAYERED[2] | dict(c_u=c_u)]), R=13)
        for c_u in (30, 60)
    ]
    assert table["FS_slip"].m[:2] == pytest.approx([*map(number, singles)])
    assert table.impossible.tolist() == [False, False, True]


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        (dict(ground=None), "ground is missing"),
        (dict(ground=[[0, 0], [5, 2], [4, 3]]), "point 3 is to the left"),
        (dict(ground=[[0, 0], [0, 5], [0, 2], [9, 2]]), "doubles back"),
        (dict(ground=[[0, 0, 1], [5, 2, 1]]), "not a pair"),
        (dict(ground=[[x, x] for x in range(201)]), "1 to 200 points"),
        (dict(layers=[SOIL[0]] * 21), "1 to 20 layers"),
        (dict(n_slices=501), "at most 500"),
        (dict(layers=[SOIL[0], SOIL[0]]), "layer 2, top is missing"),
        (dict(layers=[SOIL[0] | dict(top=3)]), "top must be left out"),
        (
            dict(layers=[SOIL[0], *(SOIL[0] | dict(top=depth) for depth in (2, 5))]),
            "a level, and not a depth",
        ),
        (dict(layers=[dict(gamma=19)]), "no strength"),
        (dict(layers=[SOIL[0] | dict(c_u=30)]), "both phi and c_u"),
        (dict(H=6), "b is missing"),
        (dict(H=6, b=4), "ground cuts through the wall"),
        (dict(h_sea=3, h_land=2), "at least as high as the sea"),
        (dict(h_land=2, phreatic=[[0, 0], [9, 2]]), "both given"),
        (dict(h_low=1, r_u_total=0.2), "takes the place of water levels"),
        (dict(R=None), "R is missing"),
        (dict(R=3), "does not cut the ground"),
        (dict(y_c=4, R=6), "above its own centre"),
        (dict(y_c=40, R=60), "beyond an end of the ground"),
        (dict(d_crack=9), "nowhere as deep as the crack"),
        (dict(ground=None, H=6, b=14), "both corners of the wall's base"),
        (dict(x_c=None, y_c=None, R=None, k_h=np.zeros(2001)), "the limit is 2,000"),
    ],
)
def test_what_cannot_be_is_refused_by_name(changes, complaint):
    with pytest.raises(InputError, match=complaint):
        (global_slip.evaluate if "k_h" in changes else global_slip)(
            **dict(ground=SLOPE, layers=SOIL) | CIRCLE | changes
        )
