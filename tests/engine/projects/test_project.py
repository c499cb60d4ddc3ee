"""A project against the same walls as single calls."""

import csv
import itertools
import json
from pathlib import Path

import pytest

import seacalc
from seacalc import InputError, NoSolution, Project, waterfront_wall
from seacalc.cli import main
from tests.engine.projects.quay import QUAY, SECTIONS, TIDES, by_itself

EVERY = list(itertools.product(SECTIONS, TIDES))


def utilisations(result):
    return pytest.approx([each.utilisation for each in result.checks], rel=1e-9)


def assert_as_single_calls(project, **changes):
    for part, situation in EVERY:
        own = {name: each[part] if isinstance(each, dict) else each for name, each in changes.items()}
        assert [c.utilisation for c in project[part, situation].checks] == utilisations(
            by_itself(part, situation, **own)
        )


def test_every_section_is_run_in_every_situation(written):
    project = seacalc.load(written())
    assert_as_single_calls(project)
    assert project.passed and (project.parts, project.situations) == (["code", "A", "B", "C"], list(TIDES))
    worst = max(TIDES, key=lambda tide: max(each.utilisation for each in by_itself("A", tide).checks))
    assert project.governing("A") == worst and project["A"].inputs_hash == project["A", worst].inputs_hash
    assert project["code", "Low water"].scope is project["code", "High water"].scope


def test_a_situation_prevails_over_a_section_and_a_setting_over_both(written):
    tide = 'h_sea = "+2 mCD"'
    project = seacalc.load(written(tide, f'{tide}, phi = 30, "C.phi" = 29, A.q = 5'))
    assert [project[each, "High water"]["phi"].m for each in "ABC"] == pytest.approx([30, 30, 29])
    assert [project[each, "Low water"]["phi"].m for each in "ABC"] == pytest.approx([34, 32, 34])
    assert [project[each, "High water"]["q"].m for each in "AB"] == [5, 0]
    assert project.changed({"B.phi": 37}, phi=36)["C", "High water"]["phi"].m == pytest.approx(36)


def test_one_link_feeds_every_wall(written):
    assert_as_single_calls(seacalc.load(written()).changed(a_g=0.15), k_h=0.18)


def test_the_same_from_python(written, tmp_path):
    project = Project(
        {
            part: (waterfront_wall, dict(base=f"{base} mCD", b=b, phi=phi))
            for part, (base, b, phi) in SECTIONS.items()
        },
        site=dict(
            crest="+4.5 mCD",
            delta=by_itself("A", "Low water")["delta"],
            k_h=0.12,
            k_v=0.06,
            h_t={"value": 1.2, "source": "survey"},
        ),
        situations={name: dict(h_sea=f"{level} mCD") for name, level in TIDES.items()},
    )
    assert_as_single_calls(project)
    project.titled(title="Quay").save("saved.json")
    assert seacalc.load("saved.json").inputs_hash == project.inputs_hash
    with pytest.raises(InputError, match="A link reads"):
        Project({"A": (waterfront_wall, dict(k_h=project["A"].link("k_h")))})


def test_the_command_exits_1_if_any_part_fails_in_any_situation_and_lists_them_all(written, capsys):
    assert main(["run", written()]) == 0
    capsys.readouterr()
    assert main(["run", "quay.toml", "--set", "h_t=2", "--json"]) == 1
    said = capsys.readouterr()
    report = json.loads(said.out)
    assert "Set h_t = 2 in: A, B, C." in said.err and not report["passed"]
    for part, situation in EVERY:
        assert (
            report["parts"][part][situation]["passed"]
            == by_itself(part, situation, h_t=2).passed
            == (situation == "Low water")
        )


def passes(parts, b):
    return all(by_itself(part, tide, b=b).passed for part in parts for tide in TIDES)


def least(parts):
    return next(tenths / 10 for tenths in range(25, 200) if passes(parts, tenths / 10))


def test_size_finds_the_least_width_that_passes_in_every_situation(written, capsys):
    project, own = seacalc.load(written()), {part: least(part) for part in SECTIONS}
    assert_as_single_calls(project.size("b"), b=max(own.values()))
    assert_as_single_calls(project.size("C.b"), b={"A": 8, "B": 7.5, "C": own["C"]})
    written(', b = "8 m"', "")
    assert main(["size", "quay.toml", "b", "--each", "-o", "quay.toml"]) == 0
    assert f"A: Sized: b = {own['A']:g} m" in capsys.readouterr().out
    assert_as_single_calls(seacalc.load("quay.toml"), b=own)
    assert "# the lower bound" in Path("quay.toml").read_text("utf-8")


