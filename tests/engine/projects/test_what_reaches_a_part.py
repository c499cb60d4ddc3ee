"""A value reaches a part in the documented order, and one that may have been misread is warned of."""

from pathlib import Path

import pytest

import seacalc
from seacalc import Project, mse_wall, retaining_wall, seismic_coefficients, waterfront_wall
from seacalc.cli import main

SHAKING = dict(a_g="0.35 g", S=1.2, r=2)
REINFORCED = dict(H=6, L=4.4, phi_1=34, gamma_1=19, phi_2=30, phi_f=34, reinforcement="geogrid", S_z=0.6)
REINFORCED |= dict(T_ult=90, RF_ID=1.2, RF_CR=1.6, RF_D=1.15)
GRAVITY = dict(H="6 m", b="4 m", phi="34 deg")
BLOCKS = dict(shape="blocks", phi="36 deg", blocks=[{"d": "2 m", "b": "3 m"}, {"d": "3 m", "b": "4 m"}])
STAGED = """format = 2
[[situation]]
name = "Done"
[[situation]]
name = "Stage"
inputs = { "A.blocks" = [{ d = "3 m", b = "1 m" }], "B.b" = "1 m" }
[[part]]
name = "A"
calc = "retaining_wall"
[part.inputs]
shape = "blocks"
phi = "36 deg"
blocks = [
  { d = "2 m", b = "5 m" },  # the cap
  { d = "3 m", b = "6 m" },
]
[[part]]
name = "B"
calc = "retaining_wall"
inputs = { H = "5 m", b = "6 m", phi = "36 deg" }
"""


def warned(project, words):
    return [each.partition(":")[0] for each in project.warnings if words in each]


def test_a_reinforced_wall_takes_the_peak_where_a_gravity_wall_takes_the_reduced_coefficient():
    parts = {
        "code": (seismic_coefficients, SHAKING),
        "A": (retaining_wall, GRAVITY),
        "C": (mse_wall, REINFORCED),
    }
    project = Project(parts, site={"k_h": {"from": "code", "source": "hazard map"}})
    assert [project[each]["k_h"].m for each in "AC"] == pytest.approx([0.21, 0.42])
    assert not warned(project, "The one value of k_h")
    assert mse_wall(**REINFORCED, k_h=seismic_coefficients(**SHAKING))["k_h"].m == pytest.approx(0.42)
    assert warned(Project(parts, site={"k_h": 0.1}), "The one value of k_h") == ["C"]


def test_a_whole_table_or_a_shape_puts_an_end_to_what_a_lower_layer_gave():
    layers = [{"d": "2 m", "phi": "30 deg"}, {"phi": "40 deg"}]
    project = Project(
        {"A": (retaining_wall, BLOCKS | {"profile": layers})},
        site={"profile.1.phi": "45 deg"},
        situations={"Done": {}, "Early": {"A.shape": "gravity", "A.H": "3 m", "A.b": "2 m"}},
    )
    assert project["A", "Done"]["profile.1.phi"].m == pytest.approx(30)
    assert project["A", "Early"]["b"].m == 2


def test_sizing_writes_into_the_rows_and_leaves_a_stage_its_own_values(tmp_path, capsys):
    (path := tmp_path / "staged.toml").write_text(STAGED)
    assert main(["size", str(path), "b", "--each", "-o", str(path)]) == 1
    assert "The situation Stage keeps its own" in capsys.readouterr().out
    project, text = seacalc.load(path), path.read_text()
    rows = [{"d": "2 m", "b": "5 m"}, {"d": "3 m", "b": "6 m"}]
    alone = retaining_wall.size("blocks.b", shape="blocks", phi=36, blocks=rows)
    assert project["A", "Done"]["blocks.b"].m == pytest.approx(alone["blocks.b"].m)
    assert project["B", "Done"].passed and project["B", "Done"]["b"].m < 6
    assert project["B", "Stage"]["b"].m == 1 and not project["A", "Stage"].passed
    assert '"blocks.b"' not in text and "# the cap" in text


def test_a_project_in_feet_is_sized_in_feet_and_warns_of_a_bare_number(tmp_path):
    wall = 'inputs = { H = "20 ft", b = "14 ft", phi = "34 deg" }'
    text = f'format = 2\n[sheet]\nunits = "US"\n[[part]]\nname = "A"\ncalc = "retaining_wall"\n{wall}\n'
    (path := tmp_path / "us.toml").write_text(text)
    project = seacalc.load(path)
    feet = project.size("b")["A"]["b"].m_as("ft")
    assert 4 * feet == pytest.approx(round(4 * feet))
    project.size("b").save(path)
    assert f'b = "{feet:g} ft"' in path.read_text()
    assert not project.warnings and warned(project.changed(b=14), "it is in m, and not in ft") == ["A"]


def test_a_wall_that_misses_the_tide_or_a_load_of_the_others_says_so():
    project = Project(
        {"A": (retaining_wall, GRAVITY), "C": (mse_wall, REINFORCED)},
        situations={
            "High": {"h_sea": "2 m", "H_w": "2 m"},
            "Low": {"h_sea": "1 m"},
            "Crane": {"q_live": "9 kPa"},
        },
    )
    assert warned(project, "this wall is given none") == ["A, Crane", "C, Low", "C, Crane"]
    assert "C, Crane" in warned(project, "no such input: q_live")


def test_a_value_that_a_table_hides_is_warned_of():
    def project(layer):
        return Project({"A": (retaining_wall, GRAVITY)}, site={"profile": [layer]})

    assert warned(project({"phi": "40 deg"}), "changes nothing in profile") == ["A"]
    assert not warned(project({"gamma_d": "19 kN/m3"}), "changes nothing")


def test_a_tide_with_no_datum_among_levels_is_warned_of(written):
    assert not warned(seacalc.load(written()), "names no datum")
    assert len(warned(seacalc.load(written('"+0.5 mCD"', '"+0.5 m"')), "names no datum")) == 3


def test_a_wall_may_dry_at_low_water():
    dried = waterfront_wall(**GRAVITY, base="+1 mCD", h_sea="+0.4 mCD")
    assert dried["FS_sliding"] == waterfront_wall(**GRAVITY, h_sea=0)["FS_sliding"]
    assert "h_sea = +0.4 mCD is 0.6 m below the base" in " ".join(dried.warnings)


def test_a_difference_never_says_unchanged_of_inputs_that_it_could_not_compare(written, capsys):
    main(["diff", written(), written('"+2 mCD"', '"+5 mCD"', name="surge.toml")])
    said = capsys.readouterr().out
    assert "No input has changed" not in said and "The inputs of A in High water are not compared" in said


def test_the_summary_says_what_no_part_checks(written):
    seacalc.load(written()).save("quay.html")
    summary = Path("quay.html").read_text("utf-8").partition(">Design basis</div>\n")[0]
    assert ">Not checked<" in summary and "A, B, C:" in summary
