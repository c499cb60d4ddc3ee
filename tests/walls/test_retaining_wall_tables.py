"""The retaining wall's blocks, layers and loads, reached a value at a time."""

import copy
import json
import math
import re
import tomllib

import numpy as np
import pytest
from scipy import optimize, stats

import seacalc
from seacalc import InputError, NoSolution, Uncertain, bearing_capacity
from seacalc import retaining_wall as wall
from seacalc.cli import main
from seacalc.engine.dashboard.table_control import TableControl
from seacalc.engine.files.case_writing import new_case

QUAY = wall.example
FILL = {name: each for name, each in QUAY.items() if name not in ("shape", "blocks")}
POLYGON = FILL | {"shape": "polygon"} | wall.field("shape").own["polygon"]
BY_CODE = QUAY | {"basis": "en_da1", "factors": [{"combination": "DA1-2", "f_phi": 1.3}]}
# Dry and at rest, with Rankine's thrust, so that statics gives its factor against sliding in two lines.
DRY = {
    "shape": "blocks",
    "blocks": [{"d": 2, "b": 2}, {"d": 4, "b": 2}],
    "profile": [{"d": 2, "phi": 30}, {"phi": 34}],
    "gamma_d": 18,
    "phi_b": 30,
}


def sliding_of_dry(phi, b=2):
    thrust = 18 * (2 / 3 + 16 * math.tan(math.radians(45 - phi / 2)) ** 2)
    return 25 * 6 * b * math.tan(math.radians(30)) / thrust


def written(inputs, name, value):
    """With the value typed in its row."""
    table, row, column = name.split(".")
    inputs = copy.deepcopy(inputs)
    inputs[table][int(row) - 1][column] = value
    return inputs


