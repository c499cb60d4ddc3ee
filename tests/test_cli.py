import json
import subprocess
import sys

import pytest

from seacalc import catalogue, waterfront_wall
from seacalc.cli import main
from seacalc.cli.serving import copy_notebooks


@pytest.fixture
def run(capsys):
    def running(*arguments):
        status = main([str(each) for each in arguments])
        return status, *capsys.readouterr()

    return running


@pytest.fixture
def wall(run, tmp_path):
    path = tmp_path / "wall.toml"
    path.write_text(run("new", "waterfront_wall")[1])
    return path


def test_list_names_every_calc(run):
    assert [line.split()[0] for line in run("list")[1].splitlines()] == list(catalogue.NAMES)


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_a_new_case_file_runs_as_it_is(run, tmp_path, name):
    (tmp_path / "case.toml").write_text(run("new", name)[1], encoding="utf-8")
    status, out, _ = run("run", tmp_path / "case.toml", "--json")
    assert (status, json.loads(out)["calc"]) == (0, name)


def test_json_gives_the_values_of_the_same_call_in_python(run, wall):
    status, out, _ = run("run", wall, "--set", "k_h=0.3", "--set", "b = 650 cm", "--json")
    report, result = json.loads(out), waterfront_wall(**waterfront_wall.example | dict(k_h=0.3, b=6.5))
    assert (status, report["passed"]) == (1, False)
    assert list(report) == ["calc", "passed", "values", "checks", "warnings"]
    assert report["values"]["W"] == {"value": 1300, "unit": "kN/m"}
    assert report["values"]["FS_sliding"]["value"] == pytest.approx(result["FS_sliding"].m)
    assert [each["passed"] for each in report["checks"]] == [each.passed for each in result.checks]


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["--set", "k_h=0.9"], 1, "No equilibrium"),
        (["--set", "h_sea=9 m"], 2, "at most H"),
        (["--set", "kh=0.1"], 2, "Did you mean k_h"),
        (["--set", "H=2**99**99 m"], 2, "arithmetic"),
        (["--set", "k_h"], 2, "NAME=VALUE"),
        (["-o", "sheet.bmp"], 2, ".html"),
        (["-o", "no/such/folder/sheet.html"], 2, "no/such/folder/sheet.html"),
    ],
)
def test_trouble_gives_its_exit_status_and_its_cause(run, wall, arguments, status, said):
    found, _, err = run("run", wall, *arguments)
    assert found == status and said in err


def test_no_equilibrium_still_gives_json(run, wall):
    status, out, _ = run("run", wall, "--set", "k_h=0.9", "--json")
    assert status == 1 and "psi < phi" in json.loads(out)["warnings"][0]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ('calc = "waterfront_wall"\n[inputs]\nH = 8 m', "line 3"),
        ('calc = "waterfront_wal"', "Did you mean waterfront_wall"),
        ('format = 99\ncalc = "waterfront_wall"', "upgrad"),
        ('calc = "waterfront_wall"\n[input]\nH = 8', "Did you mean inputs"),
        ("", "calc"),
    ],
)
def test_a_bad_case_file_is_named_with_its_fault(run, tmp_path, content, said):
    (tmp_path / "bad.toml").write_text(content)
    status, _, err = run("run", tmp_path / "bad.toml")
    assert status == 2 and "bad.toml" in err and said in err


def test_a_missing_file_or_calc_is_bad_input(run, tmp_path):
    assert run("run", tmp_path / "none.toml")[0] == run("new", "nothing")[0] == run("dashboard", "x")[0] == 2


def test_the_sheet_is_saved_with_its_title_block_even_when_a_check_fails(run, wall, tmp_path):
    wall.write_text(wall.read_text().replace('title = ""', 'title = "North quay"'))
    assert run("run", wall, "--set", "b=3", "-o", tmp_path / "wall.html")[0] == 1
    sheet = (tmp_path / "wall.html").read_text(encoding="utf-8")
    assert "North quay" in sheet and "FAILS" in sheet


def test_copying_the_notebooks_never_overwrites_a_students_work(tmp_path):
    first = copy_notebooks(tmp_path / "course")[0]
    first.write_text("my own work")
    assert copy_notebooks(tmp_path / "course")[0].read_text() == "my own work"


def test_a_result_and_its_latex_load_neither_matplotlib_nor_ipywidgets():
    program = """import sys, seacalc
assert not [name for name in sys.modules if name.startswith("seacalc.catalogue.")]
wall = seacalc.waterfront_wall
wall(**wall.example).to_latex()
assert not {"matplotlib", "ipywidgets"} & set(sys.modules)"""
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
