"""The retaining wall as a user meets it: its errors, warnings, sheet, case files and arrays."""

import itertools
import math
import pickle
import random
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

import seacalc
from seacalc import InputError, NoSolution, retaining_wall
from seacalc.engine.drawing.canvas import Canvas
from seacalc.engine.drawing.sketch import math_label
from tests.walls.random_walls import random_wall
from tests.walls.section_by_strips import wedge

CASES = Path(__file__).parents[2] / "examples" / "walls"
SHAPE = retaining_wall.field("shape")
QUAY = retaining_wall.example
PLAIN = dict(H=6, b=4, phi=32)
CANTILEVER = dict(shape="cantilever", H=6, b=4, t_base=0.6, b_toe=1, t_stem=0.6, phi=32)


def blocks(*rows):
    return dict(shape="blocks", phi=35, blocks=[dict(zip("dbx", row, strict=False)) for row in rows])


def polygon(*corners):
    return dict(shape="polygon", phi=35, points=[dict(x=x, y=y) for x, y in corners])


@pytest.mark.parametrize(
    ("inputs", "complaint"),
    [
        (polygon((0, 0), (4, 0), (0, 5), (4, 5)), "crosses.*from point 2 meets the edge from point 4"),
        (polygon((0, 0), (4, 0), (2, 2), (4, 5), (0, 5), (2, 2)), "crosses or touches.*point 2.*point 5"),
        (polygon((0, 0), (4, 0), (4, 3), (6, 3), (3, 3), (0, 5)), "crosses or touches.*point 2"),
        (polygon((0, 0), (4, 0), (4, 0), (4, 5), (0, 5)), "point 2 repeats point 3"),
        (polygon((0, 0), (4, 0), (4, 5), (2, 2), (0, 5)), "point 5 cuts the section in more than one piece"),
        (polygon((1, 0), (4, 0), (4, 5), (1, 5)), "stand on one edge.*point 1"),
        (polygon((0, 0), (4, 1), (0, 5)), "stand on one edge.*point 1"),
        (polygon((0, 0), (4, 0)), "at least 3 points"),
        (
            blocks((2, 2, 6), (2, 4, 1), (2, 5)),
            "block 1 does not overlap block 2.*6 m to 8 m and x = 1 m to 5 m",
        ),
        (blocks((2, 3), (2, 2, 5), (2, 9)), "block 1 does not overlap block 2"),
        (blocks((2, 3), (2, 4, 0.5)), "block 2 is the lowest.*must be 0"),
        (blocks((2, 3), (0, 4)), "in block 2, d = 0 m is impossible"),
        (blocks(*[(1, 9)] * 51), "1 to 50 blocks"),
        (blocks((2, 3), (2, 4)) | dict(H=4), "H is no input for shape = 'blocks'"),
        (blocks((2, 3), (2, 4)) | dict(h_land=5), "h_land = 5 m.*at most the wall's height, 4 m"),
        (dict(shape="blocks", phi=30), "blocks is missing"),
        (PLAIN | dict(profile=[dict(d=2), dict(d=0), {}]), "in layer 2, d = 0 m is impossible"),
        (PLAIN | dict(profile=[dict(d=2), dict(c=1), dict(c=2)]), "layer 2 has no thickness"),
        (PLAIN | dict(profile=[dict(d=0.1)] * 51), "1 to 50 layers"),
        (PLAIN | dict(profile=[dict(d=2), dict(phi=12)], delta=15), "layer 2: delta = 15 deg.*phi = 12 deg"),
        (PLAIN | dict(profile=[dict(d=2), dict(gamma_d=21)], gamma_sat=20), "layer 2: gamma_d = 21"),
        (PLAIN | dict(gamma_d=8, gamma_sat=9), "gamma_sat = 9 kN/m3.*above gamma_w"),
        (dict(H=6, b=4, profile=[dict(d=2, phi=30), dict(c=3)]), "Layer 2 has no phi"),
        (dict(H=6, b=4), "phi is missing"),
        (dict(H=6, phi=30), "b is missing"),
        (PLAIN | dict(t_stem=0.5), "t_stem is no input for shape = 'gravity'. It belongs to 'cantilever'"),
        (PLAIN | dict(b_toe=1), "needs a slab"),
        (PLAIN | dict(t_base=1, b_toe=2, b_heel=2), "leave no wall"),
        (PLAIN | dict(b_batter=4), "leaves no crest"),
        (PLAIN | dict(shape="caisson", t_base=1, t_wall=2), "leave no cell"),
        (CANTILEVER | dict(b_heel=1), "b_heel is no input"),
        (CANTILEVER | dict(b=1.5), "wider than the base"),
        (CANTILEVER | dict(q_live=5, x_q=0.5), "x_q = 0.5 m.*front corner, 1 m"),
        (PLAIN | dict(loads=[dict(F_h=5), dict(F_v=9, x=4.5)]), "load 2 has F_v behind"),
        (PLAIN | dict(loads=[dict(F_h=5, y=-1)]), "in load 1, y = -1 m"),
        (PLAIN | dict(loads=[dict(F_h=5)] * 5), "1 to 4 loads"),
        (PLAIN | dict(factors=[dict(combination="DA2", f_c=2)]), "row 1 names DA2.*uses static, seismic"),
        (PLAIN | dict(factors=[dict(combination="static")] * 2), "row 2 names static a second time"),
        (PLAIN | dict(load_inclination=False), "only with basis = 'aashto'"),
        (PLAIN | dict(passive_share=0.5), "needs the ground's friction angle"),
    ],
)
def test_an_impossible_wall_is_refused_by_its_row_and_its_cause(inputs, complaint):
    with pytest.raises(InputError, match=complaint):
        retaining_wall(**inputs)


