"""A value inside a table is an input like any other. Expected values come from plain loops and statics."""

import math
import tomllib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import seacalc
from seacalc import (
    Calc,
    Check,
    Choice,
    Each,
    Formula,
    Input,
    InputError,
    NoSolution,
    TableInput,
    Uncertain,
    site_class,
)
from seacalc.engine import Variant
from seacalc.engine.core.arithmetic import Node
from seacalc.engine.core.errors import UnknownResult
from seacalc.engine.core.kernel import Kernel
from seacalc.engine.files.case_writing import new_case
from seacalc.loading import opened, worked
from tests.engine.core.test_tables import THRUST, by_a_loop, layers

BLOCKS = TableInput(
    "blocks",
    "Blocks",
    row="block",
    columns=[
        Input("d", "Height", "m", above=0),
        Input("b", "Width", "m", above=0),
        Input("b_top", "Width at the top", "m", same_as="b", at_most="b"),
        Input("gamma", "Unit weight", "kN/m3", default=20, usual=(15, 25)),
        Choice("make", "Make", ["precast", "in_situ"]),
    ],
    stepped=["b"],
)
STACK = Calc(
    "stack",
    "Stack",
    inputs=[BLOCKS, Input("F", "Uplift", "kN/m", default=300)],
    steps=[
        Each("blocks", Formula("G = gamma * d * (b + b_top) / 2"), total={"W": "G"}),
        Check("W >= F", "Flotation"),
    ],
    results=["W"],
    example={"blocks": [dict(d=2, b=2), dict(d=3, b="350 cm")]},
)
STEPS = STACK.example  # It weighs 20 (2 b_1 + 3 b_2) = 290 kN/m.
SURVEY = Calc(
    "survey",
    "Survey",
    inputs=[Input("L", "Length", "m", usual=(0, 7))],
    steps=[Formula("b = L / 2", "Width")],
)
OWN = [STACK, SURVEY]
SITE = "d=10, V_s=150; d=25, V_s=400, soil=gravel"


@given(layers, st.data())
def test_a_named_cell_is_the_same_as_one_written_in_its_row(rows, data):
    row = data.draw(st.integers(1, len(rows)))
    phis, depth = data.draw(st.lists(st.floats(20, 44), min_size=2, max_size=2)), data.draw(st.floats(0.1, 3))
    named = {f"fill[{row}].phi": np.array(phis)[:, None], "fill.1.d": [depth, 1.0]}
    table = THRUST.evaluate(fill=rows, q=5, outputs=["P_h"], **named)
    for at, phi in enumerate(phis):
        written = [dict(each) for each in rows]
        written[row - 1]["phi"], written[0]["d"] = phi, depth
        thrust, pressure = by_a_loop(written, 5)
        result = THRUST(fill=rows, q=5, **{f"fill.{row}.phi": phi, "fill.1.d": depth})
        assert [result["P_h"].m, table["P_h"].m[at, 0]] == pytest.approx([thrust] * 2)
        assert table.utilisation["p"][at, 0] == pytest.approx(pressure / 60)
        assert result[f"fill[{row}].phi"].m == pytest.approx(phi)


def test_a_stepped_column_keeps_its_steps_and_another_takes_one_value():
    wider = STACK(**STEPS | {"blocks.b": "4 m"})
    assert [wider[f"blocks.{n}.b"].m for n in (1, 2)] == [2.5, 4]
    assert wider["blocks.1.b_top"].m == 2.5
    assert STACK(**STEPS)["blocks.b"].m == 3.5
    assert list(STACK(**STEPS)["blocks.d"].m) == [2, 3]
    assert STACK(**STEPS | {"blocks.1.gamma": 25, "blocks.gamma": 10})["W"].m == pytest.approx(100 + 105)
    table = STACK.evaluate(**STEPS | {"blocks.b": [4, 1.5, math.nan]})
    assert table["W"].m[0] == pytest.approx(340)
    assert list(table.impossible) == [False, True, True]
    assert table.reason[1].startswith("In block 1, b must be")


def test_a_single_value_is_judged_against_each_element_of_an_array_in_its_row():
    table = STACK.evaluate(**STEPS | {"blocks.1.b_top": 3, "blocks.1.b": [2.5, 4]})
    assert list(table.valid) == [False, True]
    assert table["W"].m[1] == pytest.approx(140 + 210)


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"blocks.3.b": 1}, "there is no block 3, as blocks has only 2"),
        ({"blocks[0].b": 1}, "its blocks count from 1"),
        ({"blocks.1.gama": 1}, "no column 'gama'. Did you mean gamma"),
        ({"block.1.b": 1}, "no input 'block'. Did you mean blocks"),
        ({"F.1.b": 1}, "F is not a table"),
        ({"blocks.2.d": 0}, "in block 2, d = 0 m is impossible"),
        ({"blocks.2.d": "3 kN"}, "kN does not convert to m. Height, block 2 must be"),
        ({"blocks.b": 1}, "in block 1, b = -0.5 m is impossible"),
        ({"blocks.1.make": "wet"}, "Make, block 1 must be 'precast' or 'in_situ'"),
        ({"blocks.b": 4, "blocks.2.b": 5}, "blocks.b and blocks.2.b are the same value"),
        ({"blocks": [dict(d=1, b=[1, 2])]}, "give it apart, as the input 'blocks.1.b'"),
        ({"blocks": [dict(d=1, b=Uncertain(2, 0.1))]}, "give it apart, as the input 'blocks.1.b'"),
    ],
)
def test_errors_name_the_row_and_the_cause(cells, words):
    with pytest.raises(InputError, match=words):
        STACK(**STEPS | cells)