@pytest.mark.parametrize(
    ("inputs", "name", "values"),
    [
        (QUAY, "profile.2.phi", [33, 40, 14, 7]),
        (QUAY, "profile.1.d", [1, 9, 13, 0]),
        (QUAY, "profile.1.c", [0, 15, -1]),
        (QUAY, "profile.1.delta", [0, 20, 36]),
        (QUAY, "profile.2.gamma_sat", [19, 22, 5]),
        (QUAY, "blocks.2.b", [4, 13, -1]),
        (QUAY, "blocks.1.x", [-1, 3, 9]),
        (QUAY, "blocks.4.x", [0, 1]),
        (QUAY, "blocks.3.d", [2, 5, 0]),
        (QUAY, "blocks.1.gamma", [18, 26]),
        (QUAY, "loads.1.F_h", [0, 90, -40]),
        (QUAY, "loads.1.F_v", [-30, 0, 200]),
        (QUAY, "loads.1.y", [5, 13, -1]),
        (POLYGON, "points.4.x", [7, 13, 1]),
        (POLYGON, "points.4.y", [4, 9, 1]),
        (BY_CODE, "factors.1.f_phi", [1, 1.5]),
        (BY_CODE, "factors.1.f_live", [0, 2]),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_an_array_in_a_cell_gives_what_each_value_does_in_its_row(inputs, name, values):
    table = wall.evaluate(**inputs | {name: values})
    assert not table.untraced
    for at, value in enumerate(values):
        try:
            single = wall(**written(inputs, name, value))
        except (InputError, NoSolution) as error:
            assert (table.valid[at], table.impossible[at]) == (False, isinstance(error, InputError)), value
            continue
        assert table.valid[at], table.reason[at]
        found = {check.name: table.utilisation[check.name][at] for check in single.checks}
        assert found == pytest.approx({check.name: check.utilisation for check in single.checks}), value


def test_a_named_cell_gives_the_same_sheet_and_reads_back():
    named, typed = wall(**QUAY | {"profile[2].phi": "38 deg"}), wall(**written(QUAY, "profile.2.phi", 38))
    assert named.checks == typed.checks
    assert [typed[name].m for name in ("profile.2.phi", "blocks.1.gamma", "blocks.b")] == pytest.approx(
        [38, 23, 11.5]
    )
    with pytest.raises(InputError, match=r"(?i)block.* 1.* overlap"):
        wall(**QUAY | {"blocks.1.x": 9})


def test_sizing_widens_every_block_alike_to_the_least_that_passes(tmp_path):
    sized = wall.size("blocks.b", **BY_CODE)
    base = sized["b"].m
    assert [sized[f"blocks.{n}.b"].m - base for n in (1, 2, 3, 4)] == pytest.approx([-6, -4, -2, 0])
    narrower = copy.deepcopy(BY_CODE)
    for row, step in zip(narrower["blocks"], (6, 4, 2, 0), strict=True):
        row["b"] = base - 0.1 - step
    assert sized.passed
    assert not wall(**narrower).passed
    sized.save(tmp_path / "quay.toml")
    assert seacalc.load(tmp_path / "quay.toml").checks == sized.checks
    assert "$blocks" not in sized.to_html()


def test_studies_of_a_layer_agree_with_statics():
    sweep = wall.sweep(outputs="FS_sliding_static", **DRY | {"profile.2.phi": [28, 36], "blocks.b": [2, 3]})
    expected = [[sliding_of_dry(phi, b) for b in (2, 3)] for phi in (28, 36)]
    assert sweep["FS_sliding_static"].m == pytest.approx(np.array(expected))
    swings = wall.tornado("FS_sliding_static", **DRY).swings
    assert "gamma_cell" not in swings
    assert swings["profile.2.phi"] == pytest.approx(sliding_of_dry(37.4) - sliding_of_dry(30.6))
    uncertain = DRY | {"profile.2.phi": Uncertain(34, 0.1)}
    beta = (34 - optimize.brentq(lambda phi: sliding_of_dry(phi) - 1, 10, 50)) / 3.4
    run = wall.reliability(**uncertain, samples=4000)
    assert run.form["FS_sliding_static"].beta == pytest.approx(beta, abs=1e-3)
    curve = wall.fragility("blocks.b", [2, 4], **uncertain, samples=4000)
    assert curve.checks["FS_sliding_static"] == pytest.approx([stats.norm.cdf(-beta), 0], abs=0.02)


def test_a_batch_and_the_command_line_name_cells(tmp_path, capsys):
    wall(**DRY).save(case := tmp_path / "wall.toml")
    rows = [{"profile.2.phi": 28 + n, "blocks.b [cm]": 200 + 10 * n} for n in range(9)]
    expected = [sliding_of_dry(28 + n, 2 + n / 10) for n in range(9)]
    assert seacalc.batch(case, rows)["FS_sliding_static"].m == pytest.approx(expected)
    main(["size", str(case), "blocks.b", "--set", "profile[2].phi=30", "--json"])
    values = {name: each["value"] for name, each in json.loads(capsys.readouterr().out)["values"].items()}
    assert values["FS_sliding_static"] == pytest.approx(sliding_of_dry(30, values["b"]))


def test_a_layer_takes_a_link_and_gives_one(tmp_path):
    quay = wall(**QUAY)
    dry = wall(**written(DRY, "profile.2.phi", quay.link("profile.1.phi")))
    assert dry["FS_sliding_static"].m == pytest.approx(sliding_of_dry(35))
    footing = bearing_capacity(**bearing_capacity.example | {"phi": dry.link("profile.2.phi")})
    footing.save(path := tmp_path / "chain.toml")
    path.write_text(path.read_text().replace("phi = 35.0", "phi = 33.0"))
    with pytest.warns(UserWarning, match="fails its own checks"):
        assert seacalc.load(path)["phi"].m == pytest.approx(33)


def test_each_shape_that_a_new_case_file_shows_can_be_pasted_in():
    text = new_case(wall)
    assert wall(**tomllib.loads(text)["inputs"]).inputs_hash == wall(**QUAY).inputs_hash
    shapes = [
        tomllib.loads(re.sub("(?m)^#", "", each)) for each in re.findall(r"#     shape.*\n(?:# .*\n)+", text)
    ]
    assert [each["shape"] for each in shapes] == ["gravity", "cantilever", "caisson", "polygon"]
    assert all(wall(**FILL | each)["H_v"].m == pytest.approx(12) for each in shapes)


def test_the_editor_keeps_every_table_and_changes_one_layer():
    inputs = BY_CODE | {"points": None}
    editors = {
        each.name: TableControl(each, inputs[each.name], lambda: None)
        for each in wall.fields
        if each.control == "table"
    }
    editors["profile"].boxes[1]["phi"].value = "38"
    edited = wall(**inputs | {name: each.typed for name, each in editors.items()})
    assert edited.inputs_hash == wall(**written(BY_CODE, "profile.2.phi", 38)).inputs_hash