def test_a_calc_is_sized_for_a_list_of_tides():
    inputs = dict(crest="+4.5 mCD", base="-3.5 mCD", phi=34, delta=17, k_h=0.12, k_v=0.06, h_t=1.2)
    sized = waterfront_wall.size("b", **inputs, h_sea=["+0.5 mCD", "+2 mCD"])
    assert sized["b"].m == pytest.approx(least("A")) and "all 2 cases" in str(sized)


def test_sizing_for_several_cases_steps_over_a_gap_in_one_of_them():
    inputs = [seacalc.Input("x", "Size", "m", above=0), seacalc.Input("a", "Least", "m")]
    steps = [
        seacalc.Check("x >= a", "Least"),
        seacalc.Check("abs(x - 3 * a) >= '0.45 m'", "Clear", name="gap"),
    ]
    assert seacalc.Calc("own", "Own", inputs=inputs, steps=steps).size("x", a=[1, 3])["x"].m == 3.5


@pytest.mark.parametrize(
    "settings", [dict(phi=36), dict(h_sea="+1 mCD"), {"B.h_sea": "-2 mOD"}, {"A.k_h": 0.2}, dict(q=7)]
)
def test_what_was_set_is_saved(written, settings):
    project = seacalc.load(written()).changed(settings)
    project.save("again.toml")
    assert (
        seacalc.load("again.toml").inputs_hash == project.inputs_hash != seacalc.load("quay.toml").inputs_hash
    )


def test_nothing_replaces_a_project_with_less(written):
    project = seacalc.load(written())
    other = seacalc.load(written("North harbour", "South harbour", name="other.toml"))
    for thing in (project["A"], other):
        with pytest.raises(InputError, match="would lose"):
            thing.save("quay.toml")
    project.save("quay.toml")
    assert Path("quay.toml").read_text("utf-8") == QUAY


def test_a_batch_runs_the_whole_project_for_each_row(written):
    Path("rows.csv").write_text("name,h_t [cm],A.b\nlow,100,\nhigh,200,9\nbad,x,\nSee the note,,\n")
    assert main(["batch", written(), "rows.csv", "-o", "out.csv", "-o", "out.html"]) == 2
    rows = list(csv.DictReader(Path("out.csv").read_text().splitlines()))
    assert [row["verdict"] for row in rows] == ["passes", "FAILS", "bad input", "not run"]
    expected = max(each.utilisation for tide in TIDES for each in by_itself("A", tide, h_t=2, b=9).checks)
    assert float(rows[1]["A utilisation"]) == pytest.approx(expected)


def test_a_surge_gets_its_reason_and_the_other_situations_their_results(written, capsys):
    name = written(more='\n[[situation]]\nname = "Surge"\ninputs = { h_sea = "+5 mCD" }\n')
    assert main(["run", name, "-o", "quay.tex"]) == 1
    assert "0.5 m above the crest" in capsys.readouterr().out and "the land behind is flooded" in Path(
        "quay.tex"
    ).read_text("utf-8")
    project = seacalc.load(name)
    assert project["A", "Low water"].passed and project.governing("A") == "Surge"
    with pytest.raises(NoSolution, match="stands over the crest"):
        project["A"]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("delta =", "detla =", "line 21: No part has an input 'detla'. Did you mean delta"),
        ('{ h_sea = "+2', '{ hsea = "+2', "No part has an input 'hsea'"),
        ('OD = "+3 mCD"', "", r"\+1.5 mOD is to another datum than this file's, CD. State the offset"),
        ('OD = "+3 mCD"', 'OD = "3 m"', "must be the level of its zero"),
        (
            '"34 deg", source',
            '"95 deg", source',
            "line 20: in the part 'A', in the situation 'Low water': phi = '95 deg' is imp",
        ),
        ('source = "bore', 'sauce = "bore', "A value with its source reads"),
        ("High water", "Low water", "a name of its own"),
        ('base = "-1 mCD", ', "", "in the part 'C'.*needs one to stand on"),
        ('base = "-1 mCD"', 'base = "-1 mCD", H = 7', r"5.5 m above the base, but H = 7 m"),
        ("a_g = 0.1", 'a_g = { from = "A", result = "k_v" }', None),
    ],
)
def test_a_slip_in_the_file_is_named(written, old, new, reason):
    with pytest.raises(InputError, match=reason or "depends on its own result"):
        seacalc.load(
            written(old, new, *([] if reason else ['b = "8 m"', 'b = "8 m", k_h = { from = "code" }']))
        )


def test_a_site_value_that_means_two_things_is_warned_of():
    wall, waves = seacalc.retaining_wall, seacalc.goda_pressure
    parts = {"A": (wall, wall.example), "G": (waves, waves.example | dict(beta=None))}
    assert any('"G.beta"' in each for each in Project(parts, site=dict(beta=5)).warnings)
    assert not any("in another" in each for each in Project(parts, site={"A.beta": 5}).warnings)