def test_a_cell_without_a_number_says_why():
    result = site_class(profile=SITE)
    for name, words in {"1.N": "blank in layer 1", "3.d": "no layer 3", "2.soil": "it is 'gravel'"}.items():
        assert f"profile.{name}" not in result
        with pytest.raises(UnknownResult, match=words):
            result[f"profile.{name}"]
    with pytest.raises(InputError, match="table profile, which is not given"):
        site_class(**{"profile.1.d": 3})


def test_sizing_a_column_widens_every_row_alike():
    sized = STACK.size("blocks.b", **STEPS, F=395)
    assert [sized["blocks.1.b"].m, sized["blocks.2.b"].m] == pytest.approx([3.1, 4.6])
    assert STACK.size("blocks[1].b", **STEPS, F=395).sizing.value.m == pytest.approx(4.7)


def test_sweeps_and_tornadoes_take_cells():
    sweep = STACK.sweep(**STEPS | {"blocks[1].b": [1, 3], "blocks.2.make": ["precast", "in situ"]})
    assert sweep["W"].m == pytest.approx(np.array([[250, 250], [330, 330]]))
    assert "blocks.1.b [m]" in sweep.columns()
    assert sweep.to_latex().count("varies") == 3
    tied = STACK.sweep(**STEPS | {"blocks.2.b": [2, 4], "blocks.1.b": lambda blocks_2_b: blocks_2_b / 2})
    assert tied["W"].m == pytest.approx([160, 320])
    swings = STACK.tornado("W", ranges={"blocks[1].gamma": (18, 24)}, **STEPS).swings
    expected = {"2.d": 42, "2.b": 42, "1.gamma": 24, "1.d": 16, "1.b": 16}
    assert swings == pytest.approx({f"blocks.{name}": each for name, each in expected.items()} | {"F": 0})


def test_reliability_and_fragility_of_cells_match_the_normal_distribution():
    uncertain = {"blocks": tuple(STEPS["blocks"]), "blocks[1].gamma": (20, 0.1), "blocks.2.gamma": (20, 0.05)}
    pairs = {("blocks[1].gamma", "blocks.2.gamma"): 0.5}
    run = STACK.reliability(**uncertain, F=270, samples=20_000, correlation=pairs)
    beta = 20 / math.sqrt(8**2 + 10.5**2 + 8 * 10.5)
    assert run.form["W"].beta == pytest.approx(beta, rel=1e-3)
    assert run.probability == pytest.approx(stats.norm.cdf(-beta), rel=0.06)
    curve = STACK.fragility("blocks[2].b", [3, 4], **STEPS, F=(290, 0.1))
    assert curve.probability == pytest.approx(stats.norm.cdf([30 / 29, -30 / 29]), abs=0.01)


def test_a_calc_that_reads_its_table_whole_is_worked_table_by_table():
    table = site_class.evaluate(profile=SITE, d_peat=[[0], [1]], **{"profile.1.V_s": [150, 300, -1, 150]})
    top = 30.48
    expected = [top / (10 / V_s + (top - 10) / 400) if V_s > 0 else math.nan for V_s in (150, 300, -1, 150)]
    assert table["V_s_bar"].m == pytest.approx(np.array([expected] * 2), nan_ok=True)
    assert "layer 1" in table.reason[0, 2]
    with pytest.raises(InputError, match="500 values at most"):
        site_class.evaluate(profile=SITE, **{"profile.1.V_s": np.linspace(100, 200, 501)})
    with pytest.raises(InputError, match=r"cannot sample profile\.1\.V_s"):
        site_class.reliability(profile=SITE, **{"profile.1.V_s": (150, 0.1)})


def test_plain_python_can_take_a_varied_table_case_by_case():
    table = BLOCKS.read(STEPS["blocks"]).varying({("b", 0): Node("x")}, ["x"])
    (area,) = table.case_by_case(lambda each, k: [k * each.cells["b"] @ each.cells["d"]], 1, Node("k"))
    assert Kernel([area])({"x": [1, 2, 1], "k": [1, 1, 2]})[0] == pytest.approx([12.5, 14.5, 25])