def test_a_polygon_may_close_on_its_first_point_and_have_points_along_an_edge():
    corners = [(0, 0), (2, 0), (4, 0), (4, 3), (4, 6), (0, 6), (0, 0)]
    assert retaining_wall(**polygon(*corners))["M_r_static"] == retaining_wall(H=6, b=4, phi=35)["M_r_static"]


def test_no_equilibrium_names_the_layer_and_fails_only_a_wave_case():
    layers = [dict(d=3, phi=38), dict(phi=24, c=30)]
    with pytest.raises(NoSolution, match=r"Earthquake case. Layer 2, in EN1998.*psi < phi_d.*19.6"):
        retaining_wall(H=6, b=5, profile=layers, h_land=3, k_h=0.3, basis="en_da1")
    with pytest.raises(NoSolution, match="still water stands over the crest"):
        retaining_wall(**QUAY | dict(h_sea=12.5))
    flooded = retaining_wall(H=6, b=8, phi=27, h_high=6, k_h=0.27)
    assert flooded["util_sliding_drawdown"].m == flooded["utilisation"].m == 999
    assert not flooded.passed and flooded["FS_sliding"].m > 1 and "slides by itself" in flooded.warnings[0]
    assert retaining_wall(H=6, b=5, profile=[dict(d=6, phi=38), dict(phi=1)], k_h=0.1).passed


def test_a_wall_that_floats_fails_with_nothing_pushing_it():
    result = retaining_wall(**PLAIN | dict(h_sea=6, gamma_c=9, phi_f=35, c_u=100))
    assert not any(each.passed for each in result.checks) and "e_static" not in result
    assert {result[name].m for name in result if name.startswith("util")} == {999}


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [
        (CANTILEVER | dict(delta=10), "long heel"),
        (CANTILEVER | dict(loads=[dict(F_v=20, x=3)]), "Load 1 stands behind the stem"),
        (blocks((2, 2), (2, 4)) | dict(loads=[dict(F_v=20, x=3)]), "thrust that it causes is missing"),
        (PLAIN | dict(beta=15, h_land=5), "A true wedge is drier"),
        (PLAIN | dict(phi_b=35, phi_f=30), "may slide in the ground"),
        (PLAIN | dict(c_u=200, k_h=0.25), "above 0.4 N"),
        (PLAIN | dict(basis="en_da1", delta=25), "two thirds"),
        (PLAIN | dict(basis="en_da2", c_b=5), "neglects adhesion"),
        (PLAIN | dict(basis="aashto", FS_required_sliding=1.5), "Not used.*FS_required_sliding"),
        (PLAIN | dict(basis="aashto", load_inclination=False), "no account of the load's inclination"),
        (PLAIN | dict(phi_f=16, D_f=1, h_sea=1, k_h=0.2, passive_share=1), "gives no passive resistance"),
        (PLAIN | dict(h_sea=3, h_t=2), "overtops"),
    ],
)
def test_a_doubtful_wall_gets_one_warning(inputs, warning):
    (found,) = retaining_wall(**inputs).warnings
    assert re.search(warning, found)


def test_still_water_all_round_gives_the_dry_wall_of_buoyant_weights():
    wall = dict(H=7, b=6, t_base=1, b_toe=1, b_heel=1, b_batter=1, b_top=1.5, phi=34, delta=15, D_f=2)
    wet = retaining_wall(**wall, h_sea=7, gamma_sat=20, gamma_sat_f=21)
    dry = retaining_wall(**wall, gamma_c=15, gamma_d=10, gamma_f=11)
    for name in ("N", "F_d", "M_r", "M_o"):
        assert wet[f"{name}_static"].m == pytest.approx(dry[f"{name}_static"].m)


