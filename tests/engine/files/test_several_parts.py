"""A setting or a column reaches every part that takes it, and a row that is no design is not run."""

import pytest

import seacalc
from seacalc import seismic_coefficients, waterfront_wall
from seacalc.cli import main

WALL = dict(h_sea=3, phi=38, delta=17)
PACK = """
[[part]]
name = "site"
calc = "seismic_coefficients"
inputs = { a_g = 0.1, S = 1 }
""" + "".join(
    f'[[part]]\nname = "{name}"\ncalc = "waterfront_wall"\n'
    f'inputs = {{ H = {H}, b = 5, h_sea = 3, phi = 38, delta = 17, k_h = {{ from = "site" }} }}\n'
    for name, H in (("tall", 9), ("low", 5))
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pack.toml").write_text(PACK)
    return tmp_path


def wall(H, **changes):
    return waterfront_wall(**WALL | dict(H=H, b=5, k_h=0.1) | changes)


def test_a_setting_reaches_every_part_that_takes_it(capsys):
    assert [wall(9).passed, wall(9, phi=27).passed, wall(5, phi=27).passed] == [True, False, True]
    assert main(["run", "pack.toml", "--set", "phi=27"]) == 1
    assert capsys.readouterr().out.startswith("Set phi = 27 in: tall, low.\n")
    assert main(["run", "pack.toml", "--set", "tall.phi=38", "--set", "phi=27"]) == 0
    assert main(["run", "pack.toml", "--set", "phii=27"]) == 2
    assert "No part has an input 'phii'. Did you mean phi" in capsys.readouterr().err


def test_a_column_reaches_every_part_that_takes_it_and_the_parts_that_it_feeds():
    rows = [{"phi": 27}, {"low.phi": 27}, {"a_g": 0.15}]
    for base in ("pack.toml", seacalc.load("pack.toml")):
        batch = seacalc.batch(base, rows)
        assert batch.verdicts[:2] == ["FAILS", "passes"] and "phi (in tall and low)" in repr(batch)
        expected = [wall(9, phi=27), wall(9), wall(9, k_h=0.15)]
        assert batch["tall.FS_sliding"].m == pytest.approx([each["FS_sliding"].m for each in expected])
        assert batch["FS_sliding"].m[1] == pytest.approx(wall(5, phi=27)["FS_sliding"].m)
        assert batch.governing["H"].m == 9 and "tall: " in batch.to_html()


def test_a_column_reaches_the_result_that_feeds_a_base():
    base = waterfront_wall(seismic_coefficients(a_g=0.1, S=1), **WALL, H=9, b=5)
    assert seacalc.batch(base, [{"a_g": 0.3}]).result(0)["k_h"].m == pytest.approx(0.3)


def test_a_failing_part_that_no_row_changes_is_named(folder, capsys):
    (folder / "t.csv").write_text("low.b\n6\n")
    main(["batch", "pack.toml", "t.csv", "--set", "phi=27"])
    said = capsys.readouterr().err
    assert "Set phi = 27 in: tall, low." in said and "The part 'tall' does not pass" in said


def test_size_finds_the_value_that_every_part_needs(capsys):
    least = next(b / 10 for b in range(10, 99) if wall(9, b=b / 10).passed)
    assert main(["size", "pack.toml", "b", "-o", "sized.toml"]) == 0
    assert f"Set b = {least} m in: tall, low." in capsys.readouterr().out
    assert [each["b"].m for each in seacalc.load("sized.toml").results[1:]] == [least, least]
    assert main(["size", "pack.toml", "low.b", "--set", "phi=27"]) == 1


def test_a_footnote_an_empty_section_and_a_total_are_not_run(folder, capsys):
    (folder / "t.csv").write_text("name,b,H\nA,6,8\nB,,\nTotal,6,8\nNote: levels are above datum\n")
    batch = seacalc.batch(wall(9), "t.csv")
    assert batch.verdicts == ["passes", "not run", "not run", "not run"] and "1 pass, 3 not run" in repr(
        batch
    )
    assert batch.problems[:2] == [
        "line 3: not run. It sets no input.",
        "line 4: not run. It is a row of totals.",
    ]
    assert batch.passed and not seacalc.batch(wall(9), [{"name": "B", "b": ""}]).passed


def test_decimal_points_settle_a_comma_as_thousands(folder):
    (folder / "t.csv").write_text('b [mm],phi\n"6,000",34.5\n')
    assert seacalc.batch(wall(9), "t.csv").result(0)["b"].m == 6