def test_links_run_both_ways_and_survive_saving(tmp_path):
    survey = SURVEY(L=8)
    first = STACK(blocks=[dict(d=2, b=survey), dict(d=3, b=5)], **{"blocks.b": 6})
    assert first["blocks.1.b"].m == 5
    assert any("From survey" in each for each in first.warnings)
    second = STACK(**STEPS | {"blocks.2.b": first.link("blocks.1.b"), "blocks.1.make": first})
    third = SURVEY(L=second.link("blocks.2.b"))
    for ending in ("toml", "json"):
        third.save(path := tmp_path / f"case.{ending}")
        assert seacalc.load(path, calcs=OWN).inputs_hash == third.inputs_hash
        changed = worked(opened(path, {"survey.L": 6}, calcs=OWN, warn=print), print)
        assert changed["L"].m == 4


CASE = """
[[part]]
name = "site"
calc = "survey"
inputs = { L = 6 }

[[part]]
name = "wall"
calc = "stack"
[part.inputs]
blocks = [{ d = 2, b = { from = "site" } }, { d = 3, b = 4 }]
"Blocks[2].D" = "2 m"
"""


@pytest.fixture
def case(tmp_path):
    (tmp_path / "case.toml").write_text(CASE)
    return tmp_path / "case.toml"


@pytest.mark.parametrize(
    ("settings", "weight"),
    [
        ({}, 280),
        ({"site.L": 4}, 240),
        ({"blocks.2.b": "5 m"}, 320),
        ({"wall.blocks[2].b": 6, "blocks.2.b": 5}, 360),
        ({"wall.blocks.b": 5}, 360),
    ],
)
def test_settings_name_cells_beside_parts(case, settings, weight):
    chain = opened(case, settings, calcs=OWN, warn=print)
    assert chain.result_of(chain.case.main)["W"].m == pytest.approx(weight)


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("blocks.2.q", "blocks has no column 'q'"),
        ("wall.blocks.q", "blocks has no column 'q'"),
        ("wal.blocks.2.b", "no part 'wal'"),
        ("site.blocks.2.b", "survey has no input 'blocks'"),
        ("blocks.9.b", "in the part 'wall': blocks.9.b cannot be used: there is no block 9"),
    ],
)
def test_a_bad_setting_names_its_cause(case, setting, words):
    with pytest.raises(InputError, match=words):
        worked(opened(case, {setting: 1}, calcs=OWN, warn=print), print)


def test_batch_columns_name_cells(case, tmp_path):
    rows = [f"{n},{1000 * n},{'' if n % 2 else 10}" for n in range(20)]
    (table := tmp_path / "rows.csv").write_text("\n".join(["name,blocks[1].b [mm],blocks.gamma", *rows]))
    done = seacalc.batch(STACK(**STEPS), table)
    expected = [(20 if n % 2 else 10) * (2 * n + 10.5) for n in range(1, 20)]
    assert done["W"].m[1:] == pytest.approx(expected)
    assert "in block 1, b = 0 m is impossible" in done.problems[0]
    chained = seacalc.batch(case, [{"L": 4}, {"wall.blocks.2.b": 5}], calcs=OWN)
    assert chained["W"].m == pytest.approx([240, 320])
    with pytest.warns(UserWarning, match="blocks has no column 'gama'"):
        seacalc.batch(STACK(**STEPS), [{"F": 1, "blocks.1.gama": 3}])


def test_a_new_case_shows_how_to_write_tables_and_each_variant(tmp_path):
    own = {"slab": {"t": "1 m", "k": None}, "blocks": STEPS}
    fields = [
        Variant("shape", "Shape", ["slab", "blocks"], own=own),
        Input("t", "Thickness", "m", optional=True),
        Input("k", "Factor", default=1),
        TableInput("blocks", "Blocks", row="block", columns=BLOCKS.columns, optional=True),
    ]
    calc = Calc("shaped", "Shaped", inputs=fields, steps=[], example={"shape": "blocks"} | STEPS)
    text = new_case(calc)
    assert '\nblocks = [\n    { d = "2 m", b = "2 m" },\n    { d = "3 m", b = "3.5 m" },\n]\n' in text
    assert "#   gamma  Unit weight: a number in kN/m3; by default, 20 kN/m3\n" in text
    assert '#     shape = "slab"\n#     t = "1 m"\n#     # and if you wish: k\n' in text
    assert calc(**tomllib.loads(text)["inputs"]).inputs_hash == calc(**calc.example).inputs_hash


def test_sizing_names_both_checks_that_cannot_be_met_together():
    checks = [Check("x >= 5", "Enough"), Check("y <= 6", "Not too much"), Check("z <= 4", "Small")]
    steps = [Formula("y = 2 * x"), Formula("z = x + 0"), *checks]
    calc = Calc("clash", "Clash", inputs=[Input("x", "Size", at_least=0, slider=(0, 10, 1))], steps=steps)
    with pytest.raises(NoSolution, match=r"together: Enough \(x\), from 5; Not too much \(y\), up to 3\.$"):
        calc.size("x")