def test_a_flooded_crack_in_clay_is_the_textbook_one():
    K = math.tan(math.radians(45 - 20 / 2)) ** 2
    depth = 2 * 15 / (18 * math.sqrt(K))
    clay = dict(H=6, b=4, phi=20, c=15, gamma_d=18)
    thrust = K * 18 * (6 - depth) ** 2 / 2
    assert retaining_wall(**clay, crack_water=False)["F_d_static"].m == pytest.approx(thrust)
    assert retaining_wall(**clay)["F_d_static"].m == pytest.approx(thrust + 10 * depth**2 / 2)


def test_a_layer_split_at_the_water_table_takes_the_port_codes_apparent_coefficient():
    dry, wet, cover = 3, 7, 10 + 18 * 3
    k_wet = 0.1 * (2 * cover + 20 * wet) / (2 * cover + 10 * wet)
    K_dry, K_wet = (wedge(math.radians(36), 0, 0, math.atan(k))[0] for k in (0.1, k_wet))
    fill = dict(phi=36, gamma_d=18, gamma_sat=20, q=10, profile=[dict(d=dry), dict(d=wet)])
    expected = K_dry * (10 + cover) / 2 * dry + K_wet * (cover + 10 * wet / 2) * wet
    assert retaining_wall(H=10, b=8, h_sea=7, k_h=0.1, **fill)["P_h"].m == pytest.approx(expected, rel=1e-6)


def test_the_manuals_quay_is_sized():
    page, names = (CASES.parents[1] / "docs" / "retaining-wall.md").read_text("utf-8"), {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert 0.95 < names["result"]["utilisation"].m <= 1


def test_each_check_names_its_trial_and_the_sheet_its_code():
    result = retaining_wall(**QUAY | dict(basis="en_da1"))
    cases = {each.name: each.case for each in result.checks}
    assert cases["FS_overturning_static"] == "Static, EQU, light, q_live behind, load 1 on"
    assert cases["FS_sliding_joint"].startswith("Earthquake, joint 3, EN1998")
    page_one = result.printed(detail="summary").to_latex()
    assert "EN 1997-1, Design Approach 1" in page_one and "second hand" in page_one
    assert all(each in page_one for each in ("global slip", "liquefaction", "seepage", "overtopping"))


def test_levels_to_a_datum_give_the_same_wall_as_heights():
    levels = dict(base="-7 mCD", crest="+5 mCD", h_sea="+1 mCD", h_land="+1.5 mCD")
    assert retaining_wall(**QUAY | levels)["utilisation"].m == pytest.approx(
        retaining_wall(**QUAY)["utilisation"].m
    )
    with pytest.raises(InputError, match="crest"):
        retaining_wall(**QUAY | levels | dict(crest="+6 mCD"))


def test_sizing_moves_a_cantilevers_heel_and_widens_all_blocks_alike():
    wall = CANTILEVER | dict(basis="en_da1", q_live=10, phi_f=32, D_f=1)
    sized = retaining_wall.size("b", **wall)
    assert sized.passed and not retaining_wall(**wall | dict(b=sized["b"].m - 0.1)).passed
    assert sized["b_heel"].m == pytest.approx(sized["b"].m - 1.6)
    quay = retaining_wall.size("blocks.b", **QUAY)
    widths = [corners[1][0] - corners[0][0] for corners, _ in retaining_wall.section_of(quay).bodies]
    assert quay.passed and widths[0] < 11.5 and np.diff(widths) == pytest.approx([-2, -2, -2])


@pytest.mark.parametrize("shape", SHAPE.choices)
def test_arrays_agree_with_single_calls_where_levels_pass_one_another(shape):
    inputs, corners, _ = random_wall(random.Random(f"arrays {shape}"), shape)
    inputs["profile"] = [dict(d=1, phi=30, c=8), dict(d=2, phi=34), dict(phi=38)]
    H, rng = max(y for _, y in corners), np.random.default_rng(0)
    varied = {name: rng.uniform(0, H, 6) * [0, 1, 1, 1, 1, 1] for name in ("h_sea", "h_land", "D_f")}
    varied |= {"profile.2.d": rng.uniform(0.1, 1.2 * H, 6), "k_h": np.linspace(0, 0.1, 6)}
    cell = dict(blocks="blocks.1.d", polygon="points.3.y").get(shape)
    varied |= {cell: retaining_wall(**inputs)[cell].m * rng.uniform(1, 1.02, 6)} if cell else {}
    table = retaining_wall.evaluate(**inputs | varied)
    names = [name for name in table.scope.values if name.startswith(("util", "M_", "W", "q_max"))]
    columns = table.columns(names)
    assert table.valid.sum() >= 4
    for at in np.flatnonzero(table.valid):
        single = retaining_wall(**inputs | {name: each[at] for name, each in varied.items()})
        expected = [single[name].m if name in single else math.nan for name in names]
        assert [each[at] for each in columns.values()] == pytest.approx(expected, nan_ok=True)


def test_in_an_array_only_the_impossible_walls_are_refused():
    table = retaining_wall.evaluate(**blocks((2, 2), (2, 5)) | {"blocks.1.x": [1, 6]})
    assert table.valid.tolist() == [True, False] and "block 1 does not overlap" in table.reason[1]
    table = retaining_wall.evaluate(**polygon((0, 0), (4, 0), (3, 5), (1, 5)) | {"points.3.x": [3, 0]})
    assert table.valid.tolist() == [True, False] and "crosses" in table.reason[1]


def test_fifty_blocks_in_fifty_layers_are_the_one_block_in_one_layer():
    wall = dict(shape="blocks", phi=36, h_sea=4, h_land=5, q_live=10, basis="en_da1")
    many = retaining_wall(**wall, blocks=[dict(d=0.2, b=7)] * 50, profile=[dict(d=0.2)] * 50)
    one = retaining_wall(**wall, blocks=[dict(d=10, b=7)])
    assert (
        "FS_sliding_joint_static" not in one
        and many["FS_sliding_joint_static"].m < many["FS_sliding_static"].m
    )
    assert many["M_o_static"].m == pytest.approx(one["M_o_static"].m)


@pytest.mark.parametrize("shape", SHAPE.choices)
def test_each_shape_has_a_case_file_that_passes_and_a_start_for_the_dashboard(shape):
    result = seacalc.load(CASES / f"{shape}.toml")
    assert result.scope.options["shape"] == shape and result.passed and not result.warnings
    assert pickle.loads(pickle.dumps(result))["utilisation"] == result["utilisation"]
    assert retaining_wall(**QUAY | dict(blocks=None, shape=shape) | SHAPE.own[shape]).passed


@pytest.mark.parametrize("shape", SHAPE.choices)
def test_the_section_names_each_dimension_and_no_label_lies_on_another(shape):
    result = seacalc.load(CASES / f"{shape}.toml")
    canvas = Canvas((section := retaining_wall.figures(result)[0]).size)
    canvas.picture(section)
    texts = [each for each in canvas.figure.axes[0].texts if each.get_text()]
    lengths = [name for name in SHAPE.own[shape] if re.match("H|b$|b_|t_", name) and name in result.inputs]
    for name in dict(blocks="dbx", polygon="xy").get(shape, lengths):
        assert any(f"{math_label(name)} = " in each.get_text() for each in texts), name
    boxes = [each.get_window_extent().padded(-2.5) for each in texts]
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))


@pytest.mark.parametrize("shape", SHAPE.choices)
def test_each_governing_trial_has_a_free_body_that_adds_up(shape):
    result = retaining_wall(**random_wall(random.Random(f"bodies {shape}"), shape)[0])
    bodies = result.scope.log.free_bodies
    drawn = {(each.case, str(each.variant)) for each in bodies}
    assert {(v.case, str(v.variant)) for v in result.verdicts if "joint" not in v.name} <= drawn
    for body in bodies:
        found = dict(N=0, F_d=0, M_r=0, M_o=0)
        for each in body.forces:
            found["F_d" if each.horizontal else "N"] += each.size * (each.symbol != "P_r")
            found["M_r" if each.restores else "M_o"] += -each.moment if each.restores else each.moment
        assert found == pytest.approx({name: float(body.values[name]) for name in found}, abs=1e-3)


@pytest.mark.skipif(not shutil.which("pdfinfo"), reason="this needs pdfinfo on PATH")
@pytest.mark.parametrize(("detail", "most"), [("summary", 1), ("standard", 10)])
def test_the_example_is_short_enough_to_check(detail, most, tmp_path):
    retaining_wall(**QUAY).save(tmp_path / "quay.pdf", detail=detail)
    facts = subprocess.run(["pdfinfo", tmp_path / "quay.pdf"], capture_output=True, text=True, check=True)
    assert int(re.search(r"Pages: +(\d+)", facts.stdout)[1]) <= most
